package field

import (
	"slices"

	"github.com/hadcert/hadcert/internal/arith"
)

// The functions here walk through an extension GF(q^d) modulo GF(q)*, which takes
// q times fewer steps than the extension has elements, and none of its tables.

// Circle returns χ(a_r) and χ(b_r) for r below 2(q+1), where q is odd, ω² is the
// primitive element, and z^r = a_r·ω + b_r for the first z = ω + c that generates
// GF(q²)*/GF(q)* (Goethals and Seidel 1967).
func (f *Field) Circle() (chiA, chiB []int8) {
	chiA, chiB = make([]int8, 2*(f.q+1)), make([]int8, 2*(f.q+1))
	for c := 0; ; c++ {
		r, a, b := 0, 0, 1
		for ; r < len(chiA) && (a == 0) == (r%(f.q+1) == 0); r++ {
			chiA[r], chiB[r] = int8(f.Chi(a)), int8(f.Chi(b))
			a, b = f.Add(f.Mul(c, a), b), f.Add(f.Mul(f.Exp(1), a), f.Mul(c, b))
		}
		if r == len(chiA) {
			return chiA, chiB
		}
	}
}

// Hyperplane returns, for each of the (q^d − 1)/(q − 1) points of PG(d−1, q) in
// the order of a Singer cycle, whether it lies on one hyperplane (Singer).
// The degree d is at least 2.
func (f *Field) Hyperplane(d int) []bool {
	e, terms := f.singerSequence(d)
	// The terms are the coefficients of x^(d−1) in the powers of x.
	terms[d-1] = 1
	e.recur(terms)
	on := make([]bool, len(terms))
	for i, term := range terms {
		on[i] = term == 0
	}
	return on
}

// singerSequence returns an extension of degree d, and a zero for each point of PG(d−1, q).
func (f *Field) singerSequence(d int) (extension, []int32) {
	points := 0
	for range d {
		points = points*f.q + 1
	}
	return f.singerExtension(d, int64(points)), make([]int32, points)
}

// An extension is GF(q)[x]/(x^d − top). Its elements list their coefficients,
// the constant first.
type extension struct {
	*Field
	top []int
}

// singerExtension returns the first extension in which x has the order points
// modulo scalars. It has q^d − 1 units, and so is a field.
func (f *Field) singerExtension(d int, points int64) extension {
	e, factors := extension{f, make([]int, d)}, arith.Factor(points)
	for candidate := int64(1); ; candidate++ {
		for j, rest := 0, candidate; j < d; j, rest = j+1, rest/int64(f.q) {
			e.top[j] = int(rest % int64(f.q))
		}
		if e.top[0] != 0 && isScalar(e.power(points)) && !slices.ContainsFunc(factors, func(r arith.Power) bool {
			return isScalar(e.power(points / r.Prime))
		}) {
			return e
		}
	}
}

// recur continues a sequence from its first d terms, by the recurrence of the modulus.
func (e extension) recur(terms []int32) {
	d := len(e.top)
	for i := d; i < len(terms); i++ {
		next := 0
		for j, c := range e.top {
			if c != 0 {
				next = e.Add(next, e.Mul(c, int(terms[i-d+j])))
			}
		}
		terms[i] = int32(next)
	}
}

func isScalar(a []int) bool {
	return slices.Max(a[1:]) == 0
}

// power returns x^n.
func (e extension) power(n int64) []int {
	result := make([]int, len(e.top))
	if n == 0 {
		result[0] = 1
		return result
	}
	root := e.power(n / 2)
	for _, c := range slices.Backward(root) {
		e.shift(result)
		e.addMultiple(result, c, root)
	}
	if n%2 == 1 {
		e.shift(result)
	}
	return result
}

// shift multiplies a by x.
func (e extension) shift(a []int) {
	carry := a[len(a)-1]
	copy(a[1:], a)
	a[0] = 0
	e.addMultiple(a, carry, e.top)
}

func (e extension) addMultiple(a []int, c int, b []int) {
	for j := range a {
		a[j] = e.Add(a[j], e.Mul(c, b[j]))
	}
}
