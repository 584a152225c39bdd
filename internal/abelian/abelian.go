// Package abelian does arithmetic in the group Z_n1 × … × Z_nr, given by its list
// of orders. Elements are numbered from 0 in lexicographic order.
package abelian

import (
	"fmt"
	"slices"
)

// Order returns the number of elements.
func Order(g []int) int {
	order := 1
	for _, n := range g {
		order *= n
	}
	return order
}

// Combine returns the element a·x + b·y, where a and b are 0 or ±1.
func Combine(g []int, a, x, b, y int) int {
	sum, unit := 0, 1
	for _, n := range slices.Backward(g) {
		sum += (a*(x%n) + b*(y%n) + 2*n) % n * unit
		x, y, unit = x/n, y/n, unit*n
	}
	return sum
}

// Table returns Combine(g, a, x, b, y) for every y, where b is ±1.
func Table(g []int, a, x, b int) []int32 {
	table := make([]int32, Order(g))
	unit := 1
	for _, n := range slices.Backward(g) {
		// Backwards, because the first stretch is the source of all the others.
		coordinate := (a*(x%n) + b*(n-1) + 2*n) % n
		for y := n - 1; y >= 0; y-- {
			for k, low := range table[:unit] {
				table[y*unit+k] = low + int32(coordinate*unit)
			}
			if coordinate -= b; coordinate < 0 || coordinate == n {
				coordinate += b * n
			}
		}
		x, unit = x/n, unit*n
	}
	return table
}

// Element writes the element x by its coordinates: "5", or "(0,2,1)".
func Element(g []int, x int) string {
	if len(g) == 1 {
		return fmt.Sprint(x)
	}
	text := ""
	for _, n := range slices.Backward(g) {
		text, x = fmt.Sprint(",", x%n, "", text), x/n
	}
	return "(" + text[1:] + ")"
}
