package field

import (
	"math/rand/v2"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/hadcert/hadcert/internal/abelian"
	"github.com/hadcert/hadcert/internal/arith"
)

func mustNew(t testing.TB, q int) *Field {
	t.Helper()
	f, err := New(q)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func TestAxioms(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for q := range 1100 {
		if !arith.IsPrimePower(int64(q)) {
			if _, err := New(q); err == nil {
				t.Errorf("New(%d) succeeded", q)
			}
			continue
		}
		f := mustNew(t, q)
		for a := 1; a < q; a++ {
			if f.Exp(f.Log(a)) != a || f.Mul(a, f.Exp(-f.Log(a))) != 1 {
				t.Fatalf("GF(%d): %d has no logarithm or no inverse", q, a)
			}
		}
		for range 200 {
			a, b, c := random.IntN(q), random.IntN(q), random.IntN(q)
			if f.Add(a, b) != abelian.Combine(f.Group(), 1, a, 1, b) || f.Sub(a, b) != abelian.Combine(f.Group(), 1, a, -1, b) {
				t.Fatalf("GF(%d): %d ± %d is not as in the group", q, a, b)
			}
			if f.Mul(a, f.Add(b, c)) != f.Add(f.Mul(a, b), f.Mul(a, c)) {
				t.Fatalf("GF(%d): %d·(%d + %d) does not distribute", q, a, b, c)
			}
		}
	}
}

func powers(f *Field) []int {
	var all []int
	for i := range f.Order() - 1 {
		all = append(all, f.Exp(i))
	}
	return all
}

func TestConvention(t *testing.T) {
	for q, want := range map[int][]int{
		7: {1, 3, 2, 6, 4, 5},       // the least primitive root
		8: {1, 2, 4, 3, 6, 7, 5},    // x³ + x + 1
		9: {1, 3, 7, 8, 2, 6, 5, 4}, // x² + x + 2
	} {
		if diff := cmp.Diff(want, powers(mustNew(t, q))); diff != "" {
			t.Errorf("GF(%d) (-want +got):\n%s", q, diff)
		}
	}
}

func TestWithModulus(t *testing.T) {
	f, err := WithModulus(7, 3, 5)
	if err != nil {
		t.Fatal(err)
	}
	if x := f.Exp(1); x != 7 || f.Add(f.Mul(x, f.Add(x, 3)), 5) != 0 {
		t.Errorf("the primitive element %d is not the root x of x² + 3x + 5", x)
	}
	for _, bad := range [][]int{{7, 0, 1}, {7, 0, 0}, {6, 1}, {7}, {8191, 1, 1, 1}} {
		if _, err := WithModulus(bad[0], bad[1:]...); err == nil {
			t.Errorf("WithModulus%v succeeded", bad)
		}
	}
}

func BenchmarkNew(b *testing.B) {
	for name, q := range map[string]int{"prime": 16777213, "2^24": 1 << 24, "3^15": 14348907, "4093^2": 4093 * 4093} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				mustNew(b, q)
			}
		})
	}
}
