package arrays

import (
	"fmt"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/blocks"
	"github.com/hadcert/hadcert/producer/internal/field"
	"github.com/hadcert/hadcert/producer/internal/group"
	"github.com/hadcert/hadcert/producer/internal/plan"
	"github.com/hadcert/hadcert/producer/internal/sets"
)

// A quadruple holds the first rows of four type 1 matrices on one group.
type quadruple = [4]group.Function

// cooperWallis puts Y_1 = AX_1 + BX_2 + CX_3 + DX_4 and its three companions into the
// Goethals–Seidel array (Cooper and Wallis 1972, Theorems 2 and 3).
var cooperWallis = plan.Construction{
	Name: "cooper-wallis", Title: "Cooper–Wallis",
	Statement:  "baumert-hall(t); hadamard(4tm)",
	Conditions: "t-matrices(t); for the Hadamard matrix, also williamson(m)",
	Source:     "Cooper and Wallis 1972, Theorems 2 and 3",
	Kinds:      []string{"baumert-hall", "hadamard"},
	Propose:    composition{"cooper-wallis", 1, blocks.GoethalsSeidel}.propose,
}

// welch does the same with the circulant blocks of Welch's array as coefficients
// (Wallis 1973, Lemma 3.11).
var welch = plan.Construction{
	Name: "welch", Title: "Turyn–Welch",
	Statement:  "baumert-hall(5t); hadamard(20tm)",
	Conditions: "t-matrices(t); for the Hadamard matrix, also williamson(m)",
	Source:     "Turyn, in Wallis 1973, Lemma 3.11",
	Kinds:      []string{"baumert-hall", "hadamard"},
	Propose:    composition{"welch", 5, blocks.GoethalsSeidel}.propose,
}

// A composition multiplies T-matrices by a printed 4×4 array of circulants.
type composition struct {
	coefficients string
	order        int64 // of the circulants
	array        func(quadruple) blocks.Array
}

func (c composition) propose(p *plan.Planner, s format.Statement) []plan.Step {
	n := s.Params[0]
	if s.Kind == "baumert-hall" && n%c.order == 0 {
		return []plan.Step{{
			Inputs: []*plan.Recipe{p.Need("t-matrices", n/c.order)},
			Layout: plan.Developed(n, 4, symbolBits, 0, 4),
			Build: func(in []*format.Certificate) (*format.Certificate, error) {
				y := compose(in[0], printedBlocks(c.coefficients))
				return plan.Certify(c.array(y).Matrix(), plan.Claim("baumert-hall", n)), nil
			},
		}}
	}
	if s.Kind != "hadamard" {
		return nil
	}
	var steps []plan.Step
	for _, inputs := range withWilliamson(p, "t-matrices", n, 4*c.order) {
		williamson := inputs[1].Layout
		step := plan.Step{
			Inputs: inputs,
			Layout: plan.Developed(n/4, 4, plan.Binary, 0, 4),
			Build: func(in []*format.Certificate) (*format.Certificate, error) {
				y := compose(in[0], printedBlocks(c.coefficients))
				if !isRow(williamson) {
					return substitute(c.array(y).Matrix(), in[1].Matrix, williamson), nil
				}
				return certifySets("hadamard", c.array, fill(y, in[1].Matrix)), nil
			},
		}
		if !isRow(williamson) {
			step.Layout = plan.Dense(n, n, plan.Binary)
		}
		steps = append(steps, step)
	}
	return steps
}

// printedBlocks returns the first rows of a printed 4×4 array of circulants.
func printedBlocks(name string) (n [4]quadruple) {
	for i, row := range printed.Named(name).Symbols("rows") {
		order := len(row) / 4
		for j := range 4 {
			n[i][j] = group.New(group.Cyclic(order), func(x int) int { return row[j*order+x] })
		}
	}
	return n
}

// compose returns Y_j = Σ_i X_i ⊗ N_ij for T-matrices X. The supports of the X_i are
// disjoint, so each entry is ± one entry of N, be that a sign or a symbol.
func compose(tMatrices *format.Certificate, n [4]quadruple) (y quadruple) {
	x := group.FirstRow(tMatrices.Matrix, tMatrices.Claims[0].Group)
	for j := range y {
		y[j] = group.TensorSum(x, []group.Function{n[0][j], n[1][j], n[2][j], n[3][j]})
	}
	return y
}

// fill puts Williamson-type matrices, four blocks of one type on a group, in the
// place of the symbols. Since they are amicable, the results have Σ YYᵀ = 4tmI
// on the product of the groups, and any array for such matrices may follow.
func fill(symbols quadruple, williamson format.Matrix) (filled quadruple) {
	w := group.FirstRow(williamson, williamson.Developed.Group)
	for j, y := range symbols {
		coefficients := make([]group.Function, len(w))
		for k := range w {
			coefficients[k] = y.Indicator(k + 1).Minus(y.Indicator(-k - 1))
		}
		filled[j] = group.TensorSum(coefficients, w)
	}
	return filled
}

// certifySets puts four ±1 functions with Σ XXᵀ = 4vI into an array. The kind is
// "skew" if the first is skew, and otherwise "hadamard".
func certifySets(kind string, array func(quadruple) blocks.Array, f quadruple) *format.Certificate {
	v := f[0].Group.Order()
	c := plan.Certify(array(f).Matrix(), plan.Claim(kind, 4*v))
	if v > 1 {
		c.Claims = append(c.Claims, sets.Claim(f[:]...))
	}
	return c
}

// paleyT multiplies T-matrices by Paley's matrix of order q+1, arranged as a 4×4
// array of circulants of odd order (q+1)/4.
var paleyT = plan.Construction{
	Name: "paley-t", Title: "Paley with T-matrices",
	Statement:  "hadamard((q+1)t)",
	Conditions: "q ≡ 3 (mod 8) a prime power, and t-matrices(t)",
	Source:     "Kumar; Seberry and Yamada",
	Kinds:      []string{"hadamard"},
	Propose: func(p *plan.Planner, s format.Statement) []plan.Step {
		n := s.Params[0]
		var steps []plan.Step
		for _, order := range arith.Divisors(n) {
			q := order - 1
			if q%8 != 3 {
				continue
			}
			t := p.Need("t-matrices", n/order)
			if t == nil || !arith.IsPrimePower(q) {
				continue
			}
			steps = append(steps, plan.Step{
				Inputs: []*plan.Recipe{t},
				Detail: fmt.Sprintf("T-matrices(%d), q = %d", n/order, q),
				Layout: plan.Developed(n/4, 4, plan.Binary, 0, 4),
				Field:  q,
				Build: func(in []*format.Certificate) (*format.Certificate, error) {
					f, err := field.New(int(q))
					if err != nil {
						return nil, err
					}
					return certifySets("hadamard", blocks.GoethalsSeidel, compose(in[0], paleyBlocks(f))), nil
				},
			})
		}
		return steps
	},
}

func paleyBlocks(f *field.Field) (n [4]quadruple) {
	chi, _ := f.Circle()
	g := group.Cyclic((f.Order() + 1) / 4)
	for i := range 4 {
		for j := range 4 {
			n[i][j] = group.New(g, func(k int) int { return (1 - i%2*2) * int(chi[(j-i+8*k+len(chi))%len(chi)]) })
		}
		n[i][i] = n[i][i].With(0, 1)
	}
	return n
}
