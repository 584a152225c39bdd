package published

import "strconv"

// A title is a line that says nothing but what lies below it, and its size.
type title struct {
	line, next int // next is the first line after it that is not empty or ruled
	rows, cols int
}

// sizeTitle must match the whole line: "the core of a matrix of order 12" and
// "order 3", which may be that of a block or a plane, state no size.
var sizeTitle = lazyRegexp(`(?i)^[\s#%/=*"-]*(?:(?:table|example|figure) [\d.]+[.:] +)?(?:(?:an?|the) )?(?:` +
	matrixWords + ` of order (?:n ?= ?)?(\d{1,9})|(\d{1,9}) ?[x×] ?(\d{1,9})(?: ` + matrixWords + `(?:\{\w+\})?)?)\.?[\s:,;=*"-]*$`)

const matrixWords = `(?:(?:normali[sz]ed|skew|symmetric|regular|hadamard|conference|weighing)[ -])*matrix`

// titles are the last two of a text. The matrix of the earlier may still be open
// when the later comes.
type titles [2]title

// note keeps a line if it is a title.
func (t *titles) note(text []byte, line int) {
	if len(text) > 200 || !containsAny(text, "xX×") {
		return
	}
	if match := sizeTitle().FindSubmatch(text); match != nil {
		rows, _ := strconv.Atoi(string(match[1]) + string(match[2]))
		cols, _ := strconv.Atoi(string(match[1]) + string(match[3]))
		t[0], t[1] = t[1], title{line: line, rows: rows, cols: cols}
	}
}

// follow takes each line that is not empty or ruled.
func (t *titles) follow(line int) {
	if t[1].next == 0 {
		t[1].next = line
	}
}

// above returns the title, if any, of the matrix that begins on a line.
func (t *titles) above(first int) title {
	for _, candidate := range t {
		if candidate.line < first && first <= candidate.next {
			return candidate
		}
	}
	return title{}
}

// contradiction returns an error if f has not the size of its title. A block list
// is exempt, as its lines are not rows.
func (t title) contradiction(f finding) error {
	rows, cols := f.shape()
	if t.line == 0 || len(f.Claims) > 0 || rows == t.rows && cols == t.cols {
		return nil
	}
	return errorAt(t.line, "the title gives the size %d×%d, and the matrix below it is %d×%d; --format rows reads it as it stands", t.rows, t.cols, rows, cols)
}
