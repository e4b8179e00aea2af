// Command emulate runs a go command on an AVX-512 tier, with a processor that has only AVX2:
//
//	go run ./internal/tools/emulate ifma go test ./internal/kernel/...
//
// It translates the kernels in a build overlay, so the checkout stays as it is. They give the same bits
// and touch the same operands as on the real instructions, but their speed says nothing.
package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/bignum/bignum/internal/kernel/vec"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("emulate: ")
	if len(os.Args) < 3 {
		log.Fatal("usage: emulate avx512|ifma command [argument...]")
	}
	if err := run(os.Args[1], exec.Command(os.Args[2], os.Args[3:]...)); err != nil {
		log.Fatal(err)
	}
}

// run runs command with GOFLAGS that select and translate the tier.
func run(tier string, command *exec.Cmd) (err error) {
	if tier != vec.AVX512.String() && tier != vec.IFMA.String() {
		return fmt.Errorf("the tier must be avx512 or ifma, not %q", tier)
	}
	if vec.Active() < vec.AVX2 {
		return fmt.Errorf("the translation needs the tier avx2, and this is %v", vec.Active())
	}
	files, err := replacements(tier)
	if err != nil {
		return err
	}
	folder, err := os.MkdirTemp("", "bignum-emulate")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(folder)) }()
	overlay, err := writeOverlay(folder, files)
	if err != nil {
		return err
	}
	flags, err := goOutput("env", "GOFLAGS")
	if err != nil {
		return err
	}
	command.Env = append(os.Environ(), "GOFLAGS="+flags+" -overlay="+overlay)
	command.Stdin, command.Stdout, command.Stderr = os.Stdin, os.Stdout, os.Stderr
	return command.Run()
}

// replacements returns the new text of each file, by its path.
func replacements(tier string) (map[string]string, error) {
	root, err := goOutput("list", "-m", "-f", "{{.Dir}}", "github.com/bignum/bignum")
	if err != nil {
		return nil, err
	}
	paths, err := filepath.Glob(filepath.Join(root, "internal/kernel/*/*_amd64.s"))
	if err != nil {
		return nil, err
	}
	files := map[string]string{}
	for _, path := range paths {
		source, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		if files[path], err = translate(string(source)); err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
	}
	files[filepath.Join(root, "internal/kernel/vec/tier_amd64.go")] = fmt.Sprintf(fixedTier, strings.ToUpper(tier))
	return files, nil
}

const fixedTier = `//go:build !purego

package vec

const asmBuilt, amd64Built = true, true

func detect() Tier { return %s }
`

// writeOverlay stores files in folder, and returns the path for go's -overlay.
func writeOverlay(folder string, files map[string]string) (string, error) {
	overlay := struct{ Replace map[string]string }{map[string]string{}}
	for path, text := range files {
		stored := filepath.Join(folder, strconv.Itoa(len(overlay.Replace))+filepath.Base(path))
		if err := os.WriteFile(stored, []byte(text), 0o600); err != nil {
			return "", err
		}
		overlay.Replace[path] = stored
	}
	index, err := json.Marshal(overlay)
	if err != nil {
		return "", err
	}
	path := filepath.Join(folder, "overlay.json")
	return path, os.WriteFile(path, index, 0o600)
}

func goOutput(args ...string) (string, error) {
	command := exec.Command("go", args...)
	command.Stderr = os.Stderr
	output, err := command.Output()
	return strings.TrimSpace(string(output)), err
}
