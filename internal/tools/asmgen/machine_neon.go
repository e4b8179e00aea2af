package main

import (
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
)

// neon is the machine and the vectorUnit for arm64, which avo does not know. It collects a kernel's
// lines, and gives the vectors their registers at the end.
type neon struct {
	text, stubs strings.Builder
	arguments   []string
	lines       []line
	spans       []span // of each vector
	scalars     int    // general registers in use
}

// A neonVector numbers a value, and a neonAddress is an offset from a general register.
type (
	neonVector  int
	neonAddress struct{ register, bytes int }
)

// Offset moves the address on.
func (a neonAddress) Offset(bytes int) neonAddress { return neonAddress{a.register, a.bytes + bytes} }

// A line is an instruction whose vectors have no registers yet.
type line func(register func(neonVector) int) string

// A span is the lines from a vector's making to its last use.
type span struct{ from, to int }

// scratch is the general register for addresses and constants on their way to a vector.
const scratch = "R15"

func (u *neon) emit(format string, arguments ...any) {
	for _, a := range arguments {
		if v, isVector := a.(neonVector); isVector {
			u.spans[v].to = len(u.lines)
		}
	}
	u.lines = append(u.lines, func(register func(neonVector) int) string {
		resolved := slices.Clone(arguments)
		for i, a := range resolved {
			if v, isVector := a.(neonVector); isVector {
				resolved[i] = register(v)
			}
		}
		return fmt.Sprintf(format, resolved...)
	})
}

// define emits an instruction whose last operand is a new vector.
func (u *neon) define(format string, arguments ...any) neonVector {
	z := neonVector(len(u.spans))
	u.spans = append(u.spans, span{from: len(u.lines)})
	u.emit(format, append(arguments, z)...)
	return z
}

// encoded is define for an instruction that Go's assembler lacks.
func (u *neon) encoded(name string, code int, a, b neonVector) neonVector {
	z := u.define("// "+name+" V%d.D2, V%d.D2, V%d.D2", b, a)
	comment := u.lines[len(u.lines)-1]
	u.lines[len(u.lines)-1] = func(register func(neonVector) int) string {
		return fmt.Sprintf("WORD $0x%08x %s", code|register(b)<<16|register(a)<<5|register(z), comment(register))
	}
	return z
}

func (u *neon) begin(name, signature string) {
	u.arguments, u.lines, u.spans, u.scalars = nil, nil, nil, 0
	for _, m := range regexp.MustCompile(`(?:\(|, )(\w+)`).FindAllStringSubmatch(signature, -1) {
		u.arguments = append(u.arguments, m[1]) // each takes a word
	}
	declaration := "func " + name + strings.TrimPrefix(signature, "func")
	fmt.Fprintf(&u.stubs, "\n//go:noescape\n%s\n", declaration)
	fmt.Fprintf(&u.text, "\n// %s\nTEXT ·%s(SB), NOSPLIT, $0-%d\n", declaration, name, 8*len(u.arguments))

	// This follows roundToNearest. R19 keeps the mode that the thread had.
	u.emit("MRS FPCR, R19")
	u.setModeIfChanged("nearest", "BIC $%d, R19, R20", neonModeBits)
}

const neonModeBits = 3 << 22

// setModeIfChanged moves R20 to FPCR, after an instruction that sets it, unless the thread rounds to nearest.
func (u *neon) setModeIfChanged(label, format string, arguments ...any) {
	u.emit("TST $%d, R19", neonModeBits)
	u.emit("BEQ %s", label)
	u.emit(format, arguments...)
	u.emit("MSR R20, FPCR")
	u.emit("%s:", label)
}

// end gives each vector the first register that is free when it is made.
func (u *neon) end() {
	u.setModeIfChanged("restored", "MOVD R19, R20")
	u.emit("RET")
	var busyUntil [32]int
	registers := make([]int, len(u.spans))
	for v, s := range u.spans {
		registers[v] = slices.IndexFunc(busyUntil[:], func(until int) bool { return until <= s.from })
		busyUntil[registers[v]] = s.to
	}
	for _, l := range u.lines {
		text := l(func(v neonVector) int { return registers[v] })
		if strings.HasSuffix(text, ":") {
			fmt.Fprintf(&u.text, "\n%s\n", text)
		} else {
			fmt.Fprintf(&u.text, "\t%s\n", text)
		}
	}
}

func (u *neon) newScalar() int {
	u.scalars++
	return u.scalars - 1
}

func (u *neon) argument(name string) (register int) {
	register = u.newScalar()
	u.emit("MOVD %s+%d(FP), R%d", name, 8*slices.Index(u.arguments, name), register)
	return register
}

func (u *neon) pointer(name string) neonAddress { return neonAddress{register: u.argument(name)} }

// loop runs body, and again while taking step from the count leaves more.
func (u *neon) loop(label string, count, step int, body func()) {
	start := len(u.lines)
	u.emit("%s:", label)
	body()
	u.emit("SUBS $%d, R%d", step, count)
	u.emit("BGT %s", label)
	for v, s := range u.spans { // what comes from outside is needed in the next turn too
		if s.from < start && s.to > start {
			u.spans[v].to = len(u.lines)
		}
	}
}

