// Package integer is the core of the integer types: how values are stored, and every operation on
// them. Nothing that it exports is generic over the limb, so it is compiled once, and the public
// types are thin shells around it.
//
// Each operation tries two words, with package u128, and otherwise goes the long way, through
// a method of longhand. The seam between the two, where a limb width is chosen, is in width.go.
package integer

import (
	"unsafe"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// A Nat is an unsigned integer in its one form: in short if it fits, and otherwise in long, with
// short zero. It has four words, the most that the compiler keeps in registers.
type Nat struct {
	_     [0]func() // == must not compile
	short u128.Uint
	long  string // 64-bit words, lowest first; reflect.DeepEqual looks into a string
}

// Naturals is arithmetic on Nats.
type Naturals Width

// shortWords is the length of a short value.
const shortWords = 2

// A Buffer holds the words of a short value while it is an operand.
type Buffer [shortWords]uint64

// Word returns v.
func Word(v uint64) Nat { return Nat{short: u128.Uint{Lo: v}} }

// Short returns v.
func Short(v u128.Uint) Nat { return Nat{short: v} }

// Wide returns v.
func Wide(v u128.Wide) Nat {
	if v.Hi.IsZero() {
		return Nat{short: v.Lo}
	}
	words := [...]uint64{v.Lo.Lo, v.Lo.Hi, v.Hi.Lo, v.Hi.Hi}
	return Nat{long: asString(nat.Norm(words[:]))}
}

// Own returns the Nat for any words, and keeps them.
func Own(words []uint64) Nat {
	words = nat.Norm(words)
	if len(words) <= shortWords {
		return Nat{short: lowPair(words, 0)}
	}
	return Nat{long: keep(words)}
}

// Copy returns the Nat for any words, and does not keep them.
func Copy(words []uint64) Nat {
	words = nat.Norm(words)
	if len(words) <= shortWords {
		return Nat{short: lowPair(words, 0)}
	}
	return Nat{long: clone(words)}
}

// lowPair returns the two lowest of words, which continue with fill.
func lowPair(words []uint64, fill uint64) u128.Uint {
	switch len(words) {
	case 0:
		return u128.Uint{Lo: fill, Hi: fill}
	case 1:
		return u128.Uint{Lo: words[0], Hi: fill}
	}
	return u128.Uint{Lo: words[0], Hi: words[1]}
}

// keep returns words as they are, unless they would keep a much larger array alive.
func keep(words []uint64) string {
	if cap(words) > 2*len(words)+16 {
		return clone(words)
	}
	checkLen(len(words))
	return asString(words)
}

func clone(words []uint64) string {
	checkLen(len(words))
	return asString(vec.Clone(words))
}

// checkLen is the exact test of fault.MaxBits, which is a whole number of words. The tests
// that come before an allocation may let a result through that is a bit too long.
func checkLen(words int) { fault.CheckBits(64 * uint64(words)) }

func asString(words []uint64) string {
	return unsafe.String((*byte)(unsafe.Pointer(unsafe.SliceData(words))), 8*len(words))
}

func asWords(s string) []uint64 {
	return unsafe.Slice((*uint64)(unsafe.Pointer(unsafe.StringData(s))), uint(len(s))/8)
}

// Short returns the value and true if it fits two words.
func (x Nat) Short() (u128.Uint, bool) { return x.short, x.long == "" }

// Words returns the words of x in normal form, for reading only, using buf for a short value.
func (x Nat) Words(buf *Buffer) []uint64 {
	if x.long != "" {
		return asWords(x.long)
	}
	return buf.hold(x.short)
}

// hold returns the words of v in normal form.
func (buf *Buffer) hold(v u128.Uint) []uint64 {
	buf[0], buf[1] = v.Lo, v.Hi
	if v.Hi != 0 {
		return buf[:]
	}
	return buf[:min(v.Lo, 1)]
}

// Wide returns the value and true if it fits four words.
func (x Nat) Wide() (u128.Wide, bool) {
	if x.long == "" {
		return u128.Wide{Lo: x.short}, true
	}
	words := asWords(x.long)
	return u128.Wide{Lo: lowPair(words, 0), Hi: lowPair(words[shortWords:], 0)}, len(words) <= 2*shortWords
}

// IsZero reports whether x is 0.
func (x Nat) IsZero() bool { return x.short.Lo|x.short.Hi|uint64(len(x.long)) == 0 }

// Cmp returns −1, 0 or +1 as x is less than, equal to or greater than y. A short value has
// no words here, and so is less than any long one.
func (x Nat) Cmp(y Nat) int {
	if x.long == "" && y.long == "" {
		return x.short.Cmp(y.short)
	}
	return nat.Cmp(asWords(x.long), asWords(y.long))
}

// Equal reports whether x and y are the same number.
func (x Nat) Equal(y Nat) bool { return x.short == y.short && sameWords(x.long, y.long) }

// sameWords is ==, which cannot be preempted, for any length.
func sameWords(x, y string) bool {
	const maxAtOnce = 1 << 20
	if len(x) > maxAtOnce {
		return sameLongWords(x, y)
	}
	return x == y
}

//go:noinline
func sameLongWords(x, y string) bool { return nat.Cmp(asWords(x), asWords(y)) == 0 }

// BitLen returns the number of bits in x.
//
//go:noinline
func (x Nat) BitLen() int {
	if x.long == "" {
		return x.short.BitLen()
	}
	return nat.BitLen(asWords(x.long))
}

// Uint64 returns x and true, or 0 and false if it does not fit.
func (x Nat) Uint64() (uint64, bool) {
	if x.short.Hi != 0 || x.long != "" {
		return 0, false
	}
	return x.short.Lo, true
}
