package producer_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/hadcert/hadcert/producer"
)

func listedOrders(t *testing.T, kind string, limit int) []int {
	var orders []int
	for _, r := range list(t, kind, limit) {
		orders = append(orders, int(r.Statement().Params[0]))
	}
	return orders
}

func TestEveryOrderTo2000IsListed(t *testing.T) {
	want := []int{1, 2}
	for n := 4; n <= 2000; n += 4 {
		want = append(want, n)
	}
	if diff := cmp.Diff(want, listedOrders(t, "hadamard", 2000)); diff != "" {
		t.Errorf("Hadamard orders (-want +got):\n%s", diff)
	}
	if got := len(listedOrders(t, "skew", 2000)[2:]); got != 393 {
		t.Errorf("%d multiples of 4 are skew orders, want 393", got)
	}
}

// TestReachOfEachFamily compares each family's orders with an independent table.
func TestReachOfEachFamily(t *testing.T) {
	rows := thinned(sharedTable(t, "orders.tsv"))
	for _, c := range []struct {
		kind, column, family string
		via                  []string
		more                 bool // other inputs here take the family further
	}{
		{"hadamard", "all_recipes", "paley", []string{"paley-1"}, false},
		{"hadamard", "all_recipes", "conference", []string{"conference"}, false},
		{"hadamard", "all_recipes", "kron", []string{"kronecker"}, false},
		{"hadamard", "all_recipes", "tw", []string{"cooper-wallis"}, true},
		{"hadamard", "all_recipes", "sds", []string{"goethals-seidel", "bordered-sets", "framed-sets"}, false},
		{"hadamard", "all_recipes", "miyamoto", []string{"miyamoto"}, false},
		{"hadamard", "all_recipes", "welch", []string{"welch"}, false},
		{"hadamard", "all_recipes", "yamada", []string{"yamada"}, false},
		{"hadamard", "all_recipes", "ehlich", []string{"ehlich"}, false},
		{"hadamard", "all_recipes", "scarpis", []string{"scarpis"}, false},
		{"hadamard", "all_recipes", "agaian", []string{"agaian"}, false},
		{"hadamard", "all_recipes", "paleyt", []string{"paley-t"}, true},
		{"skew", "all_skew_recipes", "paley", []string{"paley-1"}, false},
		{"skew", "all_skew_recipes", "double", []string{"skew-doubling"}, false},
		{"skew", "all_skew_recipes", "sds", []string{"goethals-seidel"}, false},
		{"skew", "all_skew_recipes", "szekeres", []string{"szekeres"}, false},
		{"skew", "all_skew_recipes", "whiteman", []string{"whiteman"}, false},
		{"skew", "all_skew_recipes", "spence", []string{"spence"}, false},
		{"skew", "all_skew_recipes", "amicable", []string{"amicable"}, false},
		{"skew", "all_skew_recipes", "seberry", []string{"seberry"}, false},
	} {
		for _, row := range rows {
			s := parse(t, c.kind+" "+row["order"])
			want := slices.Contains(strings.Split(row[c.column], ","), c.family)
			got := slices.ContainsFunc(c.via, func(via string) bool {
				_, err := producer.Plan(s, producer.Options{Via: via})
				return err == nil
			})
			if got != want && (want || !c.more) {
				t.Errorf("%v reaches %s: %t, want %t", c.via, s, got, want)
			}
		}
	}
}

func TestSkewOrdersMatchTheReference(t *testing.T) {
	var want []int
	for _, row := range sharedTable(t, "orders.tsv") {
		if row["skew_recipe"] != "none" {
			want = append(want, row.Int("order"))
		}
	}
	if diff := cmp.Diff(want, listedOrders(t, "skew", 2000)); diff != "" {
		t.Errorf("skew orders (-want +got):\n%s", diff)
	}
}

func TestEveryListedOrderIsVerified(t *testing.T) {
	limit := 500
	if long() {
		limit = 6000
	}
	for _, kind := range []string{"hadamard", "skew", "symmetric", "conference"} {
		t.Run(kind, func(t *testing.T) {
			for _, r := range thinned(list(t, kind, limit)) {
				certifyAsEstimated(t, r)
			}
		})
	}
}

func TestCooperAndWallisOrders(t *testing.T) {
	for _, tm := range [][2]int{
		{13, 19}, {13, 23}, {19, 19}, {13, 29}, {17, 23}, {13, 31}, {19, 25}, {17, 29},
		{17, 31}, {19, 31}, {17, 37}, {17, 41}, {17, 43}, {19, 41}, {13, 61}, {19, 51},
	} {
		printed := mustMake(t, fmt.Sprintf("t-matrices(%d)", tm[0]), producer.Options{Via: "t-table"})
		r := mustPlan(t, fmt.Sprintf("hadamard(%d)", 4*tm[0]*tm[1]), producer.Options{Via: "cooper-wallis", From: printed})
		if got, want := r.String(), fmt.Sprintf("Cooper–Wallis: T-matrices(%d) × Williamson(%d)", tm[0], tm[1]); got != want {
			t.Errorf("the recipe is %q, want %q", got, want)
		}
		certify(t, r)
	}
	// The seventeenth is outside their corollaries, and is twice 1564 = 4·17·23.
	half := mustMake(t, "hadamard(1564)", producer.Options{Via: "cooper-wallis"})
	r := mustPlan(t, "hadamard(3128)", producer.Options{From: half})
	if got, want := r.String(), "Kronecker: Hadamard(2) × Hadamard(1564)"; got != want {
		t.Errorf("the recipe is %q, want %q", got, want)
	}
	certify(t, r)
}

func TestSizes(t *testing.T) {
	for n, limit := range map[int]int{
		428: 1000, 1000004: 200_000,
		3584: 100_000, 11008: 100_000, 13696: 100_000, 14336: 100_000, 18944: 100_000, 28672: 100_000, 29568: 100_000,
	} {
		if _, size := certify(t, mustPlan(t, fmt.Sprint("hadamard ", n), producer.Options{})); size >= limit {
			t.Errorf("hadamard(%d) takes %d bytes, want under %d", n, size, limit)
		}
	}
}

func BenchmarkEveryOrderTo2000(b *testing.B) {
	for b.Loop() {
		for _, r := range slices.Concat(list(b, "hadamard", 2000), list(b, "skew", 2000)) {
			certify(b, r)
		}
	}
}
