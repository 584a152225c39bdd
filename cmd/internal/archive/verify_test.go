package archive

import (
	"bytes"
	"crypto/sha256"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/hadcert/hadcert/checker"
	"github.com/hadcert/hadcert/cmd/internal/shard"
)

func three() [][]byte {
	return [][]byte{certificate("", "hadamard(4)"), certificate("a note", "skew(12)", "hadamard(12)"), certificate("", "hadamard(20)")}
}

func requireOneFault(t *testing.T, a *Archive, parts ...string) {
	t.Helper()
	_, faults := verified(a, shard.Whole)
	if len(faults) != 1 || slices.ContainsFunc(parts, func(part string) bool { return !strings.Contains(faults[0], part) }) {
		t.Errorf("the faults are %q, not one with %q", faults, parts)
	}
}

func TestAFlippedBitIsNamedAndRepaired(t *testing.T) {
	all := three()
	file, id := must(os.ReadFile(filled(t, all...).name)), idsOf(all[1])[0]
	start := bytes.Index(file, all[1])
	for offset := 0; offset < len(all[1]); offset += 13 {
		flipped := bytes.Clone(file)
		flipped[start+offset] ^= 1 << (offset % 8)
		a := reopen(t, written(t, "flipped.db", flipped))
		requireOneFault(t, a, id, "its bytes have the SHA-256")
		if _, err := a.Get(id); err == nil {
			t.Errorf("byte %d: the damaged certificate is handed out", offset)
		}
		if tally := add(t, a, all...); tally != (Tally{Present: 2, Repaired: 1}) {
			t.Errorf("adding again gives %s", tally)
		}
		requireSound(t, a, 3)
	}
}

func TestAWrongIndexIsNamedAndRebuilt(t *testing.T) {
	all := three()
	id := idsOf(all[1])[0]
	for query, want := range map[string][]string{
		`INSERT INTO claims VALUES (2, 3, 'hadamard(668)')`:                      {id, "the index has hadamard(668) for it, which it does not claim"},
		`UPDATE claims SET statement = 'skew(16)' WHERE statement = 'skew(12)'`:  {id, "the index has skew(16)"},
		`UPDATE claims SET statement = 'skew(012)' WHERE statement = 'skew(12)'`: {id, "the index has skew(012)"},
		`DELETE FROM claims WHERE statement = 'hadamard(12)'`:                    {id, "lacks its claim hadamard(12)"},
		`DELETE FROM claims WHERE certificate = 2`:                               {id, "lacks its claim skew(12)"},
		`INSERT INTO claims VALUES (2, 3, 'skew(12)')`:                           {id, "out of place"},
		`INSERT INTO claims VALUES (4, 1, 'hadamard(668)')`:                      {"hadamard(668) for certificate number 4, which is gone"},
		`DROP TABLE claims`: {"missing or altered"},
		`DROP INDEX lookup`: {"missing or altered"},
		`DELETE FROM claims WHERE certificate = 2; INSERT INTO claims VALUES (2, 1, 'skew(12)' || char(10) || '2 hadamard(12)')`: {id, "does not claim"},
	} {
		a := tampered(t, filled(t, all...), query)
		requireOneFault(t, a, want...)
		if indexed := must(a.Reindex(func(err error) { t.Error(err) })); indexed != 3 {
			t.Errorf("%s: %d are indexed", query, indexed)
		}
		requireSound(t, a, 3)
		requireSound(t, reopen(t, a.name), 3)
	}
}

func TestReindexLeavesOutDamage(t *testing.T) {
	all := three()
	a := tampered(t, filled(t, all...), `UPDATE certificates SET bytes = x'00' WHERE number = 2`)
	var left []error
	if indexed := must(a.Reindex(func(err error) { left = append(left, err) })); indexed != 2 || len(left) != 1 {
		t.Errorf("%d are indexed, and %v are left out", indexed, left)
	}
	add(t, a, all[1])
	requireSound(t, a, 3)
}

// smuggled has bytes under their true id, with an index row, behind the checker's back.
func smuggled(t *testing.T, a *Archive, encoded []byte) *Archive {
	id := sha256.Sum256(encoded)
	must(a.db.Exec(`INSERT INTO claims VALUES ((SELECT max(number) + 1 FROM certificates), 1, 'hadamard(668)')`))
	return tampered(t, a, `INSERT INTO certificates (id, added, origin, bytes) VALUES (?, 0, '', ?)`, id[:], encoded)
}

func TestTheRightHashIsNotEnough(t *testing.T) {
	for want, encoded := range map[string][]byte{
		"the checker refutes hadamard(668)": certificate("", "hadamard(4)", "hadamard(668)"),
		"malformed certificate":             []byte("text"),
	} {
		requireOneFault(t, smuggled(t, filled(t, three()...), encoded), idsOf(encoded)[0], want)
	}
}

