package arrays

import (
	"fmt"
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/blocks"
	"github.com/hadcert/hadcert/producer/internal/group"
	"github.com/hadcert/hadcert/producer/internal/matrix"
	"github.com/hadcert/hadcert/producer/internal/plan"
	"github.com/hadcert/hadcert/producer/internal/sets"
)

// substitution puts Williamson-type matrices in the place of the symbols of any
// Baumert–Hall array (Wallis 1973, Theorem 5.1).
var substitution = plan.Construction{
	Name: "substitution", Title: "substitution",
	Statement:  "hadamard(4tm)",
	Conditions: "baumert-hall(t) and williamson(m)",
	Source:     "Wallis 1973, Theorem 5.1",
	Kinds:      []string{"hadamard"},
	Propose: func(p *plan.Planner, s format.Statement) []plan.Step {
		var steps []plan.Step
		for _, inputs := range withWilliamson(p, "baumert-hall", s.Params[0], 4) {
			steps = append(steps, plan.Step{
				Inputs: inputs,
				Layout: substitutedLayout(inputs[0].Layout.Rows, inputs[1].Layout),
				Build: func(in []*format.Certificate) (*format.Certificate, error) {
					return substitute(in[0].Matrix, in[1].Matrix, inputs[1].Layout), nil
				},
			})
		}
		return steps
	},
}

// withWilliamson returns the recipes for kind(t) and williamson(m) for each
// n = factor·t·m, by increasing t.
func withWilliamson(p *plan.Planner, kind string, n, factor int64) [][]*plan.Recipe {
	if n%factor != 0 {
		return nil
	}
	var pairs [][]*plan.Recipe
	for _, t := range arith.Divisors(n / factor) {
		if first := p.Need(kind, t); first != nil {
			if w := p.Need("williamson", n/factor/t); w != nil {
				pairs = append(pairs, []*plan.Recipe{first, w})
			}
		}
	}
	return pairs
}

// williamsonArray is BH(1) (Wallis 1973, (3.1)), and baumertHallArray is BH(3) (there, (3.4)).
var (
	williamsonArray = printedArray("williamson", 1, plan.Construction{
		Name: "williamson", Title: "Williamson array",
		Statement:  "baumert-hall(1); hadamard(4m)",
		Conditions: "for the Hadamard matrix, williamson(m)",
		Source:     "Williamson 1944",
	})
	baumertHallArray = printedArray("baumert-hall", 3, plan.Construction{
		Name: "baumert-hall", Title: "Baumert–Hall array",
		Statement:  "baumert-hall(3); hadamard(12m)",
		Conditions: "for the Hadamard matrix, williamson(m)",
		Source:     "Baumert and Hall 1965",
	})
)

// printedArray completes a construction from a BH(t) that is printed in full.
func printedArray(name string, t int64, c plan.Construction) plan.Construction {
	array := func() format.Matrix { return matrix.Literal(printed.Named(name).Symbols("rows")).Matrix() }
	return fixedArray(t, plan.Dense(4*t, 4*t, symbolBits), array, c)
}

// welchArray is BH(5), a 4×4 array of circulants (Wallis 1973, (3.5)).
var welchArray = fixedArray(5, plan.Developed(5, 16, symbolBits, 0, 4), func() format.Matrix {
	firstRows := printedBlocks("welch")
	array := blocks.Array{Group: firstRows[0][0].Group}
	for _, band := range firstRows {
		array.Blocks = append(array.Blocks, blocks.Row(band[:]...).Blocks[0])
	}
	return array.Matrix()
}, plan.Construction{
	Name: "welch-array", Title: "Welch array",
	Statement:  "baumert-hall(5); hadamard(20m)",
	Conditions: "for the Hadamard matrix, williamson(m)",
	Source:     "Welch, in Wallis 1973, (3.5)",
})

// fixedArray completes a construction that gives one BH(t), as it is or filled.
func fixedArray(t int64, layout plan.Layout, array func() format.Matrix, c plan.Construction) plan.Construction {
	c.Kinds = []string{"baumert-hall", "hadamard"}
	c.Propose = func(p *plan.Planner, s format.Statement) []plan.Step {
		n := s.Params[0]
		if s.Kind == "baumert-hall" && n == t {
			return []plan.Step{{
				Detail: fmt.Sprintf("%d×%d", 4*t, 4*t),
				Layout: layout,
				Build: func([]*format.Certificate) (*format.Certificate, error) {
					return plan.Certify(array(), plan.Claim("baumert-hall", t)), nil
				},
			}}
		}
		if s.Kind != "hadamard" || n%(4*t) != 0 {
			return nil
		}
		w := p.Need("williamson", n/(4*t))
		if w == nil {
			return nil
		}
		return []plan.Step{{
			Inputs: []*plan.Recipe{w},
			Layout: substitutedLayout(4*t, w.Layout),
			Build: func(in []*format.Certificate) (*format.Certificate, error) {
				return substitute(array(), in[0].Matrix, w.Layout), nil
			},
		}}
	}
	return c
}

// isRow reports whether Williamson-type matrices are four blocks on one group.
func isRow(williamson plan.Layout) bool {
	return williamson.Form == plan.DevelopedForm && williamson.Blocks == 1
}

// substitutedLayout is the layout of an array with so many rows, once it is filled.
func substitutedLayout(rows int64, williamson plan.Layout) plan.Layout {
	if rows <= format.MaxArray && isRow(williamson) {
		return plan.Developed(williamson.Group, 4, plan.Binary, 0, int(rows))
	}
	return plan.Dense(rows*williamson.Rows, rows*williamson.Rows, plan.Binary)
}

// substitute fills a finished array. The order matters: an array that transposes
// its blocks goes wrong if it is made of matrices that are not symmetric.
func substitute(array, williamson format.Matrix, layout plan.Layout) *format.Certificate {
	rows, _ := array.Shape()
	m, _ := williamson.Shape()
	hadamard := plan.Claim("hadamard", rows*m)
	if substitutedLayout(int64(rows), layout).Form == plan.DenseForm {
		return plan.Certify(substituteEntries(array, williamson).Matrix(), hadamard)
	}
	w := blocks.Of(williamson.Developed)
	c := plan.Certify(blocks.Substitute(array, w.Group, w.Blocks[0]).Matrix(), hadamard)
	if rows == 4 && m > 1 {
		c.Claims = append(c.Claims, sets.Claim(group.FirstRow(c.Matrix, w.Group)...))
	}
	return c
}

func substituteEntries(array, williamson format.Matrix) matrix.View {
	rows, _ := array.Shape()
	m, _ := williamson.Shape()
	symbols, w := make([]int, rows), make([]int, 4*m)
	return matrix.View{Rows: rows * m, Cols: rows * m, Row: func(i int, row []int) {
		array.Row(i/m, symbols)
		williamson.Row(i%m, w)
		quarters := slices.Collect(slices.Chunk(w, m))
		for j, symbol := range symbols {
			sign := max(min(symbol, 1), -1)
			for y, entry := range quarters[sign*symbol-1] {
				row[j*m+y] = sign * entry
			}
		}
	}}
}
