package main

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

var (
	heading        = regexp.MustCompile(`^(TEXT \S+), (?:NOSPLIT, )?\$(\d+)(-\d+)$`)
	vectorRegister = regexp.MustCompile(`^[XYZ]\d+$`)
	maskRegister   = regexp.MustCompile(`^K\d$`)
	needsAVX512    = regexp.MustCompile(`\b(Z\d+|K\d|[XY](1[6-9]|[23]\d))\b`)
	address        = regexp.MustCompile(`^(.+\+)?(-?\d*)(\(.+\))$`)
)

// translate returns an assembly file in which each function that needs AVX-512 runs on AVX2.
func translate(source string) (string, error) {
	parts := strings.Split(source, "\nTEXT ")
	var out strings.Builder
	out.WriteString(parts[0])
	for _, part := range parts[1:] {
		text := "TEXT " + part
		if needsAVX512.MatchString(text) {
			var err error
			if text, err = translateFunction(text); err != nil {
				return "", err
			}
		}
		out.WriteString("\n" + text)
	}
	return out.String() + "\n" + constants(), nil
}

// A function is one kernel under translation. Its vector and mask registers move to the stack, above
// its own frame, which leaves all the real vector registers free. What is emitted keeps the flags and
// the general registers, since a kernel may hold a carry across vector code.
type function struct {
	frame int // the kernel's own bytes
	code  []string
}

// The offsets above the kernel's own frame.
const (
	vectors    = 0
	masks      = vectors + 32*64
	scratch    = masks + 8*8 // two vectors
	saved      = scratch + 2*64
	addedFrame = saved + 5*8
)

func translateFunction(text string) (string, error) {
	lines := strings.Split(text, "\n")
	match := heading.FindStringSubmatch(lines[0])
	if match == nil {
		return "", fmt.Errorf("no frame size in %q", lines[0])
	}
	f := function{frame: number(match[2])}
	f.code = []string{fmt.Sprintf("%s, $%d%s", match[1], f.frame+addedFrame, match[3])}
	for _, line := range lines[1:] {
		words := strings.Fields(strings.ReplaceAll(line, ",", " "))
		if !usesVectors(words) {
			f.code = append(f.code, line)
		} else if !f.instruction(words[0], words[1:]) {
			return "", fmt.Errorf("no translation for %s", strings.TrimSpace(line))
		}
	}
	return strings.Join(f.code, "\n"), nil
}

func usesVectors(words []string) bool {
	for _, word := range words {
		if word == "//" {
			break
		}
		if vectorRegister.MatchString(word) || needsAVX512.MatchString(word) {
			return true
		}
	}
	return false
}

func (f *function) emit(format string, args ...any) {
	f.code = append(f.code, "\t"+fmt.Sprintf(format, args...))
}

func (f *function) stack(offset int) string { return fmt.Sprintf("%d(SP)", f.frame+offset) }

// at returns the address of a byte of an operand: a vector, a mask or memory. A general register stays as it is.
func (f *function) at(operand string, offset int) string {
	switch {
	case vectorRegister.MatchString(operand):
		return f.stack(vectors + 64*number(operand[1:]) + offset)
	case maskRegister.MatchString(operand):
		return f.stack(masks + 8*number(operand[1:]) + offset)
	}
	if match := address.FindStringSubmatch(operand); match != nil {
		return match[1] + strconv.Itoa(number(match[2])+offset) + match[3]
	}
	return operand
}

// number reads a register's index, an offset or an immediate, all of which avo wrote. An absent offset is 0.
func number(text string) int {
	if text == "" {
		return 0
	}
	n, err := strconv.ParseInt(strings.TrimPrefix(text, "$"), 0, 0)
	if err != nil {
		panic(err)
	}
	return int(n)
}
