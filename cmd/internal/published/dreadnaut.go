package published

import (
	"bytes"
	"fmt"
	"strconv"

	"github.com/hadcert/hadcert/format"
)

// dreadnautCommand matches a command that may stand outside a graph: the order,
// the first label, or one that only asks for output.
var dreadnautCommand = lazyRegexp(`^(?:([n$]) *=? *(\d{1,9})|[-+]?[acmpxobtqz]|g)\s*`)

// readDreadnaut reads graphs in the input language of nauty's dreadnaut.
func readDreadnaut(in *lines, emit emitter) error {
	var order, base int
	for {
		text, ok := in.nextData()
		if !ok {
			return in.err
		}
		for text = dreadnautText(text); len(text) > 0; text = blanks.skip(text) {
			match := dreadnautCommand().FindSubmatch(text)
			switch {
			case match != nil && match[1] != nil:
				if number, _ := strconv.Atoi(string(match[2])); match[1][0] == 'n' {
					order = number
				} else {
					base = number
				}
				text = text[len(match[0]):]
				continue
			case match != nil && text[0] != 'g':
				text = text[len(match[0]):]
				continue
			case match != nil:
				text = text[1:]
			case !isDigit(text[0]) && text[0] != ';': // Brouwer's files leave out the g
				return errorAt(in.number, "%s is not part of an undirected graph for dreadnaut", quote(text))
			}
			g := neighbourLists{in: in, first: in.number, base: base}
			var err error
			if text, err = g.read(text, order); err != nil {
				return err
			}
			// This ends the file, which could go on to ask for the memory again and again.
			if err := checkSparse(int64(order)*int64(order), g.listed, "neighbour", "neighbours"); err != nil {
				return errorAt(g.first, "%w", err)
			}
			emit(g.object())
		}
	}
}

func dreadnautText(line []byte) []byte {
	text, _, _ := bytes.Cut(line, []byte("!"))
	return text
}

// neighbourLists is a graph that dreadnaut's command g is reading.
type neighbourLists struct {
	in          *lines
	first, base int
	arcs        bitmap
	listed      int   // distinct arcs
	lineOf      []int // where each vertex's list is
}

// read takes the lists up to the end of the graph, and returns the rest of that line.
func (g *neighbourLists) read(text []byte, order int) (rest []byte, err error) {
	if g.arcs, err = newBitmap(order, order); err != nil {
		return nil, errorAt(g.first, "%w", err)
	}
	g.lineOf = make([]int, order)
	for vertex := 0; ; {
		if text = listCommas.skip(text); len(text) == 0 {
			line, ok := g.in.nextData()
			if !ok {
				return nil, g.in.endedEarly("graph", g.first)
			}
			text = dreadnautText(line)
			continue
		}
		if text[0] == ';' || text[0] == '.' {
			if vertex++; text[0] == '.' || vertex == order {
				return bytes.TrimPrefix(blanks.skip(text[1:]), []byte(".")), nil
			}
			text = text[1:]
			continue
		}
		digits, after := cutDigits(text)
		number, err := parseInteger(digits)
		switch number, after = number-g.base, blanks.skip(after); {
		case err != nil:
			return nil, errorAt(g.in.number, "%s is not a vertex", quote(text))
		case number < 0 || number >= order:
			return nil, errorAt(g.in.number, "vertex %s is not one of %d to %d", digits, g.base, g.base+order-1)
		case bytes.HasPrefix(after, []byte(":")):
			vertex, after = number, after[1:]
		case number == vertex:
			return nil, errorAt(g.in.number, "vertex %s is its own neighbour: a line may be missing", digits)
		default:
			if !g.arcs.has(vertex, number) {
				g.listed++
			}
			g.arcs.set(vertex, number)
			g.lineOf[vertex] = g.in.number
			g.in.busy()
		}
		text = after
	}
}

// object makes the graph undirected. A file may give each edge once or twice,
// but a mixture shows that something is lost.
func (g *neighbourLists) object() (Object, error) {
	var lone error
	twice := false
	for from, to := range g.arcs.ones() {
		if g.arcs.has(to, from) {
			twice = true
		} else if lone == nil {
			lone = errorAt(g.lineOf[from], "vertex %d lists %d, which does not list it", from+g.base, to+g.base)
		}
	}
	if twice && lone != nil {
		return Object{}, lone
	}
	if !twice {
		for from, to := range g.arcs.ones() {
			g.arcs.set(to, from)
		}
	}
	return Object{Label: fmt.Sprint("line ", g.first), Matrix: g.arcs.matrix(), Claims: []format.Claim{claim("srg")}}, nil
}
