// Package groupring computes exact sums of products in the integer group ring
// of G = Z_n1 × … × Z_nr, in about |G| log |G| steps for any orders.
//
// A function on G is a slice of length |G| in lexicographic order, last
// coordinate fastest. The method and the bounds that keep it exact are in
// spec/arithmetic.md.
package groupring

import (
	"math/bits"
	"slices"

	"github.com/hadcert/hadcert/internal/hugepage"
)

// MaxOrder is the greatest |G|.
const MaxOrder = 1 << 26

// A Ring holds the tables for one group. It is safe for concurrent use.
type Ring struct {
	layout
	threads   int
	mod       modulus
	root      uint64 // a principal root of unity
	rootOrder uint64
	scale     uint64 // 1/size
	twiddles  []factor
	opposite  []int32
	plain     []pass // along the other axes, before padding
	wide      []pass // along the padded axis
}

// New prepares the ring of the group with the given orders, each at least 1 and
// with a product of at most MaxOrder. It fails only if it finds no modulus, which
// an exhaustive test rules out.
func New(orders []int, threads int) (*Ring, error) {
	r := &Ring{layout: newLayout(orders), threads: threads, rootOrder: 2, scale: 1}
	lengths := slices.Clone(orders)
	if r.axis >= 0 {
		lengths[r.axis] = padded(orders[r.axis])
	}
	longestFFT := 2
	for _, n := range lengths {
		r.rootOrder *= uint64(n) / gcd(r.rootOrder, uint64(n))
		if isPowerOfTwo(n) {
			longestFFT = max(longestFFT, n)
		}
	}
	var err error
	if r.mod, r.root, err = findModulus(r.rootOrder); err != nil {
		return nil, err
	}
	r.twiddles = r.newTwiddles(longestFFT)
	r.opposite = opposites(lengths, r.size)
	stride := r.order
	for i, n := range lengths {
		stride /= orders[i]
		r.scale = r.mod.over(r.scale, n)
		switch {
		case i == r.axis:
			r.wide = r.fft(n, stride)
		case isPowerOfTwo(n):
			r.plain = append(r.plain, r.fft(n, stride)...)
		default:
			r.plain = append(r.plain, r.dft(n, stride))
		}
	}
	return r, nil
}

func (r *Ring) rootOfOrder(n int) uint64 {
	return r.mod.power(r.root, r.rootOrder/uint64(n))
}

// A Spectrum is the transform of a function, meaningful only to a Ring with the
// same orders. Nothing changes it, so sums can share it.
type Spectrum struct{ values []uint64 }

// Transform returns the spectrum of f, whose values are −1, 0 or 1.
func (r *Ring) Transform(f []int8) Spectrum {
	if len(f) != r.order {
		panic("groupring: function of the wrong length")
	}
	a := hugepage.Make[uint64](r.size)
	for i, v := range f {
		a[i] = uint64(int64(r.mod.p) + int64(v))
	}
	r.forward(r.plain, a[:r.order])
	if r.axis >= 0 {
		r.pad(a)
		r.forward(r.wide, a)
	}
	return Spectrum{a}
}

// A Term is Weight·F·G, with F(x) replaced by F(−x) if ConjF, and likewise G.
type Term struct {
	Weight       int
	F, G         Spectrum
	ConjF, ConjG bool
}

// Sum returns the coefficients of the sum of the terms. They are exact provided
// that the sum of |Weight|·|G| over the terms is at most 2^46.
func (r *Ring) Sum(terms []Term) []int64 {
	a := hugepage.Make[uint64](r.size)
	r.run(r.products(terms), a, len(a))
	if r.axis >= 0 {
		r.backward(r.wide, a)
		r.fold(a, r.mod)
	}
	r.backward(r.plain, a[:r.order])
	sum, m := hugepage.Make[int64](r.order), r.mod
	for i := range sum {
		x := m.shrink(a[i] + m.p/2)
		sum[i] = int64(min(x, x-m.p)) - int64(m.p/2)
	}
	return sum
}

// products returns the kernel that writes the spectrum of the sum, conjugated
// and divided by its size: the transposed transform inverts it up to those two.
func (r *Ring) products(terms []Term) kernel {
	m, weights := r.mod, make([]wideFactor, len(terms))
	for j, t := range terms {
		weights[j] = m.wideFactor(m.times(uint64(int64(m.p)+int64(t.Weight)), r.scale))
	}
	return func(a []uint64, lo, hi int) {
		for i := lo; i < hi; i++ {
			sum, opposite := uint64(0), int(r.opposite[i])
			for j := range terms {
				t, f, g := &terms[j], opposite, opposite
				if t.ConjF {
					f = i
				}
				if t.ConjG {
					g = i
				}
				high, low := bits.Mul64(t.F.values[f], t.G.values[g])
				sum = m.shrink(sum + m.mulWide(high, low, &weights[j]))
			}
			a[i] = sum
		}
	}
}
