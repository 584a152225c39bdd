package examine

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/report"
)

// Zero says what 0 stands for in a published matrix of zeros and ones.
type Zero int

// The readings of 0.
const (
	ZeroUnsaid  Zero = iota // −1 for a claim that needs signs, and otherwise 0
	ZeroIsZero              // the entries stand as written
	ZeroIsMinus             // 0 is −1, and 1 is 1
	ZeroIsPlus              // 0 is 1, and 1 is −1
)

// ParseZero reads the value of --zero.
func ParseZero(text string) (Zero, error) {
	zero, ok := map[string]Zero{"": ZeroUnsaid, "0": ZeroIsZero, "-1": ZeroIsMinus, "1": ZeroIsPlus, "+1": ZeroIsPlus}[text]
	if !ok {
		return 0, fmt.Errorf("%q is not -1, 1 or 0", text)
	}
	return zero, nil
}

func needsSigns(kind string) bool {
	return slices.Contains([]string{
		"hadamard", "skew", "symmetric", "regular", "excess", "splittable", "etf",
		"williamson", "symmetric-williamson", "regular-quadruple", "h1-quadruple", "special-quadruple",
	}, kind)
}

// checkEitherWay is check for a published object, which may write signs as 0 and 1.
// Both conventions are in use, so a claim that holds only in the rarer one gets
// no verdict until the user chooses.
func (o object) checkEitherWay(req Request) Outcome {
	wanted := len(req.Rows) > 0 || slices.ContainsFunc(req.Claims, func(s format.Statement) bool { return needsSigns(s.Kind) })
	if req.Zero == ZeroIsZero || req.Zero == ZeroUnsaid && !wanted || !isBinary(o.Matrix) {
		return o.check(req)
	}
	outcome := o.asSigns(req.Zero).check(req)
	if req.Zero == ZeroUnsaid && outcome.Verdict == report.Refuted {
		if o.asSigns(ZeroIsPlus).check(req).Verdict == report.Verified {
			return failure("", "", fmt.Errorf("it can be read in two ways: it holds with 0 as 1 and 1 as -1 (--zero 1), and is refuted with 0 as -1 (--zero -1): %s", outcome.Reason))
		}
	}
	return outcome
}

// asSigns returns the ±1 reading of an object of zeros and ones.
func (o object) asSigns(zero Zero) object {
	reading := "0 taken as -1"
	switch zero {
	case ZeroIsPlus:
		reading = "0 taken as 1, and 1 as -1"
	case ZeroUnsaid:
		reading += " (--zero changes that)"
	}
	o.Matrix, o.Reading = asSigns(o.Matrix, zero), strings.TrimPrefix(o.Reading+"; "+reading, "; ")
	return o
}

// isBinary reports whether m is of zeros and ones, and has a ±1 reading in its form.
func isBinary(m format.Matrix) bool {
	if low, high, _ := m.Bounds(); low != 0 || high != 1 {
		return false
	}
	return m.Dense != nil || !slices.ContainsFunc(slices.Concat(m.Developed.Array...), func(b format.Block) bool { return b.Y == 0 || b.Value < 0 })
}

func asSigns(m format.Matrix, zero Zero) format.Matrix {
	if m.Dense != nil {
		return format.Matrix{Dense: denseSigns(m.Dense, zero)}
	}
	d := *m.Developed
	d.Functions = denseSigns(d.Functions, zero)
	return format.Matrix{Developed: &d}
}

func denseSigns(d *format.Dense, zero Zero) *format.Dense {
	minus := d.Magnitude[0]
	if zero != ZeroIsPlus {
		minus = bytes.Clone(minus)
		for row := range slices.Chunk(minus, len(minus)/d.Rows) {
			for k := range row {
				row[k] ^= 0xff
			}
			row[len(row)-1] &= 0xff >> (7 - (d.Cols-1)%8)
		}
	}
	return &format.Dense{Rows: d.Rows, Cols: d.Cols, Minus: minus}
}
