package published

import (
	"fmt"
	"io"
)

// The limits that docs/formats.md states.
const (
	maxEntries      = 1 << 30 // of a dense matrix
	maxSide         = 1 << 22 // rows or columns of a dense matrix
	maxGroupOrder   = 1 << 24
	maxLine         = 64 << 20  // bytes of a line that has no brackets to cut it at
	maxIdle         = 16 << 20  // bytes of text in a row without an entry
	maxHeld         = 256 << 20 // bytes of what is read whole: a zip file, a JSON value, a sheet, first rows
	maxHeader       = 16 << 20  // bytes of the header of a .npy or safetensors file
	maxDecompressed = 4 << 30
	maxNesting      = 32 // brackets, in text and in JSON
	maxContainers   = 2  // layers of gzip, bzip2 and zip

	maxSparse = 1 << 14 // entries that any list, however short, may stand for
	// A file may expand to freeExpansion bytes, and maxRatio more for each of its
	// own. One layer of gzip or zip cannot pass a ratio of 1,032.
	freeExpansion = 1 << 20
	maxRatio      = 1100
)

func checkShape(rows, cols int) error {
	switch {
	case rows < 1 || cols < 1:
		return fmt.Errorf("a %d×%d matrix has no entries", rows, cols)
	case max(rows, cols) > maxSide:
		return fmt.Errorf("a %d×%d matrix is past the limit of %d rows or columns", rows, cols, maxSide)
	case int64(rows)*int64(cols) > maxEntries:
		return fmt.Errorf("a %d×%d matrix is past the limit of %d entries", rows, cols, maxEntries)
	}
	return nil
}

// checkSparse keeps a few edges, points or elements from standing for a huge
// matrix. A graph of order n with no isolated vertex has n/2 edges or more, and a
// difference set in a group of order v has √v elements or more, if it has two.
func checkSparse(entries int64, listed int, one, many string) error {
	m := int64(min(listed, maxEntries))
	if limit := max(maxSparse, 4*m*m); entries > limit {
		return fmt.Errorf("%d entries are past the limit of %d for a list of %s", entries, limit, count(listed, one, many))
	}
	return nil
}

// An expansion compares what a file unpacks to, in all its layers and members,
// with how much of the file has been read.
type expansion struct {
	packed, unpacked int64
}

var errExpansion = fmt.Errorf("the file expands past the limit of %d times its size: decompress it first, or save it as CSV", maxRatio)

func (e *expansion) add(unpacked int) error {
	if e.unpacked += int64(unpacked); e.unpacked > freeExpansion+maxRatio*e.packed {
		return errExpansion
	}
	return nil
}

func tooLarge(what string, limit int64) error {
	return fmt.Errorf("%s is past the limit of %d MiB", what, limit>>20)
}

// A boundedReader fails past its limit, where io.LimitReader would pretend that
// the input had ended.
type boundedReader struct {
	source      io.Reader
	what        string
	read, limit int64
}

func (b *boundedReader) Read(p []byte) (int, error) {
	n, err := b.source.Read(p)
	if b.read += int64(n); b.read > b.limit {
		return 0, tooLarge(b.what, b.limit)
	}
	return n, err
}

func readWhole(r io.Reader, what string) ([]byte, error) {
	return io.ReadAll(&boundedReader{source: r, what: what, limit: maxHeld})
}
