package integer

import (
	"unsafe"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// A Compact is a Nat in three words, which leaves a float the fourth for its exponent.
type Compact struct {
	short u128.Uint
	long  *string // nil for a short value
}

// headerWords is the room for a string's pointer and length.
const headerWords = int(unsafe.Sizeof("") / 8)

// NewCompact returns a long value of n words, and those words for the caller to fill.
//
// The string that describes the words stands just before them, so that one allocation serves both.
// The collector does not scan that memory, and need not: the string points only into the object
// that holds it, which the Compact keeps alive, and the heap does not move. It is on the heap because
// this function is not inlined.
//
//go:noinline
func NewCompact(n int) (Compact, []uint64) {
	var memory []uint64
	if n <= 2*shortWords { // a fixed size is quicker to allocate
		memory = new([headerWords + 2*shortWords]uint64)[:headerWords+n]
	} else {
		checkLen(n)
		memory = make([]uint64, headerWords+n)
	}
	header, words := unsafe.Pointer(&memory[0]), memory[headerWords:]
	*(*[2]uintptr)(header) = [2]uintptr{uintptr(header) + unsafe.Sizeof(""), 8 * uintptr(n)}
	return Compact{long: (*string)(header)}, words
}

// ShortCompact returns v.
func ShortCompact(v u128.Uint) Compact { return Compact{short: v} }

// WideCompact returns v.
func WideCompact(v u128.Wide) Compact {
	if v.Hi.IsZero() {
		return Compact{short: v.Lo}
	}
	return longWideCompact(v)
}

func longWideCompact(v u128.Wide) Compact {
	z, words := NewCompact(3 + int(min(v.Hi.Hi, 1)))
	words[len(words)-1] = v.Hi.Hi
	words[0], words[1], words[2] = v.Lo.Lo, v.Lo.Hi, v.Hi.Lo
	return z
}

// CopyCompact returns the Compact for any words, and does not keep them.
func CopyCompact(words []uint64) Compact {
	words = nat.Norm(words)
	if len(words) <= shortWords {
		return Compact{short: lowPair(words, 0)}
	}
	z, room := NewCompact(len(words))
	vec.Copy(room, words)
	return z
}

// Compact returns x, sharing its words.
func (x Nat) Compact() Compact {
	if x.long == "" {
		return Compact{short: x.short}
	}
	return Compact{long: new(x.long)}
}

// Nat returns x, sharing its words.
func (x Compact) Nat() Nat {
	if x.long == nil {
		return Nat{short: x.short}
	}
	return Nat{long: *x.long}
}

// Short returns the value and true if it fits two words.
func (x Compact) Short() (u128.Uint, bool) { return x.short, x.long == nil }

// IsShort reports whether x fits two words.
func (x Compact) IsShort() bool { return x.long == nil }

// IsZero reports whether x is 0.
func (x Compact) IsZero() bool { return x.short.Lo|x.short.Hi == 0 && x.long == nil }

// Words is Nat.Words.
func (x Compact) Words(buf *Buffer) []uint64 {
	if x.long != nil {
		return asWords(*x.long)
	}
	return buf.hold(x.short)
}
