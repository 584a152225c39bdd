package published

import (
	"regexp"
	"sync"
)

// lazyRegexp compiles an expression at its first use. Compiling all of them takes
// milliseconds, and most runs need few or none.
func lazyRegexp(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
