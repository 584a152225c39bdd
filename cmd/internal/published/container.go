package published

import (
	"bufio"
	"bytes"
	"compress/bzip2"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"

	"github.com/hadcert/hadcert/format"
)

// sampleSize is how much of a file decides its format.
const sampleSize = 64 << 10

// Formats lists the values of Options.Format.
func Formats() []string {
	names := append(slices.Collect(maps.Keys(textFormats)), "json", "npy", "npz", "safetensors", "xlsx")
	slices.Sort(names)
	return names
}

var bzip2Magic = lazyRegexp(`^BZh[1-9]1AY&SY`)

// foreign lists the files that people may try, with what to do about each.
var foreign = []struct{ magic, advice string }{
	{format.Magic, "it is a compressed certificate: decompress it, and give the certificate itself"},
	{"%PDF-", "it is a PDF file: copy the matrix into a text file"},
	{"\xd0\xcf\x11\xe0", "it is an .xls or an encrypted workbook: save it as .xlsx or CSV"},
	{"MATLAB 5.0 MAT", "it is a MATLAB .mat file: save the matrix with writematrix"},
	{"MATLAB 7.3 MAT", "it is a MATLAB .mat file: save the matrix with writematrix"},
	{"\x89HDF", "it is an HDF5 file: save the matrix as .npy or CSV"},
	{"\xfd7zXZ", "it is compressed with xz: decompress it first"},
	{"\x28\xb5\x2f\xfd", "it is compressed with zstd: decompress it first"},
	{"{\\rtf1", "it is rich text: save it as plain text"},
	{"%%MatrixMarket", "it is a Matrix Market file: save the matrix as .npy or CSV"},
	{"version https://git-lfs", "it is a Git LFS pointer: fetch the file itself with git lfs pull"},
}

// A packing is the containers that a file lies in.
type packing struct {
	layers int
	*expansion
}

// enter returns the packing of what the container r holds, and the reader to take
// that container from.
func (p packing) enter(r io.Reader) (packing, io.Reader) {
	if p.layers++; p.layers == 1 {
		r = packedReader{r, p.expansion}
	}
	return p, r
}

// A packedReader counts the bytes of the outermost container. It fills every
// buffer, so that the count does not depend on how a pipe delivers them.
type packedReader struct {
	source io.Reader
	*expansion
}

func (r packedReader) Read(p []byte) (n int, err error) {
	for n < len(p) && err == nil {
		var more int
		more, err = r.source.Read(p[n:])
		n += more
	}
	r.packed += int64(n)
	return n, err
}

func readFile(r io.Reader, opt Options, p packing, emit emitter) error {
	in := bufio.NewReaderSize(r, sampleSize)
	head, err := peek(in)
	if err != nil {
		return err
	}
	begins := func(magic string) bool { return bytes.HasPrefix(head, []byte(magic)) }
	for _, f := range foreign {
		if begins(f.magic) {
			return errors.New(f.advice)
		}
	}
	zipped := begins("PK\x03\x04") || begins("PK\x05\x06")
	compressed := begins("\x1f\x8b") || bzip2Magic().Match(head[:min(len(head), 10)])
	switch name := opt.Format; {
	case len(head) == 0:
		return errors.New("the file is empty")
	case (zipped || compressed) && p.layers >= maxContainers:
		return fmt.Errorf("it is packed in more than the limit of %d layers", maxContainers)
	case compressed:
		return readCompressed(in, begins("BZh"), opt, p, emit)
	case zipped || name == "npz" || name == "xlsx":
		return readZip(in, opt, p, emit)
	case name == "npy" || name == "" && begins(npyMagic):
		shelf := &shelf{opt: opt, emit: emit, lone: true}
		return shelf.finish(readNpy(in, "", shelf))
	case name == "safetensors" || name == "" && isSafetensors(head):
		shelf := &shelf{opt: opt, emit: emit}
		return shelf.finish(readSafetensors(in, shelf))
	case len(head) > 262 && string(head[257:263]) == "ustar\x00", len(head) > 264 && string(head[257:265]) == "ustar  \x00":
		return errors.New("it is a tar archive: unpack it first")
	}
	return readCharacters(decode(in, head), opt, emit)
}

func peek(in *bufio.Reader) ([]byte, error) {
	head, err := in.Peek(sampleSize)
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return head, err
}

func readCompressed(in io.Reader, isBzip2 bool, opt Options, p packing, emit emitter) error {
	p, in = p.enter(in)
	var inner io.Reader
	if isBzip2 {
		inner = bzip2.NewReader(in)
	} else {
		unzipped, err := gzip.NewReader(in)
		if err != nil {
			return damaged(err)
		}
		inner = unzipped
	}
	bounded := &boundedReader{source: inflater{inner, p.expansion}, what: "the decompressed size", limit: maxDecompressed}
	return readFile(bounded, opt, p, emit)
}

// An inflater words the errors of a decompressor, so that no reader takes one
// for the end of the data, and holds its output to the limit on expansion.
type inflater struct {
	source io.Reader
	*expansion
}

func (f inflater) Read(p []byte) (int, error) {
	n, err := f.source.Read(p)
	if err := f.add(n); err != nil {
		return 0, err
	}
	if err != nil && !errors.Is(err, io.EOF) {
		err = damaged(err)
	}
	return n, err
}

func damaged(err error) error {
	if isEnd(err) {
		return errors.New("the compressed data is truncated")
	}
	return fmt.Errorf("the compressed data cannot be read: %w", err)
}

func isEnd(err error) bool {
	return errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF)
}
