package report

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/hadcert/hadcert/checker"
	"github.com/hadcert/hadcert/format"
)

func TestOpen(t *testing.T) {
	name := filepath.Join(t.TempDir(), "five")
	if _, _, err := Open(name); !errors.Is(err, fs.ErrNotExist) || strings.Contains(err.Error(), "five") {
		t.Errorf("a missing file: got %v, want the cause without the name", err)
	}
	if err := os.WriteFile(name, []byte("12345"), 0o600); err != nil {
		t.Fatal(err)
	}
	stdin, err := os.Open(name)
	if err != nil {
		t.Fatal(err)
	}
	stdin, os.Stdin = os.Stdin, stdin
	defer func() { _, os.Stdin = os.Stdin.Close(), stdin }()
	for name, wantSize := range map[string]int64{name: 5, "-": 0} {
		file, size, err := Open(name)
		if err != nil {
			t.Fatal(err)
		}
		if data, err := io.ReadAll(file); string(data) != "12345" || size != wantSize || errors.Join(err, file.Close()) != nil {
			t.Errorf("%s: got %q of size %d, %v", name, data, size, err)
		}
	}
}

func TestRead(t *testing.T) {
	data, err := format.Encode(claiming(t, sylvester4, "hadamard(4)"))
	if err != nil {
		t.Fatal(err)
	}
	size := int64(len(data))
	tooLarge := fmt.Sprintf("the file is past the limit of %d bytes, a quarter of the memory limit; --max-memory raises it", size-1)
	thenBroken := func(start string) io.Reader {
		return io.MultiReader(strings.NewReader(start), iotest.ErrReader(&fs.PathError{Op: "read", Path: "name", Err: errors.New("broken")}))
	}
	for _, test := range []struct {
		name         string
		r            io.Reader
		size, memory int64
		want         string
	}{
		{"a file at the limit", bytes.NewReader(data), size, 4 * size, "<nil>"},
		{"a stream at the limit", bytes.NewReader(data), 0, 4 * size, "<nil>"},
		{"a stream past it", bytes.NewReader(data), 0, 4*size - 1, tooLarge},
		{"a file past it is not read", thenBroken(format.Magic), size, 4*size - 1, tooLarge},
		{"nor is another format", thenBroken("+ +"), 1 << 40, 0, "malformed certificate: byte 0: it does not begin with d9 d9 f7, as a certificate does"},
		{"an error at once", iotest.ErrReader(errors.New("broken")), 0, 0, "broken"},
		{"an error after the last byte", thenBroken(string(data)), 0, 0, "broken"},
	} {
		if c, err := Read(test.r, test.size, checker.Options{MaxMemory: test.memory}); fmt.Sprint(err) != test.want || (c == nil) == (err == nil) {
			t.Errorf("%s: got %v, %v, want %s", test.name, c, err, test.want)
		}
	}
}

func TestParseCount(t *testing.T) {
	for text, want := range map[string]int64{
		"1": 1, "12": 12, "3K": 3 << 10, "3m": 3 << 20, "1G": 1 << 30, "8388607T": 8388607 << 40, "9223372036854775807": 1<<63 - 1,
		"": 0, "0": 0, "-1": 0, "K": 0, "1KK": 0, "1.5G": 0, "1P": 0, "8388608T": 0, "9223372036854775808": 0,
	} {
		if got, err := ParseCount(text); got != want || (err != nil) != (want == 0) {
			t.Errorf("%q: got %d, %v, want %d", text, got, err, want)
		}
	}
}
