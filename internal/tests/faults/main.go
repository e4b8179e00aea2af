// Command faults plants each fault of faults.txt in an error bound, one at a time, and fails unless the tests of enclosures catch it.
// Run it from the root of the repository. It changes no file. An argument chooses the faults whose lines match that regular expression.
package main

import (
	"bytes"
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"
)

//go:embed faults.txt
var list string

// A fault replaces some text, which must stand once in a file of internal/approx.
type fault struct{ file, right, wrong string }

func main() {
	log.SetFlags(0)
	wanted, faults := regexp.MustCompile(strings.Join(os.Args[1:], "|")), make(chan fault)
	var workers sync.WaitGroup
	var missed atomic.Int64
	for range runtime.NumCPU() {
		workers.Go(func() {
			for f := range faults {
				if err := f.plant(); err != nil {
					missed.Add(1)
					log.Printf("%s: %s => %s: %v", f.file, f.right, f.wrong, err)
				}
			}
		})
	}
	count, file := 0, ""
	for line := range strings.Lines(list) {
		right, wrong, isFault := strings.Cut(strings.TrimSpace(line), " => ")
		switch {
		case strings.HasPrefix(line, "#") || right == "":
		case !isFault:
			file = right
		case wanted.MatchString(file + ": " + line):
			faults <- fault{file, right, wrong}
			count++
		}
	}
	close(faults)
	workers.Wait()
	if log.Printf("%d of %d faults were caught", int64(count)-missed.Load(), count); missed.Load() > 0 || count == 0 {
		os.Exit(1)
	}
}

// plant returns nil if the tests of the file's own package catch the fault, or else those of whole functions.
func (f fault) plant() error {
	folder, err := os.MkdirTemp("", "fault")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder) //nolint:errcheck // it is only litter
	overlay, err := f.writeOverlay(folder)
	if err != nil {
		return err
	}
	for _, place := range [][2]string{{filepath.Join("internal/approx", filepath.Dir(f.file)), "."}, {"internal/tests/peers", "EncloseTheir"}} {
		test := exec.Command("go", "test", "-C", place[0], "-overlay", overlay, "-tags", "enclosures", "-vet=off", "-failfast", "-timeout", "3m", "-run", place[1], ".", "-rapid.shrinktime", "1ms")
		output, err := test.CombinedOutput()
		switch {
		case bytes.Contains(output, []byte("--- FAIL")):
			return nil
		case err != nil:
			return fmt.Errorf("the tests did not run: %.500s", output)
		}
	}
	return errors.New("no test caught it")
}

func (f fault) writeOverlay(folder string) (overlay string, err error) {
	path, err := filepath.Abs(filepath.Join("internal/approx", f.file))
	if err != nil {
		return "", err
	}
	source, err := os.ReadFile(path)
	if err != nil {
		return "", err
	}
	if n := bytes.Count(source, []byte(f.right)); n != 1 {
		return "", fmt.Errorf("the text stands %d times in the file", n)
	}
	faulty, overlay := filepath.Join(folder, "faulty.go"), filepath.Join(folder, "overlay.json")
	replacements, err := json.Marshal(map[string]map[string]string{"Replace": {path: faulty}})
	return overlay, errors.Join(err, os.WriteFile(overlay, replacements, 0o600), os.WriteFile(faulty, bytes.Replace(source, []byte(f.right), []byte(f.wrong), 1), 0o600))
}
