// Package examine takes a file, a certificate or something published, to a
// verdict on each object in it. It chooses which claims to put to the checker;
// every verdict is the checker's.
package examine

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"

	"github.com/hadcert/hadcert/checker"
	"github.com/hadcert/hadcert/cmd/internal/describe"
	"github.com/hadcert/hadcert/cmd/internal/measure"
	"github.com/hadcert/hadcert/cmd/internal/published"
	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/report"
)

// A Request says what to ask of a file. The zero value checks a certificate's own
// claims, and finds out what a published object is.
type Request struct {
	Claims []format.Statement // each must hold; a bare kind is measured
	Rows   []int              // a split, increasing and counted from 0
	Zero   Zero
	Read   published.Options
	Check  checker.Options
}

// An Outcome is the verdict on one object.
type Outcome struct {
	report.Report
	// Certificate has the claims of the report, in the same order. It is nil if
	// the verdict is an error.
	Certificate *format.Certificate
	// SettledReading is Reading without the doubts about an oblong shape, for use
	// beside a claim that has confirmed the shape.
	SettledReading string
	// Absent marks a database entry that gives no object. It has no verdict.
	Absent bool
}

// File examines each object of the named file, or of standard input for "-". It
// yields at least one outcome that is not Absent.
func File(name string, req Request) iter.Seq[Outcome] {
	return func(yield func(Outcome) bool) {
		file, size, err := report.Open(name)
		if err != nil {
			yield(failure(name, "", err))
			return
		}
		defer file.Close()
		Reader(name, file, size, req)(yield)
	}
}

// Reader is File for contents at hand, of about the given size.
func Reader(name string, r io.Reader, size int64, req Request) iter.Seq[Outcome] {
	return func(yield func(Outcome) bool) {
		present := false
		for o, err := range objects(r, size, req) {
			var outcome Outcome
			switch {
			case err != nil:
				outcome = failure(name, o.Label, err)
			case o.Absent:
				outcome = Outcome{Report: report.Report{File: name, Object: o.Label}, Absent: true}
			default:
				outcome = o.judge(name, req)
			}
			if present = present || !outcome.Absent; !yield(outcome) {
				return
			}
		}
		if !present {
			yield(failure(name, "", errNoObject))
		}
	}
}

// One examines a file that must hold exactly one object.
func One(name string, req Request) (Outcome, error) {
	var outcomes []Outcome
	for outcome := range File(name, req) {
		switch {
		case outcome.Verdict == report.Error:
			return outcome, fmt.Errorf("%s: %s", name, outcome.Reason)
		case outcome.Absent:
		case len(outcomes) > 0:
			return outcome, fmt.Errorf("%s: %w", name, errSeveral)
		default:
			outcomes = append(outcomes, outcome)
		}
	}
	return outcomes[0], nil
}

// Load reads the one object of a file without checking it. A published object
// may have no claims.
func Load(name string, req Request) (*format.Certificate, error) {
	c, err := load(name, req)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return c, nil
}

func load(name string, req Request) (*format.Certificate, error) {
	file, size, err := report.Open(name)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	var c *format.Certificate
	for o, err := range objects(file, size, req) {
		switch {
		case err != nil:
			return nil, err
		case o.Absent:
		case c != nil:
			return nil, errSeveral
		default:
			c = &format.Certificate{Matrix: o.Matrix, Claims: o.Claims, Notes: o.notes}
		}
	}
	if c == nil {
		return nil, errNoObject
	}
	if (req.Zero == ZeroIsMinus || req.Zero == ZeroIsPlus) && isBinary(c.Matrix) {
		c.Matrix = asSigns(c.Matrix, req.Zero)
	}
	return c, nil
}

var (
	errNoObject = errors.New("it holds no object")
	errSeveral  = errors.New("it holds several objects; hadcert import writes a certificate for each")
)

func failure(name, label string, err error) Outcome {
	outcome := Outcome{Report: report.Failure(name, err)}
	outcome.Object = label
	return outcome
}

// An object is a matrix with what its file says of it.
type object struct {
	published.Object
	certified bool // it comes from a certificate, whose entries need no reading
	notes     format.Notes
}

