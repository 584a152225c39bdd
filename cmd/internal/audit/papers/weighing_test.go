package papers

import (
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/abelian"
)

func weighingData(f folder) {
	seed := slices.Concat(beside(constant(5, 1, 1), f.read("example-4-d.txt")), beside(constant(3, 1, 0), f.read("example-4-r.txt")))
	f.text("example-4-w8.txt", "the parts D and R of Example 4", seed)

	// The printed symbols count from 1, and the first row is the only short one.
	long := f.read("appendix-rows-2-6.txt")
	f.text("appendix-printed.txt", "rows 2 to 6 of the Appendix, transposed and less 1", long.transposed().plus(constant(26, 5, -1)))
	array := tabulate(25, 6, func(run, factor int) int {
		if factor == 0 {
			return run / 5
		}
		return long[factor-1][run] - 1
	})
	f.text("appendix.txt", "the first 25 columns of the Appendix, transposed and less 1", array)
	f.text("example-4-w43.txt", "the parts of Example 4", theorem4(seed, f.read("example-4-w6.txt"), array))

	gf3, gf9 := primeField(3, 2), quadraticField(3, 2, 2, 0)
	paley := slices.Concat(beside(constant(1, 1, 0), constant(1, 9, 1)), beside(constant(9, 1, 1), gf9.classes(2, "0 -1")[0]))
	f.text("theorem-4-16-3.txt", "Theorem 4 on seed-16-3.txt", theorem4(f.read("seed-16-3.txt"), f.read("example-6.txt"), affineArray(gf3)))
	f.certificate("theorem-4-13-9.cbor", "Theorem 4 on seed-13-9.txt", dense(theorem4(f.read("seed-13-9.txt"), paley, affineArray(gf9))), f.claim("weighing 121 81"))
	f.certificate("theorem-4-19-9.cbor", "Theorem 4 on seed-19-9.txt", dense(theorem4(f.read("seed-19-9.txt"), paley, affineArray(gf9))), f.claim("weighing 181 81"))

	claim := f.claim("scheme 30 7")
	claim.Eigenmatrix = theorem9(5, 4, 3)
	f.certificate("theorem-9-printed.cbor", "Theorems 8 and 9 as printed", dense(theorem8(f.read("bgw-5.txt"), 3, 1)), claim)
	f.certificate("theorem-9.cbor", "Theorems 8 and 9, with -i for i in the classes A_{2,i}", dense(theorem8(f.read("bgw-5.txt"), 3, -1)), claim)
}

// affineArray is the array of Proposition 3 for m = 1.
func affineArray(f field) matrix {
	q := f.group.Order()
	return tabulate(q*q, q+1, func(run, x int) int {
		if x == q {
			return run / q
		}
		return abelian.Combine(f.group, 1, f.product(run/q, x), 1, run%q)
	})
}

// theorem4 returns [1 𝒟; 0 outer×R], in the order of Example 4.
func theorem4(seed, outer, array matrix) (w matrix) {
	var residual, derived matrix
	for _, row := range seed {
		if row[0] == 0 {
			residual = append(residual, row[1:])
		} else {
			derived = append(derived, matrix{{row[0]}}.kronecker(matrix{row[1:]})...)
		}
	}
	for _, run := range array {
		row := []int{1}
		for _, symbol := range run {
			row = append(row, derived[symbol]...)
		}
		w = append(w, row)
	}
	lower := outer.kronecker(residual)
	return slices.Concat(w, beside(constant(len(lower), 1, 0), lower))
}

// theorem8 labels the classes A_{0,i}, A_1, A_{2,i}, A_3 of a BGW over Z_n in that
// order. With the sign −1 it takes A_{2,−i} for A_{2,i}.
func theorem8(w matrix, n, sign int) matrix {
	v := len(w)
	mod := func(i int) int { return (i%n + n) % n }
	return tabulate(2*n*v, 2*n*v, func(r, c int) int {
		x, y, j := r%v, c%v, mod(c/v-r/v) // the cell lies in P^j × B
		upper, left := r < n*v, c < n*v
		switch {
		case upper == left && x == y:
			return j
		case upper == left:
			return n
		case upper && w[x][y] != 0: // B_{i+j}
			return n + 1 + mod(sign*(w[x][y]-j))
		case left && w[y][x] != 0: // the transpose of B_{−i−j}
			return n + 1 + mod(sign*(-w[y][x]-j))
		}
		return 2*n + 1
	})
}

// theorem9 is the printed P for k < v.
func theorem9(v, k, n int64) *format.Eigenmatrix {
	p := &format.Eigenmatrix{Root: int(n)}
	row := func(multiplicity, radicand, j, a1, a2, a3 int64) {
		value := func(c, power, radicand int64) []format.Monomial {
			return []format.Monomial{{Coefficient: c, Power: int(power), Radicand: int(radicand)}}
		}
		var zeroth, second [][]format.Monomial
		for i := range n {
			power := (n - i*j%n) % n
			zeroth, second = append(zeroth, value(1, power, 1)), append(second, value(a2, power, radicand))
		}
		values := append(slices.Concat(append(zeroth, value(a1, 0, 1)), second), value(a3, 0, radicand))
		p.Spaces = append(p.Spaces, format.Eigenspace{Multiplicity: int(multiplicity), Values: values})
	}
	for _, sign := range []int64{1, -1} {
		row(1, 1, 0, n*(v-1), sign*k, sign*n*(v-k))
		row(v-1, k*(v-k)/(v-1), 0, -n, sign, -sign*n)
		for j := int64(1); j < n; j++ {
			row(v, k, j, 0, sign, 0)
		}
	}
	return p
}
