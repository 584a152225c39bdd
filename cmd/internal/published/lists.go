package published

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
)

var (
	closerOf   = [256]byte{'(': ')', '[': ']', '{': '}'}
	closers    = newCharset(")]}")
	structural = newCharset("()[]{};\"'")
	listCommas = newCharset(", \t")
	nameChars  = newCharset("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_.")
	// listData matches a bracket with an entry, or the end of the line, after it.
	listData = lazyRegexp(`[(\[{,]\s*(?:["']?[-+.\d]|(?i:true|false)|$)`)
	// assigned matches the name before a matrix.
	assigned = lazyRegexp(`([\pL_$][\pL\d_.]*(?:\[\d+\])*)\s*(?::=|=|<-)\s*$`)
	operator = lazyRegexp(`[-+*/^@]\s*$`)
	keyEnd   = lazyRegexp(`([\w.]*)\s*(?::=|=|:|->)\s*$`)

	errComputed = errors.New("may change the matrix, and expressions are not evaluated: save the result")
)

// listStart returns the place of the first bracket that opens more than one row
// on one line, or −1. Other brackets are only the ornament of a row or a remark.
func listStart(text []byte) int {
	const window = 200
	depth, start := 0, -1
	for i := structural.index(text); i < len(text); i += 1 + structural.index(text[i+1:]) {
		switch c := text[i]; {
		case closerOf[c] != 0:
			if depth++; depth == 1 {
				start = i
			} else if listData().Match(text[i:min(len(text), i+window)]) {
				return start
			}
		case closers[c] && depth > 0:
			depth--
		case depth == 0 || closers[c]:
		case text[start] == '[' && (c == ';' || i == start+1) || c == ';' && bytes.HasSuffix(text[:start], []byte("matrix")):
			return start
		}
	}
	if depth > 0 {
		_, call := cutCall(text[:start])
		rest := blanks.skip(text[start+1:])
		if roles[call] == wrapper || len(rest) == 0 || !isLetter(rest[0]) && listData().Match(text[start:min(len(text), start+window)]) {
			return start
		}
	}
	return -1
}

// cutCall splits off the name of the function whose bracket follows text.
func cutCall(text []byte) (before []byte, call string) {
	end := len(bytes.TrimRight(text, " "))
	start := end
	for start > 0 && nameChars[text[start-1]] {
		start--
	}
	if start == end || !isLetter(text[start]) {
		return text, ""
	}
	name := string(text[start:end])
	call = strings.ToLower(name[strings.LastIndexByte(name, '.')+1:])
	if _, known := roles[call]; !known && end < len(text) || call == "" {
		return text, ""
	}
	return text[:start], call
}

// A listParser reads one outermost bracket and all that it holds.
type listParser struct {
	*textReader
	depth   int
	key     string // the name before the next bracket
	fault   error  // what has spoilt the matrix that is open
	entries int    // seen so far, up to a few
	nested  bool   // a list has opened in a list
	found   bool   // a matrix or an error has gone out

	spaceModulus int // of a space of matrices that stands before the bracket, or 0
}

// isData tells a list that was meant as data from a bracket in a remark or a program.
func (p *listParser) isData() bool {
	return p.found || p.entries > 2 || p.nested
}

// lists reads nested lists from the bracket at text[start], over as many lines
// as they take, and returns the rest of the line on which they close.
func (t *textReader) lists(text []byte, start int, shape statedShape) (rest []byte, err error) {
	p := &listParser{textReader: t}
	if t.space.line == t.lines.number {
		p.spaceModulus = t.space.modulus
	}
	before, call := cutCall(text[:start])
	p.prefix(before[max(0, len(before)-200):])
	if err := p.open(text[start], call); err != nil {
		return nil, err
	}
	p.top().shape = shape
	for text = text[start+1:]; ; {
		if i := structural.index(text); i < len(text) {
			if text, err = p.step(text[:i], text[i], text[i+1:]); err != nil || p.depth == 0 {
				return text, err
			}
			continue
		}
		if err := p.content(text, true); err != nil {
			return nil, err
		}
		var ok bool
		if text, ok = t.lines.next(); !ok {
			return nil, t.lines.endedEarly("list", p.top().line)
		}
		text = t.tidy(text)
	}
}

// prefix takes the text before the outermost bracket.
func (p *listParser) prefix(text []byte) {
	if listCommas.covers(text) {
		return
	}
	if name := assigned().FindSubmatch(text); name != nil {
		p.key = string(name[1])
	} else if op := operator().Find(text); op != nil {
		p.fail(fmt.Errorf("%s %w", quote(bytes.TrimSpace(op)), errComputed))
	} else if r := newRemark(0, text, nil); r.entries > r.others && !containsAny(text, ":=!") {
		p.fail(errors.New("entries stand before the bracket"))
	}
}

