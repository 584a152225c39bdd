package main

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/hadcert/hadcert/internal/mutate/probe"
)

// A test may take so much more processor time than it does on the source, and so
// much memory. The clock would count other programs' load; it only ends a sleeper.
const (
	slowdown     = 8
	maxKilobytes = 2 << 20
	maxClock     = 20 * time.Minute
)

// A test is one top-level test, example or fuzz target of an instrumented binary.
type test struct {
	binary, dir, name string
	time              time.Duration // of the processor, on the source
}

// A suite holds, for the number of each mutant, the tests whose course it changes, quickest first.
type suite map[int][]test

func output(name string, args ...string) (string, error) {
	text, err := exec.Command(name, args...).Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		err = fmt.Errorf("%s %s: %w\n%s%s", name, strings.Join(args, " "), err, text, exit.Stderr)
	}
	return string(text), err
}

// compile builds the tests of each package once, with the texts in place of the files that they are keyed by.
func compile(scratch string, packages []string, texts map[string]string) (tests []test, err error) {
	replace := map[string]string{}
	for file, text := range texts {
		replace[file] = filepath.Join(scratch, fmt.Sprint(len(replace), ".go"))
		err = errors.Join(err, os.WriteFile(replace[file], []byte(text), 0o600))
	}
	overlay := filepath.Join(scratch, "overlay.json")
	data, _ := json.Marshal(map[string]map[string]string{"Replace": replace}) // maps of strings cannot fail
	if err := errors.Join(err, os.WriteFile(overlay, data, 0o600)); err != nil {
		return nil, err
	}
	for i, dir := range packages {
		binary := filepath.Join(scratch, fmt.Sprint(i, ".test"))
		if _, err := output("go", "test", "-c", "-vet=off", "-ldflags=-w", "-overlay", overlay, "-o", binary, "./"+dir); err != nil {
			return nil, err
		}
		names, err := output(binary, "-test.list=^(Test|Example|Fuzz)")
		if err != nil {
			return nil, fmt.Errorf("listing the tests of %s: %w", dir, err)
		}
		for name := range strings.FieldsSeq(names) {
			tests = append(tests, test{binary: binary, dir: dir, name: name})
		}
	}
	return tests, nil
}

// record runs each test on the source, to learn what it reaches and how long it takes.
func record(scratch string, tests []test, log io.Writer) (suite, error) {
	s, file := suite{}, filepath.Join(scratch, "record")
	for _, t := range tests {
		if err := os.WriteFile(file, nil, 0o600); err != nil {
			return nil, err
		}
		state, err := t.run(probe.RecordVariable+"="+file, maxClock)
		if err != nil {
			return nil, err
		}
		if !state.Success() {
			return nil, fmt.Errorf("%s of %s fails without a mutant: %v", t.name, t.dir, state)
		}
		t.time = state.UserTime() + state.SystemTime()
		fmt.Fprintf(log, "# %s of %s takes %v\n", t.name, t.dir, t.time)
		reached, err := os.ReadFile(file)
		if err != nil {
			return nil, err
		}
		for word := range strings.FieldsSeq(string(reached)) {
			if number, _ := strconv.Atoi(word); !slices.Contains(s[number], t) {
				s[number] = append(s[number], t)
			}
		}
	}
	for _, tests := range s {
		slices.SortFunc(tests, func(a, b test) int { return cmp.Compare(a.time, b.time) })
	}
	return s, nil
}

// killer returns the name of the quickest test that fails with the mutant, or "" if none does.
func (s suite) killer(m mutant) (string, error) {
	for _, t := range s[m.number] {
		state, err := t.run(fmt.Sprint(probe.MutantVariable, "=", m.number), slowdown*t.time)
		if err != nil {
			return "", err
		}
		if !state.Success() {
			return fmt.Sprintf("%s of %s (%v)", t.name, t.dir, state), nil
		}
	}
	return "", nil
}

// run runs t with one more variable in its environment. An error means that it could not be started.
func (t test) run(variable string, limit time.Duration) (*os.ProcessState, error) {
	ctx, cancel := context.WithTimeout(context.Background(), maxClock)
	defer cancel()
	script := fmt.Sprintf(`ulimit -c 0 && ulimit -t %d && ulimit -d %d && exec "$@"`, int(limit.Seconds())+1, maxKilobytes)
	command := exec.CommandContext(ctx, "sh", "-c", script, "sh", t.binary, "-test.short", "-test.failfast", "-test.run=^"+t.name+"$")
	command.Dir, command.Env = t.dir, append(os.Environ(), variable, "GOMAXPROCS=1", "HADCERT_LONG=")
	if err := command.Run(); command.ProcessState == nil {
		return nil, err
	}
	return command.ProcessState, nil
}
