package published

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/hadcert/hadcert/format"
)

// A role is what a bracket does, by the function that it belongs to.
type role int

const (
	unknown role = iota // computes something
	plain               // holds entries, rows or matrices
	wrapper             // holds one list, and perhaps a ring and a shape
	ignored             // names the ring of the entries, or the rows and columns
)

// roles has the functions, in lower case, that leave a matrix as it is written.
var roles = map[string]role{
	"": plain, "c": plain, "rbind": plain, "list": plain, "vector": plain, "return": plain,
	"rec": plain, "dict": plain, "print": plain, "display": plain, "matrixform": plain,

	"array": wrapper, "asarray": wrapper, "matrix": wrapper, "mat": wrapper, "tensor": wrapper,
	"floattensor": wrapper, "constant": wrapper, "structure": wrapper, "dataframe": wrapper,
	"immutablematrix": wrapper, "int8": wrapper, "double": wrapper,

	"integers": ignored, "integerring": ignored, "rationals": ignored, "rationalfield": ignored, "gf": ignored,
}

// A statedShape is what a wrapper's arguments say of its list. A size of 0 is not given.
type statedShape struct {
	rows, cols int
	fromR      bool // the list is R's c(…), which fills columns unless byRow is set
	byRow      bool
}

func (s statedShape) admits(rows, cols int) bool {
	return (s.rows == 0 || s.rows == rows) && (s.cols == 0 || s.cols == cols)
}

var (
	ringName     = lazyRegexp(`^(?:ZZ|QQ|RR|RDF|Z|Q|Integers|Rationals|int|float|(?:np|numpy)\.u?(?:int|float)\d*)$`)
	idleOption   = lazyRegexp(`^(?:dtype|datatype|sparse|device|requires_grad|immutable|base_ring|ring|storage|order)$`)
	labelOption  = lazyRegexp(`^(?:dimnames|\.Dimnames|columns|index)$`)
	unsignedType = lazyRegexp(`bool|uint`)
	// method matches what may follow a matrix and leave its entries alone.
	method = lazyRegexp(`^\.(?:astype\([\w.'"]*\)|float\(\)|tolist\(\)|reshape\(\(?(\d{1,9}), *(\d{1,9})\)?\))`)
)

func (p *listParser) arguments(f *frame, text []byte) {
	for argument := range strings.SplitSeq(string(text), ",") {
		key, value, keyed := strings.Cut(argument, "=")
		if !keyed {
			key, value = "", key
		}
		if value = strings.TrimSpace(value); value != "" || keyed {
			p.argument(f, strings.TrimSpace(key), value)
		}
	}
}

func (p *listParser) argument(f *frame, key, value string) {
	number, err := parseInteger([]byte(value))
	isSize := err == nil && number > 0
	f.unsigned = f.unsigned || unsignedType().MatchString(value)
	switch {
	case isSize && f.shape.rows == 0 && (key == "" || key == "nrow" || key == "nrows"):
		f.shape.rows = number
	case isSize && f.shape.cols == 0 && (key == "" || key == "ncol" || key == "ncols"):
		f.shape.cols = number
	case key == "byrow" && (value == "TRUE" || value == "T"):
		f.shape.byRow = true
	case key == "byrow" && (value == "FALSE" || value == "F"), key == "" && ringName().MatchString(value), idleOption().MatchString(key):
	case isElision([]byte(value)):
		p.fail(fmt.Errorf("%s %w", quote(value), errElided))
	default:
		p.fail(fmt.Errorf("%s is not understood as an argument of %s", quote(strings.TrimPrefix(key+"="+value, "=")), f.call))
	}
}

// ring notes the modulus of GF(q) or Integers(n), from the text in its brackets.
// One that is not a number is taken as 2, which admits only 0 and 1.
func (p *listParser) ring(call string, text []byte) {
	if p.depth < 2 || call != "gf" && call != "integers" && call != "integerring" {
		return
	}
	outer := &p.frames[p.depth-2]
	digits, _ := cutDigits(blanks.skip(text))
	n, err := parseInteger(digits)
	switch {
	case outer.modulus > 0:
	case err != nil || n < 2:
		outer.modulus = 2
	case call == "gf":
		outer.modulus = leastPrime(n)
	default:
		outer.modulus = n
	}
	if outer.role == unknown {
		p.space.line, p.space.modulus = p.lines.number, outer.modulus
	}
}

func leastPrime(n int) int {
	for p := 2; p <= n/p; p++ {
		if n%p == 0 {
			return p
		}
	}
	return n
}

// isReduced reports whether the entries are the residues from 0, or those nearest to 0.
func isReduced(m format.Matrix, modulus int) bool {
	rows, cols := m.Shape()
	row, low, high := make([]int, cols), 0, 0
	for i := range rows {
		m.Row(i, row)
		low, high = min(low, slices.Min(row)), max(high, slices.Max(row))
	}
	return low == 0 && high < modulus || 2*max(-low, high) < modulus
}

// methods takes the harmless methods that follow a frame, and returns the rest.
func (f *frame) methods(text []byte) []byte {
	for len(text) > 0 && text[0] == '.' {
		match := method().FindSubmatch(text)
		if match == nil {
			break
		}
		f.unsigned = f.unsigned || unsignedType().Match(match[0])
		if text = text[len(match[0]):]; match[1] != nil {
			f.shape.rows, _ = strconv.Atoi(string(match[1]))
			f.shape.cols, _ = strconv.Atoi(string(match[2]))
		}
	}
	return text
}

// reshape cuts a frame's flat list into the matrix of its stated shape.
func (p *listParser) reshape(f *frame) *finding {
	n, rows, cols := len(f.row), f.shape.rows, f.shape.cols
	if cols == 0 {
		cols = n / rows
	} else if rows == 0 {
		rows = n / cols
	}
	matrix := &finding{first: f.line, last: p.lines.number, width: cols}
	if checkShape(rows, cols) != nil || rows*cols != n || f.traits.has(bare) {
		p.fail(fmt.Errorf("%s do not fill a matrix of the size given with them", count(n, "entry", "entries")))
		return matrix
	}
	down, across := cols, 1
	if f.shape.fromR && !f.shape.byRow {
		down, across, matrix.Reading = 1, rows, "filled by columns, as R does"
	}
	matrix.Matrix.Dense = format.NewDense(rows, cols, func(i int, row []int) {
		for j := range row {
			row[j] = int(f.row[i*down+j*across])
		}
	})
	return matrix
}
