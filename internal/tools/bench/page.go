package main

import (
	"cmp"
	_ "embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"regexp"
	"runtime"
	"strings"

	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/internal/tests/peers/peer"
)

//go:embed figures.md
var emptyPage string

// publish writes the page again from its template. A table that was not measured keeps what it had.
func publish(path string, sections map[string]string) error {
	old, err := os.ReadFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	place := regexp.MustCompile(`(?s)<!-- ([\w ]+) -->\n(.*?)<!-- end -->`)
	tables := map[string]string{}
	for _, m := range place.FindAllStringSubmatch(string(old), -1) {
		tables[m[1]] = m[2]
	}
	for name, text := range sections {
		if !strings.Contains(emptyPage, "<!-- "+name+" -->") {
			return fmt.Errorf("the page has no place for %q", name)
		}
		tables[name] = strings.TrimSpace(text) + "\n\n" + machine(name)
	}
	page := place.ReplaceAllStringFunc(strings.ReplaceAll(emptyPage, "TIER", vec.Active().String()), func(empty string) string {
		name := place.FindStringSubmatch(empty)[1]
		return "<!-- " + name + " -->\n" + cmp.Or(tables[name], "This table has not been measured on this tier.\n") + "<!-- end -->"
	})
	return os.WriteFile(path, []byte(page), 0o644)
}

// machine returns the line under a table that says where it was measured.
func machine(table string) string {
	model := runtime.GOARCH
	if info, err := os.ReadFile("/proc/cpuinfo"); err == nil {
		if m := regexp.MustCompile(`cpu family\s*: (\d+)\n.*\nmodel name\s*: (.*)`).FindSubmatch(info); m != nil {
			model = fmt.Sprintf("%s (family %s)", m[2], m[1])
		}
	}
	if table != "lower tiers" {
		model += ", tier `" + vec.Active().String() + "`"
	}
	versions := peer.Versions()
	if peer.FLINT != nil {
		versions += ", FLINT " + peer.FLINT.Version()
	}
	commit := strings.TrimSpace(string(must(exec.Command("git", "rev-parse", "--short", "HEAD").Output())))
	return fmt.Sprintf("*%s, commit %s, %s, %s.*\n", model, commit, runtime.Version(), versions)
}
