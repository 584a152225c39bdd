package bitmatrix

import (
	"slices"
	"testing"
)

// boundaryShapes returns left rows, right rows and columns on both sides of
// each byte, word, kernel step, chunk, register tile, strip, run and band.
func boundaryShapes() [][3]int {
	var shapes [][3]int
	for _, cols := range around(1, 8, 64*(chunkWords-16), 64*chunkWords, 64*(chunkWords+16), 2*64*chunkWords) {
		shapes = append(shapes, [3]int{5, stripRows + 1, cols})
	}
	for words := 1; words <= 33; words++ {
		for _, cols := range around(64 * words) {
			shapes = append(shapes, [3]int{stripRows + 1, stripRows + 2, cols})
		}
	}
	sides := around(1, 4, 8, stripRows, 2*stripRows)
	for _, left := range sides {
		for _, right := range sides {
			shapes = append(shapes, [3]int{left, right, 70})
		}
	}
	for _, n := range around(MaxRun, maxBand, 2*MaxRun) {
		shapes = append(shapes, [3]int{n, 19, 70}, [3]int{19, n, 70})
	}
	return shapes
}

func testBoundaries(t *testing.T, k kernel, reference func([]Term) []int32) {
	t.Helper()
	rng := seeded()
	for _, shape := range boundaryShapes() {
		left, right := randomMatrix(rng, shape[0], shape[2]), randomMatrix(rng, shape[1], shape[2])
		for op, opName := range opNames {
			terms := []Term{{-3, Op(op), left, right}}
			if d := diff(reference(terms), product(k, terms, 1)); d != "" {
				t.Fatalf("%s at %v (-want +got):\n%s", opName, shape, d)
			}
		}
	}
}

func TestPortableMatchesBitByBit(t *testing.T) {
	testBoundaries(t, portable, bitByBit)
}

func TestKernelsMatchPortable(t *testing.T) {
	forKernels(t, vectorKernels, func(t *testing.T, k kernel) {
		testBoundaries(t, k, func(terms []Term) []int32 { return product(portable, terms, 1) })
	})
}

func TestLargestSumsDoNotOverflow(t *testing.T) {
	forKernels(t, allKernels(), func(t *testing.T, k kernel) {
		for _, cols := range append(around(64*chunkWords, 1<<16), 1, 1_000_000) {
			ones, zeros := allOnes(stripRows+1, cols), New(stripRows+1, cols)
			largest := int32((1<<31 - 1) / cols)
			for _, term := range []Term{{largest, And, ones, ones}, {-largest, Xor, ones, zeros}, {largest, Xor, zeros, ones}} {
				want := slices.Repeat([]int32{term.Weight * int32(cols)}, ones.Rows*ones.Rows)
				if d := diff(want, product(k, []Term{term}, 2)); d != "" {
					t.Fatalf("%s with %d columns (-want +got):\n%s", opNames[term.Op], cols, d)
				}
			}
		}
	})
}

func TestKernelChoice(t *testing.T) {
	if got := choose(Options{Threads: 1, Portable: true}).name; got != "portable" {
		t.Errorf("with Portable: got %s", got)
	}
	kernels := allKernels()
	want := kernels[slices.IndexFunc(kernels, func(k kernel) bool { return k.supported })].name
	if got := choose(Options{Threads: 1}).name; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestAnUnsupportedKernelIsNotChosen(t *testing.T) {
	defer func(kernels []kernel) { vectorKernels = kernels }(vectorKernels)
	vectorKernels = []kernel{{name: "unsupported"}}
	if got := choose(Options{Threads: 1}).name; got != "portable" {
		t.Errorf("got %s", got)
	}
}

func FuzzKernels(f *testing.F) {
	f.Add([]byte{0xff}, uint8(16), uint8(16), uint16(8193), int16(1))
	f.Add([]byte{0x00, 0xff, 0x5a}, uint8(3), uint8(33), uint16(511), int16(-2))
	f.Add([]byte("Hadamard matrices"), uint8(17), uint8(1), uint16(20000), int16(32767))
	f.Fuzz(func(t *testing.T, data []byte, leftRows, rightRows uint8, cols uint16, weight int16) {
		if len(data) == 0 {
			return
		}
		at := 0
		next := func() byte {
			at++
			return data[at%len(data)]
		}
		left, right := matrixOf(int(leftRows%40), int(cols), next), matrixOf(int(rightRows%40), int(cols), next)
		for op, opName := range opNames {
			terms := []Term{{int32(weight), Op(op), left, right}}
			want := bitByBit(terms)
			for _, k := range allKernels() {
				if !k.supported {
					continue
				}
				if d := diff(want, product(k, terms, 2)); d != "" {
					t.Errorf("%s, %s (-want +got):\n%s", k.name, opName, d)
				}
			}
		}
	})
}
