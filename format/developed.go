package format

import (
	"fmt"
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

func (d *Developed) validate() error {
	if err := d.Group.validate(); err != nil {
		return err
	}
	if d.Functions == nil || d.Functions.Cols != d.Group.Order() {
		return fmt.Errorf("the functions do not have the %d values that the group needs", d.Group.Order())
	}
	if err := d.Functions.validate(); err != nil {
		return fmt.Errorf("functions: %w", err)
	}
	if len(d.Array) == 0 || max(len(d.Array), len(d.Array[0])) > MaxArray {
		return fmt.Errorf("the array does not have 1 to %d rows and columns", MaxArray)
	}
	rows, cols := len(d.Array), len(d.Array[0])
	if d.Border < 0 || d.Border >= min(rows, cols) {
		return fmt.Errorf("a border of %d does not fit in a %d×%d array", d.Border, rows, cols)
	}
	if int64(d.Border)+int64(max(rows, cols)-d.Border)*int64(d.Group.Order()) > MaxOrder {
		return errTooLarge
	}
	return d.validateBlocks()
}

func (d *Developed) validateBlocks() error {
	used := make([]bool, d.Functions.Rows)
	for r, blocks := range d.Array {
		if len(blocks) != len(d.Array[0]) {
			return fmt.Errorf("row %d of the array has %d blocks, not %d", r+1, len(blocks), len(d.Array[0]))
		}
		for s, b := range blocks {
			fault := ""
			switch f, _ := b.Function(); {
			case b.Value < -MaxEntry || b.Value > MaxEntry:
				fault = "has a value out of range"
			case b.X == 0 && b.Y == 0:
			case min(r, s) < d.Border:
				fault = "lies in the border and is not constant"
			case b.X != 1 && b.X != -1 || b.Y != 1 && b.Y != -1:
				fault = "has a coefficient other than ±1"
			case f < 0 || f >= len(used):
				fault = "names no function"
			default:
				used[f] = true
			}
			if fault != "" {
				return fmt.Errorf("block (%d,%d) %s", r+1, s+1, fault)
			}
		}
	}
	if f := slices.Index(used, false); f >= 0 {
		return fmt.Errorf("no block uses function %d", f+1)
	}
	return nil
}
