package arith

import (
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestAgainstTheDefinitions(t *testing.T) {
	const limit = 2000
	twoSquares := map[int64]bool{}
	for x := range int64(50) {
		for y := range x + 1 {
			twoSquares[x*x+y*y] = true
		}
	}
	for n := int64(1); n <= limit; n++ {
		var divisors []int64
		chain := true // each divisor divides the next, as those of a prime power do
		for d := int64(1); d <= n; d++ {
			if n%d == 0 {
				chain = chain && (d == 1 || d%divisors[len(divisors)-1] == 0)
				divisors = append(divisors, d)
			}
		}
		if diff := cmp.Diff(divisors, Divisors(n)); diff != "" {
			t.Fatalf("Divisors(%d) (-want +got):\n%s", n, diff)
		}
		got := []bool{IsPrime(n), IsPrimePower(n), IsSumOfTwoSquares(n)}
		if diff := cmp.Diff([]bool{len(divisors) == 2, chain && n > 1, twoSquares[n]}, got); diff != "" {
			t.Fatalf("%d: prime, prime power, sum of two squares (-want +got):\n%s", n, diff)
		}
	}
}

func TestSqrt(t *testing.T) {
	for _, root := range []int64{2, 46341, 94906267, 1<<31 - 1} {
		for offset, want := range map[int64]int64{-1: root - 1, 0: root, 1: root} {
			if got, exact := Sqrt(root*root + offset); got != want || exact != (offset == 0) {
				t.Errorf("Sqrt(%d²%+d) = %d, %t", root, offset, got, exact)
			}
		}
	}
	if _, exact := Sqrt(-4); exact {
		t.Error("−4 is a square")
	}
}
