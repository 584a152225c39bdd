package published

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"

	"github.com/hadcert/hadcert/format"
)

// A dimacsGraph is a graph in the edge format of the DIMACS challenges.
type dimacsGraph struct {
	adjacency bitmap
	line      int // of "p edge"
	stated    int // edges, as that line gives them
	listed    int
	distinct  int
}

func readDIMACS(in *lines, emit emitter) error {
	var g dimacsGraph
	for {
		line, ok := in.nextData()
		if !ok {
			break
		}
		if line[0] == 'c' || line[0] == 'n' && g.line > 0 { // comments and weights
			continue
		}
		in.busy()
		if err := g.take(bytes.Fields(line), in.number); err != nil {
			return errorAt(in.number, "%w", err)
		}
	}
	switch {
	case in.err != nil:
		return in.err
	case g.line == 0:
		return errors.New(`no line "p edge" gives the size of the graph`)
	case g.listed != g.distinct && g.listed/2 != g.distinct, g.stated != g.listed && g.stated != g.distinct:
		// Some files list each edge in both directions, and count it once or twice.
		return errorAt(in.number, "the file ends after %s, and line %d gives %d", count(g.distinct, "distinct edge", "distinct edges"), g.line, g.stated)
	}
	emit(Object{Matrix: g.adjacency.matrix(), Claims: []format.Claim{claim("srg")}}, nil)
	return nil
}

func (g *dimacsGraph) take(fields [][]byte, line int) (err error) {
	isProblem := len(fields) == 4 && string(fields[0]) == "p" && g.line == 0
	if !isProblem && (len(fields) != 3 || string(fields[0]) != "e" || g.line == 0) {
		return fmt.Errorf(`%s is not the line "p edge V E", nor a line "e u v" after it`, quote(bytes.Join(fields, []byte(" "))))
	}
	var pair [2]int
	for i, field := range fields[len(fields)-2:] {
		if pair[i], err = parseInteger(field); err != nil {
			return fmt.Errorf("%s %w", quote(field), err)
		}
	}
	if isProblem {
		n := pair[0]
		g.line, g.stated = line, pair[1]
		if err := cmp.Or(checkShape(n, n), checkSparse(int64(n)*int64(n), max(g.stated, 0), "edge", "edges")); err != nil {
			return err
		}
		g.adjacency, err = newBitmap(n, n)
		return err
	}
	u, v := pair[0]-1, pair[1]-1
	if min(u, v) < 0 || max(u, v) >= g.adjacency.rows || u == v {
		return fmt.Errorf("%d and %d are not two of the vertices 1 to %d", u+1, v+1, g.adjacency.rows)
	}
	if g.listed++; !g.adjacency.has(u, v) {
		g.distinct++
	}
	g.adjacency.set(u, v)
	g.adjacency.set(v, u)
	return nil
}
