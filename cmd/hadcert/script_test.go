package main

import (
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"sync"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

// prebuilt names a folder whose hadcert and hadcheck the tests run in the place of
// this tree's: those of a release, or scripts that start an emulator.
var prebuilt = os.Getenv("HADCERT_BIN")

func TestMain(m *testing.M) {
	if prebuilt != "" {
		if err := putFirstOnPath(prebuilt); err != nil {
			log.Fatalf("HADCERT_BIN: %v", err)
		}
		os.Exit(m.Run())
	}
	testscript.Main(m, map[string]func(){"hadcert": main})
}

// putFirstOnPath insists on both programs, lest the tests find installed ones.
func putFirstOnPath(bin string) error {
	if !filepath.IsAbs(bin) {
		return fmt.Errorf("%s is not an absolute path", bin)
	}
	for _, name := range []string{"hadcert", "hadcheck"} {
		if _, err := exec.LookPath(filepath.Join(bin, name)); err != nil {
			return err
		}
	}
	return os.Setenv("PATH", bin+string(os.PathListSeparator)+os.Getenv("PATH"))
}

// python names an interpreter that has NumPy and cbor2, or is empty.
var python = sync.OnceValue(func() string {
	for _, name := range []string{os.Getenv("PYTHON"), "/usr/bin/python3", "python3"} {
		if path, err := exec.LookPath(name); err == nil && exec.Command(path, "-c", "import numpy, cbor2").Run() == nil {
			return path
		}
	}
	return ""
})

// buildHadcheck returns a folder that holds the real hadcheck.
func buildHadcheck(t *testing.T) string {
	t.Helper()
	if prebuilt != "" {
		return prebuilt
	}
	bin := t.TempDir()
	if output, err := exec.Command("go", "build", "-o", bin, "../hadcheck").CombinedOutput(); err != nil {
		t.Fatalf("building hadcheck: %v\n%s", err, output)
	}
	return bin
}

// TestScripts runs the scripts in testdata/script. They can run hadcert, the real
// hadcheck, and $PYTHON if the condition [python] holds. $ROOT is the repository.
func TestScripts(t *testing.T) {
	bin := buildHadcheck(t)
	root, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir: filepath.Join("testdata", "script"),
		Setup: func(env *testscript.Env) error {
			env.Setenv("PATH", bin+string(os.PathListSeparator)+env.Getenv("PATH"))
			env.Setenv("PYTHON", python())
			env.Setenv("ROOT", root)
			// Where these are set, it is to keep OpenBLAS from a kernel that it gets wrong.
			for _, name := range []string{"OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"} {
				if value, ok := os.LookupEnv(name); ok {
					env.Setenv(name, value)
				}
			}
			return nil
		},
		Condition: func(condition string) (bool, error) {
			if condition != "python" {
				return false, fmt.Errorf("unknown condition %q", condition)
			}
			return python() != "", nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": exits, "smaller": smaller},
	})
}

// exits runs a program that must end with the given exit code: exits N PROGRAM ARGS...
func exits(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) < 2 {
		ts.Fatalf("usage: exits N PROGRAM ARGS...")
	}
	code := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		code = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(code) != args[0] {
		ts.Fatalf("the exit code is %d, not %s", code, args[0])
	}
}

// smaller requires that files have fewer bytes than a bound: smaller N FILE...
func smaller(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) < 2 {
		ts.Fatalf("usage: smaller N FILE...")
	}
	bound, err := strconv.Atoi(args[0])
	ts.Check(err)
	for _, name := range args[1:] {
		if size := len(ts.ReadFile(name)); size >= bound {
			ts.Fatalf("%s has %d bytes, not fewer than %d", name, size, bound)
		}
	}
}
