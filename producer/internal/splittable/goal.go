package splittable

import (
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/bshm"
)

// A goal is a split whose certificate can state what was asked for.
type goal struct {
	bshm.Params
	// side is the type. For b = −a it chooses the normalisation, and so the graph.
	side  bshm.Type
	asked format.Statement
}

// goals returns the feasible splits that give a statement which nothing rules out.
func goals(s format.Statement) []goal {
	var all []goal
	if s.Kind == "srg" {
		for _, t := range []bshm.Type{bshm.Type1, bshm.Type2} {
			if p, ok := bshm.GraphOf(s).Split(t); ok {
				all = append(all, goal{p, t, s})
			}
		}
		return all
	}
	for _, p := range splitsOf(s) {
		g := goal{Params: p, asked: s}
		if !p.Trivial() {
			g.side = p.Type()
		}
		all = append(all, g)
	}
	return all
}

func splitsOf(s format.Statement) []bshm.Params {
	switch s.Kind {
	case "splittable":
		return []bshm.Params{bshm.Of(s)}
	case "pds":
		return bshm.OfPDS(s)
	case "etf":
		if s.Params[1] > format.MaxOrder {
			return nil
		}
		p, ok := bshm.Frame(s.Params[0], s.Params[1])
		return only(p, ok && p.Infeasible() == "")
	case "unbiased", "regular":
		return only(bshm.Menon(s.Params[0]))
	case "quasi-symmetric":
		l, k := s.Params[0], s.Params[1]
		if k < 1 || k >= l {
			return nil
		}
		p, ok := bshm.FrameWithAngle(l, max(l-2*k, 2*k-l))
		return only(p, ok && slices.Equal(p.QuasiSymmetric(k).Params, s.Params))
	case "pbd":
		l, sizes := s.Params[0], s.Params[3:]
		p := bshm.Params{N: 2 * s.Params[1], L: l, A: l - 2*slices.Min(sizes), B: l - 2*slices.Max(sizes)}
		return only(p, len(sizes) == 2 && p.Proper() && p.Has(bshm.Type1) && p.N == 4*s.Params[2])
	case "decomposition":
		parts := triples(s)
		return only(parts[0], len(parts) == 2 && parts[1] == parts[0].Switched())
	}
	return nil
}

func only(p bshm.Params, ok bool) []bshm.Params {
	if !ok {
		return nil
	}
	return []bshm.Params{p}
}

// triples returns the splits of a decomposition.
func triples(s format.Statement) []bshm.Params {
	var parts []bshm.Params
	for t := range slices.Chunk(s.Params[1:], 3) {
		parts = append(parts, bshm.Params{N: s.Params[0], L: t[0], A: t[1], B: t[2]})
	}
	return parts
}
