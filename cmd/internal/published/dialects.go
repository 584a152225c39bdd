package published

import (
	"bytes"
	"regexp"
	"strconv"
)

// A rewrite turns one tool's spelling into one that the reader knows. The clue
// spares other lines the pattern.
type rewrite struct {
	clue    string
	pattern func() *regexp.Regexp
	plain   string
}

// marginRewrites are about the start of a line, and entryRewrites about any part.
var (
	marginRewrites = []rewrite{
		{">", lazyRegexp(`^(?:> ?)*> `), ""},                                // quoted mail, and prompts
		{"[", lazyRegexp(`^(?:##|#>)( +\[(?:\d+,|,\d+)\])`), "$1"},          // knitr's output
		{"Out[", lazyRegexp(`^(Out\[\d+\])//(?:Matrix|Table)Form=`), "$1="}, // no comment, in Mathematica
	}
	entryRewrites = []rewrite{
		{"np.", lazyRegexp(`np\.(?:u?int|float)\d+\(([-+\d.e]+)\)`), "$1"}, // NumPy 2's scalars
		{"\u0304", lazyRegexp(`(\d)\x{304}`), "-$1"},                       // a bar over a digit
		{"\u0305", lazyRegexp(`(\d)\x{305}`), "-$1"},
		{`\[`, lazyRegexp(`(Matrix\w*\(.*[,!] *)\\\[`), "$1["}, // Magma's literal sequences
	}
)

// plainDialect applies the rewrites to a line.
func plainDialect(text []byte) []byte {
	for _, r := range marginRewrites {
		if bytes.Contains(text[:min(len(text), 40)], []byte(r.clue)) {
			text = r.pattern().ReplaceAll(text, []byte(r.plain))
		}
	}
	for _, r := range entryRewrites {
		if bytes.Contains(text, []byte(r.clue)) {
			text = r.pattern().ReplaceAll(text, []byte(r.plain))
		}
	}
	return text
}

var (
	// coercion matches Magma's "MatrixRing(Integers(), 4) ! [", or "! Matrix(".
	coercion = lazyRegexp(`(?:MatrixRing|MatrixAlgebra|[RK]MatrixSpace)\(\w+(?:\(\))?, *(\d{1,9})(?:, *(\d{1,9}))?\) *! *(\[|Matrix\()`)
	// answer matches what a program prints for a test, such as IsHadamard(H).
	answer = lazyRegexp(`^(?i:true|false)\s*$`)
	// octaveArray matches the comments under which Octave saves entries by columns.
	octaveArray = lazyRegexp(`^# (?:ndims: 2|type: (?:u?int\d+|bool) matrix)`)
)

// cutCoercion removes Magma's coercion from a line. It returns the shape that
// this gives, and the place of the bracket that it applies to, or −1.
func cutCoercion(text []byte) (rest []byte, shape statedShape, start int) {
	head := text[:min(len(text), 200)]
	if bytes.IndexByte(head, '!') < 0 {
		return text, shape, -1
	}
	match := coercion().FindSubmatchIndex(head)
	if match == nil {
		return text, shape, -1
	}
	shape.rows, _ = strconv.Atoi(string(text[match[2]:match[3]]))
	if shape.cols = shape.rows; match[4] >= 0 {
		shape.cols, _ = strconv.Atoi(string(text[match[4]:match[5]]))
	}
	if text[match[6]] != '[' {
		shape = statedShape{} // Matrix(…) gives its own
	}
	return append(text[:match[0]], text[match[6]:]...), shape, match[0] + match[7] - match[6] - 1
}
