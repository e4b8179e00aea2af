package main

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
)

// An overlay is the file that the go command's flag of that name reads. It maps paths to those of their replacements.
type overlay struct{ Replace map[string]string }

// writeOverlay returns the path of an overlay with our changes to math/big, and with those in the user's own overlay, unless
// its path is empty. Relative paths start from the folder.
func writeOverlay(t toolchain, c cache, folder, own string) (path string, err error) {
	source, err := readSource(t.mathBig())
	if err == nil {
		err = source.check()
	}
	if err != nil {
		return "", fmt.Errorf("the math/big of %s is not as this version of fastbig expects: %w", t.GOVERSION, err)
	}
	merged := overlay{map[string]string{}}
	if own != "" {
		if err := merged.addOwn(t, c, folder, own); err != nil {
			return "", err
		}
	}
	for name, content := range source.patched(t.release()) {
		if merged.Replace[filepath.Join(t.mathBig(), name)], err = c.store(name, content); err != nil {
			return "", err
		}
	}
	content, err := json.Marshal(merged)
	if err != nil {
		return "", err
	}
	return c.store("overlay.json", content)
}

func (o overlay) addOwn(t toolchain, c cache, folder, path string) error {
	absolute := func(path string) string {
		if path == "" || filepath.IsAbs(path) { // an empty replacement deletes a file
			return path
		}
		return filepath.Join(folder, path)
	}
	var own overlay
	content, err := os.ReadFile(absolute(path))
	if err == nil {
		err = json.Unmarshal(content, &own)
	}
	if err != nil {
		return fmt.Errorf("reading the overlay %s: %w", path, err)
	}
	for file, replacement := range own.Replace {
		switch file, replacement = absolute(file), absolute(replacement); {
		case filepath.Dir(replacement) == string(c): // it comes from "fastbig env"
		case isSameFile(filepath.Dir(file), t.mathBig()):
			return fmt.Errorf("the overlay %s changes %s, and fastbig must have math/big to itself", path, file)
		default:
			o.Replace[file] = replacement
		}
	}
	return nil
}
