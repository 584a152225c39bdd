package checker

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/oracle"
)

// This file is the notation in which the tests write matrices and claims.

// table reads rows between spaces. An entry is +, -, a digit, or a letter from
// a for −1 on. A | may set blocks apart.
func table(text string) (t oracle.Table) {
	for word := range strings.FieldsSeq(strings.NewReplacer("+", "1", "-", "a", "|", "").Replace(text)) {
		var row []int64
		for _, c := range word {
			if c >= 'a' {
				row = append(row, int64('a'-1-c))
			} else {
				row = append(row, int64(c-'0'))
			}
		}
		t = append(t, row)
	}
	return t
}

func packed(t oracle.Table) format.Matrix {
	return format.Matrix{Dense: format.NewDense(len(t), len(t[0]), func(i int, row []int) {
		for k := range row {
			row[k] = int(t[i][k])
		}
	})}
}

func dense(text string) format.Matrix { return packed(table(text)) }

func flat(m format.Matrix) format.Matrix { return packed(oracle.Expand(m)) }

func kronecker(factors ...format.Matrix) format.Matrix { return format.Matrix{Product: factors} }

func characters(r int) format.Matrix { return format.Matrix{Characters: r} }

func group(orders ...int) format.Group { return orders }

// blocks reads an array with commas between its rows. "=3" is a constant, and
// "-2" is −f2(y−x), or with the ending t, r or s, of x−y, x+y or −x−y.
func blocks(text string) (array [][]format.Block) {
	coefficients := map[string][2]int{"=": {}, "": {-1, 1}, "t": {1, -1}, "r": {1, 1}, "s": {-1, -1}}
	for line := range strings.SplitSeq(text, ",") {
		var row []format.Block
		for word := range strings.FieldsSeq(line) {
			digits := strings.Trim(word, "=trs")
			value, err := strconv.Atoi(digits)
			if err != nil {
				panic(err)
			}
			xy := coefficients[strings.Trim(word, "-0123456789")]
			row = append(row, format.Block{Value: value, X: xy[0], Y: xy[1]})
		}
		array = append(array, row)
	}
	return array
}

func bordered(g format.Group, border int, functions, array string) format.Matrix {
	return format.Matrix{Developed: &format.Developed{Group: g, Functions: dense(functions).Dense, Array: blocks(array), Border: border}}
}

func developed(g format.Group, functions, array string) format.Matrix {
	return bordered(g, 0, functions, array)
}

// over returns the type 1 matrices of the functions, side by side.
func over(g format.Group, functions string) format.Matrix {
	array := ""
	for f := range strings.Fields(functions) {
		array += " " + strconv.Itoa(f+1)
	}
	return developed(g, functions, array)
}

func circulants(functions string) format.Matrix {
	return over(group(len(table(functions)[0])), functions)
}

// edited returns the dense form of m after a change to its entries.
func edited(m format.Matrix, edit func(t oracle.Table)) format.Matrix {
	t := oracle.Expand(m)
	edit(t)
	return packed(t)
}

func withEntry(m format.Matrix, i, k int, value int64) format.Matrix {
	return edited(m, func(t oracle.Table) { t[i][k] = value })
}

func flipped(m format.Matrix, i, k int) format.Matrix {
	return edited(m, func(t oracle.Table) { t[i][k] = -t[i][k] })
}

func swapped(m format.Matrix, i, k int) format.Matrix {
	return edited(m, func(t oracle.Table) { t[i], t[k] = t[k], t[i] })
}

func negatedColumn(m format.Matrix, k int) format.Matrix {
	return edited(m, func(t oracle.Table) {
		for _, row := range t {
			row[k] = -row[k]
		}
	})
}

func picked(m format.Matrix, rows ...int) format.Matrix { return packed(oracle.Expand(m).Pick(rows)) }

// span returns first, …, end−1.
func span(first, end int) (list []int) {
	for i := first; i < end; i++ {
		list = append(list, i)
	}
	return list
}

// A witness sets one field of a claim.
type witness func(*format.Claim)

func claim(statement string, witnesses ...witness) format.Claim {
	s, err := format.ParseStatement(statement)
	if err != nil {
		panic(err)
	}
	c := format.Claim{Statement: s}
	for _, set := range witnesses {
		set(&c)
	}
	return c
}

func onRows(rows ...int) witness        { return func(c *format.Claim) { c.Rows = rows } }
func onParts(parts ...[]int) witness    { return func(c *format.Claim) { c.Parts = parts } }
func inGroup(orders ...int) witness     { return func(c *format.Claim) { c.Group = orders } }
func forbidding(list ...int) witness    { return func(c *format.Claim) { c.Subgroup = list } }
func withGraph(m format.Matrix) witness { return func(c *format.Claim) { c.Graph = &m } }
func withMate(m format.Matrix) witness  { return func(c *format.Claim) { c.Mate = &m } }

var monomial = regexp.MustCompile(`(-?\d+)(?:w(\d+))?(?:r(\d+))?`)

// withEigenmatrix reads each space as "multiplicity values…", where the value
// "1-2w3r5" is 1 − 2·ω³·√5.
func withEigenmatrix(root int, spaces ...string) witness {
	number := func(word string) int64 {
		n, err := strconv.ParseInt(word, 10, 64)
		if err != nil {
			panic(err)
		}
		return n
	}
	e := &format.Eigenmatrix{Root: root}
	for _, text := range spaces {
		words := strings.Fields(text)
		space := format.Eigenspace{Multiplicity: int(number(words[0]))}
		for _, word := range words[1:] {
			var value []format.Monomial
			for _, part := range monomial.FindAllStringSubmatch(word, -1) {
				value = append(value, format.Monomial{Coefficient: number(part[1]), Power: int(number("0" + part[2])), Radicand: int(max(1, number("0"+part[3])))})
			}
			space.Values = append(space.Values, value)
		}
		e.Spaces = append(e.Spaces, space)
	}
	return func(c *format.Claim) { c.Eigenmatrix = e }
}

// halved puts a denominator of 2 under the eigenmatrix before it.
func halved(c *format.Claim) { c.Eigenmatrix.Denominator = 2 }

// claims reads statements between spaces, all with the same witnesses.
func claims(statements string, witnesses ...witness) (list []format.Claim) {
	for statement := range strings.FieldsSeq(statements) {
		list = append(list, claim(statement, witnesses...))
	}
	return list
}

func certificate(m format.Matrix, lists ...[]format.Claim) *format.Certificate {
	return &format.Certificate{Matrix: m, Claims: slices.Concat(lists...)}
}
