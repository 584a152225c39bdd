package audit

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/hadcert/hadcert/cmd/internal/describe"
	"github.com/hadcert/hadcert/cmd/internal/examine"
	"github.com/hadcert/hadcert/cmd/internal/measure"
	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/report"
)

// inFile checks s on a file of the line. Without s, it checks what the file
// states or appears to be.
func (a *auditor) inFile(f *File, l Line, name string, s format.Statement) finding {
	l.reading.Rows = l.rows.Rows()
	outcome, err := a.examine(f, l, name, s)
	if err != nil {
		return failure(fmt.Errorf("%s: %w", name, err))
	}
	place := strings.TrimSuffix("in "+name+", "+outcome.Object, ", ")
	c := *outcome.Certificate
	k := decisive(outcome, s, l.reading.Rows)
	if k < 0 {
		return failure(fmt.Errorf("%s: %s was not put to the checker", name, s))
	}
	reading := outcome.Reading
	if outcome.Claims[k].Verdict == report.Verified {
		reading = outcome.SettledReading
	}
	if reading != "" {
		place += " (" + reading + ")"
	}
	if claim := c.Claims[k]; len(claim.Rows) > 0 && len(claim.Rows) <= 64 {
		place += ", on rows " + describe.Rows(claim.Rows)
	} else if len(claim.Rows) > 0 {
		place += fmt.Sprintf(", on %d of its rows", len(claim.Rows))
	}
	if outcome.Claims[k].Verdict != report.Verified {
		c.Claims = c.Claims[k : k+1]
		return finding{evidence: dataFails, reason: place + ": " + outcome.Claims[k].Reason, certificate: &c}
	}
	if outcome.Verdict != report.Verified {
		place += ", though another claim of that file is refuted: " + outcome.Reason
		c.Claims = c.Claims[k : k+1]
	}
	encoded, err := format.Encode(&c)
	if err != nil {
		return failure(fmt.Errorf("%s: %w", name, err))
	}
	found, err := a.confirm(encoded, c.Claims[0].Statement)
	if err != nil {
		return failure(fmt.Errorf("%s: %w", name, err))
	}
	found.reason = place
	return found
}

// decisive returns the index of the claim that decides s or, without s, the file.
func decisive(outcome examine.Outcome, s format.Statement, rows []int) int {
	if s.Kind == "" {
		return max(0, slices.IndexFunc(outcome.Claims, func(c report.Claim) bool { return c.Verdict != report.Verified }))
	}
	return slices.IndexFunc(outcome.Certificate.Claims, func(c format.Claim) bool {
		return c.String() == s.String() && (len(rows) == 0 || slices.Equal(c.Rows, rows))
	})
}

func (a *auditor) examine(f *File, l Line, name string, s format.Statement) (examine.Outcome, error) {
	req := l.reading
	req.Check = a.Check
	if s.Kind != "" {
		if len(req.Rows) > 0 && !measure.TakesRows(s.Kind) {
			return examine.Outcome{}, fmt.Errorf(`"rows" gives a split, and %s is not about one`, s)
		}
		req.Claims = []format.Statement{s}
	}
	file, err := f.open(name)
	if err != nil {
		return examine.Outcome{}, report.Cause(err)
	}
	defer func() { _ = file.Close() }() // it was only read
	info, err := file.Stat()
	if err != nil {
		return examine.Outcome{}, report.Cause(err)
	}
	outcome, err := pick(examine.Reader(name, file, info.Size(), req), l.object)
	if err == nil && outcome.Verdict == report.Error {
		err = errors.New(outcome.Reason)
	}
	return outcome, err
}

// pick returns the object with the given name or number, or else the only one.
func pick(outcomes iter.Seq[examine.Outcome], object string) (examine.Outcome, error) {
	var last examine.Outcome
	count := 0
	for outcome := range outcomes {
		if outcome.Absent {
			continue
		}
		count++
		switch {
		case object != "" && (strings.EqualFold(outcome.Object, object) || strconv.Itoa(count) == object):
			return outcome, nil
		case object == "" && outcome.Verdict == report.Error:
			return outcome, nil
		case object == "" && count > 1:
			return outcome, errors.New(`it holds several objects; choose one with "object" and its name or number`)
		}
		last = outcome
	}
	if object != "" && last.Verdict != report.Error {
		return last, fmt.Errorf("none of its %d objects is %q", count, object)
	}
	return last, nil
}

// confirm has the checker accept the very bytes of a certificate that claims s.
func (a *auditor) confirm(encoded []byte, s format.Statement) (finding, error) {
	c, err := format.Decode(encoded)
	if err != nil {
		return finding{}, err
	}
	if !slices.ContainsFunc(c.Claims, func(claim format.Claim) bool { return claim.String() == s.String() }) {
		return finding{}, fmt.Errorf("it does not claim %s", s)
	}
	if r := report.Judge("", c, a.Check); r.Verdict != report.Verified {
		return finding{}, errors.New(r.Reason)
	}
	return finding{evidence: certified, certificate: c, encoded: encoded}, nil
}
