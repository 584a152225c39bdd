package main

import (
	"os/exec"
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
	for _, pkg := range []string{"checker", "producer"} {
		paths := dependencies(t, pkg)
		if !slices.Contains(paths, "format") {
			t.Errorf("%s does not link format, so the list is not what this test expects: %v", pkg, paths)
		}
		for _, path := range paths {
			if ours := !strings.Contains(path, "."); ours && path != "format" && path != "internal/abelian" && (pkg != "checker" || path != "internal/hugepage") && !strings.HasPrefix(path, pkg) {
				t.Errorf("%s links %s", pkg, path)
			}
		}
	}
}
