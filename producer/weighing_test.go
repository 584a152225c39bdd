package producer_test

import (
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"math/bits"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/producer"
	"github.com/hadcert/hadcert/producer/internal/matrix"
	"github.com/hadcert/hadcert/producer/internal/normalform"
	"github.com/hadcert/hadcert/producer/internal/plan"
)

// usersObject returns a matrix as a text file would give it: dense, with one claim
// and no witness.
func usersObject(t *testing.T, m matrix.View, statement string) *format.Certificate {
	t.Helper()
	c := plan.Certify(m.Matrix(), format.Claim{Statement: parse(t, statement)})
	if !judgeClaim(t, c.Matrix, c.Claims[0]).Verified {
		t.Fatalf("the seed is no %s", statement)
	}
	return c
}

func permutedAtRandom(random *rand.Rand, m format.Matrix) matrix.View {
	rows, cols := m.Shape()
	return matrix.Of(m).Select(random.Perm(rows), random.Perm(cols))
}

func isRuledOut(s format.Statement) bool {
	_, err := producer.Plan(s, producer.Options{Via: "identity"})
	_, impossible := errors.AsType[*producer.ImpossibleError](err)
	return impossible
}

// printedMatrix reads rows of digits, in which "-" is −1.
func printedMatrix(text string) matrix.View {
	var rows [][]int
	for word := range strings.FieldsSeq(text) {
		var row []int
		for _, symbol := range word {
			row = append(row, strings.IndexRune("-0123456789", symbol)-1)
		}
		rows = append(rows, row)
	}
	return matrix.Literal(rows)
}

// The derived and residual parts of the W(8,5) in Example 4 of Kharaghani, Pender and Suda.
const (
	example4Derived  = "1111000 1--0100 -1-0010 --10001 000----"
	example4Residual = "100--11 010-1-1 001-11-"
)

func TestWeighingTable1(t *testing.T) {
	rows := sharedTable(t, "weighing-table1.tsv")
	if len(rows) != 48 {
		t.Fatalf("the table has %d entries, want 48", len(rows))
	}
	for _, row := range thinned(rows) {
		n, k := row.Int("recomputed_order"), row.Int("printed_weight")
		weighing := fmt.Sprintf("weighing(%d,%d)", n, k)
		balanced := fmt.Sprintf("balanced-weighing(%d,%d,%d)", n, k, k*(k-1)/(n-1))
		mustMake(t, weighing, producer.Options{})
		if row["printed_mark"] == "balanced" {
			mustMake(t, balanced, producer.Options{})
		}
		seed := mustMake(t, fmt.Sprint("weighing ", row["seed_n"], " ", row["seed_p"]), producer.Options{Via: "weighing-table"})
		if row["seed_mark"] == "balanced" && !plan.States(seed, "balanced-weighing") {
			t.Errorf("the seed of %s claims only %s", weighing, claimsOf(seed))
		}
		var built *format.Certificate
		if row["route"] == "circulant" {
			built = mustMake(t, weighing, producer.Options{Via: "singer-circulant"})
		} else {
			built = makeFromSeed(t, weighing, "kps-4-"+row["route"], seed)
			mustMake(t, weighing, producer.Options{Via: "kps-4"})
		}
		if strings.Contains(claimsOf(built), balanced) != (row["built_balanced"] == "yes") {
			t.Errorf("%s by the %s route claims %s", weighing, row["route"], claimsOf(built))
		}
	}
}

func TestWeighing43FromThePrintedParts(t *testing.T) {
	conference := printedMatrix("011111 101--1 1101-- 1-101- 1--101 11--10")
	appendix := printedMatrix(`1111122222333334444455555 1234512345135241425315432 1234523451352414253154321
		1234534512524132531443215 1234545123241355314232154 1234551234413523142521543`)
	array := appendix.T().Map(func(_, _, symbol int) int { return symbol - 1 })
	usersObject(t, array, "oa(25,6,5,2)")
	residual := matrix.Kronecker(conference, printedMatrix(example4Residual))
	w := normalform.Join(residual, normalform.Substitute(array, printedMatrix(example4Derived)), 1)
	usersObject(t, w, "weighing(43,25)")

	// The paper puts the derived part first.
	var text []byte
	row := make([]int, w.Cols)
	for i := range w.Rows {
		w.Row((i+residual.Rows)%w.Rows, row)
		for _, entry := range row {
			text = append(text, "-0+"[entry+1])
		}
		text = append(text, '\n')
	}
	const want = "72c66d7605c9b352110384c350dafe345fb1a5a1a34a4fa9eba99c671d5b34c7"
	if got := fmt.Sprintf("%x", sha256.Sum256(text)); got != want {
		t.Errorf("SHA-256 %s, want %s", got, want)
	}
}

