package main

import (
	"bytes"
	"io"
	"iter"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/oracle"
	"github.com/hadcert/hadcert/internal/report"
)

// damaged yields data with each bit flipped, cut at each length, and with each byte added.
func damaged(data []byte) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		for k := range 9*len(data) + 256 {
			other := bytes.Clone(data)
			switch {
			case k < 8*len(data):
				other[k/8] ^= 1 << (k % 8)
			case k < 9*len(data):
				other = other[:k-8*len(data)]
			default:
				other = append(other, byte(k-9*len(data)))
			}
			if !yield(other) {
				return
			}
		}
	}
}

// Whatever happens to a file, hadcheck ends with an exit code, and that is 0 only if
// the oracle finds every claim true. HADCERT_LONG=1 tries all the frozen samples.
func TestDamagedCertificates(t *testing.T) {
	samples, path := frozenSamples(t), filepath.Join(t.TempDir(), "damaged.cbor")
	names := []string{"form-dense.cbor", "form-developed.cbor", "form-product.cbor", "form-characters.cbor"}
	if os.Getenv("HADCERT_LONG") == "1" {
		names = slices.Sorted(maps.Keys(samples))
	} else if testing.Short() {
		names = names[:1]
	}
	var counts [report.ExitNoVerdict + 1]int
	for _, name := range names {
		for data := range damaged(samples[name]) {
			if err := os.WriteFile(path, data, 0o666); err != nil {
				t.Fatal(err)
			}
			code := run([]string{path}, io.Discard, io.Discard)
			if counts[code]++; len(data) != len(samples[name]) && code != report.ExitNoVerdict {
				t.Fatalf("%s with %d bytes: exit code %d", name, len(data), code)
			}
			if code == report.ExitVerified && !trueByOracle(data) {
				t.Fatalf("%x is verified", data)
			}
		}
	}
	if t.Log("files with each exit code:", counts); slices.Contains(counts[:], 0) {
		t.Error("some exit code never occurred")
	}
}

func trueByOracle(data []byte) bool {
	c, err := format.Decode(data)
	if err != nil {
		return false
	}
	entries := oracle.Expand(c.Matrix)
	return !slices.ContainsFunc(c.Claims, func(claim format.Claim) bool { return !oracle.Holds(entries, claim) })
}
