package format

import "slices"

// An Eigenmatrix is the first eigenmatrix of a commutative association scheme,
// written with ω = exp(2πi/Root).
type Eigenmatrix struct {
	Root   int          `cbor:"root"`
	Spaces []Eigenspace `cbor:"spaces"`
	// Denominator divides every eigenvalue. It is 0 where there is none.
	Denominator int `cbor:"denominator,omitempty"`
}

// An Eigenspace is one row of an [Eigenmatrix]. It has an eigenvalue for each
// class, and each eigenvalue is a sum of one or more monomials.
type Eigenspace struct {
	Multiplicity int          `cbor:"multiplicity"`
	Values       [][]Monomial `cbor:"values"`
}

// A Monomial is Coefficient · ω^Power · √Radicand.
type Monomial struct {
	_               struct{} `cbor:",toarray"`
	Coefficient     int64
	Power, Radicand int
}

func (e *Eigenmatrix) validate() {
	must(len(e.Spaces) > 0 && 0 < e.Root && e.Root <= MaxEntry, "it needs rows, and a root of order 1 to %d", MaxEntry)
	must(e.Denominator == 0 || 1 < e.Denominator && e.Denominator <= MaxOrder, "the denominator is not from 2 to 2^31 − 1")
	faulty := func(x Monomial) bool {
		return x.Power < 0 || x.Power >= e.Root || x.Radicand < 1 || x.Radicand > MaxOrder
	}
	for r, space := range e.Spaces {
		must(0 < space.Multiplicity && space.Multiplicity <= MaxOrder, "row %d needs a multiplicity from 1 to 2^31 − 1", r+1)
		must(len(space.Values) == len(e.Spaces), "row %d has %d values, not %d", r+1, len(space.Values), len(e.Spaces))
		for a, value := range space.Values {
			must(len(value) > 0, "row %d, class %d: there is no monomial", r+1, a)
			must(!slices.ContainsFunc(value, faulty), "row %d, class %d: a power or a radicand is out of range", r+1, a)
		}
	}
}
