package groupring

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"sync/atomic"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func groupOrder(orders []int) int {
	order := 1
	for _, n := range orders {
		order *= n
	}
	return order
}

func mustNew(tb testing.TB, orders []int, threads int) *Ring {
	tb.Helper()
	r, err := New(orders, threads)
	if err != nil {
		tb.Fatalf("New(%v): %v", orders, err)
	}
	return r
}

// requireEqual leaves cmp to explain a failure, as it is slow on long slices.
func requireEqual(t *testing.T, name string, want, got []int64) {
	t.Helper()
	if !slices.Equal(want, got) {
		t.Fatalf("%s (-want +got):\n%s", name, cmp.Diff(want, got))
	}
}

func randomFunction(rng *rand.Rand, order int) []int8 {
	f := make([]int8, order)
	for i := range f {
		f[i] = int8(rng.IntN(3) - 1)
	}
	return f
}

// translates returns the index of ±x ± y for every y, with a minus where conj.
func translates(orders []int, x int, conjX, conjY bool) []int {
	indices, stride := []int{0}, groupOrder(orders)
	for _, n := range orders {
		stride /= n
		xi := x / stride % n
		if conjX {
			xi = n - xi
		}
		next := make([]int, 0, len(indices)*n)
		for _, prefix := range indices {
			for yi := range n {
				if conjY {
					yi = n - yi
				}
				next = append(next, prefix*n+(xi+yi)%n)
			}
		}
		indices = next
	}
	return indices
}

// checkRandomSum compares a sum with the definition of the product. To keep
// that cheap, F has at most support nonzero values; G is dense.
func checkRandomSum(t *testing.T, rng *rand.Rand, orders []int, threads, support int) {
	t.Helper()
	r, order := mustNew(t, orders, threads), groupOrder(orders)
	want := make([]int64, order)
	var terms []Term
	for flags := range 4 {
		f, g := make([]int8, order), randomFunction(rng, order)
		for range support {
			f[rng.IntN(order)] = int8(2*rng.IntN(2) - 1)
		}
		term := Term{rng.IntN(2001) - 1000, r.Transform(f), r.Transform(g), flags&1 != 0, flags&2 != 0}
		terms = append(terms, term)
		for x, fx := range f {
			if fx == 0 {
				continue
			}
			for y, z := range translates(orders, x, term.ConjF, term.ConjG) {
				want[z] += int64(term.Weight) * int64(fx*g[y])
			}
		}
	}
	requireEqual(t, fmt.Sprintf("group %v, %d threads", orders, threads), want, r.Sum(terms))
}

func TestEveryShortCyclicGroup(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	checkRandomSum(t, rng, nil, 1, 1)
	for n := 2; n <= 300; n++ {
		checkRandomSum(t, rng, []int{n}, 1, 2*n)
	}
}

func TestRandomGroups(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for range 300 {
		var orders []int
		for range 8 {
			if n := 2 + rng.IntN(2<<rng.IntN(8)); n*groupOrder(orders) <= 2000 {
				orders = append(orders, n)
			}
		}
		checkRandomSum(t, rng, orders, 1+rng.IntN(3), 20)
	}
}

func TestLongAxesAndThreads(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	const u, d = maxUnpadded, maxDirect
	for i, orders := range [][]int{
		{u - 1, u}, {u, u + 1}, {u + 2, u + 1}, {107, 63},
		{d - 1, d}, {d, d + 1}, {d + 1, d + 1}, {d + 3, d + 1}, {d + 2, d + 4},
		{255, 257}, {257, 256}, {258, 257}, {512, u + 1}, {2, d + 1, d + 2, 2}, {d + 2, 3, d + 1},
		{2*grain - 1}, {2 * grain}, {100003}, {100002}, {4 * grain}, {512, 256}, {3, 40001}, {20002, 6},
		slices.Repeat([]int{2}, 17), slices.Repeat([]int{3}, 11), {5, 5, 5, 7, 7, 4, 4}, {47, 46, 47},
	} {
		checkRandomSum(t, rng, orders, []int{2, 3, 7, 1}[i%4], 3)
	}
}

