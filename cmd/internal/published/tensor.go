package published

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/x448/float16"

	"github.com/hadcert/hadcert/format"
)

// A dtype is how an array stores a number.
type dtype struct {
	kind      byte // 'i', 'u', 'f', or 'g' for bfloat16
	size      int
	bigEndian bool
}

// number returns the value that b stores. Rounding a huge integer does no harm,
// as it is past the limit either way.
func (t dtype) number(b []byte) float64 {
	var word [8]byte
	if copy(word[:], b); t.bigEndian {
		slices.Reverse(word[:t.size])
	}
	bits, spare := binary.LittleEndian.Uint64(word[:]), 64-8*t.size
	switch {
	case t.kind == 'i':
		return float64(int64(bits<<spare) >> spare)
	case t.kind == 'u':
		return float64(bits)
	case t.kind == 'g':
		return float64(math.Float32frombits(uint32(bits) << 16))
	case t.size == 2:
		return float64(float16.Frombits(uint16(bits)).Float32())
	case t.size == 4:
		return float64(math.Float32frombits(uint32(bits)))
	}
	return math.Float64frombits(bits)
}

// entries decodes a row, and returns the place of the first value that is no
// entry, or −1.
func (t dtype) entries(data []byte, row []int16) int {
	if t.kind == 'i' && t.size == 1 {
		for j, b := range data[:len(row)] {
			row[j] = int16(int8(b))
		}
		return -1
	}
	for j := range row {
		x := t.number(data[j*t.size:][:t.size])
		if x != math.Trunc(x) || math.Abs(x) > format.MaxEntry {
			return j
		}
		row[j] = int16(x)
	}
	return -1
}

// A tensor is an array whose values come next in data.
type tensor struct {
	name     string
	dtype    dtype
	shape    []int
	byColumn bool
	data     io.Reader
}

// size returns the number of bytes in an array.
func size(shape []int, itemSize int) (int64, error) {
	total := int64(itemSize)
	for _, n := range shape {
		if n < 0 || n > 0 && total > math.MaxInt64/int64(n) {
			return 0, fmt.Errorf("the shape %v is negative, or past the limit of %d entries", shape, maxEntries)
		}
		total *= int64(n)
	}
	return total, nil
}

var errTruncated = errors.New("the file is truncated")

// readError words an error in reading a part of a binary file.
func readError(err error, part string) error {
	if isEnd(err) {
		return fmt.Errorf("%w in %s", errTruncated, part)
	}
	return err
}

// A shelf takes the arrays of one file. Those of two or three dimensions are
// matrices; the others count only as first rows.
type shelf struct {
	opt   Options
	emit  emitter
	lone  bool // the file is one array, which must be of use
	found bool
	rows  []list
	names []string // of the arrays that could be first rows
}

// take reads all the data of an array, unless it returns an error.
func (s *shelf) take(t tensor) error {
	emit, rank := s.emit.within(t.name), len(t.shape)
	switch {
	case s.opt.Array != "" && (rank == 1 || rank == 2):
		return s.takeRows(t)
	case s.opt.groupIsUnused():
		return errGroupUnused
	case rank == 1 || rank == 2 && t.name == "sequences" && t.shape[0] < t.shape[1]:
		s.names = append(s.names, t.name)
	case s.opt.Array == "" && (rank == 2 || rank == 3 && !t.byColumn):
		s.found = true
		return t.matrices(emit)
	case s.lone || rank > 2:
		s.found = true
		emit(Object{}, fmt.Errorf("an array of shape %v, in this order of axes, is not a matrix or a stack of them", t.shape))
	}
	return t.skip()
}

func (t tensor) skip() error {
	n, err := size(t.shape, t.dtype.size)
	if err == nil {
		_, err = io.CopyN(io.Discard, t.data, n)
	}
	return readError(err, "the data")
}

