package audit

import (
	"errors"
	"fmt"

	"github.com/hadcert/hadcert/cmd/internal/certify"
	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/producer"
)

// Evidence is what was found out about a statement, whatever a line says of it.
type evidence int

const (
	noEvidence  evidence = iota
	certified            // the checker accepted a certificate
	dataFails            // the checker refuted the line's file
	arguedAway           // a necessary condition fails
	citedAway            // a published result excludes it
	notFinished          // bad input, a limit, or a fault of the program
)

type finding struct {
	evidence evidence
	reason   string
	// certificate is the accepted one or, with only the claim at fault, the refuted one.
	certificate *format.Certificate
	encoded     []byte // of an accepted certificate
}

func failure(err error) finding {
	return finding{evidence: notFinished, reason: err.Error()}
}

// judge sets what was found against what the line says.
func (f finding) judge(stance Stance) (Outcome, string) {
	impossible := f.evidence == arguedAway || f.evidence == citedAway
	why := "the parameters are impossible: " + f.reason
	if f.evidence == citedAway {
		why = "the parameters are impossible by a cited result: " + f.reason
	}
	switch {
	case f.evidence == notFinished:
		return Error, f.reason
	case f.evidence == certified && stance == ClaimsObject:
		return Verified, f.reason
	case f.evidence == certified && stance == ClaimsNone:
		return Refuted, "it exists, " + f.reason
	case f.evidence == certified:
		return Exists, "it exists, " + f.reason
	case f.evidence == dataFails && stance == ClaimsObject:
		return Refuted, f.reason
	case impossible && stance == ClaimsObject:
		return Refuted, why
	case impossible && stance == ClaimsOpen:
		return Impossible, why
	case f.evidence == arguedAway:
		return Argued, "no such object exists, by a necessary condition and without a certificate: " + f.reason
	case f.evidence == citedAway:
		return Cited, "no such object exists, by a cited result and without a certificate: " + f.reason
	case stance == ClaimsNone:
		return Unresolved, "no condition here rules it out, and " + f.reason
	}
	return Unresolved, f.reason
}

// find looks for the object of a line, by the route that the line names.
func (a *auditor) find(t task) finding {
	l := t.line
	switch {
	case l.fault != nil:
		return failure(l.fault)
	case l.In != "":
		return a.inFile(t.file, l, l.In, l.Statement)
	case l.hasInput():
		return a.fromInput(t.file, l)
	}
	stored := a.inArchive(t.stored, l.Statement)
	if stored.evidence == certified {
		return stored
	}
	found := a.build(l.Statement, producer.Options{Via: l.Via})
	if stored.reason != "" {
		found.reason += "; " + stored.reason
	}
	return found
}

// fromInput builds the object of a line from the input that the line names.
func (a *auditor) fromInput(f *File, l Line) finding {
	var input finding
	if l.From != "" {
		input = a.inFile(f, l, l.From, l.Given)
	} else {
		input = a.build(l.Given, producer.Options{})
	}
	switch input.evidence {
	case certified:
		found := a.build(l.Statement, producer.Options{Via: l.Via, From: input.certificate})
		if found.evidence == certified && l.From != "" {
			found.reason += ", from " + l.From
		}
		return found
	case notFinished:
		return input
	case dataFails:
		input.reason = fmt.Sprintf("its input %s fails %s", input.certificate.Claims[0].Statement, input.reason)
		return input
	case arguedAway, citedAway:
		// That closes one route, and says nothing of the statement.
		return finding{reason: fmt.Sprintf("its input %s is impossible: %s", l.Given, input.reason)}
	}
	return finding{reason: "its input is lacking: " + input.reason}
}

func (a *auditor) build(s format.Statement, opt producer.Options) finding {
	opt.MaxWork, opt.MaxMemory = a.Check.MaxWork, a.Check.MaxMemory
	recipe, err := producer.Plan(s, opt)
	if impossible, ok := errors.AsType[*producer.ImpossibleError](err); ok {
		if impossible.Cited {
			return finding{evidence: citedAway, reason: impossible.Reason}
		}
		return finding{evidence: arguedAway, reason: impossible.Reason}
	}
	if err != nil {
		return finding{reason: err.Error()}
	}
	// A construction that the checker refutes is an error, and no verdict on s.
	made, err := a.certify(recipe, a.Check, nil)
	if err != nil {
		return failure(err)
	}
	return accepted(made, "by "+recipe.String())
}

func accepted(made certify.Made, reason string) finding {
	return finding{evidence: certified, reason: reason, certificate: made.Certificate, encoded: made.Encoded}
}
