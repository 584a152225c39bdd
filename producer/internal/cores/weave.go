package cores

import (
	"fmt"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/blocks"
	"github.com/hadcert/hadcert/producer/internal/field"
	"github.com/hadcert/hadcert/producer/internal/group"
	"github.com/hadcert/hadcert/producer/internal/matrix"
	"github.com/hadcert/hadcert/producer/internal/plan"
	"github.com/hadcert/hadcert/producer/internal/williamson"
)

// weave borders U⊗J + V⊗(2I − J), with I and J of order 2, for matrices over {0, ±1}
// with complementary supports.
func weave(u, v matrix.View) matrix.View {
	t := matrix.Kronecker(u, matrix.Constant(2, 2, 1)).Plus(matrix.Kronecker(v, matrix.Literal([][]int{{1, -1}, {-1, 1}})))
	size, row := t.Rows/4, make([]int, t.Cols)
	sums := make([][]int, 4)
	for r := range sums {
		sums[r] = make([]int, 4)
		t.Row(r*size, row)
		for j, entry := range row {
			sums[r][j/size] += entry
		}
	}
	corner, top, left := blocks.HadamardBorder(sums)
	return matrix.Blocks([][]matrix.View{
		{matrix.Literal(corner), matrix.Kronecker(matrix.Literal(top), matrix.Constant(1, size, 1))},
		{matrix.Kronecker(matrix.Literal(left), matrix.Constant(size, 1, 1)), t},
	})
}

// miyamoto weaves I⊗M with [[I, K], [−Kᵀ, I]], where K is Hadamard and M is a symmetric
// core without its first row and column, the neighbours of that vertex first
// (Miyamoto 1991).
var miyamoto = plan.Construction{
	Name: "miyamoto", Title: "Miyamoto",
	Statement:  "hadamard(4v)",
	Conditions: "conference(v+1) and hadamard(v−1), v ≡ 1 (mod 4)",
	Source:     "Miyamoto 1991",
	Kinds:      []string{"hadamard"},
	Propose: func(p *plan.Planner, s format.Statement) []plan.Step {
		v := s.Params[0] / 4
		if v%4 != 1 || v == 1 {
			return nil
		}
		c := p.Need("conference", v+1)
		if c == nil {
			return nil
		}
		return []plan.Step{denseStep(s, miyamotoMatrix, c, p.Need("hadamard", v-1))}
	},
}

func miyamotoMatrix(in []*format.Certificate) matrix.View {
	w, k := core(in[0].Matrix), matrix.Of(in[1].Matrix)
	first := make([]int, w.Cols)
	w.Row(0, first)
	var order []int
	for _, sign := range []int{1, -1} {
		for j, entry := range first {
			if entry == sign {
				order = append(order, j)
			}
		}
	}
	identity := matrix.Identity(k.Rows)
	return weave(matrix.Kronecker(matrix.Identity(2), w.Select(order, order)),
		matrix.Blocks([][]matrix.View{{identity, k}, {k.T().Neg(), identity}}))
}

// yamada weaves a core of order m = (q+1)/2 with the conference blocks of GF(q)
// (Yamada). For a prime m all these are circulant, and the result is developed.
var yamada = plan.Construction{
	Name: "yamada", Title: "Yamada",
	Statement:  "hadamard(4q+8)",
	Conditions: "q ≡ 1 (mod 4) a prime power, and conference((q+3)/2)",
	Source:     "Yamada",
	Kinds:      []string{"hadamard"},
	Propose: func(p *plan.Planner, s format.Statement) []plan.Step {
		n := s.Params[0]
		q := n/4 - 2
		if q%4 != 1 || !arith.IsPrimePower(q) {
			return nil
		}
		m := (q + 1) / 2
		c := p.Need("conference", m+1)
		if c == nil {
			return nil
		}
		layout, build := plan.Dense(n, n, plan.Binary), yamadaEntries
		if hasType1Core(c) && arith.IsPrime(m) {
			layout, build = plan.Developed(m, 5, plan.Binary, 4, 12), yamadaBlocks
		}
		return []plan.Step{{
			Inputs: []*plan.Recipe{c},
			Detail: fmt.Sprintf("q = %d, conference(%d)", q, m+1),
			Layout: layout,
			Field:  q,
			Build: func(in []*format.Certificate) (*format.Certificate, error) {
				f, err := field.New(int(q))
				if err != nil {
					return nil, err
				}
				u, s := williamson.ConferenceBlocks(f)
				return plan.Certify(build(in[0].Matrix, u, s), plan.Claim("hadamard", n)), nil
			},
		}}
	},
}

// yamadaArrays returns the two matrices to weave, from 0, I, the core W of order m,
// and the conference blocks U and S. The blocks are matrices or their first rows.
func yamadaArrays[T interface{ Neg() T }](m int, o, i, w, u, s T) (first, second [][]T) {
	transpose := w
	if m%4 == 3 {
		transpose = w.Neg()
	}
	first = [][]T{
		{i, o, w, w},
		{o, i, w, w.Neg()},
		{transpose.Neg(), transpose, o, i},
		{transpose.Neg(), transpose.Neg(), i, o},
	}
	second = [][]T{
		{u, s, i, i},
		{s, u.Neg(), i, i.Neg()},
		{i.Neg(), i.Neg(), s, u},
		{i.Neg(), i, u, s.Neg()},
	}
	return first, second
}

func yamadaEntries(conference format.Matrix, u, s group.Function) format.Matrix {
	m := u.Group.Order()
	first, second := yamadaArrays(m, matrix.Constant(m, m, 0), matrix.Identity(m), core(conference),
		blocks.Type1(u).View(), blocks.Type1(s).View())
	return weave(matrix.Blocks(first), matrix.Blocks(second)).Matrix()
}

// yamadaBlocks is the same weave with the even rows and columns of each block taken
// apart from the odd ones, which leaves an 8×8 array of circulants.
func yamadaBlocks(conference format.Matrix, u, s group.Function) format.Matrix {
	g := u.Group
	first, second := yamadaArrays(g.Order(), group.Constant(g, 0), group.Delta(g), coreFunction(conference), u, s)
	t := blocks.Array{Group: g, Blocks: make([][]blocks.Block, 8)}
	sums := make([][]int, 4)
	var pool blocks.Pool
	for r := range 4 {
		for c := range 4 {
			plus, minus := pool.Type1(first[r][c].Plus(second[r][c])), pool.Type1(first[r][c].Minus(second[r][c]))
			t.Blocks[2*r] = append(t.Blocks[2*r], plus, minus)
			t.Blocks[2*r+1] = append(t.Blocks[2*r+1], minus, plus)
			sums[r] = append(sums[r], 2*first[r][c].Sum())
		}
	}
	corner, top, left := blocks.HadamardBorder(sums)
	for r := range top {
		top[r] = eachTwice(top[r])
	}
	return t.Bordered(corner, top, eachTwice(left)).Matrix()
}

func eachTwice[T any](items []T) (doubled []T) {
	for _, item := range items {
		doubled = append(doubled, item, item)
	}
	return doubled
}
