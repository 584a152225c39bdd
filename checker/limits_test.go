package checker

import (
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/hadcert/hadcert/format"
)

// blank returns a matrix whose sizes are all that matters: the bytes of its
// planes are never read, so they take no real memory.
func blank(rows, cols int) *format.Dense {
	return &format.Dense{Rows: rows, Cols: cols, Minus: make([]byte, rows*((cols+7)/8))}
}

func blankOver(g format.Group, border, functions int, array string) format.Matrix {
	return format.Matrix{Developed: &format.Developed{Group: g, Functions: blank(functions, g.Order()), Array: blocks(array), Border: border}}
}

// fullArray returns a size×size array in which the blocks take the functions in turn.
func fullArray(size, functions int) string {
	var rows []string
	for r := range size {
		row := ""
		for s := range size {
			row += " " + strconv.Itoa((r*size+s)%functions+1)
		}
		rows = append(rows, row)
	}
	return strings.Join(rows, ",")
}

func power(factor format.Matrix, n int) format.Matrix {
	return kronecker(slices.Repeat([]format.Matrix{factor}, n)...)
}

// pastLimits are small certificates that ask for too much, with the name of the limit.
func pastLimits() []vector {
	const steps, memory = "steps", "bytes of memory"
	manyVariables := "od(32768" + strings.Repeat(",128", 255) + ")"
	return []vector{
		limit("expanded-product", power(sylvester2, 30), claims("skew(1073741824)"), steps),
		limit("expanded-characters", characters(30), claims("balanced-weighing(1073741824,1073741824,1073741824)"), steps),
		limit("expanded-order-65536", characters(16), claims("od(65536,65536)"), steps),
		limit("walsh-transform", characters(29), claims("splittable(536870912,1,1,1)", onRows(0)), memory),
		limit("set-in-characters", characters(30), claims("pds(1073741824,1,0,0)", onRows(1)), memory),
		limit("cyclic-group", power(sylvester2, 27), claims("circulant-weighing(134217728,134217728)"), memory),
		limit("every-row", characters(26), claims("etf(67108864,67108864)"), steps),
		limit("mate", characters(20), claims("unbiased(1048576)", withMate(characters(20))), steps),
		limit("graph", characters(20), claims("srg(1048576,1,0,0)", onRows(0), withGraph(power(dense("01 10"), 20))), steps),
		limit("many-variables", characters(15), claims(manyVariables), steps),
		limit("large-group-of-bgw", dense("10 01"), claims("bgw(2,1,0,32767)"), steps),
		limit("many-classes", characters(15), claims("scheme(32768,32767)"), steps),
		limit("large-root", power(dense("01 10"), 6), claims("scheme(64,63)", withEigenmatrix(30030, slices.Repeat([]string{"1" + strings.Repeat(" 1+1w1+1w2+1w3+1w4+1w5+1w6+1w7", 64)}, 64)...)), steps),
		limit("many-short-rows", power(dense("1 0"), 30), slices.Repeat(claims("sbibd(1,1,1)"), 2), steps),
		limit("many-claims", dense("01 10"), slices.Repeat(claims("od(2"+strings.Repeat(",1", 24)+")"), 1024), steps),
		limit("many-tuples", kronecker(append(power(dense("1 1"), 22).Product, dense(strings.Repeat("1", 200)))...), claims("oa(4194304,200,2,22)"), steps),
	}
}

func TestPastLimits(t *testing.T) {
	table := append(pastLimits(),
		limit("a thousand claims", characters(14), slices.Repeat(claims("od(16384,16384)"), 1024), "steps"),
		limit("a large group", blankOver(group(1<<26-5), 1, 1, paleyArray), claims("hadamard(67108860)"), "bytes of memory"),
		limit("a large array", blankOver(group(1<<16), 0, 1, fullArray(64, 1)), claims("od(4194304"+strings.Repeat(",1", 255)+")"), "steps"),
		limit("a large g on a large array", blankOver(group(2), 0, 4096, fullArray(64, 4096)), claims("bgw(128,1,0,32767)"), "steps"),
		limit("a middling g on a large array", blankOver(group(2), 0, 4096, fullArray(64, 4096)), claims("bgw(128,1,0,1000)"), "steps"),
		limit("a large g on a small array", blankOver(group(2), 0, 64, fullArray(8, 64)), claims("bgw(16,1,0,32767)"), "steps"),
		limit("many symbols", kronecker(append(power(dense("1 1"), 30).Product, dense("11"))...), claims("oa(1073741824,2,32768,2)"), "steps"),
		limit("many claims of many classes", characters(10), slices.Repeat(claims("scheme(1024,300)"), 1024), "steps"),
		limit("the greatest order", kronecker(format.Matrix{Dense: blank(1, 46340)}, format.Matrix{Dense: blank(1, 46340)}, format.Matrix{Dense: blank(46340, 1)}, format.Matrix{Dense: blank(46340, 1)}),
			claims("od(2147395600,1)"), "steps"),
	)
	for _, v := range table {
		c, err := format.Decode(v.data)
		if err != nil {
			t.Fatal(v.name, err)
		}
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		results, err := Check(c, Options{})
		runtime.ReadMemStats(&after)
		if !errors.Is(err, ErrLimit) || results != nil || strconv.IntSize == 64 && !strings.Contains(err.Error(), v.phrase) {
			t.Errorf("%s: got %v, %v", v.name, results, err)
		}
		if allocated := after.TotalAlloc - before.TotalAlloc; allocated > 512<<20 {
			t.Errorf("%s: refusing it allocated %d MB", v.name, allocated>>20)
		}
	}
}

