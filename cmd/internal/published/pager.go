package published

import "fmt"

// A pager divides rows, gaps and remarks into matrices. An empty line may lie
// inside a matrix or between two, so a gap ends a matrix only if that could be
// complete, and the gap is wider than any inside it.
type pager struct {
	layout layout
	out    outbox
	table  table
	gap    int    // empty lines and comments since the last row
	first  remark // of the file, which says why there is no matrix if there is none
	page
}

// A page is what the pager knows of the table that is open.
type page struct {
	innerGap  int    // the widest gap inside it
	segment   int    // its first record after the last gap
	titled    bool   // a remark stands above it
	above     remark // the likeliest row among such remarks
	title     remark // its only line, if that has a label and so may be a title
	fault     error  // what has spoilt it
	byColumns bool   // its entries are saved column by column, below their size
	band             // what a heading says of its columns
}

func (p *pager) setting() setting {
	return setting{layout: p.layout, titled: p.titled, byColumns: p.byColumns, banded: p.column > 0}
}

func (p *pager) row(r record, entries []int16) error {
	t := &p.table
	if !t.isEmpty() {
		if r.traits.has(dashes) && len(entries) != t.width() && (t.traits&(numerals|bare) == numerals || t.isSquare()) {
			p.gap++
			return nil
		}
		if p.title.line > 0 {
			p.settleTitle(r, entries)
		}
		if p.beginsBand(r, entries) {
			p.close(0)
		}
		if p.gap > 0 && !t.isEmpty() {
			p.decide(len(entries))
		}
	}
	p.gap = 0
	return t.add(r, entries)
}

// beginsBand reports whether a line numbers the columns that follow those of the
// table's header. R prints no empty line between such bands.
func (p *pager) beginsBand(r record, entries []int16) bool {
	if !r.traits.has(counting) || !r.traits.has(wide) || len(p.table.records) < 3 {
		return false
	}
	head, last := p.table.records[0], p.table.records[len(p.table.records)-1]
	return head.traits.has(counting) && head.count == last.count-1 && !last.traits.has(wide) &&
		int(entries[0]) == int(head.first)+int(head.count)
}

// followsMatrix reports whether a matrix has come, and no other is under way.
func (p *pager) followsMatrix() bool {
	return p.table.isEmpty() && p.out.count > 0 || p.table.isSquare() && p.table.width() > 1
}

// labelledRow takes a line that is a row with a label, or a remark with numbers.
func (p *pager) labelledRow(r record, entries []int16, asRemark func() remark) error {
	t := &p.table
	isWide := r.traits.has(wide | wideFirst)
	if !t.isEmpty() && p.title.line == 0 {
		last := t.records[len(t.records)-1].traits
		names := r.traits.has(named) && len(entries) == t.width() && !t.isSquare() && (!isWide || last.has(wide))
		header := len(t.records) == 1 && (last.has(counting) || t.width() == 2 && len(entries) == 2)
		fits := t.traits.has(labelled) && (!isWide || last.has(wide|wideFirst) || !r.traits.has(wide) && follows(t.records[len(t.records)-1], entries))
		if !names && !header && !fits {
			if m := asRemark(); p.gap == 0 && m.spoils(t.width(), t.isSquare()) && (!t.isSquare() || !m.prose) {
				p.remark(m)
				return nil
			}
			p.close(r.line)
		}
	}
	err := p.row(r, entries)
	if len(t.records) == 1 {
		p.title = asRemark()
	}
	return err
}

// follows reports whether entries are like the row r, and begin with the next
// row number, as after the labels "run 1" and "run 2".
func follows(r record, entries []int16) bool {
	return len(entries) == int(r.count) && entries[0] == r.first+1
}

// settleTitle decides by the next row whether the table's only line is a title.
func (p *pager) settleTitle(next record, entries []int16) {
	first, width := p.table.records[0], len(entries)
	isWide, n := first.traits.has(wide|wideFirst), int(first.count)
	header := first.traits.has(counting) && isWide && (width == n || width == n+1) && !next.traits.has(wide)
	alike := next.traits.has(labelled) && (isWide == next.traits.has(wide|wideFirst) || follows(first, entries))
	if !header && !alike && (isWide && (!first.traits.has(named) || width != n) || 2*n <= width) {
		p.demote()
	}
	p.title = remark{}
}

