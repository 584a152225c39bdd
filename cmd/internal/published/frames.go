package published

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
)

// A frame is a bracket that is open.
type frame struct {
	closer byte
	role   role
	call   string
	name   string
	line   int

	row        []int16 // entries that lie directly inside
	breaks     []lineBreak
	traits     traits
	table      table // rows that lie directly inside
	semicolons bool
	matrices   int  // that have closed inside
	continued  int  // the last line that ends in "...", which MATLAB takes to go on
	elided     bool // no entry has come after it

	inner    *finding // the matrix that a wrapper holds
	shape    statedShape
	unsigned bool // the wrapper gives the entries a type without a sign
	modulus  int  // of the ring that the wrapper gives them, or 0
}

// A lineBreak says where in a frame's entries a line begins.
type lineBreak struct{ line, start int }

func (f *frame) record() record {
	s := scanner{f.row, f.traits &^ (wide | wideFirst | counting | dashes)}
	if f.traits.has(wide | wideFirst) {
		s.measure()
	}
	return record{line: f.breaks[0].line, label: -1, traits: s.traits}
}

// moveRow makes the entries of a frame the next row of a table.
func (f *frame) moveRow(to *table) error {
	if len(f.row) == 0 {
		return nil
	}
	err := to.add(f.record(), f.row)
	f.row, f.breaks, f.traits = f.row[:0], f.breaks[:0], 0
	return err
}

func (p *listParser) open(bracket byte, call string) error {
	if p.depth == maxNesting {
		return errorAt(p.lines.number, "brackets are nested past the limit of %d", maxNesting)
	}
	if p.depth == len(p.frames) {
		p.frames = append(p.frames, frame{})
	}
	p.nested = p.nested || p.depth > 0 && bracket != '(' && call == "" && p.top().closer == closerOf[bracket]
	role := roles[call]
	if p.depth > 0 && (p.top().role == ignored || p.top().role == wrapper && labelOption().MatchString(p.key)) {
		role = ignored
	}
	p.depth++
	f := p.top()
	f.table.reset()
	*f = frame{
		closer: closerOf[bracket], role: role, call: call, name: p.key, line: p.lines.number, modulus: p.spaceModulus,
		row: f.row[:0], breaks: f.breaks[:0], table: f.table,
	}
	if p.key = ""; bracket == '[' && strings.HasPrefix(call, "int") {
		f.role = plain // Julia's Int8[…]
	}
	return nil
}

// badSuffix matches an operator, a method or a stray entry after the last bracket.
var badSuffix = lazyRegexp(`^\s*(?:[-+*/^@')\]}]|\.[\w'*/^])`)

// close ends the innermost bracket, and hands its value to the next.
func (p *listParser) close(rest []byte) ([]byte, error) {
	f := p.top()
	p.depth--
	if rest = f.methods(rest); p.depth == 0 && badSuffix().Match(rest[:min(len(rest), 80)]) {
		p.fail(fmt.Errorf("%s after the closing bracket %w", quote(bytes.TrimSpace(rest)), errComputed))
		rest = nil
	}
	if f.continued > 0 && (f.elided || !f.semicolons) && p.fault == nil {
		p.fault = errorAt(f.continued, `"..." %w`, errElided)
	}
	if f.role == unknown && (len(f.row) > 0 || !f.table.isEmpty() || f.inner != nil) {
		p.fail(fmt.Errorf("%s %w", quote(f.call), errComputed))
	}
	matrix, err := p.value(f)
	switch {
	case err != nil:
		return nil, err
	case matrix != nil:
		p.passMatrix(f, matrix)
	case len(f.row) > 0 && (p.depth > 0 || p.fault == nil):
		err = p.passRow(f, rest)
	case p.depth == 0 || f.role == ignored:
	case f.matrices == 0 && p.top().role == plain && f.name == "":
		p.fail(errors.New("a list is empty"))
	default:
		p.top().matrices += f.matrices
	}
	if p.depth == 0 && p.fault != nil && p.isData() {
		p.send(&finding{})
	}
	return rest, err
}

