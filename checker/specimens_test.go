package checker

import (
	"slices"

	"github.com/hadcert/hadcert/format"
)

// Textbook objects, from which the tests make both true and false claims.
const (
	williamsonArray = "1 2 3 4, -2 1 -4 3, -3 4 1 -2, -4 -3 2 1"
	goethalsSeidel  = "1 2r 3r 4r, -2r 1 4s -3s, -3r -4s 1 2s, -4r 3s -2s 1"
	paleyArray      = "=1 =1, =-1 1"
	// J − 2L for the four lines L through 0 of Z_3², less the last of them.
	threeLines = "---++++++ -++-++-++ -+++-+++-"
	// The squares of GF(27) = F_3[x]/(x³ + 2x + 1), by their coefficients.
	squares27 = "010000111101110110001010010"
)

var (
	sylvester2 = dense("++ +-")
	sylvester4 = flat(characters(2))
	regular4   = circulants("-+++")
	paley8     = bordered(group(7), 1, "+++-+--", paleyArray)
	paley12    = bordered(group(11), 1, "++-+++---+-", paleyArray)
	fano       = circulants("0110100")
	weighing7  = circulants("-++0+00")
	pairsOf4   = dense("111000 100110 010101 001011")
	pentagon   = circulants("01001")
	octagon    = circulants("01234321")
	triangle   = circulants("011")
	quaternion = dense("1234 b1d3 c41b dc21")
	oa9        = developed(group(3), "011 122 200", "1, 2, 3")
	spread16   = [][]int{{1, 2, 3}, {4, 8, 12}, {5, 10, 15}, {6, 11, 13}, {7, 9, 14}}
	bent16     = []int{3, 7, 11, 12, 13, 14}
	clebsch16  = []int{1, 2, 4, 8, 15}
	// On the rows bent16, two columns have inner product 2 if their sum is in this set.
	bentGraph     = over(group(2, 2, 2, 2), "0001000100011110")
	octagonSpaces = []string{"1 1 2 2 2 1", "2 1 1r2 0 -1r2 -1", "2 1 0 -2 0 1", "2 1 -1r2 0 1r2 -1", "1 1 -2 2 -2 1"}
)

// A specimen is a small certificate whose claims are all true.
type specimen struct {
	name string
	*format.Certificate
}

func specimens() []specimen {
	return slices.Concat(hadamardSpecimens(), weighingSpecimens(), designSpecimens(), schemeSpecimens(), quadrupleSpecimens(), setSpecimens(), splitSpecimens())
}

func truth(name string, m format.Matrix, lists ...[]format.Claim) specimen {
	return specimen{name, certificate(m, lists...)}
}

func hadamardSpecimens() []specimen {
	menon16 := kronecker(regular4, over(group(2, 2), "+-++"))
	return []specimen{
		truth("order-1", dense("+"), claims("hadamard(1) skew(1) symmetric(1) regular(1) excess(1,1) circulant-weighing(1,1)"), claims("unbiased(1)", withMate(dense("-")))),
		{"notes", &format.Certificate{Matrix: sylvester4, Claims: claims("hadamard(4)"), Notes: format.Notes{Recipe: "H₂ ⊗ H₂", Source: "not checked", Citation: "Sylvester 1867"}}},
		truth("order-2", characters(1), claims("hadamard(2) symmetric(2) excess(2,2) weighing(2,2) balanced-weighing(2,2,2) od(2,2)"), claims("splittable(2,1,-1,-1) etf(1,2)", onRows(1))),
		truth("not-normalised", dense("-+++ +-++ ++-+ +++-"), claims("hadamard(4)")),
		truth("regular-4", regular4, claims("regular(4) symmetric(4) excess(4,8) sbibd(4,3,2) complement-sbibd(4,1,0) circulant-weighing(4,4) pbd(4,3,2,3)"), claims("unbiased(4)", withMate(characters(2)))),
		truth("regular-16", menon16, claims("regular(16) excess(16,64) sbibd(16,10,6) complement-sbibd(16,6,2)"), claims("difference-set(16,6,2) sds(16,10,6)", inGroup(4, 2, 2))),
		truth("paley-8", paley8, claims("skew(8) excess(8,8)"), claims("difference-set(7,3,1) difference-set(7,4,2)", inGroup(7)), claims("etf(7,8) splittable(8,7,-1,-1)", onRows(span(1, 8)...))),
		truth("paley-12", paley12, claims("hadamard(12) skew(12)"), claims("difference-set(11,5,2)", inGroup(11))),
		truth("paley-ii-12", bordered(group(5), 2, "++--+ -+--+", "=1 =-1 =1 =1, =-1 =-1 =1 =-1, =1 =1 1 2, =1 =-1 2 -1"), claims("symmetric(12)")),
		truth("williamson-array", developed(group(3), "+++ +-- +-- +--", williamsonArray), claims("hadamard(12)"), claims("sds(3,0,1,2,1,1)", inGroup(3))),
		truth("goethals-seidel-12", developed(group(3), "++- +-+ -++ +++", goethalsSeidel), claims("skew(12)"), claims("sds(3,1,1,1,3,3)", inGroup(3))),
		truth("goethals-seidel-even", developed(group(6), "++++-+ +++--+ ++-+-+ +-+--+", goethalsSeidel), claims("hadamard(24)")),
		truth("goethals-seidel-two-axes", developed(group(2, 4), "+++-++-+ +++---+- ++-++++- ++-+---+", goethalsSeidel), claims("hadamard(32)")),
		truth("mixed-product", kronecker(characters(1), regular4, sylvester2), claims("hadamard(16) symmetric(16) excess(16,32)")),
	}
}

