package format_test

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/hadcert/hadcert/format"
)

// The decoder refuses these before Validate sees them, so no vector covers them.
// They reach the checker only from a Go program.
func TestValidateWhatNoFileCanHold(t *testing.T) {
	one := format.NewDense(1, 1, func(_ int, row []int) { row[0] = 1 })
	developed := func(g format.Group, array ...[]format.Block) *format.Certificate {
		return claiming(format.Matrix{Developed: &format.Developed{Group: g, Functions: one, Array: array}})
	}
	with := func(c format.Claim, kind string, params ...int64) *format.Certificate {
		c.Statement = format.Statement{Kind: kind, Params: params}
		return &format.Certificate{Matrix: format.Matrix{Characters: 1}, Claims: []format.Claim{c}}
	}
	scheme := func(spaces ...format.Eigenspace) *format.Certificate {
		return with(format.Claim{Eigenmatrix: &format.Eigenmatrix{Root: 1, Spaces: spaces}}, "scheme", 2, 1)
	}
	space := func(multiplicity int, value ...format.Monomial) format.Eigenspace {
		return format.Eigenspace{Multiplicity: multiplicity, Values: [][]format.Monomial{value}}
	}
	tests := map[string]*format.Certificate{
		"a border of 0 does not fit in a 1×0 array": developed(format.Group{1}, nil),
		"parts: a list is empty":                    with(format.Claim{Parts: [][]int{{0}, {}}}, "packing", 2, 1, 1),
		"there is no monomial":                      scheme(space(1)),
	}
	if strconv.IntSize == 64 {
		const past = min(format.MaxOrder+1, math.MaxInt)
		tests["is out of range"] = claiming(format.Matrix{Dense: &format.Dense{Rows: past, Cols: 1}})
		tests["the shape 1×"] = claiming(format.Matrix{Dense: &format.Dense{Rows: 1, Cols: past}})
		tests["the group has more than"] = developed(format.Group{4, math.MaxInt/2 + 2})
		tests["the denominator is not"] = with(format.Claim{Eigenmatrix: &format.Eigenmatrix{Root: 1, Spaces: []format.Eigenspace{{}}, Denominator: past}}, "scheme", 2, 1)
		tests["needs a multiplicity"] = scheme(space(past, format.Monomial{Radicand: 1}))
		tests["a radicand is out of range"] = scheme(space(1, format.Monomial{Radicand: past}))
	}
	for want, c := range tests {
		if err := c.Validate(); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("got %v, want %q", err, want)
		}
		if _, err := format.Encode(c); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("from Encode: got %v, want %q", err, want)
		}
	}
}

// These would take megabytes as vectors, or more.
func TestValidateAtTheGreatestSizes(t *testing.T) {
	// wide has one row of blocks after its border.
	wide := func(order, border, blocks int) format.Matrix {
		array := make([][]format.Block, border+1)
		for r := range array {
			array[r] = make([]format.Block, border+blocks)
		}
		array[border][border] = format.Block{Value: 1, X: 1, Y: 1}
		functions := &format.Dense{Rows: 1, Cols: order, Minus: make([]byte, (order+7)/8)}
		return format.Matrix{Developed: &format.Developed{Group: format.Group{order}, Functions: functions, Array: array, Border: border}}
	}
	widest := wide(format.MaxGroupOrder-1, 31, 32)
	for i, test := range []struct {
		m    format.Matrix
		want string
	}{
		{wide(format.MaxGroupOrder, 0, 31), "<nil>"},
		{wide(format.MaxGroupOrder, 0, 32), "it has 2^31 or more rows or columns"},
		{widest, "<nil>"},
		{format.Matrix{Product: []format.Matrix{widest, wide(1, 0, 1)}}, "<nil>"},
		{wide(format.MaxGroupOrder-1, 32, 32), "it has 2^31 or more rows or columns"},
		{format.Matrix{Dense: &format.Dense{Rows: format.MaxOrder, Cols: 1}}, "0 bytes, not the 2147483647 of a 2147483647×1 matrix"},
	} {
		if err := claiming(test.m).Validate(); !strings.HasSuffix(fmt.Sprint(err), test.want) {
			t.Errorf("matrix %d: got %v, want %q", i+1, err, test.want)
		}
	}
}

// As a file, this would be too large for a vector.
func TestDevelopedExpansionIsBounded(t *testing.T) {
	const order = format.MaxGroupOrder
	functions := &format.Dense{Rows: 1, Cols: order, Minus: make([]byte, order/8)}
	block := format.Block{Value: 1, X: -1, Y: 1}
	for size, want := range map[int]string{31: "<nil>", 32: "2^31 or more rows or columns"} {
		for _, array := range [][][]format.Block{slices.Repeat([][]format.Block{{block}}, size), {slices.Repeat([]format.Block{block}, size)}} {
			c := claiming(format.Matrix{Developed: &format.Developed{Group: format.Group{order}, Functions: functions, Array: array}})
			if err := c.Validate(); !strings.HasSuffix(fmt.Sprint(err), want) {
				t.Errorf("%d×%d blocks: got %v, want %s", len(array), len(array[0]), err, want)
			}
		}
	}
}

func TestGreatestDenominator(t *testing.T) {
	space := format.Eigenspace{Multiplicity: 1, Values: [][]format.Monomial{{{Coefficient: format.MaxOrder, Radicand: 1}}}}
	c := claiming(format.Matrix{Characters: 1})
	c.Claims[0] = format.Claim{
		Statement:   format.Statement{Kind: "scheme", Params: []int64{1, 0}},
		Eigenmatrix: &format.Eigenmatrix{Root: 1, Spaces: []format.Eigenspace{space}, Denominator: format.MaxOrder},
	}
	if err := c.Validate(); err != nil {
		t.Error(err)
	}
}
