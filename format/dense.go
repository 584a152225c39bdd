package format

import (
	"bytes"
	"math/bits"
	"slices"
	"strconv"
)

const maxPlanes = 15

// Dense holds every entry, as a sign and a magnitude, in planes of one bit an
// entry. A plane has (Cols+7)/8 bytes a row, column j is bit j%8 of byte j/8,
// and padding bits are 0.
//
// If every entry is ±1, there is only the plane Minus. Otherwise there are as
// few planes of magnitude as will do, and Minus only if an entry is negative.
type Dense struct {
	Rows      int      `cbor:"rows"`
	Cols      int      `cbor:"cols"`
	Minus     []byte   `cbor:"minus,omitempty"`
	Magnitude [][]byte `cbor:"magnitude,omitempty"` // least significant first
}

// NewDense packs a matrix. It calls fill once for each row, in order, with a
// slice of cols entries that fill must overwrite.
func NewDense(rows, cols int, fill func(i int, row []int)) *Dense {
	d := &Dense{Rows: rows, Cols: cols}
	stride := d.stride()
	d.Minus = make([]byte, rows*stride)
	d.Magnitude = [][]byte{make([]byte, rows*stride)}
	row := make([]int, 8*stride)
	for i := range rows {
		fill(i, row[:cols:cols])
		for k := range stride {
			var minus, odd byte
			all := 0
			for b, entry := range row[8*k : 8*k+8] {
				minus |= byte(entry>>31&1) << (b & 7)
				odd |= byte(entry&1) << (b & 7)
				all |= max(entry, -entry)
			}
			d.Minus[i*stride+k], d.Magnitude[0][i*stride+k] = minus, odd
			for p := 1; p < bits.Len(uint(all)); p++ {
				if p == len(d.Magnitude) {
					d.Magnitude = append(d.Magnitude, make([]byte, rows*stride))
				}
				for b, entry := range row[8*k : 8*k+8] {
					d.Magnitude[p][i*stride+k] |= byte(max(entry, -entry)>>p&1) << b
				}
			}
		}
	}
	if d.hasUnitMagnitudes() {
		d.Magnitude = nil
	} else if isZero(d.Minus) {
		d.Minus = nil
	}
	return d
}

// At returns the entry in row i and column j.
func (d *Dense) At(i, j int) int {
	k, b := i*d.stride()+j>>3, j&7
	entry := 0
	if len(d.Magnitude) == 0 {
		entry = 1
	}
	for p, plane := range d.Magnitude {
		entry |= int(plane[k]>>b&1) << p
	}
	if len(d.Minus) > 0 {
		entry *= 1 - 2*int(d.Minus[k]>>b&1)
	}
	return entry
}

// Run fills run with the entries of row i, from column j on.
func (d *Dense) Run(i, j int, run []int) {
	start := i * d.stride()
	bit := func(plane []byte, k int) int { return int(plane[start+(j+k)>>3] >> ((j + k) & 7) & 1) }
	if len(d.Magnitude) == 0 {
		for k := range run {
			run[k] = 1 - 2*bit(d.Minus, k)
		}
		return
	}
	clear(run)
	for _, plane := range slices.Backward(d.Magnitude) {
		for k := range run {
			run[k] = 2*run[k] + bit(plane, k)
		}
	}
	if len(d.Minus) > 0 {
		for k := range run {
			run[k] *= 1 - 2*bit(d.Minus, k)
		}
	}
}

func (d *Dense) bounds() (low, high int, signs bool) {
	high = max(1, 1<<len(d.Magnitude)-1)
	if len(d.Minus) > 0 {
		low = -high
	}
	return low, high, len(d.Magnitude) == 0
}

func (d *Dense) stride() int {
	return (d.Cols-1)/8 + 1
}

func (d *Dense) validate() {
	must(min(d.Rows, d.Cols) > 0 && max(d.Rows, d.Cols) <= MaxOrder, "the shape %d×%d is out of range", d.Rows, d.Cols)
	must(len(d.Magnitude) <= maxPlanes, "an entry is past the limit of %d", MaxEntry)
	if len(d.Minus) > 0 || len(d.Magnitude) == 0 {
		d.validatePlane("minus", d.Minus)
	}
	if len(d.Magnitude) == 0 {
		return
	}
	for p, plane := range d.Magnitude {
		d.validatePlane("magnitude, plane "+strconv.Itoa(p+1), plane)
	}
	top := len(d.Magnitude) - 1
	needless := d.hasUnitMagnitudes() || top > 0 && isZero(d.Magnitude[top]) || len(d.Minus) > 0 && isZero(d.Minus)
	must(!needless, "it has a plane that its entries do not need")
	for k, stray := range d.Minus {
		for _, plane := range d.Magnitude {
			stray &^= plane[k]
		}
		if stray != 0 {
			fail("row %d has a negative zero", k/d.stride()+1)
		}
	}
}

func (d *Dense) validatePlane(name string, plane []byte) {
	stride := d.stride()
	size := int64(d.Rows) * int64(stride)
	must(int64(len(plane)) == size, "%s: %d bytes, not the %d of a %d×%d matrix", name, len(plane), size, d.Rows, d.Cols)
	for i := range d.Rows {
		if plane[(i+1)*stride-1]>>((d.Cols-1)%8+1) != 0 {
			fail("%s: row %d has a padding bit set", name, i+1)
		}
	}
}

func (d *Dense) hasUnitMagnitudes() bool {
	full := bytes.Repeat([]byte{0xff}, d.stride())
	full[len(full)-1] >>= 7 - (d.Cols-1)%8
	for row := range slices.Chunk(d.Magnitude[0], len(full)) {
		if !bytes.Equal(row, full) {
			return false
		}
	}
	return len(d.Magnitude) == 1
}

func isZero(plane []byte) bool {
	return bytes.Count(plane, []byte{0}) == len(plane)
}
