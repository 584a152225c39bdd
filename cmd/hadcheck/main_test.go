package main

import (
	"errors"
	"io"
	"os"
	"os/exec"
	"runtime/debug"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/hadcert/hadcert/internal/report"
)

const (
	trueVector  = "verified/not-normalised.cbor"
	falseVector = "refuted/skew-diagonal.cbor"
	trueLine    = trueVector + ": hadamard(4) verified\n"
	falseLine   = falseVector + ": skew(2) refuted: entry (1,1) is -1, not 1\n"
)

func TestCommandLine(t *testing.T) {
	t.Chdir("../../testdata/vectors")
	const noFiles = "hadcheck: give certificates to check, or --version alone\nTry hadcheck --help.\n"
	for _, test := range []struct {
		line   string // with TRUE and FALSE for the two vectors
		code   int
		stdout string
		stderr string // a part of it
	}{
		{"TRUE", 0, trueLine, ""},
		{"FALSE TRUE", 1, falseLine + trueLine, ""},
		{"missing FALSE", 2, falseLine, "hadcheck: missing: "},
		{"malformed/file-empty.cbor --claim skew", 2, "", "malformed certificate: the file is empty"},
		{"--threads 3 TRUE --portable TRUE", 0, trueLine + trueLine, ""},
		{"TRUE --json", 0, `{"file":"` + trueVector + `","verdict":"verified","reason":"","claims":[{"claim":"hadamard(4)","verdict":"verified","reason":""}]}` + "\n", ""},
		{"-- TRUE --json", 2, trueLine, "hadcheck: --json: "},
		{"TRUE --claim regular --claim H(8)", 1, trueLine + trueVector + ": regular(4) verified\n" + trueVector + ": hadamard(8) refuted: the matrix is 4×4, not 8×8\n", ""},
		{"TRUE --claim unbiased(4) --claim regular", 2, "", "unbiased(4) needs a witness"},
		{"TRUE --claim bush(4)", 2, "", `unknown kind of claim "bush"`},
		{"TRUE --max-work 1K", 2, "", "past the limit of 1024; --max-work raises it"},
		{"TRUE --max-memory 1K", 2, "", "past the limit of 1024; --max-memory raises it"},
		{"TRUE --threads 0", 2, "", `"0" is not a positive whole number`},
		{"TRUE --\x1b[2J", 2, "", `not defined: -\x1b[2J`},
		{"--help", 0, usage, ""},
		{"FALSE -h", 2, usage, ""},
		{"--version", 0, "hadcheck " + report.Version() + "\n", ""},
		{"--version TRUE", 2, "", noFiles},
		{"", 2, "", noFiles},
	} {
		var stdout, stderr strings.Builder
		code := run(strings.Fields(strings.NewReplacer("TRUE", trueVector, "FALSE", falseVector).Replace(test.line)), &stdout, &stderr)
		if code != test.code || stdout.String() != test.stdout || !strings.Contains(stderr.String(), test.stderr) || (stderr.Len() == 0) != (test.stderr == "") {
			t.Errorf("got exit code %d, %q and %q, want %+v", code, &stdout, &stderr, test)
		}
	}
}

// The test binary starts itself as hadcheck, to show what only a whole process can.
func TestProcess(t *testing.T) {
	const variable = "HADCHECK_TEST_ARGUMENT"
	if argument := os.Getenv(variable); argument != "" {
		os.Args = []string{"hadcheck", argument}
		main()
		return
	}
	for argument, want := range map[string]struct {
		code   int
		stderr string
	}{
		"../../testdata/vectors/" + falseVector: {1, ""},
		"--bush":                                {2, "hadcheck: flag provided but not defined: -bush\nTry hadcheck --help.\n"},
	} {
		command := exec.Command(os.Args[0], "-test.run=^TestProcess$")
		command.Env = append(os.Environ(), variable+"="+argument)
		_, err := command.Output()
		if errors.Is(err, syscall.ENOEXEC) {
			t.Skip("under an emulator, a test cannot start itself")
		}
		if exit, ok := errors.AsType[*exec.ExitError](err); !ok {
			t.Errorf("%s: got %v, want exit code %d", argument, err, want.code)
		} else if exit.ExitCode() != want.code || string(exit.Stderr) != want.stderr {
			t.Errorf("%s: got %v and %q, want %+v", argument, err, exit.Stderr, want)
		}
	}
}

func TestFilesAreClosed(t *testing.T) {
	before, err := os.ReadDir("/proc/self/fd")
	if err != nil {
		t.Skip("this system does not list open files: ", err)
	}
	defer debug.SetGCPercent(debug.SetGCPercent(-1)) // the collector would close them too
	code := run(slices.Repeat([]string{"../../testdata/vectors/" + trueVector}, 20), io.Discard, io.Discard)
	if after, err := os.ReadDir("/proc/self/fd"); code != 0 || err != nil || len(after) > len(before)+10 {
		t.Errorf("exit code %d; %d files were open, and now %d, %v", code, len(before), len(after), err)
	}
}

func TestTheCollectorKeepsNearTheMemoryLimit(t *testing.T) {
	defer debug.SetMemoryLimit(debug.SetMemoryLimit(-1))
	run([]string{"--max-memory", "400M", "../../testdata/vectors/" + trueVector}, io.Discard, io.Discard)
	if got := debug.SetMemoryLimit(-1); got != 500<<20 {
		t.Errorf("the collector's limit is %d bytes, want a quarter more than 400M", got)
	}
}
