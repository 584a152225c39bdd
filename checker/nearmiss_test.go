package checker

import (
	"fmt"
	"slices"
	"strings"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/oracle"
)

// nearMisses has a false claim for each condition of each kind. Wherever the other
// conditions do not imply that one, they all hold.
func nearMisses() []vector {
	return slices.Concat(hadamardMisses(), weighingMisses(), designMisses(), arrayMisses(), graphMisses(), schemeMisses(),
		quadrupleMisses(), partitionMisses(), differenceMisses(), relativeMisses(), splitMisses(), formMisses())
}

// near names a vector for its kind and its fault.
func near(fault string, m format.Matrix, statement, phrase string, witnesses ...witness) vector {
	c := claim(statement, witnesses...)
	return vector{c.Kind + "-" + fault, "refuted", phrase, encoded(certificate(m, []format.Claim{c}))}
}

var (
	ones4     = circulants("++++")
	identity2 = dense("10 01")
	// The first row is wrong, and no split of the other rows uses it.
	spoilt16 = flipped(characters(4), 0, 5)
)

func hadamardMisses() []vector {
	return []vector{
		near("stacked", kronecker(dense("+ +"), sylvester4), "hadamard(8)", "the matrix is 8×4, not 8×8"),
		near("too-few-rows", picked(sylvester4, 0, 1), "hadamard(4)", "the matrix is 2×4, not 4×4"),
		near("other-order", sylvester4, "hadamard(4294967300)", "is 4×4, not 4294967300×4294967300"),
		near("order-zero", dense("+"), "hadamard(0)", "is 1×1, not 0×0"),
		near("entry-two", circulants("2000"), "hadamard(4)", "entry (1,1) is 2, not 1 or -1"),
		near("entry-zero", withEntry(sylvester4, 2, 3, 0), "hadamard(4)", "entry (3,4) is 0, not 1 or -1"),
		near("flipped-entry", flipped(paley12, 11, 11), "hadamard(12)", "rows 1 and 12 have inner product -2, not 0"),
		near("last-pair", picked(sylvester4, 0, 1, 2, 2), "hadamard(4)", "rows 3 and 4 have inner product 4, not 0"),
		near("row-lengths-alone", kronecker(circulants("-++"), sylvester4), "hadamard(12)", "rows 1 and 5 have inner product -4, not 0"),
		near("not-hadamard", dense("+++ -++ --+"), "skew(3)", "rows 1 and 2 have inner product 1, not 0"),
		near("diagonal", dense("-+ --"), "skew(2)", "entry (1,1) is -1, not 1"),
		near("mirror", circulants("+---"), "skew(4)", "entry (1,2) is -1 and entry (2,1) is -1, not 1"),
		near("not-hadamard", ones4, "symmetric(4)", "rows 1 and 2 have inner product 4, not 0"),
		near("mirror", swapped(sylvester4, 2, 3), "symmetric(4)", "entry (2,3) is 1 and entry (3,2) is -1, not 1"),
		near("not-hadamard", dense("-+++ -+++ -+++ -+++"), "regular(4)", "rows 1 and 2 have inner product 4, not 0"),
		near("not-a-square", sylvester2, "regular(2)", "the order 2 is not a square"),
		near("negative-sums", circulants("+---"), "regular(4)", "row 1 sums to -2, not 2"),
		near("last-row", dense("-+++ +-++ ++-+ ---+"), "regular(4)", "row 4 sums to -2, not 2"),
		near("not-hadamard", ones4, "excess(4,16)", "rows 1 and 2 have inner product 4, not 0"),
		near("less", regular4, "excess(4,4)", "the entries sum to 8, not 4"),
		near("more", sylvester4, "excess(4,8)", "the entries sum to 4, not 8"),
		near("not-hadamard", ones4, "unbiased(4)", ": rows 1 and 2 have inner product 4, not 0", withMate(regular4)),
		near("mate-not-hadamard", regular4, "unbiased(4)", "in the mate, rows 1 and 2 have inner product 4", withMate(ones4)),
		near("mate-shape", regular4, "unbiased(4)", "in the mate, the matrix is 2×4", withMate(picked(sylvester4, 0, 1))),
		near("not-a-square", sylvester2, "unbiased(2)", "the order 2 is not a square", withMate(sylvester2)),
		near("itself", sylvester4, "unbiased(4)", "row 1 and the mate's row 1 have inner product 4, not 2 or -2", withMate(sylvester4)),
		near("half-shared", characters(4), "unbiased(16)", "row 1 and the mate's row 1 have inner product 8, not 4 or -4", withMate(kronecker(sylvester4, regular4))),
	}
}

