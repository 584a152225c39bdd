package format

import (
	"slices"

	"github.com/hadcert/hadcert/internal/abelian"
)

// MaxArray is the greatest number of rows, and of columns, of an array of blocks.
const MaxArray = 64

// Developed is an array of blocks over an abelian group G. The first Border rows
// and columns of the array are one entry thick, and hold only constant blocks.
// The others are |G| entries thick, and are indexed by the elements of G.
type Developed struct {
	Group     Group     `cbor:"group"`
	Functions *Dense    `cbor:"functions"` // one function on G in each row
	Array     [][]Block `cbor:"array"`
	Border    int       `cbor:"border,omitempty"`
}

// A Block with X = Y = 0 is the constant Value. Otherwise X and Y are ±1, and
// its entry (x, y) is ±f(X·x + Y·y), where Value is ± the number of the function
// f, counted from 1. It is of type 1 if X = −Y, and of type 2 if X = Y.
type Block struct {
	_           struct{} `cbor:",toarray"`
	Value, X, Y int
}

// Function returns the row of Functions that b uses, and the sign before it.
// The block must not be constant.
func (b Block) Function() (row, sign int) {
	if b.Value < 0 {
		return -b.Value - 1, -1
	}
	return b.Value - 1, 1
}

// Start returns the first row of the matrix that lies in row r of the array.
// The same holds for columns.
func (d *Developed) Start(r int) int {
	return min(r, d.Border) + max(r-d.Border, 0)*d.Group.Order()
}

// Locate returns the row of the array that holds row i of the matrix, and the
// element that indexes it there. The same holds for columns.
func (d *Developed) Locate(i int) (r, x int) {
	if i < d.Border {
		return i, 0
	}
	order := d.Group.Order()
	return d.Border + (i-d.Border)/order, (i - d.Border) % order
}

func (d *Developed) at(i, j int) int {
	r, x := d.Locate(i)
	s, y := d.Locate(j)
	b := d.Array[r][s]
	if b.Y == 0 {
		return b.Value
	}
	f, sign := b.Function()
	return sign * d.Functions.At(f, abelian.Combine(d.Group, b.X, x, b.Y, y))
}

func (d *Developed) row(i int, row []int) {
	r, x := d.Locate(i)
	values := make([]int, d.Group.Order())
	for s, b := range d.Array[r] {
		stretch := row[d.Start(s):d.Start(s+1)]
		if b.Y == 0 {
			for y := range stretch {
				stretch[y] = b.Value
			}
			continue
		}
		f, sign := b.Function()
		d.Functions.Run(f, 0, values)
		for y, z := range abelian.Table(d.Group, b.X, x, b.Y) {
			stretch[y] = sign * values[z]
		}
	}
}

func (d *Developed) bounds() (low, high int, signs bool) {
	least, most, signs := d.Functions.bounds()
	for _, blocks := range d.Array {
		for _, b := range blocks {
			switch {
			case b.Y == 0:
				low, high = min(low, b.Value), max(high, b.Value)
				signs = signs && b.Value*b.Value == 1
			case b.Value > 0:
				low, high = min(low, least), max(high, most)
			default:
				low, high = min(low, -most), max(high, -least)
			}
		}
	}
	return low, high, signs
}

func (d *Developed) validate() {
	d.Group.validate()
	order := d.Group.Order()
	must(d.Functions != nil && d.Functions.Cols == order, "the functions do not have the %d values that the group needs", order)
	within("functions", d.Functions.validate)
	must(len(d.Array) > 0 && max(len(d.Array), len(d.Array[0])) <= MaxArray, "the array does not have 1 to %d rows and columns", MaxArray)
	rows, cols := len(d.Array), len(d.Array[0])
	must(0 <= d.Border && d.Border < min(rows, cols), "a border of %d does not fit in a %d×%d array", d.Border, rows, cols)
	must(int64(d.Border)+int64(max(rows, cols)-d.Border)*int64(order) <= MaxOrder, tooLarge)
	used := make([]bool, d.Functions.Rows)
	for r, blocks := range d.Array {
		must(len(blocks) == cols, "row %d of the array has %d blocks, not %d", r+1, len(blocks), cols)
		for s, b := range blocks {
			must(-MaxEntry <= b.Value && b.Value <= MaxEntry, "block (%d,%d) has a value out of range", r+1, s+1)
			if b.X == 0 && b.Y == 0 {
				continue
			}
			f, _ := b.Function()
			must(min(r, s) >= d.Border, "block (%d,%d) lies in the border and is not constant", r+1, s+1)
			must((b.X == 1 || b.X == -1) && (b.Y == 1 || b.Y == -1), "block (%d,%d) has a coefficient other than ±1", r+1, s+1)
			must(0 <= f && f < len(used), "block (%d,%d) names no function", r+1, s+1)
			used[f] = true
		}
	}
	unused := slices.Index(used, false)
	must(unused < 0, "no block uses function %d", unused+1)
}
