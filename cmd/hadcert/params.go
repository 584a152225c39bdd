package main

import (
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/params"
)

func paramsCommand(c *console) *cli.Command {
	return &cli.Command{
		Name:      "params",
		Usage:     "list the feasible parameters of balanced splittable Hadamard matrices",
		ArgsUsage: "splittable",
		Description: `Prints each feasible set of order at most N with its class, its graph and its
status: exists, impossible or open. "Impossible" is an argument by the program
or a cited result, and carries no certificate.

Example:
  hadcert params splittable --max 256`,
		Flags:  []cli.Flag{maxFlag(), jsonFlag()},
		Action: c.params,
	}
}

func (c *console) params(ctx *cli.Context) error {
	args, err := operands(ctx, "the kind splittable")
	if err != nil {
		return err
	}
	if s, err := format.ParseStatement(args[0]); err != nil || s.String() != "splittable" {
		return usagef(ctx, "there are parameter tables only for splittable, not for %q", args[0])
	}
	limit, err := maxOf(ctx)
	if err != nil {
		return err
	}
	for s := range params.Splits(limit) {
		line := struct {
			Claim       string `json:"claim"`
			Class       string `json:"class"`
			Graph       string `json:"graph"`
			SecondGraph string `json:"second_graph,omitempty"`
			Status      string `json:"status"`
			Reason      string `json:"reason"`
			Cited       bool   `json:"cited,omitempty"`
		}{s.Statement.String(), s.Class, s.Graph.String(), s.SecondGraph.String(), s.Status, s.Reason, s.Cited}
		c.meter.Set("listing: %s", line.Claim)
		if ctx.Bool("json") {
			err = c.printJSON(line)
		} else {
			if s.Cited {
				line.Status += " (cited)"
			}
			graphs := strings.TrimSuffix(line.Graph+" or "+line.SecondGraph, " or ")
			_, err = fmt.Fprintf(c.Stdout, "%-29s %-19s %-22s %s: %s\n", line.Claim, line.Class, graphs, line.Status, line.Reason)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
