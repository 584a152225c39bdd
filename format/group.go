package format

import (
	"slices"

	"github.com/hadcert/hadcert/internal/abelian"
)

// MaxGroupOrder is the greatest number of elements of a [Group].
const MaxGroupOrder = 1 << 26

// A Group is the abelian group Z_n1 × … × Z_nr, given by n1, …, nr, each at
// least 2; the trivial group is Group{1}. Its elements are numbered from 0 in
// lexicographic order, so the last coordinate runs fastest.
type Group []int

// Order returns the number of elements.
func (g Group) Order() int {
	return abelian.Order(g)
}

func (g Group) validate() {
	must(len(g) > 0 && slices.Min(g) >= min(2, len(g)), "the group is neither [1] nor a list of orders of 2 or more")
	order := 1
	for _, n := range g {
		must(n <= MaxGroupOrder/order, "the group has more than %d elements", MaxGroupOrder)
		order *= n
	}
}
