package cores

import (
	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/blocks"
	"github.com/hadcert/hadcert/producer/internal/field"
	"github.com/hadcert/hadcert/producer/internal/matrix"
	"github.com/hadcert/hadcert/producer/internal/plan"
	"github.com/hadcert/hadcert/producer/internal/sets"
)

// conferenceHadamard is Paley's second construction, [[C+I, C−I], [C−I, −C−I]], for
// any symmetric conference matrix C.
var conferenceHadamard = plan.Construction{
	Name: "conference", Title: "conference doubling",
	Statement:  "symmetric(2n)",
	Conditions: "conference(n), n ≡ 2 (mod 4), n ≥ 6",
	Source:     "Paley 1933; Goethals and Seidel 1967",
	Kinds:      []string{"symmetric"},
	Propose: func(p *plan.Planner, s format.Statement) []plan.Step {
		n := s.Params[0] / 2
		if n%4 != 2 || n == 2 {
			return nil
		}
		return []plan.Step{denseStep(s, func(in []*format.Certificate) matrix.View {
			c, identity := withBorder(core(in[0].Matrix), 0, 1), matrix.Identity(int(n))
			plus, minus := c.Plus(identity), c.Minus(identity)
			return matrix.Blocks([][]matrix.View{{plus, minus}, {minus, plus.Neg()}})
		}, p.Need("conference", n))}
	},
}

// ehlich borders I − V⊗W − I⊗J + J⊗I, for cores of orders v and v+2 (Ehlich).
// Paley's cores give the twin prime power difference set, whose type 2 matrix
// makes the result symmetric.
var ehlich = plan.Construction{
	Name: "ehlich", Title: "Ehlich",
	Statement:  "hadamard((v+1)²), symmetric if v and v+2 are prime powers",
	Conditions: "conference(v+1) and conference(v+3), v ≥ 3",
	Source:     "Ehlich",
	Kinds:      []string{"hadamard", "symmetric"},
	Propose: func(p *plan.Planner, s format.Statement) []plan.Step {
		n := s.Params[0]
		root, exact := arith.Sqrt(n)
		if !exact || root < 4 {
			return nil
		}
		var steps []plan.Step
		for _, source := range sets.TwinPrimePowers(n - 1) {
			steps = append(steps, twinStep(n-1, source))
		}
		if s.Kind == "symmetric" {
			return steps
		}
		return append(steps, denseStep(s, func(in []*format.Certificate) matrix.View {
			return withBorder(matrix.Identity(int(n-1)).Minus(twisted(core(in[0].Matrix), core(in[1].Matrix))), 1, 1)
		}, p.Need("conference", root), p.Need("conference", root+2)))
	},
}

func twinStep(v int64, source *sets.Source) plan.Step {
	return plan.Step{
		Detail: source.Detail,
		Layout: plan.Developed(v, 1, plan.Binary, 1, 2),
		Build: func([]*format.Certificate) (*format.Certificate, error) {
			f, err := source.Build()
			if err != nil {
				return nil, err
			}
			g, one := f[0].Group, blocks.Const(1)
			h := blocks.Array{Group: g, Border: 1, Blocks: [][]blocks.Block{{one, one}, {one, blocks.Type2(f[0])}}}
			return plan.Certify(h.Matrix(), plan.Claim("symmetric", v+1), plan.ClaimOn(g, "difference-set", v, (v-1)/2, (v-3)/4)), nil
		},
	}
}

// scarpis lays the rows c_a of the core of a Hadamard matrix of order q+1 along the
// lines of the affine plane over GF(q) (Scarpis, for prime q).
var scarpis = plan.Construction{
	Name: "scarpis", Title: "Scarpis",
	Statement:  "hadamard(q(q+1))",
	Conditions: "q ≡ 3 (mod 4) a prime power, and hadamard(q+1)",
	Source:     "Scarpis",
	Kinds:      []string{"hadamard"},
	Propose: func(p *plan.Planner, s format.Statement) []plan.Step {
		n := s.Params[0]
		q, _ := arith.Sqrt(n)
		if q*(q+1) != n || q%4 != 3 || !arith.IsPrimePower(q) {
			return nil
		}
		return []plan.Step{{
			Inputs: []*plan.Recipe{p.Need("hadamard", q+1)},
			Layout: plan.Dense(n, n, plan.Binary),
			Build: func(in []*format.Certificate) (*format.Certificate, error) {
				f, err := field.New(int(q))
				if err != nil {
					return nil, err
				}
				return plan.Certify(scarpisMatrix(f, in[0].Matrix).Matrix(), format.Claim{Statement: s}), nil
			},
		}}
	},
}

// scarpisMatrix has the rows (1, c_a) with each entry repeated q times, and then for
// each r and k the row of c_r and of c_(rb+k) for every b.
func scarpisMatrix(f *field.Field, hadamard format.Matrix) matrix.View {
	q := f.Order()
	h := matrix.Of(hadamard).Normalised()
	c := matrix.Of(h.Slice(1, q+1, 1, q+1).Matrix())
	lines := matrix.View{Rows: q * q, Cols: q * (q + 1), Row: func(i int, row []int) {
		r, k := i/q, i%q
		c.Row(r, row[:q])
		for b := range q {
			c.Row(f.Add(f.Mul(r, b), k), row[(b+1)*q:][:q])
		}
	}}
	return matrix.Blocks([][]matrix.View{{matrix.Kronecker(h.Slice(1, q+1, 0, q+1), matrix.Constant(1, q, 1))}, {lines}})
}

// agaian builds (A+B)/2 ⊗ C + (A−B)/2 ⊗ D, where A and B are the left and right halves
// of one Hadamard matrix, and C and D the top and bottom halves of another (Agaian).
var agaian = plan.Construction{
	Name: "agaian", Title: "Agaian",
	Statement:  "hadamard(ab/2)",
	Conditions: "hadamard(a) and hadamard(b), a and b multiples of 4",
	Source:     "Agaian",
	Kinds:      []string{"hadamard"},
	Propose: func(p *plan.Planner, s format.Statement) []plan.Step {
		n := s.Params[0]
		if n%8 != 0 {
			return nil
		}
		var steps []plan.Step
		for _, quarter := range arith.Divisors(n / 8) {
			if a, b := 4*quarter, n/2/quarter; a <= b {
				steps = append(steps, denseStep(s, agaianMatrix, p.Need("hadamard", a), p.Need("hadamard", b)))
			}
		}
		return steps
	},
}

func agaianMatrix(in []*format.Certificate) matrix.View {
	outer, inner := matrix.Of(in[0].Matrix), matrix.Of(in[1].Matrix)
	a, b := outer.Rows, inner.Rows
	left, right := outer.Slice(0, a, 0, a/2), outer.Slice(0, a, a/2, a)
	twice := matrix.Kronecker(left.Plus(right), inner.Slice(0, b/2, 0, b)).
		Plus(matrix.Kronecker(left.Minus(right), inner.Slice(b/2, b, 0, b)))
	return twice.Map(func(_, _, entry int) int { return entry / 2 })
}
