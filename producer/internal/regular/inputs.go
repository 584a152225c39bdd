package regular

import (
	"fmt"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/group"
	"github.com/hadcert/hadcert/producer/internal/plan"
	"github.com/hadcert/hadcert/producer/internal/regular/quadruple"
	"github.com/hadcert/hadcert/producer/internal/sets"
)

func quadrupleOf(c *format.Certificate) quadruple.Quadruple {
	return quadruple.Quadruple(sets.Read(c, 4))
}

// tMatricesOf reads T-matrices or a C-partition.
func tMatricesOf(c *format.Certificate) quadruple.TMatrices {
	functions := group.FirstRow(c.Matrix, c.Claims[0].Group)
	if c.Claims[0].Kind == partitionKind {
		return quadruple.Partition(functions).TMatrices()
	}
	return quadruple.TMatrices(functions)
}

// concentratedOf reads an input that came from [needTMatrices].
func concentratedOf(c *format.Certificate) (quadruple.TMatrices, error) {
	t, ok := tMatricesOf(c).Concentrated()
	if !ok {
		return t, fmt.Errorf("the row sums of %s are not k, 0, 0, 0", c.Claims[0].Statement)
	}
	return t, nil
}

// taken is the route that takes a quadruple from an input as it stands.
func taken(k int64, input *plan.Recipe) quadrupleRoute {
	return quadrupleRoute{k: k, inputs: []*plan.Recipe{input}, build: func(in []*format.Certificate) (quadruple.Quadruple, error) {
		return quadrupleOf(in[0]), nil
	}}
}

// madeRegular is [taken], but makes the four row sums positive.
func madeRegular(k int64, input *plan.Recipe) quadrupleRoute {
	return quadrupleRoute{k: k, inputs: []*plan.Recipe{input}, build: func(in []*format.Certificate) (quadruple.Quadruple, error) {
		return quadrupleOf(in[0]).Regular(), nil
	}}
}

// givenEvenCover returns the user's four sets, if Theorem 2 applies to them.
func givenEvenCover(p *plan.Planner, k int64) *plan.Recipe {
	if len(p.Given()) == 0 {
		return nil
	}
	params := fourSets(k * k)
	if c := p.Inspect(sdsKind, params...); c == nil || !quadrupleOf(c).Regular().HasEvenCover() {
		return nil
	}
	return p.Need(sdsKind, params...)
}

// needTMatrices returns T-matrices of order k² whose row sums are k, 0, 0, 0 up to
// order and sign. The statement does not say that, so they come only from the
// constructions that ensure it, or from a user's object that is seen to have it.
func needTMatrices(p *plan.Planner, k int64) *plan.Recipe {
	for _, kind := range []string{tKind, partitionKind} {
		if c := p.Inspect(kind, k*k); c != nil {
			if _, ok := tMatricesOf(c).Concentrated(); ok {
				return p.Need(kind, k*k)
			}
		}
	}
	var via string
	switch {
	case givenEvenCover(p, k) != nil:
		via = "xxs-theorem-2"
	case isPrimePower(k, 3, 8):
		via = "xxs-proposition-4"
	case k == 7:
		via = "xxs-proposition-8"
	case k == 23:
		via = "xxs-lemma-8"
	case quadruple.IsYangNumber(int(k)):
		via = "normal-t-matrices"
	default:
		return nil
	}
	return p.NeedVia(via, tKind, k*k)
}

// needWilliamson returns a quadruple of order k² whose matrices are amicable, of
// type 1 and have the row sums ±k. No one statement says all that.
func needWilliamson(p *plan.Planner, k int64) *plan.Recipe {
	v := k * k
	if p.Inspect("williamson", v) != nil {
		for _, kind := range []string{quadrupleKind, h1Kind} {
			if input := p.NeedGiven(kind, v); input != nil {
				return input
			}
		}
	}
	special := p.Need(specialKind, v)
	if isPrimePower(k, 1, 4) && (special == nil || !special.Seeded()) {
		return p.NeedVia("xxs-lemma-2", quadrupleKind, v)
	}
	return special
}

// isPrimePower reports whether q is a prime power in the residue class.
func isPrimePower(q, residue, modulus int64) bool {
	return q%modulus == residue && arith.IsPrimePower(q)
}

// oddPart returns the product of the prime powers p^r in k with p > 3 and r odd.
// What remains of k has the form 2^a·3^b·N² of Lemma 4.
func oddPart(k int64) int64 {
	part := int64(1)
	for _, power := range arith.Factor(k) {
		if power.Prime > 3 && power.Exponent%2 == 1 {
			part *= power.Value()
		}
	}
	return part
}

// hasH1Form reports whether Lemma 4 or Lemma 5 applies to k.
func hasH1Form(k int64) bool {
	q := oddPart(k)
	return q == 1 || isPrimePower(q, 5, 8)
}
