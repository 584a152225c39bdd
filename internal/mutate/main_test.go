package main

import (
	"io"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestToyPackage(t *testing.T) {
	if testing.Short() || runtime.GOOS != "linux" {
		t.Skip("it runs the compiler, and waits for an endless loop to reach the limits of Linux")
	}
	const stars = "testdata/toy/toy.go\tStars\t"
	toy := project{[]string{"testdata/toy"}, regexp.MustCompile("toy"), filepath.Join(t.TempDir(), "survivors.tsv")}
	list := "# a comment\n" +
		stars + "b.Grow(1)\tremoved\tspeed only\n" +
		stars + "b.Len() != 3\ttrue\tan excuse\n" +
		stars + "n < 0\tfalse\tan old reason\n"
	if err := os.WriteFile(toy.survivors, []byte(list), 0o600); err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	faults, err := toy.run([]string{"./testdata/toy/"}, "", &out, io.Discard)
	want := stars + "n < 0\tfalse\tGONE, yet listed\n" +
		stars + "b.Len() != 3\ttrue\tKILLED by TestStars of testdata/toy (exit status 1), yet listed\n" +
		stars + "n > 100\tfalse\tSURVIVES at line 17; 0 tests reach it\n" +
		stars + "n > 100\t>=\tSURVIVES at line 17; 0 tests reach it\n" +
		"# testdata/toy: 13 mutants, 10 killed, 1 explained\n"
	if diff := cmp.Diff(want, out.String()); diff != "" || faults != 4 || err != nil {
		t.Errorf("%d faults, error %v (-want +got):\n%s", faults, err, diff)
	}
	if _, err := toy.run([]string{"elsewhere"}, "", &out, io.Discard); err == nil {
		t.Error("a package without mutants passed")
	}
}
