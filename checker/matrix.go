package checker

import (
	"math"
	"math/bits"
	"slices"

	"github.com/hadcert/hadcert/checker/internal/bitmatrix"
	"github.com/hadcert/hadcert/format"
)

// A matrix is a matrix under test, with what has been worked out about it so
// far. One that is derived in a rehearsal has a shape but no entries.
type matrix struct {
	format.Matrix
	rows, cols int
	alphabet
	factors []*matrix // of a Kronecker product; they have none themselves

	expansion, transpose *matrix
	masks                map[int]bitmatrix.Matrix
	supports             map[reading]bitmatrix.Matrix
	cells                map[reading][][]cell
	grams                map[[2]int64]*miss
	sums                 []rowSum
	splits               map[[4]int64]decidedSplit
}

// An alphabet is the integers from low to high, less 0 if signs is set.
type alphabet struct {
	low, high int
	signs     bool
}

var (
	signs   = alphabet{-1, 1, true}
	ternary = alphabet{-1, 1, false}
	binary  = alphabet{0, 1, false}
)

func newMatrix(form format.Matrix) *matrix {
	m := &matrix{Matrix: form}
	m.rows, m.cols = form.Shape()
	m.low, m.high, m.signs = form.Bounds()
	for _, factor := range form.Product {
		if f := newMatrix(factor); f.factors != nil {
			m.factors = append(m.factors, f.factors...)
		} else {
			m.factors = append(m.factors, f)
		}
	}
	if form.Characters > 0 {
		// The character table of Z_2^r is the r-th Kronecker power of that of Z_2.
		z2 := format.NewDense(2, 2, format.Matrix{Characters: 1}.Row)
		m.factors = slices.Repeat([]*matrix{newMatrix(format.Matrix{Dense: z2})}, form.Characters)
	}
	return m
}

// derived is newMatrix for a form whose entries are known to lie in a.
func derived(form format.Matrix, a alphabet) *matrix {
	m := newMatrix(form)
	m.alphabet = a
	return m
}

func planeBytes(rows, cols int) int64 {
	return times(rows, cols/8+1)
}

// planes bounds the number of bit planes that entries from a need.
func (a alphabet) planes() int64 {
	return 1 + int64(bits.Len(uint(max(a.high, -a.low))))
}

// pack builds a dense matrix from rows that take width entries each to compute.
func (j *judge) pack(rows, cols, width int, a alphabet, fill func(i int, row []int)) *matrix {
	d := &format.Dense{Rows: rows, Cols: cols}
	j.affordRows(rows, width)
	if j.affordToKeep(0, times(planeBytes(rows, cols), a.planes())) {
		d = format.NewDense(rows, cols, fill)
	}
	return derived(format.Matrix{Dense: d}, a)
}

// affordRows is afford for expanding so many rows of so many entries, one by one.
func (j *judge) affordRows(rows, cols int) bool {
	return j.afford(times(rows, cols, entryWork), times(cols, 40))
}

// width is what reading a row of m costs, in entries. Each factor or block of it
// takes as long to start on as some entries take to read.
func (m *matrix) width() int {
	parts := 1 + len(m.factors)
	if m.Developed != nil {
		parts += len(m.Developed.Array[0])
	}
	return min(m.cols, math.MaxInt-16*parts) + 16*parts
}

// row returns row i, or nothing in a rehearsal.
func (j *judge) row(m *matrix, i int) []int {
	if !j.affordRows(1, m.width()) {
		return nil
	}
	row := make([]int, m.cols)
	m.Row(i, row)
	return row
}

// expand returns m in the dense form.
func (j *judge) expand(m *matrix) *matrix {
	if m.Dense != nil {
		return m
	}
	if m.expansion == nil {
		m.expansion = j.pack(m.rows, m.cols, m.width(), m.alphabet, m.Row)
	}
	return m.expansion
}

// mask returns the places where m has the given value.
func (j *judge) mask(m *matrix, value int) bitmatrix.Matrix {
	m = j.expand(m)
	mask, known := m.masks[value]
	if known {
		return mask
	}
	mask = bitmatrix.Matrix{Rows: m.rows, Cols: m.cols}
	if size := planeBytes(m.rows, m.cols); j.affordToKeep(times(size, m.planes()), size) {
		mask.Bits = equalBits(m.Dense, value)
	}
	put(&m.masks, value, mask)
	return mask
}

