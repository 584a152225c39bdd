// Command mutate tests the tests of the trusted packages. In the root of the
// repository, on a system with sh:
//
//	go run ./internal/mutate [-v] [-only FILE] [PACKAGE | FILE.go]...
//
// It makes these mutants, one at a time:
//
//   - each condition of an if, a for or a case, and each comparison, &&, || and !
//     anywhere else, forced to true and forced to false;
//   - each operand of && forced to true, and of || to false, which removes it;
//   - each call that stands as a statement, or is deferred, removed;
//   - in format, checker's rules and report, < swapped with <=, and > with >=.
//
// Negation needs no mutant of its own, since it makes both the mistakes that the
// two forced values make apart. A mutant is killed if a test of any trusted package
// fails under -short, hangs or runs out of memory. Each one that survives must have
// its reason in survivors.tsv. The exit code is 1 if one has none, or if that file
// lists a mutant that is killed or gone.
//
// All mutants are compiled into the tests at once, and the environment chooses one.
// It meets only the tests in which, on a clean run, it would have made a difference.
package main

import (
	"flag"
	"fmt"
	"io"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// A project says what to mutate. Its paths start from the working directory.
type project struct {
	packages   []string
	boundaries *regexp.Regexp // the files in which order relations are mutated too
	survivors  string
}

var trusted = project{
	packages: []string{
		"format", "checker", "checker/internal/bitmatrix", "checker/internal/groupring",
		"internal/abelian", "internal/hugepage", "internal/report", "cmd/hadcheck",
	},
	boundaries: regexp.MustCompile(`^(format/|checker/rule_|internal/report/)`),
	survivors:  "internal/mutate/survivors.tsv",
}

func main() {
	verbose := flag.Bool("v", false, "name the test that kills each mutant")
	only := flag.String("only", "", "try only the mutants that this `file` lists, such as an earlier run's output")
	flag.Parse()
	log := io.Discard
	if *verbose {
		log = os.Stderr
	}
	switch faults, err := trusted.run(flag.Args(), *only, os.Stdout, log); {
	case err != nil:
		fmt.Fprintln(os.Stderr, "mutate:", err)
		os.Exit(2)
	case faults > 0:
		os.Exit(1)
	}
}

// run tries the mutants of the given packages and files, or of all. It prints a line
// for each fault, in the format of the list of survivors, and then the counts.
func (p project) run(parts []string, only string, out, log io.Writer) (faults int, err error) {
	reasons, err := readList(p.survivors)
	if err != nil {
		return 0, err
	}
	texts, mutants, err := p.instrument(parts)
	if err != nil {
		return 0, err
	}
	for _, key := range slices.Sorted(maps.Keys(reasons)) {
		file, _, _ := strings.Cut(key, "\t")
		if within(file, parts) && !slices.ContainsFunc(mutants, func(m mutant) bool { return m.key == key }) {
			fmt.Fprintf(out, "%s\tGONE, yet listed\n", key)
			faults++
		}
	}
	if only != "" {
		wanted, err := readList(only)
		if err != nil {
			return 0, err
		}
		mutants = slices.DeleteFunc(mutants, func(m mutant) bool { return wanted[m.key] == "" })
	}
	if len(mutants) == 0 {
		return 0, fmt.Errorf("no mutant is chosen; the packages are %s", strings.Join(p.packages, ", "))
	}
	scratch, err := os.MkdirTemp("", "mutate")
	if err != nil {
		return 0, err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	tests, err := compile(scratch, p.packages, texts)
	if err != nil {
		return 0, err
	}
	s, err := record(scratch, tests, log)
	if err != nil {
		return 0, err
	}
	more, err := s.try(mutants, reasons, out, log)
	return faults + more, err
}

// within reports whether a file is one of the parts or lies directly in one. No parts mean all.
func within(file string, parts []string) bool {
	return len(parts) == 0 || slices.ContainsFunc(parts, func(part string) bool {
		part = filepath.ToSlash(filepath.Clean(part))
		return part == file || part == path.Dir(file)
	})
}

// instrument returns the new text of each file within the parts, and their mutants.
func (p project) instrument(parts []string) (texts map[string]string, mutants []mutant, err error) {
	texts = map[string]string{}
	for _, dir := range p.packages {
		names, err := output("go", "list", "-f", `{{join .GoFiles " "}}`, "./"+dir)
		if err != nil {
			return nil, nil, err
		}
		for name := range strings.FieldsSeq(names) {
			file := path.Join(dir, name)
			if !within(file, parts) {
				continue
			}
			source, err := os.ReadFile(file)
			if err != nil {
				return nil, nil, err
			}
			if texts[file], mutants, err = instrument(file, source, p.boundaries.MatchString(file), mutants); err != nil {
				return nil, nil, err
			}
		}
	}
	for _, part := range parts {
		if !slices.ContainsFunc(mutants, func(m mutant) bool { return within(m.file, []string{part}) }) {
			return nil, nil, fmt.Errorf("%s has no mutants; the packages are %s", part, strings.Join(p.packages, ", "))
		}
	}
	return texts, mutants, nil
}

// readList reads lines of a key and a reason, and skips those that begin with #.
func readList(name string) (reasons map[string]string, err error) {
	text, err := os.ReadFile(name)
	if err != nil {
		return nil, err
	}
	reasons = map[string]string{}
	for i, line := range strings.Split(string(text), "\n") {
		if line == "" || line[0] == '#' {
			continue
		}
		fields := strings.Split(line, "\t")
		if len(fields) != 5 || fields[4] == "" {
			return nil, fmt.Errorf("%s:%d: want a file, a function, an expression, a mutation and a reason, between tabs", name, i+1)
		}
		reasons[strings.Join(fields[:4], "\t")] = fields[4]
	}
	return reasons, nil
}

func (s suite) try(mutants []mutant, reasons map[string]string, out, log io.Writer) (faults int, err error) {
	type count struct{ all, killed, explained int }
	counts := map[string]count{}
	for _, m := range mutants {
		killer, err := s.killer(m)
		if err != nil {
			return 0, err
		}
		c, listed := counts[path.Dir(m.file)], reasons[m.key] != ""
		switch c.all++; {
		case killer == "" && listed:
			c.explained++
		case killer == "":
			fmt.Fprintf(out, "%s\tSURVIVES at line %d; %d tests reach it\n", m.key, m.line, len(s[m.number]))
			faults++
		case listed:
			fmt.Fprintf(out, "%s\tKILLED by %s, yet listed\n", m.key, killer)
			faults++
			fallthrough
		default:
			fmt.Fprintf(log, "%s\tkilled by %s\n", m.key, killer)
			c.killed++
		}
		counts[path.Dir(m.file)] = c
	}
	for _, dir := range slices.Sorted(maps.Keys(counts)) {
		c := counts[dir]
		fmt.Fprintf(out, "# %s: %d mutants, %d killed, %d explained\n", dir, c.all, c.killed, c.explained)
	}
	return faults, nil
}
