//go:build !purego

package bitmatrix

import (
	"os"
	"os/exec"
	"testing"

	"golang.org/x/sys/cpu"
)

func TestAVX512NeedsEachFeature(t *testing.T) {
	actual := cpu.X86
	defer func() { cpu.X86 = actual }()
	for features := range 8 {
		cpu.X86.HasAVX2, cpu.X86.HasAVX512F, cpu.X86.HasAVX512VPOPCNTDQ = features&1 != 0, features&2 != 0, features&4 != 0
		if got := hasAVX512(); got != (features == 7) {
			t.Errorf("with the features %03b: got %t", features, got)
		}
	}
}

// The test starts itself again, with one feature of the processor hidden at a time.
func TestKernelsNeedTheirInstructions(t *testing.T) {
	const variable = "BITMATRIX_TEST_KERNEL"
	if want := os.Getenv(variable); want != "" {
		if got := choose(Options{}).name; got != want {
			t.Errorf("got %s, want %s", got, want)
		}
		return
	}
	if !cpu.X86.HasAVX512VPOPCNTDQ {
		t.Skip("this CPU cannot run the avx512 kernel")
	}
	for hidden, want := range map[string]string{"": "avx512", "cpu.avx512vpopcntdq=off": "avx2", "cpu.avx512f=off": "avx2", "cpu.avx2=off": "portable"} {
		command := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
		command.Env = append(os.Environ(), "GODEBUG="+hidden, variable+"="+want)
		if output, err := command.CombinedOutput(); err != nil {
			t.Errorf("with %q: %v\n%s", hidden, err, output)
		}
	}
}
