package published

import "bytes"

// comments removes the comments of the usual languages from successive lines.
type comments struct {
	closer string // of the block comment that is open
	line   int    // where that began
}

var (
	commentChars = newCharset("#%/(")
	// cellError matches what a spreadsheet writes in place of a value.
	cellError = lazyRegexp(`^#(?:DIV/0!|N/A|NAME\?|NULL!|NUM!|REF!|VALUE!|#+[,;\t])`)
	rowChars  = newCharset("+-01., \t")
)

func (c *comments) strip(text []byte, line int) []byte {
	if c.closer == "" && !containsAny(text, "#%/*") {
		return text
	}
	kept := text[:0]
	for len(text) > 0 {
		if c.closer != "" {
			_, after, closed := bytes.Cut(text, []byte(c.closer))
			if text = after; closed {
				c.closer, kept = "", append(kept, ' ')
			}
			continue
		}
		i := commentChars.index(text)
		kept, text = append(kept, text[:i]...), text[i:]
		switch start := string(text[:min(2, len(text))]); {
		case start == "":
		case start == "/*":
			c.closer, c.line, text = "*/", line, text[2:]
		case start == "(*":
			c.closer, c.line, text = "*)", line, text[2:]
		case start == "//", (text[0] == '#' || text[0] == '%') && !splitsRow(kept, text[1:]) && !cellError().Match(text):
			return kept
		default:
			kept, text = append(kept, text[0]), text[1:]
		}
	}
	return kept
}

// containsAny is many times faster than bytes.ContainsAny on a long row.
func containsAny(text []byte, chars string) bool {
	for _, c := range []byte(chars) {
		if bytes.IndexByte(text, c) >= 0 {
			return true
		}
	}
	return false
}

// splitsRow reports whether a comment sign is a stray symbol, with nothing but
// entries on both sides.
func splitsRow(before, after []byte) bool {
	after = after[:commentChars.index(after)]
	return !separators.covers(before) && !separators.covers(after) && !blanks[after[0]] &&
		rowChars.covers(before) && rowChars.covers(after)
}

func (c *comments) err() error {
	if c.closer == "" {
		return nil
	}
	return errorAt(c.line, "the comment is never closed")
}
