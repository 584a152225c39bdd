package checker

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/oracle"
)

var update = flag.Bool("update", false, "write testdata/vectors afresh")

const vectorDir = "../testdata/vectors"

// A vector is a conformance vector. Its reason must contain the phrase.
type vector struct {
	name, outcome, phrase string
	data                  []byte
}

func (v vector) file() string { return v.outcome + "/" + v.name + ".cbor" }

func encoded(c *format.Certificate) []byte {
	data, err := format.Encode(c)
	if err != nil {
		panic(fmt.Sprint(c.Claims, err))
	}
	return data
}

func limit(name string, m format.Matrix, list []format.Claim, phrase string) vector {
	return vector{name, "limit", phrase, encoded(certificate(m, list))}
}

func vectors() (list []vector) {
	for _, s := range specimens() {
		list = append(list, vector{s.name, "verified", "", encoded(s.Certificate)})
	}
	return slices.Concat(list, atTheBounds(), nearMisses(), malformedVectors(), pastLimits())
}

// atTheBounds are true certificates that are only just well formed.
func atTheBounds() []vector {
	verified := func(name string, m format.Matrix, list []format.Claim) vector {
		return vector{name, "verified", "", encoded(certificate(m, list))}
	}
	return []vector{
		verified("1024-claims", sylvester2, slices.Repeat(claims("hadamard(2)"), 1024)),
		verified("256-parameters", fano, claims("pbd(7,3,1"+strings.Repeat(",3", 253)+")")),
		verified("greatest-parameters", sylvester2, claims("splittable(2,1,9007199254740992,1) splittable(2,1,1,-9007199254740992)", onRows(0))),
		verified("385-parameters", characters(7), claims("decomposition(128"+strings.Repeat(",1,1,-1", 128)+")", onParts(slices.Collect(slices.Chunk(span(0, 128), 1))...))),
		verified("32-factors", power(dense("-"), 32), claims("regular(1)")),
		verified("rank-30", characters(30), claims("symmetric(1073741824) excess(1073741824,1073741824)")),
		verified("greatest-root-and-radicand", circulants("01"), claims("scheme(2,1)", withEigenmatrix(32767, "1 1 1+0w32766r2147483647", "1 1 -1"))),
		verified("64-blocks", developed(group(2), "10", strings.Repeat(" 1", 64)), claims("bibd(2,1,0)")),
	}
}

// judgeFile returns the outcome for a file, and the reason that hadcheck gives.
func judgeFile(data []byte) (outcome, reason string) {
	c, err := format.Decode(data)
	if err != nil {
		return "malformed", err.Error()
	}
	results, err := Check(c, Options{})
	if errors.Is(err, ErrLimit) {
		return "limit", err.Error()
	} else if err != nil {
		return "error", err.Error()
	}
	if i := slices.IndexFunc(results, func(r Result) bool { return !r.Verified }); i >= 0 {
		return "refuted", c.Claims[i].String() + ": " + results[i].Reason
	}
	return "verified", ""
}

// small reports whether the oracle can judge c in a moment.
func small(c *format.Certificate) bool {
	fits := func(m *format.Matrix) bool {
		if m == nil {
			return true
		}
		rows, cols := m.Shape()
		return max(rows, cols) <= 64
	}
	return fits(&c.Matrix) && !slices.ContainsFunc(c.Claims, func(claim format.Claim) bool {
		return !fits(claim.Graph) || !fits(claim.Mate) || claim.Eigenmatrix != nil && claim.Eigenmatrix.Root > 100
	})
}

func TestVectorsMatchTheirSource(t *testing.T) {
	manifest, files := "file\toutcome\treason\n", map[string][]byte{}
	for _, v := range vectors() {
		outcome, reason := judgeFile(v.data)
		// The limit on memory depends on the size of int.
		if exact := strconv.IntSize == 64 || outcome != "limit"; outcome != v.outcome || exact && !strings.Contains(reason, v.phrase) {
			t.Errorf("%s: got %s: %s\nwant %q", v.file(), outcome, reason, v.phrase)
		}
		if _, taken := files[v.file()]; taken {
			t.Errorf("two vectors are called %s", v.file())
		}
		manifest, files[v.file()] = manifest+v.file()+"\t"+outcome+"\t"+reason+"\n", v.data
	}
	if *update && !t.Failed() {
		files["MANIFEST.tsv"] = []byte(manifest)
		writeVectors(t, files)
		delete(files, "MANIFEST.tsv")
	}
	if stored := storedVectors(t); len(stored) != len(files) {
		t.Errorf("%d vectors are stored, not %d; run go test ./checker -run Vectors -update", len(stored), len(files))
	}
	for name, want := range files {
		if got, err := os.ReadFile(filepath.Join(vectorDir, name)); err != nil || !slices.Equal(got, want) {
			t.Fatalf("%s is out of date (%v); run go test ./checker -run Vectors -update", name, err)
		}
	}
}

