package report

import (
	"errors"
	"runtime/debug"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/hadcert/hadcert/checker"
	"github.com/hadcert/hadcert/format"
)

var sylvester4 = format.Matrix{Characters: 2}

func parsed(t *testing.T, text string) format.Statement {
	t.Helper()
	s, err := format.ParseStatement(text)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func claiming(t *testing.T, m format.Matrix, statements ...string) *format.Certificate {
	t.Helper()
	c := &format.Certificate{Matrix: m}
	for _, text := range statements {
		c.Claims = append(c.Claims, format.Claim{Statement: parsed(t, text)})
	}
	return c
}

var (
	verified = Report{File: "f", Verdict: Verified, Claims: []Claim{{Claim: "hadamard(4)", Verdict: Verified}}}
	refuted  = Report{File: "f", Verdict: Refuted, Reason: "skew(4): entry (2,2) is -1, not 1", Claims: []Claim{
		{Claim: "hadamard(4)", Verdict: Verified},
		{Claim: "skew(4)", Verdict: Refuted, Reason: "entry (2,2) is -1, not 1"},
		{Claim: "excess(4,8)", Verdict: Refuted, Reason: "the entries sum to 4, not 8"},
	}}
	failed = Report{File: "f", Verdict: Error, Reason: "malformed certificate: there are 0 claims, not 1 to 1024", Claims: []Claim{}}
)

func TestJudge(t *testing.T) {
	for statements, want := range map[string]Report{"hadamard(4)": verified, "hadamard(4) skew(4) excess(4,8)": refuted, "": failed} {
		if diff := cmp.Diff(want, Judge("f", claiming(t, sylvester4, strings.Fields(statements)...), checker.Options{})); diff != "" {
			t.Errorf("%s (-want +got):\n%s", statements, diff)
		}
	}
}

func TestPrint(t *testing.T) {
	const (
		verifiedText = "f: hadamard(4) verified\n"
		refutedText  = verifiedText + "f: skew(4) refuted: entry (2,2) is -1, not 1\nf: excess(4,8) refuted: the entries sum to 4, not 8\n"
	)
	published := Report{File: "f", Object: "h\n", Verdict: Verified, Reading: "read as signs", Claims: []Claim{{Claim: "skew(4)", Verdict: Verified, Remark: "a remark"}}}
	for _, test := range []struct {
		json           bool
		reports        []Report
		stdout, stderr string
		code           int
	}{
		{false, []Report{verified}, verifiedText, "", 0},
		{false, []Report{refuted, verified}, refutedText + verifiedText, "", 1},
		{false, []Report{failed, refuted}, refutedText, "p: f: " + failed.Reason + "\n", 2},
		{false, []Report{{File: "f", Verdict: "unheard of"}}, "", "", 2},
		{false, []Report{published}, `"f: h\n": read as signs` + "\n" + `"f: h\n": skew(4) verified: a remark` + "\n", "", 0},
		{true, []Report{verified}, `{"file":"f","verdict":"verified","reason":"","claims":[{"claim":"hadamard(4)","verdict":"verified","reason":""}]}` + "\n", "", 0},
		{true, []Report{failed}, `{"file":"f","verdict":"error","reason":"` + failed.Reason + `","claims":[]}` + "\n", "", 2},
	} {
		var stdout, stderr strings.Builder
		p := Printer{Program: "p", JSON: test.json, Stdout: &stdout, Stderr: &stderr}
		for _, r := range test.reports {
			p.Print(r)
		}
		if stdout.String() != test.stdout || stderr.String() != test.stderr || p.ExitCode != test.code {
			t.Errorf("got %q, %q and exit code %d, want %+v", &stdout, &stderr, p.ExitCode, test)
		}
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("the disk is full") }

func TestAVerdictThatCannotBeWrittenIsNone(t *testing.T) {
	var stderr strings.Builder
	p := Printer{Program: "p", Stdout: fullDisk{}, Stderr: &stderr}
	p.Print(verified)
	p.Print(verified)
	if stderr.String() != "p: the disk is full\n" || p.ExitCode != ExitNoVerdict {
		t.Errorf("got %q and exit code %d", &stderr, p.ExitCode)
	}
}

func TestPrintable(t *testing.T) {
	for text, want := range map[string]string{"H₂ ⊗ H₂": "H₂ ⊗ H₂", "a\x1b[2J": `"a\x1b[2J"`, "a\u202e": `"a\u202e"`, "a\xff": `"a\xff"`} {
		if got := Printable(text); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestVersion(t *testing.T) {
	info, _ := debug.ReadBuildInfo()
	if got := Version(); got != info.Main.Version || got == "" {
		t.Errorf("got %q, want the module's %q", got, info.Main.Version)
	}
	version = "v1.2.3"
	defer func() { version = "" }()
	if got := Version(); got != version {
		t.Errorf("got %q, want the linker's %q", got, version)
	}
}
