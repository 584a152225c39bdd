package published

import (
	"fmt"
	"slices"
	"strings"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/abelian"
)

// A list is a sequence, a block or a set as a file gives it.
type list struct {
	line   int
	values []int
	rank   int  // values in each element, if the elements are tuples
	signs  bool // it is written with + and -, so it is no set
}

// elements counts those of some sets.
func elements(sets []list) int {
	n := 0
	for _, set := range sets {
		n += len(set.values) / max(set.rank, 1)
	}
	return n
}

// checkSets holds sets that give so many functions on g to the limit of checkSparse.
func checkSets(g format.Group, functions int, sets []list) error {
	if err := checkSparse(int64(functions)*int64(g.Order()), elements(sets), "element", "elements"); err != nil {
		return at(sets[0].line, fmt.Errorf("in %s, %w", groupName(g), err))
	}
	return nil
}

func checkGroup(g format.Group) error {
	order := 1
	for _, n := range g {
		if n < min(2, len(g)) {
			return fmt.Errorf("a group has no factor of order %d", n)
		}
		if n > maxGroupOrder/order {
			return fmt.Errorf("the group is past the limit of %d elements", maxGroupOrder)
		}
		order *= n
	}
	return nil
}

func groupName(g format.Group) string {
	names := make([]string, len(g))
	for i, n := range g {
		names[i] = fmt.Sprint("Z", n)
	}
	return strings.Join(names, "×")
}

// mark sets f to value on the elements of a set, none of which may be marked yet.
// Coordinates are residues, and a lone number in a group of several factors is
// the number of an element.
func (l list) mark(g format.Group, f []int16, value int16) error {
	rank := max(l.rank, 1)
	if rank > 1 && rank != len(g) {
		return errorAt(l.line, "an element has %d coordinates, and the group %s has %d", rank, groupName(g), len(g))
	}
	for tuple := range slices.Chunk(l.values, rank) {
		x := tuple[0]
		if rank == len(g) {
			x = 0
			for i, n := range g {
				x = x*n + (tuple[i]%n+n)%n
			}
		}
		switch {
		case x < 0 || x >= len(f):
			return errorAt(l.line, "%d is not one of the element numbers 0 to %d", x, len(f)-1)
		case f[x] != 0:
			return errorAt(l.line, "the element %s of %s is given twice", abelian.Element(g, x), groupName(g))
		}
		f[x] = value
	}
	return nil
}

// indicator returns the function that is 1 on a set, −1 on a second if there is
// one, and 0 elsewhere.
func indicator(g format.Group, sets ...list) ([]int16, error) {
	f := make([]int16, g.Order())
	for i, set := range sets {
		if err := set.mark(g, f, int16(1-2*i)); err != nil {
			return nil, err
		}
	}
	return f, nil
}

// typeOne is the block f(y−x) of a function, which counts from 1, or of its negative.
func typeOne(f int) format.Block {
	return format.Block{Value: f, X: -1, Y: 1}
}

func develop(g format.Group, functions [][]int16, array ...[]format.Block) format.Matrix {
	packed := grid{expect: len(functions) * stride(g.Order())}
	for _, f := range functions {
		packed.add(f)
	}
	return developPacked(g, &packed, array...)
}

func developPacked(g format.Group, packed *grid, array ...[]format.Block) format.Matrix {
	return format.Matrix{Developed: &format.Developed{Group: slices.Clone(g), Functions: packed.dense(g.Order()), Array: array}}
}

// developedSet returns the matrix of one set, or of a signed set given as its
// positive and its negative part.
func developedSet(g format.Group, c format.Claim, parts ...list) (Object, error) {
	if err := checkSets(g, 1, parts); err != nil {
		return Object{}, err
	}
	f, err := indicator(g, parts...)
	if err != nil {
		return Object{}, err
	}
	return Object{Matrix: develop(g, [][]int16{f}, []format.Block{typeOne(1)}), Claims: []format.Claim{c}}, nil
}

// family returns the matrix of a difference family, with a block for each set.
// The sizes of the sets, and λ, may be unknown.
func family(g format.Group, sets []list, sizes, lambda []int) (Object, error) {
	if len(sets) > format.MaxArray {
		return Object{}, errorAt(sets[0].line, "%d sets are past the limit of %d", len(sets), format.MaxArray)
	}
	if err := checkSets(g, len(sets), sets); err != nil {
		return Object{}, err
	}
	// Unpacked, the functions of a short file could take gigabytes.
	functions, f := grid{expect: len(sets) * stride(g.Order())}, make([]int16, g.Order())
	blocks, measured := make([]format.Block, len(sets)), make([]int, len(sets))
	for i, set := range sets {
		clear(f)
		if err := set.mark(g, f, 1); err != nil {
			return Object{}, err
		}
		functions.add(f)
		blocks[i], measured[i] = typeOne(i+1), len(set.values)/max(set.rank, 1)
	}
	kind := "sds"
	if len(sets) == 1 {
		kind = "difference-set"
	}
	// One size may stand for all, and sizes may come in another order than the sets.
	if len(sizes) == 1 {
		sizes = slices.Repeat(sizes, len(sets))
	}
	if len(sizes) == 0 || slices.Equal(slices.Sorted(slices.Values(sizes)), slices.Sorted(slices.Values(measured))) {
		sizes = measured
	}
	if len(sizes) != len(sets) {
		return Object{}, errorAt(sets[0].line, "there are %s, and %d sizes are given", count(len(sets), "set", "sets"), len(sizes))
	}
	c := claim(kind)
	if len(lambda) > 0 {
		c = claim(kind, slices.Concat([]int{g.Order()}, sizes, lambda[:1])...)
	} else if !slices.Equal(sizes, measured) {
		return Object{}, errorAt(sets[0].line, "the sets have the sizes %v, not the %v given", measured, sizes)
	}
	c.Group = slices.Clone(g)
	return Object{Matrix: developPacked(g, &functions, blocks), Claims: []format.Claim{c}, Reading: "in " + groupName(g)}, nil
}
