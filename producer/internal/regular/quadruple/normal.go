package quadruple

import (
	_ "embed"
	"fmt"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/abelian"
	"github.com/hadcert/hadcert/producer/internal/group"
	"github.com/hadcert/hadcert/producer/internal/seeds"
	"github.com/hadcert/hadcert/producer/internal/tmatrices"
)

var (
	//go:embed normal.tsv
	normalText  string
	normalTable = seeds.New(normalText)
)

// IsYangNumber reports whether s = 2n+1 for a length n of known normal sequences.
func IsYangNumber(s int) bool {
	n := s / 2
	return s%2 == 1 && (n == 0 || tmatrices.IsGolayLength(n) || normalTable.Find(int64(n)) != nil)
}

// normalSequences returns three sequences whose aperiodic autocorrelations sum to 0,
// where f and g + h are ±1, and g and h have disjoint, symmetric supports. A sequence
// of zeros is left empty.
func normalSequences(n int) (f, g, h group.Function) {
	if row := normalTable.Find(int64(n)); row != nil {
		return row.Sequence("f"), row.Sequence("g"), row.Sequence("h")
	}
	if n > 0 {
		f, g = tmatrices.GolayPair(n)
	}
	return f, g, h
}

// Yang returns T-matrices on Z_s × Z_s with the sums s, 0, 0, 0. In the manner of
// Yang's multiplication theorem, it multiplies normal sequences of length
// n = (s−1)/2 by the base sequences a, b, c, d that these same sequences give.
func Yang(s int) (TMatrices, error) {
	if !IsYangNumber(s) {
		return TMatrices{}, fmt.Errorf("%d is not 2n+1 for a length n of known normal sequences", s)
	}
	n, z := s/2, group.Cyclic(s)
	first, second, third := normalSequences(n)
	// Centred on 0 with a step of 2, a sequence is reversed by conjugation.
	spread := func(sequence group.Function, shift int) group.Function {
		f := group.Constant(z, 0)
		for i, term := range sequence.Values {
			f.Values[(2*i+1-n+shift+s)%s] = term
		}
		return f
	}
	f, g, h := spread(first, 0), spread(second, 0), spread(third, 0)
	e := group.Constant(z, 0).With((n+1)%s, 1)
	a, b := spread(first, -1).Plus(e.Conj()), spread(first, -1).Minus(e.Conj())
	c, d := g.Minus(h), g.Plus(h)

	type row = []group.Function
	p1 := group.TensorSum(row{f.Conj(), g, e.Neg(), h}, row{a, c, b.Conj(), d})
	p2 := group.TensorSum(row{f.Conj(), g.Conj(), e, h.Conj().Neg()}, row{b, d, a.Conj(), c})
	p3 := group.TensorSum(row{g.Conj(), f.Neg(), h.Neg(), e.Neg()}, row{a, c, b, d.Conj()})
	p4 := group.TensorSum(row{g, f.Neg(), h.Conj(), e}, row{b, d, a, c.Conj()})

	var t TMatrices
	t[0], t[1] = group.Halves(p1, p2)
	t[2], t[3] = group.Halves(reflected(p3, s), reflected(p4, s))
	return t, nil
}

// reflected returns (x, y) ↦ f(1−x, −y) on Z_s × Z_s.
func reflected(f group.Function, s int) group.Function {
	image := abelian.Table(format.Group{s, s}, 1, s, -1)
	return group.New(f.Group, func(point int) int { return f.At(int(image[point])) })
}
