package main

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

const module = "github.com/hadcert/hadcert/"

// dependencies lists what a package links, other than the standard library.
func dependencies(t *testing.T, pkg string) []string {
	t.Helper()
	output, err := exec.Command("go", "list", "-deps", "-f", "{{if not .Standard}}{{.ImportPath}}{{end}}", module+pkg).Output()
	if err != nil {
		t.Fatalf("go list: %v", err)
	}
	paths := strings.Fields(strings.ReplaceAll(string(output), module, ""))
	slices.Sort(paths)
	return paths
}

func TestHadcheckLinksOnlyTrustedCode(t *testing.T) {
	want := []string{
		"checker",
		"checker/internal/bitmatrix",
		"checker/internal/groupring",
		"cmd/hadcheck",
		"format",
		"github.com/fxamacker/cbor/v2",
		"github.com/x448/float16",
		"internal/abelian",
		"internal/hugepage",
		"internal/report",
	}
	// Only the assembly needs to know the processor.
	got := slices.DeleteFunc(dependencies(t, "cmd/hadcheck"), func(path string) bool { return path == "golang.org/x/sys/cpu" })
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("hadcheck's packages (-want +got):\n%s", diff)
	}
}

func TestCheckerAndProducerShareOnlyTheFormat(t *testing.T) {
	producer := dependencies(t, "producer")
	shared := slices.DeleteFunc(dependencies(t, "checker"), func(path string) bool { return !slices.Contains(producer, path) })
	if diff := cmp.Diff(dependencies(t, "format"), shared); diff != "" {
		t.Errorf("(-what format links +what the checker and the producer both link):\n%s", diff)
	}
}

// The CBOR library is linked for format.Encode, which no verdict calls. The linker
// drops what is never called, so hadcheck must have neither way into the library.
func TestHadcheckNeverCallsTheCBORLibrary(t *testing.T) {
	program := filepath.Join(t.TempDir(), "hadcheck")
	if output, err := exec.Command("go", "build", "-o", program, ".").CombinedOutput(); err != nil {
		t.Fatalf("go build: %v\n%s", err, output)
	}
	data, err := os.ReadFile(program)
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]bool{
		module + "format.Decode":     true,
		module + "format.Encode":     false,
		"cbor/v2.(*decoder).value":   false,
		"cbor/v2.(*encMode).Marshal": false,
	} {
		if got := bytes.Contains(data, []byte(name)); got != want {
			t.Errorf("hadcheck has the function %s: %t", name, got)
		}
	}
}
