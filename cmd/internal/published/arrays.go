package published

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/abelian"
)

// An array makes a matrix of some first rows.
type array struct {
	rows  int
	build func(format.Group, [][]int16) format.Matrix
}

var arrays = map[string]array{
	"circulant":       {1, circulant},
	"two-circulant":   {2, twoCirculant},
	"williamson":      {4, williamson},
	"goethals-seidel": {4, goethalsSeidel},
}

// Arrays lists the values of Options.Array.
func Arrays() []string {
	return slices.Sorted(maps.Keys(arrays))
}

func circulant(g format.Group, rows [][]int16) format.Matrix {
	return develop(g, rows, []format.Block{typeOne(1)})
}

// twoCirculant builds [A B; −Bᵀ Aᵀ].
func twoCirculant(g format.Group, rows [][]int16) format.Matrix {
	transposed := func(f int) format.Block { return format.Block{Value: f, X: 1, Y: -1} }
	return develop(g, rows,
		[]format.Block{typeOne(1), typeOne(2)},
		[]format.Block{transposed(-2), transposed(1)})
}

// williamson builds [A B C D; −B A −D C; −C D A −B; −D −C B A] (Williamson 1944).
func williamson(g format.Group, rows [][]int16) format.Matrix {
	row := func(a, b, c, d int) []format.Block {
		return []format.Block{typeOne(a), typeOne(b), typeOne(c), typeOne(d)}
	}
	return develop(g, rows, row(1, 2, 3, 4), row(-2, 1, -4, 3), row(-3, 4, 1, -2), row(-4, -3, 2, 1))
}

// goethalsSeidel builds [A BR CR DR; −BR A DᵀR −CᵀR; −CR −DᵀR A BᵀR; −DR CᵀR −BᵀR A]
// (Goethals and Seidel 1970), where R reverses the columns. With m the last
// element, FR has the entry f(m−x−y) and FᵀR has f(x+y−m). A block has no
// offset, so each of B, C and D is stored in two translates.
func goethalsSeidel(g format.Group, rows [][]int16) format.Matrix {
	functions, last := rows[:1:1], g.Order()-1
	for _, sign := range []int{1, -1} {
		moved := abelian.Table(g, sign, last, 1)
		for _, f := range rows[1:] {
			translate := make([]int16, len(f))
			for z := range translate {
				translate[z] = f[moved[z]]
			}
			functions = append(functions, translate)
		}
	}
	const b, c, d = 2, 3, 4
	a := typeOne(1)
	r := func(sign, f int) format.Block { return format.Block{Value: sign * f, X: -1, Y: -1} }
	tr := func(sign, f int) format.Block { return format.Block{Value: sign * (f + 3), X: 1, Y: 1} }
	return develop(g, functions,
		[]format.Block{a, r(1, b), r(1, c), r(1, d)},
		[]format.Block{r(-1, b), a, tr(1, d), tr(-1, c)},
		[]format.Block{r(-1, c), tr(-1, d), a, tr(1, b)},
		[]format.Block{r(-1, d), tr(1, c), tr(-1, b), a})
}

// fillArrays emits a matrix for each run of as many lists as the array takes.
func fillArrays(lists []list, opt Options, emit emitter) error {
	need := arrays[opt.Array].rows
	switch {
	case len(lists) == 0:
		return fmt.Errorf("the file holds no first rows for --array %s", opt.Array)
	case len(lists)%need != 0:
		return at(lists[len(lists)-1].line, fmt.Errorf("the file has %s, and --array %s takes %d", count(len(lists), "first row", "first rows"), opt.Array, need))
	}
	for i := 0; i < len(lists); i += need {
		o, err := fillArray(lists[i:i+need], opt)
		if len(lists) > need {
			o.Label = fmt.Sprint("matrix ", i/need+1)
		}
		emit(o, err)
	}
	return nil
}

// at names the line of an error, if the file has lines.
func at(line int, err error) error {
	if line == 0 {
		return err
	}
	return errorAt(line, "%w", err)
}