func weighingMisses() []vector {
	return []vector{
		near("shape", dense("+0 0+ 00"), "weighing(3,1)", "the matrix is 3×2, not 3×3"),
		near("too-few-rows", dense("+00 0+0"), "weighing(3,1)", "the matrix is 2×3, not 3×3"),
		near("weight-zero", dense("00 00"), "weighing(2,0)", "weight > 0"),
		near("entry-two", dense("20 02"), "weighing(2,4)", "entry (1,1) is 2, not in the range -1 to 1"),
		near("ignored-entry", dense("10 b1"), "weighing(2,1)", "entry (2,1) is -2, not in the range -1 to 1"),
		near("light-row", dense("+00 0+0 000"), "weighing(3,1)", "row 3 has inner product 0 with itself, not 1"),
		near("flipped-entry", flipped(weighing7, 6, 0), "weighing(7,4)", "rows 1 and 7 have inner product 2, not 0"),
		near("not-weighing", triangle, "conference(3)", "rows 1 and 2 have inner product 1, not 0"),
		near("order-one", dense("0"), "conference(1)", "weight > 0"),
		near("diagonal", dense("0+++ -0+- -+-0 --0+"), "conference(4)", "entry (3,3) is -1, not 0"),
		near("not-weighing", triangle, "circulant-weighing(3,2)", "rows 1 and 2 have inner product 1, not 0"),
		near("last-rows-swapped", swapped(weighing7, 5, 6), "circulant-weighing(7,4)", "row 6, in columns 1 to 7, is not developed"),
		near("back-circulant", developed(group(7), "-++0+00", "1r"), "circulant-weighing(7,4)", "row 2, in columns 1 to 7, is not developed"),
		near("other-group", over(group(2, 2), "+-++"), "circulant-weighing(4,4)", "row 2, in columns 1 to 4, is not developed"),
		near("negacyclic", dense("++ -+"), "circulant-weighing(2,2)", "row 2, in columns 1 to 2, is not developed"),
		near("not-weighing", fano, "balanced-weighing(7,3,1)", "rows 1 and 2 have inner product 1, not 0"),
		near("order-one", dense("+"), "balanced-weighing(1,1,0)", "v > 1"),
		near("unbalanced", kronecker(identity2, sylvester2), "balanced-weighing(4,2,2)", "rows 1 and 3 are both non-zero in 0 columns, not 2"),
		near("lambda", weighing7, "balanced-weighing(7,4,3)", "rows 1 and 2 are both non-zero in 2 columns, not 3"),
		near("shape", dense("100 010"), "bgw(2,1,0,1)", "the matrix is 2×3, not 2×2"),
		near("order-one", dense("1"), "bgw(1,1,0,1)", "v > 1 and k > 0"),
		near("empty", dense("00 00"), "bgw(2,0,0,1)", "v > 1 and k > 0"),
		near("g-zero", identity2, "bgw(2,1,0,0)", "0 < g < 2^15"),
		near("g-too-large", identity2, "bgw(2,1,0,32768)", "0 < g < 2^15"),
		near("g-does-not-divide", circulants("311"), "bgw(3,3,4,3)", "g | λ"),
		near("entry-above-g", dense("13 01"), "bgw(2,1,0,2)", "entry (1,2) is 3, not in the range 0 to 2"),
		near("negative-entry", dense("1- 01"), "bgw(2,1,0,2)", "entry (1,2) is -1, not in the range 0 to 2"),
		near("filled-cells", dense("10 00"), "bgw(2,1,0,2)", "row 2 has 0 filled cells, not 1"),
		near("difference-0", dense("10 10"), "bgw(2,1,0,3)", "rows 1 and 2 differ by 0 in 1 columns, not 0"),
		near("difference-1", dense("20 10"), "bgw(2,1,0,3)", "rows 1 and 2 differ by 1 in 1 columns, not 0"),
		near("difference-minus-1", dense("10 20"), "bgw(2,1,0,3)", "rows 2 and 1 differ by 1 in 1 columns, not 0"),
		near("difference-of-order-2", dense("10 30"), "bgw(2,1,0,4)", "rows 1 and 2 differ by 2 in 1 columns, not 0"),
		near("uneven-columns", dense("10 10"), "bgw(2,1,1,1)", "λ(v−1) = k(k−1)"),
		near("shape", dense("120 b10"), "od(2,1,1)", "the matrix is 2×3, not 2×2"),
		near("weight-zero", dense("12 b1"), "od(2,1,1,0)", "every weight > 0"),
		near("unlisted-variable", dense("12 b1"), "od(2,1)", "entry (1,2) is 2, not in the range -1 to 1"),
		near("unlisted-negative", dense("1c c1"), "od(2,1,1)", "entry (1,2) is -3, not in the range -2 to 2"),
		near("weights-swapped", developed(group(3), "12b 022", "1 2, -2t 1t"), "od(6,4,1)", "row 1 holds ±x1 in 1 columns, not 4"),
		near("last-weight", dense("12 b1"), "od(2,1,2)", "row 1 holds ±x2 in 1 columns, not 2"),
		near("square-term", dense("11 11"), "od(2,2)", "rows 1 and 2 has x1² with coefficient 2, not 0"),
		near("cross-term", dense("12 21"), "od(2,1,1)", "rows 1 and 2 has x1·x2 with coefficient 2, not 0"),
		near("last-cross-term", dense("1230 b10c c01b 0321"), "od(4,1,1,1)", "x2·x3 with coefficient"),
		near("shape", quaternion, "baumert-hall(4)", "the matrix is 4×4, not 16×16"),
		near("unequal-weights", dense("1233 b1c3 c31b cc21"), "baumert-hall(1)", "row 1 holds ±x3 in 2 columns, not 1"),
		near("flipped-entry", flipped(quaternion, 3, 3), "baumert-hall(1)", "rows 3 and 4 has x1·x2 with coefficient 2, not 0"),
	}
}

