package checker

import (
	"maps"
	"math/rand/v2"
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/abelian"
	"github.com/hadcert/hadcert/internal/oracle"
)

// A generator makes random matrices, rewrites them in other forms, and damages them.
type generator struct{ *rand.Rand }

func newGenerator(seed uint64) generator { return generator{rand.New(rand.NewPCG(seed, 1))} }

func pick[T any](r generator, list ...T) T { return list[r.IntN(len(list))] }

func (r generator) chance(oneIn int) bool { return r.IntN(oneIn) == 0 }

func allKinds() []string { return slices.Sorted(maps.Keys(rules)) }

// group returns a product of cyclic groups of the given order.
func (r generator) group(order int) (g format.Group) {
	for len(g) == 0 || order > 1 {
		if n := 1 + r.IntN(order); order%n == 0 && (n > 1 || order == 1) {
			g, order = append(g, n), order/n
		}
	}
	return g
}

// subset returns a non-empty increasing list of numbers below n.
func (r generator) subset(n int) []int {
	return slices.Sorted(slices.Values(r.Perm(n)[:1+r.IntN(n)]))
}

func (r generator) alphabet() []int64 {
	return pick(r, []int64{1, -1}, []int64{1, -1}, []int64{0, 1}, []int64{0, 0, 0, 1}, []int64{0, 1, -1}, []int64{0, 0, 0, 0, 1, -1})
}

func (r generator) table(rows, cols int, values []int64) oracle.Table {
	return oracle.NewTable(rows, cols, func(int, int) int64 { return pick(r, values...) })
}

// developed returns an array of any blocks, with few functions so that products cancel.
func (r generator) developed(g format.Group, border, rows, cols int, values []int64) format.Matrix {
	functions := r.table(1+r.IntN(3), g.Order(), values)
	array := make([][]format.Block, border+rows)
	for i := range array {
		for k := range border + cols {
			xy := pick(r, anyType...)
			b := format.Block{Value: 1 + r.IntN(len(functions)), X: xy[0], Y: xy[1]}
			if min(i, k) < border || r.chance(8) {
				b = format.Block{Value: int(pick(r, values...))}
			} else if slices.Contains(values, -1) && r.chance(2) {
				b.Value = -b.Value
			}
			array[i] = append(array[i], b)
		}
	}
	return assemble(g, border, functions, array)
}

// assemble drops the functions that no block uses. If that is all of them, the
// last block becomes a constant function.
func assemble(g format.Group, border int, functions oracle.Table, array [][]format.Block) format.Matrix {
	var used []int
	d := &format.Developed{Group: g, Border: border}
	for _, row := range array {
		row = slices.Clone(row)
		for k, b := range row {
			if f, sign := b.Function(); b.X != 0 {
				if !slices.Contains(used, f) {
					used = append(used, f)
				}
				row[k].Value = sign * (1 + slices.Index(used, f))
			}
		}
		d.Array = append(d.Array, row)
	}
	if len(used) == 0 {
		last := &d.Array[len(array)-1][len(array[0])-1]
		functions, used = oracle.Table{slices.Repeat([]int64{int64(last.Value)}, g.Order())}, []int{0}
		*last = format.Block{Value: 1, X: 1, Y: 1}
	}
	d.Functions = packed(functions.Pick(used)).Dense
	return format.Matrix{Developed: d}
}

