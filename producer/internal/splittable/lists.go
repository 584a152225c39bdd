package splittable

import (
	"iter"
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/internal/bshm"
	"github.com/hadcert/hadcert/producer/internal/pds"
	"github.com/hadcert/hadcert/producer/internal/plan"
)

// enumerators leave out what has no end for one first parameter: the trivial splits,
// and the designs of splits with the values l and −1. Of packings and decompositions
// they give the finest of each case, and not the many unions.
var enumerators = []plan.Enumerator{
	enumerate("splittable", bshm.Feasible, func(p bshm.Params) []format.Statement {
		return []format.Statement{p.Statement()}
	}),
	enumerate("srg", bshm.Feasible, func(p bshm.Params) (graphs []format.Statement) {
		for _, t := range p.Types() {
			graphs = append(graphs, p.Graph(t).Statement())
		}
		return graphs
	}),
	enumerate("pds", onTables, func(p bshm.Params) []format.Statement {
		return []format.Statement{p.PDS()}
	}),
	enumerate("etf", frames, func(p bshm.Params) []format.Statement {
		return []format.Statement{plan.Claim("etf", p.L, p.N).Statement}
	}),
	enumerate("quasi-symmetric", frames, func(p bshm.Params) []format.Statement {
		return []format.Statement{p.QuasiSymmetric((p.L - p.A) / 2), p.QuasiSymmetric((p.L + p.A) / 2)}
	}),
	enumerate("pbd", bshm.FeasibleOnRows, func(p bshm.Params) []format.Statement {
		return []format.Statement{p.PBD()}
	}),
	{Kind: "packing", Candidates: func(n int64) (lists [][]int64) {
		for r := range finest(n) {
			lists = append(lists, r.statement().Params)
		}
		return lists
	}},
	{Kind: "decomposition", Candidates: func(n int64) (lists [][]int64) {
		if h, ok := arith.Log(n, 4); ok && h > 0 {
			lists = append(lists, twinFramesOf(n).Params)
		}
		for r, k := range finest(n) {
			if len(k.Classes) <= maxParts {
				lists = append(lists, decomposition(withZero(r, k.Classes)...).Params)
			}
		}
		return lists
	}},
}

func enumerate(kind string, splits func(first int64) []bshm.Params, read func(bshm.Params) []format.Statement) plan.Enumerator {
	return plan.Enumerator{Kind: kind, Candidates: func(first int64) (lists [][]int64) {
		for _, p := range splits(first) {
			for _, s := range read(p) {
				lists = append(lists, s.Params)
			}
		}
		return lists
	}}
}

func onTables(n int64) []bshm.Params {
	if _, ok := arith.Log(n, 2); !ok {
		return nil
	}
	return bshm.Feasible(n)
}

// frames returns the feasible splits with l rows and b = −a.
func frames(l int64) []bshm.Params {
	var all []bshm.Params
	for a := int64(2); a*a < l; a += 2 {
		if p, ok := bshm.FrameWithAngle(l, a); ok {
			all = append(all, p)
		}
	}
	return all
}

// maxClasses is the most classes that a statement of a packing has room for.
const maxClasses = 254

// finest yields the packings of Corollary 5.20 of order n.
func finest(n int64) iter.Seq2[request, pds.Packing] {
	return func(yield func(request, pds.Packing) bool) {
		h, ok := arith.Log(n, 4)
		if !ok || h == 0 {
			return
		}
		if side := int64(1) << h; side < maxClasses {
			r := request{n, side, slices.Repeat([]int64{-1}, int(side)+1)}
			if k, _ := pds.Lines(side, r.sums); !yield(r, k) {
				return
			}
		}
		for _, c := range negativeCases {
			k, ok := c.packing(h)
			r := request{n: n, delta: -1 << h}
			for _, class := range k.Classes {
				r.sums = append(r.sums, class.Sum)
			}
			if ok && !yield(r, k) {
				return
			}
		}
	}
}
