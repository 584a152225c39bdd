package checker

import (
	"fmt"
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/hadcert/hadcert/format"
)

const costFile = "testdata/costs.tsv"

func rehearse(t *testing.T, c *format.Certificate) (work, kept int64) {
	t.Helper()
	j := &judge{opt: defaults, rehearsal: true}
	if results, err := j.decideAll(c); err != nil || !slices.Equal(results, make([]Result, len(c.Claims))) {
		t.Fatalf("a rehearsal of %v gave the verdicts %+v, error %v", c.Claims, results, err)
	}
	return j.work, j.kept
}

// costSpecimens adds to the specimens some certificates, true or false, that take other paths in a rehearsal.
func costSpecimens() []specimen {
	bent := onRows(bent16...)
	return append(specimens(),
		specimen{"split-twice", certificate(characters(4), claims("splittable(16,6,2,-2) splittable(16,6,2,-2)", bent))},
		// A rehearsal takes the two values of a graph's split as 0.
		specimen{"split-after-graph", certificate(characters(4), claims("srg(16,6,2,2)", bent, withGraph(bentGraph)), claims("splittable(16,6,0,0)", bent))},
		specimen{"parts-overlap", certificate(characters(2), claims("decomposition(4,3,1,-1,2,0,-2)", onParts(span(0, 3), span(2, 4))))},
	)
}

// The estimates decide which certificates get a verdict, so a charge that is lost,
// or a shortcut that is no longer taken, moves a limit. This record makes that show.
func TestCostsAreAsRecorded(t *testing.T) {
	got := "certificate\tsteps\tbytes kept\tsteps if dense\tbytes kept if dense\n"
	for _, s := range costSpecimens() {
		got += s.name
		for _, m := range []format.Matrix{s.Matrix, flat(s.Matrix)} {
			work, kept := rehearse(t, certificate(m, s.Claims))
			got += fmt.Sprintf("\t%d\t%d", work, kept)
		}
		got += "\n"
	}
	if *update {
		if err := os.WriteFile(costFile, []byte(got), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	want, err := os.ReadFile(costFile)
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(strings.Split(string(want), "\n"), strings.Split(got, "\n")); diff != "" {
		t.Errorf("(-recorded +estimated); if that is meant, run go test ./checker -run Costs -update\n%s", diff)
	}
}

// hollow returns m with each plane cut to one byte, so that reading a matrix panics.
func hollow(m format.Matrix) format.Matrix {
	cut := func(d format.Dense) *format.Dense {
		first := func(plane []byte) []byte { return plane[:min(1, len(plane)):min(1, len(plane))] }
		planes := d.Magnitude
		d.Minus, d.Magnitude = first(d.Minus), nil
		for _, plane := range planes {
			d.Magnitude = append(d.Magnitude, first(plane))
		}
		return &d
	}
	result := format.Matrix{Characters: m.Characters}
	if m.Dense != nil {
		result.Dense = cut(*m.Dense)
	}
	if m.Developed != nil {
		result.Developed = new(*m.Developed)
		result.Developed.Functions = cut(*m.Developed.Functions)
	}
	for _, factor := range m.Product {
		result.Product = append(result.Product, hollow(factor))
	}
	return result
}

// A rehearsal that read entries would do the work before it knew the price.
func TestRehearsalReadsNoEntries(t *testing.T) {
	for _, s := range costSpecimens() {
		for _, m := range []format.Matrix{s.Matrix, flat(s.Matrix)} {
			work, kept := rehearse(t, certificate(m, s.Claims))
			if hollowWork, hollowKept := rehearse(t, certificate(hollow(m), s.Claims)); hollowWork != work || hollowKept != kept {
				t.Errorf("%s: %d steps and %d bytes, but %d and %d without its entries", s.name, work, kept, hollowWork, hollowKept)
			}
		}
	}
}

// A bug in a rule must stop the program, and not pass for a refutation.
func TestOtherPanicsAreNoVerdict(t *testing.T) {
	defer func() {
		if _, ok := recover().(runtime.Error); !ok {
			t.Error("reading a hollow matrix did not panic")
		}
	}()
	t.Log((&judge{opt: defaults}).decideAll(certificate(hollow(sylvester4), claims("hadamard(4)"))))
}

func TestTimesSaturates(t *testing.T) {
	got := []int64{times(3, 5), times[int64](1<<31, 1<<31), times[int64](1<<32, 1<<32), times(7, 0, 7)}
	if diff := cmp.Diff([]int64{15, saturated, saturated, 0}, got); diff != "" {
		t.Error(diff)
	}
}
