package blocks

import (
	"math/rand/v2"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/abelian"
	"github.com/hadcert/hadcert/producer/internal/group"
	"github.com/hadcert/hadcert/producer/internal/matrix"
)

var g = format.Group{3, 4}

func randomFunctions() (f [4]group.Function) {
	random := rand.New(rand.NewPCG(3, 4))
	for i := range f {
		f[i] = group.New(g, func(int) int { return random.IntN(19) - 9 })
	}
	return f
}

func TestBlockOperations(t *testing.T) {
	f := randomFunctions()[0]
	for _, b := range []Block{Type1(f), Type2(f), Type1(f).T().Neg(), Type1(f).R()} {
		entries := b.View().Dense()
		for name, pair := range map[string][2]matrix.View{
			"T":   {b.T().View(), b.View().T()},
			"Neg": {b.Neg().View(), b.View().Neg()},
			"R":   {b.R().View(), matrix.New(12, 12, func(x, y int) int { return entries.At(x, abelian.Combine(g, 0, 0, -1, y)) })},
			"FirstRow": {
				matrix.New(1, 12, func(_, y int) int { return b.FirstRow(g).At(y) }), b.View().Slice(0, 1, 0, 12),
			},
		} {
			if diff := cmp.Diff(pair[1].Dense(), pair[0].Dense()); diff != "" {
				t.Errorf("%s of %+v (-want +got):\n%s", name, b, diff)
			}
		}
	}
}

// The Gram matrix of either array is I ⊗ ΣXXᵀ for any four functions at all.
func TestArraysAreOrthogonal(t *testing.T) {
	f := randomFunctions()
	product := func(m format.Matrix, i, j int) (sum int) {
		_, cols := m.Shape()
		for k := range cols {
			sum += m.At(i, k) * m.At(j, k)
		}
		return sum
	}
	row := Row(f[:]...).Matrix()
	want := matrix.Kronecker(matrix.Identity(4), matrix.New(12, 12, func(i, j int) int { return product(row, i, j) }))
	for name, array := range map[string]Array{"Goethals–Seidel": GoethalsSeidel(f), "Wallis–Whiteman": WallisWhiteman(f)} {
		m := array.Matrix()
		got := matrix.New(48, 48, func(i, j int) int { return product(m, i, j) })
		if diff := cmp.Diff(want.Dense(), got.Dense()); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
		if diff := cmp.Diff(m, Of(m.Developed).Matrix()); diff != "" {
			t.Errorf("%s, read back (-want +got):\n%s", name, diff)
		}
	}
}

func TestEqualFunctionsAreHeldOnce(t *testing.T) {
	f := randomFunctions()
	var pool Pool
	row := []Block{pool.Type1(f[0]), pool.Type1(f[0].Neg()), Type2(f[1]), Type1(f[1].Times(1))}
	if got := (Array{Group: g, Blocks: [][]Block{row}}).Matrix().Developed.Functions.Rows; got != 2 {
		t.Errorf("%d functions, want 2", got)
	}
}
