package producer_test

import (
	"bytes"
	"fmt"
	"testing"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/producer"
)

// TestEachConstruction asks every construction by name for each small statement.
func TestEachConstruction(t *testing.T) {
	scale := 1
	if long() {
		scale = 5
	}
	for kind, limit := range map[string]int{
		"hadamard": 140, "skew": 200, "symmetric": 200, "conference": 130, "baumert-hall": 50,
		"t-matrices": 130, "williamson": 130, "symmetric-williamson": 130, "difference-set": 200, "sds": 100,
	} {
		t.Run(kind, func(t *testing.T) {
			t.Parallel()
			certifyEveryWay(t, list(t, kind, scale*limit))
		})
	}
}

func formOf(m format.Matrix) string {
	switch {
	case m.Dense != nil:
		return "dense"
	case m.Developed != nil:
		return "developed"
	case m.Characters > 0:
		return "characters"
	}
	return "product"
}

func TestExamples(t *testing.T) {
	for _, c := range []struct{ statement, via, form, claims string }{
		{"hadamard(1)", "", "dense", "hadamard(1) symmetric(1) skew(1)"},
		{"hadamard(1073741824)", "", "characters", "hadamard(1073741824) symmetric(1073741824)"},
		{"hadamard(1200)", "", "product", ""},
		{"hadamard(13696)", "", "product", "hadamard(13696)"},
		{"symmetric(240)", "kronecker", "product", "symmetric(240) hadamard(240)"},
		{"weighing(12,12)", "", "developed", "weighing(12,12) skew(12) difference-set(11,5,2) hadamard(12)"},
		{"weighing(10,9)", "paley-conference", "developed", "weighing(10,9) conference(10)"},
		{"od(28,7,7,7,7)", "", "developed", "od(28,7,7,7,7) baumert-hall(7)"},

		{"hadamard(28)", "paley-1", "developed", "hadamard(28) skew(28) difference-set(27,13,6)"},
		{"hadamard(244)", "paley-1", "developed", ""},
		{"hadamard(344)", "paley-1", "developed", ""},
		{"hadamard(52)", "paley-2", "developed", "hadamard(52) symmetric(52) sds(25,12,12,11)"},
		{"hadamard(100)", "paley-2", "developed", ""},

		{"hadamard(92)", "williamson", "developed", ""},
		{"hadamard(156)", "baumert-hall", "developed", ""},
		{"hadamard(188)", "cooper-wallis", "developed", ""},
		{"hadamard(2060)", "cooper-wallis", "developed", ""},
		{"hadamard(300)", "welch", "developed", ""},
		{"hadamard(3156)", "paley-t", "developed", ""},
		{"hadamard(668)", "", "developed", "hadamard(668) sds(166,82,83,83,83,164)"},
		{"hadamard(1388)", "framed-sets", "dense", ""},
		{"hadamard(1436)", "framed-sets", "dense", ""},
		{"hadamard(1916)", "framed-sets", "dense", ""},
		{"hadamard(180)", "miyamoto", "dense", ""},
		{"hadamard(252)", "yamada", "developed", ""},
		{"hadamard(220)", "yamada", "dense", ""},
		{"symmetric(676)", "ehlich", "developed", "symmetric(676) difference-set(675,337,168) hadamard(676)"},
		{"hadamard(196)", "ehlich", "dense", ""},
		{"hadamard(756)", "scarpis", "dense", ""},
		{"hadamard(240)", "agaian", "dense", ""},
		{"hadamard(2116)", "ehlich", "dense", ""},
		{"hadamard(3148)", "conference", "dense", ""},
		{"conference(442)", "mathon", "dense", ""},
		{"conference(226)", "", "dense", ""},

		{"skew(252)", "szekeres", "developed", ""},
		{"skew(1252)", "szekeres", "developed", ""},
		{"skew(1640)", "whiteman", "developed", ""},
		{"skew(732)", "spence", "developed", ""},
		{"skew(1092)", "spence", "developed", ""},
		{"skew(1228)", "spence", "developed", ""},
		{"skew(6892)", "spence", "developed", ""},
		{"skew(756)", "seberry", "developed", ""},
		{"skew(336)", "amicable", "developed", ""},
		{"skew(1104)", "amicable", "developed", ""},
		{"skew(1904)", "amicable", "developed", ""},

		{"t-matrices(261)", "golay", "developed", ""},
		{"t-matrices(2601)", "golay", "developed", ""},
		{"t-matrices(428)", "doubled-sequences", "developed", ""},
		{"williamson(729)", "nine-power", "developed", "williamson(729) symmetric-williamson(729)"},
		{"williamson(435)", "wallis-williamson", "developed", ""},
		{"williamson(435)", "wallis-szekeres", "dense", "williamson(435)"},

		{"difference-set(27,13,6)", "", "developed", "difference-set(27,13,6) sbibd(27,13,6)"},
		{"difference-set(585,73,9)", "singer", "developed", ""},
		{"sbibd(757,729,702)", "singer", "developed", ""},
		{"sbibd(99,50,25)", "twin-set", "developed", ""},
		{"sbibd(91,45,22)", "hadamard-design", "dense", "sbibd(91,45,22)"},
		{"sbibd(91,46,23)", "hadamard-design", "dense", ""},
		{"sds(7,3,1)", "", "developed", ""},
		{"sds(166,83,84,83,83,166)", "", "developed", ""},
		{"srg(81,40,19,20)", "conference-graph", "developed", ""},
		{"srg(45,22,10,11)", "conference-graph", "dense", ""},
	} {
		t.Run(c.statement+c.via, func(t *testing.T) {
			if testing.Short() && c.form == "dense" && parse(t, c.statement).Params[0] > 1400 {
				t.Skip("it is too large for -short")
			}
			got := mustMake(t, c.statement, producer.Options{Via: c.via})
			if formOf(got.Matrix) != c.form || c.claims != "" && claimsOf(got) != c.claims {
				t.Errorf("got %s with %s, want %s with %s", formOf(got.Matrix), claimsOf(got), c.form, c.claims)
			}
		})
	}
}

