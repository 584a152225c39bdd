package producer_test

import (
	"errors"
	"fmt"
	"io/fs"
	"math/bits"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/bshm"
	"github.com/hadcert/hadcert/internal/params"
	"github.com/hadcert/hadcert/producer"
	"github.com/hadcert/hadcert/producer/internal/classical"
	"github.com/hadcert/hadcert/producer/internal/matrix"
	"github.com/hadcert/hadcert/producer/internal/plan"
	"github.com/hadcert/hadcert/producer/internal/splittable"
)

// printedSplits returns the cells of one of Tables 2 to 6, without spaces.
func printedSplits(t *testing.T, number int) [][]string {
	t.Helper()
	data, err := os.ReadFile(fmt.Sprintf("../../shared/math/tables/splittable-table%d.tsv", number))
	if errors.Is(err, fs.ErrNotExist) {
		t.Skipf("the printed Table %d is absent", number)
	}
	if err != nil {
		t.Fatal(err)
	}
	var rows [][]string
	for line := range strings.Lines(strings.ReplaceAll(string(data), " ", "")) {
		rows = append(rows, strings.Split(strings.TrimSuffix(line, "\n"), "\t"))
	}
	return rows[1:]
}

// paperSplits computes the rows of Tables 2 to 6. The last two have only what the
// paper's own results leave undecided.
var paperSplits = sync.OnceValue(func() map[int][]params.Split {
	undecided := func(s params.Split, names ...string) bool {
		return !strings.Contains(s.Reason, "Proposition 6.10") && !slices.ContainsFunc(names, func(name string) bool {
			_, err := producer.Plan(s.Statement, producer.Options{Via: name})
			return err == nil
		})
	}
	tables := map[int][]params.Split{}
	for s := range params.Splits(1296) {
		n, l, number := s.Statement.Params[0], s.Statement.Params[1], 0
		switch {
		case s.Class == "b = -a":
			number = 2
		case s.Class == "type 1 primitive" && n <= 256:
			number = 3
		case s.Class == "type 2 primitive" && n <= 256:
			number = 4
		case s.Class == "type 2 imprimitive" && l%4 == 0 && l <= 32 && n/l <= 16 && undecided(s, "jls-6.3-i", "jls-6.3-ii"):
			number = 5
		case s.Class == "type 1 imprimitive" && l < 32 && n/(l+1) <= 12 && undecided(s, "jls-2.6-vi", "jls-6.8-i-a", "jls-6.8-i-b"):
			number = 6
		default:
			continue
		}
		tables[number] = append(tables[number], s)
	}
	return tables
})

func TestSplitTablesAreRegenerated(t *testing.T) {
	t.Parallel()
	tuple := func(s format.Statement) string { return strings.TrimPrefix(s.String(), s.Kind) }
	for number, splits := range paperSplits() {
		var got, want []string
		statuses := map[string]string{}
		for _, s := range splits {
			cells := []string{tuple(s.Statement), tuple(s.Graph), tuple(s.SecondGraph)}
			got = append(got, strings.Join(cells[:[]int{2: 3, 2, 2, 1, 1}[number]], " "))
			statuses[cells[0]] = fmt.Sprint(s.Status, " ", s.Cited)
		}
		for _, cells := range printedSplits(t, number) {
			if number >= 5 {
				want = append(want, cells[2])
				continue
			}
			verdict := len(cells) - 2
			want = append(want, strings.Join(cells[:verdict], " "))
			status, settled := map[string]string{"yes": "exists false", "no": "impossible true"}[cells[verdict]]
			if settled && statuses[cells[0]] != status {
				t.Errorf("Table %d has %q for %s, and we have %q", number, cells[verdict], cells[0], statuses[cells[0]])
			}
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("Table %d (-printed +computed):\n%s", number, diff)
		}
	}
}