func designMisses() []vector {
	cyclic8, signs7 := circulants("11010000"), circulants("-++-+--")
	return []vector{
		near("entry-two", withEntry(fano, 0, 0, 2), "bibd(7,3,1)", "entry (1,1) is 2, not 0 or 1"),
		near("zeros-and-signs", withEntry(signs7, 6, 6, 0), "bibd(7,3,1)", "entry (1,1) is -1, not 0 or 1"),
		near("points", dense("100 010 001"), "bibd(2,1,0)", "the matrix is 3×3, not 2×3"),
		near("empty-blocks", dense("00 00"), "bibd(2,0,0)", "0 < k < v"),
		near("full-blocks", dense("11 11"), "bibd(2,2,2)", "0 < k < v"),
		near("block-size", dense("1100 1010 1001"), "bibd(3,2,1)", "column 1 has 3 entries 1, not 2"),
		near("replication", dense("110 001"), "bibd(2,1,0)", "row 1 has 2 entries 1, not 1"),
		near("lambda", fano, "bibd(7,3,2)", "the points of rows 1 and 2 share 1 blocks, not 2"),
		near("lambda-in-signs", signs7, "bibd(7,3,0)", "the points of rows 1 and 2 share 1 blocks, not 0"),
		near("not-square", pairsOf4, "sbibd(4,2,1)", "the matrix is 4×6, not 4×4"),
		near("missing-pair", cyclic8, "sbibd(8,3,1)", "the points of rows 1 and 5 share 0 blocks, not 1"),
		near("of-the-minus-signs", signs7, "sbibd(7,4,2)", "column 1 has 3 entries 1, not 4"),
		near("of-the-ones", fano, "complement-sbibd(7,3,1)", "column 1 has 4 entries 0, not 3"),
		near("of-the-plus-signs", signs7, "complement-sbibd(7,3,1)", "column 1 has 4 entries -1, not 3"),
		near("not-square", pairsOf4, "complement-sbibd(4,2,1)", "the matrix is 4×6, not 4×4"),
		near("entry-two", withEntry(fano, 0, 1, 2), "complement-sbibd(7,4,2)", "entry (1,2) is 2, not 0 or 1"),
		near("lambda", cyclic8, "complement-sbibd(8,5,3)", "the points of rows 1 and 5 share 2 blocks, not 3"),
		near("not-a-design", circulants("1100"), "twin-bibd(4,2,1)", "the points of rows 1 and 3 share 0 blocks, not 1"),
		near("not-half", fano, "twin-bibd(7,3,1)", "v = 2k"),
		near("not-a-design", pairsOf4, "quasi-symmetric(4,2,2,0,1)", "the points of rows 1 and 2 share 1 blocks, not 2"),
		near("x-above-y", pairsOf4, "quasi-symmetric(4,2,1,1,0)", "x < y"),
		near("x-equals-y", pairsOf4, "quasi-symmetric(4,2,1,1,1)", "x < y"),
		near("symmetric", fano, "quasi-symmetric(7,3,1,0,1)", "more blocks than points"),
		near("third-number", kronecker(dense("++"), pairsOf4), "quasi-symmetric(4,2,2,0,1)", "the blocks of columns 1 and 7 share 2 points, not 0 or 1"),
		near("numbers-in-signs", dense("+++--- +--++- -+-+-+ --+-++"), "quasi-symmetric(4,2,1,1,2)", "columns 1 and 6 share 0 points, not 1 or 2"),
		near("split-not-hadamard", spoilt16, "quasi-symmetric(6,2,1,0,1)", "rows 1 and 2 have inner product", onRows(bent16...)),
		near("split-one-row", sylvester4, "quasi-symmetric(1,1,0,0,1)", "v > 1", onRows(1)),
		near("split-points", characters(4), "quasi-symmetric(5,2,1,0,1)", "the matrix is 6×15, not 5×15", onRows(bent16...)),
		near("split-block-size", characters(4), "quasi-symmetric(6,3,1,0,1)", "not 3", onRows(bent16...)),
		near("split-numbers", characters(4), "quasi-symmetric(6,2,1,0,2)", "share 1 points, not 0 or 2", onRows(bent16...)),
		near("entry-two", dense("1120 1010 1001"), "pbd(3,2,1,1,3)", "entry (1,3) is 2, not 0 or 1"),
		near("points", fano, "pbd(8,3,1,3)", "the matrix is 7×7, not 8×7"),
		near("one-point", dense("11"), "pbd(1,2,0,1)", "v > 1"),
		near("block-size", dense("1100 1010 1001"), "pbd(3,2,1,2,3)", "column 2 has 1 entries 1, not 2 or 3"),
		near("replication", dense("110 100"), "pbd(2,2,1,0,1,2)", "row 2 has 1 entries 1, not 2"),
		near("replication-in-signs", dense("++- +--"), "pbd(2,2,1,0,1,2)", "row 2 has 1 entries 1, not 2"),
		near("lambda", cyclic8, "pbd(8,3,1,3)", "the points of rows 1 and 5 share 0 blocks, not 1"),
		near("split-not-hadamard", spoilt16, "pbd(6,8,4,2,4)", "rows 1 and 2 have inner product", onRows(bent16...)),
		near("split-one-row", dense("+"), "pbd(1,0,0,1)", "v > 1", onRows(0)),
		near("split-block-size", characters(4), "pbd(6,8,4,2)", "has 4 entries 1, not 2", onRows(bent16...)),
		near("split-with-constant-row", sylvester4, "pbd(2,2,1,0,1)", "row 1 has 0 entries 1, not 2", onRows(0, 1)),
	}
}

func arrayMisses() []vector {
	oa4 := dense("000 011 101 110")
	return []vector{
		near("runs", oa4, "oa(8,3,2,2)", "the matrix is 4×3, not 8×3"),
		near("factors", oa4, "oa(4,2,2,2)", "the matrix is 4×3, not 4×2"),
		near("one-symbol", dense("00"), "oa(1,2,1,2)", "1 < s"),
		near("too-many-symbols", kronecker(append(power(dense("1 1"), 16).Product, dense("0"))...), "oa(65536,1,65536,1)", "s ≤ 2^15"),
		near("strength-zero", oa4, "oa(4,3,2,0)", "0 < t"),
		near("strength-above-factors", dense("0 0 1 1"), "oa(4,1,2,2)", "t ≤ k"),
		near("index", oa4, "oa(4,3,2,3)", "s^t | N"),
		near("symbol-too-large", dense("1 2"), "oa(2,1,2,1)", "entry (2,1) is 2, not 0 or 1"),
		near("negative-symbol", dense("- 1"), "oa(2,1,2,1)", "entry (1,1) is -1, not 0 or 1"),
		near("strength-1", dense("01 11"), "oa(2,2,2,1)", "columns [2] show 0 in 0 runs, not 1"),
		near("symbol-count", dense("00 01 00 11"), "oa(4,2,2,2)", "column 1 shows 0 in 3 runs, not 2"),
		near("equal-pair", dense("000 011 100 111"), "oa(4,3,2,2)", "columns 2 and 3 show (0,0) in 2 runs, not 1"),
		near("unequal-pair", dense("00 01 01 11 12 12 22 20 20"), "oa(9,2,3,2)", "columns 1 and 2 show (0,1) in 2 runs, not 1"),
		near("reversed-pair", dense("00 01 02 03 10 11 12 13 20 20 22 23 31 31 32 33"), "oa(16,2,4,2)", "columns 2 and 1 show (0,2) in 2 runs, not 1"),
		near("last-triple", dense("0000 0011 0101 0110 1000 1011 1101 1110"), "oa(8,4,2,3)", "columns [2 3 4] show (0,0,0) in 2 runs, not 1"),
	}
}

