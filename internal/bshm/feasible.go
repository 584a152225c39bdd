package bshm

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
)

// Infeasible returns the first condition of Table 1 that the parameters fail, or
// nothing. Like the paper's Section 4, it also asks that no count of common
// neighbours in the graph is negative.
func (p Params) Infeasible() string {
	n, l, a, b := p.N, p.L, p.A, p.B
	switch {
	case l < 1 || l > n:
		return fmt.Sprintf("l = %d is not from 1 to n = %d", l, n)
	case a < b:
		return fmt.Sprintf("a = %d is less than b = %d; the greater value comes first", a, b)
	case n > 2 && n%4 != 0:
		return fmt.Sprintf("%d is not a multiple of 4, as the order of a Hadamard matrix is unless it is 1 or 2", n)
	case p.Trivial():
		return p.trivialFault()
	case a == b:
		return "a = b, but a split with 1 < l < n−1 takes two values (Result 2.4)"
	case max(a, -b) > min(l, n-l):
		return fmt.Sprintf("|a| and |b| are not both at most min(l, n−l) = %d", min(l, n-l))
	case l == 2 || l == n-2:
		if two := (Params{n, 2, 2, 0}); p != two && p != two.Switched() {
			return "the values are not 2 and 0 on two rows, nor 0 and −2 on all but two"
		}
		return ""
	case (l-a)%4 != 0 || (l-b)%4 != 0:
		return "l ≡ a ≡ b (mod 4) fails (Table 1)"
	case a*b > 0:
		return "ab ≤ 0 fails (Table 1)"
	case p.Equiangular():
		return cmp.Or(p.equiangularFault(), p.graphFault(Type1), p.graphFault(Type2))
	case !p.Has(Type1) && !p.Has(Type2):
		return "(l−a)(l−b) is neither n(l+ab), as in type 1, nor n(l+ab−a−b), as in type 2 (Table 1)"
	}
	return p.graphFault(p.Type())
}

// trivialFault decides the trivial splits, in which one value need not occur.
func (p Params) trivialFault() string {
	switch {
	case p.N == 1:
	case p.L == p.N:
		if !p.Takes(0) {
			return "on all the rows, two columns have inner product 0"
		}
	case p.N == 2:
		if !p.Takes(1) && !p.Takes(-1) {
			return "on one row, two columns have inner product 1 or −1"
		}
	case p.L == 1 && !p.Takes(1):
		return "on one row, some two columns have inner product 1"
	case p.L > 1 && !p.Takes(-1):
		return "on all rows but one, some two columns have inner product −1"
	}
	return ""
}

func (p Params) equiangularFault() string {
	switch {
	case !p.Has(Type1):
		return "n(l−a²) = l²−a² fails, which b = −a needs (Table 1)"
	case p.L%p.A != 0 || p.L/p.A%2 == 0:
		return "l/a is not an odd integer, which b = −a needs (Table 1)"
	case p.N%(4*p.A) != 0:
		return "4a does not divide n, which b = −a needs (Table 1)"
	}
	return ""
}

// graphFault tests that the graph of a type has parameters that can be counts.
func (p Params) graphFault(t Type) string {
	gap, next, sign := p.A-p.B, p.B+1-2*int64(t), "+"
	if t == Type2 {
		sign = "−"
	}
	switch {
	case (p.L-p.B)%gap != 0:
		return "a−b does not divide l−b (Table 1)"
	case p.N%gap != 0:
		return "a−b does not divide n (Table 1)"
	case p.N/gap*next%2 != 0:
		return fmt.Sprintf("2(a−b) does not divide n(b%s1) (Table 1)", sign)
	case p.N/gap*p.B*next%gap != 0:
		return fmt.Sprintf("(a−b)² does not divide nb(b%s1) (Table 1)", sign)
	}
	g := p.Graph(t)
	for _, side := range []Graph{g, g.Complement()} {
		if min(side.Lambda, side.Mu) < 0 {
			return fmt.Sprintf("its graph or the complement would be %s, with a negative count", side.Statement())
		}
	}
	return ""
}

// Feasible returns the nontrivial feasible parameters of order n < 2^31, on both
// sides of each switch, in increasing order.
func Feasible(n int64) []Params {
	if n < 4 || n%4 != 0 {
		return nil
	}
	var all []Params
	for _, gap := range arith.Divisors(n) {
		if gap%2 == 1 {
			continue
		}
		// The equation of a type has no real root l if |ab| > n+2.
		for least := int64(0); 2*least <= gap && least*(gap-least) <= n+2; least++ {
			all = append(all, withValues(n, least, least-gap)...)
			all = append(all, withValues(n, gap-least, -least)...)
		}
	}
	slices.SortFunc(all, func(p, q Params) int {
		return cmp.Or(cmp.Compare(p.L, q.L), cmp.Compare(p.A, q.A), cmp.Compare(p.B, q.B))
	})
	return slices.Compact(all)
}

// withValues solves the equations of both types for l. The sum n+a+b is even.
func withValues(n, a, b int64) []Params {
	if max(a, -b) > n/2 {
		return nil
	}
	var found []Params
	middle := (n + a + b) / 2
	for t := range int64(2) {
		root, exact := arith.Sqrt(middle*middle - a*b + n*(a*b-t*(a+b)))
		if !exact {
			continue
		}
		for _, l := range []int64{middle - root, middle + root} {
			if p := (Params{n, l, a, b}); p.Proper() {
				found = append(found, p)
			}
		}
	}
	return found
}

// FeasibleOnRows returns the nontrivial feasible parameters of type 1 with l < 2^31
// rows, but for those with l + ab = 0, whose order the equation leaves free.
func FeasibleOnRows(l int64) []Params {
	var all []Params
	if allButTwo := (Params{l + 2, l, 0, -2}); allButTwo.Proper() {
		all = append(all, allButTwo)
	}
	for a := l % 4; a < l; a += 4 {
		for b := -((4 - l%4) % 4); -b <= l && l+a*b > 0; b -= 4 {
			if p := (Params{(l - a) * (l - b) / (l + a*b), l, a, b}); p.Proper() && p.Has(Type1) {
				all = append(all, p)
			}
		}
	}
	return all
}

// Proper reports whether any parameters below 2^62 are feasible and not trivial.
func (p Params) Proper() bool {
	return p.N <= format.MaxOrder && !p.Trivial() && p.Infeasible() == ""
}