func TestSplitTablesAreAnswered(t *testing.T) {
	t.Parallel()
	counts := map[string]int{}
	for number, splits := range paperSplits() {
		for _, s := range splits {
			r, err := producer.Plan(s.Statement, producer.Options{})
			impossible, _ := errors.AsType[*producer.ImpossibleError](err)
			unknown, _ := errors.AsType[*producer.UnknownError](err)
			switch {
			case s.Status == "exists" && err == nil:
				c, _ := certify(t, r)
				if got := claimOf(t, c, "srg").String(); got != s.Graph.String() {
					t.Errorf("%s has the graph %s, want %s", s.Statement, got, s.Graph)
				}
				counts["verified"]++
			case s.Status == "impossible" && impossible != nil && impossible.Cited && strings.Contains(s.Reason, "Brouwer"):
				counts["cited"]++
			case s.Status == "impossible" && impossible != nil && !impossible.Cited && strings.Contains(s.Reason, "code test"):
				counts["code test"]++
			case s.Status == "open" && unknown != nil && strings.Contains(unknown.Error(), "which is open") && strings.Contains(s.Reason, fmt.Sprint("open in Table ", number)):
				counts["open"]++
			default:
				t.Errorf("%s is %s (%s), but its plan has the error %v", s.Statement, s.Status, s.Reason, err)
			}
		}
	}
	if diff := cmp.Diff(map[string]int{"verified": 58, "cited": 3, "code test": 9, "open": 27}, counts); diff != "" {
		t.Errorf("the 97 rows (-want +got):\n%s", diff)
	}
}

// TestNoSplitIsBuiltAndImpossible plans with a table that lacks the obstructions,
// so that a wrong one cannot hide the construction that contradicts it. Candidates
// come from the equations of the two types alone.
func TestNoSplitIsBuiltAndImpossible(t *testing.T) {
	t.Parallel()
	// Every Hadamard order is granted, which is more than can be built.
	granted := plan.Construction{Kinds: []string{"skew"}, Propose: func(_ *plan.Planner, s format.Statement) []plan.Step {
		return []plan.Step{{Layout: plan.Dense(s.Params[0], s.Params[0], plan.Binary)}}
	}}
	unchecked := plan.NewTable(classical.Family, plan.Family{Constructions: append(slices.Clone(splittable.Family.Constructions), granted)})
	built, excluded := 0, 0
	limit := int64(320)
	if long() {
		limit = 1024
	}
	for n := int64(4); n <= limit; n += 4 {
		for l := int64(2); 2*l <= n; l++ {
			for a := l % 2; a <= l; a += 2 {
				for b := -l % 2; b >= -l && l+a*b-a-b >= -l; b -= 2 {
					p := bshm.Params{N: n, L: l, A: a, B: b}
					if !p.Has(bshm.Type1) && !p.Has(bshm.Type2) {
						continue
					}
					reason := p.Impossible() + p.Cited() + p.Switched().Impossible() + p.Switched().Cited()
					switch r := unchecked.Plan(p.Statement(), "", nil); {
					case r != nil && reason != "":
						t.Errorf("%s is built by %s, and impossible: %s", p.Statement(), r, reason)
					case r != nil:
						built++
					case reason != "":
						excluded++
					}
				}
			}
		}
	}
	t.Logf("%d built, %d impossible", built, excluded)
	if built < int(limit) || excluded < int(limit) {
		t.Errorf("only %d sets are built and %d impossible", built, excluded)
	}
}

// TestSplitListsAreVerified builds all that is listed, and compares sizes with their estimates.
func TestSplitListsAreVerified(t *testing.T) {
	for kind, limit := range map[string]int{
		"splittable": 144, "srg": 100, "pds": 256, "etf": 140, "unbiased": 576,
		"quasi-symmetric": 140, "pbd": 48, "packing": 4096, "decomposition": 4096,
	} {
		t.Run(kind, func(t *testing.T) {
			t.Parallel()
			if long() {
				limit *= 2
			}
			recipes := list(t, kind, limit)
			if len(recipes) < 5 {
				t.Errorf("only %d are listed", len(recipes))
			}
			for _, r := range thinned(recipes) {
				certifyAsEstimated(t, r)
			}
		})
	}
}

