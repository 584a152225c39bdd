// Package bgw builds balanced generalized weighing matrices over cyclic groups,
// and with them the balanced weighing matrices, which are those over Z_2.
//
// A BGW over Z_g is a matrix of labels: 0 is an empty cell, and e from 1 to g is
// the element e mod g. So the identity has the label g.
package bgw

import (
	"math/bits"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/existence"
	"github.com/hadcert/hadcert/producer/internal/matrix"
	"github.com/hadcert/hadcert/producer/internal/plan"
)

// Family is this package's part of the table.
var Family = plan.Family{
	Constructions: []plan.Construction{seed, classical, generalizedHadamard, theorem7, quotient, relabelled, fullWeight},
	Enumerators: []plan.Enumerator{
		{Kind: "balanced-weighing", Candidates: existence.SymmetricDesigns},
		{Kind: "bgw", Candidates: candidates},
	},
	Implications: []plan.Implication{
		{From: "balanced-weighing", To: "weighing", Conclusion: withoutLambda, Premise: withLambda, Stated: true},
		{From: "weighing", To: "balanced-weighing", Conclusion: balancedConference, Premise: conferenceWeight},
	},
}

// Params are the parameters of a BGW(V, K, Lambda) over Z_G.
type Params struct {
	V, K, Lambda, G int64
}

// ParamsOf reads a bgw or balanced-weighing statement.
func ParamsOf(s format.Statement) Params {
	w := Params{s.Params[0], s.Params[1], s.Params[2], 2}
	if s.Kind == "bgw" {
		w.G = s.Params[3]
	}
	return w
}

// Need returns the planner's recipe for the BGW, or nil.
func (w Params) Need(p *plan.Planner) *plan.Recipe {
	return p.Need("bgw", w.V, w.K, w.Lambda, w.G)
}

// Certify returns a matrix of labels with the claim that it is the BGW.
func (w Params) Certify(m format.Matrix) *format.Certificate {
	return plan.Certify(m, plan.Claim("bgw", w.V, w.K, w.Lambda, w.G))
}

// Dense returns the layout of the BGW in the dense form.
func (w Params) Dense() plan.Layout {
	return plan.Dense(w.V, w.V, w.bits())
}

func (w Params) bits() int {
	return bits.Len64(uint64(w.G))
}

// Label returns the label of the element e mod g, for any integer e.
func Label(e, g int) int {
	return ((e-1)%g+g)%g + 1
}

// Kinds are the kinds of statement that [Propose] serves.
var Kinds = []string{"bgw", "balanced-weighing"}

// Propose makes a construction of BGWs serve balanced weighing matrices too.
func Propose(labels func(*plan.Planner, Params) []plan.Step) func(*plan.Planner, format.Statement) []plan.Step {
	return func(p *plan.Planner, s format.Statement) []plan.Step {
		w := ParamsOf(s)
		if w.G > format.MaxEntry {
			return nil
		}
		steps := labels(p, w)
		if s.Kind == "balanced-weighing" {
			for i, step := range steps {
				steps[i] = inSigns(step, s)
			}
		}
		return steps
	}
}

// inSigns follows a step that builds a BGW over Z_2 by writing it with signs.
func inSigns(step plan.Step, s format.Statement) plan.Step {
	build := step.Build
	step.Build = func(in []*format.Certificate) (*format.Certificate, error) {
		c, err := build(in)
		if err != nil {
			return nil, err
		}
		return plan.Certify(matrix.Relabel(c.Matrix, sign), format.Claim{Statement: s}), nil
	}
	return step
}

func candidates(v int64) [][]int64 {
	var lists [][]int64
	for _, support := range existence.SymmetricDesigns(v) {
		k, lambda := support[1], support[2]
		if lambda == 0 {
			continue
		}
		for _, g := range arith.Divisors(lambda) {
			lists = append(lists, []int64{v, k, lambda, g})
		}
	}
	return lists
}

func withoutLambda(p []int64) []int64 {
	return p[:2:2]
}

// withLambda leaves a Hadamard matrix and the identity to their own constructions.
func withLambda(p []int64) []int64 {
	lambda, ok := existence.Lambda(p[0], p[1])
	if !ok || p[1] == 1 || p[1] == p[0] {
		return nil
	}
	return []int64{p[0], p[1], lambda}
}

// balancedConference says that a W(n,n−1) is balanced: no two rows have their zeros
// in one column.
func balancedConference(p []int64) []int64 {
	if p[1] != p[0]-1 {
		return nil
	}
	return []int64{p[0], p[1], p[0] - 2}
}

func conferenceWeight(p []int64) []int64 {
	if p[1] != p[0]-1 {
		return nil
	}
	return withoutLambda(p)
}
