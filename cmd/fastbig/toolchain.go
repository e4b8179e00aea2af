package main

import (
	"encoding/json"
	"fmt"
	"go/version"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// supported lists the releases of Go whose math/big has passed the checks in internal/tests/fastbig.
var supported = []string{"go1.26", "go1.27"}

// A toolchain is the one that the go command chooses in some folder.
type toolchain struct {
	GOROOT, GOVERSION, GOMODCACHE, GOFLAGS string

	linked bool // GOROOT is a link of ours, which the go command has to be told
}

func findToolchain(folder string, c cache) (t toolchain, err error) {
	ask := exec.Command("go", "env", "-json", "GOROOT", "GOVERSION", "GOMODCACHE", "GOFLAGS")
	ask.Dir, ask.Stderr = folder, os.Stderr
	answer, err := ask.Output()
	if err == nil {
		err = json.Unmarshal(answer, &t)
	}
	if err != nil {
		return t, fmt.Errorf("go env: %w", err)
	}
	if !slices.Contains(supported, version.Lang(t.release())) {
		return t, fmt.Errorf("the toolchain is %s, and this version of fastbig knows only %s", t.GOVERSION, strings.Join(supported, " and "))
	}
	// The go command keeps the toolchains that it downloads among the modules, and refuses to overlay a path that is there.
	if t.linked = within(t.GOROOT, t.GOMODCACHE); t.linked {
		t.GOROOT, err = c.link(t.GOROOT)
	}
	return t, err
}

// release returns the version without what a vendor or an experiment has added.
func (t toolchain) release() string {
	return t.GOVERSION[:strings.IndexAny(t.GOVERSION+" ", " -")]
}

func (t toolchain) mathBig() string { return filepath.Join(t.GOROOT, "src", "math", "big") }

// settings returns the variables, as NAME=value, that make a go command use a linked toolchain.
func (t toolchain) settings() []string {
	if !t.linked {
		return nil
	}
	return []string{"GOROOT=" + t.GOROOT, "GOTOOLCHAIN=local", "PATH=" + filepath.Join(t.GOROOT, "bin") + string(filepath.ListSeparator) + os.Getenv("PATH")}
}

func (t toolchain) command(arguments ...string) *exec.Cmd {
	program := "go"
	if t.linked {
		program = filepath.Join(t.GOROOT, "bin", "go")
	}
	command := exec.Command(program, arguments...)
	command.Env = append(os.Environ(), t.settings()...)
	return command
}
