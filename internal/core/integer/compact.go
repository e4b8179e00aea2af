package integer

import (
	"unsafe"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// A Compact is a Nat in three words, which leaves a float the fourth for its exponent.
//
// A long one may be padded: its words are shifted up until the top bit is set, as binary arithmetic wants them.
type Compact struct {
	short u128.Uint // the value, or in Lo the length in bits of a padded one
	long  *string   // nil for a short value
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
	var header unsafe.Pointer
	if n <= 2*shortWords { // a fixed size is quicker to allocate
		header = unsafe.Pointer(new([headerWords + 2*shortWords]uint64))
	} else {
		checkLen(n)
		header = unsafe.Pointer(unsafe.SliceData(make([]uint64, headerWords+n)))
	}
	*(*[2]uintptr)(header) = [2]uintptr{uintptr(header) + unsafe.Sizeof(""), 8 * uintptr(n)}
	z := Compact{long: (*string)(header)}
	words, _ := z.PaddedWords()
	return z, words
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

// Padded returns a new x whose words hold a value of so many bits, and fewer than 64 zeros below it.
func (x Compact) Padded(bits int) Compact {
	return Compact{short: u128.Word(uint64(bits)), long: x.long}
}

// DropLow takes the lowest n words from a new x.
func (x Compact) DropLow(n int) {
	header := (*[2]uintptr)(unsafe.Pointer(x.long))
	header[0], header[1] = header[0]+8*uintptr(n), header[1]-8*uintptr(n)
}

// PaddedBitLen returns the length of a short or padded value.
func (x Compact) PaddedBitLen() int {
	if x.long == nil {
		return x.short.BitLen()
	}
	return int(x.short.Lo)
}

// PaddedWords returns the words of a padded x, and its length in bits.
// It slices an array, since unsafe.Slice would check for overflow with a multiplication.
func (x Compact) PaddedWords() (words []uint64, bits int64) {
	n := len(*x.long) >> 3
	return (*[fault.MaxBits / 64]uint64)(unsafe.Pointer(unsafe.StringData(*x.long)))[:n:n], int64(x.short.Lo)
}

// Padding returns the number of zero bits that the words of x have below its value.
func (x Compact) Padding() uint {
	if x.long == nil {
		return 0
	}
	return uint(-x.short.Lo % 64)
}

// Nat returns x. Unless that is padded, they share their words.
func (x Compact) Nat() Nat {
	if x.long == nil {
		return Nat{short: x.short}
	}
	return x.longNat()
}

func (x Compact) longNat() Nat {
	if x.Padding() == 0 {
		return x.Stored()
	}
	return x.Stored().Rsh(x.Padding())
}

// Stored returns x with its padding, sharing its words.
func (x Compact) Stored() Nat {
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

// Words is Nat.Words, with any padding.
func (x Compact) Words(buf *Buffer) []uint64 {
	if x.long != nil {
		return asWords(*x.long)
	}
	return buf.hold(x.short)
}
