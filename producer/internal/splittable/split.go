package splittable

import (
	"errors"
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/bshm"
	"github.com/hadcert/hadcert/producer/internal/matrix"
)

// A split is a Hadamard matrix and some of its rows. No method changes either.
type split struct {
	bshm.Params
	h    format.Matrix
	rows []int // increasing
	// group, if it is known, numbers the columns so that the inner product of two
	// on the rows depends only on their difference.
	group format.Group
}

// splitIn returns the split of a certificate's first claim.
func splitIn(c *format.Certificate) split {
	s := split{Params: bshm.Of(c.Claims[0].Statement), h: c.Matrix, rows: c.Claims[0].Rows}
	for _, claim := range c.Claims {
		if claim.Graph == nil || !slices.Equal(claim.Rows, s.rows) {
			continue
		}
		if d := claim.Graph.Developed; d != nil && len(d.Array) == 1 && d.Array[0][0].X == -d.Array[0][0].Y {
			s.group = d.Group
		}
	}
	return s
}

// onTable returns a split of the character table.
func onTable(p bshm.Params, rows []int) split {
	return split{Params: p, h: format.Matrix{Characters: rank(p.N)}, rows: rows}
}

func (s split) isTable() bool {
	return s.h.Characters > 0
}

func (s split) cayleyGroup() format.Group {
	if s.isTable() {
		return slices.Repeat(format.Group{2}, s.h.Characters)
	}
	return s.group
}

// span returns the rows from first up to end.
func span(first, end int64) []int {
	rows := make([]int, end-first)
	for i := range rows {
		rows[i] = int(first) + i
	}
	return rows
}

// switched returns the split on the other rows.
func (s split) switched() split {
	others, rest := make([]int, 0, s.N-s.L), s.rows
	for i := range int(s.N) {
		if len(rest) > 0 && rest[0] == i {
			rest = rest[1:]
		} else {
			others = append(others, i)
		}
	}
	return split{s.Switched(), s.h, others, s.group}
}

func (s split) holds(row int) bool {
	_, found := slices.BinarySearch(s.rows, row)
	return found
}

// isConstant reports whether a row is all ones up to sign, which no inner product
// of columns can tell from all ones.
func isConstant(h format.Matrix, i int) bool {
	if h.Characters > 0 {
		return i == 0
	}
	n, first := order(h), h.At(i, 0)
	for j := range n {
		if h.At(i, j) != first {
			return false
		}
	}
	return true
}

func order(h format.Matrix) int {
	n, _ := h.Shape()
	return n
}

// ones returns the constant row, if the matrix has one.
func (s split) ones() (row int, ok bool) {
	for i := range int(s.N) {
		if isConstant(s.h, i) {
			return i, true
		}
	}
	return 0, false
}

func rowOf(h format.Matrix, i int) []int {
	row := make([]int, order(h))
	h.Row(i, row)
	return row
}

func timesColumns(h matrix.View, signs []int) matrix.View {
	return h.Map(func(_, j, entry int) int { return entry * signs[j] })
}

// normalised returns h with columns negated so that its first row is constant. It
// keeps the form of a matrix that needs no change.
func normalised(h format.Matrix) format.Matrix {
	if isConstant(h, 0) {
		return h
	}
	return timesColumns(matrix.Of(h), rowOf(h, 0)).Matrix()
}

// withOnes negates columns so that a row is constant: one of the split in type 2,
// and another in type 1. The caller knows that this keeps the parameters.
func (s split) withOnes(side bshm.Type) split {
	inside := side == bshm.Type2
	if row, ok := s.ones(); ok && s.holds(row) == inside {
		return s
	}
	row := 0
	for s.holds(row) != inside {
		row++
	}
	if s.isTable() {
		// Multiplying by a character only permutes the characters.
		rows := make([]int, len(s.rows))
		for k, i := range s.rows {
			rows[k] = i ^ row
		}
		slices.Sort(rows)
		return onTable(s.Params, rows)
	}
	s.h = timesColumns(matrix.Of(s.h), rowOf(s.h, row)).Matrix()
	if s.Equiangular() {
		s.group = nil
	}
	return s
}

// negatable reports whether the row that [split.plus] moves can be made constant.
// That is so for b = −a (Proposition 5.2), and where the columns of one side are
// equal or orthogonal (Proposition 6.7).
func negatable(p bshm.Params) bool {
	return p.Equiangular() || p.Takes(0)
}

// plus moves the constant row into the split for k = 1, and out of it for k = −1
// (Remark 5.1). The parameters of the result must be feasible.
func (s split) plus(k int64) (split, error) {
	if negatable(s.Params) {
		s = s.withOnes(bshm.Type((1 - k) / 2))
	}
	row, ok := s.ones()
	if !ok {
		return split{}, errors.New("the matrix has no row of ones to move")
	}
	at, _ := slices.BinarySearch(s.rows, row)
	if k > 0 {
		s.rows = slices.Concat(s.rows[:at], []int{row}, s.rows[at:])
	} else {
		s.rows = slices.Concat(s.rows[:at], s.rows[at+1:])
	}
	s.Params = s.Plus(k)
	return s, nil
}

// regular returns an equivalent regular matrix (Result 2.5). Each row has inner
// product ±√n with the first row of the mate, so negating columns by that row
// gives every row such a sum.
func (s split) regular() split {
	signed := timesColumns(matrix.Of(s.h), s.mateRow())
	s.h, s.group = matrix.View{Rows: signed.Rows, Cols: signed.Cols, Row: func(i int, row []int) {
		signed.Row(i, row)
		sum := 0
		for _, entry := range row {
			sum += entry
		}
		for j := 0; sum < 0 && j < len(row); j++ {
			row[j] = -row[j]
		}
	}}.Matrix(), nil
	return s
}