func TestDefaultsAdmit(t *testing.T) {
	if strconv.IntSize < 64 {
		t.Skip("the default limit on memory is lower where int has 32 bits")
	}
	order32768 := format.Matrix{Dense: blank(32768, 32768)}
	weighing := *order32768.Dense
	weighing.Magnitude = [][]byte{weighing.Minus}
	table := []*format.Certificate{
		certificate(order32768, claims("hadamard(32768) skew(32768) symmetric(32768) excess(32768,0)")),
		certificate(order32768, claims("splittable(32768,16384,1,-1)", onRows(span(0, 16384)...))),
		certificate(format.Matrix{Dense: &weighing}, claims("weighing(32768,5)")),
		certificate(characters(22), claims("splittable(4194304,1,1,-1) pds(4194304,1,0,0)", onRows(1))),
		certificate(characters(22), claims("srg(4194304,1,0,0)", onRows(1), withGraph(blankOver(slices.Repeat(group(2), 22), 0, 1, "1")))),
	}
	for _, g := range []format.Group{{1 << 22}, {4194301}, {2047, 2049}, {161, 161, 161}, slices.Repeat(group(2), 22), slices.Repeat(group(3), 13)} {
		v := g.Order()
		table = append(table,
			certificate(blankOver(g, 1, 1, paleyArray), claims(fmt.Sprintf("skew(%d)", v+1)), claims(fmt.Sprintf("difference-set(%d,1,0)", v), inGroup(g...))),
			certificate(blankOver(g, 0, 4, goethalsSeidel), claims(fmt.Sprintf("skew(%d)", 4*v)), claims(fmt.Sprintf("sds(%d,1,1,1,1,0)", v), inGroup(g...))))
	}
	for _, c := range table {
		j := &judge{opt: defaults, rehearsal: true}
		if _, err := j.decideAll(c); err != nil || j.work < 1<<22 {
			t.Errorf("%v over %v: %d steps, error %v", c.Claims[0], c.Claims[len(c.Claims)-1].Group, j.work, err)
		}
	}
}

func TestOptionsSetTheLimits(t *testing.T) {
	c := certificate(paley12, claims("hadamard(12) skew(12)"))
	rehearsal := &judge{opt: defaults, rehearsal: true}
	if _, err := rehearsal.decideAll(c); err != nil {
		t.Fatal(err)
	}
	for opt, want := range map[Options]string{
		{MaxWork: rehearsal.work}:                "<nil>",
		{MaxWork: 1<<63 - 1, MaxMemory: 1 << 62}: "<nil>",
		{Threads: 1 << 30}:                       "<nil>",
		{Threads: -1}:                            "<nil>",
		{MaxWork: rehearsal.work - 1}:            fmt.Sprintf("checking skew(12) is estimated at %d steps or more, past the limit of %d; --max-work raises it", rehearsal.work, rehearsal.work-1),
		{MaxMemory: 100}:                         "bytes of memory or more, past the limit of 100; --max-memory raises it",
		{MaxWork: -1}:                            "past the limit of -1; --max-work raises it",
	} {
		if _, err := Check(c, opt); !strings.HasSuffix(fmt.Sprint(err), want) {
			t.Errorf("%+v: got %v, want %s", opt, err, want)
		}
	}
}

// No option lifts the limits that keep the arithmetic exact, nor makes a cost wrap around.
func TestLimitsThatNoOptionRaises(t *testing.T) {
	if strconv.IntSize < 64 {
		t.Skip("memory runs out first where int has 32 bits")
	}
	wide := kronecker(append(power(dense("11"), 29).Product, dense("++- +-+"))...)
	for _, test := range []struct {
		c    *format.Certificate
		want string
	}{
		{certificate(wide, claims("pbd(2,1073741824,1,1,2)")), "is estimated at 3221225472 counts in one sum or more, past the limit of 2147483647; no flag raises it"},
		{certificate(characters(27), claims("pds(134217728,1,0,0)", onRows(1))), "is estimated at 134217728 group elements or more, past the limit of 67108864; no flag raises it"},
		{certificate(characters(30), claims("od(1073741824,1)")), "--max-work raises it"},
	} {
		opt := Options{MaxWork: saturated / 2, MaxMemory: saturated / 2}
		if _, err := (&judge{opt: opt, rehearsal: true}).decideAll(test.c); !strings.HasSuffix(fmt.Sprint(err), test.want) {
			t.Errorf("%s: got %v, want %s", test.c.Claims[0], err, test.want)
		}
	}
}
