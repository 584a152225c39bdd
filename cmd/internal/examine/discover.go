package examine

import (
	"slices"
	"strings"

	"github.com/hadcert/hadcert/cmd/internal/measure"
	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/report"
)

// discover finds out what a published object is. What its file states or implies
// must hold. If the file says nothing, whatever holds is reported, or else the
// claim that the shape suggests is refuted.
func (o object) discover(req Request) Outcome {
	switch {
	case !isBinary(o.Matrix) || req.Zero == ZeroIsZero:
		return o.survey(req)
	case req.Zero != ZeroUnsaid, len(o.Claims) > 0 && needsSigns(o.Claims[0].Kind):
		return o.asSigns(req.Zero).survey(req)
	}
	rows, cols := o.Matrix.Shape()
	asWritten := o.survey(req)
	isGraph := asWritten.Certificate != nil && asWritten.Certificate.Claims[0].Kind == "srg"
	if len(o.Claims) > 0 || rows != cols || cols%4 != 0 && cols > 2 || isGraph && asWritten.Verdict == report.Verified {
		return asWritten
	}
	// A design that is also a Hadamard matrix keeps its claim in the ±1 reading.
	asSigns := o.asSigns(req.Zero).survey(req)
	if asSigns.Verdict == report.Verified && asSigns.Certificate.Claims[0].Kind == "hadamard" {
		return asSigns
	}
	if asWritten.Verdict == report.Verified || isGraph || o.hasEvenRows() {
		return asWritten
	}
	return asSigns
}

// hasEvenRows reports whether most rows have as many ones as the first, as those
// of a faulty design do and those of a faulty Hadamard matrix seldom do.
func (o object) hasEvenRows() bool {
	rows, cols := o.Matrix.Shape()
	row, ones, alike := make([]int, cols), make([]int, min(rows, 64)), 0
	for i := range ones {
		o.Matrix.Row(i, row)
		for _, entry := range row {
			ones[i] += entry
		}
		if ones[i] == ones[0] {
			alike++
		}
	}
	return 2*alike > len(ones)
}

// survey checks what the file says and every likely kind, in one certificate so
// that they share their products, and keeps of the latter those that hold.
func (o object) survey(req Request) Outcome {
	for _, claim := range o.Claims {
		if len(claim.Params) == 0 {
			req.Claims = append(req.Claims, claim.Statement)
		}
	}
	c, err := o.certificate(req)
	if err != nil {
		return failure("", "", err)
	}
	required := len(c.Claims)
	for _, kind := range measure.Candidates(o.Matrix) {
		if !o.worthGuessing(kind) || slices.ContainsFunc(c.Claims, func(claim format.Claim) bool { return claim.Kind == kind }) {
			continue
		}
		claim, err := measure.Claim(o.Matrix, format.Statement{Kind: kind}, measure.Hints{Group: req.Read.Group})
		if err == nil {
			err = claim.Validate()
		}
		if err == nil {
			c.Claims = append(c.Claims, claim)
		} else if len(c.Claims) == 0 {
			return failure("", "", err)
		}
	}
	outcome := o.verdict(c, req)
	if outcome.Verdict == report.Error && len(c.Claims) > max(required, 1) {
		// A mere guess must not push the object past a limit.
		c.Claims = c.Claims[:max(required, 1)]
		outcome = o.verdict(c, req)
	}
	if outcome.Verdict == report.Error {
		return outcome
	}
	holds := func(claim report.Claim) bool { return claim.Verdict == report.Verified }
	if !slices.ContainsFunc(outcome.Claims, holds) {
		required = max(required, 1)
	}
	kept := 0
	for i, claim := range outcome.Claims {
		if i < required || holds(claim) {
			c.Claims[kept], outcome.Claims[kept] = c.Claims[i], claim
			kept++
		}
	}
	c.Claims = c.Claims[:kept]
	outcome.Report = report.Summarise("", outcome.Claims[:kept])
	if outcome.Verdict == report.Refuted && len(o.Claims) == 0 && o.hint() != "" {
		o.Doubt = strings.TrimPrefix(o.Doubt+"; "+o.hint(), "; ")
	}
	outcome.Reading = o.FullReading()
	return outcome
}

// worthGuessing spares a long list of blocks on few points the comparison of each
// with each. A quasi-symmetric design without repeated blocks has at most v(v−1)/2.
func (o object) worthGuessing(kind string) bool {
	const few = 4096
	v, b := o.Matrix.Shape()
	return kind != "quasi-symmetric" || int64(b) <= max(few, int64(v)*int64(v-1)/2)
}

// hint names the kinds that an oblong matrix could be, and that are never guessed.
func (o object) hint() string {
	rows, cols := o.Matrix.Shape()
	switch low, high, signs := o.Matrix.Bounds(); {
	case rows == cols || low < -1 || high > 1:
	case cols == 4*rows && signs:
		return "for four matrices side by side, try --claim williamson; for a frame, --claim etf"
	case cols == 4*rows:
		return "for four matrices side by side, try --claim t-matrices"
	case signs && rows < cols:
		return "for a frame, try --claim etf"
	case signs:
		return "for an orthogonal array, try --claim oa"
	}
	return ""
}