// splitExamples has statements for each construction of the family.
var splitExamples = map[string]string{
	"trivial-split":    "splittable(2,1,-1,-1) splittable(12,1,1,1) splittable(12,11,5,-1) etf(11,12) etf(12,12)",
	"jls-2.5":          "unbiased(4) unbiased(16) unbiased(576) regular(4) regular(64) regular(576)",
	"jls-2.6-i":        "splittable(4,2,0,-2) splittable(16,6,2,-2) splittable(400,38,18,-2) srg(144,22,10,2)",
	"jls-2.6-ii":       "splittable(16,7,3,-1) splittable(784,55,27,-1)",
	"jls-2.6-iii":      "splittable(4,2,2,0) splittable(240,20,20,0) pds(64,8,8,0)",
	"jls-2.6-iv":       "splittable(16,6,2,-2) splittable(4096,2016,32,-32) srg(64,36,20,20)",
	"jls-2.6-v":        "splittable(4,2,2,0) splittable(92,2,2,0)",
	"jls-2.6-vi":       "splittable(12,3,3,-1) splittable(240,15,15,-1) splittable(756,27,27,-1)",
	"jls-2.7":          "decomposition(4,2,2,0,1,1,-1,1,1,-1) decomposition(64,8,8,0,28,4,-4,28,4,-4)",
	"jls-2.8":          "splittable(16,6,2,-2)",
	"jls-2.12":         "splittable(16,6,2,-2) splittable(256,120,8,-8) etf(276,576) srg(576,300,156,156)",
	"jls-2.14":         "quasi-symmetric(6,2,1,0,1) quasi-symmetric(6,4,6,2,3) quasi-symmetric(36,16,12,6,8)",
	"jls-2.18":         "pbd(14,32,16,4,8) pbd(22,72,36,12,6) pbd(7,28,14,0,4) pbd(6,8,4,2,4)",
	"switching":        "splittable(64,50,2,-6) splittable(576,300,12,-12) splittable(20,17,1,-3) srg(144,121,100,110)",
	"jls-5.1":          "splittable(144,23,11,-1) splittable(144,22,10,-2) splittable(64,8,8,0)",
	"jls-5.2":          "splittable(576,275,11,-13) splittable(576,277,13,-11) splittable(64,27,3,-5) splittable(576,276,12,-12)",
	"jls-5.4":          "splittable(16,5,1,-3) splittable(16,7,3,-1) splittable(576,275,11,-13) splittable(576,277,13,-11)",
	"jls-5.9":          "splittable(64,18,2,-6) pds(64,14,6,2)",
	"jls-5.12-i":       "splittable(64,14,6,-2) splittable(64,22,6,-2) splittable(64,49,1,-7)",
	"jls-5.12-ii":      "splittable(64,18,2,-6) splittable(512,70,6,-10) splittable(512,197,5,-27) splittable(4096,1800,8,-120)",
	"jls-5.12-iii":     "splittable(256,60,12,-4) splittable(16,5,1,-3) splittable(256,68,4,-12) splittable(4096,1512,40,-24) splittable(4096,1560,24,-40)",
	"jls-5.12-iv":      "splittable(4096,1365,21,-43) splittable(4096,2731,43,-21)",
	"jls-5.12-v":       "splittable(64,14,6,-2) splittable(1024,93,29,-3) splittable(1024,341,21,-11) splittable(256,51,3,-13) splittable(256,102,6,-10)",
	"jls-5.12-vi":      "splittable(64,18,2,-6) splittable(1024,330,10,-22) splittable(4096,780,12,-52)",
	"jls-5.12-vii":     "splittable(256,75,11,-5) splittable(256,85,5,-11) splittable(65536,13107,51,-205)",
	"jls-5.12-viii":    "splittable(64,21,5,-3) splittable(64,27,3,-5) splittable(256,51,3,-13) splittable(4096,975,15,-49)",
	"jls-5.14":         "decomposition(64,14,6,-2,22,6,-2,28,4,-4) decomposition(64,18,2,-6,1,1,1,45,5,-3) packing(64,8,-7,-2)",
	"jls-5.20-i":       "packing(4,2,-1,-1,-1) packing(16,4,-1,-1,-1,-1,-1) packing(64,-8,6,1) decomposition(16,3,3,-1,7,3,-1,6,2,-2) splittable(64,21,5,-3)",
	"jls-5.20-ii":      "packing(16,-4,1,1,1) packing(256,-16,3,4,4,4) packing(16384,-128,32,31,64) splittable(1024,264,8,-24)",
	"jls-5.20-iii":     "packing(256,-16,6,3,3,3) packing(1024,-32,10,7,7,7) decomposition(1024,561,17,-15,463,15,-17)",
	"jls-5.20-iv":      "packing(256,-16,4,5,3,3) packing(1024,-32,8,9,7,7) splittable(1024,298,10,-22)",
	"jls-5.20-v":       "packing(64,-8,2,2,3) decomposition(64,18,2,-6,19,3,-5,27,3,-5)",
	"jls-6.2":          "splittable(144,24,24,0) splittable(48,24,24,0) splittable(64,8,8,0)",
	"jls-6.3-i":        "splittable(8,4,4,0) splittable(144,12,12,0)",
	"jls-6.3-ii":       "splittable(24,4,4,0) splittable(144,24,24,0) splittable(64,8,8,0)",
	"jls-6.7":          "splittable(72,11,11,-1) splittable(64,7,7,-1) splittable(48,3,3,-1)",
	"jls-6.8-i-a":      "splittable(8,3,3,-1) splittable(144,11,11,-1)",
	"jls-6.8-i-b":      "splittable(24,3,3,-1) splittable(80,7,7,-1)",
	"three-rows":       "splittable(8,3,3,-1) splittable(92,3,3,-1)",
	"half-order-split": "splittable(8,4,4,0) splittable(48,12,12,0) splittable(216,12,12,0)",
	"of-split":         "srg(144,22,10,2) etf(36,64) pds(64,49,36,42) decomposition(144,22,10,-2,122,2,-10) decomposition(12,1,1,1,11,-1,-1)",
}

