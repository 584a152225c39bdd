package checker

import (
	"maps"
	"math/big"

	"github.com/hadcert/hadcert/format"
)

// eigenmatrix requires that e is the first eigenmatrix of a commutative scheme on
// v vertices. Each row must multiply as the classes do, which makes it zero or one
// of the d+1 characters of the Bose–Mesner algebra. The rows, weighted with their
// multiplicities, must add up to the trace. Characters are linearly independent and
// all occur in the trace, so each is then one row, with its true multiplicity.
func (j *judge) eigenmatrix(e *format.Eigenmatrix, v int64, classes int, p intersections) {
	if len(e.Spaces) != classes {
		j.refute("the eigenmatrix has %d rows, not %d", len(e.Spaces), classes)
	}
	longest, primes := 0, primeFactors(e.Root)
	for _, space := range e.Spaces {
		for _, value := range space.Values {
			longest = max(longest, len(value))
		}
	}
	monomials := times(longest, 4*longest+classes, 1<<len(primes))
	if !j.afford(times(monomials, times(classes, classes, classes), lookupWork/4), times(monomials, 512)) {
		return
	}
	denominator := int64(max(e.Denominator, 1))
	one, zero := []format.Monomial{{Coefficient: 1, Radicand: 1}}, func() surd { return surd{e.Root, primes, map[unit]*big.Int{}} }
	for r, space := range e.Spaces {
		for a, x := range space.Values {
			for b, y := range space.Values[:a+1] {
				difference := zero()
				difference.addProduct(1, x, y)
				for c, z := range space.Values {
					difference.addProduct(-denominator*p[[2]int{a, b}][c], z, one)
				}
				if !difference.vanishes() {
					j.refute("in row %d of the eigenmatrix, the product of the values of A%d and A%d is not their combination with the coefficients %v", r+1, b, a, p[[2]int{a, b}])
				}
			}
		}
	}
	for a := range classes {
		difference, trace := zero(), v*int64(1-min(a, 1))
		difference.addProduct(-denominator*trace, one, one)
		for _, space := range e.Spaces {
			difference.addProduct(int64(space.Multiplicity), space.Values[a], one)
		}
		if !difference.vanishes() {
			j.refute("the eigenvalues of A%d, with their multiplicities, do not add up to its trace %d", a, trace)
		}
	}
}

// A surd is a sum of units ω^power·√radicand with integer coefficients.
type surd struct {
	root         int   // the order of ω
	primes       []int // that divide it
	coefficients map[unit]*big.Int
}

type unit struct {
	power    int
	radicand int64
}

func (s surd) add(u unit, c *big.Int) {
	if old := s.coefficients[u]; old != nil {
		c.Add(c, old)
	}
	if s.coefficients[u] = c; c.Sign() == 0 {
		delete(s.coefficients, u)
	}
}

// addProduct adds weight·x·y, by √(ga)·√(gb) = g·√(ab) with g the common divisor.
func (s surd) addProduct(weight int64, x, y []format.Monomial) {
	if weight == 0 {
		return
	}
	for _, f := range x {
		for _, h := range y {
			c := new(big.Int).GCD(nil, nil, big.NewInt(int64(f.Radicand)), big.NewInt(int64(h.Radicand)))
			u := unit{(f.Power + h.Power) % s.root, int64(f.Radicand) * int64(h.Radicand) / c.Int64() / c.Int64()}
			s.add(u, c.Mul(c, big.NewInt(weight)).Mul(c, big.NewInt(f.Coefficient)).Mul(c, big.NewInt(h.Coefficient)))
		}
	}
}

// vanishes reports whether the coefficient of each radicand is zero in Z[ω], and
// destroys s. With n the order of ω, the product of x^(n/p) − 1 over the primes is
// zero at just those n-th roots of unity that are not primitive. So a polynomial
// is zero at ω if and only if multiplying by that product gives 0 modulo xⁿ − 1.
func (s surd) vanishes() bool {
	for _, p := range s.primes {
		for u, c := range maps.Clone(s.coefficients) {
			s.add(unit{(u.power + s.root/p) % s.root, u.radicand}, new(big.Int).Neg(c))
		}
	}
	return len(s.coefficients) == 0
}

func primeFactors(n int) (primes []int) {
	for p := 2; n > 1; p++ {
		if n%p == 0 {
			primes = append(primes, p)
		}
		for n%p == 0 {
			n /= p
		}
	}
	return primes
}
