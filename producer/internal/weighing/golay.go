package weighing

import (
	"fmt"
	"math/bits"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/blocks"
	"github.com/hadcert/hadcert/producer/internal/group"
	"github.com/hadcert/hadcert/producer/internal/plan"
)

var paddedGolay = plan.Construction{
	Name: "padded-golay", Title: "padded Golay pair",
	Statement:  "weighing(2t,2^s)",
	Conditions: "2t > 2^s ≥ 2",
	Source:     "Golay 1961",
	Kinds:      weighingKind,
	Propose: func(_ *plan.Planner, s format.Statement) []plan.Step {
		n, k := s.Params[0], s.Params[1]
		if _, ok := arith.Log(k, 2); !ok || k == 1 || k == n || n%2 == 1 {
			return nil
		}
		return []plan.Step{{
			Detail: fmt.Sprintf("length %d in Z_%d", k/2, n/2),
			Layout: plan.Developed(n/2, 2, plan.Ternary, 0, 2),
			Build: func([]*format.Certificate) (*format.Certificate, error) {
				return certify(blocks.Pair(golayPair(int(k), int(n/2))).Matrix(), k, false), nil
			},
		}}
	},
}

// golayPair returns circulants of order t ≥ w/2 with AAᵀ + BBᵀ = wI, where w ≥ 2 is
// a power of 2. They hold the two halves of the first w terms of the Rudin–Shapiro
// sequence, each in its own place, so their supports are disjoint if t ≥ w.
func golayPair(w, t int) (a, b group.Function) {
	half := func(start int) group.Function {
		f := group.Constant(group.Cyclic(t), 0)
		for i := start; i < start+w/2; i++ {
			f.Values[i%t] = int8(1 - bits.OnesCount(uint(i&(i>>1)))%2*2)
		}
		return f
	}
	return half(0), half(w / 2)
}
