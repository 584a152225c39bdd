// Package format defines hadcert's certificates: their types, what each matrix
// form means, their one CBOR encoding, and the notation for statements. The
// folder spec/ says the same in prose.
//
// Rows, columns and group elements count from 0 here and in the encoding, and
// rows and columns count from 1 in every message.
package format

import (
	"errors"
	"fmt"
	"slices"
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
	if err := c.validate(); err != nil {
		return malformed(err)
	}
	return nil
}

func malformed(err error) error {
	return fmt.Errorf("malformed certificate: %w", err)
}

func (c *Certificate) validate() error {
	if err := c.Matrix.validate(); err != nil {
		return fmt.Errorf("matrix: %w", err)
	}
	if len(c.Claims) == 0 || len(c.Claims) > maxClaims {
		return fmt.Errorf("there are %d claims, not 1 to %d", len(c.Claims), maxClaims)
	}
	rows, _ := c.Matrix.Shape()
	for i, claim := range c.Claims {
		if err := claim.validate(rows); err != nil {
			return fmt.Errorf("claim %d: %w", i+1, err)
		}
	}
	for _, note := range []string{c.Notes.Recipe, c.Notes.Source, c.Notes.Citation} {
		if !utf8.ValidString(note) {
			return errors.New("a note is not UTF-8")
		}
	}
	return nil
}

func (c Claim) validate(rows int) error {
	if err := c.Validate(); err != nil {
		return err
	}
	var keys []string
	for _, w := range []struct {
		key      string
		present  bool
		validate func() error
	}{
		{"rows", len(c.Rows) > 0, func() error { return validateLists("row", 1, rows, c.Rows) }},
		{"parts", len(c.Parts) > 0, func() error { return validateLists("row", 1, rows, c.Parts...) }},
		{"group", len(c.Group) > 0, c.Group.validate},
		{"subgroup", len(c.Subgroup) > 0, func() error { return validateLists("element", 0, rows, c.Subgroup) }},
		{"graph", c.Graph != nil, func() error { return c.Graph.validate() }},
		{"mate", c.Mate != nil, func() error { return c.Mate.validate() }},
		{"eigenmatrix", c.Eigenmatrix != nil, c.Eigenmatrix.validate},
	} {
		if !w.present {
			continue
		}
		if err := w.validate(); err != nil {
			return fmt.Errorf("%s: %w", w.key, err)
		}
		keys = append(keys, w.key)
	}
	witnesses := strings.Split(kinds[c.Kind].witnesses, "|")
	if witness := strings.Join(keys, "+"); !slices.Contains(witnesses, witness) {
		return fmt.Errorf("%s has the witness %q, not one of %q", c.Statement, witness, witnesses)
	}
	return nil
}

// validateLists requires increasing indices below end. Its messages call them by
// the noun, and count from first.
func validateLists(noun string, first, end int, lists ...[]int) error {
	for _, list := range lists {
		if len(list) == 0 {
			return errors.New("a list is empty")
		}
		for k, i := range list {
			switch {
			case i < 0 || i >= end:
				return fmt.Errorf("%s %d is out of the range %d to %d", noun, int64(i)+int64(first), first, end-1+first)
			case k > 0 && i == list[k-1]:
				return fmt.Errorf("%s %d is given twice", noun, i+first)
			case k > 0 && i < list[k-1]:
				return fmt.Errorf("%s %d comes after %[1]s %[3]d", noun, i+first, list[k-1]+first)
			}
		}
	}
	return nil
}
