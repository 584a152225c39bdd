package published

import (
	"archive/zip"
	"bytes"
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/hadcert/hadcert/format"
)

// allocated returns how many bytes f allocates. It stands in for time and peak
// memory, which depend on the machine.
func allocated(f func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

// upTo lists the numbers from 1 to n.
func upTo(n int, separator string) string {
	return strings.TrimSuffix(numbered(strings.Repeat("\n", n), "%d"+separator, 1), separator+"\n")
}

// declaredZip has empty members that declare a size.
func declaredZip(t *testing.T, size uint64, names ...string) string {
	var buffer bytes.Buffer
	w := zip.NewWriter(&buffer)
	for _, name := range names {
		if _, err := w.CreateRaw(&zip.FileHeader{Name: name, UncompressedSize64: size}); err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return buffer.String()
}

func TestTinyFilesPastEachLimit(t *testing.T) {
	const (
		entries = "past the limit of 1073741824 entries"
		side    = "past the limit of 4194304 rows or columns"
		group   = "past the limit of 16777216"
		sparse  = "past the limit of 16384 for a list of"
		nested  = "nested past the limit of 32"
		expands = "expands past the limit of 1100 times"
	)
	tensor := func(shape string) string {
		return safetensorsFile(`{"H":{"dtype":"I8","shape":[`+shape+`],"data_offsets":[0,1073774592]}}`, []byte{})
	}
	bomb := func(text string) string { return gzipped(t, gzipped(t, text+strings.Repeat(" ", 4<<20))) }
	longString := zipFile(t,
		"xl/workbook.xml", `<sheet name="H" id="a"/>`,
		"xl/_rels/workbook.xml.rels", `<r><Relationship Id="a" Target="1.xml"/><Relationship Type="sharedStrings" Target="s.xml"/></r>`,
		"xl/s.xml", "<si><t>"+strings.Repeat("a", 1<<17)+"</t></si>",
		"xl/1.xml", "<row>"+strings.Repeat(`<c t="s"><v>0</v></c>`, 4096)+"</row>")
	circulant := Options{Array: "circulant"}
	for name, c := range map[string]struct {
		file, want string
		opt        Options
	}{
		"dreadnaut order":     {file: "n=32769 g .", want: entries},
		"DIMACS order":        {file: "p edge 32769 1000000\n", want: entries},
		"graph6 order":        {file: "~G?@\n", want: entries},
		"npy shape":           {file: npyFile("|i1", "False", "32768, 32769"), want: entries},
		"npy rows":            {file: npyFile("|i1", "False", "4194305, 1"), want: side},
		"npy columns":         {file: npyFile("<f8", "True", "1, 4194305"), want: side},
		"npy side overflows":  {file: npyFile("|i1", "False", "4294967296, 4294967296"), want: entries},
		"npy size overflows":  {file: npyFile("<f8", "False", "2147483647, 2147483647, 2147483647"), want: side},
		"npy axes":            {file: npyFile("|i1", "False", strings.Repeat("1,", 33)), want: "32 axes"},
		"npy first rows":      {file: npyFile("|i1", "False", "33554433,"), want: "past the limit of 33554432 entries", opt: circulant},
		"npy header":          {file: npyMagic + "\x02\x00\x01\x00\x00\x01", want: "header is past the limit of 16 MiB"},
		"tensor shape":        {file: tensor("32768,32769"), want: entries},
		"tensor overflows":    {file: tensor("2147483647,2147483647,2147483647"), want: entries},
		"tensor header":       {file: "\x01\x00\x00\x01\x00\x00\x00\x00{}", want: "header is past the limit of 16 MiB"},
		"points":              {file: `{"v":4194305,"lambda":0,"blocks":[[1,2]]}`, want: side},
		"entry":               {file: "1 1\n1 -32768\n", want: "past the limit of 32767"},
		"entry of an array":   {file: npyFile("<i2", "False", "1, 1", int16(-32768)), want: "past the limit of 32767"},
		"entry of a sequence": {file: "1 1 32768 1\n", want: "past the limit of 32767", opt: Options{Array: "circulant", Group: format.Group{4}}},

		"group of a listing": {file: "difference set in Z16777217\n{0,1}\n", want: group},
		"group of a family":  {file: `{"group":[4096,4097],"set":[0,1]}`, want: group},
		"group of a key":     {file: `{"RDS(4096,4097,2,1)":{"sets":[[0,1]]}}`, want: group},
		"group of the flag":  {file: "{0,1}", want: group, opt: Options{Array: "circulant", Group: format.Group{4096, 4097}}},
		"sets of a family":   {file: `{"v":1000,"blocks":[` + strings.Repeat("[1],", 65) + "]}", want: "65 sets are past the limit of 64"},

		"sparse dreadnaut":  {file: "n=129 g 1.", want: sparse},
		"sparse DIMACS":     {file: "p edge 32768 0\n", want: sparse},
		"sparse blocks":     {file: "1 2\n2 3\n3 32767\n", want: sparse},
		"sparse JSON":       {file: `{"v":4194304,"lambda":0,"blocks":[` + strings.Repeat("[1,2],", 32) + "]}", want: sparse},
		"sparse listing":    {file: "difference set in Z16777216\n" + strings.Repeat("{0,1,3}\n", 500), want: sparse},
		"sparse family":     {file: `{"v":16777216,"blocks":[` + strings.Repeat("[1],", 64) + "]}", want: sparse},
		"sparse signed set": {file: `{"CW(16385,2)":{"sets":[[[1,2,4],[0]]]}}`, want: sparse},
		"sparse subgroup":   {file: `{"RDS(1,16777216,1,0)":{"sets":[[0]]}}`, want: sparse},
		"sparse index sets": {file: "{0},{1},{2},{3}", want: sparse, opt: Options{Array: "goethals-seidel", Group: format.Group{1 << 24}}},
		"sparse by one":     {file: `{"v":40001,"set":[` + upTo(100, ",") + "]}", want: "past the limit of 40000 for a list of 100 elements"},

		"brackets":            {file: strings.Repeat("[", 33) + "1" + strings.Repeat("]", 33), want: nested},
		"brackets of rows":    {file: strings.Repeat("[", 33) + "1" + strings.Repeat("]", 33), want: nested, opt: circulant},
		"JSON":                {file: strings.Repeat(`{"a":`, 33) + "1" + strings.Repeat("}", 33), want: nested},
		"XML":                 {file: xlsxFile(t, strings.Repeat("<a>", 33)), want: nested},
		"XML in a row":        {file: xlsxFile(t, "<row>"+strings.Repeat("<a>", 32)), want: nested},
		"layers":              {file: gzipped(t, zipFile(t, "h.gz", gzipped(t, csv4))), want: "limit of 2 layers"},
		"size of an archive":  {file: declaredZip(t, 1<<31+1, "a", "b"), want: "past the limit of 4096 MiB"},
		"size overflows":      {file: declaredZip(t, 1<<63, "a", "b"), want: "past the limit of 4096 MiB"},
		"size of a sheet":     {file: declaredZip(t, maxHeld+1, "xl/workbook.xml", "xl/_rels/workbook.xml.rels"), want: "past the limit of 256 MiB"},
		"bomb of text":        {file: bomb("1 1"), want: expands},
		"bomb of JSON":        {file: bomb(`{"H":`), want: expands},
		"bomb of first rows":  {file: bomb("1 1"), want: expands, opt: circulant},
		"bomb of shared text": {file: gzipped(t, longString), want: expands},
	} {
		t.Run(name, func(t *testing.T) {
			if n := allocated(func() { wantRefusal(t, c.file, c.opt, c.want) }); n > 16<<20 {
				t.Errorf("the refusal takes %d bytes", n)
			}
		})
	}
}

func TestTinyFilesWithinTheLimits(t *testing.T) {
	for file, objects := range map[string]int{
		"n=128 g .":      1,
		"p edge 128 0\n": 1,
		`{"CW(16384,2)":{"sets":[[[1,2,4],[0]]]}}`:                                                1,
		`{"v":40000,"set":[` + upTo(100, ",") + "]}":                                              1,
		"difference set in Z16384\n" + strings.Repeat("{0}", 100):                                 100,
		strings.Repeat("[", 32) + "1" + strings.Repeat("]", 32):                                   1,
		"-32767 0" + strings.Repeat(" 1", 4000) + "\n":                                            1,
		npyFile("|i1", "False", "32768, 32768", make([]byte, 100)):                                0,
		npyFile("|i1", "False", "2147483647, 4, 4"):                                               0,
		xlsxFile(t, strings.Replace(sheet4, "</sheetData>", `<row r="1048576"/></sheetData>`, 1)): 1,
	} {
		n := allocated(func() {
			if got, errs := readAll(t, file, Options{}); len(got) != objects || strings.Contains(fmt.Sprint(errs), "limit") {
				t.Errorf("%.50q gives %d objects and %v", file, len(got), errs)
			}
		})
		if n > 16<<20 {
			t.Errorf("%.50q takes %d bytes", file, n)
		}
	}
}

// The bits of a dreadnaut graph are set as its lists come, so one is allocated
// before its edges can be counted. The file must not get a second.
func TestEmptyGraphEndsTheFile(t *testing.T) {
	n := allocated(func() { wantRefusal(t, "n=32768"+strings.Repeat(" g .", 100), Options{}, "for a list of 0 neighbours") })
	if n > 130<<20 {
		t.Errorf("the refusal takes %d bytes", n)
	}
}

func TestOneLayerOfGzipIsNoBomb(t *testing.T) {
	wantMatrices(t, gzipped(t, csv4+strings.Repeat("\n", 4<<20)), Options{}, h4)
}
