package splittable

import (
	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/bshm"
	"github.com/hadcert/hadcert/producer/internal/matrix"
	"github.com/hadcert/hadcert/producer/internal/plan"
)

// These constructions give trivial and imprimitive splits that are not products.

// ofHadamard returns the way that makes a split from one Hadamard matrix of its
// order, and keeps a character table.
func ofHadamard(p *plan.Planner, n int64, build func(h format.Matrix) (split, error)) []way {
	h := p.Need("hadamard", n)
	if h == nil {
		return nil
	}
	return []way{{
		inputs: []*plan.Recipe{h}, layout: factor(h),
		build: func(in []*format.Certificate) (split, error) { return build(in[0].Matrix) },
	}}
}

// trivial takes the row of ones, the other rows, or all of them. Order 2 alone has
// a row on which no two columns agree.
var trivial = serving(plan.Construction{
	Name: "trivial-split", Title: "Trivial split",
	Statement:  "splittable(n,1,1,b), splittable(n,n−1,a,−1), etf(n,n)",
	Conditions: "hadamard(n); the second value need not occur", Source: bshm.Paper,
}, []string{"splittable", "etf"}, func(p *plan.Planner, want bshm.Params) []way {
	if !want.Trivial() {
		return nil
	}
	return ofHadamard(p, want.N, func(h format.Matrix) (split, error) {
		first := want.N - want.L
		if want.L == 1 && want.Takes(1) {
			first = 0
		}
		return split{Params: want, h: normalised(h), rows: span(first, first+want.L)}, nil
	})
})

var twoRows = by(numbered("Result 2.6(v)", "Two rows", "splittable(n,2,2,0)", "hadamard(n), n ≥ 4"),
	func(p *plan.Planner, want bshm.Params) []way {
		if want.L != 2 || !repeatsColumns(want) {
			return nil
		}
		return ofHadamard(p, want.N, func(h format.Matrix) (split, error) { return firstTwoRows(h), nil })
	})

// firstTwoRows makes the first row of h all ones, and the second alternate in sign.
func firstTwoRows(h format.Matrix) split {
	p := bshm.Params{N: int64(order(h)), L: 2, A: 2}
	if h.Characters > 0 {
		return periodic(p, h, 2)
	}
	return interleaved(p, matrix.Of(normalised(h)))
}

// interleaved permutes the columns of a matrix whose first rows are an imprimitive
// split, so that equal columns of the split recur with one period.
func interleaved(p bshm.Params, h matrix.View) split {
	top := h.Slice(0, int(p.L), 0, h.Cols).Dense()
	var classes [][]int
	numbers, column := map[string]int{}, make([]byte, p.L)
	for j := range h.Cols {
		for i := range column {
			column[i] = byte(top.At(i, j))
		}
		class, known := numbers[string(column)]
		if !known {
			class, classes = len(classes), append(classes, nil)
			numbers[string(column)] = class
		}
		classes[class] = append(classes[class], j)
	}
	columns := make([]int, h.Cols)
	for j := range columns {
		columns[j] = classes[j%len(classes)][j/len(classes)]
	}
	return periodic(p, h.Select(span(0, p.N), columns).Matrix(), int64(len(classes)))
}

// threeRows negates each column whose first three entries have the product −1.
// That leaves four kinds of column, any two of which agree in one place.
var threeRows = by(plan.Construction{
	Name: "three-rows", Title: "Three rows",
	Statement: "splittable(n,3,3,−1)", Conditions: "hadamard(n), n ≥ 8", Source: "elementary",
}, func(p *plan.Planner, want bshm.Params) []way {
	if want != (bshm.Params{N: want.N, L: 3, A: 3, B: -1}) {
		return nil
	}
	ways := ofHadamard(p, want.N, func(h format.Matrix) (split, error) {
		signs, second, third := rowOf(h, 0), rowOf(h, 1), rowOf(h, 2)
		for j := range signs {
			signs[j] *= second[j] * third[j]
		}
		return interleaved(want, timesColumns(matrix.Of(h), signs)), nil
	})
	for i := range ways {
		ways[i].layout = dense(want.N)
	}
	return ways
})

// skewCore builds C ⊗ (Q+I) − I ⊗ J from the skew matrix I + C with the core Q. Its
// first q rows are −J and then Q+I, q times.
var skewCore = by(numbered("Result 2.6(vi)", "Skew core", "splittable(q(q+1),q,q,−1)", "skew(q+1), q ≥ 3"),
	func(p *plan.Planner, want bshm.Params) []way {
		q := want.L
		if want != (bshm.Params{N: q * (q + 1), L: q, A: q, B: -1}) {
			return nil
		}
		return []way{{
			inputs: []*plan.Recipe{p.Need("skew", q+1)}, layout: dense(want.N),
			build: func(in []*format.Certificate) (split, error) {
				n, signs := int(q+1), rowOf(in[0].Matrix, 0)
				skew := matrix.Of(matrix.Of(in[0].Matrix).Map(func(i, j, entry int) int { return signs[i] * entry * signs[j] }).Matrix())
				cores := matrix.Kronecker(skew.Minus(matrix.Identity(n)), skew.Slice(1, n, 1, n))
				return interleaved(want, cores.Minus(matrix.Kronecker(matrix.Identity(n), matrix.Constant(n-1, n-1, 1)))), nil
			},
		}}
	})

// halfOrder builds (X+Y)/2 ⊗ K1 + (X−Y)/2 ⊗ K2, of half the order of the Kronecker
// product. Here X and Y are the even and the odd columns of a Hadamard matrix
// whose first row is all ones and whose second alternates, and K1 and K2 are the
// upper and the lower half of another, K. So the first rows are K again and again.
var halfOrder = by(plan.Construction{
	Name: "half-order-split", Title: "Half-order product",
	Statement: "splittable(8rs,4s,4s,0)", Conditions: "hadamard(4r) and hadamard(4s)", Source: "elementary",
}, func(p *plan.Planner, want bshm.Params) []way {
	if !repeatsColumns(want) || want.L%4 != 0 {
		return nil
	}
	return []way{{
		inputs: []*plan.Recipe{p.Need("hadamard", 2*want.N/want.L), p.Need("hadamard", want.L)}, layout: dense(want.N),
		build: func(in []*format.Certificate) (split, error) {
			a, k := firstTwoRows(in[0].Matrix).h, normalised(in[1].Matrix)
			n, l := int(want.N), int(want.L)
			h := matrix.View{Rows: n, Cols: n, Row: func(i int, row []int) {
				outer := rowOf(a, i/(l/2))
				upper, lower := rowOf(k, i%(l/2)), rowOf(k, l/2+i%(l/2))
				for c := range n / l {
					sum, difference := (outer[2*c]+outer[2*c+1])/2, (outer[2*c]-outer[2*c+1])/2
					for j := range l {
						row[c*l+j] = sum*upper[j] + difference*lower[j]
					}
				}
			}}
			return periodic(want, h.Matrix(), want.L), nil
		},
	}}
})