func (u *neon) advance(moves ...move[neonAddress]) {
	for _, m := range moves {
		u.emit("ADD $%d, R%d", 8*m.words, m.pointer.register)
	}
}

func (u *neon) repeat(step int, moves []move[neonAddress], body func()) {
	u.loop("loop", u.argument("n"), step, func() {
		body()
		u.advance(moves...)
	})
}

func (u *neon) eachNode(radix, lanes int, node func(roots []neonAddress) func(parts []neonAddress)) {
	a, stride, width, nodes, first := u.argument("a"), u.argument("stride"), u.argument("width"), u.argument("nodes"), u.argument("node")
	root, children, left := u.pointer("roots"), u.pointer("roots"), u.newScalar()
	u.emit("ADD R%d<<4, R%d", first, root.register)
	u.emit("ADD R%d<<5, R%d", first, children.register)
	u.loop("node", nodes, 1, func() {
		butterfly := node([]neonAddress{root, children, wordAt(children, factorWords)}[:radix-1])
		var parts []neonAddress
		var moves []move[neonAddress]
		for range radix {
			part := neonAddress{register: u.newScalar()}
			parts, moves = append(parts, part), append(moves, move[neonAddress]{part, lanes})
			u.emit("MOVD R%d, R%d", a, part.register)
			u.emit("ADD R%d<<3, R%d", stride, a)
		}
		u.emit("MOVD R%d, R%d", width, left)
		u.loop("butterfly", left, lanes, func() {
			butterfly(parts)
			u.advance(moves...)
		})
		u.advance(move[neonAddress]{root, factorWords}, move[neonAddress]{children, 2 * factorWords})
	})
}

func (*neon) lanes() int                     { return 2 }
func (*neon) park(x neonVector) neonVector   { return x }
func (*neon) unpark(x neonVector) neonVector { return x }

func (u *neon) load(at neonAddress) neonVector {
	return u.define("FMOVQ %d(R%d), F%d", at.bytes, at.register)
}

func (u *neon) store(at neonAddress, x neonVector) {
	u.emit("FMOVQ F%d, %d(R%d)", x, at.bytes, at.register)
}

func (u *neon) broadcast(at neonAddress) neonVector {
	u.emit("ADD $%d, R%d, %s", at.bytes, at.register, scratch)
	return u.define("VLD1R (%s), [V%d.D2]", scratch)
}

func (u *neon) constant(bits uint64) neonVector {
	u.emit("MOVD $%#x, %s", bits, scratch)
	return u.define("VDUP %s, V%d.D2", scratch)
}

func (u *neon) copy(x neonVector) neonVector   { return u.define("VMOV V%d.B16, V%d.B16", x) }
func (u *neon) add(a, b neonVector) neonVector { return u.encoded("FADD", 0x4E60D400, a, b) }
func (u *neon) sub(a, b neonVector) neonVector { return u.encoded("FSUB", 0x4EE0D400, a, b) }
func (u *neon) mul(a, b neonVector) neonVector { return u.encoded("FMUL", 0x6E60DC00, a, b) }

func (u *neon) mulAdd(acc, a, b neonVector) neonVector {
	u.emit("VFMLA V%d.D2, V%d.D2, V%d.D2", b, a, acc)
	return acc
}

func (u *neon) mulSub(acc, a, b neonVector) neonVector {
	u.emit("VFMLS V%d.D2, V%d.D2, V%d.D2", b, a, acc)
	return acc
}

func (u *neon) whereBelow(a, b, x neonVector) neonVector {
	return u.and(u.encoded("FCMGT", 0x6EE0E400, b, a), x)
}

func (u *neon) and(a, b neonVector) neonVector {
	return u.define("VAND V%d.B16, V%d.B16, V%d.B16", b, a)
}
func (u *neon) or(a, b neonVector) neonVector {
	return u.define("VORR V%d.B16, V%d.B16, V%d.B16", b, a)
}

func (u *neon) addWords(a, b neonVector) neonVector {
	return u.define("VADD V%d.D2, V%d.D2, V%d.D2", b, a)
}

func (u *neon) shiftUp(a neonVector, n int) neonVector {
	return u.define("VSHL $%d, V%d.D2, V%d.D2", n, a)
}

func (u *neon) shiftDown(a neonVector, n int) neonVector {
	return u.define("VUSHR $%d, V%d.D2, V%d.D2", n, a)
}

func (u *neon) slides(lo, hi neonVector) func(int) neonVector {
	return func(int) neonVector { return u.define("VEXT $8, V%d.B16, V%d.B16, V%d.B16", hi, lo) }
}

// writeNEON writes the arm64 transform and its declarations.
func writeNEON(assembly, stubs string) error {
	const header = "// Code generated by asmgen. DO NOT EDIT.\n\n//go:build !purego\n\n"
	u := new(neon)
	floatTransform[neonVector, neonAddress]("NEON", 1, u, u)
	return errors.Join(
		os.WriteFile(assembly, []byte(header+"#include \"textflag.h\"\n"+u.text.String()), 0o644),
		os.WriteFile(stubs, []byte(header+"package ntt\n"+u.stubs.String()), 0o644))
}
