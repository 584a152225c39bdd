package published

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strconv"
	"strings"
)

// The size of a sheet in Office Open XML.
const (
	sheetRows    = 1 << 20
	sheetColumns = 1 << 14
)

// A workbook is the members of an .xlsx file. Each sheet becomes CSV with the
// same line numbers, so that titles, labels and gaps are read as in any text.
// The spreadsheet libraries are not used because they take broken XML for the end
// of a sheet, which loses rows silently.
type workbook struct {
	members map[string]*zip.File
	*expansion
}

// richText is a string, whole or in runs.
type richText struct {
	Text string   `xml:"t"`
	Runs []string `xml:"r>t"`
}

func (r richText) String() string {
	return r.Text + strings.Join(r.Runs, "")
}

type sheetRow struct {
	Number int `xml:"r,attr"`
	Cells  []struct {
		Place   string    `xml:"r,attr"`
		Type    string    `xml:"t,attr"`
		Value   string    `xml:"v"`
		Formula *struct{} `xml:"f"`
		Inline  richText  `xml:"is"`
	} `xml:"c"`
}

// eachElement decodes the elements of a member that have some name.
func eachElement[T any](w workbook, member, name string, each func(T) error) error {
	f := w.members[member]
	if f == nil {
		return fmt.Errorf("the workbook has no member %s", quote(member))
	}
	if f.UncompressedSize64 > maxHeld {
		return tooLarge(quote(member), maxHeld)
	}
	return readMember(f, w.expansion, func(r io.Reader) error {
		decoder := xml.NewTokenDecoder(&shallowXML{source: xml.NewDecoder(r)})
		for {
			token, err := decoder.Token()
			if errors.Is(err, io.EOF) {
				return nil
			}
			if start, ok := token.(xml.StartElement); ok && start.Name.Local == name {
				var element T
				if err = decoder.DecodeElement(&element, &start); err == nil {
					if err := each(element); err != nil {
						return err
					}
				}
			}
			switch {
			case errors.Is(err, errDeepXML), errors.Is(err, errExpansion):
				return fmt.Errorf("%s: %w", quote(member), err)
			case err != nil:
				return fmt.Errorf("%s is damaged: %s", quote(member), strconv.QuoteToGraphic(err.Error()))
			}
		}
	})
}

// A shallowXML passes on tokens up to the limit on nesting.
type shallowXML struct {
	source xml.TokenReader
	depth  int
}

var errDeepXML = fmt.Errorf("elements are nested past the limit of %d", maxNesting)

func (s *shallowXML) Token() (xml.Token, error) {
	token, err := s.source.Token()
	switch token.(type) {
	case xml.EndElement:
		s.depth--
	case xml.StartElement:
		if s.depth++; s.depth > maxNesting {
			return nil, errDeepXML
		}
	}
	return token, err
}

func (w workbook) read(opt Options, emit emitter) error {
	type relationship struct {
		ID     string `xml:"Id,attr"`
		Type   string `xml:"Type,attr"`
		Target string `xml:"Target,attr"`
	}
	type sheet struct {
		Name string `xml:"name,attr"`
		ID   string `xml:"id,attr"`
	}
	var shared []string
	targets := map[string]string{}
	err := eachElement(w, "xl/_rels/workbook.xml.rels", "Relationship", func(r relationship) error {
		member, absolute := strings.CutPrefix(r.Target, "/")
		if !absolute {
			member = path.Join("xl", member)
		}
		if targets[r.ID] = member; path.Base(r.Type) != "sharedStrings" || shared != nil {
			return nil
		}
		shared = []string{}
		return eachElement(w, member, "si", func(s richText) error {
			shared = append(shared, s.String())
			return nil
		})
	})
	if err != nil {
		return err
	}
	if opt.Format == "xlsx" {
		opt.Format = ""
	}
	return eachElement(w, "xl/workbook.xml", "sheet", func(s sheet) error {
		text, err := w.sheetText(targets[s.ID], shared)
		delete(w.members, targets[s.ID]) // so that no member is read twice
		if err == nil && len(text) > 0 {
			err = readSheet(text, opt, emit.within(s.Name))
		}
		if errors.Is(err, errExpansion) {
			return fmt.Errorf("%s: %w", quote(s.Name), err)
		}
		if err != nil && !errors.Is(err, errNoObject) {
			emit.within(s.Name)(Object{}, err)
		}
		return nil
	})
}

func readSheet(text []byte, opt Options, emit emitter) error {
	// Any word is in the alphabet of graph6, and a sheet is far more likely to hold notes.
	if opt.Format == "" && detect(text[:min(len(text), sampleSize)]) == "graph6" && !slices.ContainsFunc(bytes.Fields(text), isGraph) {
		opt.Format = "text"
	}
	return readCharacters(decode(bytes.NewReader(text), nil), opt, emit)
}

func isGraph(word []byte) bool {
	_, _, err := graph6Order(word)
	return err == nil
}

// cellText keeps a cell on its line.
var cellText = strings.NewReplacer("\n", " ", "\r", " ")

func (w workbook) sheetText(member string, shared []string) ([]byte, error) {
	var text []byte
	line, textLine := 0, 1
	err := eachElement(w, member, "row", func(row sheetRow) error {
		if row.Number == 0 {
			row.Number = line + 1
		}
		if row.Number <= line || row.Number > sheetRows {
			return fmt.Errorf("row %d comes after row %d", row.Number, line)
		}
		line = row.Number
		column, written := 0, 0
		for _, c := range row.Cells {
			next := columnNumber(c.Place, column+1)
			if next <= column || next > sheetColumns {
				return errorAt(line, "the cell %s is out of order", quote(c.Place))
			}
			column = next
			content := c.Value + c.Inline.String()
			if c.Type == "s" {
				i, err := strconv.Atoi(c.Value)
				if err != nil || i < 0 || i >= len(shared) {
					return errorAt(line, "the cell %s names no shared string", quote(c.Place))
				}
				content = shared[i]
			} else if c.Formula != nil && content == "" && c.Type != "str" {
				return errorAt(line, "the cell %s has a formula and no value: open and save the workbook", quote(c.Place))
			}
			if content == "" {
				continue
			}
			// A short cell can name a long shared string, or a distant row.
			if err := w.add(len(content) + line - textLine); err != nil {
				return errorAt(line, "%w", err)
			}
			text, textLine = append(text, strings.Repeat("\n", line-textLine)...), line
			if written > 0 {
				text = append(text, strings.Repeat(",", min(column-written, 2))...)
			}
			if text, written = append(text, cellText.Replace(content)...), column; len(text) > maxHeld {
				return tooLarge("the sheet", maxHeld)
			}
		}
		return nil
	})
	if len(text) > 0 && line > textLine {
		text = append(text, '\n')
	}
	return text, err
}

// columnNumber returns the column of a place such as "AB7", or next if it has none.
func columnNumber(place string, next int) int {
	column := 0
	for _, c := range []byte(place) {
		if c < 'A' || c > 'Z' || column > sheetColumns {
			break
		}
		column = 26*column + int(c-'A') + 1
	}
	if column == 0 {
		return next
	}
	return column
}
