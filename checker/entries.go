package checker

import (
	"fmt"
	"math/bits"
	"slices"

	"github.com/hadcert/hadcert/format"
)

// shape requires that m is rows×cols.
func (j *judge) shape(m *matrix, rows, cols int64) {
	if int64(m.rows) != rows || int64(m.cols) != cols {
		j.refute("the matrix is %d×%d, not %d×%d", m.rows, m.cols, rows, cols)
	}
}

func (a alphabet) String() string {
	switch a {
	case signs:
		return "1 or -1"
	case binary:
		return "0 or 1"
	}
	return fmt.Sprintf("in the range %d to %d", a.low, a.high)
}

// entries requires that every entry of m lies in a.
func (j *judge) entries(m *matrix, a alphabet) {
	if m.low >= a.low && m.high <= a.high && (m.signs || !a.signs) {
		return
	}
	count, index := m.rows, func(i int) int { return i }
	if m.Developed != nil {
		// The rows of one row of blocks are permutations of each other.
		count, index = len(m.Developed.Array), m.Developed.Start
	}
	if !j.affordRows(count, m.width()) {
		return
	}
	row := make([]int, m.cols)
	for r := range count {
		m.Row(index(r), row)
		for col, entry := range row {
			if entry < a.low || entry > a.high || entry == 0 && a.signs {
				j.refute("entry (%d,%d) is %d, not %s", index(r)+1, col+1, entry, a)
			}
		}
	}
}

// diagonal requires that a square matrix has want all along its diagonal.
func (j *judge) diagonal(m *matrix, want int) {
	if !j.afford(times(m.rows, lookupWork), 0) {
		return
	}
	for i := 0; i < m.rows; i++ {
		if got := m.At(i, i); got != want {
			j.refute("entry (%d,%d) is %d, not %d", i+1, i+1, got, want)
		}
		if d := m.Developed; d != nil {
			// Only a block of type 2 has a diagonal that can vary.
			if r, _ := d.Locate(i); d.Array[r][r].X == -d.Array[r][r].Y {
				i = d.Start(r+1) - 1
			}
		}
	}
}

// A mirror says what stands opposite each value: opposite[v−low] for the value v.
type mirror struct {
	low      int
	opposite []int
}

var (
	symmetry     = mirror{-1, []int{-1, 0, 1}}
	skewSymmetry = mirror{-1, []int{1, 0, -1}}
)

// mirrored requires, off the diagonal, that entry (k,i) is the opposite of entry
// (i,k). Every entry must have an opposite. Unless the mirror is symmetry, the
// diagonal must be constant.
func (j *judge) mirrored(m *matrix, in mirror) {
	if bad := j.mirrorMiss(m, in); bad != nil {
		entry := m.At(bad.row, bad.col)
		j.refute("entry (%d,%d) is %d and entry (%[2]d,%[1]d) is %[4]d, not %d",
			bad.row+1, bad.col+1, entry, m.At(bad.col, bad.row), in.opposite[entry-in.low])
	}
}

func (j *judge) mirrorMiss(m *matrix, in mirror) *miss {
	if m.Developed != nil {
		return j.developedMirrorMiss(m, in)
	}
	oblong := func(f *matrix) bool { return f.rows != f.cols }
	if m.factors != nil && m.signs && slices.Equal(in.opposite, symmetry.opposite) && !slices.ContainsFunc(m.factors, oblong) {
		return j.factorwise(m, 1, func(*matrix) int64 { return 1 }, func(f *matrix, _ int64) *miss { return j.mirrorMiss(f, in) })
	}
	m = j.expand(m)
	var first *miss
	for k, opposite := range in.opposite {
		value := in.low + k
		if value < m.low || value == 0 && m.signs {
			continue
		}
		here, there := j.mask(m, value), j.mask(j.transposed(m), opposite)
		if !j.afford(planeBytes(m.rows, m.cols), 0) {
			continue
		}
		for at, b := range here.Bits {
			for lone := b &^ there.Bits[at]; lone != 0; lone &= lone - 1 {
				if row, col := at/here.Stride(), at%here.Stride()*8+bits.TrailingZeros8(lone); row != col {
					first = earlier(first, &miss{row: row, col: col})
				}
			}
			if first != nil && at/here.Stride() > first.row {
				break
			}
		}
	}
	return first
}

func (j *judge) developedMirrorMiss(m *matrix, in mirror) *miss {
	d, transpose := m.Developed, j.transposed(m)
	probes := probes(d.Group)
	if !j.affordRows(2*len(d.Array)*len(probes), m.width()) {
		return nil
	}
	row, column := make([]int, m.cols), make([]int, m.cols)
	for r := range d.Array {
		for _, i := range probeRows(d, r, probes) {
			m.Row(i, row)
			transpose.Row(i, column)
			for k, entry := range row {
				if column[k] != in.opposite[entry-in.low] && k != i {
					return &miss{row: i, col: k}
				}
			}
		}
	}
	return nil
}

// probes returns the few elements x whose rows decide whether a block of the
// form P(y−x) + Q(x+y) is zero, in increasing order.
//
// If row 0 is zero then P = −Q, and row x is zero just when Q has the period 2x.
// Those x form a subgroup, and the first element outside a subgroup is a unit
// vector. So the first row that is not zero belongs to 0 or to a unit vector,
// and not to one of order 2.
func probes(g format.Group) []int {
	elements, unit := []int{0}, 1
	for _, n := range slices.Backward(g) {
		if n > 2 {
			elements = append(elements, unit)
		}
		unit *= n
	}
	return elements
}

// probeRows returns the rows that the elements index in row r of the array.
func probeRows(d *format.Developed, r int, elements []int) []int {
	if r < d.Border {
		return []int{r}
	}
	rows := make([]int, len(elements))
	for k, x := range elements {
		rows[k] = d.Start(r) + x
	}
	return rows
}
