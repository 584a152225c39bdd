package checker

import (
	"math/bits"
	"slices"

	"github.com/hadcert/hadcert/checker/internal/bitmatrix"
	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/abelian"
)

// These claims count differences in a group. If D is the type 1 matrix of a set,
// entry (0,y) of D·Dᵀ is the number of ways to write y as a difference.

// differences refutes the claim if there is a miss, which then lies in row 0.
func (j *judge) differences(bad *miss, g format.Group) {
	switch {
	case bad == nil:
	case bad.col == 0:
		j.refute("the set has %d elements, not %s", bad.got, either(bad.want))
	default:
		j.refute("the difference %s occurs %d times, not %s", abelian.Element(g, bad.col), bad.got, either(bad.want))
	}
}

// checkSDS decides sds(v,k1,…,km,λ), and difference-set(v,k,λ), the case m = 1.
// The sets are the first rows of the m blocks that follow the border: their ones
// in a 0/1 matrix, and in a ±1 matrix the places of the sign that occurs k_i times.
func checkSDS(j *judge, m *matrix, c format.Claim) {
	last := len(c.Params) - 1
	v, sizes, lambda := c.Params[0], c.Params[1:last], c.Params[last]
	j.require(v > 1, "v > 1")
	count := int64(len(sizes))
	border := int64(m.cols) - count*v
	if height := int64(m.rows) - border; border < 0 || border > count || height < v || height%v != 0 {
		j.refute("the matrix is %d×%d, not rows of %d blocks of order %d after a border of at most %[3]d", m.rows, m.cols, count, v)
	}
	j.incidence(m)
	sets := j.develop(m, c.Group, v, int(border), anyType)
	total := int64(0)
	for i, set := range j.squares(sets) {
		k := sizes[i]
		total += k
		if !m.signs {
			if bad := j.sumMiss(set, k); bad != nil {
				j.refute("set %d has %d elements, not %d", i+1, bad.got, k)
			}
		} else if bad := j.sumMiss(set, v-2*k, 2*k-v); bad != nil {
			j.refute("set %d has %d or %d elements, not %d", i+1, (v-bad.got)/2, (v+bad.got)/2, k)
		}
	}
	// Complementing a set changes neither side of the identity in its ±1 form.
	j.differences(j.overlapMiss(incidence{sets, 1, 0}, total, lambda), c.Group)
}

// set requires a matrix of order v and type 1 over the alphabet.
func (j *judge) set(m *matrix, g format.Group, v int64, a alphabet) *matrix {
	j.shape(m, v, v)
	j.entries(m, a)
	return j.develop(m, g, v, 0, typeOne)
}

// checkSignedDifferenceSet decides signed-difference-set(v,k,λ): a function to
// {0, ±1} whose autocorrelation is k at 0 and λ elsewhere.
func checkSignedDifferenceSet(j *judge, m *matrix, c format.Claim) {
	v, k, lambda := c.Params[0], c.Params[1], c.Params[2]
	j.require(v > 1, "v > 1")
	j.gram(j.set(m, c.Group, v, ternary), k, lambda)
}

// checkRelativeDifferenceSet decides relative-difference-set(m,n,k,λ): in a group
// of order mn, no non-zero element of a subgroup of order n is a difference, and
// each element outside it is one λ times.
func checkRelativeDifferenceSet(j *judge, m *matrix, c format.Claim) {
	index, n, k, lambda := c.Params[0], c.Params[1], c.Params[2], c.Params[3]
	j.require(1 < index && index <= format.MaxOrder && 0 < n && n <= format.MaxOrder, "1 < m < 2^31 and 0 < n < 2^31")
	set := indicator(j.set(m, c.Group, index*n, binary), 1)
	// N is a subgroup just when each of its non-zero elements is a difference |N|
	// times, and so shifts N onto itself, and nothing else is a difference.
	subgroup := indicator(j.cayley(c.Group, c.Subgroup), 1)
	j.within("in the subgroup, ", func() {
		want := target{on: []int64{n}, off: []int64{0, n}, labels: subgroup.matrix}
		j.differences(j.compare(want, term{1, subgroup, subgroup}), c.Group)
	})
	want := target{on: []int64{k}, off: []int64{lambda, 0}, labels: subgroup.matrix}
	j.differences(j.compare(want, term{1, set, set}), c.Group)
}

// checkPDS decides pds(v,k,λ,μ): a non-zero element is a difference λ times if it
// lies in the set, and μ times if not, and both cases occur. The set is the first
// row of a type 1 matrix, or some rows of the character table of Z_2^r.
func checkPDS(j *judge, m *matrix, c format.Claim) {
	v, k, lambda, mu := c.Params[0], c.Params[1], c.Params[2], c.Params[3]
	var set *matrix
	nonZero := k
	if len(c.Rows) > 0 {
		set = j.cayley(j.characterTable(m, v), c.Rows)
	} else {
		set = j.set(m, c.Group, v, binary)
	}
	if len(c.Rows) > 0 && c.Rows[0] == 0 || len(c.Rows) == 0 && m.At(0, 0) == 1 {
		nonZero--
	}
	j.require(0 < nonZero && nonZero < v-1, "0 < (non-zero elements of the set) < v−1")
	want := target{on: []int64{k}, off: []int64{mu, lambda}, labels: set}
	j.differences(j.compare(want, term{1, indicator(set, 1), indicator(set, 1)}), set.Developed.Group)
}

// characterTable requires that m is the character table of a group Z_2^r of
// order v, and returns that group.
func (j *judge) characterTable(m *matrix, v int64) format.Group {
	j.shape(m, v, v)
	j.require(v > 1 && v&(v-1) == 0, "v = 2^r > 1")
	table := format.Matrix{Characters: bits.TrailingZeros64(uint64(v))}
	if m.Characters == 0 {
		j.entries(m, signs)
		j.sameAsTable(j.mask(m, -1), table)
	}
	return slices.Repeat(format.Group{2}, table.Characters)
}

// sameAsTable compares the places of −1 with those of a character table. There,
// row x + y is the product of rows x and y, so only the rows of 0 and the unit
// vectors are computed; each other row follows from two that have passed.
func (j *judge) sameAsTable(minus bitmatrix.Matrix, table format.Matrix) {
	if j.affordRows(table.Characters+1, minus.Cols); !j.afford(planeBytes(minus.Rows, minus.Cols), 0) {
		return
	}
	var want []byte
	for i := range minus.Rows {
		if unit := i & -i; unit == i {
			want = format.NewDense(1, minus.Cols, func(_ int, row []int) { table.Row(i, row) }).Minus
		} else {
			x, y := minus.Row(unit), minus.Row(i-unit)
			for k := range want {
				want[k] = x[k] ^ y[k]
			}
		}
		for k, got := range minus.Row(i) {
			if got != want[k] {
				col := 8*k + bits.TrailingZeros8(got^want[k])
				j.refute("entry (%d,%d) is %d, not the character table's %d", i+1, col+1, -table.At(i, col), table.At(i, col))
			}
		}
	}
}
