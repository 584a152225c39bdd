// Package group has integer functions on finite abelian groups, which are also
// the elements of the group ring and the first rows of type 1 matrices. A
// sequence of length n is a function on Z_n.
package group

import (
	"fmt"
	"slices"
	"strings"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/abelian"
)

// Cyclic returns Z_n, for n ≥ 1.
func Cyclic(n int) format.Group {
	return format.Group{n}
}

// Product returns g × h, in which (x, y) is the element x·|h| + y.
func Product(g, h format.Group) format.Group {
	product := slices.DeleteFunc(slices.Concat(g, h), func(n int) bool { return n == 1 })
	if len(product) == 0 {
		return Cyclic(1)
	}
	return product
}

// A Function has a value from −127 to 127 at each element of a group. No method
// changes its receiver or its arguments.
type Function struct {
	Group  format.Group
	Values []int8
}

// New tabulates a function.
func New(g format.Group, value func(x int) int) Function {
	f := Function{g, make([]int8, g.Order())}
	for x := range f.Values {
		f.Values[x] = int8(value(x))
	}
	return f
}

// Constant returns the function that is c everywhere. Its matrix is cJ.
func Constant(g format.Group, c int) Function {
	return Function{g, slices.Repeat([]int8{int8(c)}, g.Order())}
}

// Delta returns the function that is 1 at 0, and 0 elsewhere. Its matrix is I.
func Delta(g format.Group) Function {
	return Constant(g, 0).With(0, 1)
}

// Parse reads a function from a string of "+", "-" and "0".
func Parse(g format.Group, text string) (Function, error) {
	if len(text) != g.Order() || strings.Trim(text, "-0+") != "" {
		return Function{}, fmt.Errorf("%q is not %d characters from \"+-0\"", text, g.Order())
	}
	return New(g, func(x int) int { return strings.IndexByte("-0+", text[x]) - 1 }), nil
}

// FirstRow returns the functions on g that stand side by side in the first row
// of m, whose number of columns is a multiple of |g|.
func FirstRow(m format.Matrix, g format.Group) []Function {
	_, cols := m.Shape()
	row := make([]int, cols)
	m.Row(0, row)
	var functions []Function
	for values := range slices.Chunk(row, g.Order()) {
		functions = append(functions, New(g, func(x int) int { return values[x] }))
	}
	return functions
}

// At returns f(x).
func (f Function) At(x int) int {
	return int(f.Values[x])
}

// With returns f with another value at x.
func (f Function) With(x, value int) Function {
	values := slices.Clone(f.Values)
	values[x] = int8(value)
	return Function{f.Group, values}
}

// Map returns the function x ↦ op(f(x)).
func (f Function) Map(op func(value int) int) Function {
	return New(f.Group, func(x int) int { return op(f.At(x)) })
}

// Times returns c·f.
func (f Function) Times(c int) Function {
	return New(f.Group, func(x int) int { return c * f.At(x) })
}

// Neg returns −f.
func (f Function) Neg() Function {
	return f.Times(-1)
}

// Plus returns f + g.
func (f Function) Plus(g Function) Function {
	return New(f.Group, func(x int) int { return f.At(x) + g.At(x) })
}

// Minus returns f − g.
func (f Function) Minus(g Function) Function {
	return New(f.Group, func(x int) int { return f.At(x) - g.At(x) })
}

// Halves returns (f+g)/2 and (f−g)/2. For ±1 functions these have complementary supports.
func Halves(f, g Function) (sum, difference Function) {
	sum = New(f.Group, func(x int) int { return (f.At(x) + g.At(x)) / 2 })
	return sum, f.Minus(sum)
}

// Conj returns x ↦ f(−x), whose type 1 matrix is the transpose of that of f.
func (f Function) Conj() Function {
	negative := abelian.Table(f.Group, 0, 0, -1)
	return New(f.Group, func(x int) int { return f.At(int(negative[x])) })
}

// Tensor returns (x, y) ↦ f(x)·g(y), on the product of the two groups.
func (f Function) Tensor(g Function) Function {
	return TensorSum([]Function{f}, []Function{g})
}

// TensorSum returns Σ outer[i] ⊗ inner[i].
func TensorSum(outer, inner []Function) Function {
	sum := Constant(Product(outer[0].Group, inner[0].Group), 0)
	for i, g := range inner {
		for x, c := range outer[i].Values {
			if c == 0 {
				continue
			}
			stretch := sum.Values[x*len(g.Values):]
			for y, value := range g.Values {
				stretch[y] += c * value
			}
		}
	}
	return sum
}

// Sum returns the sum of the values.
func (f Function) Sum() int {
	sum := 0
	for _, value := range f.Values {
		sum += int(value)
	}
	return sum
}

// Count returns the number of elements at which f has the value.
func (f Function) Count(value int) int {
	count := 0
	for _, v := range f.Values {
		if int(v) == value {
			count++
		}
	}
	return count
}

// Indicator returns the 0/1 function of the set on which f has the value.
func (f Function) Indicator(value int) Function {
	return f.Map(func(v int) int {
		if v == value {
			return 1
		}
		return 0
	})
}
