package published

import (
	"fmt"
	"strconv"

	"github.com/hadcert/hadcert/format"
)

// An outbox holds each matrix of a text until the next is known. That one may be
// a further band of its columns, or show that it has lost rows.
type outbox struct {
	emit   emitter
	strict bool // refuse what looks like a piece of a matrix

	titles       titles
	held         finding
	title        title           // of held
	bands        []*format.Dense // of held; empty if nothing is held
	partial      bool            // held is not whole unless it has two bands
	delimited    bool            // brackets show where held begins and ends
	interruption int             // the line of the remark that ended held

	count  int  // matrices and errors so far
	width  int  // of the last of them
	failed bool // the last was an error
}

// put takes a matrix that only its lines delimit.
func (o *outbox) put(f finding, partial bool, err error) {
	if err == nil && o.extend(f) {
		return
	}
	if err == nil && o.strict && !f.blocks {
		err = o.compare(f)
	}
	o.replace(f, err)
	o.partial = partial
}

// putDelimited takes a matrix that has its own brackets.
func (o *outbox) putDelimited(f finding, err error) {
	o.replace(f, err)
	o.delimited = true
}

func (o *outbox) replace(f finding, err error) {
	o.release()
	o.count++
	o.width, o.failed, o.partial, o.delimited, o.interruption = f.width, err != nil, false, false, 0
	if err != nil {
		o.emit(Object{}, err)
		return
	}
	o.title = o.titles.above(f.first)
	o.held, o.bands = f, append(o.bands, f.Matrix.Dense)
}

func (o *outbox) shape() (rows, cols int) {
	for _, band := range o.bands {
		rows, cols = band.Rows, cols+band.Cols
	}
	return rows, cols
}

// extend adds f to the held matrix if its columns go on from there.
func (o *outbox) extend(f finding) bool {
	if !f.banded || !o.held.banded {
		return false
	}
	rows, cols := o.shape()
	d := f.Matrix.Dense
	if rows != d.Rows || f.column != o.held.column+cols || checkShape(rows, cols+d.Cols) != nil {
		return false
	}
	o.bands, o.held.last = append(o.bands, d), f.last
	return true
}

// compare returns an error if f is a piece of a matrix, and withdraws the held
// matrix if that is one.
func (o *outbox) compare(f finding) error {
	rows, cols := f.shape()
	heldRows, heldCols := o.shape()
	alike := heldCols == cols && !o.held.blocks && !o.held.banded && !f.banded
	switch {
	case f.banded && f.column > 1 && (heldRows > 0 && o.held.banded || o.failed):
		o.bands = o.bands[:0]
		return errorAt(f.first, "the %s from column %d do not go on from the matrix above", count(rows, "row", "rows"), f.column)
	case f.labelled && o.held.labelled && rows == heldRows && heldCols+cols <= rows && f.first == o.held.last+2:
		o.bands = o.bands[:0]
		return errorAt(f.first-1, "a further band of columns seems to begin, and the names do not show their order: print the matrix without names; --format rows reads each band as a matrix")
	case rows == 1 && (heldRows > 1 || o.failed) && (!alike || heldRows >= cols):
		return errorAt(f.first, "a lone row follows the matrix")
	case rows != cols && o.failed && o.width == f.width:
		return errorAt(f.first, "these rows belong with a matrix that could not be read")
	case heldRows == 1 && rows != cols && !o.delimited && o.interruption == 0 && !alike:
		o.bands = o.bands[:0]
		return errorAt(o.held.first, "the row has %s, and those below have %d", count(heldCols, "entry", "entries"), cols)
	case !alike:
	case heldRows+rows <= cols && o.interruption > 0 && (heldRows != rows || heldRows+rows == cols):
		o.bands = o.bands[:0]
		return errorAt(o.interruption, "text interrupts the matrix after row %d", heldRows)
	case heldRows == cols && rows != cols:
		return shortError(f.last, rows, cols)
	case rows == cols && heldRows != cols && !o.delimited:
		o.bands = o.bands[:0]
		o.emit(Object{}, shortError(o.held.last, heldRows, cols))
	}
	return nil
}

// withdrawEntry withdraws the held matrix if it is one bare entry on this line.
func (o *outbox) withdrawEntry(line int) bool {
	if rows, cols := o.shape(); rows != 1 || cols != 1 || o.delimited || o.held.last != line {
		return false
	}
	o.bands = o.bands[:0]
	return true
}

func shortError(line, rows, cols int) error {
	return errorAt(line, "the matrix ends after %s, and its neighbour has %d; --format rows reads it as it stands", count(rows, "row", "rows"), cols)
}

// release emits the held matrix, as one of several.
func (o *outbox) release() {
	if len(o.bands) > 0 && o.held.Label == "" {
		o.held.Label = "matrix " + strconv.Itoa(o.count) + " (line " + strconv.Itoa(o.held.first) + ")"
	}
	o.send()
}

func (o *outbox) end() {
	if o.count > 1 {
		o.release()
	}
	o.send()
}

func (o *outbox) send() {
	f, bands := o.held, o.bands
	rows, cols := o.shape()
	o.bands = o.bands[:0]
	switch {
	case len(bands) == 0:
		return
	case len(bands) == 1 && o.partial:
		o.emit(Object{}, errorAt(f.last, "the printout has only columns %d to %d", f.column, f.column+cols-1))
		return
	case len(bands) > 1:
		f.Matrix.Dense = format.NewDense(rows, cols, func(i int, row []int) {
			for _, band := range bands {
				format.Matrix{Dense: band}.Row(i, row[:band.Cols])
				row = row[band.Cols:]
			}
		})
		f.Reading, f.Doubt = also(f.Reading, "bands of columns joined"), ""
	}
	if err := o.title.contradiction(f); err != nil {
		o.emit(Object{}, err)
		return
	}
	if rows != cols && !f.blocks {
		f.Doubt = also(f.Doubt, fmt.Sprintf("not square: it ends at line %d, after %s of %d", f.last, count(rows, "row", "rows"), cols))
		if rows <= 4 && rows != 3 && cols > 4 {
			f.Doubt += " (for first rows, use --array)"
		}
	}
	o.emit(f.Object, nil)
}
