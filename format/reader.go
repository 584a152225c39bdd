package format

import (
	"fmt"
	"reflect"
)

// These bound what decoding allocates, and how deep it goes.
const (
	maxMembers = 1 << 24 // of all arrays together
	maxLength  = 1 << 15 // of one array, unless it holds indices
	maxDepth   = 16      // of maps; a certificate needs 6
)

// The major types of CBOR that a certificate may use.
const (
	majorUnsigned = iota
	majorNegative
	majorBytes
	majorText
	majorArray
	majorMap
)

var majorNames = [...]string{"an integer", "an integer", "a byte string", "text", "an array", "a map"}

// A reader reads CBOR in the core deterministic encoding (RFC 8949 §4.2.1), and no
// other.
type reader struct {
	data           []byte
	start, end     int    // of the latest item, as far as it has been read
	key            string // the latest key, for messages
	members, depth int
}

func (r *reader) fail(reason string, values ...any) {
	fail("byte %d: %s", r.start, fmt.Sprintf(reason, values...))
}

// need requires that n more bytes follow.
func (r *reader) need(n uint64) {
	if n > uint64(len(r.data)-r.end) {
		r.start = len(r.data)
		r.fail("it is truncated")
	}
}

func (r *reader) take(n uint64) []byte {
	r.need(n)
	r.end += int(n)
	return r.data[r.end-int(n) : r.end : r.end]
}

// head reads the head of the next item, which must be as short as it can be.
func (r *reader) head() (major byte, argument uint64) {
	r.start = r.end
	first := r.take(1)[0]
	major, info := first>>5, first&31
	switch {
	case major > majorMap || info > 27:
		r.fail("tags, floats, simple values and indefinite lengths are not allowed")
	case info < 24:
		return major, uint64(info)
	}
	width := uint64(1) << (info - 24)
	for _, b := range r.take(width) {
		argument = argument<<8 | uint64(b)
	}
	if argument < 24 || argument>>(4*width) == 0 {
		r.fail("a number is not in its shortest encoding")
	}
	return major, argument
}

// integer reads an integer from −2^bits to 2^bits − 1.
func (r *reader) integer(bits int) int64 {
	major, argument := r.head()
	switch {
	case major > majorNegative:
		r.fail("%s holds %s, not an integer", r.key, majorNames[major])
	case argument>>bits != 0:
		r.fail("%s holds an integer that is out of range", r.key)
	case major == majorNegative:
		return -1 - int64(argument)
	}
	return int64(argument)
}

// length reads the head of a string, an array or a map. None is ever empty.
func (r *reader) length(want byte) uint64 {
	major, n := r.head()
	switch {
	case major != want:
		r.fail("%s holds %s, not %s", r.key, majorNames[major], majorNames[want])
	case n == 0:
		r.fail("%s holds %s that is empty", r.key, majorNames[major])
	}
	return n
}

// fields points, for each key that a map may have, to the place for its value.
type fields map[string]any

// record reads a map. Its keys come in order of length and then of bytes, and a
// key is absent where its value would be 0.
func (r *reader) record(known fields) {
	outer, previous := r.key, ""
	if r.depth++; r.depth > maxDepth {
		r.fail("maps are nested more than %d deep", maxDepth)
	}
	for range r.length(majorMap) {
		r.key = "a key"
		key := string(r.take(r.length(majorText)))
		switch {
		case known[key] == nil:
			r.fail("%s has the unknown key %.40q", outer, key)
		case len(key) < len(previous) || len(key) == len(previous) && key <= previous:
			r.fail("the key %q is repeated or out of order", key)
		}
		value := r.end
		r.key, previous = key, key
		if r.read(known[key]); r.data[value] == 0 {
			r.fail("%s holds 0", key)
		}
	}
	r.key = outer
	r.depth--
}

// count reads the head of an array with at most the given number of members.
func (r *reader) count(most uint64) int {
	n := r.length(majorArray)
	if n > min(most, uint64(maxMembers-r.members)) {
		r.fail("%s holds an array past the limit of %d members, or of 2^24 in all arrays", r.key, most)
	}
	r.need(n)
	r.members += int(n)
	return int(n)
}

func (r *reader) triple(x, y, z any) {
	if n := r.count(maxLength); n != 3 {
		r.fail("%s holds an array of %d members, not 3", r.key, n)
	}
	r.read(x)
	r.read(y)
	r.read(z)
}

// array reads into the slice, of any type, that target points to.
func (r *reader) array(target any) {
	if indices, ok := target.(*[]int); ok {
		*indices = make([]int, r.count(maxMembers))
		for k := range *indices {
			(*indices)[k] = int(r.integer(31))
		}
		return
	}
	slice, n := reflect.ValueOf(target).Elem(), r.count(maxLength)
	slice.Set(reflect.MakeSlice(slice.Type(), n, n))
	for k := range n {
		r.read(slice.Index(k).Addr().Interface())
	}
}
