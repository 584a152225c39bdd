package checker

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/hadcert/hadcert/checker/internal/groupring"
	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/abelian"
	"github.com/hadcert/hadcert/internal/hugepage"
)

// rings holds what the products of developed matrices share, across all claims.
type rings struct {
	byGroup   map[string]*groupring.Ring
	functions map[functionKey]*function
	// The blocks along the diagonal of a Gram matrix are mostly the same sum.
	lastProducts map[product]int
	lastSum      []int64
}

// A function is one function of a developed form, under one reading.
type function struct {
	number      int
	values      []int8
	total       int64
	transformed bool
	spectrum    groupring.Spectrum
}

type functionKey struct {
	functions *format.Dense
	row       int
	group     string // matrices built in memory may share functions across groups
	reading
}

// A cell is a block under a reading: weight·f(x·X + y·Y), or the constant weight
// if f is nil. Each of its rows sums to total.
type cell struct {
	f      *function
	weight int
	x, y   int
	total  int64
}

// cells returns the array of a developed factor.
func (j *judge) cells(m factor) [][]cell {
	array, known := m.cells[m.reading]
	if known {
		return array
	}
	d, group := m.Developed, fmt.Sprint(m.Developed.Group)
	j.affordToKeep(times(len(d.Array), len(d.Array[0]), cellWork), times(len(d.Array), len(d.Array[0]), 64))
	array = make([][]cell, len(d.Array))
	for r, blocks := range d.Array {
		for s, b := range blocks {
			if b.Y == 0 {
				value := int(m.of(b.Value))
				array[r] = append(array[r], cell{weight: value, total: int64(value * (d.Start(s+1) - d.Start(s)))})
				continue
			}
			row, sign := b.Function()
			read := m.reading
			if read.minus != -read.plus {
				// The sign does not pass through this reading, so it goes into it.
				read, sign = reading{sign * read.plus, sign * read.minus}, 1
			}
			f := j.function(functionKey{d.Functions, row, group, read})
			array[r] = append(array[r], cell{f, sign, b.X, b.Y, int64(sign) * f.total})
		}
	}
	put(&m.cells, m.reading, array)
	return array
}

func (j *judge) function(key functionKey) *function {
	f, known := j.rings.functions[key]
	if known {
		return f
	}
	f = &function{number: len(j.rings.functions)}
	put(&j.rings.functions, key, f)
	order := key.functions.Cols
	if j.affordRows(1, order); j.affordToKeep(0, int64(order)) {
		f.values = make([]int8, order)
		entries := make([]int, min(order, 1024))
		for start := 0; start < order; start += len(entries) {
			run := entries[:min(len(entries), order-start)]
			key.functions.Run(key.row, start, run)
			for k, entry := range run {
				f.values[start+k] = key.of(entry)
				f.total += int64(f.values[start+k])
			}
		}
	}
	return f
}

// ring returns the group ring of the terms, with their functions transformed.
// It charges for the sums that comparing them can take.
func (j *judge) ring(terms []term) *groupring.Ring {
	d := terms[0].left.Developed
	j.limit(int64(d.Group.Order()), groupring.MaxOrder, "group elements", "no flag")
	orders := slices.DeleteFunc(slices.Clone(d.Group), func(n int) bool { return n == 1 })
	steps, spectrumBytes, scratchBytes := groupring.Cost(orders)
	key := fmt.Sprint(orders)
	ring, known := j.rings.byGroup[key]
	if !known && j.affordToKeep(times(steps, multiplyWork), scratchBytes) {
		var err error
		if ring, err = groupring.New(orders, j.opt.Threads); err != nil {
			panic(refusal{err})
		}
	}
	put(&j.rings.byGroup, key, ring)
	for _, t := range terms {
		for _, cells := range slices.Concat(j.cells(t.left), j.cells(t.right)) {
			for _, c := range cells {
				if c.f != nil && !c.f.transformed {
					if c.f.transformed = true; j.affordToKeep(times(steps, multiplyWork), spectrumBytes) {
						c.f.spectrum = ring.Transform(c.f.values)
					}
				}
			}
		}
	}
	blocks := times(len(d.Array)-d.Border, len(d.Array)-d.Border)
	j.afford(times(blocks, 2*steps, multiplyWork), 0)
	j.afford(times(times(len(d.Array), len(d.Array), len(d.Array[0]), len(terms)), lookupWork+spectrumBytes), 0)
	return ring
}

// A conjugable is a function f, or its conjugate f*(x) = f(−x).
type conjugable struct {
	f         *function
	conjugate bool
}

// A product in the group ring has its two factors in a fixed order, so that
// equal products cancel before any arithmetic is done.
type product [2]conjugable

