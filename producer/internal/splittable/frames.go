package splittable

import (
	"errors"
	"math/bits"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/bshm"
	"github.com/hadcert/hadcert/producer/internal/matrix"
	"github.com/hadcert/hadcert/producer/internal/plan"
)

// These constructions give splits with b = −a on matrices other than a character table.

var (
	hadamardFrame = by(numbered("Result 2.12", "Hadamard frame",
		"splittable(4u²,2u²−u,u,−u)", "hadamard(u), u ≥ 2"), hadamardFrameWays)

	frameNeighbours = by(numbered("Corollary 5.4", "Hadamard frame with a row more or less",
		"splittable(4u²,2u²−u±1,u±1,−u±1)", "hadamard(u), u ≥ 2"),
		func(p *plan.Planner, want bshm.Params) []way {
			k := (want.A + want.B) / 2
			if k*k != 1 {
				return nil
			}
			return then(hadamardFrameWays(p, want.Plus(-k)), func(s split) (split, error) { return s.plus(k) })
		})
)

func hadamardFrameWays(p *plan.Planner, want bshm.Params) []way {
	if menon, ok := bshm.Menon(want.N); !ok || want != menon || want.Trivial() {
		return nil
	}
	return []way{{
		inputs: []*plan.Recipe{p.Need("hadamard", want.A)}, layout: dense(want.N),
		build: func(in []*format.Certificate) (split, error) {
			return split{Params: want, h: roundRobin(normalised(in[0].Matrix)).Matrix(), rows: span(0, want.L)}, nil
		},
	}}
}

// roundRobin returns the matrix of order 4u² of Result 2.12, for E of order u with
// a constant first row. Let F be its double. The columns are (p,j), for 2u players
// p. Round c of a tournament pairs them, and has for each i the row
// E[i][pair of p]·F[c+1][j]. These rows are the frame. They come again with the sign
// of p's side in its pair, and the last 2u rows are F[i][p].
func roundRobin(e format.Matrix) matrix.View {
	u, f := order(e), matrix.Product(format.Matrix{Characters: 1}, e)
	rounds := 2*u - 1
	frame := rounds * u
	return matrix.View{Rows: 4 * u * u, Cols: 4 * u * u, Row: func(i int, row []int) {
		var byPlayer, inner []int
		if i >= 2*frame {
			byPlayer, inner = rowOf(f, i-2*frame), rowOf(f, 0)
		} else {
			c, side := i%frame/u, 1-i/frame*2
			byPlayer, inner = make([]int, 2*u), rowOf(f, c+1)
			for pair, sign := range rowOf(e, i%u) {
				home, away := (c+pair)%rounds, (c-pair+rounds)%rounds
				if pair == 0 {
					away = rounds
				}
				byPlayer[home], byPlayer[away] = sign, side*sign
			}
		}
		for p, sign := range byPlayer {
			for j, entry := range inner {
				row[2*u*p+j] = sign * entry
			}
		}
	}}
}

// orderSixteen searches a matrix of order 16 for the rows of a frame. Three of the
// five equivalence classes have them.
var orderSixteen = by(numbered("Result 2.8", "Search of order 16",
	"splittable(16,6,2,−2)", "hadamard(16), in three of its five classes"),
	func(p *plan.Planner, want bshm.Params) []way {
		if want != (bshm.Params{N: 16, L: 6, A: 2, B: -2}) {
			return nil
		}
		return ofHadamard(p, 16, func(h format.Matrix) (split, error) {
			var columns [16]uint16
			for i := range 16 {
				for j, entry := range rowOf(h, i) {
					columns[j] |= uint16(1-entry) / 2 << i
				}
			}
			for set := range 1 << 16 {
				if bits.OnesCount(uint(set)) == 6 && isFrame(columns[:], uint16(set)) {
					return split{Params: want, h: h, rows: members(set)}, nil
				}
			}
			return split{}, errors.New("no six rows of the matrix are such a split: it lies in one of the two classes that have none")
		})
	})

// isFrame reports whether any two columns differ in two or four of six rows.
func isFrame(columns []uint16, rows uint16) bool {
	for j, x := range columns {
		for _, y := range columns[:j] {
			if distance := bits.OnesCount16((x ^ y) & rows); distance != 2 && distance != 4 {
				return false
			}
		}
	}
	return true
}

func members(set int) []int {
	var rows []int
	for ; set != 0; set &= set - 1 {
		rows = append(rows, bits.TrailingZeros(uint(set)))
	}
	return rows
}
