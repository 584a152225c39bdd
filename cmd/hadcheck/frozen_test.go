package main

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/hadcert/hadcert/format"
)

const frozenDir = "../../testdata/version-1"

// frozenSamples returns the released certificates by name.
func frozenSamples(t *testing.T) map[string][]byte {
	t.Helper()
	paths, err := filepath.Glob(frozenDir + "/*.cbor")
	if err != nil || len(paths) == 0 {
		t.Fatal("no samples: ", err)
	}
	samples := map[string][]byte{}
	for _, path := range paths {
		if samples[filepath.Base(path)], err = os.ReadFile(path); err != nil {
			t.Fatal(err)
		}
	}
	return samples
}

func formOf(m format.Matrix) string {
	switch {
	case m.Dense != nil:
		return "dense"
	case m.Developed != nil:
		return "developed"
	case m.Characters > 0:
		return "characters"
	}
	return "product"
}

// entriesDigest is the SHA-256 of the matrix as CSV.
func entriesDigest(m format.Matrix) string {
	rows, cols := m.Shape()
	digest, row := sha256.New(), make([]int, cols)
	for i := range rows {
		m.Row(i, row)
		fmt.Fprintln(digest, strings.ReplaceAll(strings.Trim(fmt.Sprint(row), "[]"), " ", ","))
	}
	return fmt.Sprintf("%x", digest.Sum(nil))
}

func TestVersion1SamplesOpenWhole(t *testing.T) {
	manifest, err := os.ReadFile(frozenDir + "/MANIFEST.tsv")
	if err != nil {
		t.Fatal(err)
	}
	samples, covered := frozenSamples(t), map[string]bool{}
	lines := strings.Split(strings.TrimSpace(string(manifest)), "\n")[1:]
	if len(lines) != len(samples) {
		t.Errorf("the manifest lists %d samples, and %d are stored", len(lines), len(samples))
	}
	for _, line := range lines {
		want := strings.Split(line, "\t")
		name, data := want[0], samples[want[0]]
		c, err := format.Decode(data)
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		var claims []string
		for _, claim := range c.Claims {
			claims, covered[claim.Kind] = append(claims, claim.String()), true
		}
		covered[formOf(c.Matrix)] = true
		got := []string{name, formOf(c.Matrix), strings.Join(claims, " "), fmt.Sprintf("%x", sha256.Sum256(data)), entriesDigest(c.Matrix)}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s (-manifest +file):\n%s", name, diff)
		}
		// This shows that no witness and no note is lost.
		if again, err := format.Encode(c); err != nil || !bytes.Equal(again, data) {
			t.Errorf("%s does not encode to the same bytes: %v", name, err)
		}
		var output strings.Builder
		if code := run([]string{filepath.Join(frozenDir, name)}, &output, io.Discard); code != 0 || strings.Count(output.String(), " verified\n") != len(claims) {
			t.Errorf("%s: exit code %d, and the output\n%s", name, code, &output)
		}
	}
	for _, signature := range append(format.Kinds(), "dense", "developed", "product", "characters") {
		if name, _, _ := strings.Cut(signature, "("); !covered[name] {
			t.Errorf("there is no sample of %s", name)
		}
	}
}
