package checker

import (
	"fmt"
	"os"
	"regexp"
	"runtime"
	"runtime/metrics"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/oracle"
)

func TestKindsAgree(t *testing.T) {
	spec, err := os.ReadFile("../spec/claims.md")
	if err != nil {
		t.Fatal(err)
	}
	var inSpec, names []string
	for _, match := range regexp.MustCompile("(?m)^\\| `([^`]+)` \\|").FindAllStringSubmatch(string(spec), -1) {
		// The spec names the last of a list too, as in s1,…,su.
		inSpec = append(inSpec, regexp.MustCompile(`…,[a-z][a-z]`).ReplaceAllString(match[1], "…"))
	}
	if diff := cmp.Diff(slices.Sorted(slices.Values(format.Kinds())), slices.Sorted(slices.Values(inSpec))); diff != "" {
		t.Errorf("(-format +spec)\n%s", diff)
	}
	for _, signature := range format.Kinds() {
		name, _, _ := strings.Cut(signature, "(")
		names = append(names, name)
	}
	if diff := cmp.Diff(names, allKinds()); diff != "" {
		t.Errorf("(-format +rules)\n%s", diff)
	}
}

func TestCheckRefusesMalformed(t *testing.T) {
	if results, err := Check(certificate(sylvester2), Options{}); results != nil || fmt.Sprint(err) != "malformed certificate: there are 0 claims, not 1 to 1024" {
		t.Errorf("got %v, %v", results, err)
	}
}

var everyOption = []Options{{Threads: 1}, {Threads: 2}, {Threads: 7}, {Threads: 1, Portable: true}, {Threads: 3, Portable: true}}

func checkWithEveryOption(t *testing.T, c *format.Certificate, reason string) {
	t.Helper()
	for _, opt := range everyOption {
		if results, err := Check(c, opt); err != nil || results[0] != (Result{reason == "", reason}) {
			t.Fatalf("%s with %+v: got %+v, %v, want %q", c.Claims[0], opt, results, err, reason)
		}
	}
}

// goroutinesOf counts those that a check starts. It takes the least of a few
// counts, since the runtime starts some of its own now and then.
func goroutinesOf(t *testing.T, c *format.Certificate, threads int) uint64 {
	created := func() uint64 {
		sample := []metrics.Sample{{Name: "/sched/goroutines-created:goroutines"}}
		metrics.Read(sample)
		return sample[0].Value.Uint64()
	}
	var counts []uint64
	for range 3 {
		before := created()
		if _, err := Check(c, Options{Threads: threads}); err != nil {
			t.Fatal(err)
		}
		counts = append(counts, created()-before)
	}
	return slices.Min(counts)
}

func TestThreadsAreAsAsked(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(3))
	c := certificate(format.Matrix{Dense: blank(512, 512)}, claims("hadamard(512)"))
	// Each thread starts once to pack the rows, and once to multiply them.
	for asked, want := range map[int]uint64{1: 0, 2: 2 * 2, 0: 2 * 3, maxThreads + 1: 2 * 3} {
		if got := goroutinesOf(t, c, asked); got != want {
			t.Errorf("%d threads: %d goroutines, want %d", asked, got, want)
		}
	}
	if got := goroutinesOf(t, certificate(flat(characters(6)), claims("hadamard(64)")), 2); got != 0 {
		t.Errorf("a small matrix took %d goroutines", got)
	}
}

func TestOneFlippedEntry(t *testing.T) {
	r := newGenerator(10)
	// The orders lie on both sides of a word, a tile and a run of the kernels.
	for _, m := range []format.Matrix{paley12, kronecker(sylvester2, regular4, paley8), kronecker(paley8, paley12), kronecker(regular4, paley12, paley12)} {
		entries := oracle.Expand(m)
		n, c := len(entries), certificate(flat(m), claims(fmt.Sprintf("hadamard(%d)", len(entries))))
		checkWithEveryOption(t, c, "")
		places := r.Perm(n * n)
		for _, place := range append(places[:min(n*n, effort(144, 10000))], 0, n-1, n*n-n, n*n-1) {
			i, k := place/n, place%n
			bit := func() { c.Matrix.Dense.Minus[i*((n+7)/8)+k/8] ^= 1 << (k % 8) }
			bit()
			other := max(i, 1)
			checkWithEveryOption(t, c, fmt.Sprintf("rows 1 and %d have inner product %d, not 0", other+1, -2*entries[0][k]*entries[other][k]))
			bit()
		}
	}
}

// A flipped entry always shows in row 1. A repeated row shows only where it is.
func TestFirstOfSeveralFaults(t *testing.T) {
	r := newGenerator(11)
	entries := oracle.Expand(kronecker(regular4, paley12, paley12))
	for range effort(30, 1000) {
		rows, repeats := span(0, len(entries)), r.Perm(len(entries))[:6]
		first := []int{len(rows)}
		for pair := range slices.Chunk(repeats, 2) {
			rows[pair[0]] = pair[1]
			if slices.Sort(pair); pair[0] < first[0] {
				first = pair
			}
		}
		checkWithEveryOption(t, certificate(packed(entries.Pick(rows)), claims("hadamard(576)")),
			fmt.Sprintf("rows %d and %d have inner product 576, not 0", first[0]+1, first[1]+1))
	}
}

// These are longer than a word, a run of sums, and a stretch of a function.
func TestLargerObjects(t *testing.T) {
	paley := func(p int, zero, square, other string) string {
		f := slices.Repeat([]string{other}, p)
		for x := range p {
			f[x*x%p] = square
		}
		return zero + strings.Join(f[1:], "")
	}
	r, n := newGenerator(12), new(tally)
	for _, c := range []*format.Certificate{
		certificate(circulants(paley(269, "0", "1", "0")), claims("srg(269,134,66,67)")),
		certificate(circulants(paley(67, "0", "1", "2")), claims("scheme(67,2)")),
		certificate(bordered(group(131), 1, paley(131, "+", "+", "-"), paleyArray), claims("skew(132)"), claims("splittable(132,131,-1,-1)", onRows(span(1, 132)...))),
		certificate(bordered(group(73), 1, paley(73, "0", "+", "-"), "=0 =1, =1 1"), claims("conference(74) balanced-weighing(74,73,72)")),
	} {
		for i, result := range n.compare(t, c) {
			if !result.Verified {
				t.Errorf("%s: %s", c.Claims[i], result.Reason)
			}
		}
		for range effort(2, 40) {
			n.compare(t, certificate(r.damage(c.Matrix), c.Claims))
		}
	}
	f := paley(10007, "+", "+", "-")
	checkWithEveryOption(t, certificate(bordered(group(10007), 1, f, paleyArray), claims("skew(10008)")), "")
	checkWithEveryOption(t, certificate(bordered(group(10007), 1, f[:10006]+"+", paleyArray), claims("skew(10008)")),
		"rows 1 and 2 have inner product 2, not 0 [the border and element 0 of block row 1]")
}
