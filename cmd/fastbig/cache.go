package main

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
)

// A cache is a folder in which the name of each entry follows from its content. An entry appears whole or not at all, so
// runs need no lock, and one that is killed leaves at most a temporary file.
type cache string

func openCache() (cache, error) {
	folder := os.Getenv("FASTBIG_CACHE")
	if folder == "" {
		user, err := os.UserCacheDir()
		if err != nil {
			return "", fmt.Errorf("%w; set FASTBIG_CACHE to a folder for the changed files", err)
		}
		folder = filepath.Join(user, "fastbig")
	}
	folder, err := filepath.Abs(folder)
	if err != nil {
		return "", err
	}
	return cache(folder), os.MkdirAll(folder, 0o777)
}

func (c cache) path(name string, content []byte) string {
	return filepath.Join(string(c), fmt.Sprintf("%.12x-%s", sha256.Sum256(content), name))
}

// store returns the path of a file with this content. It writes the file again if that has been damaged.
func (c cache) store(name string, content []byte) (path string, err error) {
	path = c.path(name, content)
	isSound := func() bool {
		old, err := os.ReadFile(path)
		return err == nil && bytes.Equal(old, content)
	}
	if isSound() {
		return path, nil
	}
	file, err := os.CreateTemp(string(c), "unfinished-")
	if err != nil {
		return "", err
	}
	_, err = file.Write(content)
	if err = errors.Join(err, file.Chmod(0o644), file.Close()); err == nil {
		err = os.Rename(file.Name(), path)
	}
	if err != nil {
		err = errors.Join(err, os.Remove(file.Name()))
	}
	if isSound() { // if not by us, then by another run
		return path, nil
	}
	return "", err
}

// link returns a path in the cache that leads to a folder.
func (c cache) link(folder string) (path string, err error) {
	path = c.path("goroot", []byte(folder))
	if err = os.Symlink(folder, path); err != nil && runtime.GOOS == "windows" { // a junction needs no privilege
		err = exec.Command("cmd", "/c", "mklink", "/J", path, folder).Run()
	}
	if isSameFile(path, folder) { // if not by us, then by an earlier run
		return path, nil
	}
	return "", fmt.Errorf("cannot link %s to the toolchain: %w", path, err)
}

func isSameFile(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return firstErr == nil && secondErr == nil && os.SameFile(first, second)
}

// within reports whether a path lies in a folder, by their names.
func within(path, folder string) bool {
	return strings.HasPrefix(filepath.Clean(path), filepath.Clean(folder)+string(filepath.Separator))
}
