package oracle

import "slices"

func isSplit(rows Table, a, b int64) bool {
	return rows.Transpose().Gram().offDiagonalIn(a, b)
}

func splittable(m Table, rows []int, l, a, b int64) bool {
	return size(rows) == l && len(rows) < len(m) && a >= b && isSplit(m.Pick(rows), a, b)
}

// partitions reports whether the parts hold each of first to end−1 once.
func partitions(parts [][]int, first, end int) bool {
	all := slices.Concat(parts...)
	slices.Sort(all)
	for i, row := range all {
		if row != first+i {
			return false
		}
	}
	return len(all) == end-first
}

func decomposition(m Table, parts [][]int, n int64, triples []int64) bool {
	if !hadamard(m, n) || 3*len(parts) != len(triples) || !partitions(parts, 0, len(m)) {
		return false
	}
	for u, part := range parts {
		if !splittable(m, part, triples[3*u], triples[3*u+1], triples[3*u+2]) {
			return false
		}
	}
	return true
}

func packing(m Table, parts [][]int, v, delta int64, values []int64) bool {
	if !isCharacterTable(m, v) || len(parts) != len(values) || !partitions(parts, 1, len(m)) {
		return false
	}
	for i, part := range parts {
		if !isSplit(m.Pick(part), values[i], values[i]+delta) {
			return false
		}
	}
	return delta != 0 && delta+sum(values) == -1
}

func etf(m Table, rows []int, l, n int64) bool {
	if len(rows) > 0 {
		if !hadamard(m, n) {
			return false
		}
		m = m.Pick(rows)
	}
	if n < 2 || !m.hasShape(l, n) || !m.isSigns() || !m.Gram().is(n, 0) {
		return false
	}
	a := m.Transpose().Gram()[0][1]
	return isSplit(m, a, -a)
}

// isGraphOf reports whether the columns of rows have one inner product along
// the edges of graph, and one smaller inner product along its non-edges.
func isGraphOf(rows, graph Table) bool {
	products := rows.Transpose().Gram()
	var seen [2][]int64
	for i, row := range graph {
		for j, adjacent := range row {
			if i != j && !slices.Contains(seen[adjacent], products[i][j]) {
				seen[adjacent] = append(seen[adjacent], products[i][j])
			}
		}
	}
	return len(seen[0]) == 1 && len(seen[1]) == 1 && seen[1][0] > seen[0][0]
}
