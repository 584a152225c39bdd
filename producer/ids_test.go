package producer_test

import (
	"crypto/sha256"
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/producer"
)

// idsFile has on each line an id, two spaces, and the arguments of "hadcert make"
// that give it, but that --from takes a statement. To add a line, write any word
// for its id and run the test with -update.
const idsFile = "testdata/ids.txt"

// TestSameBytesOnEveryMachine holds each machine that runs it to the recorded ids.
func TestSameBytesOnEveryMachine(t *testing.T) {
	recorded, err := os.ReadFile(idsFile)
	if err != nil {
		t.Fatal(err)
	}
	var built strings.Builder
	constructions, forms := map[string]bool{}, map[string]bool{}
	for line := range strings.Lines(string(recorded)) {
		_, request, _ := strings.Cut(strings.TrimSpace(line), "  ")
		statement, opt := parseRequest(t, request)
		c := mustMake(t, statement, opt)
		encoded, err := format.Encode(c)
		if err != nil {
			t.Fatal(err)
		}
		fmt.Fprintf(&built, "%x  %s\n", sha256.Sum256(encoded), request)
		constructions[opt.Via], forms[formOf(c.Matrix)] = true, true
	}
	for _, c := range producer.Constructions() {
		if !constructions[c.Name] {
			t.Errorf("%s has no line with --via %s", idsFile, c.Name)
		}
	}
	for _, form := range []string{"dense", "developed", "product", "characters"} {
		if !forms[form] {
			t.Errorf("%s has no matrix of the form %s", idsFile, form)
		}
	}
	if *update {
		if err := os.WriteFile(idsFile, []byte(built.String()), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if diff := cmp.Diff(string(recorded), built.String()); diff != "" {
		t.Errorf("the bytes differ; if that is meant, run this test with -update (-recorded +built):\n%s", diff)
	}
}

func parseRequest(t *testing.T, request string) (statement string, opt producer.Options) {
	t.Helper()
	flags := flag.NewFlagSet(request, flag.ContinueOnError)
	flags.StringVar(&opt.Via, "via", "", "")
	flags.BoolVar(&opt.Dense, "dense", false, "")
	from := flags.String("from", "", "")
	statement, rest, _ := strings.Cut(request, " ")
	if err := flags.Parse(strings.Fields(rest)); err != nil || flags.NArg() > 0 {
		t.Fatalf("%s: cannot read %q", idsFile, request)
	}
	if *from != "" {
		opt.From = mustMake(t, *from, producer.Options{})
	}
	return statement, opt
}
