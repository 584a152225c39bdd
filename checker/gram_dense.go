package checker

import (
	"math"
	"sync"

	"github.com/hadcert/hadcert/checker/internal/bitmatrix"
)

// compareDense is compare on the expanded matrices.
func (j *judge) compareDense(want target, terms []term) *miss {
	var counts []bitmatrix.Term
	var offset, bound, work, scratch int64
	for _, t := range terms {
		parts, constant := j.bitTerms(t)
		counts, offset = append(counts, parts...), offset+constant
	}
	n := terms[0].left.rows
	for _, c := range counts {
		bound += int64(max(c.Weight, -c.Weight)) * int64(c.Left.Cols)
		work = min(work+times(n, n, c.Left.Cols/64+2)/2, saturated/4)
		// The kernel packs both sides, and pads them to whole tiles.
		scratch = min(scratch+times(int64(n)+16, int64(c.Left.Cols)/4+256), saturated/4)
	}
	j.limit(bound, math.MaxInt32, "counts in one sum", "no flag")
	if !want.upper {
		work *= 2
	}
	if want.labels != nil {
		want.labels = j.expand(want.labels)
		j.affordRows(n, n)
	}
	if !j.afford(work, scratch) {
		return nil
	}
	opt := bitmatrix.Options{Threads: j.opt.Threads, Portable: j.opt.Portable}
	if row, col, sum, found := bitmatrix.Scan(counts, want.upper, opt, denseInspector(want, offset)); found {
		return &miss{row: row, col: col, got: int64(sum) + offset}
	}
	return nil
}

// denseInspector is [inspector] for the runs of the kernel, and dense labels.
func denseInspector(want target, offset int64) func(i, k int, sums []int32) int {
	find := inspector[int32](want, offset)
	if want.labels == nil {
		return func(i, k int, sums []int32) int { return find(i, k, sums, nil) }
	}
	labels, quick := want.labels.Dense, graphMatcher(want, offset)
	runs := sync.Pool{New: func() any { return new([bitmatrix.MaxRun]int) }}
	return func(i, k int, sums []int32) int {
		if quick != nil && (i < k || i >= k+len(sums)) && quick(i, k, sums) {
			return -1
		}
		run := runs.Get().(*[bitmatrix.MaxRun]int)
		defer runs.Put(run)
		labels.Run(i, k, run[:len(sums)])
		return find(i, k, sums, run[:])
	}
}

// graphMatcher returns, where the labels are 0 and 1, a test that a run off the
// diagonal is right. It takes the labels a byte at a time, and says no to a run
// that is not made of whole bytes.
func graphMatcher(want target, offset int64) func(i, k int, sums []int32) bool {
	d, values := want.labels.Dense, [2]int64{want.off[0] - offset, want.off[len(want.off)-1] - offset}
	if len(want.off) != 2 || len(d.Magnitude) != 1 || int64(int32(values[0])) != values[0] || int64(int32(values[1])) != values[1] {
		return nil
	}
	edges, wanted := bitmatrix.Matrix{Rows: d.Rows, Cols: d.Cols, Bits: d.Magnitude[0]}, new([256][8]int32)
	for b := range wanted {
		for bit := range 8 {
			wanted[b][bit] = int32(values[b>>bit&1])
		}
	}
	return func(i, k int, sums []int32) bool {
		for at, b := range edges.Row(i)[k/8:][:len(sums)/8] {
			if *(*[8]int32)(sums[8*at:]) != wanted[b] {
				return false
			}
		}
		return k%8 == 0 && len(sums)%8 == 0
	}
}

// bitTerms writes a term as counts of bits plus a constant.
func (j *judge) bitTerms(t term) ([]bitmatrix.Term, int64) {
	count := func(weight int, op bitmatrix.Op, left, right bitmatrix.Matrix) bitmatrix.Term {
		return bitmatrix.Term{Weight: int32(weight * t.weight), Op: op, Left: left, Right: right}
	}
	l, r := t.left, t.right
	if asSigns := (reading{1, -1}); l.signs && r.signs && l.reading == asSigns && r.reading == asSigns {
		// Two ±1 rows of length n that differ in d places have inner product n − 2d.
		differences := count(-2, bitmatrix.Xor, j.mask(l.matrix, -1), j.mask(r.matrix, -1))
		return []bitmatrix.Term{differences}, int64(t.weight) * int64(l.cols)
	}
	lPlus, rPlus := j.mask(l.matrix, l.plus), j.mask(r.matrix, r.plus)
	if l.minus == none && r.minus == none {
		return []bitmatrix.Term{count(1, bitmatrix.And, lPlus, rPlus)}, 0
	}
	// The inner product is twice the agreements, less the overlap of the supports.
	lMinus, rMinus := j.mask(l.matrix, l.minus), j.mask(r.matrix, r.minus)
	return []bitmatrix.Term{
		count(2, bitmatrix.And, lPlus, rPlus),
		count(2, bitmatrix.And, lMinus, rMinus),
		count(-1, bitmatrix.And, j.support(l), j.support(r)),
	}, 0
}

// support returns the places that f reads as 1 or −1.
func (j *judge) support(f factor) bitmatrix.Matrix {
	support, known := f.supports[f.reading]
	if known {
		return support
	}
	plus, minus := j.mask(f.matrix, f.plus), j.mask(f.matrix, f.minus)
	support = bitmatrix.Matrix{Rows: f.rows, Cols: f.cols}
	if size := planeBytes(f.rows, f.cols); j.affordToKeep(size, size) {
		support = bitmatrix.New(f.rows, f.cols)
		for k := range support.Bits {
			support.Bits[k] = plus.Bits[k] | minus.Bits[k]
		}
	}
	put(&f.supports, f.reading, support)
	return support
}
