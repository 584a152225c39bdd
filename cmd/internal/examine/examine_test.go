package examine

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/report"
)

func TestSettledReadingHasNoDoubts(t *testing.T) {
	const text = "a: 1 0 0 0\n"
	req := Request{Claims: []format.Statement{{Kind: "t-matrices"}}}
	outcome := slices.Collect(Reader("t", strings.NewReader("title\n"+text), 0, req))[0]
	if want := "row labels dropped"; outcome.SettledReading != want || !strings.HasPrefix(outcome.Reading, want+"; each line taken as a row") {
		t.Errorf("the readings are %q and %q, with %q", outcome.Reading, outcome.SettledReading, outcome.Reason)
	}
}

func TestManyRepeatedBlocksAreNotCompared(t *testing.T) {
	for copies, guessed := range map[int]bool{2: true, 2000: false} {
		text := strings.Repeat("1 2\n2 3\n1 3\n", copies)
		outcome := slices.Collect(Reader("t", strings.NewReader(text), 0, Request{}))[0]
		if got := strings.Contains(fmt.Sprint(outcome.Claims), "quasi-symmetric"); got != guessed || outcome.Verdict != report.Verified {
			t.Errorf("%d copies give %v", copies, outcome.Claims)
		}
	}
}