func (t tensor) matrices(emit emitter) error {
	if len(t.shape) == 2 {
		d, fault, err := t.dense(t.shape[0], t.shape[1])
		if err == nil {
			emit(Object{Matrix: format.Matrix{Dense: d}}, fault)
		}
		return err
	}
	for i := range t.shape[0] {
		d, fault, err := t.dense(t.shape[1], t.shape[2])
		if err != nil {
			return fmt.Errorf("matrix %d: %w", i+1, err)
		}
		emit.within(fmt.Sprint("matrix ", i+1))(Object{Matrix: format.Matrix{Dense: d}}, fault)
	}
	return nil
}

// dense reads the next matrix. After a fault in its entries the reading can go on.
func (t tensor) dense(rows, cols int) (d *format.Dense, fault, err error) {
	if err := checkShape(rows, cols); err != nil {
		return nil, nil, err
	}
	line, across := "row", "column"
	if t.byColumn {
		rows, cols, line, across = cols, rows, across, line
	}
	g := grid{expect: min(rows*stride(cols), 16<<20)}
	data, row := make([]byte, cols*t.dtype.size), make([]int16, cols)
	for i := range rows {
		if _, err := io.ReadFull(t.data, data); err != nil {
			return nil, nil, readError(err, fmt.Sprintf("%s %d of %d", line, i+1, rows))
		}
		if fault != nil {
			continue
		}
		if j := t.dtype.entries(data, row); j >= 0 {
			x, cause := t.dtype.number(data[j*t.dtype.size:][:t.dtype.size]), errNotInteger
			if x == math.Trunc(x) {
				cause = errHugeEntry
			}
			fault = fmt.Errorf("%s %d, %s %d: %v %w", line, i+1, across, j+1, x, cause)
		}
		g.add(row)
	}
	if d = g.dense(cols); t.byColumn && fault == nil {
		d = transpose(d)
	}
	return d, fault, nil
}

// takeRows reads an array as first rows. Beside others, one that is not of 0 and
// ±1 is something else, such as a spectrum.
func (s *shelf) takeRows(t tensor) error {
	rows, cols := 1, t.shape[len(t.shape)-1]
	if len(t.shape) == 2 {
		rows = t.shape[0]
	}
	if !s.lone && (rows == 0 || cols == 0 || rows > format.MaxArray) {
		return t.skip()
	}
	if int64(rows)*int64(cols) > maxHeld/8 {
		return fmt.Errorf("the first rows are past the limit of %d entries", maxHeld/8)
	}
	d, fault, err := t.dense(rows, cols)
	if err != nil || fault != nil && s.lone {
		return errors.Join(err, fault)
	}
	if fault == nil && (s.lone || len(d.Magnitude) <= 1 || len(s.opt.Group) > 0) {
		for i := range rows {
			l := list{values: make([]int, cols)}
			format.Matrix{Dense: d}.Row(i, l.values)
			s.rows, s.names = append(s.rows, l), append(s.names, t.name)
		}
	}
	return nil
}

// finish takes the error with which the reading ended, and emits any first rows,
// in the order of their names.
func (s *shelf) finish(err error) error {
	switch {
	case err != nil:
		return err
	case !s.found && slices.Contains(s.names, "data") && slices.Contains(s.names, "shape"):
		return errors.New("it is a sparse matrix of SciPy: save its toarray() with np.save")
	case s.opt.Array != "":
		var sorted []list
		for _, name := range slices.Compact(slices.Sorted(slices.Values(s.names))) {
			for i, l := range s.rows {
				if s.names[i] == name {
					sorted = append(sorted, l)
				}
			}
		}
		return fillArrays(sorted, s.opt, s.emit)
	case !s.found && len(s.names) > 0:
		return fmt.Errorf("it holds sequences and no matrix: if they are first rows, add --array with one of %s", strings.Join(Arrays(), ", "))
	}
	return nil
}

// requireEnd reads to the end of a file, which also checks any checksum.
func requireEnd(r io.Reader) error {
	switch _, err := io.ReadFull(r, make([]byte, 1)); {
	case err == nil:
		return errors.New("more data follows than the header gives")
	case !errors.Is(err, io.EOF):
		return err
	}
	return nil
}
