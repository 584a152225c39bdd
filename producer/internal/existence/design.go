package existence

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
)

const blockSize = "a design has blocks of size 0 < k < v"

func sbibd(s format.Statement) string {
	v, k := s.Params[0], s.Params[1]
	if k < 1 || k >= v {
		return blockSize
	}
	return symmetricDesign(v, k, s.Params[2])
}

// differenceSet leaves the counting to the obstruction for supplementary sets, which
// a difference set implies.
func differenceSet(s format.Statement) string {
	v, k := s.Params[0], s.Params[1]
	if lambda, ok := Lambda(v, k); ok && lambda == s.Params[2] {
		return symmetricDesign(v, k, lambda)
	}
	return ""
}

// Lambda returns k(k−1)/(v−1), the λ of a symmetric design, if it is an integer.
func Lambda(v, k int64) (lambda int64, ok bool) {
	if v < 2 || k < 0 || k > v {
		return 0, false
	}
	return k * (k - 1) / (v - 1), k*(k-1)%(v-1) == 0
}

// BlockSizes returns, in increasing order, each k from 1 to v that has a [Lambda].
func BlockSizes(v int64) []int64 {
	if v < 2 {
		return nil
	}
	sizes := []int64{v}
	// Since k and k−1 are coprime, v−1 = ab with k ≡ 0 (mod a) and k ≡ 1 (mod b).
	for _, a := range arith.Divisors(v - 1) {
		if b := (v - 1) / a; b == 1 {
			sizes = append(sizes, a)
		} else if inverse := new(big.Int).ModInverse(big.NewInt(a), big.NewInt(b)); inverse != nil {
			sizes = append(sizes, a*inverse.Int64())
		}
	}
	slices.Sort(sizes)
	return sizes
}

// SymmetricDesigns returns v, k and λ for each of the [BlockSizes].
func SymmetricDesigns(v int64) [][]int64 {
	var lists [][]int64
	for _, k := range BlockSizes(v) {
		lambda, _ := Lambda(v, k)
		lists = append(lists, []int64{v, k, lambda})
	}
	return lists
}

// symmetricDesign applies counting and the theorem of Bruck, Ryser and Chowla, for
// v > 1 and 0 ≤ k ≤ v. The matrices 0 and J pass.
func symmetricDesign(v, k, lambda int64) string {
	if want, ok := Lambda(v, k); !ok || lambda != want {
		return fmt.Sprintf("counting pairs gives λ(v−1) = k(k−1), but %d·%d is not %d", lambda, v-1, k*(k-1))
	}
	order, sign, operator := k-lambda, int64(1), "+"
	if v%4 == 3 {
		sign, operator = -1, "−"
	}
	switch {
	case isSquare(order):
	case v%2 == 0:
		return fmt.Sprintf("by the Bruck–Ryser–Chowla theorem k − λ is a square when v is even, but %d is not", order)
	default:
		if p := localObstacle(order, sign*lambda); p != 0 {
			return fmt.Sprintf("by the Bruck–Ryser–Chowla theorem x² = %d·y² %s %d·z² has a nonzero solution in integers, "+
				"but it has none, even in the %d-adic integers", order, operator, lambda, p)
		}
	}
	return ""
}

// localObstacle returns an odd prime p at which the Hilbert symbol (a, b) is −1, or
// 0, for a > 0 and b ≠ 0. By Hasse and Minkowski, x² = ay² + bz² has a nonzero
// solution just when there is none: the real symbol is 1, and the product of all
// the symbols is 1, which settles p = 2.
func localObstacle(a, b int64) int64 {
	for _, power := range slices.Concat(arith.Factor(a), arith.Factor(max(b, -b))) {
		p := power.Prime
		if p == 2 {
			continue
		}
		alpha, u := valuation(a, p)
		beta, w := valuation(b, p)
		if legendre(-1, p, alpha*beta)*legendre(u, p, beta)*legendre(w, p, alpha) < 0 {
			return p
		}
	}
	return 0
}

// valuation writes n ≠ 0 as p^exponent·unit.
func valuation(n, p int64) (exponent int, unit int64) {
	for ; n%p == 0; n /= p {
		exponent++
	}
	return exponent, n
}

// legendre returns the Legendre symbol (unit/p) to a power.
func legendre(unit, p int64, exponent int) int {
	if exponent%2 == 0 {
		return 1
	}
	return big.Jacobi(big.NewInt(unit), big.NewInt(p))
}

// bibd applies counting and Fisher's inequality.
func bibd(s format.Statement) string {
	v, k, lambda := s.Params[0], s.Params[1], s.Params[2]
	switch {
	case k < 1 || k >= v:
		return blockSize
	case lambda < 0 || (lambda == 0) != (k == 1):
		return "λ is 0 if the blocks are single points, and positive if not"
	case k == 1:
		return ""
	}
	replication := big.NewRat(v-1, k-1)
	replication.Mul(replication, big.NewRat(lambda, 1))
	blocks := new(big.Rat).Mul(replication, big.NewRat(v, k))
	switch surplus := blocks.Cmp(big.NewRat(v, 1)); {
	case !replication.IsInt():
		return fmt.Sprintf("a point would lie in λ(v−1)/(k−1) = %s blocks", replication)
	case !blocks.IsInt():
		return fmt.Sprintf("there would be λv(v−1)/(k(k−1)) = %s blocks", blocks)
	case surplus < 0:
		return fmt.Sprintf("there would be %s blocks, and by Fisher's inequality there are at least v = %d", blocks.RatString(), v)
	case surplus == 0:
		return symmetricDesign(v, k, lambda)
	}
	return ""
}

func twinBIBD(s format.Statement) string {
	if s.Params[0] != 2*s.Params[1] {
		return "a design has the parameters of its complement only if v = 2k"
	}
	return ""
}
