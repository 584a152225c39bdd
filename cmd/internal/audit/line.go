package audit

import (
	"strings"

	"github.com/hadcert/hadcert/cmd/internal/examine"
	"github.com/hadcert/hadcert/format"
)

// A Stance is what a line says about the object of its statement.
type Stance string

// The stances, as they are typed.
const (
	ClaimsObject Stance = ""
	ClaimsNone   Stance = "no"
	ClaimsOpen   Stance = "open"
)

// A Line is one claim of a paper.
type Line struct {
	Number    int
	Label     string
	Stance    Stance
	Statement format.Statement
	Via       string           // the construction of the last step
	Given     format.Statement // an input that the plan must use, unless its kind is empty
	In        string           // the file that holds the object
	From      string           // the file that holds the input
	Expect    Outcome          // empty if the line records none
	Note      string

	object  string          // which of the file's objects
	rows    examine.Ranges  // a split, which stays unexpanded until the line runs
	reading examine.Request // how else to read the file
	typed   string          // the text after the label
	fault   error           // why the line does not parse
}

// Claim writes what the line claims, or else what was typed.
func (l Line) Claim() string {
	if l.fault != nil {
		return l.typed
	}
	return strings.TrimSpace(string(l.Stance) + " " + l.Statement.String())
}

// namesRoute reports whether the line is about one way to get its object, so that
// no other object with the same parameters will do.
func (l Line) namesRoute() bool {
	return l.Via != "" || l.In != "" || l.hasInput()
}

func (l Line) hasInput() bool {
	return l.From != "" || l.Given.Kind != ""
}
