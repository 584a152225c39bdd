package picture

import (
	"fmt"
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/abelian"
)

// An expectation is what a claim says about one Gram matrix.
type expectation struct {
	vectors  vectors
	diagonal int64
	// Two distinct vectors have the product values[pick(p, i, j)], where p holds the
	// vectors. If pick is nil, they may have any of the values.
	values []int64
	pick   func(p *packed, i, j int) int

	title       string
	meanings    []string // what each value is for, if there is a pick
	pair, alone string   // sentences about a product, with places for the vectors and the value
}

// Classes of the entries of a Gram matrix. The values of an expectation are classes 0 and 1.
const (
	classDiagonal = 2 + iota
	classUnexamined
	classWrong
)

func (e *expectation) class(p *packed, i, j int, product int64) uint8 {
	if i == j {
		if product == e.diagonal {
			return classDiagonal
		}
		return classWrong
	}
	for k, value := range e.values {
		if product == value && (e.pick == nil || e.pick(p, i, j) == k) {
			return uint8(k)
		}
	}
	return classWrong
}

// explain says what is wrong with the product of vectors i ≤ j.
func (e *expectation) explain(p *packed, i, j int) string {
	got := number(p.product(i, j))
	if i == j {
		return fmt.Sprintf(e.alone, i+1, got) + ", not " + number(e.diagonal)
	}
	want := number(e.values[0])
	switch {
	case e.pick != nil:
		want = number(e.values[e.pick(p, i, j)])
	case len(e.values) == 2:
		want += " or " + number(e.values[1])
	}
	return fmt.Sprintf(e.pair, i+1, j+1, got) + ", not " + want
}

// expectations lists the Gram matrices that a claim speaks of, in the order to try
// them. A matrix of the wrong shape has none, since no single entry is at fault.
func expectations(m format.Matrix, claim format.Claim) []*expectation {
	if claim.Validate() != nil {
		return nil
	}
	rows, cols := m.Shape()
	p := claim.Params
	switch {
	case len(claim.Rows) > 0:
		return splitExpectations(m, claim)
	case claim.Kind == "sds" || claim.Kind == "difference-set":
		return differenceFamily(m, p)
	case claim.Kind == "relative-difference-set":
		return relativeDifferences(m, claim)
	case p[0] != int64(rows):
		return nil
	}
	switch claim.Kind {
	case "bibd", "twin-bibd":
		return design(m, p)
	case "quasi-symmetric":
		return append(design(m, p), intersections(m, p[1], p[3], p[4])...)
	case "pbd":
		return list(concurrences(rowsOf(m).as(ones), p[1], p[2]))
	}
	if rows != cols {
		return nil
	}
	switch claim.Kind {
	case "hadamard", "skew", "symmetric", "regular", "excess", "unbiased", "splittable", "decomposition":
		return list(innerProducts(m, p[0], 0))
	case "weighing", "circulant-weighing":
		return list(innerProducts(m, p[1], 0))
	case "balanced-weighing":
		return list(innerProducts(m, p[1], 0), concurrences(rowsOf(m).as(nonZeros), p[1], p[2]))
	case "conference":
		return list(innerProducts(m, p[0]-1, 0))
	case "signed-difference-set":
		return list(innerProducts(m, p[1], p[2]))
	case "sbibd":
		return list(concurrences(rowsOf(m).as(ones), p[1], p[2]))
	case "complement-sbibd":
		return list(concurrences(rowsOf(m).as(notOnes), p[1], p[2]))
	case "srg", "pds":
		return commonNeighbours(m, p)
	}
	return nil
}

// splitExpectations serves the claims about some rows of a Hadamard matrix.
func splitExpectations(m format.Matrix, claim format.Claim) []*expectation {
	rows, cols := m.Shape()
	if rows != cols {
		return nil
	}
	p, hadamard := claim.Params, innerProducts(m, int64(rows), 0)
	switch {
	case claim.Kind == "splittable" && p[0] == int64(rows):
		return list(splitProducts(m, claim.Rows, p[1], p[2], p[3]), hadamard)
	case claim.Kind == "srg" && claim.Graph != nil:
		return append(list(hadamard), commonNeighbours(*claim.Graph, p)...)
	}
	return list(hadamard)
}

func list(e ...*expectation) []*expectation { return e }

func innerProducts(m format.Matrix, diagonal, others int64) *expectation {
	return &expectation{
		vectors: rowsOf(m), diagonal: diagonal, values: []int64{others},
		title: "the inner products of the rows",
		pair:  "rows %d and %d have inner product %s", alone: "row %d has inner product %s with itself",
	}
}

