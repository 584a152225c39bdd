package checker

import (
	"testing"

	"github.com/hadcert/hadcert/format"
)

// A program may give two matrices the same functions, which a file cannot do.
func TestFunctionsSharedBetweenGroups(t *testing.T) {
	bent := over(group(2, 2, 2, 2), "+++-+++-+++----+")
	cyclic := *bent.Developed
	cyclic.Group = group(16)
	n := new(tally)
	n.compare(t, certificate(kronecker(bent, format.Matrix{Developed: &cyclic}), claims("hadamard(256)")))
	n.compare(t, certificate(kronecker(format.Matrix{Developed: &cyclic}, bent), claims("hadamard(256)")))
}

func TestCharacterTableAsAFactor(t *testing.T) {
	c := certificate(kronecker(characters(26), regular4, characters(2)), claims("hadamard(1073741824) symmetric(1073741824) excess(1073741824,2147483648) regular(1073741824)"))
	results, err := Check(c, Options{})
	if err != nil || !results[0].Verified || !results[1].Verified || !results[2].Verified || results[3].Reason != "row 1 sums to 536870912, not 32768" {
		t.Errorf("got %+v, %v", results, err)
	}
}

func TestRehearsalOfATransposedProduct(t *testing.T) {
	bothPasses(t, certificate(kronecker(dense("1"), flat(fano)), claims("sbibd(7,3,1)")))
}

// No rule asks this today. A zero factor hides whatever the others hold.
func TestGramMatrixOfAZeroProduct(t *testing.T) {
	if bad := (&judge{opt: defaults}).gramMiss(newMatrix(kronecker(dense("00 00"), dense("++ ++"))), 0, 0); bad != nil {
		t.Errorf("got %+v", bad)
	}
}