func weighingSpecimens() []specimen {
	// In the Gram matrix, P = 2·[y−x even] and Q = −2·[x+y even] cancel only together.
	const cosets = "1 1 2 2, 1 -1r 2 -2, 2 2 1r 1, 2 -2 1 -1"
	return []specimen{
		truth("weighing-7", weighing7, claims("weighing(7,4) circulant-weighing(7,4) balanced-weighing(7,4,2) od(7,4)"), claims("signed-difference-set(7,4,0)", inGroup(7))),
		truth("weighing-product", kronecker(sylvester2, weighing7), claims("weighing(14,8)")),
		truth("weighing-cosets", developed(group(4), "+0+0 +0-0", cosets), claims("weighing(16,8)")),
		truth("weighing-cosets-two-axes", developed(group(4, 2), "+000+000 0+000-00", cosets), claims("weighing(32,8)")),
		truth("weighing-constant-blocks", developed(group(4), "+-+- ++--", "=1 1 2 2, 1r =1 2 -2, 2r 2r =-1 1, 2 -2 1t =1"), claims("hadamard(16)")),
		truth("conference-2", dense("0+ -0"), claims("conference(2) balanced-weighing(2,1,0)")),
		truth("conference-10", bordered(group(3, 3), 1, "0+++--+--", "=0 =1, =1 1"), claims("conference(10) balanced-weighing(10,9,8)")),
		truth("bgw-z1", fano, claims("bgw(7,3,1,1)")),
		truth("bgw-z2", circulants("1220200"), claims("bgw(7,4,2,2)")),
		truth("bgw-z3", circulants("03113"), claims("bgw(5,4,3,3)")),
		truth("generalized-hadamard", circulants("51441"), claims("bgw(5,5,5,5)")),
		truth("bgw-permutation", circulants("060"), claims("bgw(3,1,0,6)")),
		truth("od-quaternion", quaternion, claims("od(4,1,1,1,1) baumert-hall(1)")),
		truth("od-two-circulants", developed(group(3), "12b 022", "1 2, -2t 1t"), claims("od(6,1,4)")),
		truth("baumert-hall-3", developed(group(3), "123 b14 cd1 d3b", goethalsSeidel), claims("baumert-hall(3) od(12,3,3,3,3)")),
	}
}

