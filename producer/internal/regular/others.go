package regular

import (
	"fmt"
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/blocks"
	"github.com/hadcert/hadcert/producer/internal/field"
	"github.com/hadcert/hadcert/producer/internal/group"
	"github.com/hadcert/hadcert/producer/internal/matrix"
	"github.com/hadcert/hadcert/producer/internal/plan"
)

// These regular matrices are not made of a quadruple.

// withoutSets is what a step here counts for its claims. It is more than they take,
// so that of two certificates of about one size, the one that shows four sets wins.
const withoutSets = designClaims + 2*quadrupleClaims

func regularStep(n int64, layout plan.Layout, inputs []*plan.Recipe, build func([]*format.Certificate) (format.Matrix, error)) plan.Step {
	return plan.Step{
		Inputs: inputs, Layout: layout, Witnesses: withoutSets,
		Build: func(in []*format.Certificate) (*format.Certificate, error) {
			h, err := build(in)
			return plan.Certify(h, plan.Claim(regularKind, n)), err
		},
	}
}

// kronecker builds H ⊗ K, whose row sum is the product of those of H and K. The
// empty product [1] is the one regular matrix whose order is not 4k².
var kronecker = plan.Construction{
	Name: "regular-kronecker", Title: "Kronecker",
	Statement:  "regular(ab), regular(1)",
	Conditions: "regular(a) and regular(b); a matrix that need not be regular comes from kronecker",
	Source:     "Hadamard",
	Kinds:      []string{regularKind},
	Propose: func(p *plan.Planner, s format.Statement) []plan.Step {
		n := s.Params[0]
		if n == 1 {
			step := regularStep(n, plan.Dense(1, 1, plan.Binary), nil, func([]*format.Certificate) (format.Matrix, error) {
				return matrix.Identity(1).Matrix(), nil
			})
			step.Detail = "the empty product"
			return []plan.Step{step}
		}
		// Where any Hadamard matrix will do, the plain Kronecker product is as small,
		// and the search for regular factors would only take time.
		k, _ := halfRoot(n)
		if k%2 == 1 || !p.Wanted(s) && !slices.ContainsFunc(statementsOf(n, 1), p.Wanted) {
			return nil
		}
		var steps []plan.Step
		for _, a := range arith.Divisors(k / 2) {
			b := k / 2 / a
			if a > b {
				break
			}
			if outer, inner := p.Need(regularKind, 4*a*a), p.Need(regularKind, 4*b*b); outer != nil && inner != nil {
				steps = append(steps, regularStep(n, plan.Product(outer.Layout, inner.Layout), []*plan.Recipe{outer, inner},
					func(in []*format.Certificate) (format.Matrix, error) {
						return matrix.Product(in[0].Matrix, in[1].Matrix), nil
					}))
			}
		}
		return steps
	},
}

// bush builds a matrix of Bush type (Kharaghani 1985). With r_0 = 1, r_1, … the rows
// of a Hadamard matrix of order 2k, block (i, j) is r_dᵀ·r_d for d = j − i mod 2k. So
// the diagonal blocks are J, and the rows of all other blocks sum to 0.
var bush = plan.Construction{
	Name: "bush-type", Title: "Bush type",
	Statement:  "regular(4k²)",
	Conditions: "hadamard(2k)",
	Source:     "Kharaghani 1985",
	Kinds:      []string{regularKind},
	Propose: byK(func(p *plan.Planner, _ string, k int64) []plan.Step {
		n, input := 4*k*k, p.Need("hadamard", 2*k)
		if input == nil {
			return nil
		}
		layout, build := plan.Dense(n, n, plan.Binary), denseBush
		if input.Layout.Form == plan.CharactersForm {
			layout, build = plan.Developed(n, 1, plan.Binary, 0, 1), developedBush
		}
		return []plan.Step{regularStep(n, layout, []*plan.Recipe{input}, func(in []*format.Certificate) (format.Matrix, error) {
			return build(in[0].Matrix), nil
		})}
	}),
}

