package main

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// destination follows links, and reports whether path is something other than a plain file, such
// as a pipe, which can only be written in place.
func destination(path string) (target string, info fs.FileInfo, inPlace bool) {
	info, err := os.Stat(path)
	if err != nil {
		return path, nil, false
	}
	target, err = filepath.EvalSymlinks(path)
	if err != nil || !info.Mode().IsRegular() {
		return path, info, true
	}
	return target, info, false
}

func createBeside(path string) (*os.File, error) {
	name := filepath.Join(filepath.Dir(path), ".bigcalc-"+rand.Text())
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return nil, fmt.Errorf("cannot write %s: %w", path, errors.Unwrap(err))
	}
	return file, nil
}

// checkWritable finds a bad path before the work, rather than after it.
func checkWritable(path string, inputs []string) error {
	target, info, inPlace := destination(path)
	for _, input := range inputs {
		if other, err := os.Stat(input); err == nil && !inPlace && os.SameFile(info, other) {
			return fmt.Errorf("cannot write %s: it is also an input", path)
		}
	}
	if inPlace {
		if info.IsDir() {
			return fmt.Errorf("cannot write %s: it is a directory", path)
		}
		return nil
	}
	probe, err := createBeside(target)
	if err != nil {
		return err
	}
	return cmp.Or(probe.Close(), os.Remove(probe.Name()))
}

// replaceFile makes path hold all of data, or leaves it as it was.
func replaceFile(path string, data []byte) error {
	target, info, inPlace := destination(path)
	if inPlace {
		return os.WriteFile(path, data, 0o666)
	}
	file, err := createBeside(target)
	if err != nil {
		return err
	}
	if info != nil {
		err = file.Chmod(info.Mode().Perm())
	}
	if err == nil {
		_, err = file.Write(data)
	}
	if err = cmp.Or(err, file.Sync(), file.Close()); err == nil {
		err = os.Rename(file.Name(), target)
	}
	if err != nil {
		return errors.Join(err, os.Remove(file.Name()))
	}
	return nil
}
