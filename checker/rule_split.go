package checker

import (
	"fmt"
	"slices"

	"github.com/hadcert/hadcert/checker/internal/bitmatrix"
	"github.com/hadcert/hadcert/format"
)

// checkSplittable decides splittable(n,l,a,b): Hadamard, and on the l given rows
// any two columns have inner product a or b.
func checkSplittable(j *judge, h *matrix, c format.Claim) {
	j.hadamard(h, c.Params[0])
	j.balancedSplit(h, c.Rows, c.Params[1:])
}

// checkDecomposition decides decomposition(n,l1,a1,b1,…): Hadamard, and the parts
// partition the rows, each of them a split.
func checkDecomposition(j *judge, h *matrix, c format.Claim) {
	j.hadamard(h, c.Params[0])
	j.parts(c.Parts, len(c.Params)/3, 0, h.rows)
	for u, rows := range c.Parts {
		j.within(inPart(u), func() { j.balancedSplit(h, rows, c.Params[1+3*u:]) })
	}
}

// checkPacking decides packing(v,δ,a1,…) (Jedwab, Li and Simon 2023, Definition
// 5.13): the parts partition the non-zero elements of Z_2^r, and part i has the
// non-principal character sums a_i or a_i + δ. All parts together have the sum −1.
// So if δ + Σa_i = −1, exactly one part takes its second value at each character,
// and every union of parts has two sums as well.
func checkPacking(j *judge, h *matrix, c format.Claim) {
	delta, base := c.Params[1], c.Params[2:]
	j.characterTable(h, c.Params[0])
	j.parts(c.Parts, len(base), 1, h.rows)
	total := delta
	for u, rows := range c.Parts {
		j.within(inPart(u), func() { j.split(h, rows, nil, base[u], base[u]+delta) })
		total += base[u] // among several parts both values occur, so this cannot overflow
	}
	j.require(delta != 0 && total == -1, "δ ≠ 0 and δ + Σa_i = −1")
}

// checkETF decides etf(l,n): l orthogonal rows of ±1 on which all pairs of the n
// columns have inner products of one magnitude. They are the whole matrix, or the
// given rows of a Hadamard matrix.
func checkETF(j *judge, m *matrix, c format.Claim) {
	l, n := c.Params[0], c.Params[1]
	j.require(n > 1, "n > 1")
	if len(c.Rows) > 0 {
		j.hadamard(m, n)
		j.rowCount(c.Rows, l)
	} else {
		j.shape(m, l, n)
		j.entries(m, signs)
		j.gram(m, n, 0)
		// Orthogonal rows number at most n, and the expansion has paid for l·n entries.
		j.expand(m)
		c.Rows = make([]int, min(m.rows, m.cols))
		for i := range c.Rows {
			c.Rows[i] = i
		}
	}
	angle := j.columnProduct(m, c.Rows, 1)
	j.split(m, c.Rows, nil, max(angle, -angle), min(angle, -angle))
}

func inPart(u int) string { return fmt.Sprintf("in part %d, ", u+1) }

func (j *judge) rowCount(rows []int, l int64) {
	if int64(len(rows)) != l {
		j.refute("the split has %d rows, not %d", len(rows), l)
	}
}

// balancedSplit requires a split of a ±1 matrix, where p starts with l, a and b.
func (j *judge) balancedSplit(h *matrix, rows []int, p []int64) {
	j.rowCount(rows, p[0])
	j.require(p[1] >= p[2], "a ≥ b")
	j.require(len(rows) < h.rows, "l < n")
	j.split(h, rows, nil, p[1], p[2])
}

// parts requires that count parts partition the rows from first up to end.
func (j *judge) parts(parts [][]int, count, first, end int) {
	if len(parts) != count {
		j.refute("there are %d parts, not %d", len(parts), count)
	}
	if !j.afford(times(end, entryWork), times(end, 4)) {
		return
	}
	uses := make([]int32, end)
	for _, rows := range parts {
		for _, i := range rows {
			uses[i]++
		}
	}
	for i, got := range uses {
		if want := int32(min(i+1-first, 1)); got != want {
			j.refute("row %d lies in %d parts, not %d", i+1, got, want)
		}
	}
}

// A decidedSplit is a split that a later claim need not test again.
type decidedSplit struct {
	rows []int
	bad  *miss
}

// split requires that on the given rows of a ±1 matrix any two columns have one
// of two inner products. If there is a graph, it says which.
func (j *judge) split(h *matrix, rows []int, graph *matrix, a, b int64) {
	key := [4]int64{int64(len(rows)), int64(rows[0]), a, b}
	known := h.splits[key]
	if graph != nil || !slices.Equal(known.rows, rows) {
		want := target{on: []int64{int64(len(rows))}, off: []int64{a, b}, labels: graph, upper: true}
		known = decidedSplit{rows, j.splitMiss(h, rows, want)}
	}
	if graph == nil {
		put(&h.splits, key, known)
	}
	j.report(known.bad, "", "on the split, columns %d and %d have inner product %d")
}

func (j *judge) splitMiss(h *matrix, rows []int, want target) *miss {
	graph, r := want.labels, h.Characters
	if r > 0 && (graph == nil || graph.Developed != nil && slices.Equal(graph.Developed.Group, slices.Repeat([]int{2}, r))) {
		return j.walshMiss(h, rows, want)
	}
	columns := plain(j.splitColumns(h, rows))
	return j.compare(want, term{1, columns, columns})
}

// walshMiss is splitMiss for a character table. The inner product of columns x and
// y is the Walsh transform of the set of rows at x + y, and the graph too depends
// only on x + y, so column 0 decides.
func (j *judge) walshMiss(h *matrix, rows []int, want target) *miss {
	var labels []int
	if want.labels != nil {
		labels = j.row(want.labels, 0)
	}
	if !j.afford(times(h.cols, h.Characters+entryWork), times(h.cols, 12)) {
		return nil
	}
	sums := make([]int32, h.cols)
	for _, i := range rows {
		sums[i] = 1
	}
	for half := 1; half < len(sums); half *= 2 {
		for start := 0; start < len(sums); start += 2 * half {
			low, high := sums[start:start+half], sums[start+half:start+2*half]
			for k := range low {
				low[k], high[k] = low[k]+high[k], low[k]-high[k]
			}
		}
	}
	if col := inspector[int32](want, 0)(0, 0, sums, labels); col >= 0 {
		return want.explain(&miss{col: col, got: int64(sums[col])})
	}
	return nil
}

// splitColumns returns the transpose of the given rows of a ±1 matrix.
func (j *judge) splitColumns(h *matrix, rows []int) *matrix {
	minus := j.mask(h, -1)
	chosen := &format.Dense{Rows: len(rows), Cols: h.cols}
	if size := planeBytes(len(rows), h.cols); j.affordToKeep(size, size) {
		plane := bitmatrix.New(len(rows), h.cols)
		for k, i := range rows {
			copy(plane.Row(k), minus.Row(i))
		}
		chosen.Minus = plane.Bits
	}
	return j.transposed(newMatrix(format.Matrix{Dense: chosen}))
}

// columnProduct returns the inner product of columns 0 and k on the given rows.
func (j *judge) columnProduct(h *matrix, rows []int, k int) (sum int64) {
	if j.afford(times(len(rows), 2*lookupWork), 0) {
		for _, i := range rows {
			sum += int64(h.At(i, 0) * h.At(i, k))
		}
	}
	return sum
}
