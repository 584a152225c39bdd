package pds

import (
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/internal/bshm"
)

// The functions here are the cases of Corollary 5.12. Each returns the sets that
// it has of order n and size l, with the character sums a and b. The corollary's
// denominators in (v) and (vi) are read as 2^m + 1.

// A square is a set in a group of order N² = 4^h. Of Latin square type it has
// c(N−1) elements and the sums N−c and −c; of negative Latin square type it has
// c(N+1) elements and the sums c and c−N.
type square struct {
	h        int
	side, c  int64
	negative bool
}

// squares returns the readings of p as a square; there can be one of each type.
func squares(p bshm.Params) []square {
	h, ok := arith.Log(p.N, 4)
	side := int64(1) << h
	if !ok || p.A-p.B != side {
		return nil
	}
	var all []square
	if c := -p.B; 0 < c && c <= side && p.L == c*(side-1) {
		all = append(all, square{h, side, c, false})
	}
	if c := p.A; 0 < c && c < side-1 && p.L == c*(side+1) {
		all = append(all, square{h, side, c, true})
	}
	return all
}

// byField asks a case for its sets over each GF(2^m) for which m divides h.
func byField(p bshm.Params, sets func(s square, m int, q int64) []Set) []Set {
	var all []Set
	for _, s := range squares(p) {
		for _, m := range divisors(s.h) {
			all = append(all, sets(s, m, 1<<m)...)
		}
	}
	return all
}

// classes returns a union of some of e cyclotomic classes that is s, if they are
// uniform with the type of s.
func (s square) classes(e int64) []Set {
	whole := s.side + 1
	if s.negative {
		whole = s.side - 1
	}
	if s.c*e%whole != 0 {
		return nil
	}
	return []Set{cyclotomic(2*s.h, e, s.c*e/whole)}
}

// Spreads is case (i): any c, of Latin square type.
func Spreads(p bshm.Params) []Set {
	for _, s := range squares(p) {
		if !s.negative {
			return []Set{spread(s.h, s.c)}
		}
	}
	return nil
}

// Denniston is case (ii), of order 2^3m.
func Denniston(p bshm.Params) []Set {
	m, cube := arith.Log(p.N, 8)
	q := int64(1) << m
	degree := q - p.A
	s, power := arith.Log(degree, 2)
	if !cube || !power || s < 1 || s >= m || p.L != (degree*q-q+degree)*(q-1) || p.B != p.A-degree*q {
		return nil
	}
	return []Set{denniston(m, s)}
}

// QuadraticForms is case (iii): c = (N/q)(q/2 − 1), of either type.
func QuadraticForms(p bshm.Params) []Set {
	return byField(p, func(s square, m int, q int64) []Set {
		switch {
		case s.c != s.side/q*(q/2-1):
			return nil
		case s.negative:
			return []Set{elliptic(s.h, m, hasTraceZero)}
		}
		return []Set{hyperbolic(s.h, m, hasTraceZero)}
	})
}

// TwelfthPowers is case (iv): q²−q+1 classes in GF(q^12).
func TwelfthPowers(p bshm.Params) []Set {
	return byField(p, func(s square, m int, q int64) []Set {
		if !s.negative || s.h != 6*m {
			return nil
		}
		return s.classes(q*q - q + 1)
	})
}

// UniformClasses is case (v): q+1 classes in GF(q^2k), for k > 1. For odd k they
// give c = t(q^k+1)/(q+1). The corollary prints the exponent k−2 there, and a
// spread gives that too.
func UniformClasses(p bshm.Params) []Set {
	return byField(p, func(s square, m int, q int64) []Set {
		k := s.h / m
		if k == 1 || s.negative != (k%2 == 0) {
			return nil
		}
		if unit := (s.side/q/q + 1) / (q + 1); !s.negative && s.c%unit == 0 && s.c/unit <= q+1 {
			return append(s.classes(q+1), spread(s.h, s.c))
		}
		return s.classes(q + 1)
	})
}

// CyclotomicProducts is case (vi): N = q^(2s+1) and c = (N−q)/(q+1), of negative type.
func CyclotomicProducts(p bshm.Params) []Set {
	return byField(p, func(s square, m int, q int64) []Set {
		if k := s.h / m; s.negative && k%2 == 1 && s.c*(q+1) == s.side-q {
			return []Set{cyclotomicProduct(m, k/2)}
		}
		return nil
	})
}

// Semiprimitive is case (vii): c = (N−1)/t, of either type, where t ≥ 3 divides
// 2^j+1 and h is a multiple of 2j that exceeds it.
func Semiprimitive(p bshm.Params) []Set {
	return byField(p, func(s square, j int, q int64) []Set {
		t := (s.side - 1) / s.c
		switch {
		case t < 3 || s.c*t != s.side-1 || (q+1)%t != 0 || s.h%(2*j) != 0 || s.h == 2*j:
			return nil
		case s.negative:
			return s.classes(t)
		}
		return []Set{spread(s.h, s.c)}
	})
}

// Quadrics is case (viii): c = N/q − 1, of either type, for N ≥ 8.
func Quadrics(p bshm.Params) []Set {
	return byField(p, func(s square, m int, q int64) []Set {
		switch {
		case s.h < 3 || s.c != s.side/q-1:
			return nil
		case s.negative:
			return []Set{elliptic(s.h, m, isZero)}
		}
		return []Set{spread(s.h, s.c)}
	})
}
