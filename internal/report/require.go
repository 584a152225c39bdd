package report

import (
	"fmt"
	"slices"

	"github.com/hadcert/hadcert/format"
)

// Require adds a statement to the claims of c, unless it is among them. A bare
// kind is met by any claim of that kind, or else takes the number of rows as its
// one parameter.
//
// The witness is the first of [candidates] that the kind takes. Any choice is sound,
// because the checker ties it to the matrix.
func Require(c *format.Certificate, s format.Statement) error {
	stated := func(claim format.Claim) bool {
		return claim.Kind == s.Kind && (len(s.Params) == 0 || slices.Equal(claim.Params, s.Params))
	}
	if slices.ContainsFunc(c.Claims, stated) {
		return nil
	}
	if rows, _ := c.Matrix.Shape(); len(s.Params) == 0 {
		if s.Params = []int64{int64(rows)}; s.Kind == "baumert-hall" {
			s.Params[0] /= 4
		}
		if s.Validate() != nil {
			return fmt.Errorf("it makes no claim of the kind %s; give the parameters", s.Kind)
		}
	}
	for _, claim := range candidates(c, s) {
		claim.Statement = s
		if (&format.Certificate{Matrix: c.Matrix, Claims: []format.Claim{claim}}).Validate() == nil {
			c.Claims = append(c.Claims, claim)
			return nil
		}
	}
	return fmt.Errorf("%s needs a witness, and there is none", s)
}

// candidates lists witnesses for s, the likeliest first: those of the right size
// in other claims, that of a claim of the same kind, none, and then the defaults,
// which are the matrix's own group, the cyclic group, and the first l rows.
func candidates(c *format.Certificate, s format.Statement) []format.Claim {
	order, size := s.Params[0], s.Params[0]
	if s.Kind == "splittable" || s.Kind == "pds" {
		size = s.Params[1]
	}
	var fitting, alike []format.Claim
	for _, claim := range c.Claims {
		switch {
		case len(claim.Rows) > 0 && int64(len(claim.Rows)) == size:
			fitting = append(fitting, format.Claim{Rows: claim.Rows})
		case len(claim.Group) > 0 && int64(claim.Group.Order()) == order:
			fitting = append(fitting, format.Claim{Group: claim.Group})
		}
		if claim.Kind == s.Kind && s.Kind != "splittable" {
			alike = append(alike, claim)
		}
	}
	group := format.Group{int(max(1, min(order, format.MaxGroupOrder)))}
	if d := c.Matrix.Developed; d != nil && int64(d.Group.Order()) == order {
		group = d.Group
	}
	var first format.Claim
	if rows, _ := c.Matrix.Shape(); s.Kind == "splittable" && size <= format.MaxGroupOrder {
		for i := range int(max(1, min(size, int64(rows)))) {
			first.Rows = append(first.Rows, i)
		}
	}
	return slices.Concat(fitting, alike, []format.Claim{{}, {Group: group}, first})
}