func TestWeighingExamples(t *testing.T) {
	for _, c := range []struct{ statement, via, form string }{
		{"weighing(43,25)", "", "dense"},
		{"weighing(4,4)", "kps-4", "dense"},
		{"weighing(16,16)", "kps-4-golay", "dense"},
		{"weighing(64,64)", "kps-4-singer", "dense"},
		{"weighing(10,4)", "kps-4-golay", "dense"},
		{"weighing(190,64)", "kps-4-golay", "dense"},
		{"weighing(766,256)", "kps-4-golay", "dense"},
		{"balanced-weighing(13,9,6)", "kps-4-odd", "dense"},
		{"balanced-weighing(181,81,36)", "kps-4-twin", "dense"},
		{"balanced-weighing(1639,729,324)", "kps-4-twin", "dense"},
		{"weighing(42,20)", "weighing-kronecker", "product"},
		{"weighing(69,9)", "direct-sum", "dense"},
		{"weighing(60100000,81)", "", "product"},
		{"weighing(43000000,25)", "", "product"},
		{"weighing(2147483646,1)", "", "product"},
		{"weighing(1026,512)", "padded-golay", "developed"},
		{"circulant-weighing(91,36)", "circulant-product", "developed"},
		{"circulant-weighing(2047,1024)", "singer-circulant", "developed"},
		{"circulant-weighing(5461,4096)", "singer-circulant", "developed"},
		{"circulant-weighing(4681,4096)", "singer-circulant", "developed"},
		{"circulant-weighing(8191,4096)", "singer-circulant", "developed"},
		{"balanced-weighing(121,81,54)", "", "developed"},
		{"balanced-weighing(29524,19683,13122)", "classical-bgw", "developed"},
		{"balanced-weighing(400,343,294)", "classical-bgw", "dense"},
		{"balanced-weighing(12,12,12)", "", "developed"},
		{"balanced-weighing(10,9,8)", "paley-conference", "developed"},

		{"sbibd(25,9,3)", "kps-6", "dense"},
		{"sbibd(61,25,10)", "kps-6", "dense"},
		{"sbibd(79,27,9)", "kps-6", "dense"},
		{"sbibd(113,49,21)", "kps-6", "dense"},
		{"sbibd(311,125,50)", "kps-6", "dense"},
		{"sbibd(799,343,147)", "kps-6", "dense"},
		{"sbibd(181,81,36)", "", "dense"},
		{"twin-bibd(6,3,2)", "residual", "dense"},
		{"twin-bibd(6,3,2)", "twin-mate", "dense"},
		{"bibd(36,15,10)", "residual", "dense"},
		{"bibd(25,10,9)", "derived", "dense"},
		{"bibd(3,1,0)", "derived", "dense"},

		{"bgw(13,9,6,2)", "kps-7", "dense"},
		{"bgw(21,16,12,3)", "kps-7", "dense"},
		{"bgw(31,25,20,4)", "kps-7", "dense"},
		{"bgw(57,49,42,6)", "kps-7", "dense"},
		{"bgw(91,81,72,8)", "kps-7", "dense"},
		{"bgw(364,243,162,2)", "kps-7", "dense"},
		{"bgw(21,16,12,3)", "", "developed"},
		{"bgw(57,49,42,6)", "", "developed"},
		{"bgw(91,81,72,8)", "", "developed"},
		{"bgw(17,16,15,15)", "kps-1", "developed"},
		{"bgw(243,243,243,3)", "", "developed"},
		{"bgw(21,16,12,3)", "kps-10", "dense"},

		{"oa(25,6,5,2)", "kps-3", "dense"},
		{"oa(512,73,8,2)", "kps-3", "dense"},
		{"oa(729,12,9,2)", "kps-3", "dense"},
		{"oa(27,1,3,1)", "kps-3", "dense"},
		{"scheme(30,7)", "kps-8", "developed"},
		{"scheme(126,7)", "kps-8", "dense"},
	} {
		t.Run(c.statement+c.via, func(t *testing.T) {
			if got := formOf(mustMake(t, c.statement, producer.Options{Via: c.via}).Matrix); got != c.form {
				t.Errorf("the form is %s, want %s", got, c.form)
			}
		})
	}
}

