package published

import (
	"bytes"
	"strconv"
)

// A band is some columns of a printout, as the heading above them gives them.
type band struct {
	column  int  // the first
	names   int  // how many the heading names, if it names each
	partial bool // the heading is printed only if the columns do not all fit
}

// columnHeading matches what MATLAB and R print above each band of columns.
var columnHeading = lazyRegexp(`^\s*(?:Columns? (\d+)(?: (?:through|and) \d+)?:?\s*$|\[,(\d+)\]|\s[VX](\d+)(?: +[VX]\d+)* *$)`)

// bandHeading reads a heading. Since a title can look like the names of columns,
// those must begin at the first column, or at next.
func bandHeading(text []byte, next int) (b band, ok bool) {
	first := blanks.skip(text)
	if len(first) == 0 {
		return b, false
	}
	if bytes.HasPrefix(first, []byte("Column")) || bytes.HasPrefix(first, []byte("[,")) || first[0] == 'V' || first[0] == 'X' {
		// In a table, V1 and X1 are columns 48 and 50.
		if b = namedBand(first, tableColumn); b.column > 0 && b.column == next {
			return b, true
		}
		if match := columnHeading().FindSubmatch(text); match != nil {
			column, _ := strconv.Atoi(string(match[1]) + string(match[2]) + string(match[3]))
			return band{column: column, partial: match[1] != nil}, true
		}
	}
	if !blanks[text[0]] || !isLetter(first[0]) {
		return b, false
	}
	for _, column := range []func([]byte) int{tableColumn, numberedColumn} {
		if b = namedBand(first, column); b.column == 1 && b.names > 1 || b.column > 0 && b.column == next {
			return b, true
		}
	}
	return b, false
}

// namedBand returns the band of some names, if they are of consecutive columns.
func namedBand(names []byte, column func(name []byte) int) (b band) {
	for name := range bytes.FieldsSeq(names) {
		if b.names == 0 {
			b.column = column(name)
		}
		if b.column < 1 || column(name) != b.column+b.names {
			return band{}
		}
		b.names++
	}
	return b
}

// tableColumn numbers the names that R's as.table gives: A to Z, A1 to Z1, and so
// on. It returns 0 for any other word.
func tableColumn(name []byte) int {
	round, err := strconv.ParseUint("0"+string(name[1:]), 10, 16)
	if name[0] < 'A' || name[0] > 'Z' || err != nil {
		return 0
	}
	return 26*int(round) + int(name[0]-'A') + 1
}

// numberedColumn numbers names such as "c12" and "H_12". It returns 0 for any other word.
func numberedColumn(name []byte) int {
	if !isLetter(name[0]) || !nameChars.covers(name) || !isDigit(name[len(name)-1]) {
		return 0
	}
	return max(0, min(int(labelNumber(name)), maxSide))
}
