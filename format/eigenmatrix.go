package format

import (
	"fmt"
	"slices"
)

// An Eigenmatrix is the first eigenmatrix of a commutative association scheme,
// written with ω = exp(2πi/Root).
type Eigenmatrix struct {
	Root   int          `cbor:"root"`
	Spaces []Eigenspace `cbor:"spaces"`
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

func (e *Eigenmatrix) validate() error {
	if e.Root < 1 || e.Root > MaxEntry || len(e.Spaces) == 0 {
		return fmt.Errorf("it needs rows, and a root of order 1 to %d", MaxEntry)
	}
	faulty := func(x Monomial) bool {
		return x.Power < 0 || x.Power >= e.Root || x.Radicand < 1 || x.Radicand > MaxOrder
	}
	for r, space := range e.Spaces {
		if space.Multiplicity < 1 || space.Multiplicity > MaxOrder || len(space.Values) != len(e.Spaces) {
			return fmt.Errorf("row %d needs a multiplicity from 1 to 2^31 − 1, and %d values", r+1, len(e.Spaces))
		}
		for a, value := range space.Values {
			if len(value) == 0 || slices.ContainsFunc(value, faulty) {
				return fmt.Errorf("row %d, class %d: a power or a radicand is out of range, or there is no monomial", r+1, a)
			}
		}
	}
	return nil
}
