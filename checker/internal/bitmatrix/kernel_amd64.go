//go:build !purego

package bitmatrix

import "golang.org/x/sys/cpu"

// Both vector kernels give each 64-bit lane another row of the right strip, so
// no lanes are ever summed, and both count bits through their running parity.
//
// To count the ones among bits x₁ … xₙ, let p₀ = 0 and pₖ = pₖ₋₁ ⊕ xₖ. Each one
// makes p rise or fall, in turn and starting with a rise, so
//
//	x₁ + … + xₙ = 2·(number of falls) + pₙ.
//
// Two steps p, q, r hold at most one fall: it is ¬r if q is set, and p if not.
// So two words to count become one word of falls. This is a carry-save adder.
//
// For Xor, the running parity of a ⊕ b is that of a, ⊕ that of b. Those two are
// computed once, by pack, and each pₖ then costs a single instruction.

// vectorKernels lists the fastest first.
var vectorKernels = []kernel{
	{
		name:       "avx512",
		supported:  hasAVX512(),
		step:       4,
		runningXor: true,
		tile:       [2]tileFunc{Xor: xorAVX512, And: andAVX512},
	},
	{
		name:       "avx2",
		supported:  cpu.X86.HasAVX2,
		step:       16,
		runningXor: true,
		tile:       [2]tileFunc{Xor: xorAVX2, And: andAVX2},
	},
}

func hasAVX512() bool {
	return cpu.X86.HasAVX2 && cpu.X86.HasAVX512F && cpu.X86.HasAVX512VPOPCNTDQ
}

//go:noescape
func xorAVX512(sums []int32, stride int, left, right []uint64, weight int32)

//go:noescape
func andAVX512(sums []int32, stride int, left, right []uint64, weight int32)

//go:noescape
func xorAVX2(sums []int32, stride int, left, right []uint64, weight int32)

//go:noescape
func andAVX2(sums []int32, stride int, left, right []uint64, weight int32)