func graphMisses() []vector {
	rows, complement := onRows(bent16...), over(group(2, 2, 2, 2), "0110111011100001")
	relabelled := edited(swapped(bentGraph, 14, 15), func(t oracle.Table) {
		for _, row := range t {
			row[14], row[15] = row[15], row[14]
		}
	})
	return []vector{
		near("shape", pentagon, "srg(6,2,0,1)", "the matrix is 5×5, not 6×6"),
		near("empty", circulants("000"), "srg(3,0,0,0)", "0 < k < v−1"),
		near("complete", triangle, "srg(3,2,1,0)", "0 < k < v−1"),
		near("entry-two", circulants("01221"), "srg(5,2,0,1)", "entry (1,3) is 2, not 0 or 1"),
		near("loops", circulants("1010"), "srg(4,2,2,0)", "entry (1,1) is 1, not 0"),
		near("directed", fano, "srg(7,3,1,1)", "entry (1,2) is 1 and entry (2,1) is 0, not 1"),
		near("degree", dense("01000 10000 00010 00100 00000"), "srg(5,1,0,0)", "vertex 5 has 0 neighbours, not 1"),
		near("lambda", pentagon, "srg(5,2,1,1)", "vertices 1 and 2 have 0 common neighbours, not 1"),
		near("mu", circulants("010001"), "srg(6,2,0,1)", "vertices 1 and 4 have 0 common neighbours, not 1"),
		near("lambda-and-mu-swapped", pentagon, "srg(5,2,1,0)", "vertices 1 and 2 have 0 common neighbours, not 1"),
		near("split-not-hadamard", spoilt16, "srg(16,6,2,2)", ": rows 1 and 2 have inner product", rows, withGraph(bentGraph)),
		near("graph-shape", characters(4), "srg(16,6,2,2)", "in the graph, the matrix is 5×5", rows, withGraph(pentagon)),
		near("graph-parameters", characters(4), "srg(16,6,2,3)", "in the graph, vertices 1 and 2 have 2 common neighbours, not 3", rows, withGraph(bentGraph)),
		near("graph-complemented", characters(4), "srg(16,9,4,6)", "-2 with its first neighbour in the graph, not more than the 2", rows, withGraph(complement)),
		near("split-of-one-value", characters(4), "srg(16,6,2,2)", "1 with its first neighbour in the graph, not more than the 1", onRows(0), withGraph(bentGraph)),
		near("graph-relabelled", characters(4), "srg(16,6,2,2)", "by the graph, on the split, columns 1 and 15 have inner product 2, not -2", rows, withGraph(relabelled)),
		near("graph-of-another-split", characters(4), "srg(16,6,2,2)", "by the graph, on the split, columns 1 and", rows, withGraph(over(group(2, 2, 2, 2), "0001011100011000"))),
		near("graph-over-another-group", characters(4), "srg(16,3,2,0)", "by the graph, on the split, columns 2 and 5", onRows(0, 5, 10, 15), withGraph(over(group(4, 4), "0000010000100001"))),
	}
}

func schemeMisses() []vector {
	z3, z4 := circulants("012"), circulants("0123")
	octagonWith := func(space int, text string) witness {
		spaces := slices.Clone(octagonSpaces)
		spaces[space] = text
		return withEigenmatrix(1, spaces...)
	}
	return []vector{
		near("shape", z3, "scheme(4,2)", "the matrix is 3×3, not 4×4"),
		near("no-class", dense("0"), "scheme(1,0)", "0 < d < v"),
		near("as-many-classes-as-points", z3, "scheme(3,3)", "0 < d < v"),
		near("too-many-classes", characters(16), "scheme(65536,32768)", "d < 2^15"),
		near("entry-above-d", circulants("01221"), "scheme(5,1)", "entry (1,3) is 2, not 0 or 1"),
		near("negative-entry", circulants("01--1"), "scheme(5,1)", "entry (1,3) is -1, not 0 or 1"),
		near("diagonal", identity2, "scheme(2,1)", "entry (1,1) is 1, not 0"),
		near("zero-off-the-diagonal", circulants("0101"), "scheme(4,1)", "row 1 has 2 entries 0, not 1"),
		near("empty-class", triangle, "scheme(3,2)", "row 1 has no entry 2"),
		near("transpose", circulants("0112"), "scheme(4,2)", "entry (1,3) is 1 and entry (3,1) is 1, not 2"),
		near("product", circulants("012221"), "scheme(6,2)", "entry (1,4) of A1·A1 is 0, not 1"),
		near("not-commutative", developed(group(3), "012 345", "1 2r, 2r 1"), "scheme(6,5)", "A1·A3 holds A4 with coefficient"),
		near("eigenmatrix-small", triangle, "scheme(3,1)", "the eigenmatrix has 1 rows, not 2", withEigenmatrix(1, "3 1")),
		near("eigenmatrix-size", triangle, "scheme(3,1)", "the eigenmatrix has 3 rows, not 2", withEigenmatrix(1, "1 1 2 0", "2 1 -1 0", "1 1 0 0")),
		near("eigenvalue-with-right-trace", triangle, "scheme(3,1)", "in row 1 of the eigenmatrix, the product of the values of A1 and A1", withEigenmatrix(1, "1 1 4", "2 1 -2")),
		near("eigenvalue-sign", triangle, "scheme(3,1)", "in row 2 of the eigenmatrix, the product of the values of A1 and A1", withEigenmatrix(1, "1 1 2", "2 1 1")),
		near("eigenvalue-of-identity", triangle, "scheme(3,1)", "in row 2 of the eigenmatrix, the product of the values of A0 and A0", withEigenmatrix(1, "1 1 2", "2 -1 -1")),
		near("eigenvalue-phase", z3, "scheme(3,2)", "in row 2 of the eigenmatrix", withEigenmatrix(6, "1 1 1 1", "1 1 1w1 1w2", "1 1 1w4 1w2")),
		near("eigenvalue-radicand", octagon, "scheme(8,4)", "in row 2 of the eigenmatrix", octagonWith(1, "2 1 1r3 0 -1r3 -1")),
		near("eigenvalue-radical-part", octagon, "scheme(8,4)", "in row 2 of the eigenmatrix, the product of the values of A1 and A2", octagonWith(1, "2 1 1r2 0 1r2 -1")),
		near("eigenvalue-formal-root", triangle, "scheme(3,1)", "in row 1 of the eigenmatrix", withEigenmatrix(1, "1 1 1r4", "2 1 -1")),
		near("eigenvalue-sum", circulants("01221"), "scheme(5,2)", "in row 2 of the eigenmatrix", withEigenmatrix(5, "1 1 2 2", "2 1 1w1+1w2 1w3+1w4", "2 1 1w3+1w4 1w1+1w2")),
		near("eigenvalue-denominator", triangle, "scheme(3,1)", "in row 1 of the eigenmatrix", withEigenmatrix(1, "1 1 2", "2 1 -1"), halved),
		near("eigenvalue-overflows", triangle, "scheme(3,1)", "in row 1 of the eigenmatrix", withEigenmatrix(1, "1 1 9223372036854775807+9223372036854775807+4", "2 1 -1")),
		near("eigenspace-repeated", z3, "scheme(3,2)", "the eigenvalues of A1, with their multiplicities, do not add up to its trace 0", withEigenmatrix(3, "1 1 1 1", "1 1 1w1 1w2", "1 1 1w1 1w2")),
		near("eigenspace-respelt", z4, "scheme(4,3)", "the eigenvalues of A1,", withEigenmatrix(4, "1 1 1 1 1", "1 1 1w1 -1 1w3", "1 1 -1 1 -1", "1 1 -1w3 1w2 -1w1")),
		near("eigenspace-zero", triangle, "scheme(3,1)", "the eigenvalues of A1,", withEigenmatrix(1, "3 1 2", "2 0 0")),
		near("multiplicities-doubled", triangle, "scheme(3,1)", "the eigenvalues of A0, with their multiplicities, do not add up to its trace 3", withEigenmatrix(1, "2 1 2", "4 1 -1")),
		near("greatest-multiplicity", triangle, "scheme(3,1)", "the eigenvalues of A0,", withEigenmatrix(1, "1 1 2", "2147483647 1 -1")),
		near("multiplicities-swapped", triangle, "scheme(3,1)", "the eigenvalues of A1,", withEigenmatrix(1, "2 1 2", "1 1 -1")),
	}
}

