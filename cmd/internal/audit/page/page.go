// Package page writes the results of an audit as one HTML page, which needs no
// other file, no network and no script.
package page

import (
	_ "embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"io"

	"github.com/hadcert/hadcert/cmd/internal/audit"
	"github.com/hadcert/hadcert/internal/report"
)

//go:embed page.html
var text string

var functions = template.FuncMap{
	"printable": report.Printable,
	"png": func(data []byte) template.URL {
		return template.URL("data:image/png;base64," + base64.StdEncoding.EncodeToString(data))
	},
}

type contents struct {
	Title    string
	Words    []string // the outcomes that occur
	Total    audit.Tally
	Sections []*section
	Kept     bool
}

type section struct {
	Anchor, Title string
	Tally         audit.Tally
	Results       []audit.Result
	Findings      []audit.Result // those that do not simply hold
}

// Write writes the page, with a table for each claims file. If kept is set, it
// gives the name of each certificate's file.
func Write(w io.Writer, results []audit.Result, kept bool) error {
	c := contents{Kept: kept}
	var s *section
	for i, r := range results {
		if i == 0 || r.File != results[i-1].File {
			s = &section{Anchor: fmt.Sprintf("paper-%d", len(c.Sections)+1), Title: r.File.Title}
			c.Sections = append(c.Sections, s)
		}
		if s.Results = append(s.Results, r); r.Outcome.Verdict() != audit.Verified || r.Surprising() {
			s.Findings = append(s.Findings, r)
		}
		s.Tally.Add(r)
		c.Total.Add(r)
	}
	for _, word := range audit.Words() {
		if c.Total.ByWord[word] > 0 {
			c.Words = append(c.Words, word)
		}
	}
	if c.Title = fmt.Sprintf("%d papers", len(c.Sections)); len(c.Sections) == 1 {
		c.Title = s.Title
	}
	page, err := template.New("page").Funcs(functions).Parse(text)
	if err != nil {
		return err
	}
	return page.Execute(w, c)
}
