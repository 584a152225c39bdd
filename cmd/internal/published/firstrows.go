package published

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/hadcert/hadcert/format"
)

// firstRows gathers sequences or index sets as papers print them: one to a line,
// after a name, or in brackets.
type firstRows struct {
	group   format.Group
	scanner scanner
	lists   []list
	open    []bracket
	loose   bool  // some list is a bare line, so it may be a piece of a wrapped row
	named   bool  // the last list has a name, and the next bare line goes on with it
	shared  []int // the lists that have only a name, as C in "C = D = …", and equal the next
	groups  []int // the lengths of the words of signs, if all the data is one line of a few
	remarks []remark
}

// A bracket is open, and has these values directly inside.
type bracket struct {
	list
	closer byte
	nested bool // lists have closed inside
}

var (
	// rowName matches "A =", "S_1:" or "X1 :=".
	rowName = lazyRegexp(`\pL[\pL\d_{}^'\\]*(?:\(\d+\)|\[\d+\])?[ &]*(?::=|=|:|<-)`)
	// leadingName matches a bare name, as in "A ++-+", and a function.
	leadingName = lazyRegexp(`^[\s$]*\pL[\pL\d_{}]{0,5}\$?[\s,&]+\$?[-+\d(\[{]`)
	rowOrnament = lazyRegexp(`(?:np\.|numpy\.)?array|(?:\\(?:operatorname|mathrm|text)\{circ\}|\b[cC]irc(?:ulant)?\b)|\\(?:left|right)|\\\\|\\(?:begin|end)\{\w+\*?\}`)
	modulus     = lazyRegexp(`\(?(?:\\[pb]?|\b)mod *\{?(\d{1,9})\}?\)?`)
	plusMinus   = lazyRegexp(`(?:±|\\pm) *(\d+)`)
	// heading matches the parameters of a difference set, where they name it.
	heading     = lazyRegexp(`^\s*\(\d+[,;][\d,; ]+\) *:`)
	nameAndRest = newCharset("()[]{}0123456789+-., \t;&|$\"'")
)

func readFirstRows(in *lines, opt Options, emit emitter) error {
	r := firstRows{group: opt.Group}
	lists, err := r.read(in)
	if err != nil {
		return err
	}
	if need := arrays[opt.Array].rows; len(lists) == 1 && len(r.groups) == need && slices.Min(r.groups) == slices.Max(r.groups) && r.groups[0] > 1 {
		whole := lists[0]
		lists = nil
		for values := range slices.Chunk(whole.values, r.groups[0]) {
			lists = append(lists, list{line: whole.line, values: values, signs: true})
		}
	} else if r.loose {
		lists = unwrap(lists, opt)
	}
	return fillArrays(lists, opt, emit)
}

func (r *firstRows) read(in *lines) ([]list, error) {
	var c comments
	for {
		text, ok := in.next()
		if !ok {
			break
		}
		before := len(r.lists)
		if err := r.line(c.strip(plainDialect(text), in.number), in.number); err != nil {
			return nil, errorAt(in.number, "%w", err)
		}
		if len(r.lists) > before || len(r.open) > 0 {
			in.busy()
		}
	}
	if err := cmp.Or(in.err, c.err()); err != nil {
		return nil, err
	}
	if len(r.open) > 0 {
		return nil, in.endedEarly("list", r.open[len(r.open)-1].line)
	}
	for _, i := range slices.Backward(r.shared) {
		// A name leaves an empty list before the list in its brackets.
		for _, next := range r.lists[i+1 : min(i+3, len(r.lists))] {
			if r.lists[i].values == nil {
				r.lists[i] = next
			}
		}
	}
	r.lists = slices.DeleteFunc(r.lists, func(l list) bool { return l.values == nil })
	if in.open && r.loose && len(r.lists) == 1 && len(r.lists[0].values) == 1 {
		return nil, errorAt(in.number, "%w", errLoneEntry)
	}
	for _, m := range r.remarks {
		if len(r.lists) == 0 || m.spoils(min(len(r.lists[0].values), 8), false) {
			return nil, m.err()
		}
	}
	return r.lists, nil
}

