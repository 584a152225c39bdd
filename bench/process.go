//go:build unix

package main

import (
	"bytes"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"runtime"
	"syscall"
	"time"
)

// A process inherits the peak memory of the one that starts it, so each is started
// by a fresh copy of this program, which is still small.
const launchFlag = "-launch"

func launch(args []string) {
	cmd := exec.Command(args[0], args[1:]...)
	cmd.Stderr = os.Stderr
	start := time.Now()
	if err := cmd.Run(); cmd.ProcessState == nil {
		log.Fatalf("%v: %v", args, err)
	}
	elapsed, peak := time.Since(start), int64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) //nolint:unconvert // it has 32 bits on some machines
	if runtime.GOOS != "darwin" {
		peak *= 1024
	}
	fmt.Println(cmd.ProcessState.ExitCode(), elapsed.Seconds(), peak)
}

// A sample is the least time of some runs, and their greatest memory.
type sample struct {
	time seconds
	peak size
}

// once runs one of the two programs, which must exit with 0.
func (b *bench) once(env []string, program string, args ...string) sample {
	return b.exiting(0, env, program, args...)
}

// exiting is once for a program that must end with the given exit code.
func (b *bench) exiting(want int, env []string, program string, args ...string) (s sample) {
	self, err := os.Executable()
	must(err)
	cmd := exec.Command(self, append([]string{launchFlag, b.path(program)}, args...)...)
	var messages bytes.Buffer
	cmd.Dir, cmd.Env, cmd.Stderr = b.dir, append(os.Environ(), env...), &messages
	output, err := cmd.Output()
	code := -1
	if err == nil {
		_, err = fmt.Sscan(string(output), &code, &s.time, &s.peak)
	}
	if err != nil || code != want {
		must(errors.Join(err, fmt.Errorf("%s %v: exit code %d, not %d\n%s", program, args, code, want, &messages)))
	}
	return s
}

// best repeats once at least three times, and for about two seconds.
func (b *bench) best(env []string, program string, args ...string) sample {
	best := b.once(env, program, args...)
	for runs, start := 1, time.Now(); runs < 3 || runs < 50 && time.Since(start) < 2*time.Second; runs++ {
		s := b.once(env, program, args...)
		best = sample{min(best.time, s.time), max(best.peak, s.peak)}
	}
	return best
}

// check times hadcheck on one thread, or on all.
func (b *bench) check(file string, threads int, flags ...string) sample {
	return b.best(threadsEnv(threads), "hadcheck", append(flags, file)...)
}

// threadsEnv also confines Go's garbage collector to the threads.
func threadsEnv(threads int) []string {
	return []string{fmt.Sprint("GOMAXPROCS=", threads)}
}

func (b *bench) sizeOf(name string) size {
	info, err := os.Stat(b.path(name))
	must(err)
	return size(info.Size())
}
