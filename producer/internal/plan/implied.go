package plan

import (
	"iter"
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
)

// implications hold by the definitions of the claims.
var implications = []Implication{
	{From: "skew", To: "hadamard", Conclusion: order, Premise: order, Stated: true},
	{From: "symmetric", To: "hadamard", Conclusion: order, Premise: order, Stated: true},
	{From: "regular", To: "hadamard", Conclusion: order, Premise: ifSquare, Stated: true},
	{From: "excess", To: "hadamard", Conclusion: order},
	{From: "splittable", To: "hadamard", Conclusion: order},
	{From: "decomposition", To: "hadamard", Conclusion: order},
	{From: "unbiased", To: "hadamard", Conclusion: order},
	{From: "hadamard", To: "weighing", Conclusion: withZeros(0), Premise: ifZeros(0)},
	{From: "weighing", To: "hadamard", Conclusion: ifZeros(0)},
	{From: "conference", To: "weighing", Conclusion: withZeros(1), Premise: ifZeros(1)},
	{From: "circulant-weighing", To: "weighing", Conclusion: Same, Premise: Same},
	{From: "symmetric-williamson", To: "williamson", Conclusion: Same, Premise: Same, Stated: true},
	{From: "baumert-hall", To: "od", Conclusion: equalWeights, Premise: ifEqualWeights, Stated: true},
	{From: "od", To: "baumert-hall", Conclusion: ifEqualWeights},
	{From: "difference-set", To: "sds", Conclusion: Same, Premise: ifOneSet, Witness: true},
}

// Same is the conclusion, or the premise, that has the same parameters.
func Same(p []int64) []int64 {
	return p
}

func order(p []int64) []int64 {
	return p[:1:1]
}

func ifSquare(p []int64) []int64 {
	if _, exact := arith.Sqrt(p[0]); !exact {
		return nil
	}
	return p
}

// withZeros gives the order and weight of a matrix with so many zeros in a row.
func withZeros(zeros int64) func([]int64) []int64 {
	return func(p []int64) []int64 { return []int64{p[0], p[0] - zeros} }
}

func ifZeros(zeros int64) func([]int64) []int64 {
	return func(p []int64) []int64 {
		if p[0]-p[1] != zeros {
			return nil
		}
		return order(p)
	}
}

func equalWeights(p []int64) []int64 {
	t := p[0]
	return []int64{4 * t, t, t, t, t}
}

func ifEqualWeights(p []int64) []int64 {
	if !slices.Equal(p, equalWeights(p[1:])) {
		return nil
	}
	return p[1:2:2]
}

func ifOneSet(p []int64) []int64 {
	if len(p) != 3 {
		return nil
	}
	return p
}

// consequences returns the claims and, after them, all that they imply. With
// onlyStated it follows only the implications that a certificate spells out.
func (t *Table) consequences(claims []format.Claim, onlyStated bool) []format.Claim {
	claims = slices.Clone(claims)
	for i := 0; i < len(claims); i++ {
		for _, rule := range t.from[claims[i].Kind] {
			if onlyStated && !rule.Stated {
				continue
			}
			var implied format.Claim
			if rule.Witness {
				implied = claims[i]
			}
			implied.Statement = format.Statement{Kind: rule.To, Params: rule.Conclusion(claims[i].Params)}
			if implied.Params != nil && indexOf(claims, implied.Statement) < 0 {
				claims = append(claims, implied)
			}
		}
	}
	return claims
}

// implied yields s and then all that it implies. It works out each statement only
// when the earlier ones have been taken, since most candidates fail at the first.
func (t *Table) implied(s format.Statement) iter.Seq[format.Statement] {
	return func(yield func(format.Statement) bool) {
		all := append(make([]format.Statement, 0, 8), s)
		for i := 0; i < len(all) && yield(all[i]); i++ {
			for _, rule := range t.from[all[i].Kind] {
				conclusion := format.Statement{Kind: rule.To, Params: rule.Conclusion(all[i].Params)}
				if conclusion.Params != nil && !contains(all, conclusion) {
					all = append(all, conclusion)
				}
			}
		}
	}
}

// premises returns s and, after it, the statements to try in its place.
func (t *Table) premises(s format.Statement) []format.Statement {
	all := append(make([]format.Statement, 0, 4), s)
	for i := 0; i < len(all); i++ {
		for _, rule := range t.to[all[i].Kind] {
			if rule.Premise == nil {
				continue
			}
			premise := format.Statement{Kind: rule.From, Params: rule.Premise(all[i].Params)}
			if premise.Params != nil && !contains(all, premise) && t.admits(premise) {
				all = append(all, premise)
			}
		}
	}
	return all
}
