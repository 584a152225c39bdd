package checker

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/abelian"
	"github.com/hadcert/hadcert/internal/oracle"
)

func TestTrueClaimsInEveryForm(t *testing.T) {
	r, n := newGenerator(1), new(tally)
	for _, s := range specimens() {
		for round := range 1 + effort(24, 300) {
			c := certificate(s.Matrix, s.Claims)
			if round > 0 {
				c.Matrix = r.reform(c.Matrix)
				for i, claim := range c.Claims {
					if claim.Graph != nil {
						c.Claims[i].Graph = new(r.reform(*claim.Graph))
					}
				}
			}
			for i, result := range n.compare(t, c) {
				if !result.Verified {
					t.Errorf("%s: %s: %s", s.name, c.Claims[i], result.Reason)
				}
			}
		}
	}
	t.Log(n.cases, "cases")
	if testing.Short() {
		return
	}
	onCharacters := strings.Fields(`hadamard symmetric excess unbiased weighing balanced-weighing od quasi-symmetric
		pbd srg difference-set sds pds splittable decomposition packing etf`)
	for _, kind := range allKinds() {
		for form, possible := range map[string]bool{
			"dense":      true,
			"developed":  true,
			"product":    kind != "baumert-hall", // a factor cannot hold four variables
			"characters": slices.Contains(onCharacters, kind),
		} {
			if count := n.verified[[2]string{kind, form}]; possible && count < 2 {
				t.Errorf("%s was verified %d times in the form %s", kind, count, form)
			}
		}
	}
}

func TestDamagedSpecimens(t *testing.T) {
	r, n, kinds := newGenerator(2), new(tally), allKinds()
	for _, s := range specimens() {
		rows, _ := s.Matrix.Shape()
		for range effort(40, 1500) {
			m := r.reform(s.Matrix)
			c := r.guesses(m, pick(r, kinds...), pick(r, kinds...))
			for _, claim := range s.Claims {
				c.Claims = append(c.Claims, r.damageClaim(claim, rows))
			}
			n.compare(t, c)

			c = r.guesses(pick(r, r.damage(m), r.reform(r.damage(s.Matrix))), pick(r, s.Claims...).Kind)
			c.Claims = append(c.Claims, s.Claims...)
			n.compare(t, c)
		}
	}
	t.Log(n.cases, "cases")
}

func TestEverySmallMatrix(t *testing.T) {
	type family struct {
		rows, cols int
		values     string
	}
	families := []family{{1, 1, "b-0+2"}, {1, 2, "-0+"}, {2, 1, "-0+"}, {2, 2, "b-0+2"}, {1, 4, "-0+"}, {2, 3, "01"}, {2, 4, "+-"}, {4, 2, "01"}, {3, 3, "01"}, {3, 3, "+-"}, {1, 8, "01"}}
	if testing.Short() {
		families = families[:3]
	} else if long() {
		families = append(families, family{3, 3, "-0+"}, family{3, 3, "012"}, family{4, 4, "+-"}, family{4, 4, "01"}, family{2, 8, "+-"}, family{3, 4, "01"})
	}
	r, n := newGenerator(3), new(tally)
	for _, f := range families {
		for entries := range everyTable(f.rows, f.cols, table(f.values)[0]) {
			n.compare(t, r.guesses(r.reform(packed(entries)), allKinds()...))
		}
	}
	t.Log(n.cases, "cases")
}

func everyTable(rows, cols int, values []int64) func(yield func(oracle.Table) bool) {
	return func(yield func(oracle.Table) bool) {
		for code := 0; ; code++ {
			rest := code
			t := oracle.NewTable(rows, cols, func(int, int) (entry int64) {
				entry, rest = values[rest%len(values)], rest/len(values)
				return entry
			})
			if rest > 0 || !yield(t) {
				return
			}
		}
	}
}

func TestEverySmallSet(t *testing.T) {
	kinds := strings.Fields("difference-set relative-difference-set pds signed-difference-set srg sbibd circulant-weighing")
	groups := []format.Group{{2}, {3}, {4}, {2, 2}, {5}, {6}, {3, 2}, {7}, {8}, {2, 4}, {2, 2, 2}, {9}, {3, 3}, {10}, {11}, {2, 6}, {13}}
	r, n := newGenerator(4), new(tally)
	for _, g := range groups[:effort(12, len(groups))] {
		for set := range everyTable(1, g.Order(), []int64{0, 1}) {
			n.compare(t, r.guesses(assemble(g, 0, set, blocks("1")), kinds...))
		}
	}
	t.Log(n.cases, "cases")
}

