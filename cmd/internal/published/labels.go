package published

import "slices"

// dropNumbering removes a first line that numbers the columns and a first column
// that numbers the rows. Such numbers can also be entries, as in the table of a
// cyclic group, so each needs further evidence: an empty corner, a body with no
// entry as large, or a square that remains.
func (v *view) dropNumbering(f *finding, s setting) error {
	header, body := v.hasHeader(), v.records
	if header {
		f.column, f.banded, body = int(body[0].first), true, body[1:]
	}
	corner := header && v.records[0].count == body[0].count-1
	units := !traitsOf(body).has(wide)
	square := len(body) == int(body[0].count)-1
	large := body[len(body)-1].first > 1
	rising := slices.IsSortedFunc(body, func(a, b record) int { return int(a.first) - int(b.first) })
	switch gap := firstGap(body); {
	case len(body) == 1 || slices.ContainsFunc(body, func(r record) bool { return r.count < 2 }):
	case gap < 0 && (corner || units && large || square && (header || s.titled) && (large || traitsOf(body).has(negative))):
		v.skip = 1
	case gap > 0 && units && large && rising && len(body) > 2 && (len(body) > 3 || corner):
		return errorAt(body[gap].line, "row number %d follows %d: a row is missing or repeated", body[gap].first, body[gap-1].first)
	}
	v.records = body
	switch {
	case header && v.skip > 0:
		f.Reading = "row and column numbers dropped"
	case header:
		f.Reading = "column numbers dropped"
	case v.skip > 0:
		f.Reading = "row numbers dropped"
	}
	if f.Reading != "" && !corner {
		f.Reading += " (--format rows keeps them)"
	}
	return nil
}

// firstGap returns the first record whose first entry does not go on counting, or −1.
func firstGap(records []record) int {
	for i, r := range records {
		if r.first < 0 || int(r.first) != int(records[0].first)+i {
			return i
		}
	}
	return -1
}

func (v view) hasHeader() bool {
	head, body := v.records[0], v.records[1:]
	if len(body) == 0 {
		return false
	}
	all := traitsOf(body)
	numbered := len(body) > 1 && body[0].first >= 0 && body[1].first > body[0].first && (len(body) == 2 || body[2].first > body[1].first)
	if head.count == 2 && len(body) > 1 && slices.Equal(v.table.row(head), []int16{0, 1}) {
		// Over two columns the numbers look like entries themselves.
		hasZero := func(r record) bool { return slices.Contains(v.table.row(r), 0) }
		return body[0].count == 3 && firstGap(body) < 0 ||
			len(body) == 2 && all.has(negative) && !all.has(wide|wideFirst) && !slices.ContainsFunc(body, hasZero)
	}
	switch {
	case !head.traits.has(counting) || !head.traits.has(wide) || !head.traits.has(numerals):
		return false
	case head.traits.has(labelled) && !all.has(labelled), head.count == body[0].count-1 && numbered:
		return true
	case head.count != body[0].count:
		return false
	}
	return !all.has(wide) && (numbered || !all.has(wideFirst)) || len(body) == int(head.count) && len(body) > 2 && all.has(negative) ||
		!head.traits.has(labelled) && body[0].traits.has(labelled)
}

// checkLabels requires a label on every row or on none, since a lone label is a
// stray symbol, and requires numbered labels to leave no row out.
func (v view) checkLabels(f *finding, cols int) error {
	if !traitsOf(v.records).has(labelled) {
		return nil
	}
	var starts []record
	filled := 0
	for i, w := range v.widths() {
		r := v.records[i]
		if filled == 0 {
			starts = append(starts, r)
		} else if r.traits.has(labelled) {
			return errorAt(r.line, "a label or a stray symbol stands inside a wrapped row")
		}
		filled = (filled + w) % cols
	}
	f.Reading, f.labelled = also(f.Reading, "row labels dropped"), true
	return checkLabelSequence(starts)
}

func checkLabelSequence(rows []record) error {
	with := slices.IndexFunc(rows, func(r record) bool { return r.traits&(labelled|named) == labelled })
	without := slices.IndexFunc(rows, func(r record) bool { return !r.traits.has(labelled) })
	if with >= 0 && without >= 0 {
		return errorAt(rows[with].line, "the row begins with a label or a stray symbol, and line %d has none", rows[without].line)
	}
	// Only labels that mostly count up by one are taken as row numbers.
	skipped, steps := 0, 0
	for i := 1; i < len(rows); i++ {
		if rows[i-1].label >= 0 && rows[i].label == rows[i-1].label+1 {
			steps++
		} else if skipped == 0 {
			skipped = i
		}
	}
	if skipped > 0 && steps >= max(len(rows)-2, 1) && rows[skipped].label >= rows[skipped-1].label && rows[skipped-1].label >= 0 {
		return errorAt(rows[skipped].line, "row label %d follows %d: a row is missing or repeated", rows[skipped].label, rows[skipped-1].label)
	}
	return nil
}