func splitProducts(m format.Matrix, split []int, l, a, b int64) *expectation {
	return &expectation{
		vectors: columnsOf(m, split), diagonal: l, values: slices.Compact([]int64{b, a}),
		title: "the columns’ products on the split",
		pair:  "columns %d and %d have inner product %s", alone: "column %d has inner product %s with itself",
	}
}

func concurrences(points vectors, r, lambda int64) *expectation {
	return &expectation{
		vectors: points, diagonal: r, values: []int64{lambda},
		title: "the number of blocks through two points",
		pair:  "the points of rows %d and %d have concurrence %s", alone: "the point of row %d has replication number %s",
	}
}

// design takes the parameters v, k and λ. Each point is in bk/v of the b blocks.
func design(m format.Matrix, p []int64) []*expectation {
	v, k, lambda := p[0], p[1], p[2]
	if _, b := m.Shape(); 0 < k && k < v {
		return list(concurrences(rowsOf(m).as(ones), int64(b)*k/v, lambda))
	}
	return nil
}

func intersections(m format.Matrix, k, x, y int64) []*expectation {
	points, _ := m.Shape()
	if points > maxLength {
		return nil
	}
	return list(&expectation{
		vectors: columnsOf(m, append([]int{0}, oneUpTo(points)...)).as(ones), diagonal: k, values: slices.Compact([]int64{x, y}),
		title: "the number of points on two blocks",
		pair:  "the blocks of columns %d and %d have intersection number %s", alone: "the block of column %d has size %s",
	})
}

// differenceFamily takes the blocks that follow the border. In a matrix of signs,
// a set is the places of whichever sign occurs as often as the set's size.
func differenceFamily(m format.Matrix, p []int64) []*expectation {
	rows, cols := m.Shape()
	sizes, lambda := p[1:len(p)-1], p[len(p)-1]
	if p[0] < 1 || p[0] > int64(cols/len(sizes)) || cols > maxLength {
		return nil
	}
	v := int(p[0])
	border := cols - v*len(sizes)
	if border > len(sizes) || border+v > rows {
		return nil
	}
	blocks := func(i int) []int {
		row := make([]int, cols)
		m.Row(border+i, row)
		return row[border:]
	}
	_, _, signs := m.Bounds()
	first, sets := blocks(0), make([]incidence, len(sizes))
	var total int64
	for s, k := range sizes {
		total += k
		sets[s] = ones
		var sum int64
		for _, entry := range first[s*v:][:v] {
			sum += int64(entry)
		}
		if signs && sum == p[0]-2*k && sum != 0 {
			sets[s] = notOnes
		}
	}
	points := vectors{count: v, length: len(first), zeroOne: true, entryCost: 2, read: func(i int, entries []int) {
		copy(entries, blocks(i))
		for s, set := range sets {
			set.apply(entries[s*v:][:v])
		}
	}}
	e := concurrences(points, total, lambda)
	e.title = "how often two elements’ difference occurs"
	e.pair, e.alone = "rows %d and %d of the blocks have the count %s", "row %d of the blocks has weight %s"
	return list(e)
}

func relativeDifferences(m format.Matrix, claim format.Claim) []*expectation {
	if rows, cols := m.Shape(); rows != cols || len(claim.Group) == 0 || claim.Group.Order() != rows {
		return nil
	}
	e := concurrences(rowsOf(m).as(ones), claim.Params[2], claim.Params[3])
	e.values = append(e.values, 0)
	e.meanings = []string{"in different cosets", "in one coset"}
	e.vectors.pairCost = 32 + 16*len(claim.Group)
	e.pick = func(_ *packed, i, j int) int {
		if _, forbidden := slices.BinarySearch(claim.Subgroup, abelian.Combine(claim.Group, -1, i, 1, j)); forbidden {
			return 1
		}
		return 0
	}
	return list(e)
}

// commonNeighbours takes the parameters v, k, λ and μ.
func commonNeighbours(graph format.Matrix, p []int64) []*expectation {
	if rows, cols := graph.Shape(); rows != cols || p[0] != int64(rows) {
		return nil
	}
	return list(&expectation{
		vectors: rowsOf(graph).as(ones), diagonal: p[1], values: []int64{p[3], p[2]},
		pick:     (*packed).magnitude,
		meanings: []string{"not adjacent", "adjacent"},
		title:    "the number of common neighbours",
		pair:     "vertices %d and %d have %s in common", alone: "vertex %d has degree %s",
	})
}