func TestALimitIsNotDamage(t *testing.T) {
	for _, opt := range []checker.Options{{MaxWork: 1}, {MaxMemory: 4}} {
		faults := 0
		for _, err := range filled(t, three()...).Verify(shard.Whole, opt) {
			if faults++; err == nil || strings.Contains(err.Error(), "damaged") || !strings.Contains(err.Error(), "raises it") {
				t.Errorf("under %+v the error is %v", opt, err)
			}
		}
		if faults != 3 {
			t.Errorf("under %+v there are %d faults", opt, faults)
		}
	}
}

func TestMergeTrustsNothing(t *testing.T) {
	all := three()
	other := smuggled(t, filled(t, all...), certificate("", "hadamard(4)", "hadamard(668)"))
	other = tampered(t, other, `UPDATE certificates SET bytes = ? WHERE number = 1`, certificate("true, but not what the id names", "hadamard(4)"))
	other = tampered(t, other, `UPDATE claims SET statement = 'hadamard(668)' WHERE certificate = 2; DELETE FROM claims WHERE certificate = 3`)
	before, a := must(os.ReadFile(other.name)), filled(t)
	tally := fill(t, a, a.Others([]string{a.name + ".missing", a.name, other.name}, defaults))
	if tally != (Tally{Stored: 2, Refuted: 2, Errors: 2}) || !bytes.Equal(before, must(os.ReadFile(other.name))) {
		t.Errorf("merging gives %s, or changes the other archive", tally)
	}
	if diff := cmp.Diff(idsOf(all[1:]...), listed(t, a, must(ParsePattern("hadamard")))); diff != "" {
		t.Errorf("ids (-want +got):\n%s", diff)
	}
	requireSound(t, a, 2)
}

func TestShardsVerifyEachCertificateOnce(t *testing.T) {
	all := variants(2*pageRows + 100)
	a := tampered(t, filled(t, all...), `INSERT INTO claims VALUES (0, 1, 'hadamard(668)')`)
	for _, count := range []int{2, 7} {
		var got, faults []string
		for index := 1; index <= count; index++ {
			ids, more := verified(a, shard.Shard{Index: index, Count: count})
			if got, faults = append(got, ids...), append(faults, more...); len(ids) < len(all)/count-5 {
				t.Errorf("shard %d/%d has only %d of %d", index, count, len(ids), len(all))
			}
		}
		if diff := cmp.Diff(slices.Sorted(slices.Values(idsOf(all...))), slices.Sorted(slices.Values(got))); diff != "" || len(faults) != 1 {
			t.Errorf("%d shards find %q, and the ids (-want +got):\n%s", count, faults, diff)
		}
	}
}

// Wherever a bit flips, each way of reading must end, and hand out nothing wrong.
// If verification then passes, every certificate must still be there to be found.
func TestAFlippedBitAnywhere(t *testing.T) {
	all, flips := append(variants(60), three()...), 150
	if os.Getenv("HADCERT_LONG") == "1" {
		flips = 10_000
	} else if testing.Short() {
		flips = 20
	}
	sound := filled(t, all...)
	file, want := must(os.ReadFile(sound.name)), listed(t, sound, Pattern{})
	name, random, found := written(t, "flipped.db", nil), rand.New(rand.NewPCG(1, 2)), 0
	for flip := range flips {
		offset := random.IntN(len(file))
		if flip%2 == 0 {
			offset = offset&^4095 + random.IntN(110) // a page's header and pointers
		}
		flipped := bytes.Clone(file)
		flipped[offset] ^= 1 << random.IntN(8)
		if err := os.WriteFile(name, flipped, 0o666); err != nil {
			t.Fatal(err)
		}
		a, err := Open(name)
		if err != nil {
			continue
		}
		var got []string
		for entry, err := range a.List(Pattern{}) {
			if o, getErr := a.Get(entry.ID); err == nil && getErr == nil {
				got = append(got, idsOf(o.Encoded)...)
			}
		}
		if slices.ContainsFunc(got, func(id string) bool { return !slices.Contains(want, id) }) {
			t.Errorf("byte %d: wrong bytes are handed out", offset)
		}
		if ids, faults := verified(a, shard.Whole); len(faults) > 0 {
			found++
		} else if len(ids) != len(want) || !slices.Equal(got, want) {
			t.Errorf("byte %d: verification passes with %d certificates, and %d of %d are found", offset, len(ids), len(got), len(want))
		}
		if err := a.Close(); err != nil {
			t.Error(err)
		}
	}
	if found < flips/10 {
		t.Errorf("only %d of %d flips were found", found, flips)
	}
}