func quadrupleMisses() []vector {
	z4, klein, z33 := inGroup(4), inGroup(2, 2), inGroup(3, 3)
	oneLine := strings.Repeat("---++++++ ", 3)
	list := []vector{
		near("shape", dense("+++++"), "williamson(1)", "the matrix is 1×5, not 1×4"),
		near("too-few-rows", dense("++++++++"), "williamson(2)", "the matrix is 1×8, not 2×8"),
		near("entry-two", dense("2000"), "williamson(1)", "entry (1,1) is 2, not 1 or -1"),
		near("sum-of-squares", circulants("++ ++ ++ +-"), "williamson(2)", "rows 1 and 2 have inner product 4, not 0"),
		near("not-williamson", circulants("++ ++ ++ +-"), "symmetric-williamson(2)", "rows 1 and 2 have inner product 4, not 0"),
		near("not-amicable", dense("++|++|-+|-+ +-|+-|++|++"), "symmetric-williamson(2)", "entry (1,2) of A1·A3ᵀ"),
		near("first", circulants("++-- ++-- ++++ +-+-"), "symmetric-williamson(4)", "in matrix 1, entry (1,2) is 1 and entry (2,1) is -1"),
		near("third", circulants("++++ +-+- ++-- ++--"), "symmetric-williamson(4)", "in matrix 3, entry (1,2) is 1 and entry (2,1) is -1"),
		near("not-a-quadruple", over(group(3, 3), oneLine+"---++++++"), "regular-quadruple(9)", "rows 1 and 2 have inner product 36, not 0", z33),
		near("not-a-square", circulants("++ ++ +- +-"), "regular-quadruple(2)", "the order 2 is not a square", inGroup(2)),
		near("group-order", dense("++++"), "regular-quadruple(1)", "the group has 2 elements, not 1", inGroup(2)),
		near("other-group", circulants("-+++ -+++ -+++ +-++"), "regular-quadruple(4)", "row 2, in columns 13 to 16, is not developed", klein),
		near("type-2", developed(group(4), "-+++", "1 1 1r 1"), "regular-quadruple(4)", "row 2, in columns 9 to 12, is not developed", z4),
		near("not-a-quadruple", over(group(3, 3), oneLine+"+++------"), "h1-quadruple(9)", "rows 1 and 2 have inner product 36, not 0", z33),
		near("other-group", circulants("+-++ +-++ +-++ -+--"), "h1-quadruple(4)", "row 2, in columns 1 to 4, is not developed", klein),
		near("row-sum", dense("++-+"), "h1-quadruple(1)", "in matrix 3, row 1 sums to -1, not 1", inGroup(1)),
		near("last-row-sum", dense("++++"), "h1-quadruple(1)", "in matrix 4, row 1 sums to 1, not -1", inGroup(1)),
		near("identity", circulants("-+++ -+++ -+++ -+--"), "h1-quadruple(4)", "entry (1,1) of A1·A2ᵀ + A2·A1ᵀ + A3·A4ᵀ + A4·A3ᵀ is 8, not 0", z4),
		near("not-a-quadruple", over(group(3, 3), oneLine+"+++------"), "special-quadruple(9)", "rows 1 and 2 have inner product 36, not 0", z33),
		near("row-sum", dense("-+++"), "special-quadruple(1)", "in matrix 1, row 1 sums to -1, not 1", inGroup(1)),
		near("not-symmetric", circulants("+-++ +-++ +-++ -+--"), "special-quadruple(4)", "in matrix 1, entry (1,2) is -1 and entry (2,1) is 1", z4),
	}
	// Over Z_4, only the last two of these are not amicable.
	for x := range 4 {
		for y := x + 1; y < 4; y++ {
			functions := slices.Insert(slices.Insert([]string{"++++", "+-+-"}, x, "++--"), y, "-++-")
			list = append(list, near(fmt.Sprintf("amicable-%d-%d", x+1, y+1), circulants(strings.Join(functions, " ")), "williamson(4)", fmt.Sprintf("entry (1,2) of A%d·A%dᵀ", x+1, y+1)))
		}
	}
	for i := range 4 {
		list = append(list, near(fmt.Sprint("row-sum-", i+1), flipped(dense("++++"), 0, i), "regular-quadruple(1)", fmt.Sprintf("in matrix %d, row 1 sums to -1, not 1", i+1), inGroup(1)))
	}
	// These symmetric circulants have A² + B² = 32I and A² ≠ B².
	const pair = "--+-++++-++++-+- --+++-++-++-+++-"
	for i, test := range [][2]string{{"1 1 2 -2", "A1·A2 + A3·A4"}, {"1 2 1 -2", "A1·A3 + A2·A4"}, {"1 2 2 -1", "A1·A4 + A2·A3"}} {
		list = append(list, near(fmt.Sprint("identity-", i+1), developed(group(16), pair, test[0]), "special-quadruple(16)", " of "+test[1]+" is ", inGroup(16)))
	}
	return list
}

