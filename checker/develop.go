package checker

import (
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/abelian"
)

// The arguments that a block may have: y−x and x−y for type 1, ±(x+y) for type 2.
var (
	typeOne = [][2]int{{-1, 1}, {1, -1}}
	anyType = [][2]int{{-1, 1}, {1, -1}, {1, 1}, {-1, -1}}
)

// develop ties a group to a matrix. After a border, m must consist of blocks of
// order |G|, each of them ±f of one of the given arguments, where f is the first
// row of a block in the first row of blocks. It returns a developed matrix that
// has one row of blocks, with those first rows.
func (j *judge) develop(m *matrix, g format.Group, v int64, border int, arguments [][2]int) *matrix {
	order := g.Order()
	if int64(order) != v {
		j.refute("the group has %d elements, not %d", order, v)
	}
	if d := m.Developed; d != nil && d.Border == border && slices.Equal(d.Group, g) && plainlyDeveloped(d, arguments) {
		top := &format.Developed{Group: g, Functions: d.Functions, Array: [][]format.Block{d.Array[border][border:]}}
		return derived(format.Matrix{Developed: top}, m.alphabet)
	}
	count := (m.cols - border) / order
	first := j.row(m, border)
	functions := j.pack(count, order, order, m.alphabet, func(f int, row []int) { copy(row, first[border+f*order:]) })
	top := &format.Developed{Group: g, Functions: functions.Dense, Array: make([][]format.Block, 1)}
	var candidates []format.Block
	for f := 1; f <= count; f++ {
		top.Array[0] = append(top.Array[0], format.Block{Value: f, X: -1, Y: 1})
		for _, a := range arguments {
			candidates = append(candidates, format.Block{Value: f, X: a[0], Y: a[1]}, format.Block{Value: -f, X: a[0], Y: a[1]})
		}
	}
	if j.afford(times(m.rows, m.width(), len(candidates), entryWork), times(m.cols, 64)+times(count, len(candidates), 24)) {
		j.matchBlocks(m, g, border, first[border:], candidates)
	}
	return derived(format.Matrix{Developed: top}, m.alphabet)
}

// plainlyDeveloped reports whether the array alone shows what develop requires.
func plainlyDeveloped(d *format.Developed, arguments [][2]int) bool {
	for _, blocks := range d.Array[d.Border:] {
		for _, b := range blocks[d.Border:] {
			same := func(top format.Block) bool { return top.Value == b.Value || top.Value == -b.Value }
			if !slices.Contains(arguments, [2]int{b.X, b.Y}) || !slices.ContainsFunc(d.Array[d.Border][d.Border:], same) {
				return false
			}
		}
	}
	return true
}

// matchBlocks reads m row by row, and keeps for each block the candidates that
// it still agrees with. Their functions stand side by side in functions.
func (j *judge) matchBlocks(m *matrix, g format.Group, border int, functions []int, candidates []format.Block) {
	order := g.Order()
	row, alive := make([]int, m.cols), make([][]format.Block, len(functions)/order)
	for i := border; i < m.rows; i++ {
		m.Row(i, row)
		x := (i - border) % order
		var tables [3][3][]int32
		for _, a := range anyType {
			tables[a[0]+1][a[1]+1] = abelian.Table(g, a[0], x, a[1])
		}
		for s := range alive {
			if x == 0 {
				alive[s] = slices.Clone(candidates)
			}
			start := border + s*order
			alive[s] = slices.DeleteFunc(alive[s], func(b format.Block) bool {
				f, sign := b.Function()
				for y, z := range tables[b.X+1][b.Y+1] {
					if row[start+y] != sign*functions[f*order+int(z)] {
						return true
					}
				}
				return false
			})
			if len(alive[s]) == 0 {
				j.refute("row %d, in columns %d to %d, is not developed over the group %v from row %d", i+1, start+1, start+order, g, border+1)
			}
		}
	}
}

// cayley returns the 0/1 matrix with a 1 at (x,y) if y−x is one of the elements.
func (j *judge) cayley(g format.Group, elements []int) *matrix {
	set := j.pack(1, g.Order(), g.Order(), binary, func(_ int, row []int) {
		clear(row)
		for _, x := range elements {
			row[x] = 1
		}
	})
	d := &format.Developed{Group: g, Functions: set.Dense, Array: [][]format.Block{{{Value: 1, X: -1, Y: 1}}}}
	return derived(format.Matrix{Developed: d}, binary)
}
