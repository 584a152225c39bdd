// Package split derives the objects that some rows of a Hadamard matrix define:
// the frame, the graph and the design. It tests nothing; the checker does that.
package split

import (
	"cmp"
	"fmt"
	"maps"
	"math/bits"
	"slices"

	"github.com/hadcert/hadcert/format"
)

// These bounds keep the work to seconds and the memory to hundreds of megabytes.
const (
	maxEntries    = 1 << 30
	maxGraphOrder = 1 << 15
	maxCharacters = 24
)

// A Split is some rows of a ±1 matrix.
type Split struct {
	matrix format.Matrix
	rows   []int
	cols   int
}

// New takes the given rows of m, which are increasing and counted from 0.
func New(m format.Matrix, rows []int) (Split, error) {
	height, cols := m.Shape()
	switch {
	case len(rows) == 0:
		return Split{}, fmt.Errorf("no split is given; name its rows with --rows")
	case rows[len(rows)-1] >= height:
		return Split{}, fmt.Errorf("row %d is out of the range 1 to %d", rows[len(rows)-1]+1, height)
	}
	return Split{m, rows, cols}, nil
}

func (s Split) affordable() error {
	if int64(len(s.rows))*int64(s.cols) > maxEntries || s.cols > 1<<maxCharacters {
		return fmt.Errorf("the split has %d×%d entries, past the limit of 2^30 entries or 2^24 columns", len(s.rows), s.cols)
	}
	return nil
}

// Frame returns the rows themselves.
func (s Split) Frame() (format.Matrix, error) {
	if err := s.affordable(); err != nil {
		return format.Matrix{}, err
	}
	return format.Matrix{Dense: format.NewDense(len(s.rows), s.cols, func(k int, row []int) { s.matrix.Row(s.rows[k], row) })}, nil
}

// products returns the inner product of the first column with each column.
func (s Split) products() ([]int, error) {
	if r := s.matrix.Characters; r > 0 && r <= maxCharacters {
		return walsh(s.rows, s.cols), nil
	}
	if err := s.affordable(); err != nil {
		return nil, err
	}
	sums, row := make([]int, s.cols), make([]int, s.cols)
	for _, i := range s.rows {
		s.matrix.Row(i, row)
		for j, entry := range row {
			sums[j] += row[0] * entry
		}
	}
	return sums, nil
}

func walsh(set []int, order int) []int {
	f := make([]int, order)
	for _, x := range set {
		f[x] = 1
	}
	for bit := 1; bit < order; bit *= 2 {
		for x := range f {
			if x&bit == 0 {
				f[x], f[x|bit] = f[x]+f[x|bit], f[x]-f[x|bit]
			}
		}
	}
	return f
}

// Values returns the two inner products a ≥ b that the first column has most
// often with the others, so that a stray third one is what gets refuted.
func (s Split) Values() (a, b int, err error) {
	sums, err := s.products()
	a, b = commonestTwo(sums)
	return a, b, err
}

func commonestTwo(sums []int) (a, b int) {
	if len(sums) < 2 {
		return 0, 0
	}
	counts := map[int]int{}
	for _, sum := range sums[1:] {
		counts[sum]++
	}
	values := slices.SortedFunc(maps.Keys(counts), func(x, y int) int { return cmp.Or(counts[y]-counts[x], y-x) })
	// In an equiangular frame, one column can have the same sign with all others.
	values = append(values, -values[0])
	return max(values[0], values[1]), min(values[0], values[1])
}

// Graph returns the adjacency matrix that joins the columns whose inner product
// is the greater value.
func (s Split) Graph() (format.Matrix, error) {
	sums, err := s.products()
	if err != nil {
		return format.Matrix{}, err
	}
	a, _ := commonestTwo(sums)
	if r := s.matrix.Characters; r > 0 {
		set := format.NewDense(1, s.cols, func(_ int, row []int) {
			for x, sum := range sums {
				row[x] = bit(x != 0 && sum == a)
			}
		})
		return format.Matrix{Developed: &format.Developed{
			Group: slices.Repeat(format.Group{2}, r), Functions: set, Array: [][]format.Block{{{Value: 1, X: -1, Y: 1}}},
		}}, nil
	}
	if s.cols > maxGraphOrder {
		return format.Matrix{}, fmt.Errorf("the graph has %d vertices, past the limit of %d", s.cols, maxGraphOrder)
	}
	columns := s.packedColumns()
	return format.Matrix{Dense: format.NewDense(s.cols, s.cols, func(x int, row []int) {
		for y := range row {
			differences := 0
			for w, word := range columns[x] {
				differences += bits.OnesCount64(word ^ columns[y][w])
			}
			row[y] = bit(x != y && len(s.rows)-2*differences == a)
		}
	})}, nil
}

func (s Split) packedColumns() [][]uint64 {
	columns := make([][]uint64, s.cols)
	for j := range columns {
		columns[j] = make([]uint64, (len(s.rows)+63)/64)
	}
	row := make([]int, s.cols)
	for k, i := range s.rows {
		s.matrix.Row(i, row)
		for j, entry := range row {
			columns[j][k/64] |= uint64(bit(entry < 0)) << (k % 64)
		}
	}
	return columns
}

// Design returns the incidence matrix whose points are the rows, and in which
// each column but the first gives a block: the rows where it differs from the
// first. With equalBlocks, blocks of more than half the points are complemented,
// which gives the quasi-symmetric design of an equiangular frame (Jedwab, Li and
// Simon 2023, Result 2.14); without, it is the design of their Theorem 2.18.
func (s Split) Design(equalBlocks bool) (format.Matrix, error) {
	sums, err := s.products()
	if err = cmp.Or(err, s.affordable()); err != nil {
		return format.Matrix{}, err
	}
	if s.cols < 2 {
		return format.Matrix{}, fmt.Errorf("a matrix with one column has no design")
	}
	row := make([]int, s.cols)
	return format.Matrix{Dense: format.NewDense(len(s.rows), s.cols-1, func(k int, incidences []int) {
		s.matrix.Row(s.rows[k], row)
		for j := range incidences {
			incidences[j] = bit((row[j+1] != row[0]) != (equalBlocks && sums[j+1] < 0))
		}
	})}, nil
}

func bit(set bool) int {
	if set {
		return 1
	}
	return 0
}
