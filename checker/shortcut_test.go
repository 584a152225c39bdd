package checker

import (
	"fmt"
	"slices"
	"testing"

	"github.com/hadcert/hadcert/checker/internal/groupring"
	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/oracle"
)

// These tests reach the shared tests directly, with cases that the conditions
// before them in a rule would catch first.

// firstMiss is compare for left·rightᵀ, by its definition.
func firstMiss(left, right oracle.Table, want target) string {
	var labels oracle.Table
	if want.labels != nil {
		labels = oracle.Expand(want.labels.Matrix)
	}
	for i, row := range left.Times(right.Transpose()) {
		for k, got := range row {
			allowed := want.off
			if i == k {
				allowed = want.on
			} else if labels != nil {
				allowed = want.off[labels[i][k]:][:1]
			}
			if !slices.Contains(allowed, got) {
				return fmt.Sprint(i, k, got)
			}
		}
	}
	return ""
}

func compareWithDefinition(t *testing.T, left, right factor, want target) {
	t.Helper()
	read := func(f factor) oracle.Table {
		return oracle.Expand(f.Matrix).Map(func(entry int64) int64 { return int64(f.of(int(entry))) })
	}
	got := ""
	if bad := (&judge{opt: defaults}).compare(want, term{1, left, right}); bad != nil {
		got = fmt.Sprint(bad.row, bad.col, bad.got)
	}
	if miss := firstMiss(read(left), read(right), want); got != miss {
		t.Fatalf("got %q, want %q for %+v\n%v %s\n%v %s", got, miss, want, left.reading, dumpMatrix(left.Matrix), right.reading, dumpMatrix(right.Matrix))
	}
}

func TestCompareUnlikeFactors(t *testing.T) {
	r := newGenerator(13)
	for range effort(8000, 200000) {
		order, size := 2+r.IntN(7), 1+r.IntN(2)
		g := r.group(order)
		side := func() factor {
			m := r.developed(pick(r, g, g, r.group(order)), 0, size, size, r.alphabet())
			if order == 2 && size == 2 && r.chance(2) {
				m = r.developed(g, 2, 1, 1, r.alphabet())
			}
			return pick(r, plain(newMatrix(m)), plain(newMatrix(m)), plain(newMatrix(flat(m))), indicator(newMatrix(m), r.IntN(3)-1))
		}
		left, right := side(), side()
		// The target suits the first row, as far as it can.
		var first []int64
		for k := range right.rows {
			first = append(first, 0)
			for z := range right.cols {
				first[k] += int64(left.of(left.At(0, z)) * right.of(right.At(k, z)))
			}
		}
		off := slices.Compact([]int64{slices.Min(first[1:]), slices.Max(first[1:])})
		compareWithDefinition(t, left, right, target{on: first[:1], off: off})
	}
}

func TestCompareWhereOnlyLaterRowsFail(t *testing.T) {
	pair := plain(newMatrix(circulants("11000000")))
	for _, labels := range []format.Matrix{developed(group(8), "01000001", "1r"), over(group(2, 4), "01000001"), withEntry(circulants("01000001"), 5, 2, 1)} {
		compareWithDefinition(t, pair, pair, target{on: []int64{2}, off: []int64{0, 1}, labels: newMatrix(labels)})
	}
	// The two diagonals cross in row 2, which is not a probe.
	left, right := newMatrix(developed(group(5), "10000", "1 1")), newMatrix(developed(group(5), "10000 00001", "1 2r"))
	compareWithDefinition(t, plain(left), plain(right), target{on: []int64{1}, off: []int64{0, 1}})
}

func TestCompareWithAnUnlikeSecondTerm(t *testing.T) {
	identity := plain(newMatrix(circulants("1000")))
	spoilt := plain(newMatrix(withEntry(identity.Matrix, 3, 2, 1)))
	bad := (&judge{opt: defaults}).compare(scalar(2, 0, false), term{1, identity, identity}, term{1, spoilt, identity})
	if bad == nil || bad.row != 3 || bad.col != 2 || bad.got != 1 {
		t.Errorf("got %+v, want the value 1 at (3,2)", bad)
	}
}