// value returns the matrix of a frame that has closed, if it holds just one.
func (p *listParser) value(f *frame) (*finding, error) {
	if f.semicolons {
		if err := f.moveRow(&f.table); err != nil {
			return nil, err
		}
	}
	kinds := 0
	for _, present := range []bool{len(f.row) > 0, !f.table.isEmpty(), f.matrices > 0 || f.inner != nil} {
		if present {
			kinds++
		}
	}
	if kinds > 1 {
		p.fail(errors.New("the list mixes entries, rows and matrices"))
	}
	matrix := f.inner
	if !f.table.isEmpty() {
		found, err := f.table.take(setting{layout: p.pager.layout, delimited: true})
		if matrix = &found; p.fault == nil {
			p.fault = err
		}
	}
	switch {
	case f.shape.rows == 0 && f.shape.cols == 0:
	case matrix == nil && len(f.row) > 0:
		matrix = p.reshape(f)
	case matrix != nil && p.fault == nil:
		if rows, cols := matrix.shape(); !f.shape.admits(rows, cols) {
			p.fail(fmt.Errorf("the matrix is %d×%d, which is not the size given with it", rows, cols))
		}
	}
	if f.unsigned && matrix != nil && p.fault == nil {
		if low, _, _ := matrix.Matrix.Bounds(); low < 0 {
			p.fail(errors.New("the matrix has negative entries, and its type cannot hold them"))
		}
	}
	if f.modulus > 0 && matrix != nil && p.fault == nil && !isReduced(matrix.Matrix, f.modulus) {
		p.fail(fmt.Errorf("the ring reduces the entries modulo %d, which changes some: write them reduced, or name the integers as the ring", f.modulus))
	}
	return matrix, nil
}

func (p *listParser) passMatrix(f *frame, matrix *finding) {
	if f.name != "" && f.name != "data" {
		matrix.Label = f.name
	}
	if p.depth > 0 {
		parent := p.top()
		if parent.role != plain && parent.inner == nil {
			parent.inner = matrix
			return
		}
		parent.matrices++
		for i := range p.frames[:p.depth] {
			if outer := &p.frames[i]; outer.role == unknown || outer.inner != nil {
				p.fail(fmt.Errorf("%s %w", quote(outer.call), errComputed))
			}
		}
	}
	if p.fault == nil || p.isData() {
		p.send(matrix)
	}
}

// send hands on a matrix, or the fault. An expression spoils all that it holds.
func (p *listParser) send(matrix *finding) {
	p.pager.flush()
	p.pager.out.putDelimited(*matrix, p.fault)
	if p.found = true; p.depth == 0 || !errors.Is(p.fault, errComputed) {
		p.fault = nil
	}
}

func (p *listParser) passRow(f *frame, rest []byte) error {
	if p.depth == 0 {
		return p.outermostRow(f, rest)
	}
	switch parent := p.top(); {
	case parent.role == ignored:
	case parent.role != wrapper:
		return f.moveRow(&parent.table)
	case f.name == "dim" || f.name == ".Dim" || f.name == "shape":
		if len(f.row) != 2 || f.row[0] < 1 || f.row[1] < 1 {
			p.fail(fmt.Errorf("%s does not give two sizes", f.name))
			break
		}
		parent.shape.rows, parent.shape.cols = int(f.row[0]), int(f.row[1])
	case len(parent.row) > 0:
		p.fail(fmt.Errorf("%s has a second list", parent.call))
	default:
		parent.row, f.row = f.row, parent.row
		parent.breaks, f.breaks = f.breaks, parent.breaks
		parent.traits, parent.shape.fromR = f.traits, f.call == "c"
	}
	return nil
}

// outermostRow takes a flat list. It is one wrapped row among others, as Magma
// prints them, or else a matrix with a row on each line.
func (p *listParser) outermostRow(f *frame, rest []byte) error {
	lines := len(f.breaks)
	square := lines > 1 && len(f.row)/lines == lines && f.breaks[1].start == lines
	next := bytes.TrimLeft(p.lines.rest[:min(len(p.lines.rest), 80)], " \t\n")
	among := !p.pager.table.isEmpty() && p.pager.table.width() == len(f.row) || len(next) > 0 && closerOf[next[0]] == f.closer
	if f.name == "" && f.call == "" && !square && among && listCommas.covers(rest) {
		return p.pager.row(f.record(), f.row)
	}
	if lines == 1 && f.traits.has(wide|wideFirst) && p.pager.layout == anyLayout {
		return nil // a few numbers in a remark or a program
	}
	for i, b := range f.breaks {
		end := len(f.row)
		if i+1 < lines {
			end = f.breaks[i+1].start
		}
		line := frame{row: f.row[b.start:end], breaks: f.breaks[i:], traits: f.traits}
		if err := line.moveRow(&f.table); err != nil {
			return err
		}
	}
	matrix, err := f.table.take(setting{layout: p.pager.layout})
	p.fault, matrix.Label = err, f.name
	p.send(&matrix)
	return nil
}