// isSequence reports whether a list gives values, and not the elements of a set.
// A short list of small numbers is a set in a larger group.
func (l list) isSequence(g format.Group) bool {
	if l.signs || l.rank > 1 || len(l.values) == 0 {
		return l.signs
	}
	distinct := len(slices.Compact(slices.Sorted(slices.Values(l.values[:min(len(l.values), 64)])))) == min(len(l.values), 64)
	units := slices.Min(l.values) >= -1 && slices.Max(l.values) <= 1
	return units && (len(g) == 0 || !distinct) || len(g) > 0 && len(l.values) == g.Order() && (units || !distinct)
}

func fillArray(lists []list, opt Options) (o Object, err error) {
	g := opt.Group
	var rows [][]int16
	sequences := slices.ContainsFunc(lists, func(l list) bool { return l.isSequence(g) && (len(l.values) > 2 || len(g) > 0 || l.signs) }) ||
		!slices.ContainsFunc(lists, func(l list) bool { return !l.isSequence(g) })
	if sequences {
		g, rows, err = sequenceRows(lists, g)
	} else {
		rows, err = setRows(lists, g)
	}
	if err != nil {
		return o, err
	}
	has := func(test func(int16) bool) bool {
		return slices.ContainsFunc(rows, func(row []int16) bool { return slices.ContainsFunc(row, test) })
	}
	zeros := has(func(e int16) bool { return e == 0 })
	bits := !has(func(e int16) bool { return e < 0 || e > 1 }) && !lists[0].signs
	o.Reading = fmt.Sprintf("%s array over %s", opt.Array, groupName(g))
	switch {
	case opt.Array == "circulant" && bits && (zeros || !sequences):
		o.Claims = []format.Claim{claim("difference-set")}
		o.Claims[0].Group = slices.Clone(g)
	case has(func(e int16) bool { return e < -1 || e > 1 }):
	case !sequences:
		o.Claims, o.Reading = []format.Claim{claim("hadamard")}, o.Reading+"; −1 on each set, and 1 elsewhere"
		recode(rows, 1, -1)
	case zeros && bits:
		o.Claims, o.Reading = []format.Claim{claim("hadamard")}, o.Reading+"; 0 taken as −1"
		recode(rows, -1, 1)
	case zeros:
		o.Claims = []format.Claim{claim("weighing")}
	default:
		o.Claims = []format.Claim{claim("hadamard")}
	}
	o.Matrix = arrays[opt.Array].build(g, rows)
	return o, nil
}

// recode replaces the entries 0 and 1.
func recode(rows [][]int16, zero, one int16) {
	for _, row := range rows {
		for j, bit := range row {
			row[j] = zero + bit*(one-zero)
		}
	}
}

func sequenceRows(lists []list, g format.Group) (format.Group, [][]int16, error) {
	if len(g) == 0 {
		lengths := make([]int, len(lists))
		for i, l := range lists {
			lengths[i] = len(l.values)
		}
		g = format.Group{commonest(lengths)}
		if err := checkGroup(g); err != nil {
			return nil, nil, at(lists[0].line, err)
		}
	}
	rows := make([][]int16, len(lists))
	for i, l := range lists {
		if len(l.values) != g.Order() || l.rank > 1 {
			return nil, nil, at(l.line, fmt.Errorf("first row %d has %s, not %d", i+1, count(len(l.values), "entry", "entries"), g.Order()))
		}
		rows[i] = make([]int16, len(l.values))
		for j, value := range l.values {
			if max(value, -value) > format.MaxEntry {
				return nil, nil, at(l.line, fmt.Errorf("%d %w", value, errHugeEntry))
			}
			rows[i][j] = int16(value)
		}
	}
	return g, rows, nil
}

func setRows(lists []list, g format.Group) ([][]int16, error) {
	if len(g) == 0 {
		return nil, at(lists[0].line, errors.New("index sets need their group, as in --group 37 or --group 3x3x3"))
	}
	if err := checkSets(g, len(lists), lists); err != nil {
		return nil, err
	}
	rows := make([][]int16, len(lists))
	for i, l := range lists {
		var err error
		if rows[i], err = indicator(g, l); err != nil {
			return nil, err
		}
	}
	return rows, nil
}
