// Package scheme passes between a BGW over Z_n and its commutative association
// scheme: Theorems 8, 9 and 10 of Kharaghani, Pender and Suda (2021).
package scheme

import (
	"math/bits"
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/bgw"
	"github.com/hadcert/hadcert/producer/internal/existence"
	"github.com/hadcert/hadcert/producer/internal/matrix"
	"github.com/hadcert/hadcert/producer/internal/plan"
)

// Family is this package's part of the table.
var Family = plan.Family{
	Constructions: []plan.Construction{theorem8, theorem10},
	Enumerators:   []plan.Enumerator{{Kind: "scheme", Candidates: candidates}},
}

// eigenvalueBytes estimates the encoding of one entry of an eigenmatrix.
const eigenvalueBytes = 5

var theorem8 = plan.Construction{
	Name: "kps-8", Title: "Kharaghani–Pender–Suda, Theorems 8 and 9",
	Statement:  "scheme(2gv,2g+1), or scheme(2gv,2g) if k = v, with its eigenmatrix",
	Conditions: "bgw(v,k,λ,g)",
	Source:     "Kharaghani, Pender and Suda 2021, Theorems 8 and 9",
	Kinds:      []string{"scheme"},
	Propose: func(p *plan.Planner, s format.Statement) []plan.Step {
		order, d := s.Params[0], s.Params[1]
		n := d / 2
		if n == 0 || d > format.MaxEntry || order%(2*n) != 0 {
			return nil
		}
		var steps []plan.Step
		v := order / (2 * n)
		for _, k := range slices.Backward(existence.BlockSizes(v)) {
			lambda, _ := existence.Lambda(v, k)
			w := bgw.Params{V: v, K: k, Lambda: lambda, G: n}
			if classes(w) != d {
				continue
			}
			// The identity is a BGW over any group, but its scheme is not what is meant.
			if input := w.Need(p); input != nil && (k > 1 || input.Seeded()) {
				steps = append(steps, schemeStep(w, input))
			}
		}
		return steps
	},
}

func schemeStep(w bgw.Params, input *plan.Recipe) plan.Step {
	order, d := vertices(w), classes(w)
	labelBits := bits.Len64(uint64(d))
	layout := plan.Dense(order, order, labelBits)
	oneBlock := input.Layout.Form == plan.DevelopedForm && input.Layout.Blocks == 1
	if oneBlock {
		layout = plan.Developed(order/2, 3, labelBits, 0, 2)
	}
	return plan.Step{
		Inputs:    []*plan.Recipe{input},
		Layout:    layout,
		Witnesses: eigenvalueBytes * (d + 1) * (d + 1),
		Build: func(in []*format.Certificate) (*format.Certificate, error) {
			claim := plan.Claim("scheme", order, d)
			claim.Eigenmatrix = eigenmatrix(w)
			if oneBlock {
				return plan.Certify(developedScheme(in[0].Matrix, int(w.G)), claim), nil
			}
			return plan.Certify(schemeOf(in[0].Matrix, int(w.G)).Matrix(), claim), nil
		},
	}
}

var theorem10 = plan.Construction{
	Name: "kps-10", Title: "Kharaghani–Pender–Suda, Theorem 10",
	Statement:  "bgw(v,k,λ,g); balanced-weighing for g = 2",
	Conditions: "scheme(2gv,2g+1), or scheme(2gv,2g) if k = v, with the eigenmatrix of kps-8",
	Source:     "Kharaghani, Pender and Suda 2021, Theorem 10",
	Kinds:      bgw.Kinds,
	Propose: bgw.Propose(func(p *plan.Planner, w bgw.Params) []plan.Step {
		input := p.NeedGiven("scheme", vertices(w), classes(w))
		if input == nil {
			return roundTrips(p, w)
		}
		return []plan.Step{{
			Inputs: []*plan.Recipe{input},
			Layout: w.Dense(),
			Build: func(in []*format.Certificate) (*format.Certificate, error) {
				return bgwOf(matrix.Of(in[0].Matrix), w)
			},
		}}
	}),
}

// maxRoundTrip bounds the vertices of a scheme that is read by rows and never held.
const maxRoundTrip = 1 << 18

// roundTrips applies Theorem 10 to the scheme of a BGW that is built in another way.
// The planner cannot supply that scheme: its statement does not fix k, and its input
// is the very BGW that is being planned.
func roundTrips(p *plan.Planner, w bgw.Params) []plan.Step {
	if vertices(w) > maxRoundTrip {
		return nil
	}
	var steps []plan.Step
	s := plan.Claim("bgw", w.V, w.K, w.Lambda, w.G).Statement
	for _, c := range bgw.Family.Constructions {
		if !slices.Contains(c.Kinds, "bgw") {
			continue
		}
		for _, step := range c.Propose(p, s) {
			build := step.Build
			step.Detail, step.Layout = "the scheme of the BGW from "+c.Name, w.Dense()
			step.Build = func(in []*format.Certificate) (*format.Certificate, error) {
				first, err := build(in)
				if err != nil {
					return nil, err
				}
				return bgwOf(schemeOf(first.Matrix, int(w.G)), w)
			}
			steps = append(steps, step)
		}
	}
	return steps
}

func vertices(w bgw.Params) int64 {
	return 2 * w.G * w.V
}

// classes does not count the identity. A_3 is absent where no cell is empty.
func classes(w bgw.Params) int64 {
	if w.K == w.V {
		return 2 * w.G
	}
	return 2*w.G + 1
}

func candidates(order int64) [][]int64 {
	var lists [][]int64
	for _, d := range arith.Divisors(order) {
		if d%2 == 0 {
			lists = append(lists, []int64{order, d}, []int64{order, d + 1})
		}
	}
	return lists
}
