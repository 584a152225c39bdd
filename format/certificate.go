// Package format defines hadcert's certificates: their types, what each matrix
// form means, their one CBOR encoding, and the notation for statements. The
// folder spec/ says the same in prose.
//
// Rows, columns and group elements count from 0 here and in the encoding, and
// rows and columns count from 1 in every message.
package format

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

const maxClaims = 1024

// A Certificate is one matrix and claims about it.
type Certificate struct {
	Matrix Matrix  `cbor:"matrix"`
	Claims []Claim `cbor:"claims"`
	Notes  Notes   `cbor:"notes,omitempty"`
}

// Notes say where a matrix came from. No verdict depends on them.
type Notes struct {
	Recipe   string `cbor:"recipe,omitempty"`
	Source   string `cbor:"source,omitempty"`
	Citation string `cbor:"citation,omitempty"`
}

// A Claim is a statement about a certificate's matrix, with the witness that
// its kind takes. Lists of rows and of elements are strictly increasing.
type Claim struct {
	Statement
	Rows        []int        `cbor:"rows,omitempty"`        // the rows of a split
	Parts       [][]int      `cbor:"parts,omitempty"`       // the rows of several splits
	Group       Group        `cbor:"group,omitempty"`       // the group that the matrix is developed over
	Subgroup    []int        `cbor:"subgroup,omitempty"`    // the forbidden subgroup of a relative difference set
	Graph       *Matrix      `cbor:"graph,omitempty"`       // the adjacency matrix of a split's graph
	Mate        *Matrix      `cbor:"mate,omitempty"`        // a Hadamard matrix unbiased with this one
	Eigenmatrix *Eigenmatrix `cbor:"eigenmatrix,omitempty"` // the first eigenmatrix of a scheme
}

// Validate reports whether c is well formed, which says nothing of whether its
// claims are true. The methods of [Matrix] need a well-formed receiver.
func (c *Certificate) Validate() error {
	return catch(malformed, c.validate)
}

func (c *Certificate) validate() {
	within("matrix", c.Matrix.validate)
	must(0 < len(c.Claims) && len(c.Claims) <= maxClaims, "there are %d claims, not 1 to %d", len(c.Claims), maxClaims)
	rows, _ := c.Matrix.Shape()
	for i, claim := range c.Claims {
		within("claim "+strconv.Itoa(i+1), func() { claim.validate(rows) })
	}
	for _, note := range []string{c.Notes.Recipe, c.Notes.Source, c.Notes.Citation} {
		must(utf8.ValidString(note), "a note is not UTF-8")
	}
}

func (c Claim) validate(rows int) {
	err := c.Validate()
	must(err == nil, "%w", err)
	var keys []string
	witness := func(key string, present bool, validate func()) {
		if present {
			within(key, validate)
			keys = append(keys, key)
		}
	}
	witness("rows", len(c.Rows) > 0, func() { validateLists("row", 1, rows, c.Rows) })
	witness("parts", len(c.Parts) > 0, func() { validateLists("row", 1, rows, c.Parts...) })
	witness("group", len(c.Group) > 0, c.Group.validate)
	witness("subgroup", len(c.Subgroup) > 0, func() { validateLists("element", 0, rows, c.Subgroup) })
	witness("graph", c.Graph != nil, func() { c.Graph.validate() })
	witness("mate", c.Mate != nil, func() { c.Mate.validate() })
	witness("eigenmatrix", c.Eigenmatrix != nil, c.Eigenmatrix.validate)
	got, allowed := strings.Join(keys, "+"), strings.Split(kinds[c.Kind].witnesses, "|")
	must(slices.Contains(allowed, got), "%s has the witness %q, not one of %q", c.Statement, got, allowed)
}

// validateLists requires increasing indices below end. Its messages call them by
// the noun, and count from first.
func validateLists(noun string, first int64, end int, lists ...[]int) {
	for _, list := range lists {
		must(len(list) > 0, "a list is empty")
		for k, i := range list {
			switch shown := int64(i) + first; {
			case i < 0 || i >= end:
				fail("%s %d is out of the range %d to %d", noun, shown, first, int64(end)-1+first)
			case k > 0 && i == list[k-1]:
				fail("%s %d is given twice", noun, shown)
			case k > 0 && i < list[k-1]:
				fail("%s %d comes after %[1]s %[3]d", noun, shown, int64(list[k-1])+first)
			}
		}
	}
}
