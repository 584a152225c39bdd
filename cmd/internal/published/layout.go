package published

import (
	"fmt"
	"slices"

	"github.com/hadcert/hadcert/format"
)

// A layout says how lines of numbers make a matrix.
type layout int

const (
	anyLayout     layout = iota // as the content suggests
	rowLayout                   // each line is a row, and all its numbers are entries
	wrappedLayout               // the entries fill a square, wherever the lines break
	blockLayout                 // each line lists the points of a block
)

// A setting is what is known of a table from outside it.
type setting struct {
	layout    layout
	titled    bool // text stands above it, which may name its columns
	byColumns bool // a line with the size comes first, and then each column in turn
	banded    bool // a heading names its columns, so it has no wrapped row
	delimited bool // brackets mark its rows, so it has no header and no wrapped row
}

// take returns what the table holds, and empties it.
func (t *table) take(s setting) (finding, error) {
	defer t.reset()
	const unusual = bare | dotted | wide | wideFirst | labelled | annotated
	plain := !t.traits.has(unusual) && (!t.traits.has(symbols) || !t.traits.has(numerals))
	if !plain || s.layout > rowLayout || !t.isSquare() || t.entries > maxEntries {
		return t.interpret(t.records, s)
	}
	f := finding{first: t.records[0].line, last: t.records[len(t.records)-1].line, width: t.width(), complete: true}
	f.Matrix.Dense = t.grid.dense(f.width)
	return f, nil
}

// interpret returns what some records of the table hold.
func (t *table) interpret(records []record, s setting) (finding, error) {
	f, err := t.interpretSized(dropRules(records), s)
	if f.first = records[0].line; err != nil {
		f.last, f.width = records[len(records)-1].line, int(records[len(records)/2].count)
	}
	return f, err
}

// dropRules leaves out the lines of dashes that cannot be rows of signs.
func dropRules(records []record) []record {
	all := traitsOf(records)
	if !all.has(dashes) {
		return records
	}
	width := int32(0)
	if i := slices.IndexFunc(records, func(r record) bool { return !r.traits.has(dashes) }); i >= 0 {
		width = records[i].count
	}
	ofNumbers := all&(numerals|bare) == numerals && slices.ContainsFunc(records, func(r record) bool {
		return r.traits.has(numerals) && r.count > 1 && (r.first != 0 || r.traits.has(negative|wide) || all.has(wide))
	})
	kept := slices.DeleteFunc(slices.Clone(records), func(r record) bool {
		return r.traits.has(dashes) && (ofNumbers || r.count != width)
	})
	if len(kept) > 0 && (ofNumbers || isSquare(kept)) {
		return kept
	}
	return records
}

func isSquare(records []record) bool {
	return !slices.ContainsFunc(records, func(r record) bool { return int(r.count) != len(records) })
}

// interpretSized allows for a first line such as "12" or "7 14".
func (t *table) interpretSized(records []record, s setting) (finding, error) {
	size := records[0].size
	if s.byColumns {
		return t.interpretColumns(records)
	}
	if size[0] < 2 || len(records) < 2 || s.delimited || s.layout == rowLayout {
		return t.interpretBody(records, s)
	}
	f, err := t.interpretBody(records[1:], s)
	apart := records[0].count != records[1].count
	if err != nil {
		if whole, wholeErr := t.interpretBody(records, s); wholeErr == nil || !apart {
			return whole, wholeErr
		}
		return f, err
	}
	rows, cols := f.shape()
	switch stated := [2]int{int(size[0]), int(size[1])}; {
	case stated == [2]int{rows, cols}, stated == [2]int{rows, 0} && (rows == cols || f.blocks):
		f.Reading = also("a line with the size dropped", f.Reading)
		return f, nil
	case apart && !f.blocks && (stated[1] == cols || stated == [2]int{cols, 0}):
		return f, errorAt(f.last, "the matrix ends after %s, and line %d gives %d", count(rows, "row", "rows"), records[0].line, stated[0])
	}
	return t.interpretBody(records, s)
}

// interpretColumns reads a matrix as Octave saves one of integers or booleans.
func (t *table) interpretColumns(records []record) (finding, error) {
	v, size := view{table: t, records: records[1:]}, records[0].size
	f := finding{last: records[len(records)-1].line, width: int(size[1]), complete: true}
	if n := sum(v.widths()); n == 0 || int64(n) != int64(size[0])*int64(size[1]) {
		return f, errorAt(f.last, "%s do not fill a matrix of the size on line %d", count(n, "entry", "entries"), records[0].line)
	}
	if err := checkShape(int(size[0]), int(size[1])); err != nil {
		return f, errorAt(records[0].line, "%w", err)
	}
	f.Matrix.Dense, f.Reading = transpose(v.dense(int(size[0]))), "filled by columns, as Octave saves it"
	return f, nil
}

func (t *table) interpretBody(records []record, s setting) (finding, error) {
	v := view{table: t, records: records}
	last := records[len(records)-1]
	f := finding{last: last.line, width: int(last.count)}
	var err error
	if s.layout == blockLayout || s.layout == anyLayout && v.looksLikeBlocks() {
		err = v.readBlocks(&f, s)
	} else {
		err = v.readRows(&f, s)
	}
	return f, err
}

