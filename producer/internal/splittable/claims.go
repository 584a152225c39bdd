package splittable

import (
	"math/bits"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/bshm"
	"github.com/hadcert/hadcert/producer/internal/plan"
)

// The greatest orders at which a certificate makes a claim that was not asked for.
// Past them the claim would take much of the time of the check, or pass its limits.
const (
	tableOrder  = plan.TableClaimsOrder // graph, set and frame on a character table, by transforms
	cayleyOrder = 1 << 13               // a developed graph on any other matrix, which is expanded
	denseOrder  = 1 << 12               // a dense graph
	designOrder = 1 << 10               // all else
)

// states reports whether the certificate of g has a claim of the kind. The matrix
// may be a character table, and the graph may be known to be a Cayley graph.
func (g goal) states(kind string, table, cayley bool) bool {
	if kind == g.asked.Kind {
		return true
	}
	if g.Trivial() {
		return false
	}
	// A regular matrix has neither type: both sides have row sums other than 0.
	typed := g.asked.Kind != "regular"
	small, transformed := g.N <= designOrder, table && g.N <= tableOrder
	switch kind {
	case "srg":
		return typed && (transformed || cayley && g.N <= cayleyOrder || g.N <= denseOrder)
	case "pds":
		return transformed
	case "etf":
		return g.Equiangular() && (transformed || small)
	case "unbiased":
		return g.HasMate() && small
	case "quasi-symmetric":
		return g.Equiangular() && small
	case "pbd":
		return typed && small
	}
	return false
}

// certify returns a split with the claims that g states.
func (g goal) certify(s split) *format.Certificate {
	switch {
	case g.asked.Kind == "regular":
		s = s.regular()
	case !g.Trivial() && g.Equiangular():
		s = s.withOnes(g.side)
	}
	claims := []format.Claim{{Statement: s.Statement(), Rows: s.rows}, plan.Claim("hadamard", s.N)}
	if s.L == s.N {
		claims = claims[1:] // all the rows are a frame, but no split
	}
	for _, kind := range []string{"regular", "srg", "pds", "etf", "unbiased", "quasi-symmetric", "pbd", "decomposition"} {
		if !g.states(kind, s.isTable(), s.cayleyGroup() != nil) {
			continue
		}
		claim := s.claim(kind, g.side)
		if kind == g.asked.Kind {
			// It may have the complementary blocks, or its block sizes in the other order.
			claim.Statement = g.asked
		}
		claims = append(claims, claim)
	}
	return plan.Certify(s.h, claims...)
}

func (s split) claim(kind string, side bshm.Type) format.Claim {
	switch kind {
	case "srg":
		return format.Claim{Statement: s.Graph(side).Statement(), Rows: s.rows, Graph: new(s.graph())}
	case "pds":
		return format.Claim{Statement: s.PDS(), Rows: s.rows}
	case "etf":
		return format.Claim{Statement: plan.Claim(kind, s.L, s.N).Statement, Rows: s.rows}
	case "unbiased":
		return format.Claim{Statement: plan.Claim(kind, s.N).Statement, Mate: new(s.mate())}
	case "quasi-symmetric":
		return format.Claim{Statement: s.QuasiSymmetric((s.L - s.A) / 2), Rows: s.rows}
	case "pbd":
		if side == bshm.Type2 {
			s = s.switched()
		}
		return format.Claim{Statement: s.PBD(), Rows: s.rows}
	case "decomposition":
		return format.Claim{Statement: decomposition(s.Params, s.Switched()), Parts: [][]int{s.rows, s.switched().rows}}
	}
	return plan.Claim(kind, s.N)
}

func decomposition(parts ...bshm.Params) format.Statement {
	s := format.Statement{Kind: "decomposition", Params: []int64{parts[0].N}}
	for _, p := range parts {
		s.Params = append(s.Params, p.L, p.A, p.B)
	}
	return s
}

// claimBytes is about the size of a claim without its witness.
const claimBytes = 35

// witnessBytes estimates the size of the claims that certify makes.
func (g goal) witnessBytes(l plan.Layout) int64 {
	table := l.IsTable()
	cayley := table || l.Form == plan.ProductForm || !g.Trivial() && g.Imprimitive()
	square := dense(g.N).Bytes
	if cayley {
		square = plan.Row(g.N, 1, plan.Binary).Bytes
	}
	rows := rowBytes(g.N, g.L)
	total := rows
	for _, witness := range []struct {
		kind  string
		bytes int64
	}{
		{"srg", rows + square}, {"pds", rows}, {"etf", rows}, {"unbiased", square}, {"quasi-symmetric", rows},
		{"pbd", rowBytes(g.N, g.L+int64(g.side)*(g.N-2*g.L))}, {"decomposition", rowBytes(g.N, g.N)},
	} {
		if g.states(witness.kind, table, cayley) {
			total += claimBytes + witness.bytes
		}
	}
	return total
}

// rowBytes estimates the size of a list of some of n rows.
func rowBytes(n, count int64) int64 {
	switch {
	case n <= 24:
		return count
	case n <= 1<<8:
		return 2 * count
	case n <= 1<<16:
		return 3 * count
	}
	return 5 * count
}

// rank returns r for n = 2^r.
func rank(n int64) int {
	return bits.TrailingZeros64(uint64(n))
}

func table(n int64) plan.Layout {
	return plan.Characters(rank(n))
}