func TestEveryPublishedFamily(t *testing.T) {
	count := 0
	for n := 4; n <= 2524; n += 4 {
		for _, via := range []string{"goethals-seidel", "bordered-sets"} {
			if r, err := producer.Plan(parse(t, fmt.Sprint("hadamard ", n)), producer.Options{Via: via}); err == nil {
				certify(t, r)
				count++
			}
		}
	}
	if count != 66 {
		t.Errorf("built %d families, want 66", count)
	}
}

// TestBaumertHallArrays multiplies out the expanded array with formal symbols, and
// so does not rest on the checker's reading of the developed form.
func TestBaumertHallArrays(t *testing.T) {
	for _, order := range thinned([]int{1, 3, 5, 13, 15, 19, 25, 31, 37, 41, 47, 59, 95, 101, 295}) {
		c := mustMake(t, fmt.Sprint("baumert-hall ", order), producer.Options{})
		rows := make([][]int, 4*order)
		for i := range rows {
			rows[i] = make([]int, 4*order)
			c.Matrix.Row(i, rows[i])
		}
		stride := 1
		if order > 100 && !long() {
			stride = 37
		}
		for i := 0; i < len(rows); i += stride {
			for j := i; j < len(rows); j++ {
				var want [5][5]int
				for k := 1; k <= 4 && i == j; k++ {
					want[k][k] = order
				}
				if got := formalProduct(rows[i], rows[j]); got != want {
					t.Fatalf("baumert-hall(%d): rows %d and %d have the product %v", order, i+1, j+1, got)
				}
			}
		}
	}
}

// formalProduct returns the coefficient of x_a·x_b, for a ≤ b, in an inner product.
func formalProduct(u, v []int) (coefficients [5][5]int) {
	for k := range u {
		a, b := max(u[k], -u[k]), max(v[k], -v[k])
		coefficients[min(a, b)][max(a, b)] += max(min(u[k]*v[k], 1), -1)
	}
	return coefficients
}

func TestSameBytesEveryTime(t *testing.T) {
	encode := func(r *producer.Recipe) []byte {
		c, err := r.Build()
		if err != nil {
			t.Fatal(err)
		}
		data, err := format.Encode(c)
		if err != nil {
			t.Fatal(err)
		}
		return data
	}
	for _, listed := range thinned(list(t, "hadamard", 500)) {
		planned := mustPlan(t, listed.Statement().String(), producer.Options{})
		if first := encode(listed); !bytes.Equal(first, encode(planned)) || !bytes.Equal(first, encode(listed)) {
			t.Errorf("%s has two encodings", listed.Statement())
		}
	}
}