func newProduct(f, g conjugable) product {
	if order := cmp.Compare(f.f.number, g.f.number); order > 0 || order == 0 && f.conjugate {
		return product{g, f}
	}
	return product{f, g}
}

// A gramBlock is the block constant + P(y−x) + Q(x+y). P and Q may be nil for zero.
type gramBlock struct {
	constant int64
	p, q     []int64
}

// block computes block (r,s) of the sum of the terms.
//
// With e = b·d, the sum over z of f(ax+bz)·g(cy+dz) is h(y − eac·x), where h is
// the product of f, conjugated if ec = 1, and g, conjugated if c = −1.
func (j *judge) block(ring *groupring.Ring, terms []term, r, s int) (b gramBlock) {
	p, q := map[product]int{}, map[product]int{}
	for _, t := range terms {
		rights := j.cells(t.right)[s]
		for z, left := range j.cells(t.left)[r] {
			switch right := rights[z]; {
			case left.f == nil:
				b.constant += int64(t.weight*left.weight) * right.total
			case right.f == nil:
				b.constant += int64(t.weight*right.weight) * left.total
			default:
				ec := left.y * right.y * right.x
				sum := q
				if ec*left.x == 1 {
					sum = p
				}
				sum[newProduct(conjugable{left.f, ec == 1}, conjugable{right.f, right.x == -1})] += t.weight * left.weight * right.weight
			}
		}
	}
	b.p, b.q = j.sum(ring, p), j.sum(ring, q)
	return b
}

// sum evaluates weighted products, or returns nil if they cancel.
func (j *judge) sum(ring *groupring.Ring, products map[product]int) []int64 {
	maps.DeleteFunc(products, func(_ product, weight int) bool { return weight == 0 })
	if len(products) == 0 {
		return nil
	}
	if !maps.Equal(products, j.rings.lastProducts) {
		var terms []groupring.Term
		for p, weight := range products {
			terms = append(terms, groupring.Term{Weight: weight, F: p[0].f.spectrum, G: p[1].f.spectrum, ConjF: p[0].conjugate, ConjG: p[1].conjugate})
		}
		j.rings.lastProducts, j.rings.lastSum = products, ring.Sum(terms)
	}
	return j.rings.lastSum
}

// compareDeveloped is compare for matrices with one group and one border. Each
// block of the sum, less the target, has the form P(y−x) + Q(x+y), so the rows
// that [probes] names decide it.
func (j *judge) compareDeveloped(want target, terms []term) *miss {
	d, n := terms[0].left.Developed, terms[0].left.rows
	// There are under 2^15 terms of weight ±1, and under 2^31 columns, so every sum
	// is within the 2^46 for which the group ring is exact.
	ring := j.ring(terms)
	probes := probes(d.Group)
	if j.affordRows(len(d.Array)*len(probes), n); !j.afford(0, times(n, 64)) {
		return nil
	}
	find := inspector[int64](want, 0)
	row, labels := hugepage.Make[int64](n), []int(nil)
	if want.labels != nil {
		labels = make([]int, n)
	}
	for r := range d.Array {
		first, elements := 0, probes[:1]
		if want.upper {
			first = r
		}
		blocks := make([]gramBlock, len(d.Array))
		for s := first; s < len(blocks); s++ {
			if blocks[s] = j.block(ring, terms, r, s); blocks[s].q != nil || labels != nil {
				elements = probes
			}
		}
		for _, i := range probeRows(d, r, elements) {
			for s := first; s < len(blocks); s++ {
				blocks[s].row(d.Group, i-d.Start(r), row[d.Start(s):d.Start(s+1)])
			}
			if labels != nil {
				want.labels.Row(i, labels)
			}
			start := d.Start(first)
			if k := find(i, start, row[start:], labels[min(start, len(labels)):]); k >= 0 {
				return &miss{row: i, col: start + k, got: row[start+k], blocks: describe(d, i, start+k)}
			}
		}
	}
	return nil
}

func (b gramBlock) row(g format.Group, x int, row []int64) {
	for y := range row {
		row[y] = b.constant
	}
	add := func(f []int64, sign int) {
		if f == nil || x == 0 {
			for y, value := range f {
				row[y] += value
			}
			return
		}
		for y, z := range abelian.Table(g, sign, x, 1) {
			row[y] += f[z]
		}
	}
	add(b.p, -1)
	add(b.q, 1)
}

// describe says where two rows lie in a developed form.
func describe(d *format.Developed, rows ...int) string {
	var places [2]string
	for k, i := range rows {
		places[k] = "the border"
		if r, x := d.Locate(i); r >= d.Border {
			places[k] = fmt.Sprintf("element %s of block row %d", abelian.Element(d.Group, x), r-d.Border+1)
		}
	}
	return " [" + places[0] + " and " + places[1] + "]"
}