// The square of the all-ones function is |G| everywhere, so it attains the bound.
func TestExactAtTheBound(t *testing.T) {
	for _, orders := range [][]int{{1 << 16}, {65537}, {257, 258}, {3, 3, 3, 37, 100}} {
		r, order := mustNew(t, orders, 2), groupOrder(orders)
		ones := r.Transform(slices.Repeat([]int8{1}, order))
		greatest := int(1 << 46 / int64(order))
		for _, weight := range []int{greatest, -greatest} {
			got := r.Sum([]Term{{weight / 3, ones, ones, true, false}, {weight - weight/3, ones, ones, false, false}})
			requireEqual(t, fmt.Sprint(orders), slices.Repeat([]int64{int64(weight) * int64(order)}, order), got)
		}
	}
}

func TestManyTermsAndNone(t *testing.T) {
	r := mustNew(t, []int{5}, 1)
	s := r.Transform([]int8{1, -1, 0, 0, 0})
	requireEqual(t, "no terms", make([]int64, 5), r.Sum(nil))
	const count = 100000
	got := r.Sum(slices.Repeat([]Term{{Weight: -1, F: s, G: s, ConjG: true}}, count))
	requireEqual(t, "many terms", []int64{-2 * count, count, 0, 0, count}, got)
}

// The quadratic character modulo a prime q has autocorrelation q − 1 at 0 and −1
// elsewhere.
func TestQuadraticCharacter(t *testing.T) {
	const q = 1000003
	chi := slices.Repeat([]int8{-1}, q)
	for x := range int64(q) {
		chi[x*x%q] = 1
	}
	chi[0] = 0
	want := slices.Repeat([]int64{-1}, q)
	want[0] = q - 1
	r := mustNew(t, []int{q}, 2)
	s := r.Transform(chi)
	requireEqual(t, "autocorrelation", want, r.Sum([]Term{{Weight: 1, F: s, G: s, ConjG: true}}))
}

// Random functions never come near the limits of lazy reduction, so each kernel
// is given the extreme representatives and must agree with the reduced ones.
func TestPassesKeepEntriesBelow8p(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 4))
	for _, orders := range [][]int{{2, 3, 32, 5}, {maxDirect, 203}, {maxDirect + 1, 203}} {
		r := mustNew(t, orders, 1)
		p := r.mod.p
		for _, step := range r.plain {
			for _, apply := range []kernel{step.forward, step.backward} {
				lazy, reduced := make([]uint64, r.order), make([]uint64, r.order)
				for i := range lazy {
					lazy[i] = []uint64{0, 8*p - 1, 8*p - 1, rng.Uint64N(8 * p)}[rng.IntN(4)]
					reduced[i] = lazy[i] % p
				}
				apply(lazy, 0, r.order/step.n)
				apply(reduced, 0, r.order/step.n)
				for i, x := range lazy {
					if x >= 8*p || x%p != reduced[i]%p {
						t.Fatalf("group %v, lines of %d: entry %d is %d, want %d modulo %d", orders, step.n, i, x, reduced[i], p)
					}
				}
			}
		}
	}
}

func TestTransformRejectsWrongLength(t *testing.T) {
	defer func() {
		if recover() == nil {
			t.Error("Transform accepted 4 values on a group of order 5")
		}
	}()
	mustNew(t, []int{5}, 1).Transform(make([]int8, 4))
}

func TestNewFailsWithoutAModulus(t *testing.T) {
	// Far past MaxOrder, no number in the range of the moduli is 1 modulo the exponent.
	if r, err := New([]int{67, 71, 73, 79, 83, 89, 97}, 1); r != nil || err == nil {
		t.Errorf("got %v, %v", r, err)
	}
}

func TestThreadsShareTheLines(t *testing.T) {
	for entries, want := range map[int]int64{2*grain - 1: 1, 2 * grain: 2, 8 * grain: 3} {
		var shares atomic.Int64
		(&Ring{threads: 3}).run(func([]uint64, int, int) { shares.Add(1) }, make([]uint64, entries), entries)
		if shares.Load() != want {
			t.Errorf("%d entries: %d shares, want %d", entries, shares.Load(), want)
		}
	}
}

func FuzzSum(f *testing.F) {
	f.Add([]byte{}, uint64(0))
	f.Add([]byte{0, 1, 2, 35}, uint64(1))
	f.Add([]byte{209, 255}, uint64(2))
	f.Fuzz(func(t *testing.T, axes []byte, seed uint64) {
		var orders []int
		for _, b := range axes {
			if n := int(b) + 2; n*groupOrder(orders) <= 3*grain {
				orders = append(orders, n)
			}
		}
		checkRandomSum(t, rand.New(rand.NewPCG(seed, 0)), orders, 1+int(seed%3), 3)
	})
}
