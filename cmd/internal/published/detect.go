package published

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
)

// textFormats are the readers that work on lines.
var textFormats = map[string]func(*lines, emitter) error{
	"text":      anyLayout.read,
	"rows":      rowLayout.read,
	"wrapped":   wrappedLayout.read,
	"blocks":    blockLayout.read,
	"hex":       readHex,
	"graph6":    readGraph6,
	"dreadnaut": readDreadnaut,
	"dimacs":    readDIMACS,
	"sets":      readSetListing,
}

var (
	jsonStart      = lazyRegexp(`^(?:\s|(?://|\x60{3}).*\n|/\*(?s:.*?)\*/)*(?:\[\s*)?\{(?:\s|//.*\n|/\*(?s:.*?)\*/)*"(?:[^"\\]|\\.)*"\s*:`)
	markupStart    = lazyRegexp(`(?i)^\s*<(?:!doctype|html|\?xml)`)
	dreadnautStart = lazyRegexp(`^(?:\$ *=? *\d+ *)?n *=? *\d+ *(?:\$ *=? *\d+ *)?(?:d *)?g(?:\s|\d|$)`)
	dreadnautOrder = lazyRegexp(`^n *=? *\d+$`)
	dreadnautList  = lazyRegexp(`^(?:g|\$ *=? *\d+.*|(?:\d+ *:)?[\d, ]*[2-9][\d, ]*;)$`)
	dimacsStart    = lazyRegexp(`^p\s+(?:edges?|col)\s`)
)

var errGroupUnused = errors.New("--group names the group of first rows or index sets: add --array or a --claim that takes a group, or leave it out")

// groupIsUnused reports whether a group would be lost on a matrix given in full.
func (opt Options) groupIsUnused() bool {
	return len(opt.Group) > 0 && opt.Array == "" && !opt.GroupIsWitness
}

// readCharacters reads a file of text, which decode has tidied.
func readCharacters(r io.Reader, opt Options, emit emitter) error {
	in := bufio.NewReaderSize(r, sampleSize)
	head, err := peek(in)
	if err != nil {
		return err
	}
	name := opt.Format
	if name == "" {
		if markupStart().Match(head) {
			return errors.New("it is an HTML or XML page: save the data itself as plain text")
		}
		name = detect(head)
	}
	switch {
	case name == "json":
		return readJSON(in, opt, emit)
	case opt.Array != "" && (opt.Format == "" || opt.Format == "text"):
		return readFirstRows(newLines(&boundedReader{source: in, what: "a file of first rows", limit: maxHeld}), opt, emit)
	case opt.Array != "":
		return fmt.Errorf("--array does not go with --format %s", name)
	case opt.groupIsUnused():
		return errGroupUnused
	}
	return textFormats[name](newLines(in), emit)
}

// detect names the format of the text that begins with head. Formats of one
// object a line go by a majority, so that a damaged line gets their message.
func detect(head []byte) string {
	if jsonStart().Match(head[:min(len(head), 4096)]) {
		return "json"
	}
	var seen, graphs, hexes int
	var last []byte
	for line := range bytes.Lines(head) {
		line = bytes.TrimSpace(line)
		switch {
		case isSetHeading(line):
			return "sets"
		case len(line) == 0 || isCommentLine(line):
			continue
		case dimacsStart().Match(line):
			return "dimacs"
		case seen < 4 && (dreadnautStart().Match(line) || dreadnautOrder().Match(last) && dreadnautList().Match(line)):
			return "dreadnaut"
		case bytes.HasPrefix(line, []byte(graph6Header)) || isOtherNauty(line):
			return "graph6"
		case looksHex(line):
			hexes++
		case line[0] == 'c' && (len(line) == 1 || line[1] == ' ') || isProse(line):
			continue
		case looksGraph6(line):
			graphs++
		}
		if last, seen = line, seen+1; seen == 64 {
			break
		}
	}
	switch {
	case 2*hexes > seen, hexes == 1 && seen == 2 && !looksHex(last), seen == 1 && len(head) < sampleSize && isDecimalHex(last):
		return "hex"
	case 2*graphs > seen:
		return "graph6"
	}
	return "text"
}

func isCommentLine(line []byte) bool {
	return line[0] == '#' || line[0] == '%' || bytes.HasPrefix(line, []byte("//")) || bytes.HasPrefix(line, []byte("```")) && len(line) < 12
}

var proseWord = lazyRegexp(`^\(?\pL\p{Ll}+[,.:;)]?$`)

// isProse reports whether a line among graphs or hexadecimal rows is a title or
// a remark, and cannot be a damaged object.
func isProse(line []byte) bool {
	const longest = 500
	if len(line) > longest || bytes.IndexByte(line, ' ') < 0 {
		return false
	}
	words, plain := bytes.Fields(line), 0
	for _, word := range words {
		if _, _, err := graph6Order(word); err == nil && len(word) > 2 && !proseWord().Match(word) {
			return false
		}
		if proseWord().Match(word) && !hexDigits.covers(word) {
			plain++
		}
	}
	return plain >= 2 && 3*plain >= len(words) || plain == 1 && len(words) == 2 && isDigits(words[1])
}
