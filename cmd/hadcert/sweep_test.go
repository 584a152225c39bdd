package main

import (
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

func sweepMax() string {
	if testing.Short() {
		return "160"
	}
	return "800"
}

func sweepArgs(db string, flags ...string) []string {
	return append([]string{"sweep", "hadamard", "--max", sweepMax(), "--archive", db, "--json"}, flags...)
}

func TestShardsMergeToOneSweep(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	whole, merged := filepath.Join(folder, "whole.db"), filepath.Join(folder, "merged.db")
	succeed(t, sweepArgs(whole)...)
	want := archivedIDs(t, whole)
	if listed := strings.Count(succeed(t, "list", "hadamard", "--max", sweepMax()), "\n"); len(want) != listed {
		t.Errorf("a sweep stores %d, and list prints %d", len(want), listed)
	}
	merge := []string{"archive", "merge", merged}
	for i := 1; i <= 3; i++ {
		merge = append(merge, filepath.Join(folder, fmt.Sprint(i)))
		succeed(t, sweepArgs(merge[len(merge)-1], "--shard", fmt.Sprint(i, "/3"))...)
	}
	if output := succeed(t, merge...); !strings.HasSuffix(output, " 0 already present\n") {
		t.Errorf("the shards overlap:\n%s", output)
	}
	if diff := cmp.Diff(want, archivedIDs(t, merged)); diff != "" {
		t.Errorf("ids (-whole +merged):\n%s", diff)
	}
}

// Half the kills come at a random moment of a sweep's length. The others wait from
// there for the journal, and so strike during a commit.
func TestAKilledSweepLosesNothing(t *testing.T) {
	t.Parallel()
	rounds, kills := 4, 5
	if os.Getenv("HADCERT_LONG") == "1" {
		rounds = 60
	} else if testing.Short() {
		rounds, kills = 1, 3
	}
	whole, start := filepath.Join(t.TempDir(), "whole.db"), time.Now()
	succeed(t, sweepArgs(whole)...)
	length, want := time.Since(start), archivedIDs(t, whole)
	random, killed, inCommit := rand.New(rand.NewPCG(1, 2)), 0, 0
	for range rounds {
		db := filepath.Join(t.TempDir(), "my.db")
		var reported []string
		for kill := range kills {
			output, struck := killSweep(t, db, time.Duration(random.Float64()*float64(length)/2), kill%2 == 1)
			reported = append(reported, reportedIDs(t, output)...)
			if struck {
				killed++
			}
			if _, err := os.Stat(db + "-journal"); err == nil {
				inCommit++
			}
			if _, err := os.Stat(db); err != nil && len(reported) == 0 {
				continue
			}
			succeed(t, "archive", "verify", db)
			held := archivedIDs(t, db)
			if lost := slices.IndexFunc(reported, func(id string) bool { return !slices.Contains(held, id) }); lost >= 0 {
				t.Fatalf("%s was reported as stored, and is lost", reported[lost])
			}
		}
		succeed(t, sweepArgs(db)...)
		if diff := cmp.Diff(want, archivedIDs(t, db)); diff != "" {
			t.Fatalf("ids (-whole +resumed):\n%s", diff)
		}
	}
	if t.Logf("%d sweeps were killed, and %d left a journal", killed, inCommit); killed == 0 {
		t.Error("no sweep was killed")
	}
}

// killSweep returns what the sweep printed, and whether the kill came before its end.
func killSweep(t *testing.T, db string, delay time.Duration, awaitJournal bool) (string, bool) {
	cmd := exec.Command("hadcert", sweepArgs(db)...)
	var stdout, stderr strings.Builder
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	ended := make(chan error, 1)
	go func() { ended <- cmd.Wait() }()
	time.Sleep(delay)
	for awaitJournal && len(ended) == 0 {
		if _, err := os.Stat(db + "-journal"); err == nil {
			break
		}
		time.Sleep(100 * time.Microsecond)
	}
	_ = cmd.Process.Kill() // it may have ended
	err := <-ended
	if strings.Contains(stderr.String(), "hadcert: ") {
		t.Errorf("the sweep fails: %s", &stderr)
	}
	return stdout.String(), err != nil
}
