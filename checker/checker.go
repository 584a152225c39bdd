// Package checker decides the claims of a certificate, exactly. It knows no
// construction, and judges the matrix as it stands.
//
// Each kind of claim is a short rule in one of the files rule_*.go, in the words
// of spec/claims.md. The other files hold the tests that the rules are made of,
// each with its shortcuts for the structured forms.
package checker

import (
	"cmp"
	"errors"
	"math"
	"runtime"

	"github.com/hadcert/hadcert/format"
)

// The default limits admit dense order 32,768 and groups of 2^22 elements.
const (
	DefaultMaxWork   int64 = 1 << 41
	DefaultMaxMemory int64 = min(4<<30, math.MaxInt/2+1)
)

// maxThreads keeps a slip of the finger from exhausting memory on scratch space.
const maxThreads = 1024

// Options choose how a certificate is checked. They never change a verdict,
// though the limits decide whether there is one. The zero value is the default.
type Options struct {
	Threads   int   // 0 for all cores
	Portable  bool  // bypass the assembly
	MaxWork   int64 // in steps of about one operation on a 64-bit word
	MaxMemory int64 // in bytes, beyond the certificate itself
}

// A Result is the verdict on one claim.
type Result struct {
	Verified bool
	Reason   string // for a refuted claim, the first place at fault and both values
}

// ErrLimit is wrapped by the error for a certificate that asks for more time or
// memory than the [Options] allow.
var ErrLimit = errors.New("past the limit")

// Check returns a result for each claim of c, in order. It returns an error, and
// no result, if c is malformed or past a limit ([ErrLimit]).
func Check(c *format.Certificate, opt Options) ([]Result, error) {
	if err := c.Validate(); err != nil {
		return nil, err
	}
	if opt.Threads < 1 || opt.Threads > maxThreads {
		opt.Threads = runtime.GOMAXPROCS(0)
	}
	opt.MaxWork = min(cmp.Or(opt.MaxWork, DefaultMaxWork), saturated/2)
	opt.MaxMemory = min(cmp.Or(opt.MaxMemory, DefaultMaxMemory), saturated/2, math.MaxInt)
	// The rehearsal applies every rule without doing any work, to add up its cost.
	if _, err := (&judge{opt: opt, rehearsal: true}).decideAll(c); err != nil {
		return nil, err
	}
	return (&judge{opt: opt}).decideAll(c)
}

// A rule returns if the claim holds of m. Otherwise it calls j.refute.
type rule func(j *judge, m *matrix, c format.Claim)

var rules = map[string]rule{
	"hadamard":  checkHadamard,
	"skew":      checkSkew,
	"symmetric": checkSymmetric,
	"regular":   checkRegular,
	"excess":    checkExcess,
	"unbiased":  checkUnbiased,

	"weighing":           checkWeighing,
	"conference":         checkConference,
	"balanced-weighing":  checkBalancedWeighing,
	"circulant-weighing": checkCirculantWeighing,
	"bgw":                checkBGW,
	"od":                 checkOD,
	"baumert-hall":       checkBaumertHall,

	"sbibd":            checkSBIBD,
	"complement-sbibd": checkComplementSBIBD,
	"bibd":             checkBIBD,
	"twin-bibd":        checkTwinBIBD,
	"quasi-symmetric":  checkQuasiSymmetric,
	"pbd":              checkPBD,
	"oa":               checkOA,
	"srg":              checkSRG,
	"scheme":           checkScheme,

	"williamson":           checkWilliamson,
	"symmetric-williamson": checkSymmetricWilliamson,
	"t-matrices":           checkTMatrices,
	"c-partition":          checkCPartition,
	"regular-quadruple":    checkRegularQuadruple,
	"h1-quadruple":         checkH1Quadruple,
	"special-quadruple":    checkSpecialQuadruple,

	"difference-set":          checkSDS,
	"sds":                     checkSDS,
	"signed-difference-set":   checkSignedDifferenceSet,
	"relative-difference-set": checkRelativeDifferenceSet,
	"pds":                     checkPDS,

	"splittable":    checkSplittable,
	"decomposition": checkDecomposition,
	"packing":       checkPacking,
	"etf":           checkETF,
}