func TestSplitsOfCharacterTables(t *testing.T) {
	kinds := strings.Fields("splittable pds srg etf packing decomposition pbd quasi-symmetric")
	r, n := newGenerator(5), new(tally)
	for range effort(600, 20000) {
		n.compare(t, r.guesses(characters(pick(r, 1, 2, 2, 3, 3, 4)), kinds...))
	}
	t.Log(n.cases, "cases")
}

func TestRandomDevelopedForms(t *testing.T) {
	r, n, kinds := newGenerator(6), new(tally), allKinds()
	for range effort(500, 10000) {
		g, rows, cols := r.group(1+r.IntN(8)), 1+r.IntN(2), pick(r, 0, 0, 0, 1, 2, 4, 8)
		if cols == 0 {
			cols = rows
		}
		values := pick(r, r.alphabet(), r.alphabet(), r.alphabet(), []int64{0, 1, 2}, []int64{-2, -1, 0, 1, 2})
		n.compare(t, r.guesses(r.developed(g, pick(r, 0, 0, 1, 2), rows, cols, values), kinds...))
	}
	t.Log(n.cases, "cases")
}

// A random array fails in its first row, where a shortcut can hardly go wrong.
// So this test keeps those whose first row is orthogonal to the others.
func TestFaultsBelowTheFirstRow(t *testing.T) {
	r, n, later := newGenerator(7), new(tally), 0
	groups := []format.Group{{3}, {4}, {6}, {8}, {2, 4}, {4, 2}, {3, 2}, {3, 4}, {4, 4}}
	for range effort(30000, 1000000) {
		g, size := pick(r, groups...), 2+r.IntN(2)
		m := r.developed(g, 0, size, size, append(make([]int64, r.IntN(2*g.Order())), 1, -1))
		if entries := oracle.Expand(m); overlap(entries, 0) == 0 || fmt.Sprint(extremes(entries)) != "0 0" {
			continue
		}
		if reason := n.compare(t, r.guesses(m, "weighing"))[0].Reason; strings.Contains(reason, "[") && !strings.Contains(reason, "[element "+abelian.Element(g, 0)+" ") {
			later++
		}
	}
	verified := n.verified[[2]string{"weighing", "developed"}]
	if t.Log(n.cases, "cases,", verified, "true,", later, "with a fault that the first row of no block shows"); min(verified, later) < effort(8, 100) {
		t.Error("too few cases tell anything")
	}
}

func TestRandomProducts(t *testing.T) {
	var pool []format.Matrix
	for _, s := range specimens() {
		rows, cols := s.Matrix.Shape()
		if low, high, _ := s.Matrix.Bounds(); s.Matrix.Product == nil && max(rows, cols) <= 8 && low >= -1 && high <= 1 {
			pool = append(pool, s.Matrix)
		}
	}
	r, n := newGenerator(9), new(tally)
	for range effort(500, 10000) {
		var factors []format.Matrix
		for range 2 + r.IntN(4)/3 {
			factors = append(factors, pick(r, pick(r, pool...), pick(r, characters(1), characters(2), regular4, dense("++ -+")),
				packed(r.table(1+r.IntN(3), 1+r.IntN(3), r.alphabet()))))
		}
		if rows, cols := kronecker(factors...).Shape(); max(rows, cols) <= 32 {
			n.compare(t, r.guesses(kronecker(factors...), allKinds()...))
		}
	}
	t.Log(n.cases, "cases")
}

func TestExtremeParameters(t *testing.T) {
	// The spec lets a listed block size, or one value of a split, go unused.
	mayBeUnused := []string{"pbd", "splittable", "decomposition"}
	n := new(tally)
	for _, s := range specimens() {
		for _, claim := range s.Claims {
			c := certificate(s.Matrix)
			for _, extreme := range []int64{0, -1, 1 << 31, -1 << 31, 1 << 32, 1 << 53, -1 << 53} {
				for at := range len(claim.Params) + 1 {
					changed := claim
					changed.Params = slices.Repeat([]int64{extreme}, len(claim.Params))
					if at < len(claim.Params) {
						copy(changed.Params, claim.Params)
						changed.Params[at] = extreme
					}
					if !slices.Equal(changed.Params, claim.Params) {
						c.Claims = append(c.Claims, changed)
					}
				}
			}
			for i, result := range n.compare(t, c) {
				if result.Verified && !slices.Contains(mayBeUnused, claim.Kind) {
					t.Errorf("%s: %s is verified", s.name, c.Claims[i])
				}
			}
		}
	}
	t.Log(n.cases, "cases")
}