func partitionMisses() []vector {
	z1, z2, z3 := inGroup(1), inGroup(2), inGroup(3)
	return []vector{
		near("shape", dense("+0000"), "t-matrices(1)", "the matrix is 1×5, not 1×4", z1),
		near("entry-two", dense("0200"), "t-matrices(1)", "entry (1,2) is 2, not in the range -1 to 1", z1),
		near("group-order", dense("+000"), "t-matrices(1)", "the group has 2 elements, not 1", z2),
		near("not-over-the-group", dense("+0|0+|00|00 0+|-0|00|00"), "t-matrices(2)", "row 2, in columns 3 to 4, is not developed", z2),
		near("overlap", circulants("+00 +00 +00 000"), "t-matrices(3)", "3 of the matrices are non-zero at entry (1,1), not 1", z3),
		near("gap", circulants("+00 00+ 00+ 000"), "t-matrices(3)", "0 of the matrices are non-zero at entry (1,2), not 1", z3),
		near("overlap-last", circulants("+0 0+ 00 0-"), "t-matrices(2)", "2 of the matrices are non-zero at entry (1,2), not 1", z2),
		near("sum-of-squares", circulants("++0 00+ 000 000"), "t-matrices(3)", "rows 1 and 2 have inner product 1, not 0", z3),
		// Wallis 1973, Table 1, prints −13 where Cooper and Wallis 1972 have 13.
		near("as-printed", circulants("++000+000000000 0000000++000000 000000000+-0-00 00--+0+0000+0+-"), "t-matrices(15)", "rows 1 and 3 have inner product 2, not 0", inGroup(15)),
		near("shape", dense("1000"), "c-partition(1)", "the matrix is 1×4, not 1×8", z1),
		near("negative-entry", dense("-0000000"), "c-partition(1)", "entry (1,1) is -1, not 0 or 1", z1),
		near("not-over-the-group", dense("10|01|00|00|00|00|00|00 01|00|00|00|00|10|00|00"), "c-partition(2)", "row 2, in columns 3 to 4, is not developed", z2),
		near("overlap", circulants("10 10 00 00 00 00 00 00"), "c-partition(2)", "2 of the matrices are non-zero at entry (1,1), not 1", z2),
		near("sum-of-squares", circulants("11 00 00 00 00 00 00 00"), "c-partition(2)", "entry (1,2) of the sum of the T_i·T_iᵀ is 2, not 0", z2),
		near("cross-term", circulants("00 00 00 10 00 00 00 01"), "c-partition(2)", "entry (1,2) of the sum of the T_i·T_iᵀ is -2, not 0", z2),
	}
}

func differenceMisses() []vector {
	z3, z5, z7 := inGroup(3), inGroup(5), inGroup(7)
	return []vector{
		near("order-one", dense("1"), "difference-set(1,1,0)", "v > 1", inGroup(1)),
		near("too-narrow", dense("10 01 00"), "difference-set(3,1,0)", "the matrix is 3×2, not rows of 1 blocks of order 3", z3),
		near("border-too-wide", bordered(group(3), 2, "100", "=0 =0 =0, =0 =0 =0, =0 =0 1"), "difference-set(3,1,0)", "the matrix is 5×5, not rows", z3),
		near("border-alone", dense("0100"), "difference-set(3,1,0)", "the matrix is 1×4, not rows", z3),
		near("partial-block", dense("100 010 001 100"), "difference-set(3,1,0)", "the matrix is 4×3, not rows", z3),
		near("entry-in-the-border", bordered(group(3), 1, "100", "=2 =0, =0 1"), "difference-set(3,1,0)", "entry (1,1) is 2, not 0 or 1", z3),
		near("zeros-and-signs", circulants("-++0+00"), "difference-set(7,3,1)", "entry (1,1) is -1, not 0 or 1", z7),
		near("group-order", fano, "difference-set(7,3,1)", "the group has 8 elements, not 7", inGroup(8)),
		near("not-developed", swapped(fano, 5, 6), "difference-set(7,3,1)", "row 6, in columns 1 to 7, is not developed", z7),
		near("mixed-types", dense("1000 0100 0010 0100"), "difference-set(4,1,0)", "row 4, in columns 1 to 4, is not developed", inGroup(4)),
		near("foreign-block", developed(group(7), "0110100 1110000", "1, 2"), "difference-set(7,3,1)", "row 8, in columns 1 to 7, is not developed", z7),
		near("constant-block", developed(group(7), "0110100", "1, =1"), "difference-set(7,3,1)", "row 8, in columns 1 to 7, is not developed", z7),
		near("size", fano, "difference-set(7,4,2)", "set 1 has 3 elements, not 4", z7),
		near("size-in-signs", paley8, "difference-set(7,2,0)", "set 1 has 3 or 4 elements, not 2", z7),
		near("lambda-in-signs", paley8, "difference-set(7,4,1)", "the difference 1 occurs 2 times, not 1", z7),
		near("interval", circulants("1110000"), "difference-set(7,3,1)", "the difference 1 occurs 2 times, not 1", z7),
		near("squares-mod-27", circulants("010010010110010010010010010"), "difference-set(27,13,6)", "set 1 has 10 elements, not 13", inGroup(27)),
		near("other-group", over(group(3, 3, 3), squares27), "difference-set(27,13,6)", "row 2, in columns 1 to 27, is not developed", inGroup(27)),
		near("sizes-swapped", circulants("100 110"), "sds(3,2,1,1)", "set 1 has 1 elements, not 2", z3),
		near("last-size", circulants("100 110"), "sds(3,1,1,1)", "set 2 has 2 elements, not 1", z3),
		near("number-of-sets", circulants("11000 10100"), "sds(5,2,2,0,1)", "the matrix is 5×10, not rows of 3 blocks", z5),
		near("differences", circulants("11000 11000"), "sds(5,2,2,1)", "the difference 1 occurs 2 times, not 1", z5),
		near("shifted-block", developed(group(5), "11000 10100 01100", "1 2, 2r 3"), "sds(5,2,2,1)", "row 6, in columns 6 to 10, is not developed", z5),
		near("order-one", dense("+"), "signed-difference-set(1,1,0)", "v > 1", inGroup(1)),
		near("shape", circulants("+0 00"), "signed-difference-set(2,1,0)", "the matrix is 2×4, not 2×2", inGroup(2)),
		near("entry-two", circulants("12"), "signed-difference-set(2,1,0)", "entry (1,2) is 2, not in the range -1 to 1", inGroup(2)),
		near("not-over-the-group", sylvester2, "signed-difference-set(2,2,0)", "row 2, in columns 1 to 2, is not developed", inGroup(2)),
		near("size", weighing7, "signed-difference-set(7,3,0)", "row 1 has inner product 4 with itself, not 3", z7),
		near("lambda", circulants("0++-+--"), "signed-difference-set(7,6,1)", "rows 1 and 2 have inner product -1, not 1", z7),
		near("shape", circulants("01001 00000"), "pds(5,2,0,1)", "the matrix is 5×10, not 5×5", z5),
		near("entry-two", circulants("21001"), "pds(5,2,0,1)", "entry (1,1) is 2, not 0 or 1", z5),
		near("not-over-the-group", swapped(pentagon, 3, 4), "pds(5,2,0,1)", "row 4, in columns 1 to 5, is not developed", z5),
		near("only-zero", circulants("100"), "pds(3,1,0,0)", "0 < (non-zero elements", z3),
		near("all-but-zero", triangle, "pds(3,2,1,0)", "of the set) < v−1", z3),
		near("size", pentagon, "pds(5,3,0,1)", "the set has 2 elements, not 3", z5),
		near("lambda", pentagon, "pds(5,2,1,1)", "the difference 1 occurs 0 times, not 1", z5),
		near("mu", circulants("010001"), "pds(6,2,0,1)", "the difference 3 occurs 0 times, not 1", inGroup(6)),
		near("rows-of-another-order", characters(4), "pds(32,6,2,2)", "the matrix is 16×16, not 32×32", onRows(bent16...)),
		near("rows-not-a-power-of-two", paley12, "pds(12,2,2,0)", "v = 2^r > 1", onRows(0, 1)),
		near("rows-of-order-one", dense("+"), "pds(1,1,0,0)", "v = 2^r > 1", onRows(0)),
		near("rows-not-characters", swapped(characters(4), 8, 9), "pds(16,6,2,2)", "entry (9,2) is -1, not the character table's 1", onRows(bent16...)),
		near("rows-only-zero", characters(2), "pds(4,1,0,0)", "0 < (non-zero elements", onRows(0)),
		near("rows-differences", characters(4), "pds(16,5,0,2)", "the difference (0,0,0,1) occurs 2 times, not 0", onRows(1, 2, 3, 4, 8)),
	}
}

