package checker

import (
	"slices"

	"github.com/hadcert/hadcert/format"
)

// weighing requires an n×n matrix over {0, ±1} with W·Wᵀ = kI.
func (j *judge) weighing(w *matrix, n, k int64) {
	j.shape(w, n, n)
	j.require(k > 0, "weight > 0")
	j.entries(w, ternary)
	j.gram(w, k, 0)
}

func checkWeighing(j *judge, w *matrix, c format.Claim) {
	j.weighing(w, c.Params[0], c.Params[1])
}

// checkConference decides conference(n): weighing(n,n−1) with a zero diagonal.
func checkConference(j *judge, w *matrix, c format.Claim) {
	j.weighing(w, c.Params[0], c.Params[0]-1)
	j.diagonal(w, 0)
}

// checkCirculantWeighing decides circulant-weighing(n,k): weighing, and of type 1 over Z_n.
func checkCirculantWeighing(j *judge, w *matrix, c format.Claim) {
	j.weighing(w, c.Params[0], c.Params[1])
	j.develop(w, format.Group{w.rows}, c.Params[0], 0, typeOne)
}

// checkBalancedWeighing decides balanced-weighing(v,k,λ): weighing, and any two
// rows are both non-zero in λ columns, that is both zero in v − 2k + λ.
func checkBalancedWeighing(j *judge, w *matrix, c format.Claim) {
	v, k, lambda := c.Params[0], c.Params[1], c.Params[2]
	j.weighing(w, v, k)
	j.require(v > 1, "v > 1")
	zeros := indicator(w, 0)
	if bad := j.compare(scalar(v-k, v-2*k+lambda, true), term{1, zeros, zeros}); bad != nil {
		j.refute("rows %d and %d are both non-zero in %d columns, not %d%s", bad.row+1, bad.col+1, bad.got-v+2*k, lambda, bad.blocks)
	}
}

// checkBGW decides bgw(v,k,λ,g). The entry 0 is an empty cell, and e in 1..g is
// the element e of Z_g. Each row has k filled cells, and between two rows each
// difference h occurs λ/g times. The difference −h is the transpose of h.
func checkBGW(j *judge, w *matrix, c format.Claim) {
	v, k, lambda := c.Params[0], c.Params[1], c.Params[2]
	j.shape(w, v, v)
	j.require(v > 1 && k > 0, "v > 1 and k > 0")
	j.require(c.Params[3] > 0 && c.Params[3] <= format.MaxEntry && lambda%c.Params[3] == 0, "0 < g < 2^15 and g | λ")
	g := int(c.Params[3])
	j.entries(w, alphabet{low: 0, high: g})
	for h := 0; 2*h <= g; h++ {
		terms := make([]term, g)
		for e := range terms {
			terms[e] = term{1, indicator(w, (e+h)%g+1), indicator(w, e+1)}
		}
		want := scalar(0, lambda/int64(g), 2*h%g == 0)
		if h == 0 {
			want.on[0] = k
		}
		j.report(j.compare(want, terms...), "row %d has %[3]d filled cells", "rows %d and %d differ by %[4]d in %[3]d columns", h)
	}
	// Only over Z_1 is this not implied. It keeps the columns from being uneven.
	j.require(lambda*(v-1) == k*(k-1), "λ(v−1) = k(k−1)")
}

// od requires an orthogonal design, whose entry ±a is ±x_a. With E_a the
// coefficients of x_a, E_a·E_aᵀ = s_a·I and E_a·E_bᵀ + E_b·E_aᵀ = 0.
func (j *judge) od(m *matrix, n int64, weights []int64) {
	j.shape(m, n, n)
	j.require(slices.Min(weights) > 0, "every weight > 0")
	j.entries(m, alphabet{low: -len(weights), high: len(weights)})
	for a := 1; a <= len(weights); a++ {
		x := variable(m, a)
		j.report(j.compare(scalar(weights[a-1], 0, true), term{1, x, x}),
			"row %d holds ±x%[4]d in %[3]d columns", "the inner product of rows %d and %d has x%[4]d² with coefficient %[3]d", a)
		for b := 1; b < a; b++ {
			y := variable(m, b)
			j.report(j.compare(scalar(0, 0, true), term{1, x, y}, term{1, y, x}),
				"", "the inner product of rows %d and %d has x%[4]d·x%d with coefficient %[3]d", b, a)
		}
	}
}

func checkOD(j *judge, m *matrix, c format.Claim) {
	j.od(m, c.Params[0], c.Params[1:])
}

// checkBaumertHall decides baumert-hall(t), which is od(4t,t,t,t,t).
func checkBaumertHall(j *judge, m *matrix, c format.Claim) {
	t := c.Params[0]
	j.od(m, 4*t, []int64{t, t, t, t})
}
