package producer

import (
	"fmt"
	"strings"

	"github.com/hadcert/hadcert/format"
)

// An ImpossibleError reports that no object has the parameters of a statement.
type ImpossibleError struct {
	Statement format.Statement
	Reason    string
	// Cited is set if the reason is a published result that the program does not
	// derive again.
	Cited bool
}

func (e *ImpossibleError) Error() string {
	return fmt.Sprintf("%s is impossible: %s", e.Statement, e.Reason)
}

// An UnknownError reports that no construction here builds a statement. The
// object may well exist.
type UnknownError struct {
	Statement format.Statement
	// Nearest has the closest statements below and above that can be built, for
	// a kind with one parameter.
	Nearest []format.Statement

	open bool // the parameters are feasible, for a kind that has a table of them
}

func (e *UnknownError) Error() string {
	text := fmt.Sprintf("no construction is known here for %s", e.Statement)
	if e.open {
		text += ", which is open: its parameters are feasible"
	}
	switch len(e.Nearest) {
	case 0:
		return text
	case 1:
		return text + "; the nearest that can be built is " + e.Nearest[0].String()
	}
	return text + "; the nearest that can be built are " + join(e.Nearest, " and ")
}

func join[T fmt.Stringer](items []T, separator string) string {
	words := make([]string, len(items))
	for i, item := range items {
		words[i] = item.String()
	}
	return strings.Join(words, separator)
}
