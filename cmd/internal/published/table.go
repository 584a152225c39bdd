package published

import "github.com/hadcert/hadcert/format"

// A table holds lines of entries as they were written, until enough of them have
// come to tell rows from headers, labels, blocks and pieces of wrapped rows.
type table struct {
	grid    grid
	records []record
	traits  traits // of all the records
	entries int
	ragged  bool
	buffer  []int16
}

// A record describes one line of a table.
type record struct {
	line   int
	offset int32
	count  int32
	label  int32    // the number in its label, or −1
	size   [2]int32 // the numbers of a line that could give the matrix's size
	first  int16    // kept apart, so that row numbers do not widen the grid
	traits traits
}

func (t *table) add(r record, entries []int16) error {
	// The margin is for row and column numbers.
	if len(entries) > maxEntries+2*maxSide-t.entries || len(t.records) > maxSide {
		return errorAt(r.line, "the matrix is past the limit of %d entries or of %d rows", maxEntries, maxSide)
	}
	t.entries += len(entries)
	r.count, r.first = int32(len(entries)), entries[0]
	if r.traits.has(wideFirst) {
		entries[0] = 1
	}
	r.offset = int32(t.grid.add(entries))
	entries[0] = r.first
	t.ragged = t.ragged || len(t.records) > 0 && r.count != t.records[0].count
	t.traits |= r.traits
	if n := len(t.records); n == cap(t.records) {
		// The small steps of append would leave several times as much garbage.
		t.records = append(make([]record, 0, min(4*n+8, maxSide+1)), t.records...)
	}
	t.records = append(t.records, r)
	return nil
}

// row returns the entries of a record, which last until the next call.
func (t *table) row(r record) []int16 {
	if cap(t.buffer) < int(r.count) {
		t.buffer = make([]int16, r.count)
	}
	row := t.buffer[:r.count]
	t.grid.unpack(int(r.offset), row)
	row[0] = r.first
	return row
}

func (t *table) reset() {
	t.grid.reset()
	t.records, t.traits, t.entries, t.ragged = t.records[:0], 0, 0, false
}

func (t *table) isEmpty() bool {
	return len(t.records) == 0
}

// width is the number of entries on the last line.
func (t *table) width() int {
	return int(t.records[len(t.records)-1].count)
}

func (t *table) isSquare() bool {
	return !t.isEmpty() && !t.ragged && len(t.records) == t.width()
}

// A finding is what a table turned out to hold.
type finding struct {
	Object
	first, last int  // lines
	width       int  // entries on its last line
	banded      bool // a header numbers its columns
	column      int  // the first of those numbers
	blocks      bool
	labelled    bool // its rows have labels
	complete    bool // nothing suggests that more rows belong to it
}

func (f finding) shape() (rows, cols int) {
	return f.Matrix.Shape()
}

func (f finding) isSquare() bool {
	rows, cols := f.shape()
	return rows == cols
}

func traitsOf(records []record) traits {
	var all traits
	for _, r := range records {
		all |= r.traits
	}
	return all
}

// commonest returns the most frequent of some widths.
func commonest(widths []int) int {
	tally, best := map[int]int{}, widths[0]
	for _, w := range widths {
		if tally[w]++; tally[w] > tally[best] {
			best = w
		}
	}
	return best
}

func sum(numbers []int) int {
	total := 0
	for _, n := range numbers {
		total += n
	}
	return total
}

// A view is some records of a table, and a way to read their entries.
type view struct {
	table   *table
	records []record
	skip    int  // leading entries that are labels
	join    bool // a bare minus is the sign of the next entry
}

func (v view) row(r record) []int16 {
	row := v.table.row(r)[v.skip:]
	if v.join && r.traits.has(bare) {
		return joinMinus(row)
	}
	return row
}

func (v view) widths() []int {
	widths := make([]int, len(v.records))
	for i, r := range v.records {
		if widths[i] = int(r.count) - v.skip; v.join {
			widths[i] = len(v.row(r))
		}
	}
	return widths
}

// dense packs the entries in rows of the given width, which must divide them.
func (v view) dense(cols int) *format.Dense {
	var g grid
	var pending []int16
	for _, r := range v.records {
		pending = append(pending, v.row(r)...)
		done := 0
		for ; done+cols <= len(pending); done += cols {
			g.add(pending[done : done+cols])
		}
		if done > 0 {
			pending = append(pending[:0], pending[done:]...)
		}
	}
	return g.dense(cols)
}

func (v view) raggedError(widths []int) error {
	usual, i := commonest(widths), 0
	for widths[i] == usual {
		i++
	}
	return errorAt(v.records[i].line, "the row has %s, and the others have %d", count(widths[i], "entry", "entries"), usual)
}
