package audit

import (
	"runtime"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/google/go-cmp/cmp"
)

// parts is what a test compares of a line.
type parts struct {
	Label, Claim, Via, Given, In, From, Note string
	Expect                                   Outcome
	Rows                                     []int
}

func partsOf(l Line) parts {
	return parts{l.Label, l.Claim(), l.Via, l.Given.String(), l.In, l.From, l.Note, l.Expect, l.rows.Rows()}
}

var wellFormed = map[string]parts{
	"Theorem 5: weighing(43,25) in w43.txt":           {Label: "Theorem 5", Claim: "weighing(43,25)", In: "w43.txt"},
	"  Table 2: row 1 :\tBSHM( 16, 6, 2, −2 ) # a: b": {Label: "Table 2: row 1", Claim: "splittable(16,6,2,-2)"},
	"hadamard 12":                                {Claim: "hadamard(12)"},
	"hadamard(12) # was: hadamard(16)":           {Claim: "hadamard(12)"},
	"T: hadamard(12) #2nd try: hadamard(16)":     {Label: "T", Claim: "hadamard(12)"},
	"Matrix #3: H(12)#checked":                   {Label: "Matrix #3", Claim: "hadamard(12)"},
	"no one in 1944: NO\u00a0H(6) EXPECT Argued": {Label: "no one in 1944", Claim: "no hadamard(6)", Expect: Argued},
	"x: Open H 268 Via Cooper–Wallis":            {Label: "x", Claim: "open hadamard(268)", Via: "cooper-wallis"},
	"x: H(8) In My Matrix.TXT expect refuted":    {Label: "x", Claim: "hadamard(8)", In: "My Matrix.TXT", Expect: Refuted},
	`x: H(8) in "C:\a #1 via b.txt" note “p: q”`: {Label: "x", Claim: "hadamard(8)", In: `C:\a #1 via b.txt`, Note: "p: q"},
	"x: H(8) in rows":                            {Label: "x", Claim: "hadamard(8)", In: "rows"},
	"x: BSHM(4,3,3,-1) in h rows 1–2, 4":         {Label: "x", Claim: "splittable(4,3,3,-1)", In: "h", Rows: []int{0, 1, 3}},
	"x: W(43,25) from w given W(8,5)":            {Label: "x", Claim: "weighing(43,25)", From: "w", Given: "weighing(8,5)"},
}

func TestParseLine(t *testing.T) {
	for text, want := range wellFormed {
		l, blank := parseLine(text)
		if diff := cmp.Diff(want, partsOf(l)); blank || l.fault != nil || diff != "" {
			t.Errorf("%q: fault %v (-want +got):\n%s", text, l.fault, diff)
		}
	}
	for _, text := range []string{"", " \t", "# x: hadamard(12)", "  #1: hadamard(12)"} {
		if _, blank := parseLine(text); !blank {
			t.Errorf("%q is taken for a claim", text)
		}
	}
}

func TestFaultyLinesSayWhy(t *testing.T) {
	for text, want := range map[string]string{
		"Theorem 1:":                       "a statement is needed",
		"x: no":                            "a statement is needed",
		"x: hadamard":                      "wrong number of parameters",
		"x: hadamar(12)":                   "unknown kind",
		"x: hadamard(12":                   "closing bracket",
		"x: H(12) on h.txt":                `"on h.txt" follows the statement`,
		"x: H(12), H(16)":                  "follows the statement",
		"x: H(12) in":                      "needs a value",
		`x: H(12) in ""`:                   "needs a value",
		"x: H(12) in a in b":               "given twice",
		"x: H(12) via magic":               "no construction is named",
		"x: H(12) expect error":            "is not one of",
		"x: H(12) in a via paley-1":        "does not go with",
		"x: no H(12) in a":                 "takes no file",
		"x: open H(12) from a":             "takes no file",
		"x: BSHM(16,6,2,-2) rows 1-6":      "names none",
		"x: BSHM(16,6,2,-2) in a rows 0-5": "rows: ",
		"x: H(12) in a array spiral":       "is not one of",
		"Th\xe9or\xe8me: H(12)":            "not UTF-8",
		strings.Repeat("x", 1<<17):         "past the limit",
	} {
		if l, _ := parseLine(text); l.fault == nil || !strings.Contains(l.fault.Error(), want) {
			t.Errorf("%.40q has the fault %v, not %q", text, l.fault, want)
		}
	}
}

func TestReadTakesTextAsPeopleSaveIt(t *testing.T) {
	const text = "# claims\nThéorème: H(12)\n\nB: H(4)"
	var little, big []byte
	for _, unit := range utf16.Encode([]rune("\ufeff" + text)) {
		little, big = append(little, byte(unit), byte(unit>>8)), append(big, byte(unit>>8), byte(unit))
	}
	for _, saved := range []string{text, "\ufeff" + text, strings.ReplaceAll(text, "\n", "\r\n"), strings.ReplaceAll(text, "\n", "\r"), string(little), string(big)} {
		f, err := Read("f", strings.NewReader(saved), nil)
		if err != nil {
			t.Fatalf("%q: %v", saved, err)
		}
		got := map[int]string{}
		for _, l := range f.Lines {
			got[l.Number] = l.Label + " " + l.Claim()
		}
		if diff := cmp.Diff(map[int]string{2: "Théorème hadamard(12)", 4: "B hadamard(4)"}, got); diff != "" {
			t.Errorf("%q (-want +got):\n%s", saved, diff)
		}
	}
}

func TestReadRefusesWhatIsNoClaimsFile(t *testing.T) {
	for text, want := range map[string]string{
		"":                                   "no claim",
		"\ufeff# only a comment\r\n":         "no claim",
		"\xd9\xd9\xf7\xa3":                   "certificate",
		"H\x00(\x004\x00)\x00":               "not text",
		strings.Repeat("\n", maxFileBytes+1): "past the limit",
	} {
		if _, err := Read("f", strings.NewReader(text), nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20q gives %v, not %q", text, err, want)
		}
	}
}

func FuzzParseLine(f *testing.F) {
	for text := range wellFormed {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		l, blank := parseLine(text)
		if blank || l.fault != nil {
			return
		}
		if again, _ := parseLine(l.Claim()); again.fault != nil || again.Claim() != l.Claim() {
			t.Errorf("%q claims %s, which reads as %s (%v)", text, l.Claim(), again.Claim(), again.fault)
		}
	})
}

func TestLongRangesTakeNoMemoryUntilTheyRun(t *testing.T) {
	text := strings.Repeat("splittable(4,2,2,0) in h rows 1-4194304\n", 20)
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f, err := Read("claims", strings.NewReader(text), nil)
	runtime.ReadMemStats(&after)
	if err != nil || f.Lines[19].fault != nil {
		t.Fatalf("the file does not parse: %v", err)
	}
	if used := after.TotalAlloc - before.TotalAlloc; used > 8<<20 {
		t.Errorf("reading it takes %d bytes", used)
	}
}
