package checker

import (
	"slices"

	"github.com/hadcert/hadcert/format"
)

// checkSRG decides srg(v,k,λ,μ). With a witness, the graph is that of a split of
// the Hadamard matrix m: it joins the columns with the greater inner product.
func checkSRG(j *judge, m *matrix, c format.Claim) {
	if c.Graph == nil {
		j.srg(m, c.Params)
		return
	}
	graph := newMatrix(*c.Graph)
	j.hadamard(m, c.Params[0])
	j.within("in the graph, ", func() { j.srg(graph, c.Params) })
	var values [2]int64
	edges := j.row(graph, 0)
	for edge := range values {
		values[edge] = j.columnProduct(m, c.Rows, 1+slices.Index(edges[min(1, len(edges)):], edge))
	}
	if values[1] <= values[0] && !j.rehearsal {
		j.refute("on the split, column 1 has inner product %d with its first neighbour in the graph, not more than the %d with its first non-neighbour", values[1], values[0])
	}
	j.within("by the graph, ", func() { j.split(m, c.Rows, graph, values[0], values[1]) })
}

// srg requires the adjacency matrix A of a strongly regular graph that is neither
// empty nor complete: A² = kI + λA + μ(J − I − A).
func (j *judge) srg(a *matrix, p []int64) {
	v, k, lambda, mu := p[0], p[1], p[2], p[3]
	j.shape(a, v, v)
	j.require(0 < k && k < v-1, "0 < k < v−1")
	j.entries(a, binary)
	j.diagonal(a, 0)
	j.mirrored(a, symmetry)
	edges := indicator(a, 1)
	want := target{on: []int64{k}, off: []int64{mu, lambda}, labels: a, upper: true}
	j.report(j.compare(want, term{1, edges, edges}), "vertex %d has %[3]d neighbours", "vertices %d and %d have %d common neighbours")
}
