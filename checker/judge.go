package checker

import (
	"fmt"

	"github.com/hadcert/hadcert/format"
)

// What things cost, in steps.
const (
	entryWork    = 16      // reading or writing one entry on its own
	lookupWork   = 1 << 10 // one call of At, one update of a map, one sum of big integers
	multiplyWork = 8       // one modular multiplication
	termWork     = 1 << 22 // setting up one product, however small; it keeps rehearsals short
	cellWork     = 1 << 23 // reading one block of an array in one way; it keeps them small

	saturated = 1 << 62
)

// A judge makes one pass over the claims of a certificate.
//
// Rules are straight-line code: a refutation, or a limit, unwinds to decide by
// panic. In a rehearsal, afford is always false, so that every test only adds up
// its cost and finds no fault. Whatever reads entries must stand behind afford.
type judge struct {
	opt       Options
	rehearsal bool
	claim     format.Statement
	context   string

	work, kept int64
	rings      rings
}

// The two ways in which a rule stops early.
type (
	refutation string
	refusal    struct{ error }
)

func (j *judge) decideAll(c *format.Certificate) ([]Result, error) {
	m := newMatrix(c.Matrix)
	results := make([]Result, len(c.Claims))
	for i, claim := range c.Claims {
		var err error
		if results[i], err = j.decide(m, claim); err != nil {
			return nil, err
		}
	}
	return results, nil
}

func (j *judge) decide(m *matrix, c format.Claim) (result Result, err error) {
	defer func() {
		switch stop := recover().(type) {
		case nil:
		case refutation:
			result.Reason = string(stop)
		case refusal:
			err = stop.error
		default:
			panic(stop)
		}
	}()
	j.claim, j.context = c.Statement, ""
	rules[c.Kind](j, m, c)
	return Result{Verified: !j.rehearsal}, nil
}

func (j *judge) refute(reason string, values ...any) {
	panic(refutation(j.context + fmt.Sprintf(reason, values...)))
}

// within runs tests whose refutations should begin by saying what they concern.
func (j *judge) within(context string, tests func()) {
	j.context = context
	tests()
	j.context = ""
}

// require refutes the claim unless its parameters meet a condition.
func (j *judge) require(holds bool, condition string) {
	if !holds {
		j.refute("the parameters do not satisfy %s", condition)
	}
}

// afford charges for work that needs scratch bytes while it lasts, and reports
// whether to do it.
func (j *judge) afford(work, scratch int64) bool {
	j.work += min(work, saturated)
	j.limit(j.work, j.opt.MaxWork, "steps", "--max-work")
	j.limit(j.kept+min(scratch, saturated), j.opt.MaxMemory, "bytes of memory", "--max-memory")
	return !j.rehearsal
}

// affordToKeep is afford for work whose result stays in memory.
func (j *judge) affordToKeep(work, bytes int64) bool {
	j.kept += min(bytes, saturated)
	return j.afford(work, 0)
}

func (j *judge) limit(need, limit int64, resource, flag string) {
	if need > limit {
		panic(refusal{fmt.Errorf("checking %s is estimated at %d %s or more, %w of %d; %s raises it", j.claim, need, resource, ErrLimit, limit, flag)})
	}
}

// times multiplies sizes without overflow, by saturating.
func times[T int | int64](sizes ...T) int64 {
	product := int64(1)
	for _, size := range sizes {
		if size != 0 && product > saturated/int64(size) {
			return saturated
		}
		product *= int64(size)
	}
	return product
}
