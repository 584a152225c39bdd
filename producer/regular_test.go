package producer_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/hadcert/hadcert/checker"
	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/producer"
	"github.com/hadcert/hadcert/producer/internal/blocks"
	"github.com/hadcert/hadcert/producer/internal/group"
	"github.com/hadcert/hadcert/producer/internal/matrix"
	"github.com/hadcert/hadcert/producer/internal/plan"
	"github.com/hadcert/hadcert/producer/internal/regular/quadruple"
)

func regularOf(k int64) string {
	return fmt.Sprintf("regular(%d)", 4*k*k)
}

func fourSetsOf(k int64) string {
	return fmt.Sprintf("sds(%d,%d,%[2]d,%[2]d,%[2]d,%d)", k*k, k*(k-1)/2, k*(k-2))
}

// regularClaims returns what every regular certificate states.
func regularClaims(k int64) []string {
	n := 4 * k * k
	return []string{
		regularOf(k), fmt.Sprintf("hadamard(%d)", n), fmt.Sprintf("excess(%d,%d)", n, 8*k*k*k),
		fmt.Sprintf("sbibd(%d,%d,%d)", n, 2*k*k+k, k*k+k), fmt.Sprintf("complement-sbibd(%d,%d,%d)", n, 2*k*k-k, k*k-k),
	}
}

func requireStated(t *testing.T, c *format.Certificate, claims ...string) {
	t.Helper()
	for _, claim := range claims {
		if !slices.Contains(strings.Fields(claimsOf(c)), claim) {
			t.Errorf("%s is not among %s\n%s", claim, claimsOf(c), c.Notes.Recipe)
		}
	}
}

// paperValues returns the k of the paper's list but 235, and the three that its
// families give and its list omits.
func paperValues(t *testing.T) []int64 {
	t.Helper()
	values := []int64{459, 681, 825}
	for _, row := range sharedTable(t, "regular-k.tsv") {
		if k := int64(row.Int("k")); k != 235 {
			values = append(values, k)
		}
	}
	if len(values) != 330+3 {
		t.Fatalf("there are %d values of k, want 333", len(values))
	}
	slices.Sort(values)
	return values
}

func TestRegularListCoversThePaper(t *testing.T) {
	limit, listed := int64(250), map[string]bool{}
	if long() {
		limit = 1000
	} else if testing.Short() {
		limit = 60
	}
	for _, r := range list(t, "regular", int(4*limit*limit)) {
		listed[r.Statement().String()] = true
	}
	for _, k := range paperValues(t) {
		if k <= limit && !listed[regularOf(k)] {
			t.Errorf("k = %d is not listed", k)
		}
	}
	if listed[regularOf(235)] {
		t.Error("k = 235 is listed")
	}
}

func TestRegularForEveryPaperValue(t *testing.T) {
	for _, k := range thinned(paperValues(t)) {
		if k > 100 && !long() {
			break
		}
		c := mustMake(t, regularOf(k), producer.Options{})
		requireStated(t, c, regularClaims(k)...)
		if k > 1 {
			requireStated(t, c, fourSetsOf(k))
		}
	}
}

// TestRegularBeyondThePaper builds the other k that the list has.
func TestRegularBeyondThePaper(t *testing.T) {
	limit, paper := int64(100), paperValues(t)
	if long() {
		limit = 999
	} else if testing.Short() {
		limit = 40
	}
	for k := int64(1); k <= limit; k++ {
		r, err := producer.Plan(parse(t, regularOf(k)), producer.Options{})
		// A dense matrix of these orders is too large to hold or to check.
		if err == nil && !slices.Contains(paper, k) && r.Size() < 1<<20 {
			c, _ := certify(t, r)
			requireStated(t, c, regularClaims(k)...)
		}
	}
}

