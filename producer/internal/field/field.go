// Package field has the finite fields GF(p^k), by tables of powers and logarithms.
//
// The field is Z_p[x] modulo a primitive polynomial, and the element Σ c_i·x^i is
// the integer Σ c_i·p^i. So 0 and 1 are themselves, and an element's number is
// also its number in the additive group Z_p × … × Z_p as a [format.Group].
//
// The primitive element is x. Unless [WithModulus] chooses another, the modulus
// is the primitive x^k + c_1·x^(k−1) + … + c_k with the least (c_1, …, c_k) in
// lexicographic order: x² + x + 2 for GF(9). For k = 1 the primitive element is
// the least primitive root.
//
// A field takes 8 bytes an element, and is built in time proportional to its order.
package field

import (
	"fmt"
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/group"
)

// MaxOrder is the order of the greatest field.
const MaxOrder = format.MaxGroupOrder

// A Field is GF(q). It is safe for concurrent use.
type Field struct {
	p, k, q  int
	exp, log []int32
}

// New returns GF(q).
func New(q int) (*Field, error) {
	p, k, ok := arith.PrimePower(int64(q))
	if !ok || q > MaxOrder {
		return nil, fmt.Errorf("GF(%d): the order is not a prime power of at most %d", q, MaxOrder)
	}
	f := &Field{p: int(p), k: k, q: q}
	primes := arith.Factor(int64(q) - 1)
	for candidate := 1; ; candidate++ {
		top := candidate
		if k > 1 {
			top = f.Neg(candidate)
		}
		if f.isPrimitive(top, primes) {
			f.tabulate(top)
			return f, nil
		}
	}
}

// WithModulus returns GF(p^k) for the modulus x^k + c[0]·x^(k−1) + … + c[k−1],
// which must be primitive.
func WithModulus(p int, c ...int) (*Field, error) {
	if !arith.IsPrime(int64(p)) || len(c) == 0 {
		return nil, fmt.Errorf("a field needs a prime and a modulus, not %d and %v", p, c)
	}
	f, top := &Field{p: p, k: len(c), q: 1}, 0
	for _, coefficient := range c {
		if f.q > MaxOrder/p {
			return nil, fmt.Errorf("GF(%d^%d) has more than %d elements", p, len(c), MaxOrder)
		}
		f.q, top = f.q*p, top*p+(p-coefficient%p)%p
	}
	if !f.isPrimitive(top, arith.Factor(int64(f.q)-1)) {
		return nil, fmt.Errorf("GF(%d): the modulus with coefficients %v is not primitive", f.q, c)
	}
	f.tabulate(top)
	return f, nil
}

// Order returns q.
func (f *Field) Order() int {
	return f.q
}

// Group returns the additive group.
func (f *Field) Group() format.Group {
	return slices.Repeat(format.Group{f.p}, f.k)
}

// Exp returns the primitive element to the power i, for any integer i.
func (f *Field) Exp(i int) int {
	if i %= f.q - 1; i < 0 {
		i += f.q - 1
	}
	return int(f.exp[i])
}

// Log returns the logarithm of a ≠ 0, from 0 to q−2.
func (f *Field) Log(a int) int {
	return int(f.log[a])
}

// Add returns a + b.
func (f *Field) Add(a, b int) int {
	if f.p == 2 {
		return a ^ b
	}
	sum := a + b
	if f.k == 1 {
		if sum >= f.p {
			sum -= f.p
		}
		return sum
	}
	for carry := f.p; a > 0 && b > 0; a, b, carry = a/f.p, b/f.p, carry*f.p {
		if a%f.p+b%f.p >= f.p {
			sum -= carry
		}
	}
	return sum
}

// Neg returns −a.
func (f *Field) Neg(a int) int {
	return f.scale(f.p-1, a)
}

// Sub returns a − b.
func (f *Field) Sub(a, b int) int {
	return f.Add(a, f.Neg(b))
}

// Mul returns a·b.
func (f *Field) Mul(a, b int) int {
	switch {
	case f.k == 1:
		return int(int64(a) * int64(b) % int64(f.p))
	case a == 0 || b == 0:
		return 0
	}
	return f.Exp(f.Log(a) + f.Log(b))
}

// Chi returns the quadratic character of a in a field of odd order: 0 at 0, 1 at
// a square, and otherwise −1.
func (f *Field) Chi(a int) int {
	if a == 0 {
		return 0
	}
	return 1 - f.Log(a)%2*2
}

// Quadratic returns [Field.Chi] as a function on the additive group. Its type 1
// matrix is the Paley core.
func (f *Field) Quadratic() group.Function {
	return group.New(f.Group(), f.Chi)
}

// ByLog returns the function on the additive group that is atZero at 0, and
// value(Log(a)) at every other a. It gives any signed union of cyclotomic classes.
func (f *Field) ByLog(atZero int, value func(log int) int) group.Function {
	return group.New(f.Group(), func(a int) int {
		if a == 0 {
			return atZero
		}
		return value(f.Log(a))
	})
}

// HalfClasses returns the function that is 1 at 0 and on the e/2 cyclotomic classes
// of index e from C_first on, and −1 on the other e/2. The first may be as low as −e.
func (f *Field) HalfClasses(e, first int) group.Function {
	return f.ByLog(1, func(log int) int { return 1 - (log-first+e)%e/(e/2)*2 })
}