func TestEachSplitConstruction(t *testing.T) {
	for _, c := range splittable.Family.Constructions {
		t.Run(c.Name, func(t *testing.T) {
			t.Parallel()
			examples := strings.Fields(splitExamples[c.Name])
			if len(examples) == 0 {
				t.Fatal("no example")
			}
			for _, text := range examples {
				if recipe := mustMake(t, text, producer.Options{Via: c.Name}).Notes.Recipe; !strings.HasPrefix(recipe, c.Title) {
					t.Errorf("%s has the recipe %q", text, recipe)
				}
			}
			orders := []int64{4, 8, 16, 24, 48, 64}
			if long() {
				orders = append(orders, 72, 144, 256, 512)
			}
			if long() && (strings.HasPrefix(c.Name, "jls-5.12") || strings.HasPrefix(c.Name, "jls-5.20")) {
				orders = append(orders, 1024, 4096, 16384, 32768)
			}
			for _, n := range orders {
				for _, p := range thinned(bshm.Feasible(n)) {
					if r, err := producer.Plan(p.Statement(), producer.Options{Via: c.Name}); err == nil {
						certify(t, r)
					}
				}
			}
		})
	}
}

func TestSplitClaims(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ statement, form, graph, claims string }{
		{"splittable(16,6,2,-2)", "characters", "developed",
			"hadamard(16) srg(16,6,2,2) pds(16,6,2,2) etf(6,16) unbiased(16) quasi-symmetric(6,2,1,0,1) pbd(6,8,4,2,4)"},
		{"splittable(64,15,7,-1)", "characters", "developed", "hadamard(64) srg(64,14,6,2) pds(64,15,8,2) pbd(49,32,16,24,28)"},
		{"splittable(144,22,10,-2)", "product", "developed", "hadamard(144) srg(144,22,10,2) pbd(22,72,36,6,12)"},
		{"splittable(72,11,11,-1)", "dense", "developed", "hadamard(72) srg(72,5,4,0) pbd(11,36,18,0,6)"},
		{"splittable(1600,780,20,-20)", "dense", "dense", "hadamard(1600) srg(1600,780,380,380)"},
		{"splittable(1048576,2046,1022,-2)", "characters", "developed",
			"hadamard(1048576) srg(1048576,2046,1022,2) pds(1048576,2046,1022,2)"},
	} {
		got := mustMake(t, c.statement, producer.Options{})
		want := []string{c.form, c.graph, c.statement + " " + c.claims}
		if diff := cmp.Diff(want, []string{formOf(got.Matrix), formOf(*claimOf(t, got, "srg").Graph), claimsOf(got)}); diff != "" {
			t.Errorf("%s (-want +got):\n%s", c.statement, diff)
		}
	}
}

