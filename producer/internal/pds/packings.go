package pds

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/field"
)

// The functions here are the cases of Corollary 5.20.

// Lines is case (i), in a group of order δ² = 4^m: each class is as many lines of
// GF(2^m)² as the negative of its sum says.
func Lines(delta int64, sums []int64) (Packing, bool) {
	m, ok := arith.Log(delta, 2)
	if !ok || m < 1 {
		return Packing{}, false
	}
	k := Packing{Detail: fmt.Sprintf("the lines of GF(2^%d)²", m)}
	ends, total := make([]int, len(sums)), int64(0)
	for i, sum := range sums {
		if total -= sum; sum >= 0 || total > delta+1 {
			return Packing{}, false
		}
		k.Classes, ends[i] = append(k.Classes, Class{-sum * (delta - 1), sum}), int(total)
	}
	k.Label = func() (func(int) int, error) {
		f, err := field.New(1 << m)
		return func(x int) int {
			class, _ := slices.BinarySearch(ends, line(f, x)+1)
			return class
		}, err
	}
	return k, total == delta+1
}

// negative returns a packing of negative Latin square type, with δ = −2^h, whose
// labels come from GF(2^k).
func negative(h, k int, sums []int64, label func(f *field.Field, x int) int) Packing {
	classes, words := make([]Class, len(sums)), make([]string, len(sums))
	for i, sum := range sums {
		classes[i], words[i] = Class{sum * (1<<h + 1), sum}, strconv.FormatInt(sum, 10)
	}
	return Packing{
		Detail:  "classes with the character sums " + strings.Join(words, ", "),
		Classes: classes,
		Label: func() (func(int) int, error) {
			f, err := field.New(1 << k)
			return func(x int) int { return label(f, x) }, err
		},
	}
}

// EvenQuarters is case (ii), in a group of order 4^h with h = m+2: the sums are
// 2^m−1 and three times 2^m. For m = 0 the first class is empty, and is left out.
func EvenQuarters(h int) (Packing, bool) {
	if h == 2 {
		return negative(h, 4, []int64{1, 1, 1}, func(f *field.Field, x int) int { return f.Log(x) % 3 }), true
	}
	return quarters(h, [3]int{1, 2, 3})
}

// OneLargeQuarter is case (iii): the sums are 2^m+2 and three times 2^m−1. It
// holds for m = 2 as well, by merging two of the five classes of GF(256).
func OneLargeQuarter(h int) (Packing, bool) {
	if h == 4 {
		return negative(h, 8, []int64{6, 3, 3, 3}, func(f *field.Field, x int) int { return f.Log(x) % 5 % 4 }), true
	}
	return quarters(h, [3]int{0, 0, 0})
}

// UnevenQuarters is case (iv): the sums are 2^m, 2^m+1 and twice 2^m−1. It holds
// for m = 2 as well.
func UnevenQuarters(h int) (Packing, bool) {
	return quarters(h, [3]int{0, 1, 1})
}

// Thirds is case (v), in GF(4)³: the sums are 2, 2 and 3.
func Thirds(h int) (Packing, bool) {
	return negative(3, 2, []int64{2, 2, 3}, func(f *field.Field, point int) int {
		x, y, z := point>>4, point>>2&3, point&3
		switch weight := min(x, 1) + min(y, 1) + min(z, 1); {
		case weight == 2:
			return 2
		case weight == 1 || f.Mul(x, f.Mul(y, z)) == 1:
			return 0
		}
		return 1
	}), h == 3
}

// quarters packs GF(2^m)² × GF(16) in four classes, for m = h−2 ≥ 2. The second
// factor falls into four kinds: 0 and the three cubic classes. Over the origin of
// the first factor, cubic class j goes to the class axis[j]. Over each line, a
// permutation takes the kinds to the classes.
func quarters(h int, axis [3]int) (Packing, bool) {
	m := h - 2
	if m < 2 {
		return Packing{}, false
	}
	sums := slices.Repeat([]int64{1<<m - 1}, 4)
	for _, class := range axis {
		sums[class]++
	}
	k := negative(h, 4, sums, func(f *field.Field, w int) int { return f.Log(w) % 3 })
	cubicClass := k.Label
	k.Label = func() (func(int) int, error) {
		cubic, err := cubicClass()
		if err != nil {
			return nil, err
		}
		f, err := field.New(1 << m)
		byLine := linePermutations(m, axis)
		return func(point int) int {
			switch x, w := point/16, point%16; {
			case x == 0:
				return axis[cubic(w)]
			case w == 0:
				return byLine[line(f, x)][0]
			default:
				return byLine[line(f, x)][1+cubic(w)]
			}
		}, err
	}
	return k, true
}

// linePermutations returns 2^m+1 permutations in which each kind goes to each
// class equally often, but for the corrections that the axis needs. The table of
// counts has equal row and column sums, so by König's theorem some permutation
// can always be taken out of it.
func linePermutations(m int, axis [3]int) [][4]int {
	var counts [4][4]int // by class, then by kind
	for class := range counts {
		quarter := 1 << (m - 2)
		counts[class] = [4]int{quarter + 1, quarter, quarter, quarter}
	}
	for j, class := range axis {
		counts[class][1+j]++
		counts[class][0]--
	}
	var taken [][4]int
	for code := range 256 {
		image := [4]int{code >> 6, code >> 4 & 3, code >> 2 & 3, code & 3}
		if 1<<image[0]|1<<image[1]|1<<image[2]|1<<image[3] != 0b1111 {
			continue
		}
		times := min(counts[image[0]][0], counts[image[1]][1], counts[image[2]][2], counts[image[3]][3])
		for kind, class := range image {
			counts[class][kind] -= times
		}
		taken = append(taken, slices.Repeat([][4]int{image}, times)...)
	}
	return taken
}
