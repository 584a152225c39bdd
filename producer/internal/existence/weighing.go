package existence

import (
	"fmt"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
)

func weighing(s format.Statement) string {
	return orderAndWeight(s.Params[0], s.Params[1])
}

// orderAndWeight applies the standard conditions on a W(n,k). Two orthogonal rows
// overlap in an even number of places, so in an odd order they share an odd number
// of zeros.
func orderAndWeight(n, k int64) string {
	zeros := n - k
	switch {
	case k < 1 || k > n:
		return fmt.Sprintf("the weight of a matrix of order %d is from 1 to %d", n, n)
	case n%4 == 0:
		return ""
	case zeros == 0 && n > 2:
		return fmt.Sprintf("a W(%d,%d) is a Hadamard matrix, whose order is 1, 2 or a multiple of 4", n, k)
	case n%2 == 0 && !arith.IsSumOfTwoSquares(k):
		return fmt.Sprintf("%d is not a sum of two squares, as the weight is in an order n ≡ 2 (mod 4)", k)
	case n%2 == 0:
		return ""
	case !isSquare(k):
		return fmt.Sprintf("%d is not a square, as the weight is in an odd order, since k^n is the square of the determinant", k)
	case zeros*(zeros-1) < n-1:
		return fmt.Sprintf("in an odd order any two rows have a zero in common, which needs (n−k)² − (n−k) ≥ n − 1, and %d < %d",
			zeros*(zeros-1), n-1)
	}
	return ""
}

func circulantWeighing(s format.Statement) string {
	if k := s.Params[1]; k > 0 && !isSquare(k) {
		return fmt.Sprintf("%d is not a square, and the weight of a circulant weighing matrix is the square of its row sum", k)
	}
	return ""
}

// bgw treats a balanced weighing matrix as a BGW over Z_2.
func bgw(s format.Statement) string {
	v, k, lambda, g := s.Params[0], s.Params[1], s.Params[2], int64(2)
	if s.Kind == "bgw" {
		g = s.Params[3]
	}
	switch {
	case v < 2 || k < 1 || k > v:
		return "it needs v > 1 and 0 < k ≤ v"
	case g < 1:
		return "the order of its group is not positive"
	}
	if reason := symmetricDesign(v, k, lambda); reason != "" {
		return "its support is a symmetric design, and " + reason
	}
	if lambda%g != 0 {
		return fmt.Sprintf("two rows overlap in λ = %d columns, which cannot show each of %d group elements equally often", lambda, g)
	}
	if reason := orderAndWeight(v, k); g%2 == 0 && reason != "" {
		if s.Kind == "bgw" {
			return "modulo 2 it is a weighing matrix, and " + reason
		}
		return reason
	}
	return ""
}

func isSquare(n int64) bool {
	_, exact := arith.Sqrt(n)
	return exact
}