// TestWeighingListsAreVerified asks every construction by name for each small
// statement, and compares the planner's estimate of the size with the real one.
func TestWeighingListsAreVerified(t *testing.T) {
	scale := 1
	if long() {
		scale = 4
	}
	for kind, limit := range map[string]int{
		"weighing": 44, "balanced-weighing": 60, "circulant-weighing": 100, "bgw": 32,
		"sbibd": 62, "bibd": 26, "twin-bibd": 30, "oa": 130, "scheme": 64,
	} {
		t.Run(kind, func(t *testing.T) {
			t.Parallel()
			listed := list(t, kind, scale*limit)
			if len(listed) < 10 {
				t.Errorf("only %d are listed", len(listed))
			}
			certifyEveryWay(t, listed)
		})
	}
}

func TestWeighingFromASeed(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 7))
	for _, c := range []struct{ seed, statement, via string }{
		{"weighing(8,5)", "weighing(43,25)", ""},
		{"weighing(8,5)", "weighing(218,125)", "kps-4"},
		{"weighing(7,4)", "weighing(127,64)", "kps-4-singer"},
		{"weighing(10,8)", "weighing(82,64)", "kps-4-golay"},
		{"hadamard(4)", "weighing(16,16)", "kps-4"},
		{"weighing(6,5)", "balanced-weighing(31,25,20)", "kps-4"},
		{"weighing(12,7)", "weighing(72,35)", "weighing-kronecker"},
		{"weighing(13,9)", "weighing(69,9)", "direct-sum"},
		{"weighing(4,3)", "bgw(40,27,18,2)", "kps-7"},
		{"balanced-weighing(19,9,4)", "scheme(76,5)", ""},
		{"bgw(6,5,4,4)", "bgw(156,125,100,4)", ""},
		{"bgw(6,5,4,4)", "balanced-weighing(31,25,20)", "kps-7"},
		{"bgw(8,7,6,6)", "bgw(57,49,42,3)", "kps-7"},
		{"bgw(5,4,3,3)", "scheme(30,7)", ""},
		{"sbibd(11,5,2)", "sbibd(61,25,10)", ""},
		{"sbibd(25,9,3)", "bibd(16,6,3)", ""},
		{"sbibd(25,9,3)", "bibd(9,3,2)", ""},
		{"twin-bibd(6,3,2)", "twin-bibd(6,3,2)", "twin-mate"},
	} {
		t.Run(c.statement+" from "+c.seed, func(t *testing.T) {
			seed := mustMake(t, c.seed, producer.Options{})
			makeFromSeed(t, c.statement, c.via, seed)
			m, p := permutedAtRandom(random, seed.Matrix), seed.Claims[0].Params
			rows, cols := random.Perm(m.Rows), random.Perm(m.Cols)
			m = m.Map(func(i, j, entry int) int {
				switch kind := seed.Claims[0].Kind; {
				case strings.HasSuffix(kind, "bibd"):
					return 2*entry - 1
				case kind != "bgw":
					return entry * (1 - (rows[i]+cols[j])%2*2)
				case entry != 0:
					return (entry+rows[i]+cols[j])%int(p[3]) + 1
				}
				return 0
			})
			makeFromSeed(t, c.statement, c.via, usersObject(t, m, c.seed))
		})
	}
}

