package splittable

import (
	"slices"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/bshm"
	"github.com/hadcert/hadcert/producer/internal/pds"
	"github.com/hadcert/hadcert/producer/internal/plan"
)

// These constructions split the character table of Z_2^r on a partial difference
// set (Theorem 5.9).

// setCases are those of Corollary 5.12.
var setCases = []struct {
	number, title, statement, conditions string
	sets                                 func(bshm.Params) []pds.Set
}{
	{"i", "Spread", latin, "N = 2^m, 1 ≤ c ≤ N", pds.Spreads},
	{"ii", "Maximal arc", "splittable(q³,(dq−q+d)(q−1),q−d,q−d−dq)", "q = 2^m, d = 2^s, 1 ≤ s < m", pds.Denniston},
	{"iii", "Quadratic form", bothSquares, "q = 2^m, N = q^s, c = q^(s−1)(q/2−1)", pds.QuadraticForms},
	{"iv", "Cyclotomy", negativeLatin, "q = 2^m, N = q^6, c = t(q²−1)(q²+q+1), 1 ≤ t ≤ q²−q", pds.TwelfthPowers},
	{"v", "Cyclotomy", bothSquares, "q = 2^m, 1 ≤ t ≤ q+1; first N = q^(2s+1) and c = t(q^(2s±1)+1)/(q+1), second N = q^2s and c = t(N−1)/(q+1)", pds.UniformClasses},
	{"vi", "Cyclotomic product", negativeLatin, "q = 2^m, N = q^(2s+1), c = (N−q)/(q+1)", pds.CyclotomicProducts},
	{"vii", "Cyclotomy", bothSquares, "N = 2^2sm, m ≥ 2, c = (N−1)/t, t ≥ 3 divides 2^s+1", pds.Semiprimitive},
	{"viii", "Quadric", bothSquares, "N = 2^m, m ≥ 3, c = 2^(m−s)−1, s divides m", pds.Quadrics},
}

const (
	latin         = "splittable(N²,c(N−1),N−c,−c)"
	negativeLatin = "splittable(N²,c(N+1),c,c−N)"
	bothSquares   = latin + " or " + negativeLatin
)

func setConstructions() []plan.Construction {
	var all []plan.Construction
	for _, c := range setCases {
		row := numbered("Corollary 5.12("+c.number+")", c.title, c.statement+", also with l, a and b greater by 1", c.conditions)
		all = append(all, by(row, func(_ *plan.Planner, want bshm.Params) []way { return setWays(want, c.sets) }))
	}
	return all
}

// setWays returns the sets that are the split, with or without 0 (Corollary 5.11).
func setWays(want bshm.Params, sets func(bshm.Params) []pds.Set) []way {
	var ways []way
	for zeros := range int64(2) {
		for _, set := range sets(want.Plus(-zeros)) {
			ways = append(ways, way{
				detail: set.Detail + andZero(zeros), layout: table(want.N), scanned: want.N,
				build: func([]*format.Certificate) (split, error) {
					elements, err := set.Elements(int(want.N))
					return onTable(want, append(span(0, zeros), elements...)), err
				},
			})
		}
	}
	return ways
}

func andZero(zeros int64) string {
	if zeros == 0 {
		return ""
	}
	return ", and 0"
}

var halfSpread = by(numbered("Result 2.6(iv)", "Half a spread", "splittable(4u²,2u²−u,u,−u)", "u = 2^m, m ≥ 1"),
	func(_ *plan.Planner, want bshm.Params) []way {
		if menon, _ := bshm.Menon(want.N); want != menon {
			return nil
		}
		return setWays(want, pds.Spreads)
	})

// fromSet takes the user's set, or else any of Corollary 5.12.
var fromSet = by(numbered("Theorem 5.9", "Character table",
	"splittable(2^r,l,a,b)", "a pds of size l in Z_2^r with the character sums a and b"),
	func(p *plan.Planner, want bshm.Params) []way {
		if slices.ContainsFunc(p.Given(), func(c format.Claim) bool { return isSetOf(c, want) }) {
			return []way{{
				inputs: []*plan.Recipe{p.Need("pds", want.PDS().Params...)}, layout: table(want.N),
				build: func(in []*format.Certificate) (split, error) { return onTable(want, elementsOf(in[0])), nil },
			}}
		}
		var ways []way
		for _, c := range setCases {
			ways = append(ways, setWays(want, c.sets)...)
		}
		return ways
	})

// isSetOf reports whether a claim is the partial difference set of a split, in Z_2^r.
func isSetOf(c format.Claim, p bshm.Params) bool {
	return c.Kind == "pds" && slices.Equal(c.Params, p.PDS().Params) && (len(c.Rows) > 0 || slices.Max(c.Group) == 2)
}

// elementsOf returns the set of a certificate's first claim.
func elementsOf(c *format.Certificate) []int {
	if rows := c.Claims[0].Rows; len(rows) > 0 {
		return rows
	}
	var elements []int
	for x, entry := range rowOf(c.Matrix, 0) {
		if entry == 1 {
			elements = append(elements, x)
		}
	}
	return elements
}
