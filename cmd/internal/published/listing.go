package published

import (
	"bytes"
	"errors"
	"fmt"
	"math/big"
	"strconv"

	"github.com/hadcert/hadcert/format"
)

var (
	// gapHeading begins a file of GAP's DifSets package.
	gapHeading = lazyRegexp(`^## Group: \[ *(\d{1,9}), *\d+ *\]`)
	// groupHeading ends a line above a set, as in "a difference set in Z3xZ5".
	groupHeading = lazyRegexp(`(?i:difference set).* (Z_?\d{1,9}(?: ?[x×] ?Z_?\d{1,9})*):?$`)
	number       = lazyRegexp(`\d+`)
)

func isSetHeading(line []byte) bool {
	return gapHeading().Match(line) || bytes.Contains(line, []byte("ifference set")) && groupHeading().Match(line)
}

// readSetListing reads difference sets, each in brackets below a heading that
// names its group.
func readSetListing(in *lines, emit emitter) error {
	var r *firstRows
	fromGAP, heading := false, 0
	for {
		line, ok := in.next()
		if line = bytes.TrimSpace(line); !ok || isSetHeading(line) {
			switch {
			case in.err != nil || r != nil && len(r.open) > 0:
				return in.endedEarly("listing", heading)
			case r != nil && len(r.lists) == 0 && !fromGAP:
				emit(Object{}, errorAt(heading, "no set in brackets follows; for a matrix, use --format text"))
			case r != nil:
				emitSets(r, fromGAP, emit)
			}
			if !ok {
				return nil
			}
			g, err := headingGroup(line)
			if err != nil {
				return errorAt(in.number, "%w", err)
			}
			r, fromGAP, heading = &firstRows{group: g}, line[0] == '#', in.number
			continue
		}
		line = bytes.TrimPrefix(line, []byte("return "))
		if r == nil || len(line) == 0 || len(r.open) == 0 && closerOf[line[0]] == 0 {
			continue
		}
		in.busy()
		if err := r.brackets(bytes.TrimSuffix(line, []byte(";")), in.number); err != nil {
			return errorAt(in.number, "%w", err)
		}
	}
}

func headingGroup(line []byte) (format.Group, error) {
	match := gapHeading().FindSubmatch(line)
	fromGAP := match != nil
	if !fromGAP {
		match = groupHeading().FindSubmatch(line)
	}
	var g format.Group
	for _, digits := range number().FindAll(match[1], -1) {
		n, _ := strconv.Atoi(string(digits))
		g = append(g, n)
	}
	// ProbablyPrime is exact below 2^64.
	if fromGAP && !big.NewInt(int64(g[0])).ProbablyPrime(0) {
		return nil, errors.New("the sets are positions in GAP's list of elements, which is known here only for groups of prime order")
	}
	return g, checkGroup(g)
}

func emitSets(r *firstRows, fromGAP bool, emit emitter) {
	for _, set := range r.lists {
		if len(set.values) == 0 {
			continue
		}
		var note string
		if fromGAP {
			note = "elements numbered from 1"
			for i := range set.values {
				set.values[i]--
			}
		}
		o, err := family(r.group, []list{set}, nil, nil)
		o.Label, o.Reading = fmt.Sprint("line ", set.line), also(o.Reading, note)
		emit(o, err)
	}
}
