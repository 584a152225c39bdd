package format_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/oracle"
)

var groups = []format.Group{{1}, {2}, {5}, {9}, {2, 2}, {3, 4}, {4, 3}, {2, 3, 2}}

func randomDense(r *rand.Rand, rows, cols int, values []int) (*format.Dense, oracle.Table) {
	entries := oracle.NewTable(rows, cols, func(int, int) int64 { return int64(values[r.IntN(len(values))]) })
	return format.NewDense(rows, cols, func(i int, row []int) {
		for j := range row {
			row[j] = int(entries[i][j])
		}
	}), entries
}

func randomDeveloped(r *rand.Rand, values []int) *format.Developed {
	d := &format.Developed{Group: groups[r.IntN(len(groups))], Border: r.IntN(3)}
	d.Array = make([][]format.Block, d.Border+1+r.IntN(2))
	cols, used := d.Border+1+r.IntN(2), 0
	sign := func() int { return 1 - 2*r.IntN(2) }
	for i := range d.Array {
		for j := range cols {
			b := format.Block{Value: values[r.IntN(len(values))]}
			if min(i, j) >= d.Border && (used == 0 || r.IntN(4) > 0) {
				used++
				b = format.Block{Value: sign() * used, X: sign(), Y: sign()}
			}
			d.Array[i] = append(d.Array[i], b)
		}
	}
	d.Functions, _ = randomDense(r, used, d.Group.Order(), values)
	return d
}

// The first five alphabets suit the factors of a product.
var alphabets = [][]int{{1, -1}, {0, 1}, {0, 1, -1}, {1}, {0}, {-1}, {1, 3}, {0, 1, 2}, {-5, 4, 1}, {format.MaxEntry, -format.MaxEntry, 256, 0}}

func randomMatrix(r *rand.Rand, factor bool) format.Matrix {
	values, form := alphabets[r.IntN(len(alphabets))], r.IntN(4)
	if factor {
		values, form = alphabets[r.IntN(5)], r.IntN(3)
	}
	switch form {
	case 0:
		d, _ := randomDense(r, 1+r.IntN(4), 1+r.IntN(10), values)
		return format.Matrix{Dense: d}
	case 1:
		return format.Matrix{Developed: randomDeveloped(r, values)}
	case 2:
		return format.Matrix{Characters: 1 + r.IntN(3)}
	}
	var m format.Matrix
	for range 2 + r.IntN(2) {
		m.Product = append(m.Product, randomMatrix(r, true))
	}
	return m
}

func claiming(m format.Matrix) *format.Certificate {
	return &format.Certificate{Matrix: m, Claims: []format.Claim{{Statement: format.Statement{Kind: "hadamard", Params: []int64{4}}}}}
}

func TestFormsMeanWhatTheSpecSays(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range 1000 {
		m := randomMatrix(r, false)
		rows, cols := m.Shape()
		if rows*cols > 4000 {
			continue
		}
		roundTrip(t, claiming(m))
		want := oracle.Expand(m)
		if rows != len(want) || cols != len(want[0]) {
			t.Fatalf("%+v: the shape is %d×%d, not %d×%d", m, rows, cols, len(want), len(want[0]))
		}
		low, high, signs := m.Bounds()
		row, allSigns := slices.Repeat([]int{99}, cols), true
		for i := range rows {
			m.Row(i, row)
			for j, entry := range row {
				if int64(entry) != want[i][j] || m.At(i, j) != entry || entry < low || entry > high {
					t.Fatalf("%+v at (%d,%d): Row gives %d, At %d and Bounds %d to %d; want %d", m, i, j, entry, m.At(i, j), low, high, want[i][j])
				}
				allSigns = allSigns && entry*entry == 1
			}
		}
		// The checker takes a matrix that is not all signs for one of zeros and ones.
		if signs != allSigns {
			t.Fatalf("%+v: Bounds says that signs is %t", m, signs)
		}
	}
}

func TestNewDenseAndRun(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 1))
	for _, values := range alphabets {
		for cols := 1; cols <= 26; cols++ {
			d, want := randomDense(r, 3, cols, values)
			roundTrip(t, claiming(format.Matrix{Dense: d}))
			if diff := cmp.Diff(want, oracle.Expand(format.Matrix{Dense: d})); diff != "" {
				t.Fatal(diff)
			}
			start := r.IntN(cols)
			run := slices.Repeat([]int{99}, r.IntN(cols-start+1))
			if d.Run(2, start, run); fmt.Sprint(run) != fmt.Sprint(want[2][start:start+len(run)]) {
				t.Fatalf("got %v from column %d of %v", run, start, want[2])
			}
		}
	}
}
