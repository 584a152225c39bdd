package classical

import (
	"fmt"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/blocks"
	"github.com/hadcert/hadcert/producer/internal/field"
	"github.com/hadcert/hadcert/producer/internal/group"
	"github.com/hadcert/hadcert/producer/internal/plan"
)

// The Paley core Q[x][y] = χ(y−x) of GF(q) has QQᵀ = qI − J and QJ = 0. It is
// symmetric for q ≡ 1 and skew for q ≡ 3 (mod 4).

// paleyI builds [[1, 1ᵀ], [−1, Q+I]] (Paley 1933). Its −1 entries in the row of 0
// are the non-squares, a difference set.
var paleyI = plan.Construction{
	Name: "paley-1", Title: "Paley I",
	Statement:  "skew(q+1)",
	Conditions: "q ≡ 3 (mod 4) a prime power",
	Source:     "Paley 1933",
	Kinds:      []string{"skew"},
	Propose: func(_ *plan.Planner, s format.Statement) []plan.Step {
		q := s.Params[0] - 1
		if q%4 != 3 {
			return nil
		}
		return overField(q, plan.Developed(q, 1, plan.Binary, 1, 2), func(chi group.Function) *format.Certificate {
			return plan.Certify(bordered(chi.With(0, 1), 1, -1),
				plan.Claim("skew", q+1), plan.ClaimOn(chi.Group, "difference-set", q, (q-1)/2, (q-3)/4))
		})
	},
}

// paleyII builds [[C+I, C−I], [C−I, −C−I]] for the symmetric conference matrix C
// of GF(q) (Paley 1933), with the two rows and columns of ∞ first.
var paleyII = plan.Construction{
	Name: "paley-2", Title: "Paley II",
	Statement:  "symmetric(2q+2)",
	Conditions: "q ≡ 1 (mod 4) a prime power",
	Source:     "Paley 1933",
	Kinds:      []string{"symmetric"},
	Propose: func(_ *plan.Planner, s format.Statement) []plan.Step {
		q := s.Params[0]/2 - 1
		if q%4 != 1 {
			return nil
		}
		return overField(q, plan.Developed(q, 2, plan.Binary, 2, 4), func(chi group.Function) *format.Certificate {
			plus, minus := blocks.Type1(chi.With(0, 1)), blocks.Type1(chi.With(0, -1))
			inner := blocks.Array{Group: chi.Group, Blocks: [][]blocks.Block{{plus, minus}, {minus, plus.Neg()}}}
			edge := [][]int{{1, 1}, {1, -1}}
			return plan.Certify(inner.Bordered([][]int{{1, -1}, {-1, -1}}, edge, edge).Matrix(),
				plan.Claim("symmetric", 2*q+2), plan.ClaimOn(chi.Group, "sds", q, (q-1)/2, (q-1)/2, (q-3)/2))
		})
	},
}

// paleyConference builds [[0, 1ᵀ], [χ(−1)·1, Q]], which is symmetric or skew as Q is.
var paleyConference = plan.Construction{
	Name: "paley-conference", Title: "Paley conference matrix",
	Statement:  "conference(q+1)",
	Conditions: "q an odd prime power",
	Source:     "Paley 1933",
	Kinds:      []string{"conference"},
	Propose: func(_ *plan.Planner, s format.Statement) []plan.Step {
		q := s.Params[0] - 1
		return overField(q, plan.Developed(q, 1, plan.Ternary, 1, 2), func(chi group.Function) *format.Certificate {
			return plan.Certify(bordered(chi, 0, int(2-q%4)), plan.Claim("conference", q+1))
		})
	},
}

// overField proposes a step that needs only the quadratic character of GF(q).
func overField(q int64, layout plan.Layout, build func(chi group.Function) *format.Certificate) []plan.Step {
	if q%2 == 0 || !arith.IsPrimePower(q) {
		return nil
	}
	return []plan.Step{{
		Detail: fmt.Sprintf("q = %d", q),
		Layout: layout,
		Build: func([]*format.Certificate) (*format.Certificate, error) {
			f, err := field.New(int(q))
			if err != nil {
				return nil, err
			}
			return build(f.Quadratic()), nil
		},
	}}
}

// bordered returns the type 1 matrix of f under a row of ones.
func bordered(f group.Function, corner, left int) format.Matrix {
	return blocks.Row(f).Bordered([][]int{{corner}}, [][]int{{1}}, [][]int{{left}}).Matrix()
}
