package bgw

import (
	"fmt"
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/field"
	"github.com/hadcert/hadcert/producer/internal/group"
	"github.com/hadcert/hadcert/producer/internal/matrix"
	"github.com/hadcert/hadcert/producer/internal/plan"
	"github.com/hadcert/hadcert/producer/internal/projective"
)

// maxBlocks bounds the rows of blocks of a classical BGW, since checking an array
// takes the cube of that many products.
const maxBlocks = 8

var seed = plan.Construction{
	Name: "kps-1", Title: "seed BGW",
	Statement:  "bgw(q+1,q,q−1,g); balanced-weighing for g = 2",
	Conditions: "q a prime power, g | q−1",
	Source:     "Kharaghani, Pender and Suda 2021, Proposition 1",
	Kinds:      Kinds,
	Propose: Propose(func(_ *plan.Planner, w Params) []plan.Step {
		space, ok := w.space()
		if !ok || space.M != 1 {
			return nil
		}
		return []plan.Step{{
			Detail: fmt.Sprintf("q = %d", space.Q),
			Layout: plan.Developed(space.Q, 1, w.bits(), 1, 2),
			Build: func([]*format.Certificate) (*format.Certificate, error) {
				m, err := Seed(int(space.Q), int(w.G))
				return w.Certify(m), err
			},
		}}
	}),
}

var classical = plan.Construction{
	Name: "classical-bgw", Title: "classical BGW",
	Statement:  "bgw(1+q+…+q^m,q^m,q^m−q^(m−1),g); balanced-weighing for g = 2",
	Conditions: "q a prime power, m ≥ 1, g | q−1",
	Source:     "Kharaghani, Pender and Suda 2021, Example 3",
	Kinds:      Kinds,
	Propose: Propose(func(_ *plan.Planner, w Params) []plan.Step {
		space, ok := w.space()
		if !ok {
			return nil
		}
		layout := w.Dense()
		if blocks, ok := cosets(w.V, w.G); ok {
			layout = plan.Developed(w.V/blocks, int(2*blocks-1), w.bits(), 0, int(blocks))
		}
		return []plan.Step{{
			Detail: space.String(),
			Layout: layout,
			Field:  w.V,
			Build: func([]*format.Certificate) (*format.Certificate, error) {
				m, err := classicalLabels(space, int(w.G))
				if err != nil {
					return nil, err
				}
				return w.Certify(fromIdentity(m, int(w.G))), nil
			},
		}}
	}),
}

// generalizedHadamard builds the matrix Q(y−x) on Z_p^m, where Q is the sum of the
// squares of the coordinates. Two rows differ by an affine function of y that is not
// constant, and so takes each value equally often.
var generalizedHadamard = plan.Construction{
	Name: "generalized-hadamard", Title: "generalized Hadamard matrix",
	Statement:  "bgw(p^m,p^m,p^m,p)",
	Conditions: "p an odd prime, m ≥ 1",
	Source:     "standard",
	Kinds:      []string{"bgw"},
	Propose: Propose(func(_ *plan.Planner, w Params) []plan.Step {
		if w.K != w.V || w.G == 2 || !arith.IsPrime(w.G) {
			return nil
		}
		m, ok := arith.Log(w.V, w.G)
		if !ok {
			return nil
		}
		p := int(w.G)
		squares := func(_, x int) int {
			sum := 0
			for ; x > 0; x /= p {
				sum += x % p * (x % p) % p
			}
			return Label(sum, p)
		}
		return []plan.Step{{
			Detail: fmt.Sprintf("p = %d, m = %d", p, m),
			Layout: plan.Developed(w.V, 1, w.bits(), 0, 1),
			Build: func([]*format.Certificate) (*format.Certificate, error) {
				return w.Certify(format.Matrix{Developed: &format.Developed{
					Group:     slices.Repeat(format.Group{p}, m),
					Functions: matrix.New(1, int(w.V), squares).Dense(),
					Array:     [][]format.Block{{Type1(0)}},
				}}), nil
			},
		}}
	}),
}