func withColumnNegated(m format.Matrix, column int) format.Matrix {
	return matrix.Of(m).Map(func(_, j, entry int) int {
		if j == column {
			return -entry
		}
		return entry
	}).Matrix()
}

func TestSplitWithNegatedColumn(t *testing.T) {
	t.Parallel()
	for text, survives := range map[string]bool{
		"splittable(64,14,6,-2)": false, "splittable(144,23,11,-1)": false, "splittable(72,12,12,0)": false,
		"splittable(20,3,3,-1)": false, "splittable(64,28,4,-4)": true,
	} {
		c := mustMake(t, text, producer.Options{})
		m := withColumnNegated(c.Matrix, 5)
		got := judgeClaim(t, m, c.Claims[0])
		if got.Verified != survives || !survives && !strings.Contains(got.Reason, " 6 ") {
			t.Errorf("%s with column 6 negated: %+v", text, got)
		}
		if !judgeClaim(t, m, claimOf(t, c, "hadamard")).Verified || judgeClaim(t, m, claimOf(t, c, "srg")).Verified {
			t.Errorf("%s with column 6 negated should be Hadamard, and lose its graph", text)
		}
	}
}

func TestWitnessOfAnotherSplit(t *testing.T) {
	t.Parallel()
	const text = "splittable(64,28,4,-4)"
	table, other := mustMake(t, text, producer.Options{}), mustMake(t, text, producer.Options{Via: "jls-2.12"})
	for _, pair := range [][2]*format.Certificate{{table, other}, {other, table}} {
		graph := claimOf(t, pair[0], "srg")
		graph.Graph = claimOf(t, pair[1], "srg").Graph
		if !judgeClaim(t, *graph.Graph, format.Claim{Statement: graph.Statement}).Verified {
			t.Error("the other graph is not strongly regular")
		}
		if got := judgeClaim(t, pair[0].Matrix, graph); got.Verified {
			t.Error("the graph of another matrix is verified")
		}
	}
	if got := judgeClaim(t, other.Matrix, claimOf(t, table, "pds")); got.Verified {
		t.Error("the partial difference set of another matrix is verified")
	}
}

// orderSixteen returns one Hadamard matrix of order 16 from each of the five classes.
func orderSixteen() []format.Matrix {
	var all []format.Matrix
	k := matrix.Of(format.Matrix{Characters: 3})
	rows := []int{0, 1, 2, 3, 4, 5, 6, 7}
	for _, columns := range [][]int{rows, {0, 1, 2, 3, 4, 5, 7, 6}, {0, 1, 2, 3, 4, 6, 7, 5}, {0, 1, 2, 4, 3, 6, 7, 5}} {
		permuted := k.Select(rows, columns)
		all = append(all, matrix.Blocks([][]matrix.View{{k, k}, {permuted, permuted.Neg()}}).Matrix())
	}
	return append(all, matrix.Of(all[3]).T().Matrix())
}

