package audit

import (
	"crypto/sha256"
	"database/sql"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/hadcert/hadcert/checker"
	"github.com/hadcert/hadcert/cmd/internal/archive"
	"github.com/hadcert/hadcert/cmd/internal/certify"
	"github.com/hadcert/hadcert/cmd/internal/describe"
	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/producer"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// sylvester encodes the matrix of order 4 with claims that may be false.
func sylvester(statements ...string) []byte {
	c := &format.Certificate{Matrix: format.Matrix{Characters: 2}}
	for _, text := range statements {
		c.Claims = append(c.Claims, format.Claim{Statement: must(format.ParseStatement(text))})
	}
	return must(format.Encode(c))
}

var data = fstest.MapFS{
	"good":   {Data: []byte("++++\n+-+-\n++--\n+--+\n")},
	"bad":    {Data: []byte("++++\n+-+-\n++--\n+---\n")},
	"ragged": {Data: []byte("1,1\n1\n")},
	"two":    {Data: []byte("++\n+-\n\n++\n++\n")},
	"first":  {Data: []byte("+++\n+--\n+--\n+--\n")},
	"true":   {Data: sylvester("hadamard 4")},
	"mixed":  {Data: sylvester("skew 4", "hadamard 4")},
}

func audited(a *auditor, claims string) (results []Result) {
	for r, err := range a.run([]*File{must(Read("claims", strings.NewReader(claims), data.Open))}) {
		results = append(results, must(r, err))
	}
	return results
}

func honest(opt Options) *auditor { return &auditor{opt, certify.Make} }

func TestOutcomes(t *testing.T) {
	cases := []struct {
		line    string
		outcome Outcome
		exit    int
		reason  string
	}{
		{"H(12)", Verified, 0, "by "},
		{"H(12) via paley-2", Verified, 0, "Paley II"},
		{"H(16) via paley-2", Unresolved, 2, "does not give"},
		{"H(6)", Refuted, 1, "impossible"},
		{"BSHM(96,20,4,-4)", Refuted, 1, "cited"},
		{"H(2092)", Unresolved, 2, "no construction"},

		{"no H(6)", Argued, 0, "multiple of 4"},
		{"no H(10)", Argued, 0, "no such object exists, by a necessary condition and without a certificate: "},
		{"no BSHM(96,19,3,-5)", Cited, 0, "no such object exists, by a cited result and without a certificate: "},
		{"no BSHM(96,20,4,-4)", Cited, 0, "Brouwer"},
		{"no H(12)", Refuted, 1, "it exists"},
		{"no H(2092)", Unresolved, 2, "no condition here rules it out"},
		{"no H(16) via paley-2", Unresolved, 2, "does not give"},
		{"no H(12) given H(6)", Unresolved, 2, "its input hadamard(6) is impossible"},
		{"open H(12)", Exists, 1, "it exists, by "},
		{"open H(6)", Impossible, 1, "multiple of 4"},
		{"open H(2092)", Unresolved, 2, "no construction"},

		{"H(4) in good", Verified, 0, "in good"},
		{"H(4) in bad", Refuted, 1, "rows 1 and 4 have inner product -2, not 0"},
		{"H(8) in good", Refuted, 1, "not 8×8"},
		{"H(4) in ragged", Error, 2, "ragged: "},
		{"H(4) in absent", Error, 2, "absent: "},
		{"H(4) in good rows 1-2", Error, 2, "is not about one"},
		{"BSHM(4,2,2,0) in good", Verified, 0, "on rows 1"},
		{"BSHM(4,2,2,0) in good rows 2-3", Refuted, 1, "on rows 2"},
		{"H(12) in first array williamson", Verified, 0, "williamson array"},
		{"H(2) in two", Error, 2, "several objects"},
		{"H(2) in two object 1", Verified, 0, "in two"},
		{"H(2) in two object 2", Refuted, 1, "inner product 2"},
		{"H(2) in two object 3", Error, 2, "none of its 2 objects"},
		{"H(8) in true", Refuted, 1, "not 8×8"},
		{"H(4) in mixed", Verified, 0, "another claim of that file is refuted"},
		{"skew(4) in mixed", Refuted, 1, "in mixed: "},

		{"H(8) from good", Verified, 0, "from good"},
		{"H(8) from bad", Refuted, 1, "its input hadamard(4) fails in bad"},
		{"H(8) from absent", Error, 2, "absent: "},
		{"H(12) via paley-1 from good", Unresolved, 2, "from the given object"},
		{"W(43,25) given W(8,5)", Verified, 0, "weighing(8,5)"},
		{"H(4184) given H(2092)", Unresolved, 2, "its input is lacking"},

		{"H(6) expect refuted", Refuted, 0, ""},
		{"H(2092) expect unresolved", Unresolved, 0, ""},
		{"open H(12) expect exists", Exists, 0, ""},
		{"open H(12) expect refuted", Exists, 0, ""},
		{"open H(12) expect impossible", Exists, 1, ""},
		{"H(12) expect refuted", Verified, 1, ""},
		{"H(2092) expect refuted", Unresolved, 2, ""},
		{"no BSHM(96,20,4,-4) expect argued", Cited, 1, ""},
		{"H(4) in absent expect unresolved", Error, 2, ""},
		{"H(4) in ragged expect refuted", Error, 2, ""},
	}
	var claims strings.Builder
	for _, c := range cases {
		claims.WriteString(c.line + "\n")
	}
	results := audited(honest(Options{}), claims.String())
	for i, c := range cases {
		r := results[i]
		if r.Line.Number != i+1 || r.Outcome != c.outcome || r.ExitCode() != c.exit || !strings.Contains(r.Reason, c.reason) {
			t.Errorf("%s: want %s, exit code %d and %q, but got %d: %s", c.line, c.outcome, c.exit, c.reason, r.ExitCode(), r)
		}
		if certified := c.outcome == Verified || strings.HasPrefix(r.Reason, "it exists"); certified != (r.ID != "") {
			t.Errorf("%s has the id %q", c.line, r.ID)
		}
	}
}

func TestACertificateKeepsItsID(t *testing.T) {
	for file, want := range map[string][]byte{"true": data["true"].Data, "mixed": sylvester("hadamard 4")} {
		if r := audited(honest(Options{}), "H(4) in "+file)[0]; r.ID != describe.ID(want) {
			t.Errorf("%s: the id is not that of the claims that hold", r)
		}
	}
}

func TestAFaultyConstructionIsNoVerdict(t *testing.T) {
	faulty := &auditor{certify: func(r *producer.Recipe, _ checker.Options, _ func()) (certify.Made, error) {
		return certify.Made{}, &certify.DefectError{Recipe: r.String(), Reason: "rows 1 and 2"}
	}}
	for _, r := range audited(faulty, "H(12)\nH(12) expect refuted\nH(12) expect unresolved\nno H(12)\nopen H(12)\nH(8) given H(4)") {
		if r.Outcome != Error || r.ExitCode() != 2 || !strings.Contains(r.Reason, "the construction is at fault") {
			t.Errorf("exit code %d: %s", r.ExitCode(), r)
		}
	}
}

func TestALimitIsNoVerdict(t *testing.T) {
	for _, r := range audited(honest(Options{Check: checker.Options{MaxWork: 1}}), "H(12)\nH(4) in bad") {
		if r.Outcome != Error || !strings.Contains(r.Reason, "--max-work") {
			t.Error(r)
		}
	}
}

func TestTheArchiveServesOnlyLinesWithoutARoute(t *testing.T) {
	db := must(archive.OpenOrCreate(filepath.Join(t.TempDir(), "a.db")))
	defer func() { _ = db.Close() }()
	a := honest(Options{Archive: db})
	first := audited(a, "H(4) in good\nH(4) in bad\nH(4) in good\n"+strings.Repeat("H(4)\n", 20))
	for _, r := range first {
		if strings.Contains(r.Reason, "archive") {
			t.Errorf("a line used what the same run stored: %s", r)
		}
	}
	if n := must(db.Count()); n != 2 {
		t.Errorf("%d certificates are stored, not the file's and the planner's", n)
	}
	for i, r := range audited(a, "H(4)\nno H(4)\nH(4) in bad\nH(4) via scarpis\nH(4) given H(12)") {
		want := []Outcome{Verified, Refuted, Refuted, Unresolved, Unresolved}[i]
		if r.Outcome != want || strings.Contains(r.Reason, "from the archive") != (i < 2) {
			t.Errorf("not %s, or from the wrong place: %s", want, r)
		}
	}
}

// The forgery has the right hash and index, so that only the checker can tell.
func TestAStoredCertificateIsCheckedAgain(t *testing.T) {
	name := filepath.Join(t.TempDir(), "a.db")
	db := must(archive.OpenOrCreate(name))
	defer func() { _ = db.Close() }()
	raw := must(sql.Open("sqlite", name))
	defer func() { _ = raw.Close() }()
	forged, damaged := sylvester("hadamard 2092"), sylvester("hadamard 12")
	id := sha256.Sum256(forged)
	must(raw.Exec(`INSERT INTO certificates VALUES (1, ?, 0, '', ?), (2, zeroblob(32), 0, '', ?)`, id[:], forged, damaged))
	must(raw.Exec(`INSERT INTO claims VALUES (1, 1, 'hadamard(2092)'), (2, 1, 'hadamard(12)')`))
	for i, r := range audited(honest(Options{Archive: db}), "H(2092)\nH(12)") {
		if want := []Outcome{Unresolved, Verified}[i]; r.Outcome != want || !strings.Contains(r.Reason, "passed over") {
			t.Errorf("not %s, or silent about the archive: %s", want, r)
		}
	}
}

func TestLabelsAndNotesStayText(t *testing.T) {
	for _, r := range audited(honest(Options{}), "\x1b[2K\u202e: H(6) note \x1b[1A\n\x1b[2K: H(\x1b)\nH(4) in \x1b[0m") {
		if text := r.String(); strings.ContainsAny(text, "\x1b\u202e") || !strings.Contains(text, `\x1b`) {
			t.Errorf("%q", text)
		}
	}
}
