package bshm

import (
	"fmt"
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
)

// PDS returns the partial difference set that the rows are, if the matrix is the
// character table of Z_2^r (Theorem 5.9). It holds 0 in type 2.
func (p Params) PDS() format.Statement {
	mu := p.L + p.A*p.B - int64(p.Type())*(p.A+p.B)
	return statement("pds", p.N, p.L, mu+p.A+p.B, mu)
}

// OfPDS returns the feasible splits whose [Params.PDS] is s, which must be possible.
func OfPDS(s format.Statement) []Params {
	v, k, lambda, mu := s.Params[0], s.Params[1], s.Params[2], s.Params[3]
	var splits []Params
	for _, product := range []int64{mu - k, lambda - k} {
		sum := lambda - mu
		gap, _ := arith.Sqrt(sum*sum - 4*product)
		p := Params{v, k, (sum + gap) / 2, (sum - gap) / 2}
		if p.Proper() && slices.Equal(p.PDS().Params, s.Params) {
			splits = append(splits, p)
		}
	}
	return slices.Compact(splits)
}

// ImpossiblePDS counts the differences of a set with 0 and of one without.
func ImpossiblePDS(s format.Statement) string {
	v, k, lambda, mu := s.Params[0], s.Params[1], s.Params[2], s.Params[3]
	if k < 1 || k >= v || min(lambda, mu) < 0 || max(lambda, mu) > k {
		return "0 < k < v and 0 ≤ λ, μ ≤ k do not all hold"
	}
	for _, inside := range []int64{k, k - 1} {
		if 0 < inside && inside < v-1 && k*(k-1) == lambda*inside+mu*(v-1-inside) {
			return ""
		}
	}
	return "k(k−1) is not λm + μ(v−1−m) for a number m = k or k−1 of non-zero elements with 0 < m < v−1"
}

// Frame returns the parameters of an l×n equiangular tight frame of ±1, for
// 0 < l ≤ n and 1 < n < 2^31, if a² = l(n−l)/(n−1) has an integer root.
func Frame(l, n int64) (Params, bool) {
	a, exact := arith.Sqrt(l * (n - l) / (n - 1))
	return Params{n, l, a, -a}, exact && l*(n-l)%(n-1) == 0
}

// FrameWithAngle returns the feasible split with l < 2^31 rows and the values ±a,
// for 0 ≤ a ≤ l.
func FrameWithAngle(l, a int64) (Params, bool) {
	if a*a >= l {
		return Params{}, false
	}
	p := Params{(l*l - a*a) / (l - a*a), l, a, -a}
	return p, p.Proper()
}

// ImpossibleFrame tests etf(l,n). Such a frame need not be part of a Hadamard
// matrix, so Table 1 does not apply.
func ImpossibleFrame(s format.Statement) string {
	l, n := s.Params[0], s.Params[1]
	if n < max(l, 2) {
		return "n > 1 and n ≥ l do not both hold"
	}
	if n > format.MaxOrder {
		return ""
	}
	p, exact := Frame(l, n)
	switch {
	case !exact || (l-p.A)%2 != 0:
		return "l(n−l)/(n−1) is not the square of an integer with the parity of l"
	case l > 2 && n%4 != 0:
		return fmt.Sprintf("%d is not a multiple of 4, as the length of three orthogonal rows of ±1 is", n)
	}
	return p.selfDualFault("")
}

// HasMate reports whether (n,l,a,b) = (4a², 2a² ± a, a, −a), as Result 2.5 needs.
func (p Params) HasMate() bool {
	return p.Equiangular() && p.N == 4*p.A*p.A
}

// Menon returns the parameters (4u², 2u²−u, u, −u) of Result 2.12, if n = 4u² > 0.
func Menon(n int64) (Params, bool) {
	root, exact := arith.Sqrt(n)
	u := root / 2
	return Params{n, 2*u*u - u, u, -u}, exact && root%2 == 0
}

// QuasiSymmetric returns the design of a split with b = −a (Result 2.14), for the
// block size k = (l−a)/2, or its complement for k = (l+a)/2.
func (p Params) QuasiSymmetric(k int64) format.Statement {
	r := (p.N - 1) * k / p.L
	return statement("quasi-symmetric", p.L, k, r*(k-1)/(p.L-1), k-(p.L+p.A)/4, k-(p.L-p.A)/4)
}

// PBD returns the pairwise balanced design of a split of type 1 (Theorem 2.18).
func (p Params) PBD() format.Statement {
	return statement("pbd", p.L, p.N/2, p.N/4, (p.L-p.A)/2, (p.L-p.B)/2)
}