func rowsIn(set int) []int {
	var rows []int
	for ; set != 0; set &= set - 1 {
		rows = append(rows, bits.TrailingZeros(uint(set)))
	}
	return rows
}

func TestSplitsOfOrderSixteen(t *testing.T) {
	t.Parallel()
	s := parse(t, "splittable(16,6,2,-2)")
	var counts []int
	for class, h := range orderSixteen() {
		count := 0
		for set := range 1 << 16 {
			if bits.OnesCount(uint(set)) == 6 && judgeClaim(t, h, format.Claim{Statement: s, Rows: rowsIn(set)}).Verified {
				count++
			}
		}
		counts = append(counts, count)
		r := mustPlan(t, s.String(), producer.Options{From: plan.Certify(h, plan.Claim("hadamard", 16))})
		if count > 0 {
			certify(t, r)
		} else if _, err := r.Build(); err == nil || !strings.Contains(err.Error(), "no six rows") {
			t.Errorf("class %d: got the error %v", class+1, err)
		}
	}
	if diff := cmp.Diff([]int{448, 192, 64, 0, 0}, counts); diff != "" {
		t.Errorf("the numbers of splits (-want +got):\n%s", diff)
	}
}

// TestSmallSplitsAreDecided tries every set of rows and every choice of column signs,
// in the orders that have one class of Hadamard matrix. A statement must be built if
// some split makes it true, and impossible if none does.
func TestSmallSplitsAreDecided(t *testing.T) {
	t.Parallel()
	for _, n := range []int64{1, 2, 4, 8, 12} {
		seen := splitValues(mustMake(t, fmt.Sprint("hadamard ", n), producer.Options{}).Matrix)
		for l := int64(0); l <= n+1; l++ {
			for a := -n - 1; a <= n+1; a++ {
				for b := -n - 1; b <= n+1; b++ {
					p := bshm.Params{N: n, L: l, A: a, B: b}
					exists := a >= b && l < n && (seen[[3]int64{l, a, b}] || seen[[3]int64{l, a, a}] || seen[[3]int64{l, b, b}])
					r, err := producer.Plan(p.Statement(), producer.Options{})
					if _, impossible := errors.AsType[*producer.ImpossibleError](err); exists && err != nil || !exists && !impossible {
						t.Errorf("%s: exists is %t, and the error is %v", p.Statement(), exists, err)
					} else if exists {
						certify(t, r)
					}
				}
			}
		}
	}
}

// splitValues returns the size, greatest value and least value of every split of a
// matrix that is equivalent to h.
func splitValues(h format.Matrix) map[[3]int64]bool {
	n, _ := h.Shape()
	columns := make([]int, n)
	for i := range n {
		for j := range n {
			columns[j] |= (1 - h.At(i, j)) / 2 << i
		}
	}
	seen := map[[3]int64]bool{}
	for rows := 1; rows < 1<<n; rows++ {
		l := bits.OnesCount(uint(rows))
		// Bit d of distances is set if two of the chosen columns differ in d places.
		var choose func(chosen []int, distances uint)
		choose = func(chosen []int, distances uint) {
			if len(chosen) == n {
				seen[[3]int64{int64(l), int64(l - 2*bits.TrailingZeros(distances)), int64(l - 2*(bits.Len(distances)-1))}] = true
				return
			}
			for _, x := range []int{columns[len(chosen)], ^columns[len(chosen)]} {
				more := distances
				for _, y := range chosen {
					more |= 1 << bits.OnesCount(uint((x^y)&rows))
				}
				if bits.OnesCount(more) <= 2 {
					choose(append(chosen, x), more)
				}
			}
		}
		choose(columns[:1:1], 0)
	}
	return seen
}