// redevelop writes t over g if it can, choosing for each block any way that fits.
func (r generator) redevelop(t oracle.Table, g format.Group, border int) (m format.Matrix, ok bool) {
	layout, n := &format.Developed{Group: g, Border: border}, g.Order()
	var functions oracle.Table
	array := make([][]format.Block, border+(len(t)-border)/n)
	for i := range array {
		for k := range border + (len(t[0])-border)/n {
			block := oracle.NewTable(layout.Start(i+1)-layout.Start(i), layout.Start(k+1)-layout.Start(k), func(x, y int) int64 {
				return t[layout.Start(i)+x][layout.Start(k)+y]
			})
			ways := [][2]int{{0, 0}}
			if min(i, k) >= border {
				ways = slices.Concat(ways, anyType)
			}
			ways = slices.DeleteFunc(ways, func(xy [2]int) bool { return !hasArgument(block, g, xy) })
			if len(ways) == 0 {
				return m, false
			}
			xy := pick(r, ways...)
			b := format.Block{Value: int(block[0][0]), X: xy[0], Y: xy[1]}
			if b.X != 0 {
				sign := pick(r, 1, 1, -1)
				f := oracle.NewTable(1, n, func(_, z int) int64 { return int64(sign) * block[0][abelian.Combine(g, 0, 0, b.Y, z)] })[0]
				number := slices.IndexFunc(functions, func(other []int64) bool { return slices.Equal(f, other) })
				if number < 0 {
					number, functions = len(functions), append(functions, f)
				}
				b.Value = sign * (number + 1)
			}
			array[i] = append(array[i], b)
		}
	}
	return assemble(g, border, functions, array), true
}

// hasArgument reports whether block(x,y) depends only on xy[0]·x + xy[1]·y.
func hasArgument(block oracle.Table, g format.Group, xy [2]int) bool {
	for x, row := range block {
		for y, entry := range row {
			if entry != block[0][abelian.Combine(g, xy[0]*xy[1], x, xy[1]*xy[1], y)] {
				return false
			}
		}
	}
	return true
}

// reform returns the same matrix, in another form or in the same.
func (r generator) reform(m format.Matrix) format.Matrix {
	t := oracle.Expand(m)
	rows, cols := len(t), len(t[0])
	switch low, high, _ := m.Bounds(); r.IntN(6) {
	case 0:
		return packed(t)
	case 1:
		if low >= -1 && high <= 1 {
			sign := pick(r, dense("+"), dense("-"))
			return kronecker(sign, flat(kronecker(sign, packed(t))))
		}
	case 2, 3, 4:
		for range 40 {
			border := r.IntN(min(3, rows, cols))
			n := 1 + r.IntN(rows-border)
			if (rows-border)%n != 0 || (cols-border)%n != 0 || max(rows, cols) > 9*n {
				continue
			}
			if other, ok := r.redevelop(t, r.group(n), border); ok {
				return other
			}
		}
	}
	return m
}

// damage makes one small change to the entries or the structure of m.
func (r generator) damage(m format.Matrix) format.Matrix {
	switch {
	case r.chance(6) || m.Dense != nil || m.Characters > 0:
		return edited(m, r.damageTable)
	case m.Developed != nil:
		return r.damageDeveloped(m.Developed)
	}
	factors, k := slices.Clone(m.Product), r.IntN(len(m.Product))
	if r.chance(4) {
		factors[0], factors[k] = factors[k], factors[0]
	} else {
		factors[k] = r.damage(factors[k])
		if low, high, _ := factors[k].Bounds(); low < -1 || high > 1 {
			return m
		}
	}
	return kronecker(factors...)
}

func (r generator) damageTable(t oracle.Table) {
	i, k, x, y := r.IntN(len(t)), r.IntN(len(t[0])), r.IntN(len(t)), r.IntN(len(t[0]))
	switch r.IntN(9) {
	case 0:
		t[i][k] = -t[i][k]
	case 1:
		t[i][k] += pick[int64](r, 1, -1)
	case 2:
		t[i][k], t[i][y] = t[i][y], t[i][k]
	case 3:
		t[i], t[x] = t[x], t[i]
	case 4:
		t[i] = oracle.Kronecker(table("-"), t[i:i+1])[0]
	case 5:
		for _, row := range t {
			row[k] = -row[k]
		}
	case 6:
		for _, row := range t {
			row[k], row[y] = row[y], row[k]
		}
	case 7: // keeps a symmetric matrix symmetric
		t[i][k] = t[x][y]
		t[k%len(t)][i%len(t[0])] = t[x][y]
	case 8: // may keep all line sums
		t[i][k], t[i][y], t[x][k], t[x][y] = t[i][y], t[i][k], t[x][y], t[x][k]
	}
}

