package sets

import (
	_ "embed"
	"fmt"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/field"
	"github.com/hadcert/hadcert/producer/internal/group"
	"github.com/hadcert/hadcert/producer/internal/plan"
	"github.com/hadcert/hadcert/producer/internal/seeds"
	"github.com/hadcert/hadcert/producer/internal/williamson"
)

var (
	//go:embed families.tsv
	publishedText string
	// Published has sporadic difference families, by the order of their Hadamard
	// matrix. Each has four ±1 functions on a group, and a kind. The Goethals–Seidel
	// array of a "plain" one is Hadamard, and that of a "skew" one is skew; a
	// "border" needs four more rows and columns, and a "frame" those that its row holds.
	Published = seeds.New(publishedText)
)

// Claim returns the claim that ±1 functions on a group of order above 1 are
// supplementary difference sets. Each set is where its function has the rarer sign.
func Claim(functions ...group.Function) format.Claim {
	g := functions[0].Group
	return plan.ClaimOn(g, "sds", parameters(int64(g.Order()), sizesOf(functions))...)
}

func sizesOf(functions []group.Function) []int64 {
	var sizes []int64
	for _, f := range functions {
		sizes = append(sizes, int64(min(f.Count(-1), f.Count(1))))
	}
	return sizes
}

// A Source is a way to build some sets in one group, as ±1 functions.
type Source struct {
	Detail, Credit string
	Sizes          []int64 // of each set or of its complement
	Field          int64   // as in a [plan.Step]
	Build          func() ([]group.Function, error)
}

// overField returns a source of count sets of size (v−1)/2 that works in GF(q).
func overField(q, v int64, count int, detail string, build func(f *field.Field) []group.Function) *Source {
	s := &Source{Detail: detail, Field: q, Build: func() ([]group.Function, error) {
		f, err := field.New(int(q))
		if err != nil {
			return nil, err
		}
		return build(f), nil
	}}
	for range count {
		s.Sizes = append(s.Sizes, (v-1)/2)
	}
	return s
}

// Szekeres returns two skew functions on GF(q) whose type 1 matrices have
// AAᵀ + BBᵀ = 2(q+1)I − 2J, or nil. They are unions of classes whose index is the
// greatest power of 2 in q−1. For q = p^k with p ≡ 5 (mod 8), that works for odd k
// (Szekeres), for k ≡ 2 (mod 4) (Whiteman 1971), and for 625 (Karoui 2026).
func Szekeres(q int64) *Source {
	if p, k, ok := arith.PrimePower(q); !ok || p%8 != 5 || k%4 == 0 && q != 625 {
		return nil
	}
	s := overField(q, q, 2, fmt.Sprintf("q = %d", q), func(f *field.Field) []group.Function {
		e := int((q - 1) & (1 - q))
		return []group.Function{f.HalfClasses(e, 0), f.HalfClasses(e, -e/4)}
	})
	if q == 625 {
		s.Credit = "Karoui, arXiv:2602.16089"
	}
	return s
}

// Whiteman returns four skew functions on GF(q), q ≡ 9 (mod 16), whose type 1
// matrices have Σ XXᵀ = 4(q+1)I − 4J, or nil (Wallis and Whiteman 1972).
func Whiteman(q int64) *Source {
	if q%16 != 9 || !arith.IsPrimePower(q) {
		return nil
	}
	return overField(q, q, 4, fmt.Sprintf("q = %d", q), func(f *field.Field) []group.Function {
		return []group.Function{f.HalfClasses(8, 0), f.HalfClasses(8, 1), f.HalfClasses(8, 2), f.HalfClasses(8, 3)}
	})
}

// residues returns the squares and the non-squares of GF(q), for odd q, or nil.
// Their matrices satisfy the identity of [Szekeres], and are skew if q ≡ 3 (mod 4).
func residues(q int64) *Source {
	if q%2 == 0 || !arith.IsPrimePower(q) {
		return nil
	}
	return overField(q, q, 2, fmt.Sprintf("the squares and non-squares of GF(%d)", q), func(f *field.Field) []group.Function {
		return []group.Function{f.HalfClasses(2, 0), f.HalfClasses(2, 1)}
	})
}

// shiftedSquares returns χ(y^(2i) − 1) and χ(y^(2i) + 1) on Z_m, where m > 1 is odd
// and y is primitive in GF(2m+1), or nil. They satisfy the identity of [Szekeres],
// and the first is skew (Szekeres).
func shiftedSquares(m int64) *Source {
	if m < 3 || m%2 == 0 || !arith.IsPrimePower(2*m+1) {
		return nil
	}
	return overField(2*m+1, m, 2, fmt.Sprintf("Szekeres's sets from GF(%d)", 2*m+1), func(f *field.Field) []group.Function {
		g := group.Cyclic(int(m))
		return []group.Function{
			group.New(g, func(i int) int { return f.Chi(f.Sub(f.Exp(2*i), 1)) }).With(0, 1),
			group.New(g, func(i int) int { return f.Chi(f.Add(f.Exp(2*i), 1)) }),
		}
	})
}

// Spence returns four functions on Z_m, m = q² + q + 1, whose circulants have
// Σ XXᵀ = 4mI with the first one skew, or nil (Spence 1975). The last two mark the
// sums of two elements, and of two distinct elements, of a planar difference set.
func Spence(m int64) *Source {
	q, _ := arith.Sqrt(m)
	if q*q+q+1 != m || !arith.IsPrimePower(q) {
		return nil
	}
	pair := shiftedSquares(m)
	switch prime := arith.IsPrime(m); {
	case prime && m%4 == 3:
		pair = residues(m)
	case prime && m%8 == 5:
		pair = Szekeres(m)
	case pair == nil:
		return nil
	}
	return &Source{
		Detail: fmt.Sprintf("q = %d", q),
		Sizes:  append(pair.Sizes, (q+1)*(q+2)/2, q*(q+1)/2),
		Field:  pair.Field,
		Build: func() ([]group.Function, error) {
			functions, err := pair.Build()
			if err != nil {
				return nil, err
			}
			f, err := field.New(int(q))
			if err != nil {
				return nil, err
			}
			return append(functions, sumsets(f.Hyperplane(3))...), nil
		},
	}
}

func sumsets(member []bool) []group.Function {
	var set []int
	for x, in := range member {
		if in {
			set = append(set, x)
		}
	}
	g := group.Cyclic(len(member))
	all, distinct := group.Constant(g, -1), group.Constant(g, -1)
	for i, x := range set {
		all.Values[2*x%len(member)] = 1
		for _, y := range set[:i] {
			all.Values[(x+y)%len(member)], distinct.Values[(x+y)%len(member)] = 1, 1
		}
	}
	return []group.Function{all, distinct}
}

// publishedSets returns the tabulated families in groups of order v.
func publishedSets(v int64) []*Source {
	var sources []*Source
	add := func(detail string, row seeds.Row, g format.Group) {
		if int64(g.Order()) != v {
			return
		}
		f := row.Quadruple(g)
		sources = append(sources, &Source{
			Detail: detail, Credit: row.Source(), Sizes: sizesOf(f[:]),
			Build: func() ([]group.Function, error) { return f[:], nil },
		})
	}
	for _, n := range []int64{4 * v, 4*v + 4} {
		if row := Published.Find(n); row != nil && row["kind"] != "frame" {
			add(fmt.Sprintf("those of Hadamard(%d)", n), row, row.Group("group"))
		}
	}
	if row := williamson.FirstRows.Find(v); row != nil && v > 1 {
		add(fmt.Sprintf("those of Williamson(%d)", v), row, group.Cyclic(int(v)))
	}
	return sources
}
