// Package bshm has the arithmetic of balanced splittable Hadamard matrices: which
// parameters are feasible, what they imply, and which are impossible all the
// same. It builds no matrix.
//
// Numbered results are those of Jedwab, Li and Simon, "Constructions and
// restrictions for balanced splittable Hadamard matrices" (2023).
package bshm

import "github.com/hadcert/hadcert/format"

// Paper is the short citation of the source.
const Paper = "Jedwab, Li and Simon 2023"

// Params are those of splittable(n,l,a,b): on l rows of a Hadamard matrix of
// order n, distinct columns have inner product a or b.
//
// Statement, Trivial, Infeasible, Impossible and Cited take any parameters of a
// valid statement with 0 < n < 2^31. The other methods need feasible ones.
type Params struct {
	N, L, A, B int64
}

// Of returns the parameters of a valid statement of the kind splittable.
func Of(s format.Statement) Params {
	return Params{s.Params[0], s.Params[1], s.Params[2], s.Params[3]}
}

// Statement returns splittable(n,l,a,b).
func (p Params) Statement() format.Statement {
	return statement("splittable", p.N, p.L, p.A, p.B)
}

func statement(kind string, params ...int64) format.Statement {
	return format.Statement{Kind: kind, Params: params}
}

// Trivial reports whether the split has at most one row, or leaves out at most
// one. Every other split takes both of its values (Result 2.4).
func (p Params) Trivial() bool {
	return p.L <= 1 || p.L >= p.N-1
}

// Takes reports whether x is one of the two values.
func (p Params) Takes(x int64) bool {
	return p.A == x || p.B == x
}

// Switched returns the parameters of the other rows.
func (p Params) Switched() Params {
	return Params{p.N, p.N - p.L, -p.B, -p.A}
}

// Plus returns the parameters after k rows of ones have joined the split (Remark 5.1).
func (p Params) Plus(k int64) Params {
	return Params{p.N, p.L + k, p.A + k, p.B + k}
}

// Equiangular reports whether b = −a, so that columns may be negated freely.
func (p Params) Equiangular() bool {
	return p.B == -p.A
}

// A Type says on which side of a split the rows all sum to 0. A row of ones lies
// on the other side, so the value is also the number of such rows in the split.
type Type int64

// The types (Proposition 3.9).
const (
	Type1 Type = 0 // the rows of the split sum to 0
	Type2 Type = 1 // the other rows do
)

// Has reports whether the parameters satisfy the equation of a type,
// n(l + ab − t(a+b)) = (l−a)(l−b). For b = −a the two equations are one, and
// negating columns gives either type.
func (p Params) Has(t Type) bool {
	product := (p.L - p.A) * (p.L - p.B)
	return product%p.N == 0 && product/p.N == p.L+p.A*p.B-int64(t)*(p.A+p.B)
}

// Types returns the one type, or both if b = −a.
func (p Params) Types() []Type {
	var types []Type
	for _, t := range []Type{Type1, Type2} {
		if p.Has(t) {
			types = append(types, t)
		}
	}
	return types
}

// Type returns the type, taken to be 1 if b = −a.
func (p Params) Type() Type {
	if p.Has(Type1) {
		return Type1
	}
	return Type2
}

// Imprimitive reports whether the graph or its complement is disconnected.
func (p Params) Imprimitive() bool {
	g := p.Graph(p.Type())
	return g.Mu == 0 || g.Mu == g.K
}

// Class names the column of Table 1.
func (p Params) Class() string {
	if p.Equiangular() {
		return "b = -a"
	}
	class := "type 1"
	if p.Type() == Type2 {
		class = "type 2"
	}
	if p.Imprimitive() {
		return class + " imprimitive"
	}
	return class + " primitive"
}

// Smaller returns p or its switch, whichever the paper's tables have: the one
// with fewer rows, and of equals the one of type 2.
func (p Params) Smaller() Params {
	if 2*p.L > p.N || 2*p.L == p.N && p.Type() == Type1 {
		return p.Switched()
	}
	return p
}