func (r generator) damageDeveloped(d *format.Developed) format.Matrix {
	g, functions, array := d.Group, oracle.Expand(format.Matrix{Dense: d.Functions}), slices.Clone(d.Array)
	i, k := r.IntN(len(array)), r.IntN(len(array[0]))
	array[i] = slices.Clone(array[i])
	switch b := &array[i][k]; r.IntN(8) {
	case 0, 1:
		r.damageTable(functions)
	case 2:
		b.Value = -b.Value
	case 3, 4: // keeps the first row of the block
		b.X = -b.X
	case 5:
		b.Y = -b.Y
	case 6:
		*b = format.Block{Value: r.IntN(3) - 1}
	case 7:
		g = r.group(g.Order())
	}
	return assemble(g, d.Border, functions, array)
}

// damageClaim changes one parameter, or the witness, of a claim about so many rows.
func (r generator) damageClaim(c format.Claim, rows int) format.Claim {
	toggle := func(list []int) []int {
		i := r.IntN(rows)
		if at, found := slices.BinarySearch(list, i); !found {
			return slices.Insert(slices.Clone(list), at, i)
		} else if len(list) > 1 {
			return slices.Delete(slices.Clone(list), at, at+1)
		}
		return list
	}
	c.Params, c.Parts = slices.Clone(c.Params), slices.Clone(c.Parts)
	switch {
	case r.chance(3):
	case c.Graph != nil && !r.chance(3):
		c.Graph = new(r.reform(r.damage(*c.Graph)))
		return c
	case c.Mate != nil:
		c.Mate = new(r.reform(r.damage(*c.Mate)))
		return c
	case c.Rows != nil:
		c.Rows = toggle(toggle(c.Rows))
		return c
	case c.Subgroup != nil && r.chance(2):
		c.Subgroup = toggle(toggle(c.Subgroup))
		return c
	case c.Group != nil:
		c.Group = r.group(c.Group.Order() + r.IntN(5)/4)
		return c
	case c.Parts != nil:
		u := r.IntN(len(c.Parts))
		if r.chance(2) {
			c.Parts[u] = toggle(c.Parts[u])
		}
		c.Parts[0], c.Parts[u] = c.Parts[u], c.Parts[0]
		return c
	case c.Eigenmatrix != nil:
		c.Eigenmatrix = r.damageEigenmatrix(*c.Eigenmatrix)
		return c
	}
	c.Params[r.IntN(len(c.Params))] += pick[int64](r, 1, -1, 2, -2, 4, 1<<32, -1<<32)
	return c
}

func (r generator) damageEigenmatrix(e format.Eigenmatrix) *format.Eigenmatrix {
	e.Spaces = slices.Clone(e.Spaces)
	space := &e.Spaces[r.IntN(len(e.Spaces))]
	if r.chance(4) {
		*space = pick(r, e.Spaces...)
	}
	space.Values = slices.Clone(space.Values)
	value := &space.Values[r.IntN(len(space.Values))]
	*value = slices.Clone(*value)
	switch x := &(*value)[r.IntN(len(*value))]; r.IntN(7) {
	case 0:
		space.Multiplicity++
	case 1:
		x.Radicand *= pick(r, 2, 3, 4)
	case 2:
		x.Coefficient += pick[int64](r, 1, -1, 1<<62)
	case 3:
		x.Power = r.IntN(e.Root)
	case 4: // these add up to zero if the step divides the order of the root
		radicand, step := 1+r.IntN(6), 1+r.IntN(e.Root)
		for power := r.IntN(step); power < e.Root; power += step {
			*value = append(*value, format.Monomial{Coefficient: 1, Power: power, Radicand: radicand})
		}
	case 5: // the same number, if the root has even order
		x.Coefficient, x.Power = -x.Coefficient, (x.Power+e.Root/2)%e.Root
	case 6:
		e.Root *= pick(r, 1, 2, 3)
	}
	return &e
}
