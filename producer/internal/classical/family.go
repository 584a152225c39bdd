// Package classical has the constructions of Sylvester and Paley, and the
// conditions on the order of a Hadamard or conference matrix.
package classical

import (
	"fmt"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/plan"
)

// Family is this package's part of the table.
var Family = plan.Family{
	Constructions: []plan.Construction{sylvester, paleyI, paleyII, paleyConference, kronecker},
	Obstructions: []plan.Obstruction{
		{Kinds: []string{"hadamard"}, Reason: hadamardOrder},
		{Kinds: []string{"conference"}, Reason: conferenceOrder},
	},
	Enumerators: []plan.Enumerator{
		{Kind: "weighing", Candidates: func(n int64) [][]int64 { return [][]int64{{n, n - 1}, {n, n}} }},
	},
}

func hadamardOrder(s format.Statement) string {
	if n := s.Params[0]; n > 2 && n%4 != 0 {
		return fmt.Sprintf("%d is not a multiple of 4, as the order of a Hadamard matrix is unless it is 1 or 2", n)
	}
	return ""
}

// conferenceOrder applies the parity of an inner product, and Belevitch's condition.
func conferenceOrder(s format.Statement) string {
	switch n := s.Params[0]; {
	case n > 1 && n%2 == 1:
		return fmt.Sprintf("%d is odd, so two rows overlap in an odd number of places and cannot be orthogonal", n)
	case n%4 == 2 && !arith.IsSumOfTwoSquares(n-1):
		return fmt.Sprintf("%d is not a sum of two squares, as n − 1 is for a conference matrix of order n ≡ 2 (mod 4)", n-1)
	}
	return ""
}
