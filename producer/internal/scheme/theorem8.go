package scheme

import (
	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/producer/internal/bgw"
	"github.com/hadcert/hadcert/producer/internal/group"
	"github.com/hadcert/hadcert/producer/internal/matrix"
)

// The scheme of a BGW(v,k,λ) over Z_n has the vertices (s,a,x), numbered s·nv + a·v + x,
// for a side s of 0 or 1, an element a of Z_n, and a row or column x. The class of
// the pair (s,a,x), (t,b,y) is
//
//	A_{0,i}, labelled i,      if s = t, x = y and b − a = i
//	A_1,     labelled n,      if s = t and x ≠ y
//	A_{2,i}, labelled n+1+i,  if s = 0, t = 1 and b − a − w[x][y] = i,
//	                          or s = 1, t = 0 and b − a + w[y][x] = i
//	A_3,     labelled 2n+1,   if s ≠ t and that cell is empty
//
// A_{2,i} is the paper's A_{2,−i}. As it is printed, Theorem 9 is false for n ≥ 3.

// schemeOf returns the matrix of class labels (Theorem 8).
func schemeOf(w format.Matrix, n int) matrix.View {
	v, _ := w.Shape()
	cells := make([]int, v)
	return matrix.View{Rows: 2 * n * v, Cols: 2 * n * v, Row: func(vertex int, row []int) {
		side, a, x := vertex/(n*v), vertex/v%n, vertex%v
		same, opposite, sign := row[:n*v], row[n*v:], -1
		if side == 0 {
			w.Row(x, cells)
		} else {
			same, opposite, sign = opposite, same, 1
			for y := range cells {
				cells[y] = w.At(y, x)
			}
		}
		for b := range n {
			for y, cell := range cells {
				same[b*v+y], opposite[b*v+y] = n, 2*n+1
				if cell != 0 {
					opposite[b*v+y] = n + 1 + (b-a+sign*cell+2*n)%n
				}
			}
			same[b*v+x] = (b - a + n) % n
		}
	}}
}

// developedScheme is schemeOf for a BGW that is one block on a group G. It is a 2×2
// array on Z_n × G. A block of type 2 is first made type 1, which permutes its rows.
func developedScheme(w format.Matrix, n int) format.Matrix {
	g := w.Developed.Group
	typeOne := format.Matrix{Developed: &format.Developed{
		Group:     g,
		Functions: matrix.Of(w).Slice(0, 1, 0, g.Order()).Dense(),
		Array:     [][]format.Block{{bgw.Type1(0)}},
	}}
	labels, half := schemeOf(typeOne, n), n*g.Order()
	return format.Matrix{Developed: &format.Developed{
		Group: group.Product(group.Cyclic(n), g),
		Functions: format.NewDense(3, half, func(f int, row []int) {
			// The first rows of the blocks (0,0), (0,1) and (1,0).
			r, s := f/2*half, f%2*half
			labels.Slice(r, r+1, s, s+half).Row(0, row)
		}),
		Array: [][]format.Block{{bgw.Type1(0), bgw.Type1(1)}, {bgw.Type1(2), bgw.Type1(0)}},
	}}
}

// eigenmatrix returns the first eigenmatrix (Theorem 9), with the rows E_0, E_1,
// E_{2,1}, E_{2,2}, and then E_{3,j} and E_{4,j} for each j from 1 to n−1.
func eigenmatrix(w bgw.Params) *format.Eigenmatrix {
	n, v, k := w.G, w.V, w.K
	e := &format.Eigenmatrix{Root: int(n)}
	// add appends the row with ω^(−ij) at A_{0,i}, a1 at A_1, a2·√δ·ω^(−ij) at A_{2,i}
	// and a3·√δ at A_3.
	add := func(multiplicity, j, delta, a1, a2, a3 int64) {
		values := make([][]format.Monomial, 2*n+2)
		for i := range n {
			power := (n - i*j%n) % n
			values[i], values[n+1+i] = monomial(1, power, 1), monomial(a2, power, delta)
		}
		values[n], values[2*n+1] = monomial(a1, 0, 1), monomial(a3, 0, delta)
		e.Spaces = append(e.Spaces, format.Eigenspace{Multiplicity: int(multiplicity), Values: values[:classes(w)+1]})
	}
	add(1, 0, 1, n*(v-1), k, n*(v-k))
	add(1, 0, 1, n*(v-1), -k, -n*(v-k))
	if k == v {
		add(2*(v-1), 0, 1, -n, 0, 0)
	} else {
		add(v-1, 0, k-w.Lambda, -n, 1, -n)
		add(v-1, 0, k-w.Lambda, -n, -1, n)
	}
	for j := int64(1); j < n; j++ {
		add(v, j, k, 0, 1, 0)
		add(v, j, k, 0, -1, 0)
	}
	return e
}

// monomial is the eigenvalue c·ω^power·√radicand.
func monomial(c, power, radicand int64) []format.Monomial {
	if c == 0 {
		power, radicand = 0, 1
	}
	return []format.Monomial{{Coefficient: c, Power: int(power), Radicand: int(radicand)}}
}