func relativeMisses() []vector {
	const kind = "relative-difference-set"
	set, z8, half := circulants("11010000"), inGroup(8), forbidding(0, 4)
	return []vector{
		near("one-coset", identity2, kind+"(1,2,1,0)", "1 < m", inGroup(2), forbidding(0, 1)),
		near("negative-orders", set, kind+"(-4,-2,3,1)", "1 < m", z8, half),
		near("n-zero", set, kind+"(4,0,3,1)", "0 < n", z8, half),
		near("m-overflows", set, kind+"(9007199254740992,2048,3,1)", "m < 2^31", z8, half),
		near("n-overflows", set, kind+"(2048,9007199254740992,3,1)", "n < 2^31", z8, half),
		near("greatest-m", set, kind+"(2147483647,1,3,1)", "the matrix is 8×8, not 2147483647×", z8, half),
		near("greatest-n", set, kind+"(2,2147483647,3,1)", "the matrix is 8×8, not 4294967294×", z8, half),
		near("shape", set, kind+"(3,2,3,1)", "the matrix is 8×8, not 6×6", z8, half),
		near("entry-two", circulants("11012000"), kind+"(4,2,3,1)", "entry (1,5) is 2, not 0 or 1", z8, half),
		near("other-group", set, kind+"(4,2,3,1)", "row 2, in columns 1 to 8, is not developed", inGroup(2, 4), half),
		near("coset", circulants("1000"), kind+"(2,2,1,0)", "in the subgroup, the difference 1 occurs 0 times, not 2", inGroup(4), forbidding(1, 3)),
		near("not-a-subgroup", circulants("110000"), kind+"(2,3,2,0)", "in the subgroup, the difference 1 occurs 2 times, not 3", inGroup(6), forbidding(0, 1, 5)),
		near("only-not-a-subgroup", circulants("1000"), kind+"(2,2,1,0)", "in the subgroup, the difference 1 occurs 1 times, not 2", inGroup(4), forbidding(0, 1)),
		near("subgroup-order", set, kind+"(2,4,3,1)", "in the subgroup, the set has 2 elements, not 4", z8, half),
		near("size", set, kind+"(4,2,4,1)", ": the set has 3 elements, not 4", z8, half),
		near("forbidden-difference", circulants("1110"), kind+"(2,2,3,2)", ": the difference 2 occurs 2 times, not 0", inGroup(4), forbidding(0, 2)),
		near("lambda", set, kind+"(4,2,3,2)", ": the difference 1 occurs 1 times, not 2", z8, half),
	}
}

