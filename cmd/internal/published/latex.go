package published

import (
	"bytes"
	"cmp"
	"errors"
	"slices"
	"strings"
)

var (
	latexBegin = lazyRegexp(`\\begin\s*\{((?:[pbBvV]?(?:small)?matrix|array|tabular)\*?)\}(?:\[\w*\])?`)
	latexRow   = lazyRegexp(`\\\\(?:\[[^\]]*\])?|\\cr\b|\\tabularnewline`)
	// latexSpace matches the commands that only arrange what is printed.
	latexSpace = lazyRegexp(`\\(?:[hv]?phantom|cline|cmidrule|hspace\*?|label)\s*\{[^{}]*\}|\\h?phantom\s*[-+]|` +
		`\\(?:hline|hdashline|toprule|midrule|bottomrule|hfill|q?quad|mathbf|mathrm|textbf|text|mbox)\b|\\[,;:! ]|~`)
	latexBar = lazyRegexp(`\\(?:bar|overline)\s*(?:\{\s*(\d+)\s*\}|(\d))`)
	// latexFence matches the delimiters around an environment.
	latexFence  = lazyRegexp(`\\(?:left|right|[bB]igg?[lr]?)\s*(?:\\[{}|]|[()\[\].|])|\\[\[\]()]|\$`)
	latexFactor = lazyRegexp(`(?:[-+]|\\[dt]?frac\s*(?:\{[^=]*\}|\d\d)|\\otimes|\\cdot|\\times|(?:^|[=\s])\d+)\s*$`)
	// latexPending matches a line that leaves a factor for the next.
	latexPending = lazyRegexp(`(?:= *-|\\[dt]?frac\s*(?:\{[^=]*\}|\d\d)|\\otimes|\\cdot|\\times)\s*$`)
	// latexCommand matches a line of commands with arguments, whose numbers are no entries.
	latexCommand = lazyRegexp(`^\s*(?:\\[a-zA-Z]+\*?(?:\[[^\]&]*\]|\{[^&]*\})+\s*)+$`)
	latexPower   = lazyRegexp(`^\s*(?:\^|'|\\otimes|\\cdot|\\times|[-+])`)
)

// plainLaTeX rewrites entries as plain text, with `\\` after each row.
func plainLaTeX(text []byte) []byte {
	if row, ended := bytes.CutSuffix(bytes.TrimSpace(text), []byte(`\\`)); ended && bytes.IndexByte(row, '\\') < 0 {
		return text
	}
	rows := latexRow().Split(string(text), -1)
	for i, row := range rows {
		rows[i] = latexBar().ReplaceAllString(latexSpace().ReplaceAllString(row, " "), "-$1$2")
	}
	return []byte(strings.Join(rows, `\\`))
}

// latex reads the matrix environment that begins in text, and returns the rest
// of the line on which it ends.
func (t *textReader) latex(text []byte) (rest []byte, err error) {
	begin, first := latexBegin().FindSubmatchIndex(text), t.lines.number
	name := string(text[begin[2]:begin[3]])
	before := latexFence().ReplaceAll(text[:begin[0]], nil)
	factor := latexFactor().Find(before)
	if blanks.covers(before) {
		factor = latexPending().Find(latexFence().ReplaceAll(t.above, nil))
	}
	if text = text[begin[1]:]; name == "array" || name == "tabular" {
		text = skipGroup(text)
	}
	t.pager.flush()
	// The rows go through a reader of their own, which must find just one matrix.
	var matrix Object
	var fault error
	inner := &textReader{lines: t.lines, pager: pager{layout: t.pager.layout}}
	inner.pager.out.emit = func(o Object, err error) { matrix, fault = o, cmp.Or(fault, err) }
	if rest, err = t.latexRows(inner, text, name); err != nil {
		return nil, err
	}
	if err = inner.pager.end(); errors.Is(err, errNoObject) {
		return rest, nil // a table of words
	}
	rest = dropFences(rest)
	if fault = cmp.Or(fault, err); inner.pager.out.count > 1 {
		fault = cmp.Or(fault, errorAt(first, "text divides the rows of this %s", name))
	}
	if op := slices.Concat(factor, latexPower().Find(rest)); len(op) > 0 {
		fault = cmp.Or(fault, errorAt(first, "%s %w", quote(bytes.TrimSpace(op)), errComputed))
	}
	t.pager.out.putDelimited(finding{Object: matrix, first: first, last: t.lines.number, blocks: true}, fault)
	return rest, nil
}

// dropFences removes the delimiters before the next environment. It works in
// place, as one line may hold many.
func dropFences(text []byte) []byte {
	before, _, _ := bytes.Cut(text, []byte(`\begin`))
	kept := latexFence().ReplaceAll(before, nil)
	text = text[len(before)-len(kept):]
	copy(text, kept)
	return text
}

// latexRows passes on the rows of an environment. They end at `\\`, not with the line.
func (t *textReader) latexRows(inner *textReader, text []byte, name string) ([]byte, error) {
	first, start, end := t.lines.number, 0, []byte(`\end{`+name+`}`)
	var row []byte
	for {
		body, rest, ended := bytes.Cut(text, end)
		if bytes.Contains(body, []byte(`\begin`)) {
			return nil, errorAt(t.lines.number, "an environment inside the %s of line %d cannot be read", name, first)
		}
		parts := bytes.Split(plainLaTeX(body), []byte(`\\`))
		for i, part := range parts {
			if blanks.covers(row) {
				row, start = row[:0], t.lines.number
			}
			if row = append(append(row, ' '), part...); len(row) > maxLine {
				return nil, errorAt(start, "%w", tooLarge("the row", maxLine))
			}
			if (i+1 < len(parts) || ended) && !blanks.covers(row) {
				if err := inner.piece(row, start); err != nil {
					return nil, err
				}
				row = row[:0]
			}
		}
		if ended {
			return rest, nil
		}
		var ok bool
		if text, ok = t.lines.next(); !ok {
			return nil, t.lines.endedEarly(name, first)
		}
		text, _, _ = bytes.Cut(text, []byte("%"))
	}
}

// skipGroup returns what follows the braces that begin text.
func skipGroup(text []byte) []byte {
	depth := 0
	for i, c := range text {
		switch {
		case c == '{':
			depth++
		case c == '}':
			if depth--; depth == 0 {
				return text[i+1:]
			}
		case depth == 0 && !blanks[c]:
			return text
		}
	}
	return text
}
