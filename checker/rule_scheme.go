package checker

import (
	"slices"

	"github.com/hadcert/hadcert/format"
)

// intersections holds the intersection numbers of a scheme: p[{a,b}][c] is the
// number of z with the label a at (x,z) and b at (z,y), where (x,y) has the label c.
type intersections map[[2]int][]int64

// checkScheme decides scheme(v,d): the entries 0..d label the classes A_0 = I,
// A_1, …, A_d of a commutative association scheme. The intersection numbers are
// read off at the first vertex, and then A_a·A_b = Σ_c p_ab^c·A_c is tested in full.
func checkScheme(j *judge, m *matrix, c format.Claim) {
	j.shape(m, c.Params[0], c.Params[0])
	j.require(0 < c.Params[1] && c.Params[1] < min(c.Params[0], format.MaxEntry+1), "0 < d < v and d < 2^15")
	d := int(c.Params[1])
	j.entries(m, alphabet{low: 0, high: d})
	j.diagonal(m, 0)
	identity := indicator(m, 0)
	j.report(j.compare(scalar(1, 0, true), term{1, identity, identity}), "row %d has %[3]d entries 0", "rows %d and %d share %d entries 0")
	transpose, p := j.measureScheme(m, d)
	for a := 1; a <= d; a++ {
		for b := 1; b <= d; b++ {
			numbers := p[[2]int{a, b}]
			want := target{on: numbers[:min(1, len(numbers))], off: numbers, labels: m}
			bad := j.compare(want, term{1, indicator(m, a), indicator(m, transpose[b])})
			j.report(bad, "", "entry (%d,%d) of A%[4]d·A%d is %[3]d", a, b)
			for class, number := range numbers {
				if other := p[[2]int{b, a}][class]; number != other {
					j.refute("A%d·A%d holds A%d with coefficient %d, and A%[2]d·A%[1]d with %[5]d", a, b, class, number, other)
				}
			}
		}
	}
	if c.Eigenmatrix != nil {
		j.eigenmatrix(c.Eigenmatrix, int64(m.rows), d+1, p)
	}
}

// measureScheme returns the transpose of each class, which it confirms, and the
// intersection numbers that the first row suggests.
func (j *judge) measureScheme(m *matrix, d int) (transpose []int, p intersections) {
	transpose, example := make([]int, d+1), make([]int, d+1)
	first := j.row(m, 0)
	j.affordRows(d+1, m.cols)
	live := j.affordToKeep(times(d+1, d+1, d+1), times(d+1, d+1, 8*d+128))
	for class := range transpose {
		if transpose[class] = class; !live {
			continue
		}
		if example[class] = slices.Index(first, class); example[class] < 0 {
			j.refute("row 1 has no entry %d", class)
		}
		transpose[class] = m.At(example[class], 0)
	}
	j.mirrored(m, mirror{0, transpose})
	if !live {
		return transpose, nil
	}
	p = intersections{}
	for pair := range (d + 1) * (d + 1) {
		p[[2]int{pair / (d + 1), pair % (d + 1)}] = make([]int64, d+1)
	}
	row := make([]int, m.cols)
	for class, y := range example {
		m.Row(y, row)
		for z, label := range row {
			p[[2]int{first[z], transpose[label]}][class]++
		}
	}
	return transpose, p
}
