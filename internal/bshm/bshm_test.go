package bshm

import (
	"math/big"
	"math/bits"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestFeasibleMissesNothing(t *testing.T) {
	for n := int64(1); n <= 100; n++ {
		var want []Params
		for l := int64(2); l < n-1; l++ {
			for a := -l; a <= l; a += 2 {
				for b := -l; b <= a; b += 2 {
					if p := (Params{n, l, a, b}); p.Proper() {
						want = append(want, p)
					}
				}
			}
		}
		if diff := cmp.Diff(want, Feasible(n)); diff != "" {
			t.Errorf("order %d (-want +got):\n%s", n, diff)
		}
	}
}

func TestRelativesLeadBack(t *testing.T) {
	orders := []int64{1 << 30, 4 * 23170 * 23170, 1<<31 - 4}
	for n := int64(4); n <= 600; n += 4 {
		orders = append(orders, n)
	}
	for _, n := range orders {
		all := Feasible(n)
		for _, p := range all[:min(len(all), 2000)] {
			if !p.Switched().Proper() || p.Smaller() != p.Switched().Smaller() {
				t.Errorf("%v and its switch disagree", p)
			}
			for _, side := range p.Types() {
				g := p.Graph(side)
				if back, ok := g.Split(side); g.Impossible() != "" || !ok || back != p {
					t.Errorf("%v has the graph %v, which gives %v", p, g, back)
				}
				if other := p.Switched().Graph(1 - side); other != g.Complement() {
					t.Errorf("%v has the graph %v, and its switch %v", p, g, other)
				}
			}
			if n <= 600 && p.Has(Type1) && p.L+p.A*p.B > 0 && !slices.Contains(FeasibleOnRows(p.L), p) {
				t.Errorf("%v is not found from its rows", p)
			}
			if set := p.PDS(); n&(n-1) == 0 && (ImpossiblePDS(set) != "" || !slices.Contains(OfPDS(set), p)) {
				t.Errorf("%v has the set %s, which gives %v", p, set, OfPDS(set))
			}
		}
	}
}

// TestNoOverflow confirms the equation of the type in integers of any size.
func TestNoOverflow(t *testing.T) {
	times := func(a, b int64) *big.Int { return new(big.Int).Mul(big.NewInt(a), big.NewInt(b)) }
	all := Feasible(4 * 23170 * 23170)
	if menon, _ := Menon(4 * 23170 * 23170); !slices.Contains(all, menon) || !slices.Contains(all, menon.Switched()) {
		t.Errorf("%v or its switch is missing", menon)
	}
	for _, p := range all {
		if times(p.N, p.L+p.A*p.B-int64(p.Type())*(p.A+p.B)).Cmp(times(p.L-p.A, p.L-p.B)) != 0 {
			t.Errorf("%v does not have its type", p)
		}
	}
}

// TestCyclicSetsArePossible tries every subset of the small cyclic groups.
func TestCyclicSetsArePossible(t *testing.T) {
	found := 0
	for v := 3; v <= 13; v++ {
		for set := range uint(1 << v) {
			var counts [2][]int64 // of the differences outside the set, and inside it
			for z := 1; z < v; z++ {
				side := set >> z & 1
				counts[side] = slices.Compact(append(counts[side], int64(bits.OnesCount(set&(set<<z|set>>(v-z))))))
			}
			if len(counts[0]) != 1 || len(counts[1]) != 1 {
				continue
			}
			found++
			s := statement("pds", int64(v), int64(bits.OnesCount(set)), counts[1][0], counts[0][0])
			if reason := ImpossiblePDS(s); reason != "" {
				t.Errorf("%s exists, but: %s", s, reason)
			}
			if symmetric := bits.Reverse(set>>1)>>(bits.UintSize-v+1) == set>>1; symmetric && set&1 == 0 && GraphOf(s).Impossible() != "" {
				t.Errorf("the Cayley graph of %s exists, but: %s", s, GraphOf(s).Impossible())
			}
		}
	}
	if found < 100 {
		t.Errorf("only %d sets were found", found)
	}
}