func (r *firstRows) line(text []byte, line int) error {
	if len(r.open) == 0 && r.scanner.clean(text, true) {
		return r.bare(text, line)
	}
	original := text
	text = plusMinus().ReplaceAll(heading().ReplaceAll(modulus().ReplaceAll(text, nil), nil), []byte("$1,-$1"))
	if containsAny(text, `\acm`) {
		text = plainLaTeX(bytes.ReplaceAll(rowOrnament().ReplaceAll(text, nil), []byte("c("), []byte("(")))
		text = bytes.ReplaceAll(bytes.ReplaceAll(text, []byte(`\{`), []byte("{")), []byte(`\}`), []byte("}"))
		text = bytes.ReplaceAll(text, []byte(`\emptyset`), []byte("{}"))
	}
	text = bytes.ReplaceAll(text, []byte("∅"), []byte("{}"))
	parts := rowName().Split(string(text), -1)
	if name := leadingName().Find(text); len(parts) == 1 && name != nil && len(r.open) == 0 && len(text) > len(name)+2 {
		parts = []string{"", string(text[len(name)-1:])}
	}
	isData := !slices.ContainsFunc(parts, func(part string) bool { return !nameAndRest.covers([]byte(part)) || hasElision([]byte(part)) })
	if len(r.open) == 0 && isParameters(parts) {
		r.named = false
		return nil
	}
	if !isData && len(r.open) == 0 {
		cause := cmp.Or(r.scanner.scan([]byte(parts[len(parts)-1]), false), errors.New("the line is not a first row"))
		m := newRemark(line, original, cause)
		if len(parts) > 1 && !isData {
			m = newRemark(line, []byte(parts[len(parts)-1]), cause)
		}
		if r.named = false; m.spoils(0, false) && len(r.remarks) < 100 {
			r.remarks = append(r.remarks, m)
		}
		return nil
	}
	if err := r.checkModulus(original); err != nil {
		return err
	}
	for i, part := range parts {
		if i > 0 && len(r.open) == 0 {
			if i+1 < len(parts) && blanks.covers([]byte(part)) {
				r.shared = append(r.shared, len(r.lists))
			}
			r.lists, r.named = append(r.lists, list{line: line}), true
		}
		if err := r.brackets([]byte(part), line); err != nil {
			return err
		}
	}
	return nil
}

// checkModulus refuses a set that is given modulo something other than the group.
func (r *firstRows) checkModulus(text []byte) error {
	if len(r.group) == 0 {
		return nil
	}
	for _, match := range modulus().FindAllSubmatch(text, -1) {
		if n, _ := strconv.Atoi(string(match[1])); n != r.group.Order() && !slices.Contains(r.group, n) {
			return fmt.Errorf("the line says %s, and --group is %s", quote(match[0]), groupName(r.group))
		}
	}
	return nil
}

var parameters = lazyRegexp(`^\s*(?:\d+-)?[({]\d+;[\d, ]+;\s*-?\d+[)}][\s,.:]*$`)

// isParameters recognises "n = 37, λ = 28" and "(37; 18, 18, 16, 13; 28)".
func isParameters(parts []string) bool {
	if len(parts) == 1 {
		return parameters().MatchString(parts[0])
	}
	return !slices.ContainsFunc(parts[1:], func(part string) bool {
		word := bytes.Trim([]byte(part), " \t,;.$")
		return !isDigits(word) || bitChars.covers(word) && len(word) > 2
	})
}

func (r *firstRows) brackets(text []byte, line int) error {
	for {
		i := structural.index(text)
		if err := r.bare(text[:i], line); err != nil || i == len(text) {
			return err
		}
		c := text[i]
		switch text = text[i+1:]; {
		case closerOf[c] != 0 && len(r.open) == maxNesting:
			return fmt.Errorf("brackets are nested past the limit of %d", maxNesting)
		case closerOf[c] != 0:
			r.open = append(r.open, bracket{list: list{line: line}, closer: closerOf[c]})
		case closers[c]:
			if err := r.close(c); err != nil {
				return err
			}
		case len(r.open) == 0:
			r.named = r.named && c != ';'
		case len(r.open[len(r.open)-1].values) > 0 && (c == ';' || r.open[len(r.open)-1].signs):
			top := &r.open[len(r.open)-1]
			r.lists, top.list, top.nested = append(r.lists, top.list), list{line: line}, true
		}
	}
}

