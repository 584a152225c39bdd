package tmatrices

import (
	_ "embed"
	"fmt"
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/group"
	"github.com/hadcert/hadcert/producer/internal/plan"
	"github.com/hadcert/hadcert/producer/internal/seeds"
)

var (
	//go:embed golay.tsv
	golayText  string
	golayPairs = seeds.New(golayText)

	//go:embed base-sequences.tsv
	baseText      string
	baseSequences = seeds.New(baseText)

	//go:embed turyn-type.tsv
	turynText      string
	turynSequences = seeds.New(turynText)
)

type sequence = group.Function

// A base is a way to make base sequences BS(m,n): four ±1 sequences of lengths
// m, m, n, n whose aperiodic autocorrelations sum to 0 at every nonzero shift.
type base struct {
	detail, credit string
	build          func() (a, b, c, d sequence)
}

// fromSequences completes a construction from a source of base sequences with
// m + n = t. The halves of their sums and differences are T-sequences, and so the
// first rows of circulant T-matrices.
func fromSequences(source func(t int64) *base, c plan.Construction) plan.Construction {
	c.Kinds = []string{"t-matrices"}
	c.Propose = func(_ *plan.Planner, s format.Statement) []plan.Step {
		found := source(s.Params[0])
		if found == nil {
			return nil
		}
		return propose(s.Params[0], found.detail, found.credit, func() ([4]group.Function, error) {
			a, b, c, d := found.build()
			x1, x2 := group.Halves(a, b)
			x3, x4 := group.Halves(c, d)
			before, after := a.Times(0), c.Times(0)
			return [4]sequence{concat(x1, after), concat(x2, after), concat(before, x3), concat(before, x4)}, nil
		})
	}
	return c
}

func listedBase(t int64) *base {
	row := baseSequences.Find(t / 2)
	if t%2 == 0 || row == nil {
		return nil
	}
	return &base{fmt.Sprintf("BS(%d,%d)", t/2+1, t/2), row.Source(), func() (a, b, c, d sequence) {
		return row.Sequence("a"), row.Sequence("b"), row.Sequence("c"), row.Sequence("d")
	}}
}

// turynType gives BS(2n−1,n) from TT(n), in which the last two sequences count twice.
func turynType(t int64) *base {
	row := turynSequences.Find((t + 1) / 3)
	if t%3 != 2 || row == nil {
		return nil
	}
	return &base{fmt.Sprintf("TT(%d)", (t+1)/3), row.Source(), func() (a, b, c, d sequence) {
		a, b = double(row.Sequence("c"), row.Sequence("d"))
		return a, b, row.Sequence("a"), row.Sequence("b")
	}}
}

// golayPlusOne gives BS(g,1) from a Golay pair of length g.
func golayPlusOne(t int64) *base {
	lengths, ok := golayFactors(t - 1)
	if !ok {
		return nil
	}
	return &base{fmt.Sprintf("length %d", t-1), "Golay 1961 and 1962", func() (a, b, c, d sequence) {
		c, d = golayPair(1)
		a, b = c, d
		for _, length := range lengths {
			a, b = turynProduct(a, b, length)
		}
		return a, b, c, d
	}}
}

// doubledBase gives BS(2m,2n) from BS(m,n).
func doubledBase(t int64) *base {
	if t%2 == 1 {
		return nil
	}
	for _, source := range []func(int64) *base{golayPlusOne, listedBase, turynType, doubledBase} {
		if half := source(t / 2); half != nil {
			return &base{fmt.Sprintf("t = 2·%d", t/2), half.credit, func() (a, b, c, d sequence) {
				a, b, c, d = half.build()
				a, b = double(a, b)
				c, d = double(c, d)
				return a, b, c, d
			}}
		}
	}
	return nil
}

// IsGolayLength reports whether n = 2^a·10^b·26^c.
func IsGolayLength(n int) bool {
	_, ok := golayFactors(int64(n))
	return ok
}

// GolayPair returns two ±1 sequences whose aperiodic autocorrelations sum to 0, for
// a length that passes [IsGolayLength].
func GolayPair(n int) (a, b group.Function) {
	a, b, _, _ = golayPlusOne(int64(n) + 1).build()
	return a, b
}

// golayFactors writes g as a product of 26s, 10s and 2s, if it can.
func golayFactors(g int64) (lengths []int64, ok bool) {
	for _, length := range []int64{26, 10} {
		for ; g > 0 && g%length == 0; g /= length {
			lengths = append(lengths, length)
		}
	}
	twos, ok := arith.Log(g, 2)
	return append(lengths, slices.Repeat([]int64{2}, twos)...), ok
}

func golayPair(length int64) (a, b sequence) {
	row := golayPairs.Find(length)
	return row.Sequence("a"), row.Sequence("b")
}

// turynProduct multiplies the length of the Golay pair (a, b) by that of a listed
// pair (Turyn 1974).
func turynProduct(a, b sequence, length int64) (e, f sequence) {
	p, r := group.Halves(golayPair(length))
	e = group.TensorSum([]sequence{a, reverse(b)}, []sequence{p, r})
	f = group.TensorSum([]sequence{b, reverse(a)}, []sequence{p, r.Neg()})
	return newSequence(e.Values), newSequence(f.Values)
}

// double returns a|b and a|−b, whose autocorrelations sum to twice those of a and b.
func double(a, b sequence) (plus, minus sequence) {
	return concat(a, b), concat(a, b.Neg())
}

func concat(a, b sequence) sequence {
	return newSequence(slices.Concat(a.Values, b.Values))
}

func reverse(a sequence) sequence {
	values := slices.Clone(a.Values)
	slices.Reverse(values)
	return newSequence(values)
}

func newSequence(values []int8) sequence {
	return sequence{Group: group.Cyclic(len(values)), Values: values}
}