func splitMisses() []vector {
	h, bent := characters(4), onRows(bent16...)
	lines, halves := onParts([]int{1}, []int{2}, []int{3}), onParts([]int{0, 1}, []int{2, 3})
	return []vector{
		near("not-hadamard", spoilt16, "splittable(16,6,2,-2)", "rows 1 and 2 have inner product", bent),
		near("row-count", h, "splittable(16,7,2,-2)", "the split has 6 rows, not 7", bent),
		near("all-rows", sylvester4, "splittable(4,4,0,0)", "l < n", onRows(span(0, 4)...)),
		near("a-below-b", h, "splittable(16,6,-2,2)", "a ≥ b", bent),
		near("value-a", h, "splittable(16,6,6,-2)", "columns 1 and 4 have inner product 2, not 6 or -2", bent),
		near("value-b", h, "splittable(16,6,2,2)", "columns 1 and 2 have inner product -2, not 2", bent),
		near("value-wraps", flat(h), "splittable(16,6,4294967298,-2)", "columns 1 and 4 have inner product 2, not 4294967298 or -2", bent),
		near("other-rows", h, "splittable(16,6,2,-2)", "columns 1 and 2 have inner product 0, not 2 or -2", onRows(span(0, 6)...)),
		near("negated-column", negatedColumn(h, 15), "splittable(16,5,1,-3)", "columns 1 and 16 have inner product 3, not 1 or -3", onRows(clebsch16...)),
		near("not-hadamard", ones4, "decomposition(4,2,2,0,2,2,0)", "rows 1 and 2 have inner product 4", halves),
		near("one-part", sylvester4, "decomposition(4,4,0,0)", "l < n", onParts(span(0, 4))),
		near("too-many-parts", sylvester4, "decomposition(4,2,2,0)", "there are 2 parts, not 1", halves),
		near("too-few-parts", sylvester4, "decomposition(4,2,2,0,2,0,-2,1,1,1)", "there are 2 parts, not 3", halves),
		near("row-left-out", sylvester4, "decomposition(4,3,-1,-1)", "row 1 lies in 0 parts, not 1", onParts([]int{1, 2, 3})),
		near("row-used-twice", sylvester4, "decomposition(4,4,0,0,1,1,-1)", "row 4 lies in 2 parts, not 1", onParts(span(0, 4), []int{3})),
		near("row-count", sylvester4, "decomposition(4,2,2,0,3,0,-2)", "in part 2, the split has 2 rows, not 3", halves),
		near("a-below-b", sylvester4, "decomposition(4,2,0,2,2,0,-2)", "in part 1, the parameters do not satisfy a ≥ b", halves),
		near("values", sylvester4, "decomposition(4,2,2,0,2,2,0)", "in part 2, on the split, columns 1 and 3 have inner product -2", halves),
		near("not-characters", swapped(sylvester4, 1, 2), "packing(4,2,-1,-1,-1)", "entry (2,2) is 1, not the character table's -1", lines),
		near("part-count", characters(2), "packing(4,2,-1,-1,-1,0)", "there are 3 parts, not 4", lines),
		near("row-zero", characters(1), "packing(2,1,0,-2)", "row 1 lies in 1 parts, not 0", onParts([]int{0}, []int{1})),
		near("row-left-out", characters(2), "packing(4,-2,1)", "row 3 lies in 0 parts, not 1", onParts([]int{1})),
		near("row-used-twice", characters(2), "packing(4,2,-1,-1,-1)", "row 2 lies in 2 parts, not 1", onParts([]int{1}, []int{1}, []int{3})),
		near("values", characters(2), "packing(4,2,-1,-2,0)", "in part 2, on the split, columns 1 and 2 have inner product 1, not -2 or 0", lines),
		near("delta-zero", characters(2), "packing(4,0,-1)", "δ ≠ 0", onParts([]int{1, 2, 3})),
		near("sum", h, "packing(16,-4,3,3,3,3,3)", "δ + Σa_i = −1", onParts(spread16...)),
		near("one-column", dense("+"), "etf(1,1)", "n > 1"),
		near("shape", picked(sylvester4, 1, 2, 3), "etf(2,4)", "the matrix is 3×4, not 2×4"),
		near("entry-two", dense("2000"), "etf(1,4)", "entry (1,1) is 2, not 1 or -1"),
		near("not-tight", dense("++ ++"), "etf(2,2)", "rows 1 and 2 have inner product 2, not 0"),
		near("more-rows-than-columns", dense("++ +- -+"), "etf(3,2)", "rows 2 and 3 have inner product -2, not 0"),
		near("two-angles", picked(h, clebsch16...), "etf(5,16)", "columns 1 and 8 have inner product -3, not 1 or -1"),
		near("split-not-hadamard", spoilt16, "etf(6,16)", "rows 1 and 2 have inner product", bent),
		near("split-row-count", h, "etf(10,16)", "the split has 6 rows, not 10", bent),
		near("split-two-angles", h, "etf(5,16)", "columns 1 and 8 have inner product -3, not 1 or -1", onRows(clebsch16...)),
	}
}

// formMisses are faults that a shortcut for a structured form could overlook.
func formMisses() []vector {
	second := near("second-claim", sylvester4, "hadamard(4)", "skew(4): entry (2,2) is -1, not 1")
	second.data = encoded(certificate(sylvester4, claims("hadamard(4) skew(4) symmetric(4)")))
	return []vector{
		second,
		near("developed-border", bordered(group(7), 1, "+++-+--", "=1 =1, =1 1"), "hadamard(8)", "rows 1 and 2 have inner product 2, not 0 [the border and element 0 of block row 1]"),
		near("developed-entry", developed(group(2), "++ +0", "1 1, 1 2"), "hadamard(4)", "entry (3,4) is 0, not 1 or -1"),
		near("developed-block-type", developed(group(3), "100 010", "1 2, -2r 1t"), "weighing(6,2)", "rows 2 and 4 have inner product -1, not 0 [element 1 of block row 1 and element 0 of block row 2]"),
		near("developed-slow-axis", developed(group(3, 2), "100000", "1 1, 1 -1r"), "weighing(12,2)", "[element (1,0) of block row 1 and element (1,0) of block row 2]"),
		near("developed-even-axis", developed(group(4), "1000", "1 1, 1 -1r"), "weighing(8,2)", "rows 2 and 6 have inner product 1, not 0"),
		near("developed-mirror", developed(group(4), "+++-", "1r"), "skew(4)", "entry (1,2) is 1 and entry (2,1) is 1, not -1"),
		near("developed-varying-diagonal", developed(group(4), "++-+", "1r"), "skew(4)", "entry (2,2) is -1, not 1"),
		near("developed-lower-block", developed(group(1), "1 2", "1 =0, 2 =0"), "bgw(2,1,0,3)", "rows 2 and 1 differ by 1 in 1 columns, not 0"),
		near("developed-border-as-block", bordered(group(2), 2, "10", "=1 =1 =0, =0 =0 =0, =0 =0 1"), "sds(2,2,0,2)", "row 2, in columns 1 to 2, is not developed", inGroup(2)),
		near("developed-border", bordered(group(3), 1, "+--", "=1 =1 =1 =1 =1 =1, =1 1 1 1 1 =1"), "williamson(4)", " of A1·A2ᵀ − A2·A1ᵀ is "),
		near("value-wraps-in-a-long-row", characters(7), "splittable(128,127,4294967295,4294967295)", "columns 1 and 2 have inner product -1", onRows(span(1, 128)...)),
		near("product-weight", kronecker(sylvester2, weighing7), "weighing(14,4)", "row 1 has inner product 8 with itself, not 4"),
		near("product-last-factor", kronecker(sylvester2, dense("++ ++")), "hadamard(4)", "rows 1 and 2 have inner product 4, not 0"),
		near("product-zero-factor", kronecker(sylvester2, dense("00 01")), "weighing(4,2)", "row 1 has inner product 0 with itself, not 2"),
		near("product-oblong-factors", kronecker(dense("+ -"), dense("++"), sylvester2), "hadamard(4)", "rows 1 and 3 have inner product -4, not 0"),
		near("product-factor", kronecker(dense("++ -+"), sylvester2), "symmetric(4)", "entry (1,3) is 1 and entry (3,1) is -1, not 1"),
		near("product-factor", kronecker(regular4, dense("-+++ +-++ ++-+ ---+")), "regular(16)", "row 4 sums to -4, not 4"),
		near("characters", characters(30), "regular(1073741824)", "row 1 sums to 1073741824, not 32768"),
	}
}
