package published

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
)

// A textReader reads matrices from text in any dialect. It sorts each line into
// a row, a remark, a gap or the start of nested lists or of LaTeX, and leaves it
// to a pager to find where matrices begin and end.
type textReader struct {
	lines      *lines
	scanner    scanner
	comments   comments
	pager      pager
	space      struct{ line, modulus int } // the last call such as MatrixSpace(GF(2), 4)
	frames     []frame
	nextColumn int    // the one after those that the last heading named
	above      []byte // the end of the last line that was neither empty nor a clean row
}

func (l layout) read(in *lines, emit emitter) error {
	t := &textReader{lines: in, pager: pager{layout: l, out: outbox{emit: emit, strict: l == anyLayout}}}
	in.inLists = true
	var err error
	for err == nil {
		text, ok := in.next()
		if !ok {
			break
		}
		err = t.line(text)
	}
	if err = cmp.Or(err, in.err, t.comments.err()); err != nil {
		t.pager.out.release()
		return err
	}
	if t.pager.close(0); in.open && t.pager.out.withdrawEntry(in.number) {
		return errorAt(in.number, "%w", errLoneEntry)
	}
	return t.pager.end()
}

func (t *textReader) line(text []byte) error {
	if len(text) == 0 {
		t.pager.gap++
		return nil
	}
	titles := &t.pager.out.titles
	if t.comments.closer == "" && t.scanner.clean(text, true) {
		titles.follow(t.lines.number)
		return t.row(record{line: t.lines.number, label: -1}, text)
	}
	if !ruleChars.covers(text) {
		titles.follow(t.lines.number)
	}
	if t.pager.layout == anyLayout {
		titles.note(text, t.lines.number)
	}
	switch head := text[:min(len(text), 100)]; {
	case text[0] == '#' && octaveArray().Match(head):
		t.pager.flush()
		t.pager.byColumns = true
	case bytes.Contains(head, []byte("max.print")) && bytes.Contains(head, []byte("omitted")):
		t.pager.remark(remark{line: t.lines.number, elided: true, cause: fmt.Errorf("the note on max.print %w", errElided)})
		return nil
	}
	if text = t.tidy(text); len(text) < 10 && t.pager.followsMatrix() && answer().Match(text) {
		text = nil
	}
	for again := false; ; again = true {
		var err error
		var shape statedShape
		var start int
		if text, shape, start = cutCoercion(text); start < 0 && bytes.IndexByte(text, '\\') < 0 {
			start = listStart(text)
		}
		switch {
		case bytes.Contains(text, []byte(`\begin`)) && latexBegin().Match(text):
			text, err = t.latex(text)
			t.above = t.above[:0]
		case start >= 0:
			text, err = t.lists(text, start, shape)
		case again && len(bytes.Trim(text, " \t,;.")) == 0:
			return nil
		default:
			if !blanks.covers(text) {
				t.above = append(t.above[:0], text[max(0, len(text)-100):]...)
			}
			return t.rows(text, t.lines.number)
		}
		if err != nil {
			return err
		}
	}
}

// tidy makes a line whole and plain, and removes its comments.
func (t *textReader) tidy(text []byte) []byte {
	return t.comments.strip(plainDialect(t.unfold(text)), t.lines.number)
}

