// Package pds builds partial difference sets in Z_2^r, and packings of them. An
// element is an integer of r bits, which is also its row in the character table.
//
// Numbered results are those of Jedwab, Li and Simon (2023), who give the
// parameters and cite the constructions.
package pds

import (
	"fmt"

	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/field"
)

// A Set is a way to build a partial difference set without 0.
type Set struct {
	Detail string // the parameters of the construction
	// Test prepares the test of membership, for elements other than 0.
	Test func() (func(x int) bool, error)
}

// Elements returns the members of a set in a group of order n, in increasing order.
func (s Set) Elements(n int) ([]int, error) {
	member, err := s.Test()
	if err != nil {
		return nil, err
	}
	var elements []int
	for x := 1; x < n; x++ {
		if member(x) {
			elements = append(elements, x)
		}
	}
	return elements, nil
}

// over returns the set whose test is made from GF(2^k).
func over(k int, detail string, test func(f *field.Field) func(x int) bool) Set {
	return Set{detail, func() (func(int) bool, error) {
		f, err := field.New(1 << k)
		if err != nil {
			return nil, err
		}
		return test(f), nil
	}}
}

// line numbers from 0 to q the lines through the origin of GF(q)², and returns
// that of a point other than 0.
func line(f *field.Field, point int) int {
	q := f.Order()
	x, y := point/q, point%q
	if x == 0 {
		return 0
	}
	return 1 + divide(f, y, x)
}

func divide(f *field.Field, a, b int) int {
	return f.Mul(a, f.Exp(-f.Log(b)))
}

// spread is the union of c lines of GF(2^m)².
func spread(m int, c int64) Set {
	return over(m, fmt.Sprintf("%d of the lines of GF(2^%d)²", c, m), func(f *field.Field) func(int) bool {
		return func(x int) bool { return line(f, x) < int(c) }
	})
}

// cyclotomic is the union of t of the e cyclotomic classes of GF(2^k). They are
// uniform if e divides 2^j+1 for some j such that 2j divides k.
func cyclotomic(k int, e, t int64) Set {
	return over(k, fmt.Sprintf("%d of the %d cyclotomic classes of GF(2^%d)", t, e, k), func(f *field.Field) func(int) bool {
		return func(x int) bool { return f.Log(x)%int(e) < int(t) }
	})
}

// cyclotomicProduct is the set of (x, y) in GF(q^2s) × GF(q^(2s+2)), for q = 2^m,
// with x ≠ 0 and with y either 0 or in the same one of q+1 classes as x.
func cyclotomicProduct(m, s int) Set {
	low, high, classes := 2*s*m, (2*s+2)*m, 1<<m+1
	return Set{fmt.Sprintf("the cyclotomic classes of GF(2^%d) × GF(2^%d)", low, high), func() (func(int) bool, error) {
		f, err := field.New(1 << low)
		if err != nil {
			return nil, err
		}
		g, err := field.New(1 << high)
		if err != nil {
			return nil, err
		}
		return func(z int) bool {
			x, y := z/g.Order(), z%g.Order()
			return x != 0 && (y == 0 || (f.Log(x)-g.Log(y))%classes == 0)
		}, nil
	}}
}

// denniston is the cone in GF(2^m)³ over Denniston's maximal arc of degree 2^s:
// the points (x, y) at which an irreducible form x² + βxy + y² lies in an additive
// subgroup of that order.
func denniston(m, s int) Set {
	return over(m, fmt.Sprintf("Denniston's arc of degree %d over GF(2^%d)", 1<<s, m), func(f *field.Field) func(int) bool {
		// z² + βz + 1 has no root just when 1/β has trace 1.
		q, beta := f.Order(), 1
		for trace(f, divide(f, 1, beta), m, 1) == 0 {
			beta++
		}
		return func(point int) bool {
			c, x, y := point/q/q, point/q%q, point%q
			form := f.Mul(x, x) ^ f.Mul(beta, f.Mul(x, y)) ^ f.Mul(y, y)
			return c != 0 && divide(f, form, f.Mul(c, c)) < 1<<s
		}
	})
}

// trace maps x from the subfield GF(2^from) of f to the subfield GF(2^to).
func trace(f *field.Field, x, from, to int) int {
	sum := 0
	for i := range from {
		if i%to == 0 {
			sum ^= x
		}
		x = f.Mul(x, x)
	}
	return sum
}

// A level chooses among the values of a quadratic form, which lie in GF(2^d).
type level func(f *field.Field, value, d int) bool

func isZero(_ *field.Field, value, _ int) bool {
	return value == 0
}

func hasTraceZero(f *field.Field, value, d int) bool {
	return value != 0 && trace(f, value, d, 1) == 0
}

// hyperbolic is a level set of the form Tr(xy) from GF(2^h)² to GF(2^d).
func hyperbolic(h, d int, chosen level) Set {
	return over(h, fmt.Sprintf("a hyperbolic form on GF(2^%d)^%d", d, 2*h/d), func(f *field.Field) func(int) bool {
		q := f.Order()
		byProduct := make([]bool, q)
		for z := range byProduct {
			byProduct[z] = chosen(f, trace(f, z, h, d), d)
		}
		return func(point int) bool { return byProduct[f.Mul(point/q, point%q)] }
	})
}

// elliptic is a level set of the form Tr(z^(2^h+1)) from GF(2^2h) to GF(2^d).
func elliptic(h, d int, chosen level) Set {
	return over(2*h, fmt.Sprintf("an elliptic form on GF(2^%d)^%d", d, 2*h/d), func(f *field.Field) func(int) bool {
		q := 1 << h
		byLog := make([]bool, q-1)
		for i := range byLog {
			byLog[i] = chosen(f, trace(f, f.Exp(i*(q+1)), h, d), d)
		}
		return func(z int) bool { return byLog[f.Log(z)%(q-1)] }
	})
}

// divisors returns those of a small number.
func divisors(n int) []int {
	var all []int
	for _, d := range arith.Divisors(int64(n)) {
		all = append(all, int(d))
	}
	return all
}
