package published

import (
	"bytes"
	"fmt"
	"math/bits"
	"strconv"

	"github.com/hadcert/hadcert/format"
)

var hexDigits = newCharset("0123456789abcdefABCDEF")

// looksHex reports whether a line is mostly hexadecimal words of one length, and
// has a letter among them.
func looksHex(line []byte) bool {
	var width, good, all int
	letters := false
	for word := range bytes.FieldsSeq(line) {
		if all++; all == 1 {
			width = len(word)
		}
		if _, err := parseInteger(word); len(word) == width && hexDigits.covers(word) {
			good++
			letters = letters || !isDigits(word) && (err != nil || width > 3)
		}
	}
	if width == 1 && all > 4 {
		return false // a row labelled "A"
	}
	return letters && all >= 3 && 4*good >= 3*all && 4*width < 2*all+4 && (8*width >= all || len(line) > sampleSize/2)
}

// isDecimalHex reports whether a line without a letter is a matrix of order 2 to
// 8, as "3 2" is. It is no matrix of any use in decimal.
func isDecimalHex(line []byte) bool {
	_, err := hexMatrix(line)
	n := len(bytes.Fields(line))
	return err == nil && n >= 2 && n <= 8 && containsAny(line, "23456789abcdefABCDEF") || err == nil && n > 8
}

// readHex reads Brendan McKay's format: a matrix of signs on each line, with a
// hexadecimal word for each row.
func readHex(in *lines, emit emitter) error {
	return readEachLine(in, emit, hexMatrix, "hadamard", "hexadecimal rows, with bit 0 taken as −1")
}

// readEachLine reads a format that has one object on each line.
func readEachLine(in *lines, emit emitter, parse func([]byte) (format.Matrix, error), kind, reading string) error {
	for {
		line, ok := in.nextData()
		if !ok {
			return in.err
		}
		switch matrix, err := parse(line); {
		case err == nil && in.open && matrix.Dense.Rows == 1:
			emit(Object{}, errorAt(in.number, "%w", errLoneEntry))
		case err == nil:
			in.busy()
			emit(Object{Label: "line " + strconv.Itoa(in.number), Matrix: matrix, Claims: []format.Claim{claim(kind)}, Reading: reading}, nil)
		case !isProse(line) && string(line) != graph6Header:
			emit(Object{}, errorAt(in.number, "%w", err))
		}
	}
}

// reversedNibble gives the bits of a hexadecimal digit in the order of
// format.Dense, with 1 for minus, or 0xff for any other byte.
var reversedNibble = func() (table [256]byte) {
	for c := range table {
		table[c] = 0xff
	}
	for digit := range byte(16) {
		nibble := bits.Reverse8(^digit) >> 4
		table["0123456789abcdef"[digit]], table["0123456789ABCDEF"[digit]] = nibble, nibble
	}
	return table
}()

func hexMatrix(line []byte) (format.Matrix, error) {
	n := countWords(line)
	width := (n + 3) / 4
	if first := blanks.index(line); first != width || len(line)/(width+1) < n-1 {
		for word := range bytes.FieldsSeq(line) {
			if len(word) != width {
				return format.Matrix{}, hexWidthError(word, n)
			}
		}
	}
	minus, err := newBitmap(n, n)
	if err != nil {
		return format.Matrix{}, err
	}
	spare := 4*width - n
	for i := range n {
		word := line[:min(width, len(line))]
		if len(word) < width || len(line) > width && !blanks[line[width]] {
			return format.Matrix{}, hexWordError(line, i, n)
		}
		row := minus.bits[i*minus.stride:][:minus.stride]
		var pending uint
		var stray byte
		held, k := -spare, 0
		for d, c := range word {
			nibble := reversedNibble[c]
			if stray |= nibble; d == 0 {
				pending = uint(nibble) >> spare
			} else {
				pending |= uint(nibble) << held
			}
			if held += 4; held >= 8 {
				row[k], pending, held, k = byte(pending), pending>>8, held-8, k+1
			}
		}
		if held > 0 {
			row[k] = byte(pending)
		}
		if stray == 0xff {
			return format.Matrix{}, hexWordError(line, i, n)
		}
		if ^reversedNibble[word[0]]&(1<<spare-1) != 0 {
			return format.Matrix{}, fmt.Errorf("row %d, %s, has more than %d bits: the line may lack rows", i+1, quote(word), n)
		}
		line = blanks.skip(line[width:])
	}
	return format.Matrix{Dense: &format.Dense{Rows: n, Cols: n, Minus: minus.bits}}, nil
}

// countWords counts the words of a trimmed line.
func countWords(line []byte) (n int) {
	if len(line) > 0 && bytes.IndexByte(line, '\t') < 0 && !bytes.Contains(line, []byte("  ")) {
		return bytes.Count(line, []byte(" ")) + 1
	}
	for ; len(line) > 0; n++ {
		line = blanks.skip(line[blanks.index(line):])
	}
	return n
}

// hexWordError says what is wrong with row i of n, which begins text.
func hexWordError(text []byte, i, n int) error {
	word := text[:blanks.index(text)]
	if len(word) != (n+3)/4 {
		return hexWidthError(word, n)
	}
	return fmt.Errorf("row %d, %s, is not hexadecimal", i+1, quote(word))
}

func hexWidthError(word []byte, n int) error {
	return fmt.Errorf("the row %s has %s, and a line of %s needs %d", quote(word), count(len(word), "digit", "digits"), count(n, "row", "rows"), (n+3)/4)
}
