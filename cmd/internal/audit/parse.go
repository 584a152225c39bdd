package audit

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/hadcert/hadcert/cmd/internal/examine"
	"github.com/hadcert/hadcert/cmd/internal/published"
	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/producer"
)

const maxLineBytes = 1 << 16

var (
	// quoted matches a clause whose value may hold a colon, a # or a keyword.
	quoted = regexp.MustCompile(`(?i)\b(?:in|from|object|note)[\s\pZ]+(?:"[^"]*"|“[^”]*”)`)
	// word matches a value in quotes, or text up to a space.
	word = regexp.MustCompile(`"[^"]*"|“[^”]*”|[^\s\pZ]+`)
	// minus turns the dashes of typeset text into the one that is parsed.
	minus = strings.NewReplacer("−", "-", "–", "-", "‐", "-", "‑", "-")
)

// clauses has what each keyword does with the text that follows it.
var clauses = map[string]func(l *Line, value string) error{
	"in":     func(l *Line, v string) error { l.In = v; return nil },
	"from":   func(l *Line, v string) error { l.From = v; return nil },
	"object": func(l *Line, v string) error { l.object = v; return nil },
	"note":   func(l *Line, v string) error { l.Note = v; return nil },
	"via":    func(l *Line, v string) (err error) { l.Via, err = parseConstruction(v); return err },
	"given":  func(l *Line, v string) (err error) { l.Given, err = parseStatement(v); return err },
	"expect": func(l *Line, v string) (err error) { l.Expect, err = oneOf(v, expectable); return err },
	"rows":   func(l *Line, v string) (err error) { l.rows, err = examine.ParseRanges(plain(v)); return err },
	"zero":   func(l *Line, v string) (err error) { l.reading.Zero, err = examine.ParseZero(plain(v)); return err },
	"group":  func(l *Line, v string) (err error) { l.reading.Read.Group, err = examine.ParseGroup(v); return err },
	"array": func(l *Line, v string) (err error) {
		l.reading.Read.Array, err = oneOf(v, published.Arrays())
		return err
	},
	"format": func(l *Line, v string) (err error) {
		l.reading.Read.Format, err = oneOf(v, published.Formats())
		return err
	},
}

// parseLine reads "LABEL: [no|open] STATEMENT [KEYWORD VALUE]... # comment".
func parseLine(text string) (l Line, blank bool) {
	if len(text) > maxLineBytes {
		return Line{fault: fmt.Errorf("it is past the limit of %d bytes for a line", maxLineBytes)}, false
	}
	masked := quoted.ReplaceAllStringFunc(text, func(clause string) string { return strings.Repeat("_", len(clause)) })
	end := commentStart(masked)
	if strings.TrimSpace(text[:end]) == "" {
		return l, true
	}
	colon := strings.LastIndexByte(masked[:end], ':')
	l.Label, l.typed = strings.Join(strings.Fields(text[:max(colon, 0)]), " "), strings.TrimSpace(text[colon+1:end])
	if !utf8.ValidString(text[:end]) {
		l.fault = errors.New("it is not UTF-8; save the file in that encoding")
	} else {
		l.fault = l.parseClaim(word.FindAllString(l.typed, -1))
	}
	return l, false
}

// commentStart returns the place of the first # that does not number something in
// a label, as that of "Matrix #3:" does, or else the end of the text.
func commentStart(text string) int {
	for i := range len(text) {
		if text[i] != '#' {
			continue
		}
		before, after := text[:i], text[i+1:]
		numbers := after != "" && after[0] >= '0' && after[0] <= '9' && strings.Contains(after, ":")
		if !numbers || strings.TrimSpace(before) == "" || strings.Contains(before, ":") {
			return i
		}
	}
	return len(text)
}

func (l *Line) parseClaim(words []string) (err error) {
	if len(words) > 0 {
		if stance := Stance(strings.ToLower(words[0])); stance == ClaimsNone || stance == ClaimsOpen {
			l.Stance, words = stance, words[1:]
		}
	}
	if len(words) == 0 {
		return errors.New("a statement is needed after the label, such as hadamard(12)")
	}
	value, words := cutValue(words)
	if l.Statement, err = parseStatement(value); err != nil {
		return err
	}
	var seen []string
	for len(words) > 0 {
		keyword := strings.ToLower(words[0])
		switch {
		case len(words) == 1:
			return fmt.Errorf("%q needs a value", keyword)
		case slices.Contains(seen, keyword):
			return fmt.Errorf("%q is given twice", keyword)
		}
		seen = append(seen, keyword)
		if value, words = cutValue(words[1:]); value == "" {
			return fmt.Errorf("%q needs a value", keyword)
		}
		if err := clauses[keyword](l, value); err != nil {
			return fmt.Errorf("%s: %w", keyword, err)
		}
	}
	return l.consistent(seen)
}

// cutValue takes one word, and any more up to the next keyword.
func cutValue(words []string) (value string, rest []string) {
	end := 1
	for end < len(words) && clauses[strings.ToLower(words[end])] == nil {
		end++
	}
	value = strings.Join(words[:end], " ")
	if end == 1 {
		value = strings.Trim(value, `"“”`)
	}
	return value, words[end:]
}

// consistent refuses a line of which a part would have no effect.
func (l *Line) consistent(keywords []string) error {
	hasFile := l.In != "" || l.From != ""
	switch {
	case l.In != "" && (l.Via != "" || l.hasInput()):
		return errors.New(`"in" checks a file as it stands, and does not go with "via", "given" or "from"`)
	case hasFile && l.Stance != ClaimsObject:
		return fmt.Errorf(`%q is about every matrix, and takes no file; to record that a file fails, write "expect refuted"`, l.Stance)
	}
	for _, keyword := range []string{"object", "rows", "zero", "group", "array", "format"} {
		if !hasFile && slices.Contains(keywords, keyword) {
			return fmt.Errorf(`%q says how to read a file, and the line names none with "in" or "from"`, keyword)
		}
	}
	return nil
}

func plain(text string) string {
	return minus.Replace(strings.ToLower(text))
}

func parseStatement(text string) (format.Statement, error) {
	if end := strings.IndexByte(text, ')'); end >= 0 && end+1 < len(text) {
		return format.Statement{}, fmt.Errorf("%q follows the statement, where a keyword such as in, via or expect should, after a space", strings.TrimSpace(text[end+1:]))
	}
	s, err := format.ParseStatement(plain(text))
	if err == nil {
		err = s.Validate()
	}
	return s, err
}

func parseConstruction(text string) (string, error) {
	name := plain(text)
	if !slices.ContainsFunc(producer.Constructions(), func(c producer.Construction) bool { return c.Name == name }) {
		return "", fmt.Errorf("no construction is named %q; hadcert kinds --constructions lists them", text)
	}
	return name, nil
}

func oneOf[T ~string](text string, choices []T) (T, error) {
	names := make([]string, len(choices))
	for i, choice := range choices {
		if names[i] = string(choice); names[i] == plain(text) {
			return choice, nil
		}
	}
	return "", fmt.Errorf("%q is not one of %s", text, strings.Join(names, ", "))
}
