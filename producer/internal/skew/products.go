package skew

import (
	"fmt"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/blocks"
	"github.com/hadcert/hadcert/producer/internal/field"
	"github.com/hadcert/hadcert/producer/internal/matrix"
	"github.com/hadcert/hadcert/producer/internal/plan"
)

// doubling builds [[H, H], [−Hᵀ, Hᵀ]] from a skew H (Wallis). In the developed
// form the rows and columns of both borders come first.
var doubling = plan.Construction{
	Name: "skew-doubling", Title: "skew doubling",
	Statement:  "skew(2h)",
	Conditions: "skew(h)",
	Source:     "Wallis",
	Kinds:      []string{"skew"},
	Propose: func(p *plan.Planner, s format.Statement) []plan.Step {
		n := s.Params[0]
		half := p.Need("skew", n/2)
		if half == nil {
			return nil
		}
		layout, double := plan.Dense(n, n, plan.Binary), doubleEntries
		if l := half.Layout; l.Form == plan.DevelopedForm && 2*l.Blocks <= format.MaxArray {
			layout, double = plan.Developed(l.Group, l.Functions, plan.Binary, 2*l.Border, 2*l.Blocks), doubleBlocks
		}
		return []plan.Step{{
			Inputs: []*plan.Recipe{half},
			Layout: layout,
			Build: func(in []*format.Certificate) (*format.Certificate, error) {
				return plan.Certify(double(in[0].Matrix), plan.Claim("skew", n)), nil
			},
		}}
	},
}

func doubleEntries(m format.Matrix) format.Matrix {
	h := matrix.Of(m)
	transpose := matrix.Identity(h.Rows).Plus(matrix.Identity(h.Rows)).Minus(h)
	return matrix.Blocks([][]matrix.View{{h, h}, {transpose.Neg(), transpose}}).Matrix()
}

func doubleBlocks(m format.Matrix) format.Matrix {
	h := blocks.Of(m.Developed)
	return blocks.Nest(h.Group, 2, h.Border, len(h.Blocks), func(i, j, r, s int) blocks.Block {
		if i == 0 {
			return h.Blocks[r][s]
		}
		return h.Blocks[s][r].T().Times(2*j - 1)
	}).Matrix()
}

// amicablePair returns Paley's skew matrix M of order q+1, and N = M·diag(−1, R),
// which is symmetric and amicable with M.
func amicablePair(q int64) (m, n blocks.Array, err error) {
	f, err := field.New(int(q))
	if err != nil {
		return m, n, err
	}
	core, one, minusOne := blocks.Type1(f.Quadratic().With(0, 1)), blocks.Const(1), blocks.Const(-1)
	m = blocks.Array{Group: f.Group(), Border: 1, Blocks: [][]blocks.Block{{one, one}, {minusOne, core}}}
	n = blocks.Array{Group: f.Group(), Border: 1, Blocks: [][]blocks.Block{{minusOne, one}, {one, core.R()}}}
	return m, n, nil
}

func isPaleyOrder(n int64) bool {
	return n%4 == 0 && arith.IsPrimePower(n-1)
}

// paleySymmetric builds the symmetric half of that pair.
var paleySymmetric = plan.Construction{
	Name: "paley-symmetric", Title: "symmetric Paley I",
	Statement:  "symmetric(q+1)",
	Conditions: "q ≡ 3 (mod 4) a prime power",
	Source:     "Paley 1933; Williamson 1944",
	Kinds:      []string{"symmetric"},
	Propose: func(_ *plan.Planner, s format.Statement) []plan.Step {
		q := s.Params[0] - 1
		if !isPaleyOrder(q + 1) {
			return nil
		}
		return []plan.Step{{
			Detail: fmt.Sprintf("q = %d", q),
			Layout: plan.Developed(q, 1, plan.Binary, 1, 2),
			Build: func([]*format.Certificate) (*format.Certificate, error) {
				_, n, err := amicablePair(q)
				if err != nil {
					return nil, err
				}
				return plan.Certify(n.Matrix(),
					plan.Claim("symmetric", q+1), plan.ClaimOn(n.Group, "difference-set", q, (q-1)/2, (q-3)/4)), nil
			},
		}}
	},
}

