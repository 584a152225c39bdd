package published

import (
	"bytes"
	"errors"
	"fmt"
	"math/bits"

	"github.com/hadcert/hadcert/format"
)

const graph6Header = ">>graph6<<"

func isGraph6Text(text []byte) bool {
	for _, c := range text {
		if c-'?' > '~'-'?' {
			return false
		}
	}
	return true
}

var brackets = newCharset("[]{}|_~")

// looksGraph6 reports whether a line has the alphabet of graph6, and is not just
// a bracket of some other format.
func looksGraph6(line []byte) bool {
	if brackets.covers(line) {
		_, _, err := graph6Order(line)
		return err == nil
	}
	return isGraph6Text(line) && !bytes.HasPrefix(line, []byte(`\begin{`)) && !bytes.HasPrefix(line, []byte(`\end{`))
}

// isOtherNauty reports whether a line is sparse6 or digraph6.
func isOtherNauty(line []byte) bool {
	return bytes.HasPrefix(line, []byte(">>sparse6<<")) || bytes.HasPrefix(line, []byte(">>digraph6<<")) ||
		len(line) > 3 && (line[0] == ':' || line[0] == '&') && isGraph6Text(line[1:])
}

func readGraph6(in *lines, emit emitter) error {
	return readEachLine(in, emit, graph6Matrix, "srg", "")
}

// graph6Order returns the number of vertices and the bytes of the edges, if
// there are just as many as that number needs.
func graph6Order(line []byte) (n int, edges []byte, err error) {
	if !isGraph6Text(line) {
		i := 0
		for isGraph6Text(line[i : i+1]) {
			i++
		}
		return 0, nil, fmt.Errorf("character %d, %s, is not in the alphabet of graph6", i+1, quote(line[i:i+1]))
	}
	start, end := 0, 1
	if bytes.HasPrefix(line, []byte("~~")) {
		start, end = 2, 8
	} else if bytes.HasPrefix(line, []byte("~")) {
		start, end = 1, 4
	}
	if len(line) < end {
		return 0, nil, errors.New("the graph is truncated in its number of vertices")
	}
	var order int64
	for _, c := range line[start:end] {
		order = order<<6 | int64(c-'?')
	}
	if order > maxSide || order*order > maxEntries {
		return 0, nil, fmt.Errorf("a graph on %d vertices is past the limit of %d entries", order, maxEntries)
	}
	switch need := int64(end) + (order*(order-1)/2+5)/6; {
	case int64(len(line)) < need:
		return 0, nil, fmt.Errorf("the graph is truncated: %d vertices need %d characters of graph6, not %d", order, need, len(line))
	case int64(len(line)) > need:
		return 0, nil, fmt.Errorf("a graph on %d vertices has %d characters of graph6, not %d", order, need, len(line))
	}
	return int(order), line[end:], nil
}

func graph6Matrix(line []byte) (format.Matrix, error) {
	if isOtherNauty(line) {
		return format.Matrix{}, errors.New("it is sparse6 or digraph6: convert it to graph6, as nauty's copyg -g does")
	}
	n, edges, err := graph6Order(bytes.TrimPrefix(line, []byte(graph6Header)))
	if err != nil {
		return format.Matrix{}, err
	}
	adjacency, err := newBitmap(n, n)
	if err != nil {
		return format.Matrix{}, err
	}
	// The bits give the pairs (0,j), …, (j−1,j) for each j in turn.
	var pending uint64
	held := 0
	for j := 1; j < n; j++ {
		for i := 0; i < j; i += 8 {
			want := min(8, j-i)
			for ; held < want; held += 6 {
				pending, edges = pending|uint64(bits.Reverse8(edges[0]-'?')>>2)<<held, edges[1:]
			}
			eight := byte(pending & (1<<want - 1))
			pending, held = pending>>want, held-want
			adjacency.bits[j*adjacency.stride+i/8] = eight
			for ; eight != 0; eight &= eight - 1 {
				adjacency.set(i+bits.TrailingZeros8(eight), j)
			}
		}
	}
	if pending != 0 {
		return format.Matrix{}, errors.New("the graph has a padding bit set, so it is damaged")
	}
	return adjacency.matrix(), nil
}