func objects(r io.Reader, size int64, req Request) iter.Seq2[object, error] {
	return func(yield func(object, error) bool) {
		buffered := bufio.NewReader(r)
		start, err := buffered.Peek(len(format.Magic))
		switch {
		case err != nil && !errors.Is(err, io.EOF):
			yield(object{}, report.Cause(err))
		case string(start) == format.Magic && (req.Read.Format != "" || req.Read.Array != ""):
			yield(object{}, errors.New("it is a certificate, and --format and --array are for published files"))
		case string(start) == format.Magic:
			c, err := report.Read(buffered, size, req.Check)
			if err != nil {
				yield(object{}, err)
				return
			}
			yield(object{published.Object{Matrix: c.Matrix, Claims: c.Claims}, true, c.Notes}, nil)
		default:
			req.Read.GroupIsWitness = slices.ContainsFunc(req.Claims, func(s format.Statement) bool { return measure.TakesGroup(s.Kind) })
			for o, err := range published.Read(buffered, req.Read) {
				if !yield(object{Object: o}, err) {
					return
				}
			}
		}
	}
}

func (o object) judge(name string, req Request) Outcome {
	if len(req.Rows) > 0 && !slices.ContainsFunc(req.Claims, func(s format.Statement) bool { return measure.TakesRows(s.Kind) }) {
		req.Claims = append(slices.Clone(req.Claims), format.Statement{Kind: "splittable"})
	}
	var outcome Outcome
	switch err := o.affordable(req); {
	case o.certified:
		outcome = o.check(req)
	case err != nil:
		outcome = failure("", "", err)
	case len(req.Claims) > 0:
		outcome = o.checkEitherWay(req)
	default:
		outcome = o.discover(req)
	}
	outcome.File, outcome.Object = name, o.Label
	describe.AddRemarks(outcome.Report, outcome.Certificate)
	return outcome
}

// affordable holds the measuring of a developed matrix to --max-memory. It comes
// before the checker's own estimate, and expands some rows.
func (o object) affordable(req Request) error {
	const bytesPerElement = 32
	d, limit := o.Matrix.Developed, req.Check.MaxMemory
	if d == nil || limit == 0 || bytesPerElement*int64(d.Group.Order()) <= limit {
		return nil
	}
	return fmt.Errorf("a group of %d elements needs memory past the limit of %d bytes; --max-memory raises it", d.Group.Order(), limit)
}

// check puts to the checker what the file states and what is requested.
func (o object) check(req Request) Outcome {
	c, err := o.certificate(req)
	if err != nil {
		return failure("", "", err)
	}
	return o.verdict(c, req)
}

func (o object) verdict(c *format.Certificate, req Request) Outcome {
	outcome := Outcome{Report: report.Judge("", c, req.Check)}
	if outcome.Verdict != report.Error {
		outcome.Certificate, outcome.Reading, outcome.SettledReading = c, o.FullReading(), o.Reading
	}
	return outcome
}

func (o object) certificate(req Request) (*format.Certificate, error) {
	c := &format.Certificate{Matrix: o.Matrix, Notes: o.notes}
	for _, claim := range o.Claims {
		if len(claim.Params) > 0 {
			c.Claims = append(c.Claims, claim)
		}
	}
	for _, s := range req.Claims {
		hints := measure.Hints{Rows: req.Rows, Group: req.Read.Group}
		stated := slices.ContainsFunc(c.Claims, func(claim format.Claim) bool { return claim.Kind == s.Kind })
		if stated && (len(hints.Rows) == 0 || !measure.TakesRows(s.Kind)) && len(hints.Group) == 0 {
			if err := report.Require(c, s); err != nil {
				return nil, err
			}
			continue
		}
		for _, claim := range o.Claims {
			if len(hints.Rows) == 0 && claim.Kind == "splittable" && s.Kind != "splittable" {
				hints.Rows = claim.Rows
			}
			if len(hints.Group) == 0 {
				hints.Group = claim.Group
			}
		}
		claim, err := measure.Claim(c.Matrix, s, hints)
		if err != nil {
			return nil, err
		}
		same := func(other format.Claim) bool {
			return other.String() == claim.String() && slices.Equal(other.Rows, claim.Rows) && slices.Equal(other.Group, claim.Group)
		}
		if !slices.ContainsFunc(c.Claims, same) {
			c.Claims = append(c.Claims, claim)
		}
	}
	return c, nil
}
