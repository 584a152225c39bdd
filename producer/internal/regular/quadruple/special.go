package quadruple

import (
	"fmt"
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/field"
	"github.com/hadcert/hadcert/producer/internal/group"
	"github.com/hadcert/hadcert/producer/internal/williamson"
)

// Lemma4 returns a special quadruple of order n², for n = 2^a·3^b·t² (Xia 1992,
// Chen 1997). It is the product of one for each 2, each 3 and each other p² in n.
func Lemma4(n int) (Quadruple, error) {
	one := group.Delta(group.Cyclic(1))
	a := Quadruple{one, one, one, one}.lastNegated()
	for _, power := range arith.Factor(int64(n)) {
		factor, times := Quadruple(williamson.Nine()), power.Exponent
		if power.Prime > 3 {
			if times%2 == 1 {
				return Quadruple{}, fmt.Errorf("%d is not of the form 2^a·3^b·t²", n)
			}
			var err error
			if factor, err = chen(int(power.Prime)); err != nil {
				return Quadruple{}, err
			}
			times /= 2
		}
		for range times {
			if power.Prime == 2 {
				a = a.Doubled()
			} else {
				a = williamson.TurynProduct(a, factor)
			}
		}
	}
	return a, nil
}

// chen returns a special quadruple on F × F, where F = GF(p²) and p is an odd
// prime (Chen 1997). The lines through 0 fall into two halves, by their slopes. On
// one half, A1 and A2 are opposite multiples of the quadratic character while A3
// and A4 are constant on each line; on the other half the pairs change places.
func chen(p int) (Quadruple, error) {
	f, err := field.New(p * p)
	if err != nil {
		return Quadruple{}, err
	}
	q := f.Order()
	low := func(y int) int {
		if 0 < y && y <= p/2 {
			return 1
		}
		return 0
	}
	// The slope q stands for ∞.
	s, t := make([]int, q+1), make([]int, q+1)
	for y := range q {
		s[y], t[y] = low(y/p)-low(y%p), low(y/p)+low(y%p)-1
	}
	s[q] = -1

	function := func(weights []int, factor int) group.Function {
		constants := alternatingAtZeros(weights)
		return group.New(group.Product(f.Group(), f.Group()), func(point int) int {
			x, z := point/q, point%q
			slope, character := 0, f.Chi(x)
			switch {
			case point == 0:
				return 1
			case x == 0:
				slope, character = q, f.Chi(z)
			case z != 0:
				slope = f.Exp(f.Log(z) - f.Log(x))
			}
			return constants[slope] + factor*weights[slope]*character
		})
	}
	return Quadruple{function(s, 1), function(s, -1), function(t, 1), function(t, -1)}.lastNegated(), nil
}

// alternatingAtZeros returns 1, −1, 1, … at the zeros of a word, and 0 elsewhere.
func alternatingAtZeros(word []int) []int {
	signs, next := make([]int, len(word)), 1
	for i, letter := range word {
		if letter == 0 {
			signs[i], next = next, -next
		}
	}
	return signs
}

// DifferenceSet stacks a special quadruple into one function on Z_2 × Z_2 × G,
// which is 1 on a (4k², 2k²+k, k²+k) difference set (Lemma 4).
func (a Quadruple) DifferenceSet() group.Function {
	return group.Function{
		Group:  group.Product(format.Group{2, 2}, a[0].Group),
		Values: slices.Concat(a[0].Values, a[1].Values, a[2].Values, a[3].Values),
	}
}
