// Command hadcert makes, checks, converts and archives certificates of Hadamard
// matrices and their relatives. docs/commands.md is its manual.
package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"

	"github.com/urfave/cli/v2"
	"golang.org/x/term"

	"github.com/hadcert/hadcert/cmd/internal/atomicfile"
	"github.com/hadcert/hadcert/cmd/internal/progress"
	"github.com/hadcert/hadcert/internal/report"
	"github.com/hadcert/hadcert/producer"
)

func main() {
	interrupts := make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt, syscall.SIGTERM)
	go func() {
		<-interrupts
		atomicfile.Abandon()
		os.Exit(report.ExitNoVerdict)
	}()
	os.Exit(run(os.Args))
}

// A console is where a command's results, messages and progress go. Its printer
// keeps the exit code.
type console struct {
	report.Printer
	meter *progress.Meter
}

// raise makes the exit code at least the given one.
func (c *console) raise(exitCode int) {
	c.ExitCode = max(c.ExitCode, exitCode)
}

// A refutedError is a failure that rests on a false claim, and so exits with 1.
type refutedError struct{ error }

func run(args []string) int {
	c := &console{meter: progress.New(os.Stderr)}
	stdout := bufio.NewWriterSize(c.meter.Around(os.Stdout), 1<<16)
	c.Printer = report.Printer{Program: "hadcert", Stdout: stdout, Stderr: afterFlush{stdout, c.meter.Around(os.Stderr)}}
	if isTerminal(os.Stdout) {
		c.Stdout = c.meter.Around(os.Stdout)
	}
	app := newApp(c)
	err := app.Run(flagsFirst(app, args))
	c.meter.Stop()
	if err == nil {
		err = stdout.Flush()
	}
	if err != nil {
		c.fail(err)
	}
	return c.ExitCode
}

func (c *console) fail(err error) {
	fmt.Fprintf(c.Stderr, "hadcert: %s\n", report.Printable(err.Error()))
	if usage, ok := errors.AsType[usageError](err); ok {
		fmt.Fprintf(c.Stderr, "Try %s --help.\n", usage.command)
	}
	_, impossible := errors.AsType[*producer.ImpossibleError](err)
	if _, refuted := errors.AsType[refutedError](err); refuted || impossible {
		c.raise(report.ExitRefuted)
	} else {
		c.raise(report.ExitNoVerdict)
	}
}

// afterFlush keeps messages in order with the results before them.
type afterFlush struct {
	results  *bufio.Writer
	messages io.Writer
}

func (w afterFlush) Write(p []byte) (int, error) {
	_ = w.results.Flush() // the error stays in the writer, and run reports it
	return w.messages.Write(p)
}

func isTerminal(file *os.File) bool {
	return term.IsTerminal(int(file.Fd()))
}

func newApp(c *console) *cli.App {
	cli.VersionPrinter = func(*cli.Context) { fmt.Fprintln(c.Stdout, "hadcert", report.Version()) }
	app := &cli.App{
		Name:      "hadcert",
		Usage:     "make and check certificates of Hadamard matrices and their relatives",
		UsageText: "hadcert COMMAND [options] [arguments]",
		Description: `A statement is written weighing(43,25), weighing 43 25 or W(43,25).
The exit code is 0 if every claim is verified, 1 if one is false, and 2 if there
is no verdict.

Example:
  hadcert make hadamard 428 && hadcert check hadamard-428.cbor`,
		Version: report.Version(),
		Commands: []*cli.Command{
			makeCommand(c),
			checkCommand(c),
			importCommand(c),
			exportCommand(c),
			showCommand(c),
			drawCommand(c),
			listCommand(c),
			paramsCommand(c),
			sweepCommand(c),
			archiveCommand(c),
			auditCommand(c),
			kindsCommand(c),
			completionCommand(c),
		},
		Action:                    missingCommand,
		OnUsageError:              onUsageError,
		ExitErrHandler:            func(*cli.Context, error) {},
		DisableSliceFlagSeparator: true,
		EnableBashCompletion:      true,
		Writer:                    c.Stdout,
		ErrWriter:                 c.Stderr,
	}
	prepare(app.Commands)
	return app
}
