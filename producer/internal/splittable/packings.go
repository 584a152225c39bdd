package splittable

import (
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/internal/bshm"
	"github.com/hadcert/hadcert/producer/internal/pds"
	"github.com/hadcert/hadcert/producer/internal/plan"
)

// These constructions merge the classes of a packing in Z_2^r. One union is a split
// of the character table, and all of them together a decomposition (Theorem 5.14).

// A request is the statement packing(n, δ, sums…).
type request struct {
	n, delta int64
	sums     []int64
}

func (r request) statement() format.Statement {
	return format.Statement{Kind: "packing", Params: append([]int64{r.n, r.delta}, r.sums...)}
}

// A found packing has the classes of a request. Only the user's has an input.
type found struct {
	pds.Packing
	inputs []*plan.Recipe
}

// A source finds a packing for a request.
type source func(p *plan.Planner, r request) (found, bool)

// negativeCases are the cases of Corollary 5.20 with δ < 0, for the order 4^h.
var negativeCases = []struct {
	number, statement, conditions string
	packing                       func(h int) (pds.Packing, bool)
}{
	{"ii", "packing(16q²,−4q,q−1,q,q,q)", "q = 2^m, m ≥ 2; for m = 0, without the empty class", pds.EvenQuarters},
	{"iii", "packing(16q²,−4q,q+2,q−1,q−1,q−1)", "q = 2^m, m ≥ 2", pds.OneLargeQuarter},
	{"iv", "packing(16q²,−4q,q,q+1,q−1,q−1)", "q = 2^m, m ≥ 2", pds.UnevenQuarters},
	{"v", "packing(64,−8,2,2,3)", "none", pds.Thirds},
}

func packingConstructions() []plan.Construction {
	const unions = ", and the packings, decompositions and splits of its unions"
	all := []plan.Construction{
		merging(numbered("Corollary 5.20(i)", "Packing", "packing(q²,q,−1,…,−1)"+unions, "q = 2^m, m ≥ 1"), lines),
	}
	for _, c := range negativeCases {
		all = append(all, merging(numbered("Corollary 5.20("+c.number+")", "Packing", c.statement+unions, c.conditions), negative(c.packing)))
	}
	return all
}

func lines(_ *plan.Planner, r request) (found, bool) {
	if side, square := arith.Sqrt(r.n); !square || r.delta != side {
		return found{}, false
	}
	k, ok := pds.Lines(r.delta, r.sums)
	return found{Packing: k}, ok
}

func negative(packing func(h int) (pds.Packing, bool)) source {
	return func(_ *plan.Planner, r request) (found, bool) {
		h, ok := arith.Log(r.n, 4)
		if !ok || r.delta != -1<<h {
			return found{}, false
		}
		k, ok := packing(h)
		if ok {
			k, ok = k.Merged(r.sums)
		}
		return found{Packing: k}, ok
	}
}

// fromPacking takes the user's packing, or else any of Corollary 5.20.
var fromPacking = merging(numbered("Theorem 5.14", "Unions of a packing",
	"decomposition(2^r,l1,a1,b1,…), and the coarser packings and single splits", "packing(2^r,δ,a1,…)"),
	func(p *plan.Planner, r request) (found, bool) {
		sources := []source{givenPacking, lines}
		for _, c := range negativeCases {
			sources = append(sources, negative(c.packing))
		}
		for _, from := range sources {
			if k, ok := from(p, r); ok {
				return k, true
			}
		}
		return found{}, false
	})

func givenPacking(p *plan.Planner, r request) (found, bool) {
	for _, claim := range p.Given() {
		if claim.Kind != "packing" || claim.Params[0] != r.n || claim.Params[1] != r.delta {
			continue
		}
		if k, ok := pds.FromParts(claim.Parts, claim.Params[2:]).Merged(r.sums); ok {
			return found{k, []*plan.Recipe{p.Need("packing", claim.Params...)}}, true
		}
	}
	return found{}, false
}

// twinFrames is one line of the spread with 0, and two halves of the other lines.
var twinFrames = func() plan.Construction {
	c := numbered("Result 2.7", "Twin frames",
		"decomposition(q²,q,q,0,l,q/2,−q/2,l,q/2,−q/2) with l = q(q−1)/2", "q = 2^m, m ≥ 1")
	c.Kinds = []string{"decomposition"}
	c.Propose = func(p *plan.Planner, s format.Statement) []plan.Step {
		if !slices.Equal(s.Params, twinFramesOf(s.Params[0]).Params) {
			return nil
		}
		return decompositionSteps(p, s, lines)
	}
	return c
}()

func twinFramesOf(n int64) format.Statement {
	frame, _ := bshm.Menon(n)
	return decomposition(bshm.Params{N: n, L: 2 * frame.A, A: 2 * frame.A}, frame, frame)
}

// merging completes a construction that serves every union of a source's classes.
func merging(c plan.Construction, from source) plan.Construction {
	c = by(c, func(p *plan.Planner, want bshm.Params) []way { return unionWays(p, want, from) })
	ofSplits := c.Propose
	c.Kinds = slices.Concat(c.Kinds, []string{"packing", "decomposition"})
	c.Propose = func(p *plan.Planner, s format.Statement) []plan.Step {
		if _, ok := arith.Log(s.Params[0], 2); !ok && s.Kind != "etf" {
			return nil
		}
		switch s.Kind {
		case "packing":
			return packingSteps(p, s, from)
		case "decomposition":
			return decompositionSteps(p, s, from)
		}
		return ofSplits(p, s)
	}
	return c
}

