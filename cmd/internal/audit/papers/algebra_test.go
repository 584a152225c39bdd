package papers

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/abelian"
)

// This file has the plain arithmetic with which the data files are computed from
// the papers' formulas. It shares nothing with the producer.

type matrix [][]int

func tabulate(rows, cols int, entry func(i, j int) int) matrix {
	m := make(matrix, rows)
	for i := range m {
		m[i] = make([]int, cols)
		for j := range m[i] {
			m[i][j] = entry(i, j)
		}
	}
	return m
}

func one(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

func identity(n int) matrix { return tabulate(n, n, func(i, j int) int { return one(i == j) }) }

func constant(rows, cols, value int) matrix {
	return tabulate(rows, cols, func(int, int) int { return value })
}

func (m matrix) transposed() matrix {
	return tabulate(len(m[0]), len(m), func(i, j int) int { return m[j][i] })
}

func (m matrix) plus(other matrix) matrix {
	return tabulate(len(m), len(m[0]), func(i, j int) int { return m[i][j] + other[i][j] })
}

func (m matrix) times(other matrix) matrix {
	return tabulate(len(m), len(other[0]), func(i, j int) (sum int) {
		for k, entry := range m[i] {
			sum += entry * other[k][j]
		}
		return sum
	})
}

func (m matrix) kronecker(other matrix) matrix {
	r, c := len(other), len(other[0])
	return tabulate(len(m)*r, len(m[0])*c, func(i, j int) int { return m[i/r][j/c] * other[i%r][j%c] })
}

func beside(blocks ...matrix) matrix {
	m := make(matrix, len(blocks[0]))
	for _, block := range blocks {
		for i := range m {
			m[i] = append(m[i], block[i]...)
		}
	}
	return m
}

// typeOne returns the matrix f(y−x) of each function f.
func typeOne(g format.Group, functions ...[]int) (blocks []matrix) {
	for _, f := range functions {
		blocks = append(blocks, tabulate(len(f), len(f), func(x, y int) int { return f[abelian.Combine(g, -1, x, 1, y)] }))
	}
	return blocks
}

// negation is the papers' R, with a 1 where x + y = 0.
func negation(g format.Group) matrix {
	return tabulate(g.Order(), g.Order(), func(x, y int) int { return one(abelian.Combine(g, 1, x, 1, y) == 0) })
}

// symbols names matrices for use in formulas.
type symbols map[string]matrix

// variables has the indeterminates A to D as the entries 1 to 4.
func variables() symbols {
	return symbols{"A": {{1}}, "B": {{2}}, "C": {{3}}, "D": {{4}}}
}

// numbered adds the names X1, X2, … for the letter X.
func (s symbols) numbered(letter string, blocks []matrix) symbols {
	for i, block := range blocks {
		s[letter+strconv.Itoa(i+1)] = block
	}
	return s
}

var factor = regexp.MustCompile(`([A-Z]\d?)('?)(R?)`)

// sum evaluates signed Kronecker products such as "X1×A -X2×B'R", in which ' is
// the transpose and a final R multiplies by the matrix of that name.
func (s symbols) sum(formula string) (total matrix) {
	for _, term := range strings.Fields(formula) {
		product := matrix{{1 - 2*strings.Count(term, "-")}}
		for _, parts := range factor.FindAllStringSubmatch(term, -1) {
			m := s[parts[1]]
			if parts[2] != "" {
				m = m.transposed()
			}
			if parts[3] != "" {
				m = m.times(s["R"])
			}
			product = product.kronecker(m)
		}
		if total != nil {
			product = product.plus(total)
		}
		total = product
	}
	return total
}

// sums evaluates formulas that are separated by "|".
func (s symbols) sums(formulas string) (blocks []matrix) {
	for formula := range strings.SplitSeq(formulas, "|") {
		blocks = append(blocks, s.sum(formula))
	}
	return blocks
}

// array evaluates an array of blocks, whose rows are separated by "|".
func (s symbols) array(rows string) (m matrix) {
	for row := range strings.SplitSeq(rows, "|") {
		m = append(m, beside(s.sums(strings.Join(strings.Fields(row), "|"))...)...)
	}
	return m
}

// signs reads words of +, - and 0.
func signs(words string) (rows matrix) {
	for _, word := range strings.Fields(words) {
		rows = append(rows, tabulate(1, len(word), func(_, j int) int { return strings.IndexByte("-0+", word[j]) - 1 })[0])
	}
	return rows
}

// A field lists the powers of a primitive element, by their numbers in its group.
type field struct {
	group  format.Group
	powers []int
}

func primeField(p, root int) field {
	f := field{format.Group{p}, []int{1}}
	for range p - 2 {
		f.powers = append(f.powers, f.powers[len(f.powers)-1]*root%p)
	}
	return f
}

// quadraticField is Z_p[x]/(x² + bx + c), with the primitive element x + shift.
func quadraticField(p, b, c, shift int) field {
	f := field{group: format.Group{p, p}}
	for high, low := 0, 1; len(f.powers) < p*p-1; high, low = (high*(shift+p-b)+low)%p, (high*(p-c)+low*shift)%p {
		f.powers = append(f.powers, high*p+low)
	}
	return f
}

func (f field) product(x, y int) int {
	if x == 0 || y == 0 {
		return 0
	}
	return f.powers[(slices.Index(f.powers, x)+slices.Index(f.powers, y))%len(f.powers)]
}

// classes reads signed sums of the cyclotomic classes of index e, such as
// "0 5 -z|1 -7", where z is {0}. It returns their matrices.
func (f field) classes(e int, sums string) (blocks []matrix) {
	for sum := range strings.SplitSeq(sums, "|") {
		row := make([]int, f.group.Order())
		for _, term := range strings.Fields(sum) {
			sign, class := 1-2*strings.Count(term, "-"), strings.TrimPrefix(term, "-")
			row[0] += sign * one(class == "z")
			for l, x := range f.powers {
				row[x] += sign * one(class == strconv.Itoa(l%e))
			}
		}
		blocks = append(blocks, typeOne(f.group, row)...)
	}
	return blocks
}
