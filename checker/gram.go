package checker

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/hadcert/hadcert/format"
)

// A reading takes the entry plus as 1, the entry minus as −1, and others as 0.
type reading struct{ plus, minus int }

// none is the value of no entry.
const none = format.MaxEntry + 1

func (r reading) of(entry int) int8 {
	switch entry {
	case r.plus:
		return 1
	case r.minus:
		return -1
	}
	return 0
}

// A factor is a matrix read as one over {0, ±1}.
type factor struct {
	*matrix
	reading
}

// variable reads the coefficients of x_i, whose entries are ±i.
func variable(m *matrix, i int) factor { return factor{m, reading{i, -i}} }

// indicator reads the places of one value.
func indicator(m *matrix, value int) factor { return factor{m, reading{value, none}} }

// plain reads a matrix over {0, ±1} as it stands.
func plain(m *matrix) factor {
	if m.low == 0 {
		return indicator(m, 1)
	}
	return variable(m, 1)
}

// A term is weight · left · rightᵀ.
type term struct {
	weight      int
	left, right factor
}

// A target is the square matrix that a sum of terms should equal.
type target struct {
	// on and off hold the one or two values allowed on the diagonal and off it.
	on, off []int64
	// With labels, the value wanted at (i,k) off the diagonal is off[labels(i,k)].
	// The labels must index off, and be constant on their diagonal.
	labels *matrix
	// upper says that the sum and the target are both symmetric or both skew.
	upper bool
}

// scalar is the target with one value on the diagonal and one off it.
func scalar(on, off int64, upper bool) target {
	return target{on: []int64{on}, off: []int64{off}, upper: upper}
}

// A miss is the first place where a test fails.
type miss struct {
	row, col int
	got      int64
	want     []int64
	blocks   string // the same place in a developed form
}

func earlier(a, b *miss) *miss {
	if a == nil || b != nil && cmp.Or(cmp.Compare(b.row, a.row), cmp.Compare(b.col, a.col)) < 0 {
		return b
	}
	return a
}

// report refutes the claim if there is a miss. The words, for a pair of rows or
// else for the diagonal, take the row, the column, the value and then any others.
func (j *judge) report(bad *miss, diagonal, pair string, others ...any) {
	if bad == nil {
		return
	}
	if bad.row == bad.col {
		pair = cmp.Or(diagonal, pair)
	}
	place := fmt.Sprintf(pair, append([]any{bad.row + 1, bad.col + 1, bad.got}, others...)...)
	j.refute("%s, not %s%s", place, either(bad.want), bad.blocks)
}

func either(values []int64) string {
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(slices.Compact(slices.Clone(values))), "[]"), " ", " or ")
}

// gram requires that M·Mᵀ has one value on the diagonal and one off it.
func (j *judge) gram(m *matrix, on, off int64) {
	j.report(j.gramMiss(m, on, off), "row %d has inner product %[3]d with itself", "rows %d and %d have inner product %d")
}

// gramMiss is compare for M·Mᵀ, which many claims about one matrix share.
func (j *judge) gramMiss(m *matrix, on, off int64) *miss {
	bad, known := m.grams[[2]int64{on, off}]
	if known {
		return bad
	}
	want := scalar(on, off, true)
	if m.factors != nil && on != 0 && off == 0 {
		first := func(f *matrix) int64 { return j.firstRowSum(f, func(entry int) int { return entry * entry }) }
		bad = want.explain(j.factorwise(m, on, first, func(f *matrix, own int64) *miss { return j.gramMiss(f, own, 0) }))
	} else {
		bad = j.compare(want, term{1, plain(m), plain(m)})
	}
	put(&m.grams, [2]int64{on, off}, bad)
	return bad
}

// factorwise tests a Kronecker product for a property that multiplies, such as
// M·Mᵀ = want·I. Each factor is tested, by find, against the value that its own
// first row gives; want must not be 0.
//
// A fault in the product needs one in some factor. A fault in a factor shows in
// the product where all other factors stand at their first row, and no earlier.
func (j *judge) factorwise(m *matrix, want int64, first func(*matrix) int64, find func(f *matrix, own int64) *miss) *miss {
	own, product := make([]int64, len(m.factors)), int64(1)
	for k, f := range m.factors {
		own[k] = first(f)
		product *= own[k]
	}
	if product != want && !j.rehearsal {
		return &miss{got: product}
	}
	var earliest *miss
	stride := m.rows
	for k, f := range m.factors {
		stride /= f.rows
		if bad := find(f, own[k]); bad != nil {
			earliest = earlier(earliest, &miss{row: bad.row * stride, col: bad.col * stride, got: bad.got * (want / own[k])})
		}
	}
	return earliest
}

// compare finds the first place, in reading order, where the sum of the terms
// differs from the target.
func (j *judge) compare(want target, terms ...term) *miss {
	j.afford(times(len(terms), termWork), 0)
	layout := terms[0].left.Developed
	alike := func(m *matrix) bool {
		return m.Developed != nil && m.Developed.Border == layout.Border && slices.Equal(m.Developed.Group, layout.Group)
	}
	// Probing some rows proves nothing where the target leaves a choice.
	developed := layout != nil && (want.labels == nil && len(want.off) == 1 || want.labels != nil && alike(want.labels))
	for _, t := range terms {
		developed = developed && alike(t.left.matrix) && alike(t.right.matrix)
	}
	if developed {
		return want.explain(j.compareDeveloped(want, terms))
	}
	return want.explain(j.compareDense(want, terms))
}

// explain adds to a miss the values that were wanted there.
func (t target) explain(bad *miss) *miss {
	switch {
	case bad == nil:
	case bad.row == bad.col:
		bad.want = t.on
	case t.labels != nil:
		bad.want = []int64{t.off[t.labels.At(bad.row, bad.col)]}
	default:
		bad.want = t.off
	}
	return bad
}

// inspector returns a function that finds the first wrong value in a run of
// row i that starts in column k, or −1. The values are offset + sums, and labels
// is the same run of the target's labels, if it has any.
func inspector[T int32 | int64](t target, offset int64) func(i, k int, sums []T, labels []int) int {
	const chunk = 64
	a, b := t.off[0]-offset, t.off[len(t.off)-1]-offset
	var pattern [chunk]T
	for k := range pattern {
		pattern[k] = T(a)
	}
	off := func(sums []T, labels []int, from, to int) int {
		if t.labels != nil {
			for k := from; k < to; k++ {
				if int64(sums[k])+offset != t.off[labels[k]] {
					return k
				}
			}
			return -1
		}
		// Whole arrays are compared with vector instructions.
		for int64(pattern[0]) == a && from+chunk <= to && *(*[chunk]T)(sums[from:]) == pattern {
			from += chunk
		}
		for k := from; k < to; k++ {
			if sum := int64(sums[k]); min(uint64(sum^a), uint64(sum^b)) != 0 {
				return k
			}
		}
		return -1
	}
	return func(i, k int, sums []T, labels []int) int {
		diagonal := i - k
		if diagonal < 0 || diagonal >= len(sums) {
			return off(sums, labels, 0, len(sums))
		}
		if bad := off(sums, labels, 0, diagonal); bad >= 0 {
			return bad
		}
		if !slices.Contains(t.on, int64(sums[diagonal])+offset) {
			return diagonal
		}
		return off(sums, labels, diagonal+1, len(sums))
	}
}
