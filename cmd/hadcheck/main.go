// Command hadcheck decides the claims of hadcert certificates. It links only the
// trusted packages, so that it cannot depend on how a matrix was made.
package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"io"
	"math"
	"os"
	"runtime/debug"

	"github.com/hadcert/hadcert/checker"
	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/report"
)

const usage = `hadcheck re-derives every claim of each certificate.

Usage:
  hadcheck [options] CERT...      ("-" is standard input)

Example:
  hadcheck --claim "hadamard(428)" hadamard-428.cbor

Options:
  --claim S       also require the statement S of the matrix; may be repeated
  --json          print one JSON object for each file
  --threads N     use N threads (default: all cores)
  --portable      bypass the assembly
  --max-work N    refuse what takes more steps (default 2T; K, M, G, T are powers of 1024)
  --max-memory N  refuse what takes more bytes (default 4G)
  --version       print the version

Exit code: 0 if every claim is verified, 1 if one is refuted, 2 if there is no verdict.
`

func main() {
	os.Exit(run(os.Args[1:], os.Stdout, os.Stderr))
}

type arguments struct {
	files    []string
	required []format.Statement
	options  checker.Options
	json     bool
	version  bool
}

func run(words []string, stdout, stderr io.Writer) int {
	args, err := parse(words)
	switch {
	case errors.Is(err, flag.ErrHelp):
		// A file named -h, among others, must not make them pass unchecked.
		if fmt.Fprint(stdout, usage); len(words) > 1 {
			return report.ExitNoVerdict
		}
		return 0
	case err != nil:
		fmt.Fprintf(stderr, "hadcheck: %s\nTry hadcheck --help.\n", report.Printable(err.Error()))
		return report.ExitNoVerdict
	case args.version:
		fmt.Fprintln(stdout, "hadcheck", report.Version())
		return 0
	}
	// The limit counts what is in use, and garbage could otherwise double it.
	debug.SetMemoryLimit(max(64<<20, min(cmp.Or(args.options.MaxMemory, checker.DefaultMaxMemory), 1<<60)/4*5))
	printer := report.Printer{Program: "hadcheck", JSON: args.json, Stdout: stdout, Stderr: stderr}
	for _, name := range args.files {
		if c, err := load(name, args); err != nil {
			printer.Print(report.Failure(name, err))
		} else {
			printer.Print(report.Judge(name, c, args.options))
		}
	}
	return printer.ExitCode
}

func load(name string, args arguments) (*format.Certificate, error) {
	file, size, err := report.Open(name)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	c, err := report.Read(file, size, args.options)
	for _, s := range args.required {
		if err == nil {
			err = report.Require(c, s)
		}
	}
	return c, err
}

func parse(words []string) (args arguments, err error) {
	flags := flag.NewFlagSet("hadcheck", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.BoolVar(&args.json, "json", false, "")
	flags.BoolVar(&args.version, "version", false, "")
	flags.BoolVar(&args.options.Portable, "portable", false, "")
	flags.Func("claim", "", func(text string) error {
		s, err := format.ParseStatement(text)
		args.required = append(args.required, s)
		return err
	})
	var threads int64
	for name, count := range map[string]*int64{"threads": &threads, "max-work": &args.options.MaxWork, "max-memory": &args.options.MaxMemory} {
		flags.Func(name, "", func(text string) (err error) {
			*count, err = report.ParseCount(text)
			return err
		})
	}
	// Package flag stops at an operand, so start it again after each.
	for len(words) > 0 {
		if err := flags.Parse(words); err != nil {
			return args, err
		}
		rest, operands := flags.Args(), min(1, flags.NArg())
		if read := len(words) - len(rest); read > 0 && words[read-1] == "--" {
			operands = len(rest)
		}
		args.files, words = append(args.files, rest[:operands]...), rest[operands:]
	}
	args.options.Threads = int(min(threads, math.MaxInt32))
	if args.version == (len(args.files) > 0) {
		return args, errors.New("give certificates to check, or --version alone")
	}
	return args, nil
}