func equalBits(d *format.Dense, value int) []byte {
	if len(d.Magnitude) == 0 && value == -1 {
		return d.Minus
	}
	mask := bitmatrix.New(d.Rows, d.Cols)
	magnitude := max(value, -value)
	if len(d.Magnitude) == 0 && magnitude != 1 || len(d.Magnitude) > 0 && magnitude>>len(d.Magnitude) != 0 || len(d.Minus) == 0 && value < 0 {
		return mask.Bits
	}
	full := slices.Repeat([]byte{0xff}, mask.Stride())
	full[len(full)-1] >>= 7 - (d.Cols-1)%8
	for i := range d.Rows {
		copy(mask.Row(i), full)
	}
	keep := func(plane []byte, set bool) {
		flip := byte(0xff)
		if set {
			flip = 0
		}
		for k, b := range plane {
			mask.Bits[k] &= b ^ flip
		}
	}
	keep(d.Minus, value < 0)
	for p, plane := range d.Magnitude {
		keep(plane, magnitude>>p&1 == 1)
	}
	return mask.Bits
}

// transposed returns the transpose of m, in the same form.
func (j *judge) transposed(m *matrix) *matrix {
	if m.transpose == nil {
		m.transpose = derived(j.transposedForm(m), m.alphabet)
		m.transpose.transpose = m
		for k, factor := range m.factors {
			// In a rehearsal the form has no entries from which to tell their alphabets.
			m.transpose.factors[k] = j.transposed(factor)
		}
	}
	return m.transpose
}

func (j *judge) transposedForm(m *matrix) format.Matrix {
	form := format.Matrix{Characters: m.Characters}
	switch {
	case m.Dense != nil:
		form.Dense = &format.Dense{Rows: m.cols, Cols: m.rows}
		if size := times(planeBytes(m.cols, m.rows), m.planes()); !j.affordToKeep(size, size) {
			break
		}
		transpose := func(plane []byte) []byte {
			return bitmatrix.Matrix{Rows: m.rows, Cols: m.cols, Bits: plane}.Transpose().Bits
		}
		if len(m.Dense.Minus) > 0 {
			form.Dense.Minus = transpose(m.Dense.Minus)
		}
		for _, plane := range m.Dense.Magnitude {
			form.Dense.Magnitude = append(form.Dense.Magnitude, transpose(plane))
		}
	case m.Developed != nil:
		d := *m.Developed
		d.Array = make([][]format.Block, len(d.Array[0]))
		for _, blocks := range m.Developed.Array {
			for s, b := range blocks {
				d.Array[s] = append(d.Array[s], format.Block{Value: b.Value, X: b.Y, Y: b.X})
			}
		}
		form.Developed = &d
	case m.Characters == 0:
		for _, factor := range m.factors {
			form.Product = append(form.Product, j.transposed(factor).Matrix)
		}
	}
	return form
}

// squares cuts m into the square matrices that stand side by side in it.
func (j *judge) squares(m *matrix) []*matrix {
	squares := make([]*matrix, m.cols/m.rows)
	for k := range squares {
		if m.Developed != nil && m.Developed.Border == 0 {
			d := *m.Developed
			d.Array = nil
			for _, blocks := range m.Developed.Array {
				size := len(m.Developed.Array)
				d.Array = append(d.Array, blocks[k*size:(k+1)*size])
			}
			squares[k] = derived(format.Matrix{Developed: &d}, m.alphabet)
			continue
		}
		whole := j.expand(m)
		squares[k] = j.pack(m.rows, m.rows, m.rows, m.alphabet, func(i int, row []int) { whole.Dense.Run(i, k*m.rows, row) })
	}
	return squares
}

// put stores a value in a map that is made on first use.
func put[K comparable, V any](cache *map[K]V, key K, value V) {
	if *cache == nil {
		*cache = map[K]V{}
	}
	(*cache)[key] = value
}
