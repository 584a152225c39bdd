package splittable

import (
	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/bshm"
	"github.com/hadcert/hadcert/producer/internal/plan"
)

// These constructions take one split as their input.

// fromSplit returns the way that applies an operation to another split.
func fromSplit(p *plan.Planner, input bshm.Params, op func(split) (split, error)) []way {
	r := p.Need("splittable", input.N, input.L, input.A, input.B)
	if r == nil {
		return nil
	}
	return []way{{
		inputs: []*plan.Recipe{r}, layout: r.Layout,
		build: func(in []*format.Certificate) (split, error) { return op(splitIn(in[0])) },
	}}
}

// switching takes the other rows of a split (equation 2.4).
var switching = by(plan.Construction{
	Name: "switching", Title: "Switching",
	Statement: "splittable(n,n−l,−b,−a)", Conditions: "splittable(n,l,a,b)", Source: bshm.Paper + ", equation (2.4)",
}, otherRows)

func otherRows(p *plan.Planner, want bshm.Params) []way {
	return fromSplit(p, want.Switched(), func(s split) (split, error) { return s.switched(), nil })
}

// moveOnes moves the row of ones into or out of a split, and negates no column to
// get one there.
var moveOnes = by(numbered("Remark 5.1", "Moving the row of ones",
	"splittable(n,l±1,a±1,b±1)", "splittable(n,l,a,b) with a row of ones"),
	func(p *plan.Planner, want bshm.Params) []way {
		if want.Plus(1).Equiangular() {
			return shifted(p, want, 1)
		}
		return append(shifted(p, want, 1), shifted(p, want, -1)...)
	})

// neighbours is moveOnes, and for b = −a it makes the row that it moves.
var neighbours = by(numbered("Proposition 5.2", "Neighbouring parameters",
	"splittable(n,l±1,a±1,b±1)", "splittable(n,l,a,b) with b = −a, or with a row of ones"),
	func(p *plan.Planner, want bshm.Params) []way {
		return append(shifted(p, want, 1), shifted(p, want, -1)...)
	})

// dropRow makes a row of a split with b = 0 all ones, and takes it out.
var dropRow = by(numbered("Proposition 6.7", "Dropping a row",
	"splittable(4rs,4s−1,4s−1,−1)", "splittable(4rs,4s,4s,0)"),
	func(p *plan.Planner, want bshm.Params) []way {
		if !repeatsColumns(want.Plus(1)) {
			return nil
		}
		return shifted(p, want, -1)
	})

// shifted returns the way that ends with [split.plus]. A row of ones lies in the
// split in type 2, and outside it in type 1.
func shifted(p *plan.Planner, want bshm.Params, k int64) []way {
	input := want.Plus(-k)
	if !want.Has(bshm.Type((1+k)/2)) || !input.Proper() {
		return nil
	}
	ways := fromSplit(p, input, func(s split) (split, error) { return s.plus(k) })
	if len(ways) == 0 {
		return nil
	}
	// Every split built here has a row of ones, except some with the values l and
	// −1 and their switches. Whether a user's has one shows when it is built.
	switch w := &ways[0]; {
	case want.Takes(0) && !w.layout.IsTable() && w.layout.Form != plan.GivenForm:
		return nil
	case input.Equiangular() || negatable(input) && w.inputs[0].Seeded():
		w.layout = withColumnsNegated(w.layout)
	}
	return ways
}

// sameSplit is the route of the constructions that only read a split in a new way.
func sameSplit(p *plan.Planner, want bshm.Params) []way {
	return fromSplit(p, want, func(s split) (split, error) { return s, nil })
}

var (
	mate = serving(numbered("Result 2.5", "Unbiased mate and regular form",
		"unbiased(4u²), regular(4u²)", "splittable(4u²,2u²−u,u,−u)"),
		[]string{"unbiased", "regular"}, sameSplit)

	quasiSymmetric = serving(numbered("Result 2.14", "Design of a frame",
		"quasi-symmetric(l,k,λ,k−(l+a)/4,k−(l−a)/4) for k = (l±a)/2", "splittable(n,l,a,−a)"),
		[]string{"quasi-symmetric"}, sameSplit)

	pairwiseBalanced = serving(numbered("Theorem 2.18", "Design of a split",
		"pbd(l,n/2,n/4,(l−a)/2,(l−b)/2)", "splittable(n,l,a,b) of type 1, or with b = −a"),
		[]string{"pbd"}, sameSplit)

	ofSplit = serving(plan.Construction{
		Name: "of-split", Title: "Reading a split",
		Statement:  "its srg, etf(l,n) if b = −a, pds on a character table, decomposition(n,l,a,b,n−l,−b,−a); the other constructions of splits serve the first three as well",
		Conditions: "splittable(n,l,a,b)", Source: bshm.Paper,
	}, []string{"srg", "etf", "pds", "decomposition"}, sameSplit)
)