func designSpecimens() []specimen {
	pairsOf5 := circulants("11000 10100")
	return []specimen{
		truth("fano", fano, claims("sbibd(7,3,1) bibd(7,3,1) complement-sbibd(7,4,2) pbd(7,3,1,3)"), claims("difference-set(7,3,1)", inGroup(7))),
		truth("pairs-of-4", pairsOf4, claims("twin-bibd(4,2,1) quasi-symmetric(4,2,1,0,1)")),
		truth("pairs-of-4-signs", dense("+++--- +--++- -+-+-+ --+-++"), claims("twin-bibd(4,2,1) quasi-symmetric(4,2,1,0,1)")),
		truth("pairs-of-5", pairsOf5, claims("bibd(5,2,1) quasi-symmetric(5,2,1,0,1)"), claims("sds(5,2,2,1)", inGroup(5))),
		truth("repeated-blocks", kronecker(dense("++"), fano), claims("bibd(7,3,2) quasi-symmetric(7,3,2,1,3)")),
		truth("negative-factors", kronecker(dense("--"), circulants("0--")), claims("bibd(3,2,2)")),
		truth("pbd", circulants("100 110 111"), claims("pbd(3,6,4,1,2,3)")),
		truth("oa-strength-1", dense("02 10 21"), claims("oa(3,2,3,1)")),
		truth("oa-4", dense("000 011 101 110"), claims("oa(4,3,2,2) oa(4,3,2,1)")),
		truth("oa-9", oa9, claims("oa(9,3,3,2)")),
		truth("oa-strength-3", developed(group(2, 2), "1000 0111", "1, 2"), claims("oa(8,4,2,3) oa(8,4,2,2)")),
		truth("oa-full", kronecker(dense("1 1"), dense("00 01 10 11")), claims("oa(8,2,2,2)")),
		truth("pentagon", pentagon, claims("srg(5,2,0,1)"), claims("pds(5,2,0,1)", inGroup(5))),
		truth("petersen", developed(group(5), "01001 10000 00110", "1 2, 2 3"), claims("srg(10,3,0,1)")),
		truth("complete-bipartite", developed(group(3), "111", "=0 1r, =1 =0"), claims("srg(6,3,0,3)")),
		truth("lattice", kronecker(triangle, triangle), claims("srg(9,4,1,2)"), claims("pds(9,4,1,2)", inGroup(3, 3))),
	}
}

func schemeSpecimens() []specimen {
	return []specimen{
		truth("scheme-one-class", triangle, claims("scheme(3,1)"), claims("scheme(3,1)", withEigenmatrix(1, "1 1 2", "2 1 -1"))),
		truth("scheme-pentagon", circulants("01221"), claims("scheme(5,2)")),
		truth("scheme-tournament", circulants("0112122"), claims("scheme(7,2)")),
		truth("scheme-z3", circulants("012"), claims("scheme(3,2)", withEigenmatrix(3, "1 1 1 1", "1 1 1w1 1w2", "1 1 1w2 1w1"))),
		truth("scheme-z3-sixth-root", circulants("012"), claims("scheme(3,2)", withEigenmatrix(6, "1 1 -1w3 1", "1 1 1w2 -1w1", "1 1 -1w1 -1w5"))),
		truth("scheme-z4", circulants("0123"), claims("scheme(4,3)", withEigenmatrix(4, "1 1 1 1 1", "1 1 1w1 -1 1w3", "1 1 -1 1 1w2", "1 1 -1w1 1w2 1w1"))),
		truth("scheme-pentagon-eigenvalues", circulants("01221"), claims("scheme(5,2)", withEigenmatrix(5, "1 1 2 2", "2 1 1w1+1w4 1w2+1w3", "2 1 1w2+1w3 -1-1w2-1w3"))),
		truth("scheme-denominator", circulants("01221"), claims("scheme(5,2)", withEigenmatrix(1, "1 2 4 4", "2 2 -1+1r5 -1-1r5", "2 2 -1-1r5 -1+1r5"), halved)),
		truth("scheme-two-radicands", circulants("01"), claims("scheme(2,1)", withEigenmatrix(30, "1 1 1r6+1+1r6+2w15r6", "1 1w10r2+1w20r2+1r2+1 1w6+1w12+1w18+1w24"))),
		truth("scheme-octagon", octagon, claims("scheme(8,4)", withEigenmatrix(1, octagonSpaces...))),
		truth("scheme-two-blocks", developed(group(3), "011", "1 =2, =2 1t"), claims("scheme(6,2)", withEigenmatrix(2, "1 1 2 3", "1 1 2 3w1", "4 1 -1 0w1r5"))),
	}
}

