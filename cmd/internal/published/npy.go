package published

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"

	"github.com/hadcert/hadcert/format"
)

const npyMagic = "\x93NUMPY"

var (
	npyDescr   = lazyRegexp(`['"]descr['"]\s*:\s*['"]([<>|=]?)([a-zA-Z])(\d{0,7})['"]`)
	npyNumbers = []string{"i1", "i2", "i4", "i8", "u1", "u2", "u4", "u8", "f2", "f4", "f8"}
	npyOrder   = lazyRegexp(`['"]fortran_order['"]\s*:\s*(True|False)`)
	npyShape   = lazyRegexp(`['"]shape['"]\s*:\s*\(((?:\s*\d+L?\s*,)*(?:\s*\d+L?)?\s*)\)`)
)

// readNpy reads NumPy's format, versions 1 to 3. It never unpickles anything.
func readNpy(r io.Reader, name string, s *shelf) error {
	header, err := npyHeader(r)
	if err != nil {
		return err
	}
	descr, order, shape := npyDescr().FindStringSubmatch(header), npyOrder().FindStringSubmatch(header), npyShape().FindStringSubmatch(header)
	if order == nil || shape == nil {
		return errors.New("the header does not give the order and the shape")
	}
	t := tensor{name: name, byColumn: order[1] == "True", data: r}
	for _, digits := range number().FindAllString(shape[1], -1) {
		n, err := strconv.ParseInt(digits, 10, 32)
		if err != nil || len(t.shape) == maxNesting {
			return fmt.Errorf("the shape %s is past the limit of %d entries or of %d axes", quote(shape[1]), maxEntries, maxNesting)
		}
		t.shape = append(t.shape, int(n))
	}
	if descr != nil {
		t.dtype.kind, t.dtype.bigEndian = descr[2][0], descr[1] == ">"
		t.dtype.size, _ = strconv.Atoi(descr[3])
	}
	switch kind := string(t.dtype.kind) + strconv.Itoa(t.dtype.size); {
	case kind == "b1":
		t.dtype.kind = 'u'
		err = s.take(t)
	case slices.Contains(npyNumbers, kind):
		err = s.take(t)
	case s.lone && (kind[0] == 'S' || kind[0] == 'U') && s.opt.Array == "":
		s.found = true
		err = readGraph6Strings(t, s.emit)
	case s.lone || len(t.shape) > 1:
		s.found = true
		s.emit.within(name)(Object{}, errors.New("the array is not of integers, booleans or real floats"))
		return nil
	default:
		return nil // a description beside the data
	}
	if err != nil {
		return err
	}
	return requireEnd(r)
}

func npyHeader(r io.Reader) (string, error) {
	var start [12]byte
	if _, err := io.ReadFull(r, start[:10]); err != nil {
		return "", readError(err, "the header")
	}
	if string(start[:len(npyMagic)]) != npyMagic || start[6] < 1 || start[6] > 3 {
		return "", errors.New("byte 0: it is not a .npy file of version 1, 2 or 3")
	}
	if start[6] > 1 {
		if _, err := io.ReadFull(r, start[10:]); err != nil {
			return "", readError(err, "the header")
		}
	}
	header, err := readHeader(r, uint64(binary.LittleEndian.Uint32(start[8:])))
	return string(header), err
}

// readHeader reads so many bytes, and allocates no more than the file has.
func readHeader(r io.Reader, length uint64) ([]byte, error) {
	if length > maxHeader {
		return nil, tooLarge("the header", maxHeader)
	}
	var header bytes.Buffer
	_, err := io.CopyN(&header, r, int64(length))
	return header.Bytes(), readError(err, "the header")
}

// readGraph6Strings reads an array of strings, padded with zeros, as graphs.
func readGraph6Strings(t tensor, emit emitter) error {
	unit := dtype{'u', 1, t.dtype.bigEndian}
	if t.dtype.kind == 'U' {
		unit.size = 4
	}
	n, err := size(t.shape, 1)
	if err != nil || t.dtype.size == 0 {
		return errors.New("the array has empty strings, or too many")
	}
	data, text := make([]byte, unit.size*t.dtype.size), make([]byte, t.dtype.size)
	for i := range n {
		name := fmt.Sprint("string ", i+1)
		if _, err := io.ReadFull(t.data, data); err != nil {
			return readError(err, name)
		}
		for j := range text {
			text[j] = byte(min(unit.number(data[j*unit.size:][:unit.size]), 0xff))
		}
		matrix, err := graph6Matrix(bytes.TrimRight(text, "\x00\n"))
		emit.within(name)(Object{Matrix: matrix, Claims: []format.Claim{claim("srg")}, Reading: "strings read as graph6"}, err)
	}
	return nil
}
