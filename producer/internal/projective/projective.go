// Package projective counts in the projective space PG(m, q), whose numbers are
// the "classical parameters" of weighing matrices and designs.
package projective

import (
	"fmt"

	"github.com/hadcert/hadcert/internal/arith"
)

// A Space is PG(M, Q), with Q a prime power and M ≥ 1.
type Space struct {
	Q int64
	M int
}

// Points returns 1 + q + … + q^m.
func (s Space) Points() int64 {
	return (s.Vectors() - 1) / (s.Q - 1)
}

// Weight returns q^m, the number of points off a hyperplane.
func (s Space) Weight() int64 {
	weight := int64(1)
	for range s.M {
		weight *= s.Q
	}
	return weight
}

// Vectors returns q^(m+1).
func (s Space) Vectors() int64 {
	return s.Weight() * s.Q
}

func (s Space) String() string {
	return fmt.Sprintf("q = %d, m = %d", s.Q, s.M)
}

// Find returns the space with so many points and that weight, if there is one.
func Find(points, weight int64) (Space, bool) {
	// A hyperplane has the other points, and q times as many are all but one.
	if weight < 2 || weight >= points || (points-1)%(points-weight) != 0 {
		return Space{}, false
	}
	q := (points - 1) / (points - weight)
	m, ok := arith.Log(weight, q)
	return Space{q, m}, ok && arith.IsPrimePower(q)
}

// WithWeight returns the spaces with q^m = weight, by decreasing q.
func WithWeight(weight int64) []Space {
	p, exponent, ok := arith.PrimePower(weight)
	if !ok {
		return nil
	}
	var spaces []Space
	for _, m := range arith.Divisors(int64(exponent)) {
		spaces = append(spaces, Space{Space{p, exponent / int(m)}.Weight(), int(m)})
	}
	return spaces
}

// WithVectors returns the spaces with q^(m+1) = vectors, by decreasing q.
func WithVectors(vectors int64) []Space {
	var spaces []Space
	for _, s := range WithWeight(vectors) {
		if s.M > 1 {
			spaces = append(spaces, Space{s.Q, s.M - 1})
		}
	}
	return spaces
}
