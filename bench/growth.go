//go:build unix

package main

import (
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/producer"
)

// growth checks each form at two sizes, on one thread, and sets the growth of the time
// beside the law that it should follow.
func (b *bench) growth() {
	cubic := func(n float64) float64 { return n * n * n }
	nLogN := func(n float64) float64 { return n * math.Log(n) }
	alone := func(via string) func(format.Statement) *format.Certificate {
		return func(s format.Statement) *format.Certificate {
			c := build(s, producer.Options{Via: via})
			c.Claims = c.Claims[:1]
			return c
		}
	}
	header("form", "statement", "time", "peak memory", "statement", "time", "peak memory", "time grew", "by the law")
	for _, test := range []struct {
		form         string
		make         func(format.Statement) *format.Certificate
		law          func(n float64) float64
		small, large format.Statement
	}{
		{"dense", scrambled, cubic, statement("hadamard", 2*b.largeOrder()/80*8), statement("hadamard", 2*b.largeOrder())},
		{"developed", alone("paley-1"), nLogN, statement("hadamard", 419424), statement("hadamard", 4194288)},
		{"characters", alone(""), nLogN, statement("splittable", 1<<18, 1022, 510, -2), statement("splittable", 1<<22, 4094, 2046, -2)},
	} {
		small, large := b.check(b.save("small.cbor", test.make(test.small)), 1), b.check(b.save("large.cbor", test.make(test.large)), 1)
		law := test.law(float64(test.large.Params[0])) / test.law(float64(test.small.Params[0]))
		row(words(test.form), test.small, small.time, small.peak, test.large, large.time, large.peak, ratio(large.time/small.time), ratio(law))
	}
}

// refusals gives the worst of the conformance vectors that have no verdict.
func (b *bench) refusals() {
	root, err := exec.Command("go", "list", "-m", "-f", "{{.Dir}}").Output()
	must(err)
	header("vectors", "files", "longest time", "greatest memory")
	for _, outcome := range []string{"limit", "malformed"} {
		files, err := filepath.Glob(filepath.Join(strings.TrimSpace(string(root)), "testdata", "vectors", outcome, "*.cbor"))
		must(err)
		var worst sample
		for _, file := range files {
			s := b.exiting(2, nil, "hadcheck", file)
			worst = sample{max(worst.time, s.time), max(worst.peak, s.peak)}
		}
		row(words(outcome), count(len(files)), worst.time, worst.peak)
	}
}

// start sets a small check beside a Go program that does nothing.
func (b *bench) start() {
	must(os.WriteFile(b.path("nothing.go"), []byte("package main\n\nfunc main() {}\n"), 0o666))
	must(exec.Command("go", "build", "-o", b.path("nothing"), b.path("nothing.go")).Run())
	file := b.save("small.cbor", build(statement("hadamard", 12), producer.Options{}))
	header("process", "time")
	row(words("a Go program that does nothing"), b.best(nil, "nothing").time)
	row(words("`hadcheck` on hadamard(12)"), b.best(nil, "hadcheck", file).time)
	row(words("`hadcert check` on hadamard(12)"), b.best(nil, "hadcert", "check", file).time)
}
