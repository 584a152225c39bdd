package published

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
)

// A lenientJSON blanks out comments and commas before a closing bracket, which
// edited files have, bounds the nesting, and notes where the lines begin.
type lenientJSON struct {
	in       *bufio.Reader
	offset   int64
	newlines []int64 // offsets of the line feeds that lineAt has not passed
	line     int     // the line before the first of those
	start    int64   // of the value that is being decoded
	depth    int
	last     byte // the last character outside strings that is not a space
	comma    bool // a comma is withheld
	inString bool
	escaped  bool
	comment  byte // '/' or '*' inside a comment
	previous byte // the last character of that comment
}

func (j *lenientJSON) Read(p []byte) (n int, err error) {
	defer func() { j.offset += int64(n) }()
	room := maxHeld - (j.offset - j.start)
	if room <= 0 {
		return 0, tooLarge("the JSON value", maxHeld)
	}
	p = p[:min(int64(len(p)), room+1)]
	for n+2 <= len(p) {
		c, err := j.in.ReadByte()
		if err != nil {
			return n, err
		}
		switch {
		case c == '\n':
			if j.newlines = append(j.newlines, j.offset+int64(n)); len(j.newlines) > maxHeld/8 {
				return n, fmt.Errorf("the JSON value is past the limit of %d lines", maxHeld/8)
			}
			if j.previous = c; j.comment == '/' {
				j.comment = 0
			}
		case j.inString:
			j.inString, j.escaped = j.escaped || c != '"', !j.escaped && c == '\\'
		case j.comment != 0:
			if j.comment == '*' && j.previous == '*' && c == '/' {
				j.comment = 0
			}
			j.previous, c = c, ' '
		case c == ' ' || c == '\t':
		case c == '/' && j.beginsComment():
			c = ' '
		case c == '`' && j.depth == 0: // the fence of a Markdown block
			j.comment, c = '/', ' '
		case c == ',' && !j.comma && j.last != '[' && j.last != '{':
			j.comma = true
			continue
		default:
			if j.comma && c != ']' && c != '}' {
				p[n] = ','
				n++
			}
			if err := j.note(c); err != nil {
				return n, err
			}
		}
		p[n] = c
		n++
	}
	return n, nil
}

func (j *lenientJSON) beginsComment() bool {
	next, _ := j.in.Peek(1)
	if len(next) == 0 || next[0] != '/' && next[0] != '*' {
		return false
	}
	j.comment, _ = j.in.ReadByte()
	j.previous = 0
	return true
}

func (j *lenientJSON) note(c byte) error {
	j.comma, j.last, j.inString = false, c, c == '"'
	switch c {
	case ']', '}':
		j.depth--
	case '[', '{':
		if j.depth++; j.depth > maxNesting {
			return fmt.Errorf("brackets are nested past the limit of %d", maxNesting)
		}
	}
	return nil
}

// lineAt returns the line of an offset. Offsets must come in order.
func (j *lenientJSON) lineAt(offset int64) int {
	for len(j.newlines) > 0 && j.newlines[0] < offset {
		j.newlines, j.line = j.newlines[1:], j.line+1
	}
	return j.line + 1
}

// A value is well-formed JSON, with its key if it is a member of an object.
type value struct {
	key  string
	text []byte
	line int
}

// jsonValues calls each for the values of a file, which may have one on each line.
func jsonValues(in *bufio.Reader, each func(value)) error {
	source := &lenientJSON{in: in}
	decoder := json.NewDecoder(source)
	for {
		var raw json.RawMessage
		var syntax *json.SyntaxError
		switch err := decoder.Decode(&raw); {
		case err == nil:
			source.start = decoder.InputOffset()
			each(value{text: raw, line: source.lineAt(source.start - int64(len(raw)))})
		case errors.Is(err, io.EOF) && source.comment != '*':
			return nil
		case isEnd(err):
			return errorAt(source.lineAt(source.offset-1), "the JSON is truncated")
		case errors.As(err, &syntax):
			return errorAt(source.lineAt(syntax.Offset-1), "%w", err)
		default:
			return errorAt(source.lineAt(source.offset), "%w", err)
		}
	}
}

func (v value) is(bracket byte) bool {
	return len(v.text) > 0 && v.text[0] == bracket
}

// depth returns how many arrays begin at the start of v, and the byte after them.
func (v value) depth() (n int, first byte) {
	for _, c := range v.text {
		if c == '[' {
			n++
		} else if c > ' ' {
			return n, c
		}
	}
	return n, 0
}

// items returns the elements of an array or the members of an object, in order.
// The text is known to be well formed, so only its brackets and strings matter.
func (v value) items() []value {
	if !v.is('[') && !v.is('{') {
		return nil
	}
	var items []value
	key, line := "", v.line
	for rest := v.text[1:]; ; {
		n := jsonItemLength(rest)
		text := bytes.TrimSpace(rest[:n])
		item := value{key, text, line + bytes.Count(rest[:n-len(bytes.TrimLeft(rest[:n], " \t\n"))], []byte("\n"))}
		line += bytes.Count(rest[:n], []byte("\n"))
		if rest[n] == ':' {
			key = item.string()
		} else if len(text) > 0 {
			items = append(items, item)
		}
		if rest = rest[n+1:]; len(rest) == 0 {
			return items
		}
	}
}

// jsonItemLength returns the place of the comma, colon or bracket that ends an item.
func jsonItemLength(text []byte) int {
	for i, depth := 0, 0; ; i++ {
		switch text[i] {
		case '"':
			for i++; text[i] != '"'; i++ {
				if text[i] == '\\' {
					i++
				}
			}
		case '[', '{':
			depth++
		case ']', '}':
			if depth--; depth < 0 {
				return i
			}
		case ',', ':':
			if depth == 0 {
				return i
			}
		}
	}
}

// string returns the text of a string, or "" for any other value.
func (v value) string() string {
	var s string
	if json.Unmarshal(v.text, &s) != nil {
		return ""
	}
	return s
}

// integer reads a number, which may be in quotes.
func (v value) integer() (int, error) {
	n, err := parseInteger(bytes.Trim(v.text, `"`))
	if err != nil {
		return 0, errorAt(v.line, "%s %w", quote(v.text), err)
	}
	return n, nil
}

// list reads an array of integers, or of tuples of one length.
func (v value) list() (list, error) {
	l := list{line: v.line}
	if !v.is('[') {
		return l, errorAt(v.line, "%s is not a list", quote(v.text))
	}
	for i, item := range v.items() {
		coordinates, rank := []value{item}, 0
		if item.is('[') {
			coordinates = item.items()
			rank = len(coordinates)
		}
		if i > 0 && rank != l.rank || len(coordinates) == 0 {
			return l, errorAt(item.line, "the element %s is not like the first", quote(item.text))
		}
		l.rank = rank
		for _, c := range coordinates {
			n, err := c.integer()
			if err != nil {
				return l, err
			}
			l.values = append(l.values, n)
		}
	}
	return l, nil
}

// lists reads an array of lists.
func (v value) lists() ([]list, error) {
	var lists []list
	for _, item := range v.items() {
		l, err := item.list()
		if err != nil {
			return nil, err
		}
		lists = append(lists, l)
	}
	if len(lists) == 0 {
		return nil, errorAt(v.line, "%s is not a list of sets", quote(v.text))
	}
	return lists, nil
}
