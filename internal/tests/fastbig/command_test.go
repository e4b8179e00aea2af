package application

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"testing"
)

const program = `package main

import (
	"math/big"
	"os"
)

func main() {
	println(new(big.Int).Exp(big.NewInt(3), big.NewInt(90), nil).String())
	os.Exit(len(os.Args) - 1)
}
`

const power = "8727963568087712425891397479476727340041449\n"

// newModule writes a module that has the tool and a small program.
func newModule(t *testing.T) shell {
	here, s := shell{T: t}, shell{T: t, folder: t.TempDir()}
	library := strings.TrimSpace(here.run("go", "list", "-m", "-f", "{{.Dir}}", module))
	here.run("cp", "go.mod", "go.sum", s.folder)
	s.run("go", "mod", "edit", "-replace", module+"="+library)
	s.write("main.go", program)
	return s
}

// builds runs a command that writes a program, and checks that our code is in it.
func (s shell) builds(file string, command ...string) {
	s.Helper()
	s.run(command...)
	built, err := os.ReadFile(filepath.Join(s.folder, file))
	if err != nil || !strings.Contains(string(built), "core/inplace.Pow") {
		s.Fatalf("%v built no program with our code: %v", command, err)
	}
}

// works is builds for a program that this machine can run.
func (s shell) works(file string, command ...string) {
	s.Helper()
	s.builds(file, command...)
	if printed := s.run("./" + file); printed != power {
		s.Errorf("after %v the program prints %s", command, printed)
	}
}

func TestCommandsAndExitCodes(t *testing.T) {
	s := newModule(t)
	s.works("app", fastbig("build", "-o", "app")...)
	s.works("inner/app", fastbig("build", "-C", s.folder, "-o", "inner/app")...)
	s.with("GOBIN="+s.folder).works("application", fastbig("install")...)
	s.run(fastbig("vet", ".")...)
	s.fails(1, power+"exit status 2", fastbig("run", ".", "-overlay", "is the program's")...)
	s.fails(2, "usage: go tool fastbig", fastbig("mod", "tidy")...)
	s.fails(2, "not defined: -nonsense", fastbig("build", "-nonsense")...)
	s.write("main_test.go", "package main\nimport \"testing\"\nfunc TestIt(t *testing.T) { t.Errorf(\"%d\", \"on purpose\") }")
	s.fails(1, "wrong type string", fastbig("vet", ".")...)
	s.fails(1, "on purpose", fastbig("test", "-vet=off", ".")...)
}

func TestSettingsForPlainCommands(t *testing.T) {
	s := newModule(t).with("FASTBIG_CACHE=" + filepath.Join(t.TempDir(), "with space"))
	s.works("app", "sh", "-c", `eval "$(go tool fastbig env)" && go build -o app`)
	s.works("again", "sh", "-c", `eval "$(go tool fastbig env)" && go tool fastbig build -o again`)
}

func TestAnOverlayOfTheUsers(t *testing.T) {
	s := newModule(t)
	s.write("other.txt", program)
	s.write("main.go", "not Go")
	s.write("own.json", `{"Replace": {"main.go": "other.txt"}}`)
	s.works("app", fastbig("build", "-overlay=own.json", "-o", "app")...)
	s.write("own.json", `{"Replace": {"`+strings.TrimSpace(s.run("go", "env", "GOROOT"))+`/src/math/big/nat.go": "other.txt"}}`)
	s.fails(1, "must have math/big to itself", fastbig("build", "-overlay", "own.json")...)
}

func TestRunsAtOnce(t *testing.T) {
	s := newModule(t).with("FASTBIG_CACHE=" + t.TempDir())
	var group sync.WaitGroup
	var printed [4]string
	for i := range printed {
		group.Go(func() { printed[i], _ = s.try(fastbig("env")...) })
	}
	group.Wait()
	for _, settings := range printed {
		if settings != printed[0] || !strings.Contains(settings, "-overlay=") {
			t.Errorf("one run printed %s, and another %s", printed[0], settings)
		}
	}
}

func TestAnUnknownToolchain(t *testing.T) {
	s := newModule(t)
	s.run("go", "build", "-o", "fastbig", module+"/cmd/fastbig")
	s.write("bin/go", "#!/bin/sh\necho '{\"GOVERSION\": \"go1.99.0\"}'")
	s.with("PATH="+filepath.Join(s.folder, "bin")).fails(1, "the toolchain is go1.99.0", "./fastbig", "build")
}

func TestAModuleWithoutOurCode(t *testing.T) {
	s := newModule(t)
	s.run("go", "build", "-o", "fastbig", module+"/cmd/fastbig")
	s.write("go.mod", "module bare\ngo 1.26")
	s.fails(1, "go get -tool "+module+"/cmd/fastbig", "./fastbig", "build")
}

func TestAWorkspace(t *testing.T) {
	s := newModule(t)
	s.write("other/go.mod", "module other\ngo 1.26")
	s.write("other/main.go", program)
	s.run("go", "work", "init", ".", "other")
	s.works("app", fastbig("build", "-o", "app", "./other")...)
}

// Each of these compiles much again.
func TestOtherWaysToBuild(t *testing.T) {
	if testing.Short() {
		t.Skip("takes minutes with an empty build cache")
	}
	s := newModule(t)
	s.works("trimmed", fastbig("build", "-trimpath", "-o", "trimmed")...)
	s.works("raced", fastbig("build", "-race", "-o", "raced")...)
	s.run("go", "build", "-o", "fastbig", module+"/cmd/fastbig") // with GOOS set, go tool would build the tool itself for that system
	for _, target := range [][2]string{{"windows", runtime.GOARCH}, {"darwin", "arm64"}, {"linux", "386"}} {
		s.with("GOOS="+target[0], "GOARCH="+target[1]).builds("crossed", "./fastbig", "build", "-o", "crossed")
	}
	s.run("go", "mod", "vendor")
	s.with("GOPROXY=off").works("vendored", fastbig("build", "-mod=vendor", "-o", "vendored")...)
}
