package plan

import (
	"fmt"
	"math/bits"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
)

// The checker refuses a certificate that asks for too much, but only once it has been
// built. The estimates here let the planner refuse first. They follow the checker's
// charges from above, and the tests of package producer hold them to that.

// A Cost is what a check takes, or may take.
type Cost struct {
	Work   int64 // in the checker's steps
	Memory int64 // in bytes
}

// defaultLimits are the checker's where int has 64 bits. They are the same on every
// machine, because the choice of a recipe depends on them.
var defaultLimits = Cost{Work: 1 << 41, Memory: 4 << 30}

// The checker's steps to set up one product, and to read one block of an array in one way.
const (
	termWork = 1 << 22
	cellWork = 1 << 23
)

// overhead covers the claims that a small certificate makes without being asked.
var overhead = Cost{Work: 1 << 31, Memory: 1 << 22}

// TableClaimsOrder is the greatest order at which a split on a character table comes
// with its graph and its set unasked.
const TableClaimsOrder = 1 << 20

func (c Cost) plus(other Cost) Cost {
	return Cost{min(c.Work+other.Work, huge), min(c.Memory+other.Memory, huge)}
}

func (c Cost) within(limits Cost) bool {
	return c.Work <= limits.Work && c.Memory <= limits.Memory
}

// excess says which limit is passed by a cost that is not within them.
func (c Cost) excess(limits Cost) string {
	if c.Memory > limits.Memory {
		return fmt.Sprintf("whose check takes up to %d bytes of memory, past the limit of %d; --max-memory raises it", c.Memory, limits.Memory)
	}
	return fmt.Sprintf("whose check takes up to %d steps, past the limit of %d; --max-work raises it", c.Work, limits.Work)
}

// A demand counts what the claims of a certificate ask of one matrix.
type demand struct {
	sums     int64 // of products, each compared with a target
	products int64 // of two planes of bits, where half of a symmetric result counts as one
	readings int64 // ways to read the entries as 0 and ±1
}

// cost is that of a certificate of s, with the claims that constructions add to it.
func (l Layout) cost(s format.Statement) Cost {
	var c Cost
	switch s.Kind {
	case "od", "baumert-hall":
		c = l.costOf(demand{20, 96, 4})
	case "williamson", "symmetric-williamson", "regular-quadruple", "h1-quadruple", "special-quadruple", "c-partition":
		c = l.costOf(demand{24, 32, 1})
	case "bgw":
		g := s.Params[3]
		c = l.costOf(demand{g/2 + 1, times(g, g+2), g})
	case "balanced-weighing":
		c = l.costOf(demand{2, 4, 3})
	case "oa":
		c = l.arrayCost(s.Params[2], s.Params[3])
	case "scheme":
		classes := s.Params[1] + 1
		pairs := times(classes, classes)
		eigenmatrix := Cost{times(times(pairs, pairs+4*classes), 256<<rootPrimes(s.Params[1]/2)), times(pairs, 8*classes+512)}
		c = l.costOf(demand{pairs, 2 * pairs, classes}).plus(eigenmatrix)
	case "splittable", "srg", "pds", "etf", "unbiased", "quasi-symmetric", "pbd", "packing", "decomposition":
		c = l.splitCost(s)
	default:
		c = l.gramCost()
	}
	return c.plus(overhead)
}

// gramCost is for claims about M·Mᵀ, which a product passes on to its factors.
func (l Layout) gramCost() Cost {
	switch {
	case l.held == ProductForm:
		return l.factors
	case l.held == CharactersForm:
		return Cost{Work: 32 * termWork}
	case l.Bits == Binary:
		return l.costOf(demand{2, 2, 1})
	}
	return l.costOf(demand{2, 4, 3})
}

// splitCost is for a split and what is read from it. All but a character table is expanded.
func (l Layout) splitCost(s format.Statement) Cost {
	graph := demand{4, 4, 2}
	switch n := l.Rows; {
	case l.held == DevelopedForm && s.Kind == "srg":
		return l.costOf(graph)
	case !l.IsTable() || s.Kind == "unbiased" || s.Kind == "quasi-symmetric" || s.Kind == "pbd":
		return l.gramCost().plus(denseCost(n, n, graph))
	case s.Kind == "srg" || s.Kind == "pds":
		return walshCost(n, 1).plus(Row(n, 1, Binary).costOf(graph))
	default:
		return walshCost(n, len(s.Params)).plus(Row(min(n, TableClaimsOrder), 1, Binary).costOf(graph))
	}
}

// rootPrimes counts the primes that divide the order of the root in an eigenmatrix.
func rootPrimes(root int64) int {
	return len(arith.Factor(max(root, 1)))
}

func walshCost(n int64, parts int) Cost {
	return Cost{n * (64*int64(parts) + 4096), 16 * n}
}

// arrayCost is for an orthogonal array, whose columns are multiplied.
func (l Layout) arrayCost(symbols, strength int64) Cost {
	if strength < 2 {
		symbols = 1
	}
	pairs := times(symbols, symbols)
	return denseCost(l.Cols, l.Rows, demand{pairs, pairs, symbols})
}

func (l Layout) costOf(d demand) Cost {
	if l.held != DevelopedForm {
		return denseCost(l.Rows, l.Cols, d)
	}
	// A spectrum takes up to 32 bytes for an element of the group, and a transform up
	// to 80 steps for an element and a bit of the group's order.
	spectrum, transform := 32*l.Group, 80*l.Group*int64(bits.Len64(uint64(l.Group)))
	down, across := int64(l.Blocks), int64(l.Border)+(l.Cols-int64(l.Border))/l.Group
	inner, spectra := down-int64(l.Border), times(int64(l.Functions), d.readings)
	reading := Cost{times(spectra+1, transform), times(spectra, spectrum+l.Group)}
	cells := Cost{times(d.readings+1, down*across*cellWork), times(d.readings+1, down*across*64)}
	sums := Cost{times(d.sums, times(2*inner*inner, transform)+times(512*down, l.Cols)), 88*l.Group + 64*l.Cols}
	terms := Cost{Work: times(d.products, termWork+times(down*down*across, spectrum+1024))}
	return reading.plus(cells).plus(sums).plus(terms)
}

func denseCost(rows, cols int64, d demand) Cost {
	product := termWork + times(times(rows, rows), cols/128+32)
	expanding := Cost{times(times(rows, cols), 64+d.readings), times(rows, cols/2) + times(max(rows, cols), 64)}
	return expanding.plus(Cost{times(d.products, product), times(d.readings, times(rows+16, cols/4*3+512))})
}
