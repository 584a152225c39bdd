package published

import (
	"bytes"
	"errors"
	"strconv"
	"unicode"
	"unicode/utf8"
)

// A remark is a line that is not a row: a title, a header, or a damaged row.
// Which of them it is depends on the matrix beside it.
type remark struct {
	line    int
	cause   error // why it is not a row
	entries int   // how many things in it look like entries
	others  int   // and how many words do not
	prose   bool  // it begins as a title does
	wide    bool  // it has a number other than 0 and ±1
	elided  bool
}

var (
	sizeRemark  = lazyRegexp(`^\W*\d+ ?(?:x|×|by) ?\d+\b`)
	missingWord = lazyRegexp(`(?i)^(?:na|n/a|nan|inf|null|none)$`)
	longWord    = lazyRegexp(`\pL{3}`)
	entryChars  = newCharset("+-01")
)

func newRemark(line int, text []byte, cause error) remark {
	r := remark{line: line, cause: cause}
	hasWord, dots := longWord().Match(text[:min(len(text), 200)]), 0
	for word := range words(text) {
		value, err := parseInteger(word)
		switch good := countEntryChars(word); {
		case isElision(word) && good < 2:
			dots++
		case hasWord && len(word) > 1 && len(bytes.Trim(word, "-")) == 0: // "--- title ---"
		case good == len(word) && (err != nil || len(word) > 2 && !hasWord):
			r.entries += good
		case !errors.Is(err, errNotNumber):
			r.entries++
			r.wide = r.wide || max(value, -value) > 1 || errors.Is(err, errHugeNumber)
		case good >= 2 && utf8.RuneCount(word)-good <= max(1, len(word)/8) && (len(word) > 3 || !isLetter(word[0]) || word[1] < '0'):
			r.entries, r.others = r.entries+good, r.others+1
		default:
			if r.entries+r.others == 0 {
				first, size := utf8.DecodeRune(word)
				r.prose = unicode.IsLetter(first) && !missingWord().Match(word) && (len(word) > size || bytes.ContainsAny(text, "(=:"))
			}
			r.others++
		}
	}
	r.prose = r.prose || hasWord && bytes.IndexByte(text, '(') >= 0 || sizeRemark().Match(text)
	r.elided = dots > 0 && (r.others == 0 || r.entries > r.others && !r.prose)
	return r
}

func countEntryChars(word []byte) int {
	n := 0
	for _, c := range word {
		if entryChars[c] {
			n++
		}
	}
	return n
}

// spoils reports whether r is better taken as a damaged row of a matrix of this
// width. A matrix that is square without it leaves more room for titles.
func (r remark) spoils(width int, square bool) bool {
	switch {
	case r.elided:
		return true
	case !square && !r.prose && r.entries > 0 && r.entries+r.others == width && width > 2:
		return true
	case r.entries == 0, 2*r.entries < width, r.entries < r.others, r.entries == r.others && r.others > 1, r.prose && r.wide:
		return false
	}
	return !r.prose || !square || r.entries >= max(2, width-1)
}

// outweighs reports whether r is more like a row than other.
func (r remark) outweighs(other remark) bool {
	return !other.elided && (r.elided || r.spoils(0, false) && r.entries > other.entries)
}

func (r remark) err() error {
	return errorAt(r.line, "%w", r.cause)
}

// rowIndex matches R's "[3,]" and "[3]", and "3)", and the first byte after.
var rowIndex = lazyRegexp(`^\s*(?:\[\d+,?\]|\d+\))\s+[-+.\w]`)

// indexLength returns the length of the row index that begins text, or 0.
func indexLength(text []byte) int {
	text = text[:min(len(text), 40)]
	if bytes.IndexByte(text, ']') < 0 && bytes.IndexByte(text, ')') < 0 {
		return 0
	}
	return max(len(rowIndex().Find(text))-1, 0)
}

// cutLabel splits a line into the label of a row, which may be empty, and the rest.
func cutLabel(text []byte) (label, rest []byte) {
	if i := max(bytes.LastIndexByte(text, ':'), bytes.LastIndexByte(text, '=')); i >= 0 {
		return text[:i+1], text[i+1:]
	}
	if n := indexLength(text); n > 0 {
		return text[:n], text[n:]
	}
	for rest = text; ; {
		start := separators.skip(rest)
		word := start[:separators.index(start)]
		first, _ := utf8.DecodeRune(word)
		if _, err := parseEntry(word); err == nil || !unicode.IsLetter(first) || missingWord().Match(word) {
			return text[:len(text)-len(rest)], rest
		}
		rest = start[len(word):]
	}
}

// labelNumber returns the last number in a label, or −1.
func labelNumber(label []byte) int32 {
	end := bytes.LastIndexAny(label, "0123456789") + 1
	start := len(bytes.TrimRight(label[:end], "0123456789"))
	if number, err := strconv.ParseInt(string(label[start:end]), 10, 32); err == nil {
		return int32(number)
	}
	return -1
}
