// Package splittable builds balanced splittable Hadamard matrices, and the graphs,
// frames, designs, partial difference sets and packings that come with them.
//
// Numbered results are those of Jedwab, Li and Simon, "Constructions and
// restrictions for balanced splittable Hadamard matrices" (2023). Where they only
// cite a construction, the one here has the same parameters and need not give the
// same matrix.
package splittable

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/internal/bshm"
	"github.com/hadcert/hadcert/producer/internal/plan"
)

// Family is this package's part of the table. Direct constructions come before
// those that take a split as input, so that they win a tie.
var Family = plan.Family{
	Constructions: slices.Concat(
		[]plan.Construction{
			trivial, squareWithoutOnes, squareWithOnes, repeated, twoRows, pairsByProduct, repeatedInFours,
			oneRowLess(repeatedWays, "a", "hadamard(r) and hadamard(4s)"),
			oneRowLess(pairsByProductWays, "b", "hadamard(2r) and hadamard(2s)"),
			skewCore, threeRows, halfOrder, halfSpread,
		},
		setConstructions(),
		[]plan.Construction{fromSet, hadamardFrame, frameNeighbours, orderSixteen, twinFrames},
		packingConstructions(),
		[]plan.Construction{
			fromPacking, inflated, dropRow, moveOnes, neighbours, switching,
			mate, quasiSymmetric, pairwiseBalanced, ofSplit,
		},
	),
	Obstructions: []plan.Obstruction{
		{Kinds: []string{"splittable"}, Reason: func(s format.Statement) string { return impossibleSplit(bshm.Of(s)) }},
		{Kinds: []string{"splittable"}, Cited: true, Reason: func(s format.Statement) string { return bshm.Of(s).Cited() }},
		{Kinds: []string{"srg"}, Reason: func(s format.Statement) string { return bshm.GraphOf(s).Impossible() }},
		{Kinds: []string{"srg"}, Cited: true, Reason: func(s format.Statement) string { return bshm.GraphOf(s).Cited() }},
		{Kinds: []string{"decomposition"}, Reason: impossibleDecomposition},
		{Kinds: []string{"decomposition"}, Cited: true, Reason: func(s format.Statement) string { return inParts(s, bshm.Params.Cited) }},
		{Kinds: []string{"pds"}, Reason: bshm.ImpossiblePDS},
		{Kinds: []string{"etf"}, Reason: bshm.ImpossibleFrame},
		{Kinds: []string{"packing"}, Reason: impossiblePacking},
		{Kinds: []string{"unbiased"}, Reason: impossibleMate},
	},
	Enumerators: enumerators,
	Open: func(s format.Statement) bool {
		return s.Kind == "splittable" && bshm.Of(s).Proper()
	},
}

// impossibleSplit also rules out taking all the rows, which only a frame may do.
func impossibleSplit(p bshm.Params) string {
	if p.L < 1 || p.L >= p.N {
		return fmt.Sprintf("l = %d is not from 1 to n−1 = %d", p.L, p.N-1)
	}
	return p.Impossible()
}

func impossibleDecomposition(s format.Statement) string {
	rows := int64(0)
	for _, p := range triples(s) {
		rows += p.L
	}
	if rows != s.Params[0] {
		return fmt.Sprintf("the parts have %d rows in all, not %d", rows, s.Params[0])
	}
	return inParts(s, impossibleSplit)
}

// inParts returns the reason against the first part of a decomposition that has one.
func inParts(s format.Statement, reason func(bshm.Params) string) string {
	for u, p := range triples(s) {
		if why := reason(p); why != "" {
			return fmt.Sprintf("in part %d, %s", u+1, why)
		}
	}
	return ""
}

func impossiblePacking(s format.Statement) string {
	total := new(big.Int)
	for _, param := range s.Params[1:] {
		total.Add(total, big.NewInt(param))
	}
	if r, ok := arith.Log(s.Params[0], 2); !ok || r == 0 {
		return fmt.Sprintf("%d is not the order of a group Z_2^r with r > 0", s.Params[0])
	}
	if s.Params[1] == 0 || total.Cmp(big.NewInt(-1)) != 0 {
		return "δ ≠ 0 and δ + Σa_i = −1 do not both hold"
	}
	return ""
}

func impossibleMate(s format.Statement) string {
	if _, square := arith.Sqrt(s.Params[0]); !square {
		return fmt.Sprintf("%d is not a square, so no inner product is ±√n", s.Params[0])
	}
	return ""
}
