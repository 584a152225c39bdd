package field

import (
	"slices"

	"github.com/hadcert/hadcert/internal/arith"
)

// The functions here work without the tables, in the ring Z_p[x]/(x^k − top).

// scale returns c·a for an integer c from 0 to p−1.
func (f *Field) scale(c, a int) int {
	product := 0
	for unit := 1; a > 0; a, unit = a/f.p, unit*f.p {
		product += int(int64(c)*int64(a%f.p)%int64(f.p)) * unit
	}
	return product
}

func (f *Field) timesX(a, top int) int {
	high := f.q / f.p
	return f.Add(a%high*f.p, f.scale(a/high, top))
}

// powerOfX returns x^n, by squaring and multiplying.
func (f *Field) powerOfX(n int64, top int) int {
	if n == 0 {
		return 1
	}
	root := f.powerOfX(n/2, top)
	power := 0
	for digits, shifted := root, root; digits > 0; digits, shifted = digits/f.p, f.timesX(shifted, top) {
		power = f.Add(power, f.scale(digits%f.p, shifted))
	}
	if n%2 == 1 {
		power = f.timesX(power, top)
	}
	return power
}

// isPrimitive reports whether x has order q−1, whose factors are given. The ring
// is then a field, because it has q−1 units.
func (f *Field) isPrimitive(top int, factors []arith.Power) bool {
	units := int64(f.q) - 1
	return f.powerOfX(units, top) == 1 && !slices.ContainsFunc(factors, func(r arith.Power) bool {
		return f.powerOfX(units/r.Prime, top) == 1
	})
}

func (f *Field) tabulate(top int) {
	f.exp, f.log = make([]int32, f.q-1), make([]int32, f.q)
	a := 1
	for i := range f.exp {
		f.exp[i] = int32(a)
		a = f.timesX(a, top)
	}
	for i, a := range f.exp {
		f.log[a] = int32(i)
	}
}