func (r *firstRows) close(c byte) error {
	n := len(r.open)
	if n == 0 || r.open[n-1].closer != c {
		return fmt.Errorf("%q closes no bracket", c)
	}
	b := r.open[n-1]
	r.open, r.named = r.open[:n-1], false
	if b.nested && len(b.values) == 0 {
		if n > 1 {
			r.open[n-2].nested = true
		}
		return nil
	}
	if n > 1 {
		parent := &r.open[n-2]
		if rank := len(r.group); rank > 1 && len(b.values) == rank && b.rank == 0 && !b.signs && len(parent.values) == parent.rank*(len(parent.values)/rank) {
			parent.values, parent.rank = append(parent.values, b.values...), rank
			return nil
		}
		if parent.nested = true; len(parent.values) > 0 {
			return errors.New("the list mixes elements and lists, or has an element that does not fit --group")
		}
	}
	if b.values == nil {
		b.values = []int{}
	}
	r.lists = append(r.lists, b.list)
	return nil
}

// bare takes text without brackets.
func (r *firstRows) bare(text []byte, line int) error {
	if text = bytes.Trim(text, " \t,$&"); separators.covers(text) || string(text) == "." {
		return nil
	}
	values, signs, err := r.values(text)
	if err != nil {
		return err
	}
	if r.groups = nil; signs && len(r.lists)+len(r.open) == 0 && len(text) < len(values)+16 {
		for word := range words(text) {
			r.groups = append(r.groups, len(word))
		}
	}
	var l *list
	switch {
	case len(r.open) > 0:
		if l = &r.open[len(r.open)-1].list; l.rank > 0 {
			return errors.New("the set mixes numbers and tuples")
		}
	case r.named:
		l = &r.lists[len(r.lists)-1]
	default:
		r.lists, r.loose = append(r.lists, list{line: line}), true
		l = &r.lists[len(r.lists)-1]
	}
	l.values, l.signs = append(l.values, values...), l.signs || signs
	return nil
}

func (r *firstRows) values(text []byte) (values []int, signs bool, err error) {
	// "110" is a sequence, unless it is a small number that may be an element.
	number, numberErr := parseInteger(text)
	element := numberErr == nil && len(r.group) > 0 && number < r.group.Order() && len(text) != r.group.Order() && (text[0] != '0' || len(text) == 1)
	packed := !element && rowChars.covers(text) && (len(r.group) == 0 || r.group.Order() <= 1000 || len(text) > 64 || !containsAny(text, " ,"))
	s := &r.scanner
	if err = s.scan(text, packed); err == nil {
		if s.traits&(bare|dangling) == bare && bytes.IndexByte(text, ',') >= 0 {
			s.entries = joinMinus(s.entries)
		}
		for _, entry := range s.entries {
			values = append(values, int(entry))
		}
		return values, !s.traits.has(numerals|bare) && containsAny(text, "+-"), nil
	}
	if !errors.Is(err, errHugeEntry) {
		return nil, false, err
	}
	for word := range words(text) {
		value, err := parseInteger(word)
		if err != nil {
			return nil, false, fmt.Errorf("%s %w", quote(word), err)
		}
		values = append(values, value)
	}
	return values, false, checkFields(text)
}

// unwrap joins the lines of sequences that are wrapped, if there are more lines
// than the array takes and they divide exactly. Lines of one length stay apart,
// as several matrices, unless the group says otherwise.
func unwrap(lists []list, opt Options) []list {
	need := arrays[opt.Array].rows
	if len(lists) <= need {
		return lists
	}
	widths := make([]int, len(lists))
	for i, l := range lists {
		if widths[i] = len(l.values); widths[i] == 0 || slices.Min(l.values) < -1 || slices.Max(l.values) > 1 {
			return lists
		}
	}
	length := sum(widths) / need
	if len(opt.Group) > 0 {
		length = opt.Group.Order()
	} else if slices.Min(widths) == slices.Max(widths) || widths[0] < slices.Max(widths) && need == 1 {
		return lists
	}
	if sum(widths)%length != 0 || overruns(widths, length) {
		return lists
	}
	var joined []list
	for _, l := range lists {
		if n := len(joined); n > 0 && len(joined[n-1].values) < length {
			joined[n-1].values = append(joined[n-1].values, l.values...)
		} else {
			joined = append(joined, l)
		}
	}
	return joined
}