func (v view) readRows(f *finding, s setting) error {
	if s.layout != rowLayout && !s.delimited {
		if err := v.dropNumbering(f, s); err != nil {
			return err
		}
	}
	cols, err := v.chooseWidth(f, s)
	if err != nil {
		return err
	}
	rows := sum(v.widths()) / max(cols, 1)
	if err := checkShape(rows, cols); err != nil {
		return errorAt(f.last, "%w", err)
	}
	if err := v.checkLabels(f, cols); err != nil {
		return err
	}
	all := traitsOf(v.records)
	for _, r := range v.records {
		if r.traits.has(ellipsis) && rows != cols {
			return errorAt(r.line, `"..." %w`, errElided)
		}
		if r.traits.has(symbols) && all.has(negative) {
			return errorAt(r.line, `the row has bare signs, though other entries are written as "-1"`)
		}
	}
	if all.has(annotated) {
		f.Reading = also(f.Reading, "notes after rows dropped")
	}
	if all.has(dotted) {
		f.Reading = also(f.Reading, `"." taken as 0`)
	}
	f.Matrix, f.complete = format.Matrix{Dense: v.dense(cols)}, rows >= cols
	return nil
}

// chooseWidth settles what a bare minus means, and returns the length of a row.
func (v *view) chooseWidth(f *finding, s setting) (int, error) {
	all := traitsOf(v.records)
	if !all.has(bare) {
		return v.rowLength(f, s)
	}
	asEntry, asSign := *f, *f
	entryCols, entryErr := v.rowLength(&asEntry, s)
	if all.has(negative) {
		i := slices.IndexFunc(v.records, func(r record) bool { return r.traits&(bare|dangling) == all&(bare|dangling) })
		entryErr = errorAt(v.records[max(i, 0)].line, `a "-" has no digit, though other entries are written as "-1"`)
	}
	joined := view{v.table, v.records, v.skip, true}
	mixed := slices.ContainsFunc(v.records, func(r record) bool { return r.traits&(bare|negative) == bare|negative })
	if !all.has(dangling) && !mixed {
		signCols, signErr := joined.rowLength(&asSign, s)
		square := func(cols int) bool { return cols == len(v.records) }
		switch {
		case signErr == nil && (entryErr != nil || square(signCols)):
			*v, *f = joined, asSign
			return signCols, signErr
		case signErr == nil && !square(entryCols):
			return 0, errorAt(f.last, `the rows have %d entries if "-" is −1, and %d if it is a sign: write each entry as one word`, entryCols, signCols)
		case signErr != nil && entryErr != nil:
			return 0, signErr
		}
	}
	*f = asEntry
	f.Reading = also(f.Reading, `"-" taken as −1`)
	return entryCols, entryErr
}

// rowLength returns the length of a row, which may take several lines. Lines are
// joined only into a square, and only if each row ends where a line does.
func (v view) rowLength(f *finding, s setting) (int, error) {
	widths := v.widths()
	uniform, order := slices.Min(widths) == slices.Max(widths), squareRoot(sum(widths))
	switch {
	case s.layout == wrappedLayout && order == 0:
		return 0, errorAt(f.last, "%s cannot fill a square", count(sum(widths), "entry", "entries"))
	case s.layout == wrappedLayout:
		return order, nil
	case uniform && (order == 0 || order == widths[0] || s.delimited || s.banded || s.layout == rowLayout):
		return widths[0], nil
	case uniform && (order%widths[0] != 0 || !v.beginsOrthogonal(order)):
		f.Doubt = fmt.Sprintf("each line taken as a row (--format wrapped makes them %d×%d)", order, order)
		return widths[0], nil
	case !uniform && (s.delimited || s.layout == rowLayout):
		return 0, v.raggedError(widths)
	case order == 0:
		return 0, v.wrapError(widths)
	case overruns(widths, order):
		return 0, fmt.Errorf("%w (--format wrapped makes the entries %d×%d, wherever the lines break)", v.wrapError(widths), order, order)
	}
	f.Reading = also(f.Reading, "wrapped rows joined")
	if uniform {
		f.Reading += " (--format rows takes each line as a row)"
	}
	return order, nil
}

// overruns reports whether some line runs over the end of a row.
func overruns(widths []int, cols int) bool {
	filled := 0
	for _, w := range widths {
		if filled += w; filled > cols {
			return true
		}
		filled %= cols
	}
	return false
}

// wrapError finds the faulty line in what are probably wrapped rows, and
// otherwise the first ragged row.
func (v view) wrapError(widths []int) error {
	// The first row ends at the first short line, and the next confirms it.
	end := slices.IndexFunc(widths, func(w int) bool { return w < widths[0] }) + 1
	if end == 0 || 3*end > len(widths) || !slices.Equal(widths[:end], widths[end:2*end]) {
		return v.raggedError(widths)
	}
	for i, w := range widths {
		if w != widths[i%end] {
			return errorAt(v.records[i].line, "this part of a wrapped row has %s, not %d", count(w, "entry", "entries"), widths[i%end])
		}
	}
	return errorAt(v.records[len(widths)-1].line, "the wrapped rows end here, and do not make a square")
}

// beginsOrthogonal tells a square matrix wrapped into equal lines from a tall
// one: its first rows are orthogonal, with any 0 of a 0/1 matrix as −1.
func (v view) beginsOrthogonal(order int) bool {
	rows := min(order, 8)
	v.records = v.records[:len(v.records)/order*rows]
	d := v.dense(order)
	at := d.At
	if d.Minus == nil {
		at = func(i, j int) int { return 2*d.At(i, j) - 1 }
	}
	for i := range rows {
		for k := range i {
			product := int64(0)
			for j := range order {
				product += int64(at(i, j)) * int64(at(k, j))
			}
			if product != 0 {
				return false
			}
		}
	}
	return order > 2
}
