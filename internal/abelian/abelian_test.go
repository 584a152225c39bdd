package abelian

import (
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestCoordinates(t *testing.T) {
	g := []int{3, 4, 5}
	const x, y = 1*20 + 3*5 + 2, 2*20 + 2*5 + 4
	var got []string
	for _, z := range []int{x, Combine(g, 1, x, 1, y), Combine(g, 1, x, -1, y), Combine(g, -1, x, 0, y)} {
		got = append(got, Element(g, z))
	}
	if diff := cmp.Diff([]string{"(1,3,2)", "(0,1,1)", "(2,1,3)", "(2,1,3)", "11"}, append(got, Element([]int{12}, 11))); diff != "" {
		t.Error(diff)
	}
}

func TestTableIsCombine(t *testing.T) {
	for _, g := range [][]int{{1}, {2}, {7}, {2, 2, 2}, {4, 3}, {3, 4, 5}} {
		for x := range Order(g) {
			for _, ab := range [][2]int{{1, 1}, {1, -1}, {-1, 1}, {-1, -1}, {0, 1}, {0, -1}} {
				for y, z := range Table(g, ab[0], x, ab[1]) {
					if want := Combine(g, ab[0], x, ab[1], y); int(z) != want {
						t.Fatalf("in %v, %d·%d + %d·%d is %d, not %d", g, ab[0], x, ab[1], y, z, want)
					}
				}
			}
		}
	}
}
