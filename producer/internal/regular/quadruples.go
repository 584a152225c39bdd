package regular

import (
	"fmt"
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/blocks"
	"github.com/hadcert/hadcert/producer/internal/group"
	"github.com/hadcert/hadcert/producer/internal/plan"
	"github.com/hadcert/hadcert/producer/internal/regular/quadruple"
	"github.com/hadcert/hadcert/producer/internal/williamson"
)

// direct is a route without inputs. The name is what the recipe calls k.
func direct[T quadruple.Quadruple | quadruple.TMatrices](name string, k int64, build func(int) (T, error)) route[T] {
	return route[T]{k: k, detail: fmt.Sprintf("%s = %d", name, k), build: func([]*format.Certificate) (T, error) {
		return build(int(k))
	}}
}

var lemma2 = plan.Construction{
	Name: "xxs-lemma-2", Title: "Xia–Xia–Seberry Lemma 2",
	Statement:  "regular-quadruple(q²), symmetric-williamson(q²)",
	Conditions: "q ≡ 1 (mod 4) a prime power",
	Source:     "Xia and Liu 1991",
	Kinds:      []string{quadrupleKind, williamsonKind},
	Propose: byK(func(_ *plan.Planner, _ string, q int64) []plan.Step {
		if !isPrimePower(q, 1, 4) {
			return nil
		}
		return sideBySide(direct("q", q, quadruple.Lemma2), quadrupleKind, williamsonKind)
	}),
}

var lemma3 = plan.Construction{
	Name: "xxs-lemma-3", Title: "Xia–Xia–Seberry Lemma 3",
	Statement:  "regular-quadruple(q²)",
	Conditions: "q ≡ 3 (mod 8) a prime power",
	Source:     "Xia and Liu 1996",
	Kinds:      []string{quadrupleKind},
	Propose: byK(func(_ *plan.Planner, _ string, q int64) []plan.Step {
		if !isPrimePower(q, 3, 8) {
			return nil
		}
		return sideBySide(direct("q", q, quadruple.Lemma3), quadrupleKind)
	}),
}

var lemma4 = plan.Construction{
	Name: "xxs-lemma-4", Title: "Xia–Xia–Seberry Lemma 4",
	Statement:  "special-quadruple(n²), difference-set(4n²,2n²±n,n²±n)",
	Conditions: "n = 2^a·3^b·N²; for the difference set, special-quadruple(n²)",
	Source:     "Xia 1992; Chen 1997",
	Kinds:      []string{specialKind, differenceKind},
	Propose: func(p *plan.Planner, s format.Statement) []plan.Step {
		if s.Kind == differenceKind {
			return menonSet(p, s)
		}
		n, ok := root(s.Params[0])
		if !ok || oddPart(n) > 1 {
			return nil
		}
		return sideBySide(direct("n", n, quadruple.Lemma4), specialKind)
	},
}

// menonSet proposes a regular matrix that is developed from one function. Its two
// signs mark a difference set and the complement.
func menonSet(p *plan.Planner, s format.Statement) []plan.Step {
	if !menon(1).matches(s.Params) && !menon(-1).matches(s.Params) {
		return nil
	}
	n, _ := halfRoot(s.Params[0])
	layout := plan.Developed(4*n*n, 1, plan.Binary, 0, 1)
	return taken(n, p.Need(specialKind, n*n)).propose(layout, designClaims, func(a quadruple.Quadruple) *format.Certificate {
		return certifyMenon(a.DifferenceSet(), s.Params)
	})
}

// certifyMenon develops a ±1 function with the sum 2k on a group of order 4k².
func certifyMenon(f group.Function, params []int64) *format.Certificate {
	return plan.Certify(blocks.Row(f).Matrix(), plan.Claim(regularKind, params[0]), plan.ClaimOn(f.Group, differenceKind, params...))
}

var lemma5 = plan.Construction{
	Name: "xxs-lemma-5", Title: "Xia–Xia–Seberry Lemma 5",
	Statement:  "h1-quadruple((qn)²)",
	Conditions: "q ≡ 5 (mod 8) a prime power, n = 2^a·3^b·N²",
	Source:     "Xia and Xia 1994",
	Kinds:      []string{h1Kind},
	Propose:    byK(proposeLemma5),
}

func proposeLemma5(p *plan.Planner, _ string, k int64) []plan.Step {
	q := oddPart(k)
	if !isPrimePower(q, 5, 8) {
		return nil
	}
	if q == k {
		return sideBySide(direct("q", q, quadruple.Lemma5), h1Kind)
	}
	r := turyn(k, p.NeedVia("xxs-lemma-5", h1Kind, q*q), p.Need(specialKind, k/q*(k/q)))
	r.detail = fmt.Sprintf("q = %d, n = %d", q, k/q)
	return sideBySide(r, h1Kind)
}