func storedVectors(t testing.TB) []string {
	paths, err := filepath.Glob(vectorDir + "/*/*.cbor")
	if err != nil {
		t.Fatal(err)
	}
	return paths
}

func writeVectors(t *testing.T, files map[string][]byte) {
	var err error
	for _, path := range storedVectors(t) {
		err = errors.Join(err, os.Remove(path))
	}
	for name, data := range files {
		path := filepath.Join(vectorDir, name)
		err = errors.Join(err, os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, data, 0o644))
	}
	if err != nil {
		t.Fatal(err)
	}
}

func TestVectorsAsStored(t *testing.T) {
	manifest, err := os.ReadFile(vectorDir + "/MANIFEST.tsv")
	if err != nil {
		t.Fatal(err)
	}
	lines := slices.Collect(strings.Lines(string(manifest)))[1:]
	if stored := len(storedVectors(t)); len(lines) != stored || stored < 250 {
		t.Errorf("the manifest lists %d vectors, and %d are stored", len(lines), stored)
	}
	kinds := map[string]int{}
	for _, line := range lines {
		fields := strings.Split(strings.TrimSuffix(line, "\n"), "\t")
		data, err := os.ReadFile(filepath.Join(vectorDir, fields[0]))
		if err != nil {
			t.Fatal(err)
		}
		outcome, reason := judgeFile(data)
		if exact := strconv.IntSize == 64 || outcome != "limit"; outcome != fields[1] || exact && reason != fields[2] {
			t.Errorf("got %s: %s\nwant %s", outcome, reason, line)
		}
		if c, _ := format.Decode(data); c != nil && outcome != "limit" && small(c) {
			new(tally).compare(t, c)
			for _, claim := range c.Claims {
				kinds[outcome+" "+claim.Kind]++
			}
		}
	}
	for _, kind := range allKinds() {
		if kinds["verified "+kind] == 0 || kinds["refuted "+kind] == 0 {
			t.Errorf("%s lacks a true vector or a false one", kind)
		}
	}
}

// survives demands that a file is refused, or judged as the oracle judges it.
func survives(t *testing.T, data []byte) (decoded bool) {
	c, err := format.Decode(data)
	if err != nil {
		return false
	}
	results, err := Check(c, Options{Threads: 1, MaxWork: 1 << 31, MaxMemory: 1 << 26})
	if err != nil && !errors.Is(err, ErrLimit) {
		t.Fatalf("%x: %v", data, err)
	}
	if err == nil && small(c) {
		entries := oracle.Expand(c.Matrix)
		for i, claim := range c.Claims {
			if want := oracle.Holds(entries, claim); results[i].Verified != want {
				t.Fatalf("claim %d: got %+v, and the oracle says %t\n%s", i+1, results[i], want, dump(c))
			}
		}
	}
	return true
}

func TestEveryFlippedBit(t *testing.T) {
	all, flips, decoded := specimens(), 0, 0
	if testing.Short() {
		all = all[:4]
	}
	for _, s := range all {
		data := encoded(s.Certificate)
		for bit := range 8 * len(data) {
			data[bit/8] ^= 1 << (bit % 8)
			if flips++; survives(t, data) {
				decoded++
			}
			data[bit/8] ^= 1 << (bit % 8)
		}
	}
	if t.Log(flips, "flips,", decoded, "well formed"); decoded == 0 {
		t.Error("no damaged file reached the checker")
	}
}

func FuzzCheck(f *testing.F) {
	for _, v := range vectors() {
		if v.outcome != "malformed" && len(v.data) < 1000 {
			f.Add(v.data)
		}
	}
	f.Fuzz(func(t *testing.T, data []byte) { survives(t, data) })
}
