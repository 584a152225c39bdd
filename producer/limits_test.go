package producer_test

import (
	"errors"
	"strconv"
	"strings"
	"testing"

	"github.com/hadcert/hadcert/checker"
	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/producer"
)

func TestEveryListIsVerified(t *testing.T) {
	limit := 28
	if long() {
		limit = 200
	}
	for _, signature := range format.Kinds() {
		kind, _, _ := strings.Cut(signature, "(")
		if _, err := producer.List(kind, limit); err != nil {
			continue
		}
		t.Run(kind, func(t *testing.T) {
			t.Parallel()
			for _, r := range thinned(list(t, kind, limit)) {
				// The first parameter of a frame or a design does not bound its order.
				if long() || r.Size() < 20_000 {
					certifyAsEstimated(t, r)
				}
			}
		})
	}
}

// TestCostOfLargerChecks has a statement for each branch of the estimate, large enough
// that its constant part does not matter. The checker must do with the estimate, and
// must not do with much less.
func TestCostOfLargerChecks(t *testing.T) {
	statements := "skew(65540) regular(66564) hadamard(1073741824) bgw(1010,1009,1008,16)"
	if !testing.Short() {
		statements += " oa(2401,400,7,2)"
	}
	if long() {
		statements += ` hadamard(1000004) regular(1073741824) regular(1747684) symmetric(1048584) hadamard(2095133040)
			skew(262176) conference(524310) excess(18496,2515456) sbibd(1048576,523776,261632)
			baumert-hall(65537) od(262148,65537,65537,65537,65537) t-matrices(262145) c-partition(262145)
			symmetric-williamson(531441) special-quadruple(531441) h1-quadruple(72361) difference-set(524287,262143,131071)
			sds(65537,32768,32768,32767) circulant-weighing(262657,262144) balanced-weighing(4096,4096,4096)
			weighing(7381,6561) weighing(4001,4) bgw(2801,2401,2058,6) bgw(65538,65537,65536,8) oa(4096,65,64,2)
			oa(65536,3,256,1) scheme(2192,5) scheme(13122,6) scheme(1920,61) sbibd(4699,2349,1174) bibd(2048,1024,1023)
			srg(262153,131076,65537,65538) srg(4096,2016,992,992) srg(5184,142,70,2) splittable(1048576,2046,1022,-2)
			splittable(16777216,8190,4094,-2) splittable(7744,174,86,-2) splittable(4100,3,3,-1) pds(4194304,4094,2046,2)
			etf(2556,5184) unbiased(4096) unbiased(2304) quasi-symmetric(2016,992,991,480,496) pbd(142,2592,1296,36,72)
			packing(1048576,-1024,255,256,256,256) decomposition(65536,256,256,0,32640,128,-128,32640,128,-128)`
	}
	for _, statement := range strings.Fields(statements) {
		t.Run(statement, func(t *testing.T) {
			t.Parallel()
			r := mustPlan(t, statement, producer.Options{})
			c := certifyAsEstimated(t, r)
			// On a character table, memory runs out long before the steps do.
			if work, _ := r.Cost(); work > 1<<32 && c.Matrix.Characters == 0 {
				_, err := checker.Check(c, checker.Options{MaxWork: work / 64})
				if !errors.Is(err, checker.ErrLimit) {
					t.Errorf("%s: the estimate of %d steps is more than 64 times too high", r, work)
				}
			}
		})
	}
}

// The checker's defaults admit dense order 32,768 and groups of 2^22 elements.
func TestEstimatesAdmitWhatTheCheckerPromises(t *testing.T) {
	if strconv.IntSize < 64 {
		t.Skip("the default limit on memory is lower where int has 32 bits")
	}
	for statement, opt := range map[string]producer.Options{
		"hadamard(32768)":                  {Dense: true},
		"weighing(32768,4)":                {Dense: true},
		"splittable(32764,3,3,-1)":         {},
		"skew(4194288)":                    {Via: "paley-1"},
		"regular(16777216)":                {Via: "xxs-theorem-1"},
		"special-quadruple(4194304)":       {},
		"c-partition(4194305)":             {},
		"t-matrices(4194305)":              {},
		"pds(4194304,4094,2046,2)":         {},
		"splittable(67108864,8192,8192,0)": {},
	} {
		if work, memory := mustPlan(t, statement, opt).Cost(); work > checker.DefaultMaxWork || memory > checker.DefaultMaxMemory {
			t.Errorf("%s is estimated at %d steps and %d bytes", statement, work, memory)
		}
	}
}

func TestTooLargeToCheck(t *testing.T) {
	for statement, want := range map[string]string{
		regularOf(8179):                "a 267584164×267584164 matrix of about 33 MB, whose check takes up to",
		"bgw(4100,4099,4098,4098)":     "steps, past the limit of " + strconv.FormatInt(checker.DefaultMaxWork, 10),
		"splittable(1073741824,2,2,0)": "bytes of memory",
	} {
		_, err := mustPlan(t, statement, producer.Options{}).Build()
		if err == nil || !strings.Contains(err.Error(), "too large to check") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want a refusal with %q", statement, err, want)
		}
	}
	if _, err := mustPlan(t, "bgw(4100,4099,4098,4098)", producer.Options{MaxWork: 1 << 50}).Build(); err != nil {
		t.Errorf("with a raised limit: %v", err)
	}
	for _, r := range list(t, "scheme", 800) {
		if work, _ := r.Cost(); work > checker.DefaultMaxWork {
			t.Errorf("%s is listed, and estimated at %d steps", r.Statement(), work)
		}
	}
}

func TestTooLargeToHold(t *testing.T) {
	for _, c := range []struct {
		statement string
		opt       producer.Options
		want      string
	}{
		{"hadamard(1000004)", producer.Options{Dense: true}, "a 1000004×1000004 matrix of about 125 GB"},
		{"hadamard(1073741824)", producer.Options{Dense: true}, "144 PB"},
		{"hadamard(1000000008)", producer.Options{Via: "paley-1"}, "a group of order 1000000007"},
		{"williamson(50000019)", producer.Options{Via: "turyn-williamson"}, "a group of order 100000037"},
		{"t-matrices(1073741825)", producer.Options{}, "rows and columns"},
	} {
		_, err := mustPlan(t, c.statement, c.opt).Build()
		if err == nil || !strings.Contains(err.Error(), "too large to hold") || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want a refusal with %q", c.statement, err, c.want)
		}
	}
}