var proposition1 = plan.Construction{
	Name: "xxs-proposition-1", Title: "Xia–Xia–Seberry Proposition 1",
	Statement:  "h1-quadruple((p^r·n)²)",
	Conditions: "p ≡ 5 (mod 8) a prime, r ≥ 1, n = 2^a·3^b·N²",
	Source:     paper,
	Kinds:      []string{h1Kind},
	Propose: byK(func(p *plan.Planner, kind string, k int64) []plan.Step {
		if oddPart(k) > 1 {
			return proposeLemma5(p, kind, k)
		}
		if !slices.ContainsFunc(arith.Factor(k), func(f arith.Power) bool { return f.Prime%8 == 5 }) {
			return nil
		}
		return sideBySide(taken(k, p.Need(specialKind, k*k)), specialKind)
	}),
}

var turynProduct = plan.Construction{
	Name: "turyn-quadruples", Title: "Turyn's product",
	Statement: "special-quadruple((mn)²), h1-quadruple((mn)²), regular-quadruple((mq)²)",
	Conditions: "special-quadruple(n²), and special-quadruple(m²) or h1-quadruple(m²); " +
		"for the last, h1-quadruple(m²) and a prime power q ≡ 5 (mod 8)",
	Source: "Turyn",
	Kinds:  []string{specialKind, h1Kind, quadrupleKind},
	Propose: byK(func(p *plan.Planner, kind string, k int64) []plan.Step {
		var steps []plan.Step
		for _, n := range arith.Divisors(k) {
			m := k / n
			switch {
			case m == 1 || n == 1:
			case kind != quadrupleKind:
				if special := p.Need(specialKind, n*n); special != nil {
					steps = append(steps, sideBySide(turyn(k, p.Need(kind, m*m), special), kind)...)
				}
			case isPrimePower(n, 5, 8):
				// The second factor needs more than H1, and Lemma 5 gives it.
				r := turyn(k, p.Need(h1Kind, m*m), p.NeedVia("xxs-lemma-5", h1Kind, n*n))
				r.build = func(in []*format.Certificate) (quadruple.Quadruple, error) {
					return quadruple.Quadruple(williamson.TurynProduct(quadrupleOf(in[0]), quadrupleOf(in[1]))).Regular(), nil
				}
				steps = append(steps, sideBySide(r, kind)...)
			}
		}
		return steps
	}),
}

// turyn multiplies two H1 quadruples, of which the second is special or from Lemma 5.
// The result has the sums k, k, k, −k. It is H1 if b is special, and special if both are.
func turyn(k int64, a, b *plan.Recipe) quadrupleRoute {
	return quadrupleRoute{k: k, inputs: []*plan.Recipe{a, b}, build: func(in []*format.Certificate) (quadruple.Quadruple, error) {
		return williamson.TurynProduct(quadrupleOf(in[0]), quadrupleOf(in[1])), nil
	}}
}

var doubling = plan.Construction{
	Name: "quadruple-doubling", Title: "Doubling of a quadruple",
	Statement:  "regular-quadruple(4k²)",
	Conditions: "regular-quadruple(k²)",
	Source:     "Turyn",
	Kinds:      []string{quadrupleKind},
	Propose: byK(func(p *plan.Planner, kind string, k int64) []plan.Step {
		if k%2 == 1 {
			return nil
		}
		r := taken(k, p.Need(kind, k*k/4))
		r.build = func(in []*format.Certificate) (quadruple.Quadruple, error) {
			return quadrupleOf(in[0]).Doubled(), nil
		}
		return sideBySide(r, kind)
	}),
}

var quadrupleSigns = plan.Construction{
	Name: "quadruple-signs", Title: "Change of signs",
	Statement:  "regular-quadruple(k²)",
	Conditions: "h1-quadruple(k²), or a given 4-{k²; k(k−1)/2; k(k−2)} sds",
	Source:     paper,
	Kinds:      []string{quadrupleKind},
	Propose: byK(func(p *plan.Planner, kind string, k int64) []plan.Step {
		input := p.NeedGiven(sdsKind, fourSets(k*k)...)
		if input == nil {
			input = p.Need(h1Kind, k*k)
		}
		return sideBySide(madeRegular(k, input), kind)
	}),
}

var cyclotomicWord = plan.Construction{
	Name: "cyclotomic-word", Title: "Cyclotomic word",
	Statement:  "regular-quadruple(q²)",
	Conditions: "q = 47, 71, 151, 167, 199, 263, 359, 439, 599, 631, 727 or 919",
	Source:     "computer search",
	Kinds:      []string{quadrupleKind},
	Propose: byK(func(_ *plan.Planner, kind string, q int64) []plan.Step {
		if q%8 != 7 || !quadruple.HasWord(int(q)) {
			return nil
		}
		return sideBySide(direct("q", q, quadruple.FromWord), kind)
	}),
}
