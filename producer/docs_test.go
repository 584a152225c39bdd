package producer_test

import (
	"flag"
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/hadcert/hadcert/producer"
)

var update = flag.Bool("update", false, "rewrite docs/constructions.md and testdata/ids.txt")

const (
	page = "../docs/constructions.md"

	preamble = "# Constructions\n\n" +
		"`hadcert make` tries each of these and takes the smallest certificate, not counting its notes. A developed,\n" +
		"product or characters form comes before a dense one, and of equals the first in the table wins.\n" +
		"`--via NAME` fixes the last step. A statement among the conditions is an input, which the planner builds in\n" +
		"turn or takes from `--from FILE`. A construction also serves what its statement implies: `skew(n)` and\n" +
		"`symmetric(n)` are `hadamard(n)`, which is `weighing(n,n)`, and `baumert-hall(t)` is `od(4t,t,t,t,t)`.\n\n" +
		"The five papers that hadcert implements are Cooper and Wallis 1972, Wallis 1973, Xia, Xia and Seberry 2003,\n" +
		"Kharaghani, Pender and Suda 2021, and Jedwab, Li and Simon 2023. Other works are credited as those papers and\n" +
		"SageMath credit them, or as the published data does; a name without a year is the customary one. The matrix\n" +
		"may be arranged otherwise than in such a work. A certificate's citation also credits the published sequences\n" +
		"that went into it.\n\n" +
		"```console\n" +
		"$ hadcert make hadamard 92 --via williamson\n" +
		"hadamard-92.cbor: ... bytes, by Williamson array: Williamson(23)\n" +
		"hadamard-92.cbor: hadamard(92) verified\n" +
		"...\n" +
		"$ hadcert make regular 267584164\n" +
		"hadcert: regular(267584164) is too large to check: ... a 267584164×267584164 matrix of about 33 MB, ...\n" +
		"```\n\n" +
		"Before it builds anything, `make` refuses a matrix of more than 269 MB, and one whose check may pass the\n" +
		"checker's limits; `list` leaves both out. The cost of the check is estimated from above, so a statement near\n" +
		"a limit can be refused although the checker would admit it.\n\n" +
		"| construction | statement | conditions | source |\n| --- | --- | --- | --- |\n"
)

func TestConstructionsPage(t *testing.T) {
	var want strings.Builder
	want.WriteString(preamble)
	cell := strings.NewReplacer("|", `\|`, "*", `\*`).Replace
	for _, c := range producer.Constructions() {
		fmt.Fprintf(&want, "| `%s` | %s | %s | %s |\n", c.Name, cell(c.Statement), cell(c.Conditions), cell(c.Source))
	}
	if *update {
		if err := os.WriteFile(page, []byte(want.String()), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	got, err := os.ReadFile(page)
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(want.String(), string(got)); diff != "" {
		t.Errorf("%s is stale; run this test with -update (-want +got):\n%s", page, diff)
	}
}

func TestConstructionsAreDescribed(t *testing.T) {
	name, seen := regexp.MustCompile(`^[a-z0-9]+([-.][a-z0-9]+)*$`), map[string]bool{}
	for _, c := range producer.Constructions() {
		if !name.MatchString(c.Name) || seen[c.Name] {
			t.Errorf("the name %q is ill formed or used twice", c.Name)
		}
		if c.Statement == "" || c.Conditions == "" || c.Source == "" {
			t.Errorf("%s has an empty cell", c.Name)
		}
		seen[c.Name] = true
	}
}
