package splittable

import (
	"slices"
	"strings"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/bshm"
	"github.com/hadcert/hadcert/producer/internal/plan"
)

// A way is one use of a construction of a split: a [plan.Step] that ends before
// the claims are made.
type way struct {
	inputs []*plan.Recipe
	detail string
	layout plan.Layout
	// scanned is the order of a group that build runs through.
	scanned int64
	build   func(in []*format.Certificate) (split, error)
}

// A route returns the ways in which one construction gives a split with feasible
// parameters. A way with a nil input is dropped.
type route func(p *plan.Planner, want bshm.Params) []way

// then returns the ways with one more operation on their results.
func then(ways []way, op func(split) (split, error)) []way {
	for i, w := range ways {
		ways[i].build = func(in []*format.Certificate) (split, error) {
			s, err := w.build(in)
			if err != nil {
				return split{}, err
			}
			return op(s)
		}
	}
	return ways
}

// splitKinds are the kinds of statement that every construction of a split serves.
var splitKinds = []string{"splittable", "srg", "etf", "pds"}

// numbered describes a construction of the paper, such as "Result 2.6(i)", whose
// name is then "jls-2.6-i".
func numbered(result, title, statement, conditions string) plan.Construction {
	_, number, _ := strings.Cut(result, " ")
	return plan.Construction{
		Name:      "jls-" + strings.NewReplacer("(", "-", ")", "").Replace(number),
		Title:     title + ", " + result,
		Statement: statement, Conditions: conditions, Source: bshm.Paper + ", " + result,
	}
}

// by completes a construction of nontrivial splits.
func by(c plan.Construction, r route) plan.Construction {
	return serving(c, splitKinds, nontrivial(r))
}

func nontrivial(r route) route {
	return func(p *plan.Planner, want bshm.Params) []way {
		if want.Trivial() {
			return nil
		}
		return r(p, want)
	}
}

// serving completes a construction with the kinds that it serves, and its route.
func serving(c plan.Construction, kinds []string, r route) plan.Construction {
	c.Kinds = kinds
	c.Propose = func(p *plan.Planner, s format.Statement) []plan.Step {
		// A Hadamard matrix of square order has smaller forms than a regular one from a split.
		if s.Kind == "regular" && !p.Wanted(s) {
			return nil
		}
		var steps []plan.Step
		for _, g := range goals(s) {
			for _, w := range r(p, g.Params) {
				if !slices.Contains(w.inputs, nil) && (s.Kind != "pds" || w.layout.IsTable()) {
					steps = append(steps, g.step(w))
				}
			}
		}
		return steps
	}
	return c
}

func (g goal) step(w way) plan.Step {
	layout := w.layout
	if g.asked.Kind == "regular" {
		layout = dense(g.N)
	} else if !g.Trivial() && g.Equiangular() {
		layout = withColumnsNegated(layout)
	}
	return plan.Step{
		Inputs: w.inputs, Detail: w.detail, Layout: layout, Field: w.scanned, Witnesses: g.witnessBytes(layout),
		Build: func(in []*format.Certificate) (*format.Certificate, error) {
			s, err := w.build(in)
			if err != nil {
				return nil, err
			}
			return g.certify(s), nil
		},
	}
}

func dense(n int64) plan.Layout {
	return plan.Dense(n, n, plan.Binary)
}

// withColumnsNegated is the layout after some row has been made all ones.
func withColumnsNegated(l plan.Layout) plan.Layout {
	if l.IsTable() {
		return l
	}
	return dense(l.Rows)
}

// product is the layout of a Kronecker product, in which character tables merge.
func product(outer, inner plan.Layout) plan.Layout {
	l := plan.Product(outer, inner)
	if outer.IsTable() && inner.IsTable() {
		return table(l.Rows)
	}
	return l
}