// amicable builds I⊗M + (K−I)⊗N from a skew K and that pair (Williamson 1944). It is
// developed over GF(q) if K is small, and over the group of K if q is.
var amicable = plan.Construction{
	Name: "amicable", Title: "amicable product",
	Statement:  "skew(h(q+1))",
	Conditions: "skew(h), h ≥ 2, and q ≡ 3 (mod 4) a prime power",
	Source:     "Williamson 1944",
	Kinds:      []string{"skew"},
	Propose: func(p *plan.Planner, s format.Statement) []plan.Step {
		var steps []plan.Step
		n := s.Params[0]
		for _, h := range arith.Divisors(n)[1:] {
			if h%2 == 1 || n/h%4 != 0 {
				continue
			}
			if k := p.Need("skew", h); k != nil && isPaleyOrder(n/h) {
				steps = append(steps, amicableStep(k, n/h-1))
			}
		}
		return steps
	},
}

func amicableStep(k *plan.Recipe, q int64) plan.Step {
	h := k.Layout.Rows
	layout, product := plan.Dense(h*(q+1), h*(q+1), plan.Binary), amicableEntries
	switch l := k.Layout; {
	case 2*h <= format.MaxArray:
		layout, product = plan.Developed(q, 1, plan.Binary, int(h), 2*int(h)), amicableOverField
	case l.Form == plan.DevelopedForm && (q+1)*int64(l.Blocks) <= format.MaxArray:
		// A function on the diagonal of K gains a twin with the other sign at 0.
		layout = plan.Developed(l.Group, l.Functions+1, plan.Binary, int(q+1)*l.Border, int(q+1)*l.Blocks)
		product = amicableOverInput
	}
	return plan.Step{
		Inputs: []*plan.Recipe{k},
		Detail: fmt.Sprintf("skew(%d), q = %d", h, q),
		Layout: layout,
		Build: func(in []*format.Certificate) (*format.Certificate, error) {
			m, n, err := amicablePair(q)
			if err != nil {
				return nil, err
			}
			return plan.Certify(product(in[0].Matrix, m, n), plan.Claim("skew", h*(q+1))), nil
		},
	}
}

func amicableEntries(k format.Matrix, m, n blocks.Array) format.Matrix {
	outer := matrix.Of(k)
	identity := matrix.Identity(outer.Rows)
	diagonal := matrix.Kronecker(identity, matrix.Of(m.Matrix()))
	return diagonal.Plus(matrix.Kronecker(outer.Minus(identity), matrix.Of(n.Matrix()))).Matrix()
}

func amicableOverField(k format.Matrix, m, n blocks.Array) format.Matrix {
	h, _ := k.Shape()
	return blocks.Nest(m.Group, h, m.Border, len(m.Blocks), func(i, j, r, s int) blocks.Block {
		if i == j {
			return m.Blocks[r][s]
		}
		return n.Blocks[r][s].Times(k.At(i, j))
	}).Matrix()
}

// amicableOverInput exchanges the factors, to give M⊗I + N⊗(K−I). A block on the
// diagonal of a skew matrix is of type 1.
func amicableOverInput(k format.Matrix, m, n blocks.Array) format.Matrix {
	inner, skew, symmetric := blocks.Of(k.Developed), m.Matrix(), n.Matrix()
	twins := make([]blocks.Block, len(inner.Blocks)) // the diagonal blocks of K − 2I
	for r := range twins {
		twins[r] = blocks.Const(-1)
		if r >= inner.Border {
			twins[r] = blocks.Type1(inner.Blocks[r][r].FirstRow(inner.Group).With(0, -1))
		}
	}
	order, _ := skew.Shape()
	return blocks.Nest(inner.Group, order, inner.Border, len(inner.Blocks), func(i, j, r, s int) blocks.Block {
		sign := symmetric.At(i, j)
		if r == s && skew.At(i, j) != sign {
			return twins[r].Times(sign)
		}
		return inner.Blocks[r][s].Times(sign)
	}).Matrix()
}