// disguised returns a split as a stranger might hold it: dense, with its rows and
// columns shuffled, its rows signed, and for b = −a its columns too.
func disguised(c *format.Certificate) *format.Certificate {
	random := rand.New(rand.NewPCG(1, 2))
	n, _ := c.Matrix.Shape()
	rows, columns := random.Perm(n), random.Perm(n)
	claim := format.Claim{Statement: c.Claims[0].Statement}
	for i, old := range rows {
		if slices.Contains(c.Claims[0].Rows, old) {
			claim.Rows = append(claim.Rows, i)
		}
	}
	free := claim.Kind != "splittable" || bshm.Of(claim.Statement).Equiangular()
	return plan.Certify(matrix.Of(c.Matrix).Select(rows, columns).Map(func(i, j, entry int) int {
		if (rows[i]%3 == 0) != (free && columns[j]%5 == 0) {
			return -entry
		}
		return entry
	}).Matrix(), claim)
}

func TestSplitsFromAGivenObject(t *testing.T) {
	t.Parallel()
	for given, wanted := range map[string]string{
		"hadamard(12)": "splittable(144,22,10,-2) splittable(144,121,1,-11) splittable(576,276,12,-12) splittable(12,2,2,0) splittable(12,3,3,-1) " +
			"splittable(72,12,12,0) splittable(24,3,3,-1) splittable(12,11,1,-1) unbiased(576)",
		"splittable(64,28,4,-4)": "splittable(64,36,4,-4) splittable(64,27,3,-5) splittable(64,29,5,-3) splittable(64,37,5,-3) " +
			"srg(64,28,12,12) srg(64,36,20,20) etf(28,64) unbiased(64) regular(64) quasi-symmetric(28,12,11,4,6) pbd(28,32,16,12,16)",
		"splittable(64,14,6,-2)": "splittable(64,15,7,-1) splittable(64,49,1,-7) srg(64,14,6,2) srg(64,49,36,42)",
		"splittable(24,4,4,0)":   "splittable(24,3,3,-1) splittable(24,21,1,-3) splittable(288,48,48,0) splittable(48,7,7,-1)",
		"splittable(24,20,0,-4)": "splittable(24,21,1,-3) splittable(24,3,3,-1)",
	} {
		seed := disguised(mustMake(t, given, producer.Options{}))
		for _, text := range strings.Fields(wanted) {
			mustMake(t, text, producer.Options{From: seed})
		}
	}

	set := mustMake(t, "pds(64,18,2,6)", producer.Options{})
	cayley := plan.Certify(matrix.New(64, 64, func(x, y int) int {
		if slices.Contains(set.Claims[0].Rows, x^y) {
			return 1
		}
		return 0
	}).Matrix(), plan.ClaimOn(format.Group{2, 2, 2, 2, 2, 2}, "pds", 64, 18, 2, 6))
	if got := mustMake(t, "splittable(64,18,2,-6)", producer.Options{From: cayley}); !slices.Equal(got.Claims[0].Rows, set.Claims[0].Rows) {
		t.Errorf("the split has the rows %v, not those of the given set", got.Claims[0].Rows)
	}
	mustMake(t, "splittable(64,45,5,-3)", producer.Options{From: cayley})

	packing := mustMake(t, "packing(256,-16,6,3,3,3)", producer.Options{})
	packing.Claims = packing.Claims[:1]
	for _, text := range []string{"packing(256,-16,6,9)", "decomposition(256,102,6,-10,103,7,-9,51,3,-13)", "splittable(256,153,9,-7)"} {
		mustMake(t, text, producer.Options{From: packing})
	}

	withoutOnes := mustMake(t, "splittable(24,3,3,-1)", producer.Options{Via: "three-rows"})
	if _, err := mustPlan(t, "splittable(24,4,4,0)", producer.Options{From: withoutOnes}).Build(); err == nil || !strings.Contains(err.Error(), "no row of ones") {
		t.Errorf("a split without a row of ones gave the error %v", err)
	}
}