func denseBush(h format.Matrix) format.Matrix {
	m, _ := h.Shape()
	rows := matrix.Of(h).Normalised().Dense()
	return matrix.View{Rows: m * m, Cols: m * m, Row: func(index int, row []int) {
		i, x := index/m, index%m
		for j := range m {
			stretch := row[j*m : (j+1)*m]
			rows.Run((j-i+m)%m, 0, stretch)
			sign := stretch[x]
			for y := range stretch {
				stretch[y] *= sign
			}
		}
	}}.Matrix()
}

// developedBush is denseBush for a character table, where r_d(x)·r_d(y) = r_d(y − x).
func developedBush(h format.Matrix) format.Matrix {
	m, _ := h.Shape()
	g := group.Product(group.Cyclic(m), slices.Repeat(format.Group{2}, h.Characters))
	return blocks.Row(group.New(g, func(z int) int { return h.At(z/m, z%m) })).Matrix()
}

// twinPrimePowers negates rows and columns of the Hadamard matrix of the twin prime
// power difference set (Stanton and Sprott) until it is regular.
var twinPrimePowers = plan.Construction{
	Name: "regular-twin-prime-powers", Title: "Twin prime powers",
	Statement:  "regular(4k²)",
	Conditions: "2k−1 and 2k+1 prime powers",
	Source:     "Stanton and Sprott, for the difference set",
	Kinds:      []string{regularKind},
	Propose: byK(func(_ *plan.Planner, _ string, k int64) []plan.Step {
		if !arith.IsPrimePower(2*k-1) || !arith.IsPrimePower(2*k+1) {
			return nil
		}
		n, size := 4*k*k, int(2*k+2)
		layout := plan.Developed(2*k-1, 2, plan.Binary, 1, size)
		if size > format.MaxArray {
			layout = plan.Dense(n, n, plan.Binary)
		}
		step := regularStep(n, layout, nil, func([]*format.Certificate) (format.Matrix, error) {
			h, err := twinMatrix(int(2*k - 1))
			if err != nil || size <= format.MaxArray {
				return h, err
			}
			return matrix.Of(h).Matrix(), nil
		})
		step.Detail = fmt.Sprintf("%d and %d", 2*k-1, 2*k+1)
		return []plan.Step{step}
	}),
}

// twinMatrix returns a bordered array over GF(q), with a row of blocks for each y in
// GF(q+2). The difference set's function K(x, y) is −1 for y = 0, else 1 for x = 0,
// and else χ(x)·χ(y). Block (y, z) is −w(y)·w(z)·K(·, z−y), and the border is −w,
// where w is 1 at the non-zero squares and −1 elsewhere.
func twinMatrix(q int) (format.Matrix, error) {
	inner, err := field.New(q)
	if err != nil {
		return format.Matrix{}, err
	}
	outer, err := field.New(q + 2)
	if err != nil {
		return format.Matrix{}, err
	}
	chi, w := inner.Quadratic(), outer.Quadratic().With(0, -1)
	byCharacter := map[int]blocks.Block{
		0: blocks.Const(-1), 1: blocks.Type1(chi.With(0, 1)), -1: blocks.Type1(chi.Neg().With(0, 1)),
	}
	core := blocks.Array{Group: chi.Group, Blocks: make([][]blocks.Block, q+2)}
	top, left := make([]int, q+2), make([][]int, q+2)
	for y := range q + 2 {
		top[y], left[y] = -w.At(y), []int{-w.At(y)}
		for z := range q + 2 {
			core.Blocks[y] = append(core.Blocks[y], byCharacter[outer.Chi(outer.Sub(z, y))].Times(-w.At(y)*w.At(z)))
		}
	}
	return core.Bordered([][]int{{1}}, [][]int{top}, left).Matrix(), nil
}
