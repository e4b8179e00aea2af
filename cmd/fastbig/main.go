// Fastbig runs a go command with our algorithms under the standard math/big. That speeds up a program and all its
// dependencies, with no change to their source and none to their results.
//
//	go mod edit -tool github.com/bignum/bignum/cmd/fastbig
//	go mod tidy
//	go tool fastbig build ./...   # or test, run, install or vet, with all their flags
//	go tool fastbig env           # prints the settings with which plain go commands do the same
//
// It reads math/big from the toolchain, and puts a call to our code at the top of some functions. The changed copies go
// into a cache, and reach the compiler by the go command's -overlay flag. docs/fastbig.md has the gains and the limits.
package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
)

const usage = `usage: go tool fastbig build|test|run|install|vet [the flags and arguments of that go command]
       go tool fastbig env

fastbig runs the go command with faster algorithms under the standard math/big.
"env" prints the settings with which plain go commands do the same.
FASTBIG_CACHE may name the folder for its changed copies of the toolchain's files.
`

func main() {
	v := parseArguments(os.Args[1:])
	if !slices.Contains([]string{"build", "test", "run", "install", "vet", "env"}, v.command) || v.command == "env" && len(v.rest) > 0 {
		fmt.Fprint(os.Stderr, usage)
		os.Exit(2)
	}
	code, err := run(v)
	if err != nil {
		fmt.Fprintln(os.Stderr, "fastbig:", err)
		code = 1
	}
	os.Exit(code)
}

func run(v invocation) (exitCode int, err error) {
	folder, err := filepath.Abs(v.folder)
	if err != nil {
		return 0, err
	}
	c, err := openCache()
	if err != nil {
		return 0, err
	}
	t, err := findToolchain(folder, c)
	if err != nil {
		return 0, err
	}
	goflags, own := cutOverlay(t.GOFLAGS)
	if v.overlay != nil {
		own = *v.overlay
	}
	path, err := writeOverlay(t, c, folder, own)
	if err != nil {
		return 0, err
	}
	if v.command == "env" {
		printSettings(append(t.settings(), "GOFLAGS="+strings.Join(append(goflags, asOneFlag("-overlay="+path)), " ")))
		return 0, nil
	}
	arguments := []string{v.command}
	if v.folder != "" {
		arguments = append(arguments, "-C", v.folder)
	}
	exitCode, err = wait(t.command(slices.Concat(arguments, []string{"-overlay", path}, v.rest)...))
	if exitCode != 0 {
		explainMissingHook(t, folder, v)
	}
	return exitCode, err
}

// wait runs a command in our place. It gets the signals that would end us.
func wait(command *exec.Cmd) (exitCode int, err error) {
	command.Stdin, command.Stdout, command.Stderr = os.Stdin, os.Stdout, os.Stderr
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	if err := command.Start(); err != nil {
		return 0, err
	}
	go func() {
		for received := range signals {
			_ = command.Process.Signal(received) //nolint:errcheck // it may have ended already
		}
	}()
	err = command.Wait()
	if failure, ran := errors.AsType[*exec.ExitError](err); ran && failure.Exited() {
		return failure.ExitCode(), nil
	}
	return 0, err
}

// explainMissingHook adds to the go command's own error, which would blame math/big for an import that the user has never seen.
func explainMissingHook(t toolchain, folder string, v invocation) {
	find := t.command("list", "-C", folder, "-e", "-find", "-f", "{{.Dir}}", hookPath)
	found, err := find.Output()
	switch {
	case (v.command == "install" || v.command == "run") && slices.ContainsFunc(v.rest, hasVersion):
		fmt.Fprintln(os.Stderr, "fastbig: a package with @version is built outside your module, where math/big cannot find our code; add it with \"go get -tool\", and leave out the version")
	case err == nil && strings.TrimSpace(string(found)) == "":
		fmt.Fprintf(os.Stderr, "fastbig: the module must require our code; run \"go get -tool %s\"\n", strings.Replace(hookPath, "sbig/big/hook", "cmd/fastbig", 1))
	}
}

func hasVersion(argument string) bool {
	return strings.Contains(argument, "/") && strings.Contains(argument, "@")
}

// asOneFlag quotes a flag that has spaces, for GOFLAGS.
func asOneFlag(flag string) string {
	if strings.ContainsAny(flag, " \t") {
		return `"` + flag + `"`
	}
	return flag
}

// printSettings writes NAME=value pairs as commands for a POSIX shell, or on Windows for PowerShell.
func printSettings(settings []string) {
	format, quote := "export %s='%s'\n", `'\''`
	if runtime.GOOS == "windows" {
		format, quote = "$env:%s='%s'\n", "''"
	}
	for _, setting := range settings {
		name, value, _ := strings.Cut(setting, "=")
		fmt.Printf(format, name, strings.ReplaceAll(value, "'", quote))
	}
}