func quadrupleSpecimens() []specimen {
	return []specimen{
		truth("quadruple-1", dense("++++"), claims("williamson(1) symmetric-williamson(1)"), claims("regular-quadruple(1)", inGroup(1))),
		truth("williamson-5", circulants("+---- +---- ++--+ +-++-"), claims("williamson(5) symmetric-williamson(5)")),
		truth("williamson-type", circulants("+++- +++- +++- +++-"), claims("williamson(4)"), claims("regular-quadruple(4)", inGroup(4))),
		truth("williamson-product", kronecker(dense("+++-"), regular4), claims("symmetric-williamson(4)"), claims("h1-quadruple(4) special-quadruple(4)", inGroup(4))),
		truth("regular-quadruple-9", over(group(3, 3), threeLines+" -++++-+-+"), claims("regular-quadruple(9)", inGroup(3, 3))),
		truth("special-quadruple-9", over(group(3, 3), threeLines+" +----+-+-"), claims("h1-quadruple(9) special-quadruple(9)", inGroup(3, 3))),
		truth("t-matrices-5", circulants("++000 00+-0 0000+ 00000"), claims("t-matrices(5)", inGroup(5))),
		truth("t-matrices-two-axes", over(group(2, 2), "++00 00+- 0000 0000"), claims("t-matrices(4)", inGroup(2, 2))),
		truth("c-partition-5", circulants("11000 00100 00001 00000 00000 00010 00000 00000"), claims("c-partition(5)", inGroup(5))),
	}
}

func setSpecimens() []specimen {
	return []specimen{
		truth("squares-of-gf27", over(group(3, 3, 3), squares27), claims("difference-set(27,13,6)", inGroup(3, 3, 3))),
		truth("signed-difference-set", circulants("0++-+--"), claims("signed-difference-set(7,6,-1)", inGroup(7))),
		truth("relative-difference-set-8", circulants("11010000"), claims("relative-difference-set(4,2,3,1)", inGroup(8), forbidding(0, 4))),
		truth("relative-difference-set-9", over(group(3, 3), "100010010"), claims("relative-difference-set(3,3,3,1)", inGroup(3, 3), forbidding(0, 1, 2))),
		truth("relative-to-zero", fano, claims("relative-difference-set(7,1,3,1)", inGroup(7), forbidding(0))),
		truth("pds-with-zero", circulants("11001"), claims("pds(5,3,2,1)", inGroup(5))),
		truth("pds-subgroup", circulants("101010"), claims("pds(6,3,3,0)", inGroup(6))),
		truth("core-of-characters", characters(2), claims("difference-set(3,1,0) sds(3,2,1)", inGroup(3)), claims("unbiased(4)", withMate(regular4))),
	}
}

func splitSpecimens() []specimen {
	return []specimen{
		truth("split-4", characters(2), claims("splittable(4,2,2,0) pds(4,2,2,0)", onRows(0, 1)), claims("srg(4,1,0,0)", onRows(0, 1), withGraph(over(group(2, 2), "0010"))),
			claims("packing(4,2,-1,-1,-1)", onParts([]int{1}, []int{2}, []int{3})), claims("etf(4,4)")),
		truth("decomposition", regular4, claims("decomposition(4,1,1,-1,3,1,-1)", onParts([]int{2}, []int{0, 1, 3}))),
		truth("split-16", characters(4), claims("splittable(16,6,2,-2) etf(6,16) pds(16,6,2,2) quasi-symmetric(6,2,1,0,1) pbd(6,8,4,2,4)", onRows(bent16...)),
			claims("srg(16,6,2,2)", onRows(bent16...), withGraph(bentGraph))),
		truth("split-dense-graph", characters(4), claims("srg(16,6,2,2)", onRows(bent16...), withGraph(flat(bentGraph)))),
		truth("split-clebsch", characters(4), claims("splittable(16,5,1,-3) pds(16,5,0,2)", onRows(clebsch16...))),
		truth("split-one-value", paley8, claims("splittable(8,7,7,-1) splittable(8,7,-1,-7)", onRows(span(1, 8)...))),
		truth("packing-16", characters(4), claims("packing(16,4,-1,-1,-1,-1,-1)", onParts(spread16...)),
			claims("decomposition(16,1,1,1,6,2,-2,9,1,-3)", onParts([]int{0}, bent16, []int{1, 2, 4, 5, 6, 8, 9, 10, 15}))),
		truth("etf", picked(characters(4), bent16...), claims("etf(6,16)")),
	}
}
