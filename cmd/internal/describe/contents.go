package describe

import (
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/abelian"
	"github.com/hadcert/hadcert/internal/report"
)

// Contents is what a certificate holds, with rows counted from 1.
type Contents struct {
	ID        string  `json:"id"`
	Bytes     int     `json:"bytes"`
	Form      string  `json:"form"`
	Structure string  `json:"structure"`
	Shape     [2]int  `json:"shape"`
	Claims    []Claim `json:"claims"`
	Recipe    string  `json:"recipe,omitempty"`
	Source    string  `json:"source,omitempty"`
	Citation  string  `json:"citation,omitempty"`
}

// A Claim is a statement and its witness.
type Claim struct {
	Claim          string     `json:"claim"`
	Remark         string     `json:"remark,omitempty"`
	Rows           []int      `json:"rows,omitempty"`
	Parts          [][]int    `json:"parts,omitempty"`
	Group          []int      `json:"group,omitempty"`
	Subgroup       []int      `json:"subgroup,omitempty"` // elements, counted from 0
	Graph          string     `json:"graph,omitempty"`
	Mate           string     `json:"mate,omitempty"`
	Root           int        `json:"root,omitempty"` // the order of ω in P and Q
	Multiplicities []int64    `json:"multiplicities,omitempty"`
	P              [][]string `json:"P,omitempty"`
	Q              [][]string `json:"Q,omitempty"`

	claim format.Claim
}

// NewContents describes a certificate and its encoding.
func NewContents(c *format.Certificate, encoded []byte) Contents {
	contents := Contents{
		ID: ID(encoded), Bytes: len(encoded), Form: Form(c.Matrix), Structure: Structure(c.Matrix),
		Recipe: c.Notes.Recipe, Source: c.Notes.Source, Citation: c.Notes.Citation,
	}
	contents.Shape[0], contents.Shape[1] = c.Matrix.Shape()
	for _, claim := range c.Claims {
		contents.Claims = append(contents.Claims, newClaim(c.Matrix, claim))
	}
	return contents
}

func newClaim(m format.Matrix, c format.Claim) Claim {
	claim := Claim{Claim: c.String(), Remark: Remark(c.Statement), Rows: fromOne(c.Rows), Group: c.Group, Subgroup: c.Subgroup, claim: c}
	for _, rows := range c.Parts {
		claim.Parts = append(claim.Parts, fromOne(rows))
	}
	if c.Graph != nil {
		claim.Graph = Structure(*c.Graph)
	}
	if c.Mate != nil {
		claim.Mate = Structure(*c.Mate)
	}
	if e := c.Eigenmatrix; e != nil {
		claim.Root = e.Root
		claim.P, claim.Q = Eigenmatrices(m, e)
		for _, space := range e.Spaces {
			claim.Multiplicities = append(claim.Multiplicities, int64(space.Multiplicity))
		}
	}
	return claim
}

func fromOne(rows []int) []int {
	shifted := make([]int, len(rows))
	for k, row := range rows {
		shifted[k] = row + 1
	}
	return shifted
}

// WriteText prints the contents for a person. Long lists of rows are cut short.
func (c Contents) WriteText(w io.Writer) error {
	var text strings.Builder
	line := func(name, value string) {
		if value != "" {
			fmt.Fprintf(&text, "%-12s%s\n", name, report.Printable(value))
		}
	}
	line("id", c.ID)
	line("size", fmt.Sprint(c.Bytes, " bytes"))
	line("matrix", fmt.Sprintf("%d×%d, %s", c.Shape[0], c.Shape[1], c.Structure))
	for _, claim := range c.Claims {
		line("claim", strings.TrimSuffix(claim.Claim+": "+claim.Remark, ": "))
		line("  rows", shorten(Rows(claim.claim.Rows)))
		for u, rows := range claim.claim.Parts {
			line(fmt.Sprint("  part ", u+1), shorten(Rows(rows)))
		}
		line("  group", Group(claim.Group))
		var elements []string
		for _, x := range claim.Subgroup {
			elements = append(elements, abelian.Element(claim.claim.Group, x))
		}
		line("  subgroup", shorten(strings.Join(elements, ",")))
		line("  graph", claim.Graph)
		line("  mate", claim.Mate)
		if err := claim.writeEigenmatrices(&text); err != nil {
			return err
		}
	}
	line("recipe", c.Recipe)
	line("source", c.Source)
	line("citation", c.Citation)
	_, err := io.WriteString(w, text.String())
	return err
}

func shorten(list string) string {
	const longest = 200
	if len(list) <= longest {
		return list
	}
	return list[:strings.LastIndex(list[:longest], ",")+1] + "… (--json gives all)"
}

func (c Claim) writeEigenmatrices(w io.Writer) error {
	if len(c.P) == 0 {
		return nil
	}
	if c.Root > 2 {
		fmt.Fprintf(w, "  with ω = exp(2πi/%d):\n", c.Root)
	}
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', tabwriter.AlignRight)
	header := func(name, letter, last string) {
		fmt.Fprintf(table, "  %s\t", name)
		for k := range c.P {
			fmt.Fprintf(table, "%s%d\t", letter, k)
		}
		fmt.Fprintln(table, last)
	}
	header("P", "A", "multiplicity\t")
	for r, row := range c.P {
		fmt.Fprintf(table, "E%d\t%s\t%d\t\n", r, strings.Join(row, "\t"), c.Multiplicities[r])
	}
	if err := table.Flush(); err != nil || c.Q == nil {
		return err
	}
	header("Q", "E", "")
	for a, row := range c.Q {
		fmt.Fprintf(table, "A%d\t%s\t\n", a, strings.Join(row, "\t"))
	}
	return table.Flush()
}
