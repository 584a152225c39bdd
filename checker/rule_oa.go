package checker

import (
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/abelian"
)

// checkOA decides oa(N,k,s,t): N runs of k symbols from 0..s−1, in which any t
// columns show each t-tuple N/s^t times.
func checkOA(j *judge, m *matrix, c format.Claim) {
	runs, factors, symbols, strength := c.Params[0], c.Params[1], c.Params[2], c.Params[3]
	j.shape(m, runs, factors)
	j.require(1 < symbols && symbols <= format.MaxEntry+1 && 0 < strength && strength <= factors, "1 < s ≤ 2^15 and 0 < t ≤ k")
	index := runs
	for range strength {
		j.require(index%symbols == 0, "s^t | N")
		index /= symbols
	}
	j.entries(m, alphabet{low: 0, high: int(symbols) - 1})
	if strength == 2 {
		j.symbolPairs(j.transposed(m), int(symbols), index)
	} else {
		j.symbolTuples(j.transposed(m), int(symbols), int(strength), index)
	}
}

// symbolPairs is the test of strength 2, as products of the symbols' indicators.
func (j *judge) symbolPairs(columns *matrix, symbols int, index int64) {
	for a := range symbols {
		for b := a; b < symbols; b++ {
			want := scalar(0, index, a == b)
			if a == b {
				want.on[0] = index * int64(symbols)
			}
			j.report(j.compare(want, term{1, indicator(columns, a), indicator(columns, b)}),
				"column %d shows %[4]d in %[3]d runs", "columns %d and %d show (%[4]d,%d) in %[3]d runs", a, b)
		}
	}
}

// symbolTuples counts the tuples in each choice of columns, in lexicographic order.
func (j *judge) symbolTuples(columns *matrix, symbols, strength int, index int64) {
	runs, choices := columns.cols, int64(1)
	for k := range min(strength, columns.rows-strength) {
		choices = times(choices, int64(columns.rows-k)) / int64(k+1)
	}
	if !j.afford(times(choices, times(runs, strength+1, entryWork)), times(runs, 8*strength+48)) {
		return
	}
	counts := make([]int64, int64(runs)/index)
	var extend func(chosen, tuples []int)
	extend = func(chosen, tuples []int) {
		if len(chosen) == strength {
			clear(counts)
			for _, tuple := range tuples {
				counts[tuple]++
			}
			if tuple := slices.IndexFunc(counts, func(n int64) bool { return n != index }); tuple >= 0 {
				shown := abelian.Element(slices.Repeat([]int{symbols}, strength), tuple)
				j.refute("columns %v show %s in %d runs, not %d", chosen, shown, counts[tuple], index)
			}
			return
		}
		longer, last := make([]int, runs), 0
		if len(chosen) > 0 {
			last = chosen[len(chosen)-1]
		}
		for next := last + 1; next+strength-len(chosen)-1 <= columns.rows; next++ {
			columns.Row(next-1, longer)
			for run, tuple := range tuples {
				longer[run] += tuple * symbols
			}
			extend(append(chosen, next), longer)
		}
	}
	extend(nil, nil)
}