func (p *listParser) top() *frame {
	return &p.frames[p.depth-1]
}

func (p *listParser) fail(cause error) {
	if p.fault == nil {
		p.fault = errorAt(p.lines.number, "%w", cause)
	}
}

// step takes some text and the structural character after it, and returns what
// is left of the line.
func (p *listParser) step(text []byte, c byte, rest []byte) ([]byte, error) {
	call := ""
	if closerOf[c] != 0 && !listCommas.covers(text) {
		text, call = cutCall(text)
	}
	if !closers[c] && c != ';' {
		text = p.cutKey(text)
	}
	if err := p.content(text, false); err != nil {
		return nil, err
	}
	switch f := p.top(); {
	case closerOf[c] != 0:
		return rest, p.open(c, call)
	case c == ';':
		f.semicolons = true
		return rest, f.moveRow(&f.table)
	case !closers[c]:
		return p.quoted(c, rest)
	case c != f.closer:
		return nil, errorAt(p.lines.number, "%q closes the bracket of line %d, which needs %q", c, f.line, f.closer)
	}
	return p.close(rest)
}

// cutKey removes a name, as in "dim = " or "12: ", from the end of text.
func (p *listParser) cutKey(text []byte) []byte {
	tail := max(0, len(text)-100)
	if !containsAny(text[tail:], ":=>") {
		return text
	}
	match := keyEnd().FindSubmatchIndex(text[tail:])
	if match == nil {
		return text
	}
	if name := text[tail+match[2] : tail+match[3]]; len(name) > 0 {
		p.key = string(name)
	}
	return text[:tail+match[0]]
}

// quoted reads a string: a key, an entry, a row, or rows between semicolons.
func (p *listParser) quoted(mark byte, text []byte) ([]byte, error) {
	inner, rest, closed := bytes.Cut(text, []byte{mark})
	f := p.top()
	switch {
	case !closed:
		p.fail(fmt.Errorf("%q %w", mark, errNotNumber))
		return text, nil
	case f.role == ignored:
		return rest, nil
	case bytes.HasPrefix(blanks.skip(rest), []byte(":")):
		p.key = string(inner)
		return blanks.skip(rest)[1:], nil
	case p.key != "" && f.role == wrapper:
		p.argument(f, p.key, string(inner))
		p.key = ""
		return rest, nil
	}
	for row := range bytes.SplitSeq(inner, []byte(";")) {
		if err := p.scanner.scan(row, true); err != nil || len(p.scanner.entries) == 0 {
			p.fail(fmt.Errorf("%s is not a row", quote(row)))
			continue
		}
		single := len(p.scanner.entries) == 1 && len(row) == len(inner)
		if err := p.addEntries(f); err != nil || single {
			return rest, err
		}
		if err := f.moveRow(&f.table); err != nil {
			return nil, err
		}
	}
	return rest, nil
}

// content takes text between structural characters.
func (p *listParser) content(text []byte, endsLine bool) error {
	f := p.top()
	if listCommas.covers(text) {
		return nil
	}
	if f.role == ignored {
		p.ring(f.call, text)
		return nil
	}
	continued := false
	if endsLine {
		text, continued = bytes.CutSuffix(bytes.TrimRight(p.cutKey(text), " \t"), []byte("..."))
	}
	if continued {
		f.continued = p.lines.number
	}
	f.elided = continued
	if f.role == wrapper {
		p.arguments(f, text)
		return nil
	}
	if err := p.scanner.scan(text, false); err != nil {
		p.entries = min(p.entries+newRemark(0, text, err).entries, maxSide)
		p.fail(err)
		return nil
	}
	if s := &p.scanner; s.traits&(bare|dangling) == bare && bytes.IndexByte(text, ',') >= 0 {
		s.entries, s.traits = joinMinus(s.entries), s.traits&^bare|numerals|negative
	}
	return p.addEntries(f)
}

func (p *listParser) addEntries(f *frame) error {
	entries := p.scanner.entries
	if len(entries) == 0 {
		return nil
	}
	if len(f.row) > maxHeld/2-len(entries) {
		return errorAt(p.lines.number, "the flat list is past the limit of %d entries", maxHeld/2)
	}
	p.lines.busy()
	if n := len(f.breaks); n == 0 || f.breaks[n-1].line != p.lines.number {
		f.breaks = append(f.breaks, lineBreak{p.lines.number, len(f.row)})
	}
	f.row, f.traits = append(f.row, entries...), f.traits|p.scanner.traits
	p.entries = min(p.entries+len(entries), maxSide)
	return nil
}
