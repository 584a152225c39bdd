package oracle

import (
	"math/big"
	"slices"

	"github.com/hadcert/hadcert/format"
)

func scheme(m Table, v, d int64, e *format.Eigenmatrix) bool {
	if !m.hasShape(v, v) || d < 1 || d >= v || d >= 1<<15 || !m.within(0, d) || !m.Where(0).is(1, 0) {
		return false
	}
	classes := make([]Table, d+1)
	for a := range classes {
		classes[a] = m.Where(int64(a))
	}
	for _, class := range classes {
		if class.within(0, 0) || !slices.ContainsFunc(classes, class.Transpose().equals) {
			return false
		}
	}
	p := make([]Table, d+1)
	for a := range classes {
		for b := range classes {
			product, numbers := classes[a].Times(classes[b]), make([]int64, d+1)
			for i, row := range m {
				for j, c := range row {
					numbers[c] = product[i][j]
				}
			}
			if !product.equals(m.Map(func(c int64) int64 { return numbers[c] })) || !product.equals(classes[b].Times(classes[a])) {
				return false
			}
			p[a] = append(p[a], numbers)
		}
	}
	return e == nil || isEigenmatrix(e, p, v)
}

// isEigenmatrix takes the numbers p[a][b][c] and the number of vertices.
func isEigenmatrix(e *format.Eigenmatrix, p []Table, v int64) bool {
	if len(e.Spaces) != len(p) {
		return false
	}
	modulus, denominator := cyclotomic(e.Root), int64(max(1, e.Denominator))
	for a := range p {
		trace := algebraic{}
		trace.add(product(-v, denominator, indicator(a == 0)), 0, 1)
		for _, space := range e.Spaces {
			for _, x := range space.Values[a] {
				trace.add(product(int64(space.Multiplicity), x.Coefficient), x.Power, int64(x.Radicand))
			}
			for b := range p {
				if !productLessCombination(space.Values, a, b, p[a][b], denominator).isZero(modulus) {
					return false
				}
			}
		}
		if !trace.isZero(modulus) {
			return false
		}
	}
	return true
}

// productLessCombination is multiplied through by the square of the denominator.
func productLessCombination(values [][]format.Monomial, a, b int, numbers []int64, denominator int64) algebraic {
	difference := algebraic{}
	for _, x := range values[a] {
		for _, y := range values[b] {
			g, rest := int64(x.Radicand), int64(y.Radicand)
			for rest > 0 {
				g, rest = rest, g%rest
			}
			difference.add(product(x.Coefficient, y.Coefficient, g), x.Power+y.Power, int64(x.Radicand)/g*(int64(y.Radicand)/g))
		}
	}
	for c, value := range values {
		for _, z := range value {
			difference.add(product(-numbers[c], denominator, z.Coefficient), z.Power, int64(z.Radicand))
		}
	}
	return difference
}

// An algebraic number has, for each radicand, a polynomial in ω as its coefficient.
type algebraic map[int64]polynomial

func (n algebraic) add(c *big.Int, power int, radicand int64) {
	for len(n[radicand]) <= power {
		n[radicand] = append(n[radicand], big.Int{})
	}
	n[radicand][power].Add(&n[radicand][power], c)
}

func (n algebraic) isZero(modulus polynomial) bool {
	for _, coefficient := range n {
		if _, exact := coefficient.divide(modulus); !exact {
			return false
		}
	}
	return true
}

func product(factors ...int64) *big.Int {
	total := big.NewInt(1)
	for _, factor := range factors {
		total.Mul(total, big.NewInt(factor))
	}
	return total
}

// A polynomial lists its coefficients, the constant first.
type polynomial []big.Int

// divide divides p, which it destroys, by a monic polynomial.
func (p polynomial) divide(by polynomial) (quotient polynomial, exact bool) {
	quotient = make(polynomial, max(len(p)-len(by)+1, 0))
	for i := len(quotient) - 1; i >= 0; i-- {
		quotient[i].Set(&p[i+len(by)-1])
		for k := range by {
			p[i+k].Sub(&p[i+k], new(big.Int).Mul(&quotient[i], &by[k]))
		}
	}
	return quotient, !slices.ContainsFunc(p, func(c big.Int) bool { return c.Sign() != 0 })
}

// cyclotomic returns Φ_n: x^n − 1 over the Φ_d of the proper divisors d of n.
func cyclotomic(n int) polynomial {
	p := make(polynomial, n+1)
	p[0].SetInt64(-1)
	p[n].SetInt64(1)
	for d := 1; d < n; d++ {
		if n%d == 0 {
			p, _ = p.divide(cyclotomic(d))
		}
	}
	return p
}