// Only matrices wider than a run of the kernel have runs that miss the diagonal.
func TestEveryRunAgainstLabels(t *testing.T) {
	const n, offset, onDiagonal = 32, 100, 9
	r := newGenerator(14)
	for _, test := range []struct{ labels, off []int64 }{
		{[]int64{0, 1}, []int64{3, 5}},
		{[]int64{1}, []int64{3, 5}},
		{[]int64{0, 1}, []int64{3, 5, 7}},
		{[]int64{0, 1, 2}, []int64{3, 5, 7}},
		{[]int64{0, 1}, []int64{3 + 1<<32, 5}},
		{[]int64{0, 1}, []int64{3, 5 + 1<<32}},
	} {
		labels := r.table(n, n, test.labels)
		want := target{on: []int64{onDiagonal}, off: test.off, labels: newMatrix(packed(labels))}
		find := denseInspector(want, offset)
		for range 2000 {
			i, k, length := r.IntN(n), pick(r, 0, 8, 16, 3), pick(r, 8, 16, 13)
			// The sums are right, or right for a neighbouring run, or wrong in one way throughout; and then one may change.
			from, values := pick(r, k, k&^7), pick(r, test.off, test.off, []int64{3, 7, 7})
			sums, first := make([]int32, length), -1
			for at := range sums {
				sums[at] = int32(values[labels[i][from+at]] - offset)
				if r.chance(2*length) || k+at == i && r.chance(2) {
					sums[at] = pick[int32](r, 3, 5, 7, onDiagonal) - offset
				}
				wanted := test.off[labels[i][k+at]]
				if k+at == i {
					wanted = onDiagonal
				}
				if first < 0 && int64(sums[at])+offset != wanted {
					first = at
				}
			}
			if got := find(i, k, sums); got != first {
				t.Fatalf("%v: row %d has the labels %v, and from column %d the sums %v: got %d, want %d", test, i, labels[i], k, sums, got, first)
			}
		}
	}
}

func TestGraphMatcherAcceptsARightRun(t *testing.T) {
	quick := graphMatcher(target{off: []int64{3, 5}, labels: newMatrix(dense("0000000001100001"))}, 0)
	if quick == nil || !quick(0, 8, []int32{3, 5, 5, 3, 3, 3, 3, 5}) {
		t.Error("the run is left to the slow test")
	}
}

func TestMirrorOfEachForm(t *testing.T) {
	r := newGenerator(8)
	for range effort(8000, 200000) {
		size, in := 1+r.IntN(2), pick(r, symmetry, skewSymmetry)
		m := r.developed(r.group(1+r.IntN(12)), r.IntN(2), size, size, append(make([]int64, r.IntN(12)), 1, -1))
		if rows, cols := 1+r.IntN(3), 1+r.IntN(3); r.chance(3) {
			m = kronecker(packed(r.table(rows, cols, r.alphabet())), packed(r.table(size*cols, size*rows, r.alphabet())))
		}
		entries := oracle.Expand(m)
		var want *miss
		constantDiagonal := true
		for i, row := range entries {
			constantDiagonal = constantDiagonal && row[i] == entries[0][0]
			for k, entry := range row {
				if want == nil && i != k && entries[k][i] != int64(in.opposite[entry+1]) {
					want = &miss{row: i, col: k}
				}
			}
		}
		if !constantDiagonal && in.opposite[0] == 1 {
			continue
		}
		for _, form := range []format.Matrix{m, packed(entries)} {
			if got := (&judge{opt: defaults}).mirrorMiss(newMatrix(form), in); fmt.Sprint(got) != fmt.Sprint(want) {
				t.Fatalf("got %v, want %v for %v in %s", got, want, in, dumpMatrix(form))
			}
		}
	}
}

func TestEqualProductsCancelUnevaluated(t *testing.T) {
	j, m := &judge{opt: defaults}, plain(newMatrix(developed(group(3), "++- +-+ -++ +++", goethalsSeidel)))
	terms := []term{{1, m, m}}
	ring := j.ring(terms)
	for r := range 4 {
		for s := range 4 {
			if b := j.block(ring, terms, r, s); (b.p != nil) != (r == s) || b.q != nil {
				t.Errorf("block (%d,%d) is %v", r+1, s+1, b)
			}
		}
	}
	if f := j.cells(m)[0][0].f; newProduct(conjugable{f, true}, conjugable{f, false}) != newProduct(conjugable{f, false}, conjugable{f, true}) {
		t.Error("f*·f and f·f* are different products")
	}
}

// Over the first group the transforms cost most, and over the second the products.
func TestRehearsalChargesForGroupRings(t *testing.T) {
	for _, g := range []format.Group{{97, 97, 7}, {1 << 18}} {
		j := &judge{opt: Options{MaxWork: DefaultMaxWork, MaxMemory: 4 << 30}, rehearsal: true}
		_, err := j.decideAll(certificate(blankOver(g, 0, 1, fullArray(64, 1)), claims(fmt.Sprintf("hadamard(%d)", 64*g.Order()))))
		steps, spectrumBytes, _ := groupring.Cost(g)
		if least := max(64*64*steps*multiplyWork, 64*64*64*spectrumBytes); err != nil || j.work < least {
			t.Errorf("%v: got %d steps and %v, want at least %d", g, j.work, err, least)
		}
	}
}

func TestEntriesOfALargeDevelopedForm(t *testing.T) {
	m := blankOver(group(1<<20), 0, 1, "1 1, 1 =0")
	checkWithEveryOption(t, certificate(m, claims("hadamard(2097152)")), "entry (1048577,1048577) is 0, not 1 or -1")
}

func TestTheMinusSignsAreNotCopied(t *testing.T) {
	if mask := (&judge{opt: defaults}).mask(newMatrix(sylvester4), -1); &mask.Bits[0] != &sylvester4.Dense.Minus[0] {
		t.Error("the mask is not the certificate's own plane")
	}
}