func TestRegularAtFourMillionRows(t *testing.T) {
	for _, k := range []int64{997, 999} {
		t.Run(regularOf(k), func(t *testing.T) {
			c, err := mustPlan(t, regularOf(k), producer.Options{}).Build()
			if err != nil {
				t.Fatal(err)
			}
			if data, err := format.Encode(c); err != nil || len(data) >= 600_000 {
				t.Errorf("got %d bytes and %v, want under 600 kB", len(data), err)
			}
			if !long() {
				return
			}
			c.Matrix.Developed.Functions.Minus[123_456] ^= 1
			requireRefuted(t, c)
		})
	}
}

func requireRefuted(t *testing.T, c *format.Certificate) {
	t.Helper()
	results, err := checker.Check(c, checker.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for i, result := range results {
		if result.Verified {
			t.Errorf("%s is verified", c.Claims[i])
		}
	}
}

// requireRegular multiplies the expanded matrix out, without the checker.
func requireRegular(t *testing.T, m format.Matrix, k int) {
	t.Helper()
	n := 4 * k * k
	rows := make([][]int, n)
	for i := range rows {
		rows[i] = make([]int, n)
		m.Row(i, rows[i])
	}
	for i, u := range rows {
		rowSum, columnSum := 0, 0
		for j, v := range rows {
			rowSum, columnSum = rowSum+u[j], columnSum+v[i]
			product := 0
			for c := 0; c < n && j < i; c++ {
				product += u[c] * v[c]
			}
			if product != 0 || u[j]*u[j] != 1 {
				t.Fatalf("rows %d and %d have the product %d, and the entry is %d", i+1, j+1, product, u[j])
			}
		}
		if rowSum != 2*k || columnSum != 2*k {
			t.Fatalf("row and column %d sum to %d and %d, want %d", i+1, rowSum, columnSum, 2*k)
		}
	}
}

// TestRegularRoutes gives, for each construction of a regular matrix, the k up to 30
// that its theorem covers, and some beyond.
func TestRegularRoutes(t *testing.T) {
	every := make([]int64, 30)
	for i := range every {
		every[i] = int64(i + 1)
	}
	special := []int64{1, 2, 3, 4, 6, 8, 9, 12, 16, 18, 24, 25, 27, 49, 50, 75}
	h1 := slices.Concat(special, []int64{5, 10, 13, 15, 20, 26, 29, 30, 45, 125})
	for via, want := range map[string][]int64{
		"xxs-theorem-1":      slices.Concat(every, []int64{31, 47, 65, 71}),
		"xxs-array-7":        every,
		"xxs-array-14":       every,
		"xxs-array-8":        slices.Concat(special, []int64{5, 13, 17, 29}),
		"xxs-array-9":        special,
		"xxs-array-10":       special,
		"xxs-array-11":       h1,
		"xxs-lemma-6":        special,
		"xxs-lemma-7":        h1,
		"xxs-proposition-3":  h1,
		"xxs-proposition-2":  {3, 5, 9, 11, 13, 17, 19, 25, 27, 29, 49},
		"xxs-theorem-3":      {2, 3, 4, 5, 6, 8, 9, 10, 12, 13, 14, 15, 16, 17, 18, 20, 21, 22, 24, 25, 27, 28, 29, 30, 35, 85, 155},
		"xxs-theorem-4":      slices.Concat(every, []int64{69, 93, 105, 115, 345}),
		"xxs-proposition-5":  {15, 27, 39, 55, 135},
		"xxs-proposition-6":  slices.Concat(h1, []int64{11, 19, 22, 33, 55, 165}),
		"xxs-proposition-7":  {35, 63, 119, 343},
		"xxs-proposition-8":  {7, 14, 21, 28, 35, 105, 175},
		"xxs-proposition-9":  {23},
		"xxs-proposition-10": {115, 207},
		"xxs-proposition-11": {23, 529},

		"bush-type":                 {1, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 64},
		"regular-twin-prime-powers": {2, 3, 4, 5, 6, 9, 12, 13, 14, 15, 21, 24, 30, 36},
		"regular-kronecker":         {2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 94},
	} {
		t.Run(via, func(t *testing.T) {
			t.Parallel()
			for _, k := range every {
				_, err := producer.Plan(parse(t, regularOf(k)), producer.Options{Via: via})
				if (err == nil) != slices.Contains(want, k) {
					t.Errorf("k = %d: got the error %v, want the k in %v", k, err, want)
				}
			}
			for i, k := range want {
				if k > 200 && !long() || i > 1 && testing.Short() {
					continue
				}
				c := mustMake(t, regularOf(k), producer.Options{Via: via})
				requireStated(t, c, regularClaims(k)...)
				if strings.HasPrefix(via, "xxs") && k > 1 {
					requireStated(t, c, fourSetsOf(k))
				}
				if k <= 7 {
					requireRegular(t, c.Matrix, int(k))
				}
			}
		})
	}
}

func TestRegularIngredients(t *testing.T) {
	for _, c := range []struct {
		via, kinds string
		ks         []int64
	}{
		{"xxs-lemma-2", "regular-quadruple symmetric-williamson williamson sds", []int64{5, 9, 13, 17, 25, 81}},
		{"xxs-lemma-3", "regular-quadruple sds", []int64{3, 11, 19, 27, 43}},
		{"xxs-lemma-4", "special-quadruple h1-quadruple symmetric-williamson", []int64{1, 2, 3, 4, 6, 9, 25, 49, 50, 75, 121}},
		{"xxs-lemma-5", "h1-quadruple sds", []int64{5, 10, 13, 15, 29, 78, 125}},
		{"xxs-proposition-1", "h1-quadruple", []int64{5, 25, 30, 50, 125}},
		{"xxs-theorem-2", "t-matrices c-partition", []int64{3, 11, 19, 27}},
		{"xxs-proposition-4", "t-matrices c-partition", []int64{3, 11, 27, 59}},
		{"xxs-theorem-2-converse", "regular-quadruple sds", []int64{3, 5, 7, 11, 23, 31}},
		{"xxs-theorem-3", "regular-quadruple sds", []int64{15, 35}},
		{"xxs-theorem-4", "regular-quadruple sds", []int64{6, 21, 55}},
		{"xxs-proposition-8", "regular-quadruple sds t-matrices c-partition", []int64{7}},
		{"xxs-lemma-8", "regular-quadruple sds t-matrices c-partition", []int64{23}},
		{"normal-t-matrices", "t-matrices c-partition", []int64{1, 3, 5, 9, 17, 21, 31, 33, 41, 53, 105}},
		{"cyclotomic-word", "regular-quadruple sds", []int64{47, 71, 151}},
		{"turyn-quadruples", "special-quadruple", []int64{4, 6, 9, 75}},
		{"turyn-quadruples", "h1-quadruple", []int64{10, 15}},
		{"turyn-quadruples", "regular-quadruple", []int64{25, 65, 195}},
		{"quadruple-doubling", "regular-quadruple", []int64{2, 14, 94}},
		{"quadruple-signs", "regular-quadruple", []int64{1, 5, 45}},
		{"c-partition", "c-partition", []int64{3, 5, 6}},
	} {
		t.Run(c.via, func(t *testing.T) {
			t.Parallel()
			for kind := range strings.FieldsSeq(c.kinds) {
				for _, k := range c.ks {
					statement := fmt.Sprintf("%s(%d)", kind, k*k)
					if kind == "sds" {
						statement = fourSetsOf(k)
					}
					mustMake(t, statement, producer.Options{Via: c.via})
				}
			}
		})
	}
}

func TestRegularStatementsAndLists(t *testing.T) {
	for _, k := range []int64{1, 2, 3, 7, 15, 34} {
		for _, statement := range slices.Delete(regularClaims(k), 1, 2) {
			requireStated(t, mustMake(t, statement, producer.Options{}), regularClaims(k)...)
		}
	}
	for kind, want := range map[string][]string{
		"regular":           {"1", "4", "16", "36"},
		"excess":            {"1,1", "4,-8", "4,8", "36,216"},
		"sbibd":             {"4,1,0", "4,3,2", "16,6,2", "36,21,12"},
		"complement-sbibd":  {"36,15,6", "36,21,12"},
		"difference-set":    {"4,3,2", "16,10,6", "36,15,6", "36,21,12"},
		"sds":               {"4,1,1,1,1,0", "25,10,10,10,10,15"},
		"regular-quadruple": {"1", "4", "9", "16", "25", "36", "49"},
		"h1-quadruple":      {"1", "4", "9", "16", "25", "36"},
		"special-quadruple": {"1", "4", "9", "16", "36"},
		"c-partition":       {"9", "13", "49"},
	} {
		var got []string
		for _, r := range list(t, kind, 50) {
			certify(t, r)
			got = append(got, r.Statement().String())
		}
		for _, params := range want {
			if statement := kind + "(" + params + ")"; !slices.Contains(got, statement) {
				t.Errorf("%s is not listed", statement)
			}
		}
	}
}

func TestRegularLemma1(t *testing.T) {
	equivalents := []string{
		"excess(144,1728)", "sbibd(144,78,42)", "complement-sbibd(144,66,30)",
		"excess(144,-1728)", "sbibd(144,66,30)", "complement-sbibd(144,78,42)",
	}
	for _, via := range []string{"xxs-theorem-1", "regular-kronecker", "bush-type", "regular-twin-prime-powers"} {
		h := mustMake(t, "regular(144)", producer.Options{Via: via})
		for _, statement := range equivalents {
			c := mustMake(t, statement, producer.Options{Via: "xxs-lemma-1", From: onlyClaim(t, h, "regular")})
			seeds := []*format.Certificate{{Matrix: c.Matrix, Claims: c.Claims[:1]}}
			if c.Claims[0].Kind != "excess" {
				seeds = append(seeds, &format.Certificate{Matrix: zeroOne(c.Matrix), Claims: c.Claims[:1]})
			}
			for _, seed := range seeds {
				back := mustMake(t, "regular(144)", producer.Options{Via: "xxs-lemma-1", From: seed})
				if diff := cmp.Diff(matrix.Of(h.Matrix).Dense(), matrix.Of(back.Matrix).Dense()); diff != "" {
					t.Errorf("%s by %s does not lead back to its matrix:\n%s", statement, via, diff)
				}
			}
		}
	}
}

// onlyClaim returns c with just its claim of the kind.
func onlyClaim(t *testing.T, c *format.Certificate, kind string) *format.Certificate {
	t.Helper()
	return plan.Certify(c.Matrix, claimOf(t, c, kind))
}

// zeroOne returns (m + J)/2, which is developed if m is.
func zeroOne(m format.Matrix) format.Matrix {
	return matrix.Relabel(m, func(entry int) int { return max(entry, 0) })
}

func TestRegularFromGivenObjects(t *testing.T) {
	for _, c := range []struct{ seed, seedVia, statement, via string }{
		{"regular(36)", "", "regular(1296)", "regular-kronecker"},
		{"hadamard(12)", "", "regular(144)", "bush-type"},
		{"hadamard(8)", "sylvester", "regular(64)", "bush-type"},
		{fourSetsOf(7), "xxs-theorem-4", "regular(196)", "xxs-theorem-1"},
		{fourSetsOf(11), "xxs-lemma-3", "t-matrices(121)", "xxs-theorem-2"},
		{fourSetsOf(7), "xxs-proposition-8", regularOf(35), "xxs-theorem-3"},
		{"difference-set(36,15,6)", "", "regular(36)", "xxs-lemma-6"},
		{"special-quadruple(9)", "", "difference-set(36,21,12)", ""},
		{"special-quadruple(9)", "", "regular(36)", "xxs-array-8"},
		{"special-quadruple(9)", "", "h1-quadruple(225)", "xxs-lemma-5"},
		{"h1-quadruple(25)", "", "regular(100)", "xxs-array-11"},
		{"h1-quadruple(25)", "", regularOf(35), "xxs-theorem-4"},
		{"h1-quadruple(25)", "", regularOf(65), ""},
		{"t-matrices(25)", "normal-t-matrices", regularOf(65), "xxs-theorem-3"},
		{"c-partition(49)", "xxs-proposition-8", regularOf(21), "xxs-theorem-4"},
		{"c-partition(13)", "", "t-matrices(13)", ""},
	} {
		t.Run(c.statement+" from "+c.seed, func(t *testing.T) {
			for _, dense := range []bool{false, true} {
				seed := mustMake(t, c.seed, producer.Options{Via: c.seedVia, Dense: dense})
				got := mustMake(t, c.statement, producer.Options{Via: c.via, From: plan.Certify(seed.Matrix, seed.Claims[0])})
				if !strings.Contains(got.Notes.Recipe, "the given object") {
					t.Errorf("the recipe %q does not use the seed", got.Notes.Recipe)
				}
			}
		})
	}
}

func TestRegularFromOtherArrangements(t *testing.T) {
	sets := onlyClaim(t, mustMake(t, "regular(100)", producer.Options{Via: "xxs-array-14"}), "sds")
	mustMake(t, "regular(100)", producer.Options{From: sets})
	row := mustMake(t, fourSetsOf(5), producer.Options{})
	mustMake(t, "regular(100)", producer.Options{From: plan.Certify(zeroOne(row.Matrix), row.Claims[0])})

	c := mustMake(t, "t-matrices(49)", producer.Options{Via: "xxs-proposition-8"})
	f := group.FirstRow(c.Matrix, c.Claims[0].Group)
	c.Matrix = blocks.Row(f[2], f[3], f[0].Neg(), f[1]).Matrix()
	mustMake(t, regularOf(35), producer.Options{From: c})
}

// TestRegularRefusesWeakerInputs gives each theorem an object that has the right
// statement and lacks what the theorem needs besides.
func TestRegularRefusesWeakerInputs(t *testing.T) {
	for _, c := range []struct{ seed, seedVia, statement, via string }{
		{"t-matrices(25)", "base-sequences", "regular-quadruple(25)", "xxs-theorem-2-converse"},
		{"t-matrices(25)", "base-sequences", regularOf(65), "xxs-theorem-3"},
		{"t-matrices(25)", "base-sequences", regularOf(15), "xxs-theorem-4"},
		{"regular-quadruple(25)", "xxs-lemma-2", "t-matrices(25)", "xxs-theorem-2"},
		{"h1-quadruple(25)", "xxs-lemma-5", regularOf(35), "xxs-theorem-3"},
		{"h1-quadruple(25)", "xxs-lemma-5", "regular(100)", "xxs-array-8"},
		{"symmetric-williamson(25)", "", "regular(100)", "xxs-array-8"},
	} {
		seed := mustMake(t, c.seed, producer.Options{Via: c.seedVia})
		_, err := producer.Plan(parse(t, c.statement), producer.Options{Via: c.via, From: plan.Certify(seed.Matrix, seed.Claims[0])})
		if err == nil || !strings.Contains(err.Error(), "from the given object") {
			t.Errorf("%s from %s: got %v, want a refusal", c.statement, c.seed, err)
		}
	}
}

func TestRegularFormula12(t *testing.T) {
	three, err := quadruple.Lemma3(3)
	if err != nil {
		t.Fatal(err)
	}
	a, err := quadruple.Lemma2(5)
	if err != nil {
		t.Fatal(err)
	}
	tm := quadruple.Theorem2(three)
	certificate := func(b quadruple.Quadruple) *format.Certificate {
		return plan.Certify(quadruple.Array14(b).Matrix(), plan.Claim("regular", 900), plan.Claim("hadamard", 900),
			plan.ClaimOn(b[0].Group, "sds", 225, 105, 105, 105, 105, 195))
	}
	row := func(terms ...group.Function) group.Function { return group.TensorSum(tm[:], terms) }
	// The paper's last term is T4 × A3, and it is not enough to mend that alone.
	for _, last := range []group.Function{a[2], a[0]} {
		requireRefuted(t, certificate(quadruple.Quadruple{
			row(a[0], a[1], a[2], a[3]),
			row(a[1], a[0].Neg(), a[3], a[2].Neg()),
			row(a[2], a[3], a[0].Neg(), a[1].Neg()),
			row(a[3], a[2].Neg(), a[1].Neg(), last),
		}))
	}
	corrected := mustMake(t, "regular(900)", producer.Options{Via: "xxs-proposition-5"})
	if diff := cmp.Diff(certificate(quadruple.Theorem3(tm, a)).Matrix, corrected.Matrix); diff != "" {
		t.Errorf("Proposition 5 is not the corrected formula:\n%s", diff)
	}
	requireRegular(t, corrected.Matrix, 15)
}

func TestRegularBushBlocks(t *testing.T) {
	for _, side := range []int{8, 12} {
		h := mustMake(t, fmt.Sprint("regular ", side*side), producer.Options{Via: "bush-type"}).Matrix
		for i := range side * side {
			for block := range side {
				sum, want := 0, 0
				for j := range side {
					sum += h.At(i, block*side+j)
				}
				if block == i/side {
					want = side
				}
				if sum != want {
					t.Fatalf("order %d: row %d sums to %d in block %d, want %d", side*side, i+1, sum, block+1, want)
				}
			}
		}
	}
}

func TestRegularBadInput(t *testing.T) {
	requireImpossible(t, map[string]string{
		"regular(12)":            "12 is not of the form 4k²",
		"regular(2)":             "2 is not of the form 4k²",
		"regular(9)":             "9 is not of the form 4k²",
		"excess(36,220)":         "at most ⌊n√n⌋ = 216",
		"excess(12,-44)":         "at most ⌊n√n⌋ = 41",
		"excess(36,214)":         "214 is not a multiple of 4",
		"excess(9,27)":           "9 is not a multiple of 4",
		"regular-quadruple(12)":  "12 is not a square",
		"h1-quadruple(5)":        "5 is not a square",
		"special-quadruple(2)":   "2 is not a square",
		"sds(25,10,10,10,10,14)": "differences",
	})
	for _, statement := range []string{regularOf(235), regularOf(79), "excess(12,36)", "special-quadruple(25)", "h1-quadruple(49)"} {
		_, err := producer.Plan(parse(t, statement), producer.Options{})
		if _, ok := errors.AsType[*producer.UnknownError](err); !ok {
			t.Errorf("%s: got %v, want no known construction", statement, err)
		}
	}
	for _, k := range []int64{141, 12167} {
		if _, err := mustPlan(t, regularOf(k), producer.Options{}).Build(); err == nil || !strings.Contains(err.Error(), "too large to hold") {
			t.Errorf("k = %d: got %v, want a refusal", k, err)
		}
	}
}

func BenchmarkRegular(b *testing.B) {
	// 20160 has 84 divisors, the most for which 4k² < 2^31.
	for _, k := range []int64{999, 20160} {
		b.Run(fmt.Sprint("plan/k=", k), func(b *testing.B) {
			for b.Loop() {
				mustPlan(b, regularOf(k), producer.Options{})
			}
		})
	}
	for _, k := range []int64{997, 999} {
		b.Run(fmt.Sprint("build/k=", k), func(b *testing.B) {
			for b.Loop() {
				if _, err := mustPlan(b, regularOf(k), producer.Options{}).Build(); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
