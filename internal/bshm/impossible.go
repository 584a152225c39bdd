package bshm

import (
	"cmp"
	"fmt"

	"github.com/hadcert/hadcert/internal/arith"
)

// Impossible returns the program's own argument that no matrix has the
// parameters, or nothing.
func (p Params) Impossible() string {
	if fault := p.Infeasible(); fault != "" || p.Trivial() {
		return fault
	}
	return cmp.Or(p.oddCliques(), p.codeTest())
}

// oddCliques applies Proposition 6.10: splittable(4rs,4s−1,4s−1,−1) with r odd
// needs r ≥ 4s−1.
func (p Params) oddCliques() string {
	q := p.Smaller()
	if r := q.N / (q.L + 1); q.A == q.L && q.B == -1 && r%2 == 1 && r < q.L {
		return fmt.Sprintf("the columns fall into classes of odd size %d, which is less than %d (Proposition 6.10)", r, q.L)
	}
	return ""
}

// codeTest applies [Params.selfDualFault] to the split, and to the side whose
// rows sum to 0 together with a row of ones, which the matrix need not have.
func (p Params) codeTest() string {
	side := p
	if p.Type() == Type2 {
		side = p.Switched()
	}
	return cmp.Or(p.selfDualFault(""), side.Plus(1).selfDualFault(" (a row of ones among them)"))
}

// selfDualFault tests l orthogonal rows of ±1 whose columns have the inner
// products a and b. If an odd prime divides l, a and b, and divides n exactly
// once, the columns span a self-dual code of length l over its field. Then l is
// even, and a multiple of 4 if −1 is not a square. The proof is in docs/splittable.md.
func (p Params) selfDualFault(rows string) string {
	for _, factor := range arith.Factor(gcd(gcd(p.N, p.L), gcd(p.A, p.B))) {
		prime, multiple := factor.Prime, factor.Prime%4+1
		if prime > 2 && p.N/prime%prime != 0 && p.L%multiple != 0 {
			return fmt.Sprintf("by the code test, the columns of %d rows%s would span a self-dual code over GF(%d), whose length must be a multiple of %d",
				p.L, rows, prime, multiple)
		}
	}
	return ""
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}

// Cited returns a published reason why no matrix has the parameters, or nothing.
func (p Params) Cited() string {
	if !p.Proper() {
		return ""
	}
	for _, t := range p.Types() {
		if g := p.Graph(t); g.Cited() != "" {
			return fmt.Sprintf("its graph would be %s, and %s", g.Statement(), g.Cited())
		}
	}
	return ""
}

// OpenIn names the place in the paper that covers the parameters and so, if
// neither its constructions nor its restrictions settle them, lists them as open.
// Beyond the paper's tables it returns nothing.
func (p Params) OpenIn() string {
	q := p.Smaller()
	classes := q.L + 1 - int64(q.Type())
	size := q.N / classes
	switch {
	case q.Equiangular():
		return placeIf(q.N <= 1296, "Table 2")
	case !q.Imprimitive() && q.Type() == Type1:
		return placeIf(q.N <= 256, "Table 3")
	case !q.Imprimitive():
		return placeIf(q.N <= 256, "Table 4")
	case q.Type() == Type2:
		return placeIf(size <= 16 && classes <= 32, "Table 5")
	}
	return cmp.Or(placeIf(size <= 12 && classes <= 32, "Table 6"), placeIf(size%2 == 1 && size > q.L, "Corollary 6.12"))
}

func placeIf(covered bool, place string) string {
	if !covered {
		return ""
	}
	return place
}
