// Package williamson builds Williamson-type matrices: four ±1 matrices of order
// m that are pairwise amicable, and for which Σ XXᵀ = 4mI.
package williamson

import (
	_ "embed"
	"fmt"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/blocks"
	"github.com/hadcert/hadcert/producer/internal/field"
	"github.com/hadcert/hadcert/producer/internal/group"
	"github.com/hadcert/hadcert/producer/internal/plan"
	"github.com/hadcert/hadcert/producer/internal/seeds"
)

// Family is this package's part of the table.
var Family = plan.Family{Constructions: []plan.Construction{listed, turyn, ninePower, wallis, wallisSzekeres}}

var (
	//go:embed williamson.tsv
	firstRowsText string
	// FirstRows has the first rows a, b, c, d of symmetric circulants, by order.
	FirstRows = seeds.New(firstRowsText)
)

// listed takes the results of published searches (Wallis 1973, Theorem 4.1, and later ones).
var listed = plan.Construction{
	Name: "williamson-table", Title: "published Williamson matrices",
	Statement:  "symmetric-williamson(m)",
	Conditions: "m ≤ 63 odd, other than 35, 47, 53, 59",
	Source:     "Wallis 1973, Theorem 4.1",
	Kinds:      []string{"symmetric-williamson"},
	Propose: func(_ *plan.Planner, s format.Statement) []plan.Step {
		m := s.Params[0]
		row := FirstRows.Find(m)
		if row == nil {
			return nil
		}
		steps := propose(m, fmt.Sprintf("m = %d", m), func() ([4]group.Function, error) {
			return row.Quadruple(group.Cyclic(int(m))), nil
		})
		if m > 1 {
			steps[0].Credit = row.Source()
		}
		return steps
	},
}

// turyn builds the circulants I+U, I−U, S, S (Wallis 1973, Theorem 4.3).
var turyn = plan.Construction{
	Name: "turyn-williamson", Title: "Turyn",
	Statement:  "symmetric-williamson((q+1)/2)",
	Conditions: "q ≡ 1 (mod 4) a prime power",
	Source:     "Turyn 1972; Wallis 1973, Theorem 4.3",
	Kinds:      []string{"symmetric-williamson"},
	Propose: func(_ *plan.Planner, s format.Statement) []plan.Step {
		q := 2*s.Params[0] - 1
		if q%4 != 1 || !arith.IsPrimePower(q) {
			return nil
		}
		steps := propose(s.Params[0], fmt.Sprintf("q = %d", q), func() (w [4]group.Function, err error) {
			f, err := field.New(int(q))
			if err != nil {
				return w, err
			}
			u, s := ConferenceBlocks(f)
			return [4]group.Function{u.With(0, 1), u.Neg().With(0, 1), s, s}, nil
		})
		steps[0].Field = q
		return steps
	},
}

// ConferenceBlocks returns the first rows of symmetric circulants U and S of order
// (q+1)/2, for q ≡ 1 (mod 4). U has a zero diagonal and U² + S² = qI, so that
// [[U, S], [S, −U]] is a conference matrix (Wallis 1973, Theorem 4.2).
func ConferenceBlocks(f *field.Field) (u, s group.Function) {
	a, b := f.Circle()
	g := group.Cyclic((f.Order() + 1) / 2)
	return group.New(g, func(k int) int { return int(a[4*k]) }), group.New(g, func(k int) int { return int(b[4*k]) })
}

// ninePower builds symmetric type 1 matrices on Z_3^(2a) (Wallis 1973, Theorem
// 4.4), as products of those of order 9.
var ninePower = plan.Construction{
	Name: "nine-power", Title: "Turyn's powers of 9",
	Statement:  "symmetric-williamson(9^a)",
	Conditions: "a ≥ 1",
	Source:     "Turyn, in Wallis 1973, Theorem 4.4",
	Kinds:      []string{"symmetric-williamson"},
	Propose: func(_ *plan.Planner, s format.Statement) []plan.Step {
		a, ok := arith.Log(s.Params[0], 9)
		if !ok || a == 0 {
			return nil
		}
		return propose(s.Params[0], fmt.Sprintf("9^%d", a), func() ([4]group.Function, error) {
			nine := Nine()
			w := nine
			for range a - 1 {
				w = TurynProduct(w, nine)
			}
			return w, nil
		})
	},
}

// Nine returns the functions on Z_3 × Z_3 that are −1 on the four lines through 0,
// with the last one negated so that AB + CD = 0.
func Nine() [4]group.Function {
	line := func(a, b int) group.Function {
		return group.New(format.Group{3, 3}, func(point int) int {
			if (a*(point/3)+b*(point%3))%3 == 0 {
				return -1
			}
			return 1
		})
	}
	return [4]group.Function{line(1, 0), line(0, 1), line(1, 1), line(1, 2).Neg()}
}

// TurynProduct returns (A+B)/2 ⊗ A′ + (A−B)/2 ⊗ B′, and the same with (C′, D′), and
// then both with (C, D) in the place of (A, B). The inner factor must have
// A′B′ᵀ + C′D′ᵀ = 0, as [Nine] does.
func TurynProduct(outer, inner [4]group.Function) (product [4]group.Function) {
	for i := range product {
		sum, difference := group.Halves(outer[i&2], outer[i&2+1])
		product[i] = group.TensorSum([]group.Function{sum, difference}, inner[i%2*2:][:2])
	}
	return product
}

func propose(m int64, detail string, firstRows func() ([4]group.Function, error)) []plan.Step {
	return []plan.Step{{
		Detail: detail,
		Layout: plan.Row(m, 4, plan.Binary),
		Build: func([]*format.Certificate) (*format.Certificate, error) {
			w, err := firstRows()
			if err != nil {
				return nil, err
			}
			return plan.Certify(blocks.Row(w[:]...).Matrix(), plan.Claim("symmetric-williamson", m)), nil
		},
	}}
}
