package producer_test

import (
	"errors"
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/hadcert/hadcert/checker"
	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/producer"
	"github.com/hadcert/hadcert/producer/internal/plan"
	"github.com/hadcert/hadcert/producer/internal/seeds"
)

func long() bool {
	return os.Getenv("HADCERT_LONG") == "1"
}

// thinned returns the cases of a sweep: all, or with -short every fifth.
func thinned[T any](cases []T) []T {
	if !testing.Short() {
		return cases
	}
	var kept []T
	for five := range slices.Chunk(cases, 5) {
		kept = append(kept, five[0])
	}
	return kept
}

func parse(t testing.TB, text string) format.Statement {
	t.Helper()
	s, err := format.ParseStatement(text)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func mustPlan(t testing.TB, text string, opt producer.Options) *producer.Recipe {
	t.Helper()
	r, err := producer.Plan(parse(t, text), opt)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// certify builds a recipe and has the checker confirm the encoded bytes. It
// returns what those decode to, and their number.
func certify(t testing.TB, r *producer.Recipe) (*format.Certificate, int) {
	t.Helper()
	return certifyWithin(t, r, checker.Options{})
}

// certifyAsEstimated is certify, and holds the planner to its estimates of the size
// and of the cost of the check.
func certifyAsEstimated(t testing.TB, r *producer.Recipe) *format.Certificate {
	t.Helper()
	work, memory := r.Cost()
	c, size := certifyWithin(t, r, checker.Options{MaxWork: work, MaxMemory: memory})
	if int64(size) > 2*r.Size()+500 || r.Size() > 3*int64(size)+500 {
		t.Errorf("%s by %s: %d bytes, estimated at %d", r.Statement(), r, size, r.Size())
	}
	return c
}

// certifyEveryWay builds each listed statement by every construction that gives it.
func certifyEveryWay(t *testing.T, listed []*producer.Recipe) {
	t.Helper()
	constructions := producer.Constructions()
	for _, recipe := range thinned(listed) {
		for _, c := range constructions {
			if r, err := producer.Plan(recipe.Statement(), producer.Options{Via: c.Name}); err == nil {
				certifyAsEstimated(t, r)
			}
		}
	}
}

func certifyWithin(t testing.TB, r *producer.Recipe, limits checker.Options) (*format.Certificate, int) {
	t.Helper()
	built, err := r.Build()
	if err != nil {
		t.Fatal(err)
	}
	data, err := format.Encode(built)
	if err != nil {
		t.Fatalf("%s by %s: %v", r.Statement(), r, err)
	}
	c, err := format.Decode(data)
	if err != nil {
		t.Fatal(err)
	}
	if got, want := c.Claims[0].String(), r.Statement().String(); got != want {
		t.Errorf("%s: the first claim is %s, want %s", r, got, want)
	}
	results, err := checker.Check(c, limits)
	if err != nil {
		t.Fatalf("%s by %s: %v", r.Statement(), r, err)
	}
	for i, result := range results {
		if !result.Verified {
			t.Errorf("%s is refuted: %s\n%s", c.Claims[i], result.Reason, c.Notes.Recipe)
		}
	}
	return c, len(data)
}

func mustMake(t testing.TB, text string, opt producer.Options) *format.Certificate {
	t.Helper()
	c, _ := certify(t, mustPlan(t, text, opt))
	return c
}

func list(t testing.TB, kind string, limit int) []*producer.Recipe {
	t.Helper()
	recipes, err := producer.List(kind, limit)
	if err != nil {
		t.Fatal(err)
	}
	var all []*producer.Recipe
	for r := range recipes {
		all = append(all, r)
	}
	return all
}

func claimsOf(c *format.Certificate) string {
	var claims []string
	for _, claim := range c.Claims {
		claims = append(claims, claim.String())
	}
	return strings.Join(claims, " ")
}

func judgeClaim(t *testing.T, m format.Matrix, claim format.Claim) checker.Result {
	t.Helper()
	results, err := checker.Check(plan.Certify(m, claim), checker.Options{Threads: 1})
	if err != nil {
		t.Fatal(err)
	}
	return results[0]
}

func claimOf(t *testing.T, c *format.Certificate, kind string) format.Claim {
	t.Helper()
	i := slices.IndexFunc(c.Claims, func(claim format.Claim) bool { return claim.Kind == kind })
	if i < 0 {
		t.Fatalf("no %s among %s", kind, claimsOf(c))
	}
	return c.Claims[i]
}

// makeFromSeed is mustMake for a recipe that has to use the seed.
func makeFromSeed(t *testing.T, statement, via string, seed *format.Certificate) *format.Certificate {
	t.Helper()
	c := mustMake(t, statement, producer.Options{Via: via, From: seed})
	if !strings.Contains(c.Notes.Recipe, "the given object") {
		t.Errorf("%s: the recipe %q does not use the seed", statement, c.Notes.Recipe)
	}
	return c
}

// requireImpossible requires that each statement is ruled out, with those words in the reason.
func requireImpossible(t *testing.T, reasons map[string]string) {
	t.Helper()
	for statement, reason := range reasons {
		_, err := producer.Plan(parse(t, statement), producer.Options{})
		impossible, ok := errors.AsType[*producer.ImpossibleError](err)
		if !ok || !strings.Contains(impossible.Reason, reason) || impossible.Cited != (reason == "Brouwer") {
			t.Errorf("%s: got %v, want impossible because %s", statement, err, reason)
		}
	}
}

// sharedTable reads a table of reference data that lies beside the repository.
func sharedTable(t *testing.T, name string) []seeds.Row {
	t.Helper()
	data, err := os.ReadFile("../../shared/math/tables/" + name)
	if errors.Is(err, fs.ErrNotExist) {
		t.Skipf("the reference table %s is absent", name)
	}
	if err != nil {
		t.Fatal(err)
	}
	return seeds.New(string(data)).Rows()
}
