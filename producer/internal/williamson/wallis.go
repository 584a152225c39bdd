package williamson

import (
	"fmt"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/blocks"
	"github.com/hadcert/hadcert/producer/internal/field"
	"github.com/hadcert/hadcert/producer/internal/group"
	"github.com/hadcert/hadcert/producer/internal/matrix"
	"github.com/hadcert/hadcert/producer/internal/plan"
)

// Both constructions here give I⊗J + U⊗X, S⊗X, I⊗J + U⊗Y, S⊗Y, where U and S are
// the conference blocks of GF(p), and X and Y are amicable ±1 matrices of order p
// with XXᵀ + YYᵀ = 2(p+1)I − 2J and row sums 1 and −1.

// wallis takes X = Q+I and Y = Q−I for the Paley core Q (Wallis 1973, Theorem 4.5).
var wallis = plan.Construction{
	Name: "wallis-williamson", Title: "Wallis",
	Statement:  "symmetric-williamson(p(p+1)/2)",
	Conditions: "p ≡ 1 (mod 4) a prime power",
	Source:     "Wallis 1973, Theorem 4.5",
	Kinds:      []string{"symmetric-williamson"},
	Propose: func(_ *plan.Planner, s format.Statement) []plan.Step {
		p := triangularRoot(s.Params[0])
		if p%4 != 1 || !arith.IsPrimePower(p) {
			return nil
		}
		return propose(s.Params[0], fmt.Sprintf("p = %d", p), func() (w [4]group.Function, err error) {
			f, err := field.New(int(p))
			if err != nil {
				return w, err
			}
			u, s := ConferenceBlocks(f)
			x, y := f.Quadratic().With(0, 1), f.Quadratic().With(0, -1)
			diagonal := group.Delta(u.Group).Tensor(group.Constant(x.Group, 1))
			return [4]group.Function{diagonal.Plus(u.Tensor(x)), s.Tensor(x), diagonal.Plus(u.Tensor(y)), s.Tensor(y)}, nil
		})
	},
}

// wallisSzekeres takes X and Y from Szekeres's difference sets (Wallis 1973, Lemma
// 4.6). Y is of type 2 and U of type 1, so the result has no developed form.
var wallisSzekeres = plan.Construction{
	Name: "wallis-szekeres", Title: "Wallis, from Szekeres's sets",
	Statement:  "williamson(p(p+1)/2), not symmetric",
	Conditions: "p ≡ 5 (mod 8) a prime power",
	Source:     "Wallis 1973, Lemma 4.6",
	Kinds:      []string{"williamson"},
	Propose: func(_ *plan.Planner, s format.Statement) []plan.Step {
		m := s.Params[0]
		p := triangularRoot(m)
		if p%8 != 5 || !arith.IsPrimePower(p) {
			return nil
		}
		return []plan.Step{{
			Detail: fmt.Sprintf("p = %d", p),
			Layout: plan.Dense(m, 4*m, plan.Binary),
			Build: func([]*format.Certificate) (*format.Certificate, error) {
				f, err := field.New(int(p))
				if err != nil {
					return nil, err
				}
				return plan.Certify(unsymmetric(f).Matrix(), plan.Claim("williamson", m)), nil
			},
		}}
	},
}

func unsymmetric(f *field.Field) matrix.View {
	firstU, firstS := ConferenceBlocks(f)
	u, s := blocks.Type1(firstU).View(), blocks.Type1(firstS).View()
	x := blocks.Type1(f.HalfClasses(4, 0)).View()
	y := blocks.Type1(f.HalfClasses(4, -1).With(0, -1)).R().View()
	diagonal := matrix.Kronecker(matrix.Identity(u.Rows), matrix.Constant(x.Rows, x.Rows, 1))
	return matrix.Blocks([][]matrix.View{{
		diagonal.Plus(matrix.Kronecker(u, x)), matrix.Kronecker(s, x),
		diagonal.Plus(matrix.Kronecker(u, y)), matrix.Kronecker(s, y),
	}})
}

// triangularRoot returns the p for which m = p(p+1)/2, or 0.
func triangularRoot(m int64) int64 {
	if root, exact := arith.Sqrt(8*m + 1); exact {
		return root / 2
	}
	return 0
}
