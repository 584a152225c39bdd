package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/hadcert/hadcert/cmd/internal/certify"
	"github.com/hadcert/hadcert/cmd/internal/describe"
	"github.com/hadcert/hadcert/cmd/internal/examine"
	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/report"
	"github.com/hadcert/hadcert/producer"
)

func makeCommand(c *console) *cli.Command {
	return &cli.Command{
		Name:      "make",
		Usage:     "build an object and write its certificate",
		ArgsUsage: "STATEMENT",
		Description: `Plans, builds, has the checker confirm the encoded bytes, and only then writes
the file. It exits with 1 if the object cannot exist, and with 2 if no
construction is known. "hadcert kinds" lists the statements.

Examples:
  hadcert make hadamard 428
  hadcert make "W(43,25)" -o w43.cbor
  hadcert make hadamard 24 --from h12.txt`,
		Flags: slices.Concat([]cli.Flag{
			outputFlag("write to `FILE` (default: named after the statement)"),
			&cli.StringFlag{Name: "via", Usage: "make the last step this `CONSTRUCTION`"},
			&cli.StringFlag{Name: "from", Usage: "check the object in `FILE`, and use it as an input", TakesFile: true},
			&cli.BoolFlag{Name: "dense", Usage: "store every entry", DisableDefaultText: true},
		}, readFlags(), checkerFlags()),
		Action: c.make,
	}
}

func (c *console) make(ctx *cli.Context) error {
	if !ctx.Args().Present() {
		return usagef(ctx, "a statement is needed, such as hadamard 12")
	}
	s, err := format.ParseStatement(strings.Join(ctx.Args().Slice(), " "))
	if err == nil {
		err = s.Validate()
	}
	if err != nil {
		return usagef(ctx, "%w", err)
	}
	req, err := request(ctx)
	if err != nil {
		return err
	}
	opt := producer.Options{Via: ctx.String("via"), Dense: ctx.Bool("dense"), MaxWork: req.Check.MaxWork, MaxMemory: req.Check.MaxMemory}
	if ctx.IsSet("from") {
		if opt.From, err = c.seed(ctx.String("from"), req); err != nil {
			return err
		}
	}
	recipe, err := producer.Plan(s, opt)
	if err != nil {
		return err
	}
	c.meter.Set("building %s by %s", s, recipe)
	made, err := certify.Make(recipe, req.Check, func() { c.meter.Set("checking %s", s) })
	if err != nil {
		return err
	}
	name := cmp.Or(ctx.String("output"), describe.FileName(s))
	if err := c.writeCertificate(name, made.Encoded); err != nil {
		return err
	}
	made.Report.File = name
	made.Report.Reading = fmt.Sprintf("%d bytes, by %s", len(made.Encoded), recipe)
	describe.AddRemarks(made.Report, made.Certificate)
	c.Print(made.Report)
	return nil
}

// seed returns the object that --from names, once it is verified.
func (c *console) seed(name string, req examine.Request) (*format.Certificate, error) {
	c.meter.Set("checking %s", name)
	outcome, err := examine.One(name, req)
	if err == nil && outcome.Verdict != report.Verified {
		reason := outcome.Reason
		if rows, cols := outcome.Certificate.Matrix.Shape(); cols == 4*rows {
			reason += "; four matrices side by side must first go through import --claim"
		}
		err = refutedError{fmt.Errorf("%s is refuted, so nothing is built from it: %s", name, reason)}
	}
	return outcome.Certificate, err
}
