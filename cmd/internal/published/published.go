package published

import (
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"

	"github.com/hadcert/hadcert/format"
)

// Options say what the content of a file cannot.
type Options struct {
	Format string       // a name from Formats; empty: detect by content
	Array  string       // a name from Arrays: the file holds first rows, and the result is a developed matrix
	Group  format.Group // the group of first rows or of index sets; empty: cyclic
	// GroupIsWitness says that the caller has its own use for Group, so that a
	// matrix given in full is no mistake.
	GroupIsWitness bool
}

// An Object is one matrix of a file, with what the file says about it.
type Object struct {
	// Label is its name or place in a file that can hold several: "had12",
	// "CW(7,2) set 1", "line 3". It may be empty for a lone matrix. It can hold
	// any text of the file.
	Label string
	// Matrix is well formed. Entries are as written, unless the format itself
	// defines 0 as −1.
	Matrix format.Matrix
	// Claims are what the file states, with witnesses. A claim without
	// parameters is a kind that the format implies.
	Claims []format.Claim
	// Reading tells the user how entries were read, where that is not obvious.
	Reading string
	// Doubt tells why an oblong matrix may not be the one that was meant. A claim
	// that holds of it settles the doubt.
	Doubt string
	// Absent marks a database entry that gives no object, and so has no Matrix.
	Absent bool
}

// FullReading is Reading and Doubt together.
func (o Object) FullReading() string {
	return also(o.Reading, o.Doubt)
}

// An emitter takes the next object of a file, or the reason why that object
// cannot be read. A fault that ends the reading is returned, not emitted.
type emitter func(Object, error)

var (
	errNoObject = errors.New("the file holds no matrix")
	errStopped  = errors.New("the caller wants no more objects")
)

// Read streams the objects of a file, in constant memory where the format
// allows. An error names the line, member or byte and the cause, but not the
// file. After an error about one object, Read goes on if it safely can. A file
// with no object is an error.
func Read(r io.Reader, opt Options) iter.Seq2[Object, error] {
	return func(yield func(Object, error) bool) {
		if err := opt.validate(); err != nil {
			yield(Object{}, err)
			return
		}
		s := &stream{source: r, yield: yield}
		s.finish(readFile(s, opt, packing{expansion: new(expansion)}, s.emit))
	}
}

func (o Options) validate() error {
	switch {
	case o.Format != "" && !slices.Contains(Formats(), o.Format):
		return fmt.Errorf("--format %q is not one of %s", o.Format, strings.Join(Formats(), ", "))
	case o.Array != "" && !slices.Contains(Arrays(), o.Array):
		return fmt.Errorf("--array %q is not one of %s", o.Array, strings.Join(Arrays(), ", "))
	case len(o.Group) > 0:
		if err := checkGroup(o.Group); err != nil {
			return fmt.Errorf("--group: %w", err)
		}
	}
	return nil
}

// A stream stands between a reader of one format and the caller of Read. It
// holds back the first object, so that a file which breaks off just after its
// only matrix gives the error alone.
type stream struct {
	source   io.Reader
	yield    func(Object, error) bool
	first    Object
	holding  bool
	started  bool
	answered bool // something other than an absent entry has come
	stopped  bool
}

// Read ends the input once the caller has left the loop, which spares every
// reader a test after each object.
func (s *stream) Read(p []byte) (int, error) {
	if s.stopped {
		return 0, errStopped
	}
	return s.source.Read(p)
}

func (s *stream) emit(o Object, err error) {
	s.answered = s.answered || !o.Absent
	if !s.started && err == nil {
		s.first, s.holding, s.started = o, true, true
		return
	}
	if err != nil {
		o = Object{}
	}
	s.release()
	s.started, s.stopped = true, s.stopped || !s.yield(o, err)
}

func (s *stream) release() {
	if s.holding {
		s.stopped = !s.yield(s.first, nil)
		s.first, s.holding = Object{}, false
	}
}

func (s *stream) finish(err error) {
	switch {
	case err != nil:
	case !s.started:
		err = errNoObject
	case !s.answered:
		s.release()
		err = errors.New("no entry of the file gives an object")
	default:
		s.release()
	}
	if err != nil && !s.stopped {
		s.yield(Object{}, err)
	}
}

// within returns an emitter for the objects inside a named part of a file.
func (emit emitter) within(name string) emitter {
	if name == "" {
		return emit
	}
	return func(o Object, err error) {
		if err != nil {
			err = fmt.Errorf("%s: %w", quote(name), err)
		}
		o.Label = strings.TrimSpace(name + " " + o.Label)
		emit(o, err)
	}
}

func errorAt(line int, text string, args ...any) error {
	return fmt.Errorf("line %d: %w", line, fmt.Errorf(text, args...))
}

// quote makes text of the file safe and short enough for a message.
func quote[T string | []byte](text T) string {
	const most = 40
	if len(text) > most {
		return fmt.Sprintf("%q…", strings.ToValidUTF8(string(text[:most]), ""))
	}
	return fmt.Sprintf("%q", text)
}

// count writes "1 row" or "2 rows".
func count(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprint(n, " ", many)
}

// also adds a note to a reading.
func also(reading, note string) string {
	if reading == "" || note == "" {
		return reading + note
	}
	return reading + "; " + note
}

func claim(kind string, params ...int) format.Claim {
	c := format.Claim{Statement: format.Statement{Kind: kind}}
	for _, p := range params {
		c.Params = append(c.Params, int64(p))
	}
	return c
}
