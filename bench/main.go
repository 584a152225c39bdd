//go:build unix

// Command bench measures hadcert's two programs as whole processes, beside NumPy
// and SciPy in the same run, and prints the tables of docs/performance.md.
//
//	go run ./bench [-quick] [SECTION...]
//
// It needs a Python with NumPy and SciPy, which $PYTHON may name.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

type section struct {
	name string
	run  func(*bench)
}

var sections = []section{
	{"dense", (*bench).dense},
	{"kernels", (*bench).kernels},
	{"claims", (*bench).claims},
	{"developed", (*bench).developed},
	{"orders", (*bench).orders},
	{"start", (*bench).start},
	{"growth", (*bench).growth},
	{"refusals", (*bench).refusals},
	{"text", (*bench).text},
	{"archive", (*bench).archive},
}

// A bench is a scratch folder that holds freshly built programs.
type bench struct {
	dir   string
	quick bool
	peer  *peer
}

func main() {
	log.SetFlags(0)
	if len(os.Args) > 1 && os.Args[1] == launchFlag {
		launch(os.Args[2:])
		return
	}
	quick := flag.Bool("quick", false, "leave out the largest sizes")
	flag.Parse()
	for _, name := range flag.Args() {
		if !slices.ContainsFunc(sections, func(s section) bool { return s.name == name }) {
			log.Fatalf("bench: there is no section %q", name)
		}
	}
	if err := run(*quick, flag.Args()); err != nil {
		log.Fatal("bench: ", err)
	}
}

// A failure ends the run; it is the only panic that run recovers from.
type failure struct{ error }

func must(err error) {
	if err != nil {
		panic(failure{err})
	}
}

func run(quick bool, names []string) (err error) {
	dir, err := os.MkdirTemp("", "hadcert-bench-")
	if err != nil {
		return err
	}
	defer func() {
		_ = os.RemoveAll(dir)
		switch stop := recover().(type) {
		case nil:
		case failure:
			err = stop.error
		default:
			panic(stop)
		}
	}()
	build := exec.Command("go", "build", "-o", dir, "github.com/hadcert/hadcert/cmd/...")
	build.Stderr = os.Stderr
	must(build.Run())
	b := &bench{dir: dir, quick: quick, peer: findPeer()}
	fmt.Printf("%s, %d cores, %s; %s\n", processor(), runtime.NumCPU(), runtime.Version(), b.peer)
	for _, s := range sections {
		if len(names) == 0 || slices.Contains(names, s.name) {
			fmt.Printf("\n## %s\n", s.name)
			s.run(b)
		}
	}
	return nil
}

func (b *bench) path(name string) string {
	return filepath.Join(b.dir, name)
}

func processor() string {
	info, _ := os.ReadFile("/proc/cpuinfo")
	for line := range strings.Lines(string(info)) {
		if name, value, _ := strings.Cut(line, ":"); strings.TrimSpace(name) == "model name" {
			return strings.TrimSpace(value)
		}
	}
	return runtime.GOARCH
}

func header(columns ...string) {
	fmt.Printf("\n| %s |\n|%s\n", strings.Join(columns, " | "), strings.Repeat(" --- |", len(columns)))
}

func row(cells ...fmt.Stringer) {
	for _, cell := range cells {
		fmt.Printf("| %s ", cell)
	}
	fmt.Println("|")
}

type (
	words   string
	count   int64
	seconds float64
	size    int64
	ratio   float64
)

func (w words) String() string { return string(w) }

func (c count) String() string {
	if c < 1000 {
		return fmt.Sprint(int64(c))
	}
	return fmt.Sprintf("%s,%03d", c/1000, int64(c%1000))
}

func (s seconds) String() string {
	if s < 1 {
		return fmt.Sprintf("%.3g ms", float64(s*1000))
	}
	return fmt.Sprintf("%.3g s", float64(s))
}

func (s size) String() string {
	switch {
	case s < 1000:
		return fmt.Sprintf("%d B", int64(s))
	case s < 999_500:
		return fmt.Sprintf("%.3g kB", float64(s)/1e3)
	}
	return fmt.Sprintf("%.3g MB", float64(s)/1e6)
}

func (r ratio) String() string { return fmt.Sprintf("%.1f×", float64(r)) }
