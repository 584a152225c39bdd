package published

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/hadcert/hadcert/format"
)

// looksLikeBlocks reports whether the lines are sets of points. A row of an
// integer matrix repeats an entry or, in a Latin square, has every symbol.
func (v view) looksLikeBlocks() bool {
	all := traitsOf(v.records)
	if len(v.records) < 3 || !all.has(wide|wideFirst) || all.has(negative|bare|dotted) {
		return false
	}
	lastSeen := map[int]int{}
	sets, longest := 0, 0
	for i, r := range v.records {
		distinct, points := r.traits.has(numerals) || r.count <= 5 && r.size[0] > 0, v.points(r)
		for _, point := range points {
			distinct = distinct && point >= 0 && lastSeen[point] != i+1
			lastSeen[point] = i + 1
		}
		if distinct {
			sets++
		} else if i+1-sets > len(v.records)/4 {
			return false
		}
		longest = max(longest, len(points))
	}
	return longest > 1 && longest < len(lastSeen)
}

// points returns the numbers on a line. A lone number of several digits was
// scanned as so many entries.
func (v view) points(r record) []int {
	if r.size[0] > 0 && r.size[1] == 0 {
		return []int{int(r.size[0])}
	}
	points := make([]int, r.count)
	for j, point := range v.table.row(r) {
		points[j] = int(point)
	}
	return points
}

// continues reports whether indented lines go on with the block above. They may
// only be aligned to the right, so joining must give every block a second line,
// or give ragged lines one length.
func (v view) continues() bool {
	if v.records[0].traits.has(indented) {
		return false
	}
	var lengths, joined []int
	single := false
	for i, r := range v.records {
		n := len(v.points(r))
		if lengths = append(lengths, n); r.traits.has(indented) {
			joined[len(joined)-1] += n
			continue
		}
		joined = append(joined, n)
		single = single || i+1 == len(v.records) || !v.records[i+1].traits.has(indented)
	}
	isUniform := func(sizes []int) bool { return slices.Min(sizes) == slices.Max(sizes) }
	mostly := len(lengths)/7 >= len(joined)/4 && commonest(joined) > slices.Max(lengths)
	return len(joined) > 2 && (!single || !isUniform(lengths) && (isUniform(joined) || mostly))
}

func (v view) readBlocks(f *finding, s setting) error {
	join := !s.delimited && v.continues()
	var blocks []list
	var starts []record
	for _, r := range v.records {
		if !join || !r.traits.has(indented) {
			blocks, starts = append(blocks, list{line: r.line}), append(starts, r)
		}
		last := &blocks[len(blocks)-1]
		last.values = append(last.values, v.points(r)...)
	}
	if err := checkLabelSequence(starts); err != nil {
		return err
	}
	o, regular, err := design(blocks, 0)
	if join {
		o.Reading = also(o.Reading, "indented lines joined to the block above")
	}
	if s.layout == anyLayout {
		o.Reading += " (--format rows reads the numbers as entries)"
	}
	f.Object, f.blocks, f.complete = o, true, regular
	return err
}

// design returns the incidence matrix of some blocks, with a row for each point,
// and whether all points lie in equally many blocks. If points is 0, the largest
// point is the last.
func design(blocks []list, points int) (o Object, regular bool, err error) {
	least, most := math.MaxInt, 0
	for _, block := range blocks {
		for _, point := range block.values {
			if point < 0 {
				return o, false, errorAt(block.line, "%d is not a point", point)
			}
			least, most = min(least, point), max(most, point)
		}
	}
	base := min(least, 1)
	if points == 0 {
		points = min(most-base, math.MaxInt32-1) + 1
	}
	if err := cmp.Or(checkShape(points, len(blocks)), checkSparse(int64(points)*int64(len(blocks)), elements(blocks), "point", "points")); err != nil {
		return o, false, errorAt(blocks[0].line, "%w", err)
	}
	incidence, err := newBitmap(points, len(blocks))
	if err != nil {
		return o, false, errorAt(blocks[0].line, "%w", err)
	}
	degrees := make([]int, points)
	for j, block := range blocks {
		for _, point := range block.values {
			switch {
			case point-base >= points:
				return o, false, errorAt(block.line, "point %d is not one of the %d points", point, points)
			case incidence.has(point-base, j):
				return o, false, errorAt(block.line, "the block has point %d twice", point)
			}
			incidence.set(point-base, j)
			degrees[point-base]++
		}
	}
	kind := "bibd"
	if points == len(blocks) {
		kind = "sbibd"
	}
	o = Object{Matrix: incidence.matrix(), Claims: []format.Claim{claim(kind)}}
	o.Reading = fmt.Sprintf("%s of points numbered from %d", count(len(blocks), "block", "blocks"), base)
	return o, degrees[0] > 1 && slices.Min(degrees) == slices.Max(degrees), nil
}
