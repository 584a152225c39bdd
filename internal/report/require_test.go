package report

import (
	"fmt"
	"testing"

	"github.com/hadcert/hadcert/format"
)

func TestRequire(t *testing.T) {
	function := format.NewDense(1, 4, func(_ int, row []int) { copy(row, []int{-1, 1, 1, 1}) })
	klein := format.Matrix{Developed: &format.Developed{Group: format.Group{2, 2}, Functions: function, Array: [][]format.Block{{{Value: 1, X: -1, Y: 1}}}}}
	for _, test := range []struct {
		m              format.Matrix
		required, want string // want is the new claim with its rows and its group, or an error
	}{
		{sylvester4, "weighing(4,4)", ""},
		{sylvester4, "weighing", ""},
		{sylvester4, "weighing(4,3)", "weighing(4,3) [] []"},
		{sylvester4, "excess(4,4)", "excess(4,4) [] []"},
		{sylvester4, "skew", "skew(4) [] []"},
		{sylvester4, "baumert-hall", "baumert-hall(1) [] []"},
		{sylvester4, "excess", "it makes no claim of the kind excess; give the parameters"},
		{sylvester4, "unbiased(4)", "unbiased(4) needs a witness, and there is none"},
		{sylvester4, "packing(4,2,-1)", "packing(4,2,-1) needs a witness, and there is none"},
		{sylvester4, "etf(3,4)", "etf(3,4) [1 2] []"},
		{sylvester4, "splittable(4,2,0,-2)", "splittable(4,2,0,-2) [1 3] []"},
		{sylvester4, "splittable(4,3,1,-1)", "splittable(4,3,1,-1) [0 1 2] []"},
		{sylvester4, "splittable(4,0,1,-1)", "splittable(4,0,1,-1) [0] []"},
		{sylvester4, "splittable(4,67108864,0,0)", "splittable(4,67108864,0,0) [0 1 2 3] []"},
		{sylvester4, "splittable(4,67108865,0,0)", "splittable(4,67108865,0,0) needs a witness, and there is none"},
		{sylvester4, "difference-set(4,1,0)", "difference-set(4,1,0) [] [4]"},
		{klein, "difference-set(4,1,0)", "difference-set(4,1,0) [] [2 2]"},
		{klein, "difference-set(3,1,0)", "difference-set(3,1,0) [] [3]"},
		{klein, "difference-set(-1,1,0)", "difference-set(-1,1,0) [] [1]"},
	} {
		c := claiming(t, test.m, "weighing(4,4)", "splittable(4,2,2,0)", "etf(2,4)")
		c.Claims[1].Rows, c.Claims[2].Rows = []int{1, 3}, []int{1, 2}
		got := ""
		if err := Require(c, parsed(t, test.required)); err != nil {
			got = err.Error()
		}
		for _, claim := range c.Claims[3:] {
			got += fmt.Sprint(claim.Statement, claim.Rows, claim.Group)
		}
		if got != test.want {
			t.Errorf("%s: got %q, want %q", test.required, got, test.want)
		}
	}
}

func TestRequireBorrowsTheWitnessThatFits(t *testing.T) {
	for required, want := range map[string]string{
		"difference-set(4,1,0)": "[] [2 2]",
		"difference-set(9,1,0)": "[] [3 3]",
		"difference-set(8,1,0)": "[] [8]",
		"pds(4,0,0,0)":          "[] [2 2]",
		"pds(16,1,0,0)":         "[3] []",
		"etf(1,4)":              "[3] []",
	} {
		c := claiming(t, sylvester4, "hadamard(4)", "sds(4,1,0)", "sds(9,1,0)", "splittable(4,1,1,-1)")
		c.Claims[1].Group, c.Claims[2].Group, c.Claims[3].Rows = format.Group{2, 2}, format.Group{3, 3}, []int{3}
		if err := Require(c, parsed(t, required)); err != nil {
			t.Fatal(err)
		}
		if got := fmt.Sprint(c.Claims[4].Rows, c.Claims[4].Group); got != want {
			t.Errorf("%s: got the rows and group %s, want %s", required, got, want)
		}
	}
}
