package main

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/hadcert/hadcert/cmd/internal/archive"
	"github.com/hadcert/hadcert/internal/report"
)

// succeed runs hadcert, which must exit with 0, and returns its standard output.
func succeed(t *testing.T, args ...string) string {
	t.Helper()
	cmd := exec.Command("hadcert", args...)
	var stderr strings.Builder
	cmd.Stderr = &stderr
	output, err := cmd.Output()
	if err != nil {
		t.Errorf("hadcert %s: %v\n%s%s", strings.Join(args, " "), err, output, &stderr)
	}
	return string(output)
}

// receiptsIn reads what --json printed, but for a last line that was cut off.
func receiptsIn(t *testing.T, output string) (receipts []archive.Receipt) {
	t.Helper()
	for line := range strings.Lines(output[:strings.LastIndex(output, "\n")+1]) {
		var r archive.Receipt
		if err := json.Unmarshal([]byte(line), &r); err != nil {
			t.Fatalf("%v in %s", err, line)
		}
		receipts = append(receipts, r)
	}
	return receipts
}

// reportedIDs returns the ids that --json printed as stored, sorted.
func reportedIDs(t *testing.T, output string) (ids []string) {
	t.Helper()
	for _, r := range receiptsIn(t, output) {
		if r.Status == archive.Stored {
			ids = append(ids, r.ID)
		}
	}
	slices.Sort(ids)
	return ids
}

// archivedIDs returns the ids in an archive, sorted.
func archivedIDs(t *testing.T, db string) (ids []string) {
	t.Helper()
	for line := range strings.Lines(succeed(t, "archive", "list", db, "--json")) {
		var entry archive.Entry
		if err := json.Unmarshal([]byte(line), &entry); err != nil {
			t.Fatal(err)
		}
		ids = append(ids, entry.ID)
	}
	slices.Sort(ids)
	return ids
}

func TestWritersAtOnceAllSucceed(t *testing.T) {
	t.Parallel()
	db := filepath.Join(t.TempDir(), "my.db")
	var writers sync.WaitGroup
	outputs, limit := make([]string, 4), 400
	if testing.Short() {
		limit = 80
	}
	for i := range outputs {
		writers.Go(func() {
			outputs[i] = succeed(t, "sweep", []string{"hadamard", "skew"}[i%2], "--max", strconv.Itoa(limit), "--archive", db, "--json")
		})
	}
	writers.Wait()
	stored := reportedIDs(t, strings.Join(outputs, ""))
	if diff := cmp.Diff(stored, archivedIDs(t, db)); diff != "" || len(stored) < 2+limit/4 {
		t.Errorf("%d ids (-reported +archived):\n%s", len(stored), diff)
	}
	succeed(t, "archive", "verify", db)
}

// A limit on the size of files stands in for a full disk.
func TestAFullDiskLeavesASoundArchive(t *testing.T) {
	t.Parallel()
	if _, err := exec.LookPath("bash"); err != nil {
		t.Skip("there is no bash")
	}
	limits := []int{8, 24, 64, 120}
	if testing.Short() {
		limits = []int{8, 64}
	}
	for _, kibibytes := range limits {
		folder := t.TempDir()
		db := filepath.Join(folder, "my.db")
		cmd := exec.Command("bash", "-c", `ulimit -f $0; exec hadcert sweep hadamard --max 800 --archive "$1" --json`, strconv.Itoa(kibibytes), db)
		var stderr strings.Builder
		cmd.Stderr = &stderr
		output, _ := cmd.Output()
		if cmd.ProcessState.ExitCode() != report.ExitNoVerdict || !strings.Contains(stderr.String(), "my.db: cannot write: the disk is full") {
			t.Fatalf("%d KiB: %v\n%s", kibibytes, cmd.ProcessState, &stderr)
		}
		if files, _ := os.ReadDir(folder); kibibytes == 8 {
			if len(files) > 0 {
				t.Errorf("there was no room for an archive, and %v is left", files)
			}
			continue
		}
		succeed(t, "archive", "verify", db)
		if diff := cmp.Diff(reportedIDs(t, string(output)), archivedIDs(t, db)); diff != "" {
			t.Errorf("%d KiB: ids (-reported +archived):\n%s", kibibytes, diff)
		}
	}
}

func TestAddingTheCorpusStoresWhatHolds(t *testing.T) {
	t.Parallel()
	if testing.Short() {
		t.Skip("it adds the whole corpus, which is too much for -short")
	}
	const corpus = "../../../shared/corpus"
	manifest, err := os.ReadFile(corpus + "/MANIFEST.tsv")
	if err != nil {
		t.Skipf("the corpus of published files is absent: %v", err)
	}
	db := filepath.Join(t.TempDir(), "my.db")
	output, _ := exec.Command("hadcert", "archive", "add", db, corpus, "--json").Output()
	tallies := map[string]archive.Tally{}
	for _, r := range receiptsIn(t, string(output)) {
		file := filepath.ToSlash(r.File[len(corpus)+1:])
		tally := tallies[file]
		tally.Add(r)
		tallies[file] = tally
	}
	for _, line := range strings.Split(strings.TrimSpace(string(manifest)), "\n")[1:] {
		cells := strings.Split(line, "\t")
		file, layout, objects, verdict := cells[0], cells[5], cells[6], cells[9]
		want := objects
		switch {
		case file == "lajolla/sds-2023-03.json":
			want = "63" // its other two sets are wrong
		case verdict == "fails" || layout == "npz-sequences": // the latter need --array
			want = "0"
		}
		tally := tallies[file]
		if unread := tally == (archive.Tally{Errors: 1}); layout == "hex-2x2" && unread {
			continue
		}
		if got := strconv.FormatInt(tally.Stored+tally.Present, 10); got != want || tally == (archive.Tally{}) {
			t.Errorf("%s has %s objects and %s, and gives %s", file, objects, verdict, tally)
		}
	}
	if diff := cmp.Diff(reportedIDs(t, string(output)), archivedIDs(t, db)); diff != "" {
		t.Errorf("ids (-reported +archived):\n%s", diff)
	}
}
