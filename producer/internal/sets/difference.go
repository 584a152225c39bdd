package sets

import (
	"fmt"

	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/field"
	"github.com/hadcert/hadcert/producer/internal/group"
)

// paley returns the squares of GF(q), for q ≡ 3 (mod 4) (Paley 1933).
func paley(q int64) []*Source {
	if q%4 != 3 || !arith.IsPrimePower(q) {
		return nil
	}
	return []*Source{overField(q, q, 1, fmt.Sprintf("q = %d", q), func(f *field.Field) []group.Function {
		return []group.Function{f.Quadratic().With(0, -1)}
	})}
}

// TwinPrimePowers returns the function that is 1 at the (x, y) in GF(q) × GF(q+2) with
// y = 0 or χ(x) = χ(y), if v = q(q+2) (Stanton and Sprott).
func TwinPrimePowers(v int64) []*Source {
	root, exact := arith.Sqrt(v + 1)
	q := root - 1
	if !exact || q%2 == 0 || !arith.IsPrimePower(q) || !arith.IsPrimePower(q+2) {
		return nil
	}
	return []*Source{{
		Detail: fmt.Sprintf("q = %d and %d", q, q+2),
		Sizes:  []int64{(v - 1) / 2},
		Build: func() ([]group.Function, error) {
			small, err := field.New(int(q))
			if err != nil {
				return nil, err
			}
			large, err := field.New(int(q + 2))
			if err != nil {
				return nil, err
			}
			return []group.Function{twin(small, large)}, nil
		},
	}}
}

func twin(small, large *field.Field) group.Function {
	return group.New(group.Product(small.Group(), large.Group()), func(z int) int {
		if x, y := z/large.Order(), z%large.Order(); y == 0 || small.Chi(x) == large.Chi(y) {
			return 1
		}
		return -1
	})
}

// singer returns the hyperplanes of each PG(d−1, q), d ≥ 3, with v points (Singer). As v − 1 = q(1 + q + …), q is the whole power of a prime in v − 1.
func singer(v int64) []*Source {
	var sources []*Source
	for _, power := range arith.Factor(v - 1) {
		q := power.Value()
		d, ok := arith.Log(v*(q-1)+1, q)
		if !ok || d < 3 {
			continue
		}
		sources = append(sources, &Source{
			Detail: fmt.Sprintf("PG(%d,%d)", d-1, q),
			Sizes:  []int64{(v - 1) / q},
			Build: func() ([]group.Function, error) {
				f, err := field.New(int(q))
				if err != nil {
					return nil, err
				}
				on := f.Hyperplane(d)
				return []group.Function{group.New(group.Cyclic(len(on)), func(x int) int {
					if on[x] {
						return 1
					}
					return -1
				})}, nil
			},
		})
	}
	return sources
}