// demote turns the table's only line into a remark above the next table.
func (p *pager) demote() {
	p.table.reset()
	p.noteAbove(p.title)
	p.title = remark{}
}

// demoteLone does so for a line such as "Totals 4 0 0 0", after which no row comes.
func (p *pager) demoteLone() {
	if p.title.line > 0 && (p.table.traits.has(wide|wideFirst) || p.out.count > 0 && !p.title.spoils(p.out.width, true)) {
		p.demote()
	}
}

// decide ends the table at a gap, or not, before a row with so many entries.
func (p *pager) decide(width int) {
	t := &p.table
	units := !t.traits.has(wide | wideFirst)
	switch {
	case p.fault != nil, p.layout == rowLayout,
		p.innerGap == 0 && units && t.isSquare(),
		units && !t.ragged && len(t.records) > 1 && width != t.width(),
		p.endsInSquare(),
		p.gap > p.innerGap && p.isComplete():
		p.close(0)
		return
	case len(t.records) > 1 || t.records[0].size[0] < 2 && !t.traits.has(counting):
		p.innerGap = max(p.innerGap, p.gap)
	}
	p.segment = len(t.records)
}

// endsInSquare reports whether the rows since the last gap are a square of 0 and ±1.
func (p *pager) endsInSquare() bool {
	tail := p.table.records[p.segment:]
	return p.segment > 0 && len(tail) > 1 && isSquare(tail) && !traitsOf(tail).has(wide|wideFirst)
}

func (p *pager) isComplete() bool {
	t := &p.table
	if len(t.records) == 1 {
		return false
	}
	f, err := t.interpret(t.records, p.setting())
	return err == nil && f.complete
}

func (p *pager) remark(r remark) {
	t := &p.table
	p.demoteLone()
	switch {
	case t.isEmpty():
	case r.spoils(t.width(), t.isSquare()) && (p.gap == 0 || r.elided || !t.isSquare()):
		if p.gap = 0; p.fault == nil {
			p.fault = r.err()
		}
		return
	default:
		p.close(r.line)
	}
	p.noteAbove(r)
}

func (p *pager) noteAbove(r remark) {
	if p.first.cause == nil {
		p.first = r
	}
	if p.titled = true; r.outweighs(p.above) {
		p.above = r
	}
}

// heading takes a line that numbers the band of columns below it.
func (p *pager) heading(line int, h band) {
	p.remark(remark{line: line})
	p.band = h
}

// close ends the table. If text ends it, interruption is the line of that text.
func (p *pager) close(interruption int) {
	t := &p.table
	if p.demoteLone(); t.isEmpty() {
		return
	}
	if p.fault == nil && p.endsInSquare() {
		// A square after a gap stands alone, unless what is above is its header.
		if f, err := t.interpret(t.records, p.setting()); err != nil || !f.isSquare() {
			p.send(t.interpret(t.records[:p.segment], p.setting()))
			p.innerGap, p.above = 0, remark{}
			p.send(t.interpret(t.records[p.segment:], p.setting()))
			t.reset()
		}
	}
	if !t.isEmpty() {
		p.send(t.take(p.setting()))
	}
	p.out.interruption, p.page = interruption, page{}
}

func (p *pager) send(f finding, err error) {
	switch {
	case p.above.line > 0 && p.above.spoils(f.width, err == nil && f.isSquare()):
		err = p.above.err()
	case p.fault != nil:
		err = p.fault
	case err == nil && p.innerGap > 0 && !f.blocks:
		f.Reading = also(f.Reading, "read across empty lines and comments (--format rows ends a matrix at each)")
	}
	if p.column > 0 && (p.names == 0 || err != nil || p.names == f.Matrix.Dense.Cols) {
		f.column, f.banded = p.column, true
	}
	p.out.put(f, p.partial, err)
}

// flush ends the table, and reports a damaged row that no table follows.
func (p *pager) flush() {
	p.close(0)
	if p.above.line > 0 && p.out.width > 0 && p.above.spoils(p.out.width, true) {
		p.out.put(finding{}, false, p.above.err())
	}
	p.page = page{}
}

func (p *pager) end() error {
	if p.close(0); p.out.count > 0 {
		p.flush()
		p.out.end()
		return nil
	}
	if p.above.line > 0 {
		return p.above.err()
	}
	if p.first.cause != nil {
		return fmt.Errorf("%w in a known format (%w)", errNoObject, p.first.err())
	}
	return errNoObject
}