// TestTheorem4KeepsTheSeed finds the rows of the printed D in the result.
func TestTheorem4KeepsTheSeed(t *testing.T) {
	derived := printedMatrix(example4Derived)
	seed := usersObject(t, normalform.Join(printedMatrix(example4Residual), derived, 1), "weighing(8,5)")
	w := matrix.Of(makeFromSeed(t, "weighing(43,25)", "kps-4", seed).Matrix)
	if diff := cmp.Diff(derived.Dense(), w.Slice(18, 23, 1, 8).Dense()); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestTwinMateOfExample5(t *testing.T) {
	design := printedMatrix("1011100010 0101110001 1110001001 1001011100 0100101110 0010010111")
	mate := printedMatrix("0100011101 1010001110 0001110110 0110100011 1011010001 1101101000")
	got := makeFromSeed(t, "twin-bibd(6,3,2)", "twin-mate", usersObject(t, design, "bibd(6,3,2)"))
	if diff := cmp.Diff(mate.Matrix(), got.Matrix); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestSchemeRoundTrips(t *testing.T) {
	random := rand.New(rand.NewPCG(8, 10))
	for _, p := range [][4]int{
		{7, 4, 2, 1}, {4, 3, 2, 2}, {5, 4, 3, 3}, {6, 5, 4, 4}, {8, 7, 6, 6}, {13, 9, 6, 2}, {21, 16, 12, 3},
		{10, 9, 8, 8}, {19, 9, 4, 2}, {2, 2, 2, 2}, {4, 4, 4, 2}, {3, 3, 3, 3}, {5, 5, 5, 5},
		// Here the valencies alone do not tell the classes apart.
		{2, 1, 0, 2}, {3, 2, 1, 1}, {3, 1, 0, 2}, {4, 3, 2, 1},
	} {
		v, k, n := p[0], p[1], p[3]
		bgw := fmt.Sprintf("bgw(%d,%d,%d,%d)", v, k, p[2], n)
		order, d := 2*n*v, 2*n+min(v-k, 1)
		scheme := fmt.Sprintf("scheme(%d,%d)", order, d)
		if order > 100 && testing.Short() {
			continue
		}
		t.Run(bgw, func(t *testing.T) {
			w := mustMake(t, bgw, producer.Options{})
			built := makeFromSeed(t, scheme, "kps-8", w)
			if built.Claims[0].Eigenmatrix == nil {
				t.Error("the scheme has no eigenmatrix")
			}
			back := makeFromSeed(t, bgw, "kps-10", built)
			if diff := cmp.Diff(matrix.Of(w.Matrix).Matrix(), back.Matrix); diff != "" {
				t.Errorf("without a shuffle (-want +got):\n%s", diff)
			}
			for trial := range 4 {
				vertices, labels := random.Perm(order), random.Perm(d)
				shuffled := matrix.Of(built.Matrix).Select(vertices, vertices).Map(func(_, _, class int) int {
					if trial == 0 || class == 0 {
						return class
					}
					return labels[class-1] + 1
				})
				makeFromSeed(t, bgw, "", usersObject(t, shuffled, scheme))
			}
		})
	}
}

// TestBGWsShowTheirGroup requires the label g, by which a reader of an export knows Z_g.
func TestBGWsShowTheirGroup(t *testing.T) {
	for _, r := range list(t, "bgw", 32) {
		c, _ := certify(t, r)
		p := r.Statement().Params
		row, greatest := make([]int, p[0]), 0
		for i := range row {
			c.Matrix.Row(i, row)
			greatest = max(greatest, slices.Max(row))
		}
		if int64(greatest) != p[3] {
			t.Errorf("%s has the greatest label %d", r.Statement(), greatest)
		}
	}
}

func TestScheme30(t *testing.T) {
	c := mustMake(t, "scheme(30,7)", producer.Options{})
	if !strings.Contains(c.Notes.Recipe, "bgw(5,4,3,3)") || c.Claims[0].Eigenmatrix == nil {
		t.Errorf("got %s, want the scheme of bgw(5,4,3,3) with its eigenmatrix", c.Notes.Recipe)
	}
}

// TestPrintedEigenmatrix builds the classes as Theorem 8 prints them. The matrix of
// Theorem 9 is their eigenmatrix for n = 2, and is not for n = 3.
func TestPrintedEigenmatrix(t *testing.T) {
	for n, want := range map[int]bool{2: true, 3: false} {
		v := n + 2
		w := mustMake(t, fmt.Sprintf("bgw(%d,%d,%d,%d)", v, v-1, n, n), producer.Options{})
		claim := makeFromSeed(t, fmt.Sprintf("scheme(%d,%d)", 2*n*v, 2*n+1), "kps-8", w).Claims[0]
		printed := matrix.New(2*n*v, 2*n*v, func(from, to int) int {
			side, x, y := from/(n*v), from%v, to%v
			j := (to/v%n - from/v%n + n) % n // the power of P
			cell, sign := w.Matrix.At(x, y), 1
			if side == 1 {
				cell, sign = w.Matrix.At(y, x), -1
			}
			switch sameSide := side == to/(n*v); {
			case sameSide && x == y:
				return j
			case sameSide:
				return n
			case cell == 0:
				return 2*n + 1
			}
			// The blocks of A_{2,i} are Σ P^j ⊗ B_{i+j} and Σ P^j ⊗ B_{−i−j}ᵀ.
			return n + 1 + (sign*cell-j+2*n)%n
		})
		scheme := usersObject(t, printed, claim.String())
		if got := judgeClaim(t, scheme.Matrix, claim).Verified; got != want {
			t.Errorf("n = %d: the printed eigenmatrix is verified: %t, want %t", n, got, want)
		}
		makeFromSeed(t, w.Claims[0].String(), "kps-10", scheme)
	}
}

func TestWeighingSeedsAreRefused(t *testing.T) {
	made := func(statement string) *format.Certificate { return mustMake(t, statement, producer.Options{}) }
	cycle := matrix.New(30, 30, func(x, y int) int { return min((x-y+30)%30, (y-x+30)%30) })
	// The direct product of Z_6 and the complete graph K_5, with some classes merged.
	wreath := matrix.New(30, 30, func(x, y int) int {
		d := (y%6 - x%6 + 6) % 6
		if x/6 == y/6 {
			return d
		}
		return 6 + d%2
	})
	// The scheme of the multiplication table of GF(4), a generalized Hadamard matrix over Z_2 × Z_2.
	table := [4][4]int{{0, 0, 0, 0}, {0, 1, 2, 3}, {0, 2, 3, 1}, {0, 3, 1, 2}}
	klein := matrix.New(32, 32, func(from, to int) int {
		switch step := (from ^ to) / 4 % 4; {
		case from/16 != to/16:
			return 5 + (step ^ table[from%4][to%4])
		case from%4 == to%4:
			return step
		}
		return 4
	})
	for _, c := range []struct {
		seed                 *format.Certificate
		statement, via, want string
	}{
		{made("weighing(6,5)"), "weighing(43,25)", "", "the given object, which is weighing(6,5)"},
		{made("weighing(8,6)"), "weighing(50,36)", "kps-4", "p a prime power"},
		{made("weighing(7,4)"), "weighing(31,16)", "kps-4", "p odd, m even or n even"},
		{made("hadamard(12)"), "bgw(21,16,12,3)", "kps-7", "needs bgw(p+1,p,p−1,g)"},
		{made("bgw(6,5,4,2)"), "bgw(31,25,20,4)", "kps-7", "which is bgw(6,5,4,2)"},
		{made("bgw(6,5,4,4)"), "scheme(30,7)", "", "which is bgw(6,5,4,4)"},
		{usersObject(t, cycle, "scheme(30,15)"), "bgw(5,4,3,3)", "kps-10", "needs scheme(2gv,2g+1)"},
		{usersObject(t, wreath, "scheme(30,7)"), "bgw(5,4,3,3)", "", "its valencies are 1 (6 classes), 12 (2 classes), not"},
		{usersObject(t, klein, "scheme(32,8)"), "bgw(4,4,4,4)", "", "do not form a cyclic group"},
	} {
		r, err := producer.Plan(parse(t, c.statement), producer.Options{Via: c.via, From: c.seed})
		if err == nil {
			_, err = r.Build()
		}
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s from %s: got %v, want an error with %q", c.statement, claimsOf(c.seed), err, c.want)
		}
	}
}

// TestTheorem4HasNoStandIn covers p = 4 with n and m odd, where no route applies.
func TestTheorem4HasNoStandIn(t *testing.T) {
	for _, statement := range []string{"weighing(31,16)", "weighing(511,256)", "weighing(851,256)", "weighing(341,256)"} {
		if r, err := producer.Plan(parse(t, statement), producer.Options{Via: "kps-4"}); err == nil {
			t.Errorf("%s is planned as %s", statement, r)
		}
	}
	// The theorem claims this one from a W(11,4) with m = 7, and nothing else gives it.
	mustPlan(t, "weighing(11,4)", producer.Options{})
	r, err := producer.Plan(parse(t, "weighing(218451,65536)"), producer.Options{})
	if _, unknown := errors.AsType[*producer.UnknownError](err); !unknown {
		t.Errorf("got %v and %v, want no construction", r, err)
	}
}

func TestWeighingObstructions(t *testing.T) {
	requireImpossible(t, map[string]string{
		"weighing(9,8)":               "8 is not a square",
		"weighing(5,4)":               "(n−k)² − (n−k) ≥ n − 1",
		"weighing(11,9)":              "2 < 10",
		"weighing(10,7)":              "7 is not a sum of two squares",
		"weighing(8,9)":               "from 1 to 8",
		"conference(22)":              "21 is not a sum of two squares",
		"circulant-weighing(8,5)":     "square of its row sum",
		"sbibd(43,7,1)":               "Bruck–Ryser–Chowla",
		"sbibd(22,7,2)":               "5 is not",
		"sbibd(29,8,2)":               "x² = 6·y² + 2·z²",
		"sbibd(8,3,1)":                "counting",
		"complement-sbibd(43,7,1)":    "Bruck–Ryser–Chowla",
		"difference-set(43,7,1)":      "Bruck–Ryser–Chowla",
		"balanced-weighing(43,36,30)": "Bruck–Ryser–Chowla",
		"balanced-weighing(7,3,1)":    "equally often",
		"bgw(6,6,6,6)":                "Hadamard",
		"bibd(8,3,1)":                 "7/2 blocks",
		"bibd(16,6,1)":                "Fisher",
		"twin-bibd(7,3,1)":            "v = 2k",
		"oa(25,7,5,2)":                "Rao's bound",
		"oa(24,3,5,2)":                "equally often",
		"scheme(5,5)":                 "0 < d < v",
	})
}

// TestBruckRyserChowla compares the Hilbert symbols with a search. By Holzer's
// theorem, a solution of x² = ay² + bz² has one with |y| ≤ √|b| and |z| ≤ √a.
func TestBruckRyserChowla(t *testing.T) {
	squares, ruledOut := map[int]bool{}, 0
	for x := range 1000 {
		squares[x*x] = true
	}
	for v := 3; v < 600; v += 2 {
		for k := 2; k < v; k++ {
			if k*(k-1)%(v-1) != 0 {
				continue
			}
			lambda, solvable := k*(k-1)/(v-1), false
			for i := 1; i < 25*25; i++ {
				y, z := i/25, i%25
				solvable = solvable || squares[(k-lambda)*y*y+(2-v%4)*lambda*z*z]
			}
			s := plan.Claim("sbibd", v, k, lambda).Statement
			if isRuledOut(s) == solvable {
				t.Errorf("%s: the equation is solvable: %t", s, solvable)
			}
			if !solvable {
				ruledOut++
			}
		}
	}
	if ruledOut == 0 {
		t.Error("every equation is solvable")
	}
}

// hasWeighing searches all sets of rows over {0, ±1} for a W(n,k).
func hasWeighing(n, k int) bool {
	type row struct{ support, minus uint }
	var rows []row
	for support := uint(1); support < 1<<n; support++ {
		for minus := range support {
			if bits.OnesCount(support) == k && minus&^support == 0 && bits.Len(minus) < bits.Len(support) {
				rows = append(rows, row{support, minus})
			}
		}
	}
	var extend func(missing int, candidates []row) bool
	extend = func(missing int, candidates []row) bool {
		for i, r := range candidates {
			orthogonal := slices.DeleteFunc(slices.Clone(candidates[i+1:]), func(s row) bool {
				both := r.support & s.support
				return bits.OnesCount(both) != 2*bits.OnesCount(both&(r.minus^s.minus))
			})
			if missing == 1 || len(orthogonal) >= missing-1 && extend(missing-1, orthogonal) {
				return true
			}
			if missing == n {
				break // all first rows are equivalent
			}
		}
		return false
	}
	return extend(n, rows)
}

// TestSmallWeighingMatrices finds that up to order 8, every matrix that exists is
// built, and every other is ruled out.
func TestSmallWeighingMatrices(t *testing.T) {
	for n := 1; n <= 8; n++ {
		for k := 1; k <= n; k++ {
			s := plan.Claim("weighing", n, k).Statement
			_, err := producer.Plan(s, producer.Options{})
			if exists := hasWeighing(n, k); exists != (err == nil) || exists == isRuledOut(s) {
				t.Errorf("%s exists: %t, but the planner says %v", s, exists, err)
			}
		}
	}
}

// TestObstructionsSpareSmallCirculants tries every circulant 0/1 matrix, the empty
// and the full among them, under each claim that it could meet.
func TestObstructionsSpareSmallCirculants(t *testing.T) {
	verified := 0
	for v := 1; v <= 8; v++ {
		for set := range uint(1) << v {
			m := matrix.New(v, v, func(x, y int) int { return int(set >> ((y - x + v) % v) & 1) }).Matrix()
			k, lambda := bits.OnesCount(set), bits.OnesCount(set&(set>>1|set<<(v-1)))
			for _, claim := range []format.Claim{
				plan.Claim("sbibd", v, k, lambda), plan.Claim("bibd", v, k, lambda), plan.Claim("twin-bibd", v, k, lambda),
				plan.Claim("complement-sbibd", v, v-k, v-2*k+lambda), plan.ClaimOn(format.Group{v}, "difference-set", v, k, lambda),
				plan.Claim("bgw", v, k, lambda, 1), plan.Claim("bgw", v, k, lambda, 6), plan.Claim("balanced-weighing", v, k, lambda),
				plan.Claim("circulant-weighing", v, k), plan.Claim("oa", v, v, 2, 1), plan.Claim("scheme", v, 1),
			} {
				if judgeClaim(t, m, claim).Verified {
					if verified++; isRuledOut(claim.Statement) {
						t.Errorf("%s is verified, and ruled out", claim.Statement)
					}
				}
			}
		}
	}
	if verified < 500 {
		t.Errorf("only %d claims are verified", verified)
	}
}

// laJollaObjects returns the parameters of the entries of a La Jolla file that exist.
func laJollaObjects(t *testing.T, name string) [][]int64 {
	t.Helper()
	data, err := os.ReadFile("../../shared/corpus/lajolla/" + name)
	if errors.Is(err, fs.ErrNotExist) {
		t.Skipf("the corpus file %s is absent", name)
	}
	if err != nil {
		t.Fatal(err)
	}
	var entries map[string]struct{ Status string }
	if err := json.Unmarshal(regexp.MustCompile(`,\s*}\s*$`).ReplaceAll(data, []byte("}")), &entries); err != nil {
		t.Fatal(err)
	}
	var objects [][]int64
	for name, entry := range entries {
		if entry.Status == "Yes" || entry.Status == "All" {
			objects = append(objects, parse(t, name).Params)
		}
	}
	if len(objects) == 0 {
		t.Fatalf("%s has no object", name)
	}
	return objects
}

func TestObstructionsSpareLaJolla(t *testing.T) {
	var claims []format.Claim
	for _, p := range laJollaObjects(t, "cwm.json") {
		claims = append(claims, plan.Claim("circulant-weighing", p[0], p[1]*p[1]))
	}
	// A cyclic relative difference set gives a BGW over its forbidden subgroup, and
	// a difference set in the quotient.
	for _, p := range laJollaObjects(t, "rds.json") {
		m, n, k, lambda := p[0], p[1], p[2], p[3]
		claims = append(claims, plan.Claim("bgw", m, k, n*lambda, n), plan.Claim("difference-set", m, k, n*lambda))
	}
	for _, claim := range claims {
		if isRuledOut(claim.Statement) {
			t.Errorf("%s exists, and is ruled out", claim.Statement)
		}
	}
	t.Logf("%d statements", len(claims))
}

func BenchmarkPlanWeighing(b *testing.B) {
	// 2095133040 has 1,600 divisors, the most below 2^31.
	for _, p := range [][2]int64{
		{43, 25}, {32767, 3600}, {2095133040, 720720}, {2095133040, 1047566520}, {2095133040, 6561}, {1816214400, 367567200},
	} {
		s := plan.Claim("weighing", p[0], p[1]).Statement
		b.Run(s.String(), func(b *testing.B) {
			for b.Loop() {
				_, _ = producer.Plan(s, producer.Options{})
			}
		})
	}
}
