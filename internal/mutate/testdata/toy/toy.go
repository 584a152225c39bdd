// Package toy has each kind of mutant, and a test that misses some.
package toy

import "strings"

// Stars returns n stars, but at most 3 and none for 2, and then a full stop.
func Stars(n int) (text string) {
	var b strings.Builder
	defer func() { text += "." }()
	switch n {
	case 2:
		return ""
	}
	for b.Len() < n && b.Len() != 3 {
		b.WriteString("*")
	}
	if b.Grow(1); n > 100 {
		return "many"
	}
	return b.String()
}
