// Package circulant builds circulant weighing matrices.
package circulant

import (
	"fmt"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/blocks"
	"github.com/hadcert/hadcert/producer/internal/existence"
	"github.com/hadcert/hadcert/producer/internal/group"
	"github.com/hadcert/hadcert/producer/internal/plan"
	"github.com/hadcert/hadcert/producer/internal/projective"
)

// Family is this package's part of the table.
var Family = plan.Family{
	Constructions: []plan.Construction{identity, singer, weightFour, product},
	Enumerators:   []plan.Enumerator{{Kind: "circulant-weighing", Candidates: squareWeights}},
}

var (
	circulantKind = []string{"circulant-weighing"}
	balancedKinds = []string{"circulant-weighing", "balanced-weighing"}
)

func squareWeights(n int64) [][]int64 {
	var lists [][]int64
	for s := int64(1); s*s <= n; s++ {
		lists = append(lists, []int64{n, s * s})
	}
	return lists
}

var identity = plan.Construction{
	Name: "identity", Title: "identity matrix",
	Statement:  "circulant-weighing(n,1), balanced-weighing(n,1,0)",
	Conditions: "n ≥ 1",
	Source:     "trivial",
	Kinds:      balancedKinds,
	Propose: func(_ *plan.Planner, s format.Statement) []plan.Step {
		n := s.Params[0]
		if s.Params[1] != 1 {
			return nil
		}
		return []plan.Step{{
			Layout: plan.Developed(n, 1, plan.Binary, 0, 1),
			Build: func([]*format.Certificate) (*format.Certificate, error) {
				return certify(group.Delta(group.Cyclic(int(n))), s.Kind == "balanced-weighing"), nil
			},
		}}
	},
}

var singer = plan.Construction{
	Name: "singer-circulant", Title: "Singer circulant",
	Statement:  "circulant-weighing(1+q+…+q^m,q^m), and balanced-weighing",
	Conditions: "q a prime power, m even",
	Source:     "Wallis and Whiteman, for m = 2",
	Kinds:      balancedKinds,
	Propose: func(_ *plan.Planner, s format.Statement) []plan.Step {
		space, ok := projective.Find(s.Params[0], s.Params[1])
		if !ok || space.M%2 == 1 {
			return nil
		}
		return []plan.Step{{
			Detail: space.String(),
			Layout: layout(s.Params[0]),
			Build: func([]*format.Certificate) (*format.Certificate, error) {
				row, err := Singer(space)
				if err != nil {
					return nil, err
				}
				return certify(row, true), nil
			},
		}}
	},
}

// weightFour builds (x^t − 1) + x(x^t + 1) on Z_2t. The product of the two
// brackets is 0, and their norms are 2 − 2x^t and 2 + 2x^t.
var weightFour = plan.Construction{
	Name: "circulant-4", Title: "circulant of weight 4",
	Statement:  "circulant-weighing(2t,4)",
	Conditions: "t ≥ 2",
	Source:     "Eades and Hain",
	Kinds:      circulantKind,
	Propose: func(_ *plan.Planner, s format.Statement) []plan.Step {
		n := s.Params[0]
		if s.Params[1] != 4 || n%2 == 1 {
			return nil
		}
		t := int(n / 2)
		return []plan.Step{{
			Detail: fmt.Sprintf("t = %d", t),
			Layout: layout(n),
			Build: func([]*format.Certificate) (*format.Certificate, error) {
				row := group.Constant(group.Cyclic(2*t), 0)
				row.Values[0], row.Values[t], row.Values[1], row.Values[t+1] = -1, 1, 1, 1
				return certify(row, false), nil
			},
		}}
	},
}

// product multiplies two circulants in the group ring of Z_n, each on its own
// subgroup. The subgroups meet only in 0, so no two terms fall together.
var product = plan.Construction{
	Name: "circulant-product", Title: "product of circulants",
	Statement:  "circulant-weighing(n,kl)",
	Conditions: "circulant-weighing(a,k) and circulant-weighing(b,l), with a, b coprime and ab | n; b may be 1",
	Source:     "standard",
	Kinds:      circulantKind,
	Propose: func(p *plan.Planner, s format.Statement) []plan.Step {
		n, k := s.Params[0], s.Params[1]
		for _, factor := range factors(p, n, k) {
			a, weight := factor[0], factor[1]
			if a == n || n%a != 0 || k%weight != 0 {
				continue
			}
			inputs := []*plan.Recipe{p.Need("circulant-weighing", a, weight)}
			if weight < k {
				inputs = append(inputs, p.Need("circulant-weighing", coprimePart(n, a), k/weight))
			}
			if inputs[0] != nil && inputs[len(inputs)-1] != nil {
				return []plan.Step{{
					Inputs: inputs,
					Layout: layout(n),
					Build: func(in []*format.Certificate) (*format.Certificate, error) {
						return certify(multiply(int(n), in), false), nil
					},
				}}
			}
		}
		return nil
	},
}

// factors returns the order and weight of each circulant that is not itself a
// product and may be a factor, the user's first.
func factors(p *plan.Planner, n, k int64) [][]int64 {
	var lists [][]int64
	for _, claim := range p.Given() {
		if claim.Kind == "circulant-weighing" && claim.Params[0] > 1 {
			lists = append(lists, claim.Params)
		}
	}
	for _, power := range arith.Factor(k) {
		for weight := power.Prime; k%weight == 0; weight *= power.Prime {
			for _, space := range projective.WithWeight(weight) {
				if space.M%2 == 0 {
					lists = append(lists, []int64{space.Points(), weight})
				}
			}
		}
	}
	if n%2 == 0 && k%4 == 0 {
		for _, power := range arith.Factor(n / 2) {
			lists = append(lists, []int64{2 * power.Prime, 4})
		}
	}
	return lists
}

// coprimePart returns the greatest divisor of n that is prime to a.
func coprimePart(n, a int64) int64 {
	for _, power := range arith.Factor(a) {
		for n%power.Prime == 0 {
			n /= power.Prime
		}
	}
	return n
}

// multiply returns the product of one or two first rows, spread over Z_n.
func multiply(n int, factors []*format.Certificate) group.Function {
	rows := [2][]int8{{1}, {1}}
	for i, factor := range factors {
		order, _ := factor.Matrix.Shape()
		rows[i] = group.FirstRow(factor.Matrix, group.Cyclic(order))[0].Values
	}
	product := group.Constant(group.Cyclic(n), 0)
	for x, a := range rows[0] {
		for y, b := range rows[1] {
			product.Values[(x*(n/len(rows[0]))+y*(n/len(rows[1])))%n] = a * b
		}
	}
	return product
}

func layout(n int64) plan.Layout {
	return plan.Developed(n, 1, plan.Ternary, 0, 1)
}

func certify(row group.Function, balanced bool) *format.Certificate {
	n := int64(len(row.Values))
	k := n - int64(row.Count(0))
	claims := []format.Claim{plan.Claim("circulant-weighing", n, k), plan.Claim("weighing", n, k)}
	if lambda, _ := existence.Lambda(n, k); balanced {
		claims = append(claims, plan.Claim("balanced-weighing", n, k, lambda))
	}
	return plan.Certify(blocks.Row(row).Matrix(), claims...)
}
