// Package arith has the elementary number theory that constructions need to
// test their conditions. It factors by trial division, which takes microseconds
// below 2^31.
package arith

import (
	"math"
	"slices"
)

// A Power is a prime and its exponent in a factorisation.
type Power struct {
	Prime    int64
	Exponent int
}

// Value returns the prime to the exponent.
func (p Power) Value() int64 {
	value := int64(1)
	for range p.Exponent {
		value *= p.Prime
	}
	return value
}

// Factor returns the factorisation of n ≥ 1, by increasing prime.
func Factor(n int64) []Power {
	var powers []Power
	for p := int64(2); n > 1; {
		p = leastFactor(n, p)
		power := Power{Prime: p}
		for ; n%p == 0; n /= p {
			power.Exponent++
		}
		powers = append(powers, power)
	}
	return powers
}

// leastFactor returns the least prime factor of n > 1, which has none below from.
func leastFactor(n, from int64) int64 {
	if n%2 == 0 {
		return 2
	}
	for p := from | 1; p*p <= n; p += 2 {
		if n%p == 0 {
			return p
		}
	}
	return n
}

// Divisors returns the divisors of n ≥ 1 in increasing order.
func Divisors(n int64) []int64 {
	divisors := []int64{1}
	for _, power := range Factor(n) {
		for i := range len(divisors) * power.Exponent {
			divisors = append(divisors, divisors[i]*power.Prime)
		}
	}
	slices.Sort(divisors)
	return divisors
}

// PrimePower writes q as p^k with p prime and k ≥ 1, if it can.
func PrimePower(q int64) (p int64, k int, ok bool) {
	if q < 2 {
		return 0, 0, false
	}
	p = leastFactor(q, 2)
	for ; q%p == 0; q /= p {
		k++
	}
	return p, k, q == 1
}

// IsPrimePower reports whether there is a field with q elements.
func IsPrimePower(q int64) bool {
	_, _, ok := PrimePower(q)
	return ok
}

// IsPrime reports whether n is prime.
func IsPrime(n int64) bool {
	return n > 1 && leastFactor(n, 2) == n
}

// Sqrt returns ⌊√n⌋ for 0 ≤ n < 2^62, and whether n is a square. A negative n is none.
func Sqrt(n int64) (root int64, exact bool) {
	if n < 0 {
		return 0, false
	}
	root = int64(math.Sqrt(float64(n)))
	for root*root > n {
		root--
	}
	for (root+1)*(root+1) <= n {
		root++
	}
	return root, root*root == n
}

// Log returns the k ≥ 0 for which n = base^k, if there is one. The base is at least 2.
func Log(n, base int64) (k int, ok bool) {
	for ; n > 1 && n%base == 0; n /= base {
		k++
	}
	return k, n == 1
}

// IsSumOfTwoSquares reports whether n = x² + y² in integers. By Fermat's theorem
// that is so when each prime ≡ 3 (mod 4) has an even exponent in n.
func IsSumOfTwoSquares(n int64) bool {
	return n >= 0 && !slices.ContainsFunc(Factor(n), func(f Power) bool {
		return f.Prime%4 == 3 && f.Exponent%2 == 1
	})
}
