package published

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"io"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	utf16 "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

// decode gives the text that begins with head as UTF-8, with "\n" for every line
// ending, and ASCII for the minus signs, spaces and quotes of typeset text.
func decode(r io.Reader, head []byte) io.Reader {
	begins := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	// Without a mark, UTF-16 shows by the zero halves of its ASCII characters.
	zeros := func(i int) bool {
		return len(head) >= 4 && head[i] == 0 && head[i+2] == 0 && head[1-i] != 0 && head[3-i] != 0
	}
	switch {
	case begins("\xff\xfe\x00\x00"), begins("\x00\x00\xfe\xff"):
		r = utf32.UTF32(utf32.LittleEndian, utf32.UseBOM).NewDecoder().Reader(r)
	case begins("\xff\xfe"), begins("\xfe\xff"), zeros(1):
		r = utf16.UTF16(utf16.LittleEndian, utf16.UseBOM).NewDecoder().Reader(r)
	case zeros(0):
		r = utf16.UTF16(utf16.BigEndian, utf16.IgnoreBOM).NewDecoder().Reader(r)
	}
	return transform.NewReader(r, &tidier{})
}

// A tidier is the transformer behind decode.
type tidier struct {
	transform.NopResetter
	offset int64
}

func (t *tidier) Transform(dst, src []byte, atEOF bool) (written, read int, err error) {
	defer func() { t.offset += int64(read) }()
	for read < len(src) {
		n := copy(dst[written:], src[read:read+plainPrefix(src[read:])])
		written, read = written+n, read+n
		rest := src[read:]
		switch {
		case len(rest) == 0:
			return written, read, nil
		case len(dst)-written < utf8.UTFMax:
			return written, read, transform.ErrShortDst
		case len(rest) < utf8.UTFMax && !atEOF:
			return written, read, transform.ErrShortSrc
		case rest[0] == 0:
			return written, read, fmt.Errorf("byte %d is zero: this is not text, nor a binary format that can be read", t.offset+int64(read))
		case bytes.HasPrefix(rest, []byte("\x1b[")):
			return written, read, fmt.Errorf("byte %d begins a terminal's escape code: save the output without colours", t.offset+int64(read))
		}
		r, size := tidyRune(rest)
		if read += size; r >= 0 {
			written += utf8.EncodeRune(dst[written:], r)
		}
	}
	return written, read, nil
}

// plainPrefix counts the printable ASCII, tabs and line feeds that begin text.
func plainPrefix(text []byte) int {
	const ones = 0x0101010101010101
	n := 0
	for ; n+8 <= len(text); n += 8 {
		x := binary.LittleEndian.Uint64(text[n:])
		// Adding 128−k sets the top bit of exactly the bytes that are k or more.
		plain := (x + (128-' ')*ones) | (x+(128-'\t')*ones)&^(x+(128-'\v')*ones)
		if plain&^x&(128*ones) != 128*ones {
			break
		}
	}
	for n < len(text) && (text[n] >= ' ' && text[n] < utf8.RuneSelf || text[n] == '\t' || text[n] == '\n') {
		n++
	}
	return n
}

// tidyRune returns what stands for the first character of text, or −1 for nothing.
func tidyRune(text []byte) (r rune, size int) {
	r, size = utf8.DecodeRune(text)
	if r == utf8.RuneError && size == 1 {
		r = charmap.Windows1252.DecodeByte(text[0])
	}
	switch r {
	case '\r':
		// Python's csv module writes "\r\r\n" on Windows.
		if bytes.HasPrefix(text, []byte("\r\n")) || bytes.HasPrefix(text, []byte("\r\r\n")) {
			return -1, size
		}
		return '\n', size
	case '\v', '\u0085', '\u2028', '\u2029':
		return '\n', size
	case '\f', '\x1a', '\u00ad', '\u200b', '\u200c', '\u200d', '\u200e', '\u200f', '\u2060', '\ufeff':
		return -1, size
	case '−', '‐', '‑', '‒', '–', '—', '﹣':
		return '-', size
	case '‘', '’', '“', '”':
		return '\'', size // not '"', which would end a JSON string
	case '│', '┃', '║':
		return '|', size
	}
	switch {
	case unicode.Is(unicode.Zs, r):
		return ' ', size
	case r >= '⎛' && r <= '⎭', r >= '\uf8eb' && r <= '\uf8fb': // pieces of tall brackets
		return ' ', size
	case r >= '─' && r <= '╬': // the other lines of a box
		return '=', size
	case r >= '！' && r <= '～' && r != '＂' && r != '＼':
		return r - '！' + '!', size
	}
	return r, size
}
