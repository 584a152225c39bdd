package classical

import (
	"fmt"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/matrix"
	"github.com/hadcert/hadcert/producer/internal/plan"
)

// sylvester builds the character table of Z_2^r, the Kronecker power of
// [[1, 1], [1, −1]] (Sylvester). The matrix [1] is also skew.
var sylvester = plan.Construction{
	Name: "sylvester", Title: "Sylvester",
	Statement:  "symmetric(2^r), skew(1)",
	Conditions: "r ≥ 0",
	Source:     "Sylvester",
	Kinds:      []string{"symmetric", "skew"},
	Propose: func(_ *plan.Planner, s format.Statement) []plan.Step {
		n := s.Params[0]
		r, ok := arith.Log(n, 2)
		if !ok || s.Kind == "skew" && n > 1 {
			return nil
		}
		step := plan.Step{
			Detail: fmt.Sprintf("2^%d", r),
			Layout: plan.Characters(r),
			Build: func([]*format.Certificate) (*format.Certificate, error) {
				if n == 1 {
					return plan.Certify(matrix.Identity(1).Matrix(), plan.Claim("symmetric", n), plan.Claim("skew", n)), nil
				}
				return plan.Certify(format.Matrix{Characters: r}, plan.Claim("symmetric", n)), nil
			},
		}
		if n == 1 {
			step.Layout = plan.Dense(1, 1, plan.Binary)
		}
		return []plan.Step{step}
	},
}

// kronecker builds H ⊗ K, which is Hadamard if both are, and symmetric if both
// are.
var kronecker = plan.Construction{
	Name: "kronecker", Title: "Kronecker",
	Statement:  "hadamard(ab), symmetric(ab)",
	Conditions: "hadamard(a) and hadamard(b), or both symmetric",
	Source:     "Hadamard",
	Kinds:      []string{"hadamard", "symmetric"},
	Propose: func(p *plan.Planner, s format.Statement) []plan.Step {
		var steps []plan.Step
		n := s.Params[0]
		for _, a := range arith.Divisors(n) {
			if a%2 == 1 || a > n/a || n/a%2 == 1 {
				continue
			}
			outer := p.Need(s.Kind, a)
			if outer == nil {
				continue
			}
			if inner := p.Need(s.Kind, n/a); inner != nil {
				steps = append(steps, plan.Step{
					Inputs: []*plan.Recipe{outer, inner},
					Layout: plan.Product(outer.Layout, inner.Layout),
					Build:  buildKronecker,
				})
			}
		}
		return steps
	},
}

func buildKronecker(in []*format.Certificate) (*format.Certificate, error) {
	product := matrix.Product(in[0].Matrix, in[1].Matrix)
	n, _ := product.Shape()
	if plan.States(in[0], "symmetric") && plan.States(in[1], "symmetric") {
		return plan.Certify(product, plan.Claim("symmetric", n)), nil
	}
	return plan.Certify(product, plan.Claim("hadamard", n)), nil
}
