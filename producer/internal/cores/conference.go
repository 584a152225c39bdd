package cores

import (
	"fmt"
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/blocks"
	"github.com/hadcert/hadcert/producer/internal/field"
	"github.com/hadcert/hadcert/producer/internal/matrix"
	"github.com/hadcert/hadcert/producer/internal/plan"
)

// skewConference builds H − I from a skew Hadamard matrix H.
var skewConference = plan.Construction{
	Name: "skew-conference", Title: "skew conference matrix",
	Statement:  "conference(n)",
	Conditions: "skew(n), n ≥ 2",
	Source:     "Goethals and Seidel 1967",
	Kinds:      []string{"conference"},
	Propose: func(p *plan.Planner, s format.Statement) []plan.Step {
		h := p.Need("skew", s.Params[0])
		if h == nil || s.Params[0] == 1 {
			return nil
		}
		step := denseStep(s, func(in []*format.Certificate) matrix.View {
			return matrix.Of(in[0].Matrix).Minus(matrix.Identity(int(s.Params[0])))
		}, h)
		if l := h.Layout; l.Form == plan.DevelopedForm {
			step.Layout = plan.Developed(l.Group, l.Functions+1, plan.Ternary, l.Border, l.Blocks)
			step.Build = func(in []*format.Certificate) (*format.Certificate, error) {
				return plan.Certify(clearDiagonal(blocks.Of(in[0].Matrix.Developed)), format.Claim{Statement: s}), nil
			}
		}
		return []plan.Step{step}
	},
}

// clearDiagonal needs diagonal blocks of type 1, which those of a skew matrix are.
func clearDiagonal(a blocks.Array) format.Matrix {
	for r, row := range a.Blocks {
		if r < a.Border {
			row[r] = blocks.Const(0)
		} else {
			row[r] = blocks.Type1(row[r].FirstRow(a.Group).With(0, 0))
		}
	}
	return a.Matrix()
}

// conferenceSkew is the converse: it borders a skew core, and adds I. It takes only
// a given matrix, since the planner's own come from skew ones.
var conferenceSkew = plan.Construction{
	Name: "conference-skew", Title: "skew core",
	Statement:  "skew(n)",
	Conditions: "a given conference(n), n ≡ 0 (mod 4)",
	Source:     "Delsarte, Goethals and Seidel",
	Kinds:      []string{"skew"},
	Propose: func(p *plan.Planner, s format.Statement) []plan.Step {
		n := s.Params[0]
		if n%4 != 0 {
			return nil
		}
		return []plan.Step{denseStep(s, func(in []*format.Certificate) matrix.View {
			return withBorder(core(in[0].Matrix), 0, -1).Plus(matrix.Identity(int(n)))
		}, p.NeedGiven("conference", n))}
	},
}

// turynSquare builds the symmetric core V⊗V + I⊗J − J⊗I (Turyn). A type 1 core
// here has a prime power order, whose square Paley covers.
var turynSquare = plan.Construction{
	Name: "turyn-square", Title: "Turyn's square",
	Statement:  "conference(u²+1)",
	Conditions: "conference(u+1), u > 1",
	Source:     "Turyn",
	Kinds:      []string{"conference"},
	Propose: func(p *plan.Planner, s format.Statement) []plan.Step {
		u, exact := arith.Sqrt(s.Params[0] - 1)
		if !exact || u < 3 {
			return nil
		}
		return []plan.Step{denseStep(s, func(in []*format.Certificate) matrix.View {
			return withBorder(twisted(core(in[0].Matrix), core(in[0].Matrix)), 0, 1)
		}, p.Need("conference", u+1))}
	},
}