// space returns the space that gives classical parameters, if w has them.
func (w Params) space() (projective.Space, bool) {
	space, ok := projective.Find(w.V, w.K)
	return space, ok && (space.Q-1)%w.G == 0
}

// Type1 returns the block f(y−x), where f is a row of a developed form's functions.
func Type1(f int) format.Block {
	return format.Block{Value: f + 1, X: -1, Y: 1}
}

// Seed returns the BGW(q+1, q, q−1) over Z_g, for g | q−1, in normal form: the
// matrix log(y−x) of GF(q), bordered by the identity around an empty corner.
func Seed(q, g int) (format.Matrix, error) {
	f, err := field.New(q)
	if err != nil {
		return format.Matrix{}, err
	}
	return format.Matrix{Developed: &format.Developed{
		Group:     f.Group(),
		Functions: matrix.New(1, q, func(_, a int) int { return logLabel(f, a, 0, g) }).Dense(),
		Array:     [][]format.Block{{{}, {Value: g}}, {{Value: g}, Type1(0)}},
		Border:    1,
	}}, nil
}

// Signs returns the classical balanced weighing matrix of a space with odd q.
func Signs(space projective.Space) (matrix.View, error) {
	m, err := classicalLabels(space, 2)
	if err != nil {
		return matrix.View{}, err
	}
	return matrix.Of(matrix.Relabel(m, sign)), nil
}

// classicalLabels returns the matrix log Tr(α^(y−x)) mod g on the N points of the space.
//
// It is not circulant, since a shift by N adds a constant to the entries. On a
// subgroup of Z_N whose order is prime to g, subtracting a multiple of y−x undoes
// that, which scales rows and columns. So there is a circulant for any two cosets.
func classicalLabels(space projective.Space, g int) (format.Matrix, error) {
	f, err := field.New(int(space.Q))
	if err != nil {
		return format.Matrix{}, err
	}
	traces := f.Traces(space.M + 1)
	count, ok := cosets(int64(traces.Points), int64(g))
	if !ok {
		return toeplitz(traces.Points, func(i int) int { return logLabel(f, traces.At(int64(i)), 0, g) }).Matrix(), nil
	}
	blocks, order := int(count), traces.Points/int(count)
	slope := 0
	for (slope*(order%g)-traces.Shift)%g != 0 {
		slope++
	}
	d := &format.Developed{Group: group.Cyclic(order), Array: make([][]format.Block, blocks)}
	d.Functions = matrix.New(2*blocks-1, order, func(diagonal, z int) int {
		return logLabel(f, traces.At(int64(order*(diagonal-blocks+1)+blocks*z)), -slope*(z%g), g)
	}).Dense()
	for r := range blocks {
		for s := range blocks {
			d.Array[r] = append(d.Array[r], Type1(s-r+blocks-1))
		}
	}
	return format.Matrix{Developed: d}, nil
}

// cosets returns the index in Z_n of its greatest subgroup of order prime to g, and
// whether an array with so many rows of blocks is worth having.
func cosets(n, g int64) (index int64, ok bool) {
	index = 1
	for _, power := range arith.Factor(g) {
		for ; n%power.Prime == 0; n /= power.Prime {
			index *= power.Prime
		}
	}
	return index, index <= maxBlocks && n > 1
}

// toeplitz returns the matrix of order n with the entries diagonal(y−x).
func toeplitz(n int, diagonal func(int) int) matrix.View {
	entries := make([]int, 2*n-1)
	for i := range entries {
		entries[i] = diagonal(i - n + 1)
	}
	return matrix.View{Rows: n, Cols: n, Row: func(x int, row []int) { copy(row, entries[n-1-x:]) }}
}

// logLabel returns the label of log(a) + offset, or an empty cell for a = 0.
func logLabel(f *field.Field, a, offset, g int) int {
	if a == 0 {
		return 0
	}
	return Label(f.Log(a)+offset, g)
}
