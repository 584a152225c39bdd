package published

import (
	"iter"
	"math/bits"
	"slices"

	"github.com/hadcert/hadcert/format"
)

// A grid packs rows as they come, each from a byte boundary, in the bit order of
// format.Dense. A plane is no longer than its last set bit needs, so a matrix of
// ±1, or of 0 and 1, takes one bit an entry.
type grid struct {
	size    int      // bytes so far in a full plane
	expect  int      // bytes that a plane will probably need
	minus   []byte   // the negative entries
	even    []byte   // the complement of bit 0 of the magnitude
	high    [][]byte // bits 1, 2, … of the magnitude
	scratch []byte
}

func stride(cols int) int {
	return (cols + 7) / 8
}

// add appends a row and returns the offset of its first byte.
func (g *grid) add(row []int16) int {
	n := stride(len(row))
	if g.size == 0 && g.expect == 0 {
		// Most matrices are square.
		g.expect = int(min(int64(n)*int64(len(row)), 16<<20))
	}
	g.scratch = slices.Grow(g.scratch[:0], 2*n)[:2*n]
	minus, even := g.scratch[:n], g.scratch[n:]
	var anyMinus, anyEven byte
	var high uint64
	last := [8]int16{1, 1, 1, 1, 1, 1, 1, 1}
	copy(last[:], row[8*(n-1):])
	for k := range minus {
		eight := &last
		if 8*k+8 <= len(row) {
			eight = (*[8]int16)(row[8*k:])
		}
		m, e, h := packEight(eight)
		minus[k], even[k] = m, e
		anyMinus, anyEven, high = anyMinus|m, anyEven|e, high|h
	}
	if anyMinus != 0 {
		g.minus = append(g.extend(g.minus, n), minus...)
	}
	if anyEven != 0 {
		g.even = append(g.extend(g.even, n), even...)
	}
	if high != 0 {
		g.addHigh(row, uint16(high|high>>16|high>>32|high>>48))
	}
	g.size += n
	return g.size - n
}

// packEight works on four entries in each word. It returns a bit for each
// negative entry, a bit for each even one, and the higher bits of the magnitudes.
func packEight(e *[8]int16) (minus, even byte, high uint64) {
	const (
		lanes  = 0x0001000100010001
		gather = 1<<48 | 1<<33 | 1<<18 | 1<<3 // moves bit 16i to bit 48+i
	)
	a := uint64(uint16(e[0])) | uint64(uint16(e[1]))<<16 | uint64(uint16(e[2]))<<32 | uint64(uint16(e[3]))<<48
	b := uint64(uint16(e[4])) | uint64(uint16(e[5]))<<16 | uint64(uint16(e[6]))<<32 | uint64(uint16(e[7]))<<48
	signA, signB := a>>15&lanes, b>>15&lanes
	sizeA, sizeB := (a^signA*0xffff)+signA, (b^signB*0xffff)+signB
	minus = byte((signA | signB<<4) * gather >> 48)
	even = ^byte((a&lanes | (b&lanes)<<4) * gather >> 48)
	return minus, even, (sizeA | sizeB) &^ lanes
}

func (g *grid) addHigh(row []int16, used uint16) {
	n := stride(len(row))
	for p := 0; used>>(p+1) != 0; p++ {
		if p == len(g.high) {
			g.high = append(g.high, nil)
		}
		// These planes are many, so they take no room before they need it.
		plane := g.high[p]
		plane = append(plane, make([]byte, g.size+n-len(plane))...)
		for j, entry := range row {
			plane[g.size+j>>3] |= byte(max(entry, -entry)>>(p+1)&1) << (j & 7)
		}
		g.high[p] = plane
	}
}

// extend pads a plane with zeros to the size of the grid, with room for more bytes.
func (g *grid) extend(plane []byte, more int) []byte {
	if need := g.size + more; cap(plane) < need {
		plane = append(make([]byte, 0, max(need, g.expect, 2*cap(plane))), plane...)
	}
	return plane[:g.size]
}

// unpack fills row with the row that add put at offset.
func (g *grid) unpack(offset int, row []int16) {
	for j := range row {
		row[j] = 1
	}
	if offset < len(g.even) {
		for j := range row {
			row[j] -= int16(g.even[offset+j>>3] >> (j & 7) & 1)
		}
	}
	for p, plane := range g.high {
		if offset < len(plane) {
			for j := range row {
				row[j] |= int16(plane[offset+j>>3]>>(j&7)&1) << (p + 1)
			}
		}
	}
	if offset < len(g.minus) {
		for j := range row {
			row[j] *= 1 - 2*int16(g.minus[offset+j>>3]>>(j&7)&1)
		}
	}
}

// dense empties the grid into a matrix. Every row must have had cols entries.
func (g *grid) dense(cols int) *format.Dense {
	n := stride(cols)
	d := &format.Dense{Rows: g.size / n, Cols: cols}
	signs := g.even == nil && g.high == nil
	if signs || g.minus != nil {
		d.Minus = g.extend(g.minus, 0)
	}
	if !signs {
		odd := g.extend(g.even, 0)
		for k := range odd {
			odd[k] = ^odd[k]
		}
		for k := n - 1; k < len(odd); k += n {
			odd[k] &= 0xff >> (8*n - cols)
		}
		d.Magnitude = [][]byte{odd}
		for _, plane := range g.high {
			d.Magnitude = append(d.Magnitude, append(plane, make([]byte, g.size-len(plane))...))
		}
	}
	g.reset()
	return d
}

func (g *grid) reset() {
	*g = grid{scratch: g.scratch}
}

// A bitmap is a 0/1 matrix whose ones come in any order.
type bitmap struct {
	rows, cols, stride int
	bits               []byte
}

func newBitmap(rows, cols int) (bitmap, error) {
	if err := checkShape(rows, cols); err != nil {
		return bitmap{}, err
	}
	return bitmap{rows, cols, stride(cols), make([]byte, rows*stride(cols))}, nil
}

// ones yields the row and the column of each one, in order.
func (b bitmap) ones() iter.Seq2[int, int] {
	return func(yield func(i, j int) bool) {
		for k, eight := range b.bits {
			for ; eight != 0; eight &= eight - 1 {
				if !yield(k/b.stride, k%b.stride*8+bits.TrailingZeros8(eight)) {
					return
				}
			}
		}
	}
}

func (b bitmap) has(i, j int) bool {
	return b.bits[i*b.stride+j>>3]>>(j&7)&1 != 0
}

func (b bitmap) set(i, j int) {
	b.bits[i*b.stride+j>>3] |= 1 << (j & 7)
}

func (b bitmap) matrix() format.Matrix {
	d := &format.Dense{Rows: b.rows, Cols: b.cols, Magnitude: [][]byte{b.bits}}
	for i := range b.rows {
		for j := range b.cols {
			if !b.has(i, j) {
				return format.Matrix{Dense: d}
			}
		}
	}
	// A matrix of ones has the one form of a matrix of signs.
	clear(b.bits)
	d.Minus, d.Magnitude = b.bits, nil
	return format.Matrix{Dense: d}
}

func transpose(d *format.Dense) *format.Dense {
	return format.NewDense(d.Cols, d.Rows, func(i int, row []int) {
		for j := range row {
			row[j] = d.At(j, i)
		}
	})
}
