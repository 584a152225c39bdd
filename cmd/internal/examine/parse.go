package examine

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/hadcert/hadcert/format"
)

const maxListedRows = 1 << 22

// Ranges are a list of rows, in no more memory than its text takes.
type Ranges []span

// A span is the rows from first to last, counted from 1.
type span struct{ first, last int }

// Rows returns the rows in increasing order, counted from 0.
func (r Ranges) Rows() (rows []int) {
	for _, s := range r {
		rows = slices.Grow(rows, s.last-s.first+1)
		for row := s.first - 1; row < s.last; row++ {
			rows = append(rows, row)
		}
	}
	return rows
}

// ParseRows is [ParseRanges] and [Ranges.Rows] together.
func ParseRows(text string) ([]int, error) {
	ranges, err := ParseRanges(text)
	return ranges.Rows(), err
}

// ParseRanges reads a list such as "1-3,7", counted from 1.
func ParseRanges(text string) (Ranges, error) {
	var ranges Ranges
	var total int64
	text = strings.NewReplacer("–", "-", "−", "-", "..", "-", " - ", "-").Replace(text)
	for _, item := range strings.FieldsFunc(text, func(r rune) bool { return r == ',' || r == ' ' }) {
		from, to, isRange := strings.Cut(item, "-")
		if !isRange {
			to = from
		}
		first, err1 := strconv.ParseInt(from, 10, 32)
		last, err2 := strconv.ParseInt(to, 10, 32)
		switch {
		case err1 != nil || err2 != nil || last < first:
			return nil, fmt.Errorf("%q is not a row or a range of rows such as 2-9", item)
		case first < 1:
			return nil, fmt.Errorf("row %d is out of range: rows count from 1", first)
		case total+last-first >= maxListedRows:
			return nil, fmt.Errorf("the list has more than %d rows", maxListedRows)
		}
		ranges, total = append(ranges, span{int(first), int(last)}), total+last-first+1
	}
	if len(ranges) == 0 {
		return nil, fmt.Errorf("the list of rows is empty")
	}
	slices.SortFunc(ranges, func(a, b span) int { return a.first - b.first })
	for k := 1; k < len(ranges); k++ {
		if ranges[k].first <= ranges[k-1].last {
			return nil, fmt.Errorf("row %d is given twice", ranges[k].first)
		}
	}
	return ranges, nil
}

// ParseGroup reads a group such as "27", "3x3x3", "3^3" or "Z3 x Z9".
func ParseGroup(text string) (format.Group, error) {
	var g format.Group
	order := int64(1)
	for _, factor := range strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return strings.ContainsRune("x×*, ", r) }) {
		base, exponent, isPower := strings.Cut(strings.TrimLeft(factor, "zc_"), "^")
		if !isPower {
			exponent = "1"
		}
		n, err1 := strconv.ParseInt(base, 10, 32)
		copies, err2 := strconv.ParseUint(exponent, 10, 8)
		if err1 != nil || err2 != nil || n < 1 || copies < 1 {
			return nil, fmt.Errorf("%q is not a group such as 27, 3x9 or 3^3", text)
		}
		for range copies {
			if order *= n; order > format.MaxGroupOrder {
				return nil, fmt.Errorf("the group %s has more than %d elements", text, format.MaxGroupOrder)
			}
			g = append(g, int(n))
		}
	}
	if len(g) == 0 {
		return nil, fmt.Errorf("the group is empty")
	}
	if order == 1 {
		return format.Group{1}, nil
	}
	return slices.DeleteFunc(g, func(n int) bool { return n == 1 }), nil
}