func TestImpossibleSplits(t *testing.T) {
	t.Parallel()
	requireImpossible(t, map[string]string{
		"splittable(16,17,2,-2)":                              "l = 17 is not from 1 to n−1 = 15",
		"splittable(16,6,-2,2)":                               "the greater value comes first",
		"splittable(18,6,2,-2)":                               "18 is not a multiple of 4",
		"splittable(16,6,2,2)":                                "takes two values",
		"splittable(16,6,9007199254740992,-9007199254740992)": "at most min(l, n−l) = 6",
		"splittable(36,10,4,-2)":                              "(mod 4)",
		"splittable(36,25,1,-5)":                              "(mod 4)",
		"splittable(64,14,6,2)":                               "ab ≤ 0",
		"splittable(32,6,2,-2)":                               "n(l−a²) = l²−a²",
		"splittable(64,18,6,-2)":                              "neither",
		"splittable(64,9,1,-7)":                               "negative count",
		"splittable(40,7,7,-1)":                               "Proposition 6.10",
		"splittable(40,33,1,-7)":                              "Proposition 6.10",
		"splittable(1008,742,14,-14)":                         "GF(7)",
		"splittable(96,76,4,-4)":                              "Brouwer",
		"srg(96,38,10,18)":                                    "Brouwer",
		"srg(16,6,2,3)":                                       "k(k−λ−1)",
		"srg(7,3,0,2)":                                        "multiplicities",
		"pds(16,6,2,3)":                                       "k(k−1)",
		"etf(7,16)":                                           "square",
		"etf(266,1008)":                                       "GF(7)",
		"unbiased(12)":                                        "not a square",
		"packing(24,4,-2,-3)":                                 "Z_2^r",
		"packing(16,4,-2,-2)":                                 "δ + Σa_i = −1",
		"decomposition(16,6,2,-2,6,2,-2)":                     "12 rows in all",
		"decomposition(16,6,2,-2,10,6,-2)":                    "in part 2",
	})
}

func TestClassifySplit(t *testing.T) {
	for text, want := range map[string]string{
		"splittable(16,10,2,-2)": "b = -a", "splittable(64,14,6,-2)": "type 1 primitive", "splittable(64,50,2,-6)": "type 2 primitive",
		"splittable(20,3,3,-1)": "type 1 imprimitive", "splittable(20,17,1,-3)": "type 2 imprimitive", "splittable(12,2,2,0)": "type 2 imprimitive",
		"splittable(12,1,1,-1)": "", "splittable(12,12,0,0)": "", "splittable(0,0,0,0)": "", "splittable": "", "hadamard(12)": "",
	} {
		if got, ok := params.ClassifySplit(parse(t, text)); got != want || ok != (want != "") {
			t.Errorf("%s: got %q and %t, want %q", text, got, ok, want)
		}
	}
}

// FuzzPlanSplit asks for any parameters of each kind, and builds the small results.
func FuzzPlanSplit(f *testing.F) {
	f.Add(int64(16), int64(6), int64(2), int64(-2), int64(1))
	f.Add(int64(64), int64(8), int64(-2), int64(-3), int64(-4))
	f.Add(int64(1<<30), int64(1<<29-1<<14), int64(1<<14), int64(-1<<14), int64(0))
	f.Add(int64(1<<31-4), int64(1<<53), int64(-1<<53), int64(1<<53), int64(0))
	f.Fuzz(func(t *testing.T, a, b, c, d, e int64) {
		for _, kind := range []string{"splittable", "srg", "pds", "etf", "unbiased", "quasi-symmetric", "pbd", "packing", "decomposition"} {
			for _, params := range [][]int64{{a}, {a, b}, {a, b, c}, {a, b, c, d}, {a, b, c, d, e}, {a, b, c, d, a - b, -d, -c}, {a, b, c, d, a - b, e, e - c + d}} {
				if r, err := producer.Plan(format.Statement{Kind: kind, Params: params}, producer.Options{}); err == nil && max(a, b) <= 256 {
					certify(t, r)
				}
			}
		}
	})
}
