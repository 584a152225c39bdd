package regular

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/plan"
)

// root returns k if n = k² is an order that a matrix can have.
func root(n int64) (k int64, ok bool) {
	if n < 1 || n > format.MaxOrder {
		return 0, false
	}
	return arith.Sqrt(n)
}

// halfRoot returns k if n = 4k².
func halfRoot(n int64) (k int64, ok bool) {
	m, ok := root(n)
	return m / 2, ok && m%2 == 0
}

// A formula gives the parameters that belong to an order, or nil if it has none.
type formula func(order int64) []int64

// excessOf gives the greatest excess ±n√n, which for n = 4k² is ±8k³.
func excessOf(sign int64) formula {
	return func(n int64) []int64 {
		if m, ok := root(n); ok {
			return []int64{n, sign * n * m}
		}
		return nil
	}
}

// menon gives (4k², 2k² ± k, k² ± k).
func menon(sign int64) formula {
	return func(n int64) []int64 {
		if k, ok := halfRoot(n); ok {
			return []int64{n, 2*k*k + sign*k, k*k + sign*k}
		}
		return nil
	}
}

// fourSets gives 4-{k²; k(k−1)/2; k(k−2)}, for k > 1.
func fourSets(v int64) []int64 {
	k, ok := root(v)
	if !ok || k == 1 {
		return nil
	}
	size := k * (k - 1) / 2
	return []int64{v, size, size, size, size, k * (k - 2)}
}

func square(v int64) []int64 {
	if _, ok := root(v); !ok {
		return nil
	}
	return []int64{v}
}

func (f formula) matches(params []int64) bool {
	return slices.Equal(params, f(params[0]))
}

// statementsOf returns what Lemma 1 says of a Hadamard matrix of order n = 4k² whose
// rows all sum to sign·2k.
func statementsOf(n, sign int64) []format.Statement {
	return []format.Statement{
		{Kind: excessKind, Params: excessOf(sign)(n)},
		{Kind: designKind, Params: menon(sign)(n)},
		{Kind: complementKind, Params: menon(-sign)(n)},
	}
}

var implications = []plan.Implication{
	implies(regularKind, excessKind, excessOf(1)),
	implies(regularKind, designKind, menon(1)),
	implies(regularKind, complementKind, menon(-1)),
	implies(specialKind, williamsonKind, square),
	onGroup(implies(specialKind, h1Kind, square)),
	onGroup(implies(quadrupleKind, sdsKind, fourSets)),
	onGroup(implies(h1Kind, sdsKind, fourSets)),
}

// implies says that from(n) gives to(f(n)), and that every certificate states it.
func implies(from, to string, f formula) plan.Implication {
	return plan.Implication{
		From: from, To: to, Stated: true,
		Conclusion: func(premise []int64) []int64 { return f(premise[0]) },
		Premise: func(conclusion []int64) []int64 {
			if !f.matches(conclusion) {
				return nil
			}
			return conclusion[:1:1]
		},
	}
}

func onGroup(rule plan.Implication) plan.Implication {
	rule.Witness = true
	return rule
}

var enumerators = []plan.Enumerator{
	enumerate(regularKind, square),
	enumerate(quadrupleKind, square),
	enumerate(h1Kind, square),
	enumerate(specialKind, square),
	enumerate(sdsKind, fourSets, menon(1), menon(-1)),
	enumerate(excessKind, excessOf(1), excessOf(-1)),
	enumerate(designKind, menon(1), menon(-1)),
	enumerate(complementKind, menon(1), menon(-1)),
	enumerate(differenceKind, menon(1), menon(-1)),
}

func enumerate(kind string, formulas ...formula) plan.Enumerator {
	return plan.Enumerator{Kind: kind, Candidates: func(order int64) [][]int64 {
		var lists [][]int64
		for _, f := range formulas {
			if params := f(order); params != nil {
				lists = append(lists, params)
			}
		}
		return lists
	}}
}

var obstructions = []plan.Obstruction{
	{Kinds: []string{regularKind}, Reason: regularOrder},
	{Kinds: []string{excessKind}, Reason: excessBound},
	{Kinds: []string{quadrupleKind, h1Kind, specialKind}, Reason: quadrupleOrder},
}

func regularOrder(s format.Statement) string {
	n := s.Params[0]
	if _, ok := halfRoot(n); ok || n == 1 {
		return ""
	}
	return fmt.Sprintf("%d is not of the form 4k²: the rows of a regular Hadamard matrix "+
		"of order n > 1 sum to √n, and n is a multiple of 4", n)
}

// excessBound applies the bound of Best (1977), and a congruence: two orthogonal rows
// differ in n/2 places, so where 4 divides n, all n row sums agree modulo 4.
func excessBound(s format.Statement) string {
	n, excess := s.Params[0], s.Params[1]
	cube := new(big.Int).Exp(big.NewInt(n), big.NewInt(3), nil)
	switch bound := cube.Sqrt(cube).Int64(); {
	case max(excess, -excess) > bound:
		return fmt.Sprintf("the squares of the row sums add up to n², so the entries sum to at most ⌊n√n⌋ = %d in absolute value", bound)
	case n%4 == 0 && excess%4 != 0:
		return fmt.Sprintf("%d is not a multiple of 4, as the excess is because all %d row sums agree modulo 4", excess, n)
	}
	return ""
}

func quadrupleOrder(s format.Statement) string {
	if _, ok := root(s.Params[0]); !ok {
		return fmt.Sprintf("%d is not a square, as the order k² of a quadruple with the row sums ±k is", s.Params[0])
	}
	return ""
}
