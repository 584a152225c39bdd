package bshm

import (
	"fmt"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
)

// A Graph is the parameters of a strongly regular graph.
type Graph struct {
	V, K, Lambda, Mu int64
}

// GraphOf returns the parameters of a valid statement of the kind srg.
func GraphOf(s format.Statement) Graph {
	return Graph{s.Params[0], s.Params[1], s.Params[2], s.Params[3]}
}

// Graph returns the graph that joins the columns with inner product a, in a
// split of the given type (Propositions 3.5 and 3.9).
func (p Params) Graph(t Type) Graph {
	gap, ones := p.A-p.B, int64(t)
	mu := p.N / gap * p.B * (p.B + 1 - 2*ones) / gap
	return Graph{p.N, (p.N*(ones-p.B) - p.L + p.B) / gap, mu + (p.N-2*(p.L-p.B))/gap, mu}
}

// Statement returns srg(v,k,λ,μ).
func (g Graph) Statement() format.Statement {
	return statement("srg", g.V, g.K, g.Lambda, g.Mu)
}

// Complement returns the parameters of the complement.
func (g Graph) Complement() Graph {
	return Graph{g.V, g.V - g.K - 1, g.V - 2*g.K + g.Mu - 2, g.V - 2*g.K + g.Lambda}
}

// spread returns the difference of the two eigenvalues other than k, if it is an integer.
func (g Graph) spread() (int64, bool) {
	return arith.Sqrt((g.Lambda-g.Mu)*(g.Lambda-g.Mu) + 4*(g.K-g.Mu))
}

// Impossible counts paths and eigenvalues, and returns what fails, or nothing.
func (g Graph) Impossible() string {
	switch {
	case g.K < 1 || g.K >= g.V-1:
		return "0 < k < v−1 fails"
	case g.Lambda < 0 || g.Lambda >= g.K || g.Mu < 0 || g.Mu > g.K:
		return "0 ≤ λ < k and 0 ≤ μ ≤ k do not both hold"
	case g.K*(g.K-g.Lambda-1) != (g.V-g.K-1)*g.Mu:
		return "k(k−λ−1) = (v−k−1)μ fails"
	}
	// The multiplicities are (v − 1 ± excess/spread)/2.
	excess := 2*g.K + (g.V-1)*(g.Lambda-g.Mu)
	spread, exact := g.spread()
	if excess != 0 && (!exact || excess%spread != 0) || (g.V-1-excess/spread)%2 != 0 {
		return "the multiplicities of its eigenvalues are not integers"
	}
	return ""
}

// Cited reports the two graphs that the paper takes, from Brouwer's table, not to exist.
func (g Graph) Cited() string {
	for _, absent := range []Graph{{96, 45, 24, 18}, {96, 57, 36, 30}} {
		if g == absent || g == absent.Complement() {
			return fmt.Sprintf("Brouwer's table has no %s, as cited in %s", absent.Statement(), Paper)
		}
	}
	return ""
}

// Split returns the feasible split of a type that has the graph, which must be
// possible. The split's Gram matrix (l−b)I + (a−b)A + bJ has the eigenvalues n and 0.
func (g Graph) Split(t Type) (Params, bool) {
	spread, exact := g.spread()
	if !exact {
		return Params{}, false
	}
	least, gap := (g.Lambda-g.Mu-spread)/2, g.V/spread
	b := int64(t) - (g.K-least)/spread
	p := Params{g.V, b - least*gap, b + gap, b}
	return p, p.Proper() && p.Has(t) && p.Graph(t) == g
}
