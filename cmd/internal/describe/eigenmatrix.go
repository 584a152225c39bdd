package describe

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/hadcert/hadcert/format"
)

// Eigenmatrices writes the first eigenmatrix P of a scheme, with a row for each
// eigenspace, and the second, Q, with a row for each class, where
// Q[a][r] = m_r·conj(P[r][a])/k_a. The valencies k_a are counted in the first row
// of m. Q is nil if they do not fit, as in a certificate that the checker refutes.
func Eigenmatrices(m format.Matrix, e *format.Eigenmatrix) (p, q [][]string) {
	valencies := valencies(m, len(e.Spaces))
	denominator := int64(max(e.Denominator, 1))
	q = make([][]string, len(valencies))
	for _, space := range e.Spaces {
		var row []string
		for a, value := range space.Values {
			row = append(row, sum(value, big.NewRat(1, denominator), 1, e.Root))
			if valencies != nil {
				q[a] = append(q[a], sum(value, big.NewRat(int64(space.Multiplicity), valencies[a]*denominator), -1, e.Root))
			}
		}
		p = append(p, row)
	}
	if valencies == nil {
		return p, nil
	}
	return p, q
}

func valencies(m format.Matrix, classes int) []int64 {
	const longest = 1 << 24
	_, cols := m.Shape()
	if cols > longest {
		return nil
	}
	row, counts := make([]int, cols), make([]int64, classes)
	m.Row(0, row)
	for _, class := range row {
		if class < 0 || class >= classes {
			return nil
		}
		counts[class]++
	}
	for _, count := range counts {
		if count == 0 {
			return nil
		}
	}
	return counts
}

// sum writes a multiple of an eigenvalue, or of its conjugate if the sign is −1.
func sum(value []format.Monomial, scale *big.Rat, sign, root int) string {
	terms := make([]string, len(value))
	for k, x := range value {
		c := big.NewRat(x.Coefficient, 1)
		terms[k] = number(c.Mul(c, scale), (root+sign*x.Power)%root, root, int64(x.Radicand))
	}
	return strings.ReplaceAll(strings.Join(terms, "+"), "+-", "-")
}

// number writes c·ω^power·√radicand as simply as it can: "-3√2·ω^2".
func number(c *big.Rat, power, root int, radicand int64) string {
	if 2*power == root {
		c, power = c.Neg(c), 0
	}
	if side := new(big.Int).Sqrt(big.NewInt(radicand)).Int64(); side*side == radicand {
		c, radicand = c.Mul(c, big.NewRat(side, 1)), 1
	}
	var symbols []string
	if radicand > 1 {
		symbols = append(symbols, fmt.Sprint("√", radicand))
	}
	switch {
	case power == 1:
		symbols = append(symbols, "ω")
	case power > 1:
		symbols = append(symbols, fmt.Sprint("ω^", power))
	}
	if len(symbols) == 0 || c.Sign() == 0 {
		return c.RatString()
	}
	text := c.Num().String()
	if c.Num().CmpAbs(big.NewInt(1)) == 0 {
		text = strings.TrimSuffix(text, "1")
	}
	if text += strings.Join(symbols, "·"); !c.IsInt() {
		text += "/" + c.Denom().String()
	}
	return text
}
