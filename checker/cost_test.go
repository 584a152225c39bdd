package checker

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/hadcert/hadcert/format"
)

const costFile = "testdata/costs.tsv"

func rehearse(t *testing.T, c *format.Certificate) (work, kept int64) {
	t.Helper()
	j := &judge{opt: defaults, rehearsal: true}
	if _, err := j.decideAll(c); err != nil {
		t.Fatal(err)
	}
	return j.work, j.kept
}

// costSpecimens are the specimens, and certificates whose cost hangs on a shortcut that no specimen needs.
func costSpecimens() []specimen {
	return specimens()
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