// mathon builds a symmetric core whose blocks, of order q², are developed over
// GF(q+2) (Mathon).
var mathon = plan.Construction{
	Name: "mathon", Title: "Mathon",
	Statement:  "conference(q²(q+2)+1)",
	Conditions: "q ≡ 3 (mod 4) and q+2 prime powers",
	Source:     "Mathon",
	Kinds:      []string{"conference"},
	Propose: func(_ *plan.Planner, s format.Statement) []plan.Step {
		n, q := s.Params[0], int64(3)
		for n%4 == 2 && q*q*(q+2)+1 < n {
			q += 4
		}
		if q*q*(q+2)+1 != n || !arith.IsPrimePower(q) || !arith.IsPrimePower(q+2) {
			return nil
		}
		return []plan.Step{{
			Detail: fmt.Sprintf("q = %d", q),
			Layout: plan.Dense(n, n, plan.Ternary),
			Build: func([]*format.Certificate) (*format.Certificate, error) {
				inner, err := field.New(int(q))
				if err != nil {
					return nil, err
				}
				outer, err := field.New(int(q + 2))
				if err != nil {
					return nil, err
				}
				return plan.Certify(withBorder(mathonCore(inner, outer), 0, 1).Matrix(), format.Claim{Statement: s}), nil
			},
		}}
	},
}

// mathonCore splits the q+1 parallel classes of the affine plane in halves. A
// diagonal block is 1 or −1 as two points are joined in the first half or the
// second. The block of γ^k pairs class k with class k + (q+1)/2 through Q+I.
func mathonCore(inner, outer *field.Field) matrix.View {
	q := inner.Order()
	half, points := (q+1)/2, q*q
	line := make([][]int, q+1) // line[k][u] is the line of class k through the point u
	for k := range line {
		line[k] = make([]int, points)
		for u := range points {
			line[k][u] = u / q
			if k < q {
				line[k][u] = inner.Add(inner.Mul(k, u/q), u%q)
			}
		}
	}
	paley := blocks.Type1(inner.Quadratic().With(0, 1)).View().Dense()
	byDifference := make([]matrix.View, q+2)
	byDifference[0] = matrix.New(points, points, func(u, w int) int {
		entry := 0
		for k := range line {
			if line[k][u] == line[k][w] {
				entry += 1 - k/half*2
			}
		}
		return entry
	})
	for k := range half {
		block := matrix.New(points, points, func(u, w int) int { return (1 - k%2*2) * paley.At(line[k][u], line[k+half][w]) })
		byDifference[outer.Exp(k)], byDifference[outer.Exp(k+half)] = block, block.T()
	}
	array := make([][]matrix.View, q+2)
	for i := range array {
		for j := range array {
			array[i] = append(array[i], byDifference[outer.Sub(j, i)])
		}
	}
	return matrix.Blocks(array)
}

func conferenceParameters(v int64) []int64 {
	return []int64{v, (v - 1) / 2, (v - 5) / 4, (v - 1) / 4}
}

// conferenceGraph joins the vertices at which a symmetric core is 1. For Paley's
// core that is the Paley graph.
var conferenceGraph = plan.Construction{
	Name: "conference-graph", Title: "conference graph",
	Statement:  "srg(v,(v−1)/2,(v−5)/4,(v−1)/4); the Paley graph for a prime power v",
	Conditions: "conference(v+1), v ≡ 1 (mod 4), v ≥ 5",
	Source:     "Goethals and Seidel 1967",
	Kinds:      []string{"srg"},
	Propose: func(p *plan.Planner, s format.Statement) []plan.Step {
		v := s.Params[0]
		if v%4 != 1 || v == 1 || !slices.Equal(s.Params, conferenceParameters(v)) {
			return nil
		}
		c := p.Need("conference", v+1)
		step := denseStep(s, func(in []*format.Certificate) matrix.View {
			return core(in[0].Matrix).Map(func(_, _, entry int) int { return max(entry, 0) })
		}, c)
		if c != nil && hasType1Core(c) {
			step.Layout = plan.Row(v, 1, plan.Binary)
			step.Build = func(in []*format.Certificate) (*format.Certificate, error) {
				squares := coreFunction(in[0].Matrix).Indicator(1)
				return plan.Certify(blocks.Row(squares).Matrix(), format.Claim{Statement: s}), nil
			}
		}
		return []plan.Step{step}
	},
}
