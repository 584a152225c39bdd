package measure

import (
	"maps"
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/abelian"
)

// plainKinds measures the kinds that need no witness.
var plainKinds = map[string]func(*view) []int{
	"hadamard":   order,
	"skew":       order,
	"symmetric":  order,
	"regular":    order,
	"conference": order,
	"excess":     nil, // Claim measures it, as its sum needs 64 bits

	"weighing":           weight,
	"circulant-weighing": weight,
	"balanced-weighing":  func(v *view) []int { return design(v, isNonZero) },
	"bgw":                bgw,
	"od":                 od,
	"baumert-hall":       func(v *view) []int { return []int{(v.order() + 3) / 4} },

	"sbibd":            func(v *view) []int { return design(v, isOne) },
	"complement-sbibd": func(v *view) []int { return design(v, isNotOne) },
	"bibd":             bibd,
	"twin-bibd":        bibd,
	"quasi-symmetric":  quasiSymmetric,
	"pbd":              pbd,
	"oa":               func(v *view) []int { return []int{v.rows, v.cols, slices.Max(v.column(0)) + 1, min(2, v.cols)} },
	"srg":              srg,
	"scheme":           func(v *view) []int { return []int{v.order(), slices.Max(v.row(0))} },
	"etf":              func(v *view) []int { return []int{v.rows, v.cols} },

	"williamson":           height,
	"symmetric-williamson": height,
}

// groupKinds measures the kinds whose witness is a group, which c already has.
var groupKinds = map[string]func(v *view, c *format.Claim) []int{
	"t-matrices":        groupOrder,
	"c-partition":       groupOrder,
	"regular-quadruple": groupOrder,
	"h1-quadruple":      groupOrder,
	"special-quadruple": groupOrder,

	"difference-set":          func(v *view, c *format.Claim) []int { return sds(v, c.Group.Order(), 1) },
	"sds":                     func(v *view, c *format.Claim) []int { return sds(v, c.Group.Order(), v.cols/c.Group.Order()) },
	"signed-difference-set":   func(v *view, _ *format.Claim) []int { return append(weight(v), innerProduct(v.row(0), v.row(1))) },
	"relative-difference-set": relativeDifferenceSet,
	"pds":                     func(v *view, _ *format.Claim) []int { return srg(v) },
}

func order(v *view) []int                       { return []int{v.order()} }
func height(v *view) []int                      { return []int{v.rows} }
func groupOrder(v *view, _ *format.Claim) []int { return height(v) }
func weight(v *view) []int                      { return []int{v.order(), count(v.row(0), isNonZero)} }

// design gives v, k and λ for the entries that pass the test.
func design(v *view, test func(int) bool) []int {
	first := v.row(0)
	return []int{v.order(), count(first, test), common(first, v.row(1), test)}
}

func bibd(v *view) []int {
	return []int{v.rows, count(v.column(0), isOne), common(v.row(0), v.row(1), isOne)}
}

func quasiSymmetric(v *view) []int {
	first, x, y := v.column(0), v.rows, 0
	for j := 1; j < v.cols && v.err == nil; j++ {
		meet := common(first, v.column(j), isOne)
		x, y = min(x, meet), max(y, meet)
	}
	return append(bibd(v), x, y)
}

func pbd(v *view) []int {
	sizes := map[int]bool{}
	for j := 0; j < v.cols && v.err == nil; j++ {
		sizes[count(v.column(j), isOne)] = true
	}
	p := design(v, isOne)
	return append([]int{v.rows, p[1], p[2]}, slices.Sorted(maps.Keys(sizes))...)
}

// srg reads λ and μ off the first neighbour and non-neighbour of the first vertex.
func srg(v *view) []int {
	first := v.row(0)
	shared := func(edge int) int { return common(first, v.row(1+slices.Index(first[1:], edge)), isOne) }
	return []int{v.order(), count(first, isOne), shared(1), shared(0)}
}

// bgw takes as g the least divisor of λ that no entry exceeds, since the entry g
// itself need not occur.
func bgw(v *view) []int {
	params, g := design(v, isNonZero), 1
	for i := range min(v.rows, 64) {
		g = max(g, slices.Max(v.row(i)))
	}
	for divisor := g; divisor <= params[2]; divisor++ {
		if params[2]%divisor == 0 {
			return append(params, divisor)
		}
	}
	return append(params, g)
}

// od leaves out an entry that no design of this order could have, so that the checker
// points to it. A statement has room for 255 variables.
func od(v *view) []int {
	params := []int{v.order(), 0}
	for _, entry := range v.row(0) {
		if variable := max(entry, -entry); variable > 0 && variable <= min(v.order(), 255) {
			params = append(params, make([]int, max(0, variable+1-len(params)))...)
			params[variable]++
		}
	}
	return params
}

// sds takes the smaller side of each ±1 block as its set.
func sds(v *view, order, sets int) []int {
	border := v.cols - sets*order
	first := v.row(max(border, 0))
	if sets < 1 || border < 0 || v.err != nil {
		return []int{order, 0, 0}
	}
	_, _, signs := v.Bounds()
	params, pairs := []int{order}, int64(0)
	for block := range slices.Chunk(first[border:], order) {
		k := count(block, isOne)
		if signs {
			k = min(k, order-k)
		}
		params, pairs = append(params, k), pairs+int64(k)*int64(k-1)
	}
	return append(params, int(pairs/int64(max(order-1, 1))))
}

// relativeDifferenceSet takes as the subgroup 0 and all that is not a difference.
func relativeDifferenceSet(v *view, c *format.Claim) []int {
	var set []int
	first := v.row(0)
	for x, entry := range first {
		if entry == 1 {
			set = append(set, x)
		}
	}
	counts := make([]int, min(v.rows, c.Group.Order(), len(first)))
	for _, x := range set {
		if !v.afford(len(set)) {
			break
		}
		for _, y := range set {
			counts[abelian.Combine(c.Group, 1, x, -1, y)%len(counts)]++
		}
	}
	counts[0] = 0
	for z, differences := range counts {
		if differences == 0 {
			c.Subgroup = append(c.Subgroup, z)
		}
	}
	return []int{len(counts) / len(c.Subgroup), len(c.Subgroup), len(set), slices.Max(counts)}
}
