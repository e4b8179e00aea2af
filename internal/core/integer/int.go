package integer

import (
	"cmp"
	"math"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/twos"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// An Int is a signed integer in its one form.
//
// If its magnitude fits two words, that is in abs, and long is "" or "-". So a short value has
// the range of a short Nat, and the length of long is its sign bit.
//
// Otherwise long holds the limbs of a twos.Int of 64-bit words, and abs.Lo its fill. Either way, an
// Int that is not negative has the fields of the equal Nat.
type Int struct {
	_    [0]func() // == must not compile
	abs  u128.Uint
	long string
}

// Integers is arithmetic on Ints.
type Integers Width

// Int returns x as a signed integer.
func (x Nat) Int() Int { return Int{abs: x.short, long: x.long} }

// nat returns an x that is not negative.
func (x Int) nat() Nat { return Nat{short: x.abs, long: x.long} }

// SignedWord returns v.
func SignedWord(v int64) Int { return Int{abs: u128.Uint{Lo: Abs(v)}, long: "-"[:uint64(v)>>63]} }

// Abs returns |v|.
func Abs(v int64) uint64 { return uint64(v^v>>63) + uint64(v)>>63 }

// SignedShort returns −abs if sign is 1, and abs if it is 0.
func SignedShort(abs u128.Uint, sign uint64) Int {
	return Int{abs: abs, long: "-"[:sign&abs.Nonzero()&1]}
}

func (x Int) isShort() bool { return len(x.long) <= 1 }

// isWord reports whether |x| is from 1 to 2^64 − 1.
func (x Int) isWord() bool { return x.isShort() && x.abs.Hi == 0 && x.abs.Lo != 0 }

// sign returns 1 for a short x that is negative, 0 for any other short x, and more for a long one.
func (x Int) sign() uint64 { return uint64(len(x.long)) }

// Signed returns m or −m.
func Signed(m Nat, negative bool) Int {
	switch {
	case !negative:
		return m.Int()
	case m.long == "":
		return SignedShort(m.short, 1)
	}
	words := asWords(m.long)
	z := make([]uint64, len(words))
	vec.Neg(z, words)
	return ownSigned(twos.Norm(z, math.MaxUint64))
}

// shortOf returns x if its magnitude fits two words. That of −2^128 does not, though its limbs do.
func shortOf(x twos.Int[uint64]) (z Int, ok bool) {
	if len(x.Limbs) > shortWords {
		return z, false
	}
	sign := x.Fill & 1
	abs := lowPair(x.Limbs, x.Fill).NegIf(sign)
	return Int{abs: abs, long: "-"[:sign]}, sign == 0 || !abs.IsZero()
}

// longOf returns the Int with these limbs and this fill.
func longOf(limbs string, fill uint64) Int {
	if fill != 0 && len(limbs) == fault.MaxBits/8 && len(nat.Norm(asWords(limbs))) == 0 {
		checkLen(fault.MaxBits) // −2^MaxBits is one bit longer than its limbs
	}
	return Int{abs: u128.Word(fill), long: limbs}
}

// ownSigned returns the Int for x, and keeps its limbs.
func ownSigned(x twos.Int[uint64]) Int {
	if z, ok := shortOf(x); ok {
		return z
	}
	return longOf(keep(x.Limbs), x.Fill)
}

// signedWide returns −abs if sign is 1, and abs if it is 0.
func signedWide(abs u128.Wide, sign uint64) Int {
	if sign == 0 {
		return Wide(abs).Int()
	}
	words := [...]uint64{abs.Lo.Lo, abs.Lo.Hi, abs.Hi.Lo, abs.Hi.Hi}
	return CopySigned(twos.Signed(words[:], true))
}

// CopySigned returns the Int for x, and does not keep its limbs.
func CopySigned(x twos.Int[uint64]) Int {
	if z, ok := shortOf(x); ok {
		return z
	}
	return longOf(clone(x.Limbs), x.Fill)
}

// View returns x in two's complement, for reading only, using buf for a short value. It is no
// method, so that a package that sees Int need not compile twos.Int.
func View(x Int, buf *Buffer) twos.Int[uint64] {
	if x.isShort() {
		return buf.holdSigned(x)
	}
	return longView(x)
}

func longView(x Int) twos.Int[uint64] {
	return twos.Int[uint64]{Limbs: asWords(x.long), Fill: x.abs.Lo}
}

func (buf *Buffer) holdSigned(x Int) twos.Int[uint64] {
	v := x.abs.NegIf(x.sign())
	buf[0], buf[1] = v.Lo, v.Hi
	return twos.Norm(buf[:], -x.sign())
}

// Negative reports whether x < 0.
func (x Int) Negative() bool { return len(x.long) == 1 || len(x.long) > 1 && x.abs.Lo != 0 }

// IsZero reports whether x is 0.
func (x Int) IsZero() bool { return x.abs.Lo|x.abs.Hi|uint64(len(x.long)) == 0 }

// Sign returns −1, 0 or +1 as x is negative, zero or positive.
func (x Int) Sign() int {
	switch {
	case x.Negative():
		return -1
	case x.IsZero():
		return 0
	}
	return 1
}

// Magnitude returns |x|, which shares the words of a positive x.
func (x Int) Magnitude() Nat {
	switch {
	case x.isShort():
		return Nat{short: x.abs}
	case !x.Negative():
		return x.nat()
	}
	return x.Neg().nat()
}

// Unsigned returns x and true, or 0 and false if x < 0.
func (x Int) Unsigned() (Nat, bool) {
	if x.Negative() {
		return Nat{}, false
	}
	return x.nat(), true
}

// mustUnsigned returns x, and panics if it is negative.
func (x Int) mustUnsigned(role string) Nat {
	if x.Negative() {
		panic(fault.With(fault.ErrNegative, role))
	}
	return x.nat()
}

// Cmp returns −1, 0 or +1 as x is less than, equal to or greater than y.
func (x Int) Cmp(y Int) int {
	switch len(x.long) | len(y.long) {
	case 0: // both are short, and neither is negative
		return x.abs.Cmp(y.abs)
	case 1: // both are short
		if x.sign() == y.sign() {
			return y.abs.Cmp(x.abs)
		}
		return int(y.sign() - x.sign())
	}
	return cmpLong(x, y)
}

// CmpWord is Cmp for a machine word.
func (x Int) CmpWord(y int64) int {
	if x.long == "" && y >= 0 {
		return x.abs.Cmp(u128.Word(uint64(y)))
	}
	if !x.isShort() {
		return x.longSign()
	}
	return x.Cmp(SignedWord(y))
}

// longSign is Sign for a long x.
func (x Int) longSign() int { return int(x.abs.Lo) | 1 }

// cmpLong compares x and y, of which one at least is long, and so further from zero than any short value.
func cmpLong(x, y Int) int {
	switch {
	case len(x.long) > len(y.long) || len(x.long) == len(y.long) && x.abs.Lo != y.abs.Lo:
		return x.longSign()
	case len(x.long) < len(y.long):
		return -y.longSign()
	}
	return vec.Cmp(asWords(x.long), asWords(y.long))
}

// CmpAbs compares |x| with |y|.
func (x Int) CmpAbs(y Int) int {
	if x.isShort() && y.isShort() {
		return x.abs.Cmp(y.abs)
	}
	if bothNatural(x, y) {
		return cmpLong(x, y)
	}
	xTop, xLen := x.Top()
	yTop, yLen := y.Top()
	if xLen != yLen || xTop != yTop {
		return cmp.Or(cmp.Compare(xLen, yLen), cmp.Compare(xTop, yTop))
	}
	return cmpMagnitudes(x, y)
}

func cmpMagnitudes(x, y Int) int {
	var xBuf, yBuf Buffer
	var s nat.Stack
	defer s.Free()
	return nat.Cmp(twos.Magnitude(&s, View(x, &xBuf)), twos.Magnitude(&s, View(y, &yBuf)))
}

// Equal reports whether x and y are the same number.
func (x Int) Equal(y Int) bool { return x.abs == y.abs && sameWords(x.long, y.long) }

// Int64 returns x and true, or 0 and false if it does not fit.
func (x Int) Int64() (int64, bool) {
	if !x.isShort() || x.abs.Hi != 0 || x.abs.Lo > math.MaxInt64+x.sign() {
		return 0, false
	}
	return int64(x.abs.NegIf(x.sign()).Lo), true
}

// Uint64 returns x and true, or 0 and false if it does not fit.
func (x Int) Uint64() (uint64, bool) {
	if x.abs.Hi != 0 || x.long != "" {
		return 0, false
	}
	return x.abs.Lo, true
}

// SignAndWord returns |x|, and 1 if x < 0, if |x| fits a word.
func (x Int) SignAndWord() (abs, sign uint64, fits bool) {
	return x.abs.Lo, x.sign(), x.abs.Hi|x.sign()>>1 == 0
}

// A Key is an Int that == can compare.
type Key struct {
	abs  u128.Uint
	long string
}

// Key returns the key for x.
func (x Int) Key() Key { return Key{x.abs, x.long} }

// Int returns the number whose key is k.
func (k Key) Int() Int { return Int{abs: k.abs, long: k.long} }