// withSizes finds a packing whose classes are the splits without 0, for either
// sign of δ. If they leave out some elements, those are one more class.
func withSizes(p *plan.Planner, splits []bshm.Params, from source) (request, found, bool) {
	n, gap := splits[0].N, splits[0].A-splits[0].B
	if slices.ContainsFunc(splits, func(s bshm.Params) bool { return s.A-s.B != gap }) {
		return request{}, found{}, false
	}
	for _, delta := range []int64{gap, -gap} {
		r, restSum, restSize := request{n: n, delta: delta}, -1-delta, n-1
		for _, s := range splits {
			sum := s.B - min(delta, 0)
			r.sums, restSum, restSize = append(r.sums, sum), restSum-sum, restSize-s.L
		}
		if restSize > 0 {
			r.sums = append(r.sums, restSum)
		}
		k, ok := from(p, r)
		if ok && slices.EqualFunc(k.Classes[:len(splits)], splits, func(c pds.Class, s bshm.Params) bool { return c.Size == s.L }) {
			return r, k, true
		}
	}
	return request{}, found{}, false
}

func unionWays(p *plan.Planner, want bshm.Params, from source) []way {
	var ways []way
	for zeros := range int64(2) {
		if _, k, ok := withSizes(p, []bshm.Params{want.Plus(-zeros)}, from); ok {
			ways = append(ways, way{
				inputs: k.inputs, detail: k.Detail, layout: table(want.N), scanned: want.N,
				build: func([]*format.Certificate) (split, error) {
					parts, err := k.Parts(int(want.N))
					if err != nil {
						return split{}, err
					}
					return onTable(want, append(span(0, zeros), parts[0]...)), nil
				},
			})
		}
	}
	return ways
}

// packingSteps also tries the other way to write a packing of two classes.
func packingSteps(p *plan.Planner, s format.Statement, from source) []plan.Step {
	r := request{s.Params[0], s.Params[1], s.Params[2:]}
	k, ok := from(p, r)
	if !ok && len(r.sums) == 2 {
		r = request{r.n, -r.delta, []int64{r.sums[0] + r.delta, r.sums[1] + r.delta}}
		k, ok = from(p, r)
	}
	if !ok {
		return nil
	}
	return []plan.Step{k.step(s.Kind, s, withZero(r, k.Classes), 0)}
}

// withZero returns the splits of the classes, where 0 joins the first.
func withZero(r request, classes []pds.Class) []bshm.Params {
	splits := make([]bshm.Params, len(classes))
	for i, c := range classes {
		splits[i] = bshm.Params{N: r.n, L: c.Size, A: c.Sum + max(r.delta, 0), B: c.Sum + min(r.delta, 0)}
	}
	splits[0] = splits[0].Plus(1)
	return splits
}

// decompositionSteps tries each part as the one that has 0, which may be all that it has.
func decompositionSteps(p *plan.Planner, s format.Statement, from source) []plan.Step {
	splits := triples(s)
	for j, holder := range splits {
		classes := slices.Clone(splits)
		if classes[j] = holder.Plus(-1); holder.L == 1 && holder.Takes(1) {
			classes = slices.Delete(classes, j, j+1)
		}
		if len(classes) == 0 {
			continue
		}
		if r, k, ok := withSizes(p, classes, from); ok {
			return []plan.Step{k.step(s.Kind, r.statement(), splits, j)}
		}
	}
	return nil
}

// maxParts is the most parts of a decomposition that is listed, or stated unasked.
const maxParts = 85

// bothOrder is the greatest order at which a packing comes with its decomposition,
// and the reverse. Each costs a transform for every part.
const bothOrder = 1 << 16

// step states the kind that was asked for: a packing, or the decomposition into
// splits, of which the one at holder has 0. At small orders it states both, and
// each split on its own as well.
func (k found) step(asked string, packing format.Statement, splits []bshm.Params, holder int) plan.Step {
	n := packing.Params[0]
	both, singly := n <= bothOrder && len(splits) <= maxParts, n <= designOrder
	witnesses := rowBytes(n, n)
	if both {
		witnesses *= 2
	}
	return plan.Step{
		Inputs: k.inputs, Detail: k.Detail, Layout: table(n), Field: n, Witnesses: witnesses + 3*claimBytes,
		Build: func([]*format.Certificate) (*format.Certificate, error) {
			classes, err := k.Parts(int(n))
			if err != nil {
				return nil, err
			}
			parts := slices.Clone(classes)
			if len(parts) < len(splits) {
				parts = slices.Insert(parts, holder, nil)
			}
			parts[holder] = append([]int{0}, parts[holder]...)
			claims := slices.DeleteFunc([]format.Claim{
				{Statement: packing, Parts: classes},
				{Statement: decomposition(splits...), Parts: parts},
			}, func(c format.Claim) bool { return c.Kind != asked && !both })
			for u, s := range splits {
				if singly && !s.Trivial() && slices.Index(splits, s) == u {
					claims = append(claims, format.Claim{Statement: s.Statement(), Rows: parts[u]})
				}
			}
			return plan.Certify(format.Matrix{Characters: rank(n)}, append(claims, plan.Claim("hadamard", n))...), nil
		},
	}
}
