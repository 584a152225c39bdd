package weighing

import (
	"slices"
	"sync"

	"github.com/hadcert/hadcert/internal/arith"
	"github.com/hadcert/hadcert/producer/internal/projective"
)

// Products and sums could split an order in thousands of ways, and each part again.
// They try only the least few orders of each weight, which arithmetic alone finds.
const fewOrders = 24

// orderCache maps a weight to its leastOrders, which depend on nothing else.
var orderCache sync.Map

// leastOrders returns, in increasing order, the least orders in which the
// constructions here are expected to give the weight k > 1 without a direct sum.
// The caller must not change them.
func leastOrders(k int64) []int64 {
	if cached, ok := orderCache.Load(k); ok {
		return cached.([]int64)
	}
	var orders []int64
	if k == 2 || k%4 == 0 {
		orders = append(orders, k)
	}
	for _, c := range primePowerDivisors(k) {
		if c == k {
			orders = append(orders, primePowerOrders(k)...)
			continue
		}
		for _, a := range leastOrders(c) {
			for _, b := range leastOrders(k / c) {
				orders = append(orders, a*b)
			}
		}
	}
	if k%4 == 3 {
		orders = append(orders, k+1) // a skew Hadamard matrix, less its diagonal
	}
	slices.Sort(orders)
	orders = slices.Compact(orders)
	orders = slices.Clone(orders[:min(len(orders), fewOrders)])
	orderCache.Store(k, orders)
	return orders
}

func primePowerOrders(k int64) []int64 {
	var orders []int64
	for n := k; n <= maxSeedOrder; n++ {
		if findSeed(n, k) != nil {
			orders = append(orders, n)
		}
	}
	// Half the places are left for odd orders, which a padded Golay pair never has.
	for n := k + 2; k%2 == 0 && n < min(2*k, k+fewOrders); n += 2 {
		orders = append(orders, n)
	}
	for _, space := range projective.WithWeight(k) {
		if space.Q%2 == 1 || space.M%2 == 0 {
			orders = append(orders, space.Points())
		}
	}
	for _, space := range projective.WithVectors(k) {
		for _, n := range leastOrders(space.Q) {
			if slices.ContainsFunc(routes, func(r route) bool { return r.applies(space, n) }) {
				orders = append(orders, grownOrder(space, n))
			}
		}
	}
	return orders
}

// primePowerDivisors returns the prime powers that divide k, in decreasing order.
func primePowerDivisors(k int64) []int64 {
	var divisors []int64
	for _, power := range arith.Factor(k) {
		for c := power.Prime; k%c == 0; c *= power.Prime {
			divisors = append(divisors, c)
		}
	}
	slices.Sort(divisors)
	slices.Reverse(divisors)
	return divisors
}
