// Package params tabulates the feasible parameters of balanced splittable Hadamard
// matrices, with what the producer knows of each set.
package params

import (
	"errors"
	"fmt"
	"iter"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/bshm"
	"github.com/hadcert/hadcert/producer"
)

// A Split is a feasible set of parameters of a balanced splittable Hadamard
// matrix, and what is known of it.
type Split struct {
	Statement format.Statement
	// Class is "b = -a", or a type and a primitivity, as in "type 1 primitive" and
	// "type 2 imprimitive".
	Class string
	// Graph is srg(v,k,λ,μ). For b = −a it is the graph when a row outside the split
	// is all ones, as in a certificate.
	Graph format.Statement
	// SecondGraph is, for b = −a, the graph when a row of the split is all ones.
	// Otherwise it is the zero value.
	SecondGraph format.Statement
	// Status is "exists", "impossible" or "open".
	Status string
	// Reason says how the matrix is built, why it cannot exist, or whether the
	// paper lists it as open.
	Reason string
	// Cited is set if the exclusion rests on a published table.
	Cited bool
}

// Splits yields, by increasing n and l, every set of parameters with n ≤ max and
// 1 < l < n−1 that meets the conditions of Table 1 of Jedwab, Li and Simon (2023).
// Of a set and its switch it yields the one with the smaller l.
func Splits(max int) iter.Seq[Split] {
	return func(yield func(Split) bool) {
		for n := int64(4); n <= min(int64(max), format.MaxOrder); n += 4 {
			for _, p := range bshm.Feasible(n) {
				if p == p.Smaller() && !yield(splitOf(p)) {
					return
				}
			}
		}
	}
}

func splitOf(p bshm.Params) Split {
	s := Split{Statement: p.Statement(), Class: p.Class(), Graph: p.Graph(p.Type()).Statement()}
	if p.Equiangular() {
		s.SecondGraph = p.Graph(bshm.Type2).Statement()
	}
	recipe, err := producer.Plan(s.Statement, producer.Options{})
	if impossible, ok := errors.AsType[*producer.ImpossibleError](err); ok {
		s.Status, s.Reason, s.Cited = "impossible", impossible.Reason, impossible.Cited
	} else if err == nil {
		s.Status, s.Reason = "exists", recipe.String()
	} else if place := p.OpenIn(); place != "" {
		s.Status, s.Reason = "open", fmt.Sprintf("listed as open in %s of %s", place, bshm.Paper)
	} else {
		s.Status, s.Reason = "open", "no construction here; beyond the tables of "+bshm.Paper
	}
	return s
}

// ClassifySplit returns the [Split.Class] of a true statement of the kind
// splittable, from its parameters alone. A split with l = 1, n−1 or n has none.
func ClassifySplit(s format.Statement) (class string, ok bool) {
	if s.Kind != "splittable" || s.Validate() != nil || !bshm.Of(s).Proper() {
		return "", false
	}
	return bshm.Of(s).Class(), true
}
