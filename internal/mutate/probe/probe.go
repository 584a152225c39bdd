// Package probe is what instrumented code calls to learn which mutant it is.
package probe

import (
	"cmp"
	"fmt"
	"os"
	"strconv"
	"sync/atomic"
)

// The environment names either the number of one mutant, from 1, or a file in
// which a clean run lists the mutants that would have changed its course.
const (
	MutantVariable = "HADCERT_MUTANT"
	RecordVariable = "HADCERT_MUTANT_RECORD"
)

var (
	active, _ = strconv.Atoi(os.Getenv(MutantVariable))
	record    = os.Getenv(RecordVariable)
	recorded  [1 << 16]atomic.Bool
)

// On is called where the mutant would differ from the source, and reports whether it should.
func On(mutant int) bool {
	if record != "" {
		note(mutant)
	}
	return mutant == active
}

// note writes at once, since a test binary has no hook at its exit.
func note(mutant int) {
	if recorded[mutant].Load() {
		return
	}
	recorded[mutant].Store(true)
	file, err := os.OpenFile(record, os.O_WRONLY|os.O_APPEND, 0)
	if err == nil {
		_, err = fmt.Fprintln(file, mutant)
		err = cmp.Or(err, file.Close())
	}
	if err != nil {
		panic(err)
	}
}

// Compare is [cmp.Compare], except that the mutant gives tie for equal values.
func Compare[T cmp.Ordered](mutant, tie int, x, y T) int {
	if x == y && On(mutant) {
		return tie
	}
	return cmp.Compare(x, y)
}