// unfold joins the lines that end in one backslash, as GAP breaks them.
func (t *textReader) unfold(text []byte) []byte {
	var joined []byte
	for bytes.HasSuffix(text, []byte(`\`)) && !bytes.HasSuffix(text, []byte(`\\`)) && len(joined) < maxLine {
		text = text[:len(text)-1]
		if joined == nil && bytes.HasSuffix(text, []byte("  ")) && !containsAny(text, ",[") {
			break // pandas marks a line so when another band of columns follows
		}
		joined = append(joined, text...)
		text, _ = t.lines.next()
	}
	if joined == nil {
		return text
	}
	return append(joined, text...)
}

var (
	decimalComma = lazyRegexp(`(\d),(0+(?:[eE][-+]?\d+)?(?:[;\t" ]|$))`)
	digitComma   = lazyRegexp(`\d,`)
	betweenRows  = lazyRegexp(`;|\\\\|[\])}][ \t]*,?[ \t]*[\[({]`)
	twoEntries   = lazyRegexp(`[\d.][ \t,]+[-+\d.]|[-+][ \t,]*[-+]`)
	ruleChars    = newCharset("-=_*~|: \t")
)

// rows reads a line outside nested lists. It may hold several rows.
func (t *textReader) rows(text []byte, line int) error {
	first := blanks.skip(text)
	if h, ok := bandHeading(text, t.nextColumn); ok {
		t.pager.heading(line, h)
		t.nextColumn = h.column + h.names
		return nil
	}
	bracketed := len(first) > 0 && closerOf[first[0]] != 0 && indexLength(text) == 0 && bytes.Count(text, first[:1]) > 1
	if bytes.IndexByte(text, '\\') >= 0 {
		if text = plainLaTeX(text); latexCommand().Match(text) {
			t.pager.remark(newRemark(line, text, fmt.Errorf("%s %w", quote(bytes.TrimSpace(text)), errNotNumber)))
			return nil
		}
	}
	if text = plainFields(text); !bracketed && !containsAny(text, `;\`) {
		return t.piece(text, line)
	}
	start := 0
	for _, cut := range betweenRows().FindAllIndex(text, -1) {
		end, next := cut[0], cut[1]
		if closers[text[end]] {
			end, next = end+1, next-1
		}
		if err := t.piece(text[start:end], line); err != nil {
			return err
		}
		start = next
	}
	if start > 0 && separators.covers(text[start:]) && isBalanced(text[start:]) {
		return nil
	}
	return t.piece(text[start:], line)
}

// plainFields rewrites a spreadsheet's decimal commas as points, and semicolons
// between single entries as commas.
func plainFields(text []byte) []byte {
	if containsAny(text, ";\t\"") && bytes.Contains(text, []byte(",0")) {
		if n := len(decimalComma().FindAllIndex(text, -1)); n > 1 && n == len(digitComma().FindAllIndex(text, -1)) {
			text = decimalComma().ReplaceAll(text, []byte("$1.$2"))
		}
	}
	if bytes.IndexByte(text, ';') < 0 || containsAny(text, " \t,+") && twoEntries().Match(text) {
		return text
	}
	for i, c := range text {
		if c == ';' {
			text[i] = ','
		}
	}
	return text
}

// piece reads the text of one row, or of a remark.
func (t *textReader) piece(text []byte, line int) error {
	r := record{line: line, label: -1}
	label, body := []byte(nil), text
	cause := t.scanner.scan(unbracket(text), true)
	if row := cutNote(text, cause); len(row) < len(text) {
		if err := t.scanner.scan(row, false); err == nil && len(t.scanner.entries) > 1 && !t.scanner.traits.has(wide) {
			cause, r.traits = nil, annotated
		}
	}
	if cause != nil || indexLength(text) > 0 {
		if label, body = cutLabel(text); len(label) > 0 {
			cause = t.labelledRow(&r, label, body, cause)
		}
	}
	if cause == nil {
		cause = checkBrackets(text, len(t.scanner.entries))
	}
	switch {
	case cause == nil && len(t.scanner.entries) == 0, cause != nil && ruleChars.covers(body) && ruleChars.covers(label):
		t.pager.gap++
	case cause != nil && t.pager.table.traits.has(labelled) && !separators.covers(body):
		t.pager.remark(newRemark(line, body, cause)) // among labelled rows, a label is no sign of prose
	case cause != nil:
		t.pager.remark(newRemark(line, text, cause))
	case r.traits.has(labelled):
		t.lines.busy()
		r.traits |= t.scanner.traits
		return t.pager.labelledRow(r, t.scanner.entries, func() remark {
			return newRemark(line, text, fmt.Errorf("%s %w", quote(bytes.Trim(label, " \t,")), errNotNumber))
		})
	default:
		return t.row(r, text)
	}
	return nil
}

var (
	trailingNote = lazyRegexp(`[,\t] *"?(\pL{3,})[^,\t]*[,\t ]*$`)
	accounting   = lazyRegexp(`\( *[\d.]+ *\)`)
)

// cutNote removes a last field of words from a line that is not a row with it.
func cutNote(text []byte, cause error) []byte {
	if cause == nil || isLetter(text[0]) {
		return text
	}
	tail := max(0, len(text)-200)
	if match := trailingNote().FindSubmatchIndex(text[tail:]); match != nil && !missingWord().Match(text[tail+match[2]:tail+match[3]]) {
		return text[:tail+match[0]]
	}
	return text
}

func checkBrackets(text []byte, entries int) error {
	if !isBalanced(text) {
		return errors.New("the brackets do not match")
	}
	if text = text[indexLength(text):]; entries > 1 && bytes.IndexByte(text, '(') >= 0 {
		if match := accounting().Find(text); match != nil {
			return fmt.Errorf("%s may be a negative number: write it with a minus sign", quote(match))
		}
	}
	return nil
}

// unbracket removes the brackets of a row as Sage prints it, for the fast path.
func unbracket(text []byte) []byte {
	if n := len(text); n > 2 && text[0] == '[' && text[n-1] == ']' && containsAny(text, " ,") {
		return text[1 : n-1]
	}
	return text
}

// labelledRow scans what follows a label, and returns why the line is no row.
func (t *textReader) labelledRow(r *record, label, body []byte, cause error) error {
	// "Matrix 1000" is a title, and "r1: 1000" is a row.
	end, word := label[len(label)-1], bytes.TrimSpace(body)
	err := t.scanner.scan(body, !isDigits(word) || !isLetter(end) && len(word) >= 4)
	switch {
	case err != nil && (cause == nil || t.pager.table.traits.has(labelled)):
		return err
	case err != nil, cause != nil && len(t.scanner.entries) < 2 && (t.pager.names != 1 || len(t.scanner.entries) == 0):
		return cause
	case t.scanner.traits.has(dashes) && isLetter(end) && !t.pager.table.traits.has(labelled):
		return cause // "title ---"
	}
	r.traits, r.label = labelled, labelNumber(label)
	if end == '=' {
		r.traits |= named
	}
	return nil
}

func (t *textReader) row(r record, text []byte) error {
	t.lines.busy()
	if r.traits |= t.scanner.traits; blanks[text[0]] {
		r.traits |= indented
	}
	if n := len(t.scanner.entries); n <= 2 || n <= 5 && !r.traits.has(numerals) {
		r.size = statedSize(text)
	}
	return t.pager.row(r, t.scanner.entries)
}

// statedSize returns the numbers of a line that has only one or two.
func statedSize(text []byte) (size [2]int32) {
	n := 0
	for word := range words(text) {
		number, err := parseInteger(word)
		if n == len(size) || err != nil || number < 1 || word[0] == '0' {
			return [2]int32{}
		}
		size[n] = int32(number)
		n++
	}
	return size
}

func isBalanced(text []byte) bool {
	text = text[indexLength(text):]
	for _, pair := range []string{"()", "[]", "{}"} {
		if bytes.Count(text, []byte{pair[0]}) != bytes.Count(text, []byte{pair[1]}) {
			return false
		}
	}
	return true
}
