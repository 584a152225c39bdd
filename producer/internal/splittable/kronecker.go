package splittable

import (
	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/internal/bshm"
	"github.com/hadcert/hadcert/producer/internal/group"
	"github.com/hadcert/hadcert/producer/internal/matrix"
	"github.com/hadcert/hadcert/producer/internal/plan"
)

// These constructions are Kronecker products, and keep that form.

// factor is the layout of a Hadamard matrix after [normalised], at the most.
func factor(r *plan.Recipe) plan.Layout {
	return withColumnsNegated(r.Layout)
}

var (
	squareWithoutOnes = by(numbered("Result 2.6(i)", "Kronecker square",
		"splittable(n²,2n−2,n−2,−2)", "hadamard(n), n ≥ 2"), kroneckerSquare)

	squareWithOnes = by(numbered("Result 2.6(ii)", "Kronecker square",
		"splittable(n²,2n−1,n−1,−1)", "hadamard(n), n ≥ 4"),
		func(p *plan.Planner, want bshm.Params) []way {
			return then(kroneckerSquare(p, want.Plus(-1)), func(s split) (split, error) { return s.plus(1) })
		})
)

// kroneckerSquare splits K ⊗ K on the rows (0,i) and (i,0) with i > 0. Two columns
// have the greater product if they agree in one coordinate.
func kroneckerSquare(p *plan.Planner, want bshm.Params) []way {
	n := want.A + 2
	if want != (bshm.Params{N: n * n, L: 2*n - 2, A: n - 2, B: -2}) {
		return nil
	}
	k := p.Need("hadamard", n)
	if k == nil {
		return nil
	}
	return []way{{
		inputs: []*plan.Recipe{k}, layout: product(factor(k), factor(k)),
		build: func(in []*format.Certificate) (split, error) {
			h, rows := normalised(in[0].Matrix), span(1, n)
			for _, i := range span(1, n) {
				rows = append(rows, i*int(n))
			}
			return split{want, matrix.Product(h, h), rows, format.Group{int(n), int(n)}}, nil
		},
	}}
}

// repeatsColumns reports whether p is (n,l,l,0), in which the columns of the split
// are those of a Hadamard matrix of order l, each n/l times (Proposition 6.1).
func repeatsColumns(p bshm.Params) bool {
	return p.A == p.L && p.B == 0 && p.N%p.L == 0
}

// periodic returns a split whose columns repeat in order, with the given period.
func periodic(p bshm.Params, h format.Matrix, period int64) split {
	return split{p, h, span(0, p.L), format.Group{int(p.N / period), int(period)}}
}

var (
	repeated = by(numbered("Result 2.6(iii)", "Kronecker product",
		"splittable(ns,n,n,0)", "hadamard(s) and hadamard(n), n ≥ 2"), repeatedWays)

	repeatedInFours = by(numbered("Theorem 6.3(i)", "Kronecker product",
		"splittable(8rs,4s,4s,0)", "hadamard(2r) and hadamard(4s)"),
		func(p *plan.Planner, want bshm.Params) []way {
			if want.L%4 != 0 {
				return nil
			}
			return repeatedWays(p, want)
		})
)

// repeatedWays splits H ⊗ K on its first rows, which are K again and again.
func repeatedWays(p *plan.Planner, want bshm.Params) []way {
	if !repeatsColumns(want) {
		return nil
	}
	outer, inner := p.Need("hadamard", want.N/want.L), p.Need("hadamard", want.L)
	if outer == nil || inner == nil {
		return nil
	}
	return []way{{
		inputs: []*plan.Recipe{outer, inner}, layout: product(factor(outer), factor(inner)),
		build: func(in []*format.Certificate) (split, error) {
			return periodic(want, matrix.Product(normalised(in[0].Matrix), normalised(in[1].Matrix)), want.L), nil
		},
	}}
}

// pairsByProduct is Result 2.6(v) followed by Proposition 6.2.
var pairsByProduct = by(numbered("Theorem 6.3(ii)", "Kronecker product with two rows",
	"splittable(8rs,4s,4s,0)", "hadamard(4r) and hadamard(2s)"), pairsByProductWays)

func pairsByProductWays(p *plan.Planner, want bshm.Params) []way {
	if !repeatsColumns(want) || want.L%4 != 0 {
		return nil
	}
	outer, inner := p.Need("hadamard", 2*want.N/want.L), p.Need("hadamard", want.L/2)
	if outer == nil || inner == nil {
		return nil
	}
	return []way{{
		inputs: []*plan.Recipe{outer, inner}, layout: product(factor(outer), factor(inner)),
		build: func(in []*format.Certificate) (split, error) {
			return firstTwoRows(in[0].Matrix).times(in[1].Matrix), nil
		},
	}}
}

// inflated multiplies a split with b = 0 by a Hadamard matrix.
var inflated = by(numbered("Proposition 6.2", "Kronecker product with a split",
	"splittable(nm,lm,lm,0)", "splittable(n,l,l,0) and hadamard(m)"),
	func(p *plan.Planner, want bshm.Params) []way {
		if !repeatsColumns(want) {
			return nil
		}
		var ways []way
		for _, m := range arith.Divisors(want.L) {
			l := want.L / m
			if m != 2 && m%4 != 0 || l != 2 && l%4 != 0 {
				continue
			}
			k := p.Need("hadamard", m)
			if k == nil {
				continue
			}
			if s := p.Need("splittable", want.N/m, l, l, 0); s != nil {
				ways = append(ways, way{
					inputs: []*plan.Recipe{s, k}, layout: product(s.Layout, factor(k)),
					build: func(in []*format.Certificate) (split, error) { return splitIn(in[0]).times(in[1].Matrix), nil },
				})
			}
		}
		return ways
	})

// times returns H ⊗ K for a split (n,l,l,0). Its Gram matrix is that of H times mI.
func (s split) times(k format.Matrix) split {
	m := int64(order(k))
	larger := split{Params: bshm.Params{N: s.N * m, L: s.L * m, A: s.L * m}, h: matrix.Product(s.h, normalised(k))}
	for _, i := range s.rows {
		larger.rows = append(larger.rows, span(int64(i)*m, int64(i+1)*m)...)
	}
	if g := s.cayleyGroup(); g != nil {
		larger.group = group.Product(g, group.Cyclic(int(m)))
	}
	return larger
}

// oneRowLess is a case of Theorem 6.3 followed by Proposition 6.7.
func oneRowLess(r route, letter, conditions string) plan.Construction {
	c := numbered("Corollary 6.8(i)("+letter+")", "Kronecker product less a row", "splittable(4rs,4s−1,4s−1,−1)", conditions)
	return by(c, func(p *plan.Planner, want bshm.Params) []way {
		return then(r(p, want.Plus(1)), func(s split) (split, error) { return s.plus(-1) })
	})
}
