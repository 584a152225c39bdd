package weighing

import (
	"iter"
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/matrix"
	"github.com/hadcert/hadcert/producer/internal/plan"
)

// Comparing every factorisation would take long. The search ends with one that is
// this small, or else with the best of the first few.
const (
	smallProduct = 1 << 12
	fewProducts  = 4
)

var kronecker = plan.Construction{
	Name: "weighing-kronecker", Title: "Kronecker",
	Statement:  "weighing(ab,kl)",
	Conditions: "weighing(a,k) and weighing(b,l)",
	Source:     "standard",
	Kinds:      weighingKind,
	Propose: func(p *plan.Planner, s format.Statement) []plan.Step {
		n, k := s.Params[0], s.Params[1]
		var steps []plan.Step
		for a, c := range innerFactors(p, n, k) {
			if a == 1 || a == n || n%a != 0 || k%c != 0 || n/a < k/c {
				continue
			}
			inner := p.Need("weighing", a, c)
			if inner == nil {
				continue
			}
			outer := p.Need("weighing", n/a, k/c)
			if outer == nil {
				continue
			}
			layout := plan.Product(outer.Layout, inner.Layout)
			steps = append(steps, plan.Step{
				Inputs: []*plan.Recipe{outer, inner},
				Layout: layout,
				Build: func(in []*format.Certificate) (*format.Certificate, error) {
					return certify(matrix.Product(in[0].Matrix, in[1].Matrix), k, false), nil
				},
			})
			if layout.Bytes <= smallProduct || len(steps) == fewProducts {
				break
			}
		}
		return steps
	},
}

// innerFactors yields the orders and weights to try as a factor of a W(n,k).
func innerFactors(p *plan.Planner, n, k int64) iter.Seq2[int64, int64] {
	return func(yield func(a, c int64) bool) {
		if a, c, ok := givenMatrix(p); ok && !yield(a, c) || n == k {
			return
		}
		if k == 1 {
			divisors := arith.Divisors(n)
			yield(divisors[len(divisors)/2], 1)
			return
		}
		// A Hadamard or conference matrix of any weight, beside an identity.
		if !yield(k, k) || !yield(k+1, k) {
			return
		}
		weights := primePowerDivisors(k)
		for _, c := range weights {
			for _, a := range leastOrders(c) {
				if !yield(a, c) {
					return
				}
			}
		}
		// Theorem 4 gives a prime power weight in orders without end.
		if weights[0] == k {
			for _, a := range arith.Divisors(n) {
				if a > k && !slices.Contains(leastOrders(k), a) && !yield(a, k) {
					return
				}
			}
		}
	}
}
