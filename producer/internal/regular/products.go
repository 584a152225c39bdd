package regular

import (
	"fmt"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/plan"
	"github.com/hadcert/hadcert/producer/internal/regular/quadruple"
)

// A product is Theorem 3 or Theorem 4, which multiply T-matrices of order t² by a
// quadruple of order q².
type product struct {
	need     func(p *plan.Planner, q int64) *plan.Recipe
	multiply func(quadruple.TMatrices, quadruple.Quadruple) quadruple.Quadruple
}

var (
	byWilliamson = product{needWilliamson, func(t quadruple.TMatrices, a quadruple.Quadruple) quadruple.Quadruple {
		return quadruple.Theorem3(t, a.Regular())
	}}
	byH1 = product{func(p *plan.Planner, q int64) *plan.Recipe { return p.Need(h1Kind, q*q) }, quadruple.Theorem4}
)

// steps proposes the product for k = tq, as a quadruple or in array (14).
func (m product) steps(p *plan.Planner, kind string, t, q int64) []plan.Step {
	second := m.need(p, q)
	if second == nil {
		return nil
	}
	first := needTMatrices(p, t)
	if first == nil {
		return nil
	}
	r := quadrupleRoute{
		k: t * q, detail: fmt.Sprintf("t = %d, q = %d", t, q), inputs: []*plan.Recipe{first, second},
		build: func(in []*format.Certificate) (quadruple.Quadruple, error) {
			matrices, err := concentratedOf(in[0])
			if err != nil {
				return quadruple.Quadruple{}, err
			}
			return m.multiply(matrices, quadrupleOf(in[1])), nil
		},
	}
	if kind == regularKind {
		return inArray(r, quadruple.Array14)
	}
	return sideBySide(r, kind)
}

// where proposes the product for each k = tq that meets a condition.
func (m product) where(applies func(t, q int64) bool) proposal {
	return func(p *plan.Planner, kind string, k int64) []plan.Step {
		var steps []plan.Step
		for _, q := range arith.Divisors(k) {
			if applies(k/q, q) {
				steps = append(steps, m.steps(p, kind, k/q, q)...)
			}
		}
		return steps
	}
}

func always(_, _ int64) bool { return true }

var theorem3 = plan.Construction{
	Name: "xxs-theorem-3", Title: "Xia–Xia–Seberry Theorem 3",
	Statement:  "regular(4(tq)²), regular-quadruple((tq)²)",
	Conditions: "t-matrices(t²) with the row sums t, 0, 0, 0, and a regular or H1 quadruple that is also williamson(q²), q > 1",
	Source:     paper,
	Kinds:      []string{regularKind, quadrupleKind},
	Propose:    byK(byWilliamson.where(func(_, q int64) bool { return q > 1 })),
}

var theorem4 = plan.Construction{
	Name: "xxs-theorem-4", Title: "Xia–Xia–Seberry Theorem 4",
	Statement:  "regular(4(tq)²), regular-quadruple((tq)²)",
	Conditions: "t-matrices(t²) with the row sums t, 0, 0, 0, and h1-quadruple(q²)",
	Source:     paper,
	Kinds:      []string{regularKind, quadrupleKind},
	Propose:    byK(byH1.where(always)),
}

var proposition5 = plan.Construction{
	Name: "xxs-proposition-5", Title: "Xia–Xia–Seberry Proposition 5",
	Statement:  "regular(4(tq)²)",
	Conditions: "t ≡ 3 (mod 8) and q ≡ 1 (mod 4) prime powers",
	Source:     paper,
	Kinds:      []string{regularKind},
	Propose:    byK(byWilliamson.where(func(t, q int64) bool { return isPrimePower(t, 3, 8) && isPrimePower(q, 1, 4) })),
}

// proposition6 uses Theorem 4. The paper's proof cites Theorem 3, which fails on the
// quadruples of Lemma 5.
var proposition6 = plan.Construction{
	Name: "xxs-proposition-6", Title: "Xia–Xia–Seberry Proposition 6",
	Statement:  "regular(4(tq)²)",
	Conditions: "t = 1 or a prime ≡ 3 (mod 8), q = 2^a·3^b·p^c·N², p ≡ 5 (mod 8) a prime",
	Source:     paper,
	Kinds:      []string{regularKind},
	Propose: byK(func(p *plan.Planner, kind string, k int64) []plan.Step {
		withT := byH1.where(func(t, q int64) bool { return t%8 == 3 && arith.IsPrime(t) && hasH1Form(q) })
		return append(withT(p, kind, k), proposeLemma7(p, kind, k)...)
	}),
}

var proposition7 = plan.Construction{
	Name: "xxs-proposition-7", Title: "Xia–Xia–Seberry Proposition 7",
	Statement:  "regular(4(7q)²)",
	Conditions: "q ≡ 1 (mod 4) a prime power",
	Source:     paper,
	Kinds:      []string{regularKind},
	Propose:    byK(printedTimesLemma2(7)),
}

func printedTimesLemma2(prime int64) proposal {
	return byWilliamson.where(func(t, q int64) bool { return t == prime && isPrimePower(q, 1, 4) })
}

var proposition8 = plan.Construction{
	Name: "xxs-proposition-8", Title: "Xia–Xia–Seberry Proposition 8",
	Statement:  "regular(4(7q)²), regular-quadruple(49), t-matrices(49), c-partition(49)",
	Conditions: "q = 2^a·3^b·p^c·N², p ≡ 5 (mod 8) a prime; the sets printed in the proof",
	Source:     paper,
	Kinds:      []string{regularKind, quadrupleKind, tKind, partitionKind},
	Propose: byK(func(p *plan.Planner, kind string, k int64) []plan.Step {
		if kind != regularKind {
			return printed(7, kind, k)
		}
		return byH1.where(func(t, q int64) bool { return t == 7 && hasH1Form(q) })(p, kind, k)
	}),
}

var proposition10 = plan.Construction{
	Name: "xxs-proposition-10", Title: "Xia–Xia–Seberry Proposition 10",
	Statement:  "regular(4(23q)²)",
	Conditions: "q ≡ 1 (mod 4) a prime power",
	Source:     paper,
	Kinds:      []string{regularKind},
	Propose:    byK(printedTimesLemma2(23)),
}

var proposition11 = plan.Construction{
	Name: "xxs-proposition-11", Title: "Xia–Xia–Seberry Proposition 11",
	Statement:  "regular(4·23^(2r))",
	Conditions: "r ≥ 1",
	Source:     paper,
	Kinds:      []string{regularKind},
	Propose: byK(func(p *plan.Planner, kind string, k int64) []plan.Step {
		switch r, ok := arith.Log(k, 23); {
		case !ok:
			return nil
		case r == 1:
			return proposeProposition9(p, kind, k)
		case r%2 == 0:
			return proposeProposition2(p, kind, k)
		}
		return printedTimesLemma2(23)(p, kind, k)
	}),
}
