package integer

import (
	"math"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/twos"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// ErrNegativeDifference is the panic of an unsigned subtraction.
var ErrNegativeDifference = fault.With(fault.ErrNegative, "unsigned subtraction of a larger number")

// Add returns x + y. Here and in Mul, the check for room on the stack would be a tenth of the time.
//
//go:nosplit
func (w Naturals) Add(x, y Nat) Nat {
	if bothShort(x, y) {
		if sum, carry := x.short.Add(y.short); carry == 0 {
			return Nat{short: sum}
		}
	}
	return Integers(w).addLong(x.Int(), y.Int()).nat()
}

// AddWord returns x + y.
func (w Naturals) AddWord(x Nat, y uint64) Nat {
	if bothShort(x, x) {
		if sum, carry := x.short.Add(u128.Word(y)); carry == 0 {
			return Nat{short: sum}
		}
	}
	return Integers(w).addLong(x.Int(), Word(y).Int()).nat()
}

// Sub returns x − y, and panics if y > x.
func (w Naturals) Sub(x, y Nat) Nat {
	if bothShort(x, y) {
		if difference, borrow := x.short.Sub(y.short); borrow == 0 {
			return Nat{short: difference}
		}
	}
	z, ok := w.subLong(x, y)
	if !ok {
		panic(ErrNegativeDifference)
	}
	return z
}

// SubWord is Sub for a machine word.
func (w Naturals) SubWord(x Nat, y uint64) Nat {
	if bothShort(x, x) {
		if difference, borrow := x.short.Sub(u128.Word(y)); borrow == 0 {
			return Nat{short: difference}
		}
	}
	return w.Sub(x, Word(y))
}

// CheckedSub returns x − y and true, or 0 and false if y > x.
func (w Naturals) CheckedSub(x, y Nat) (Nat, bool) {
	if bothShort(x, y) {
		if difference, borrow := x.short.Sub(y.short); borrow == 0 {
			return Nat{short: difference}, true
		}
	}
	return w.subLong(x, y)
}

func (w Naturals) subLong(x, y Nat) (Nat, bool) {
	if x.Cmp(y) < 0 {
		return Nat{}, false
	}
	return Integers(w).subLong(x.Int(), y.Int()).nat(), true
}

// Mul returns x·y.
//
//go:nosplit
func (w Naturals) Mul(x, y Nat) Nat {
	switch {
	case !bothShort(x, y):
		return Integers(w).mulLong(x.Int(), y.Int()).nat()
	case x.short.Hi|y.short.Hi == 0:
		return Nat{short: u128.Product(x.short.Lo, y.short.Lo)}
	}
	return Wide(x.short.Mul(y.short))
}

// MulWord returns x·y.
func (w Naturals) MulWord(x Nat, y uint64) Nat {
	if bothShort(x, x) {
		if product, overflow := x.short.MulWord(y); overflow == 0 {
			return Nat{short: product}
		}
	}
	if x.Int().isMedium() && y != 0 {
		return mulMediumByWord(x.Int(), y, 0).nat()
	}
	return w.Mul(x, Word(y))
}

// Pow returns x^n, with 0^0 = 1.
func (w Naturals) Pow(x Nat, n uint64) Nat {
	if bothShort(x, x) && uint64(max(x.short.BitLen()-1, 0))*min(n, u128.Bits) < u128.Bits {
		if z, fits := x.short.Pow(n); fits {
			return Nat{short: z}
		}
	}
	return long(Width(w)).pow(x, n)
}

func (longhand[L]) pow(x Nat, n uint64) Nat {
	if n == 0 {
		return Word(1)
	}
	var buf Buffer
	return ownLimbs(nat.Pow(limbsOf[L](x, &buf), n))
}

// Add returns x + y.
func (w Integers) Add(x, y Int) Int {
	if bothShortSigned(x, y) {
		if x.sign() != y.sign() {
			return shortDifference(x, y)
		}
		if sum, carry := x.abs.Add(y.abs); carry == 0 {
			return Int{abs: sum, long: x.long}
		}
	}
	return w.addLong(x, y)
}

func (w Integers) addLong(x, y Int) Int {
	if len(x.long) < len(y.long) {
		x, y = y, x
	}
	if x.isMedium() {
		return sumMedium(x, 0, y, 0)
	}
	return long(Width(w)).add(x, y)
}

// Sub returns x − y.
func (w Integers) Sub(x, y Int) Int {
	if bothShortSigned(x, y) {
		if x.sign() == y.sign() {
			return shortDifference(x, y)
		}
		if sum, carry := x.abs.Add(y.abs); carry == 0 {
			return Int{abs: sum, long: x.long}
		}
	}
	return w.subLong(x, y)
}

func (w Integers) subLong(x, y Int) Int {
	switch {
	case x.isMedium() && len(x.long) >= len(y.long):
		return sumMedium(x, 0, y, math.MaxUint64)
	case y.isMedium() && len(x.long) < len(y.long):
		return sumMedium(y, math.MaxUint64, x, 0)
	}
	return long(Width(w)).sub(x, y)
}

// AddWord returns x + y.
func (w Integers) AddWord(x Int, y int64) Int {
	if tryShort && x.sign() == uint64(y)>>63 {
		if sum, carry := x.abs.Add(u128.Word(Abs(y))); carry == 0 {
			return Int{abs: sum, long: x.long}
		}
	}
	return w.Add(x, SignedWord(y))
}

// SubWord returns x − y.
func (w Integers) SubWord(x Int, y int64) Int { return w.Sub(x, SignedWord(y)) }

// shortDifference returns |x| − |y|, negated if x is negative.
func shortDifference(x, y Int) Int {
	difference, borrow := x.abs.Sub(y.abs)
	return SignedShort(difference.NegIf(borrow), x.sign()^borrow)
}

func (longhand[L]) add(x, y Int) Int {
	var xBuf, yBuf Buffer
	var z result
	a, b := viewOf[L](x, &xBuf), viewOf[L](y, &yBuf)
	return intIn(&z, twos.Add(room[L](&z, max(len(a.Limbs), len(b.Limbs))+1), a, b))
}

func (longhand[L]) sub(x, y Int) Int {
	var xBuf, yBuf Buffer
	var z result
	a, b := viewOf[L](x, &xBuf), viewOf[L](y, &yBuf)
	return intIn(&z, twos.Sub(room[L](&z, max(len(a.Limbs), len(b.Limbs))+int((a.Fill^b.Fill)&1)), a, b))
}

// Neg returns −x.
func (w Integers) Neg(x Int) Int {
	if bothShortSigned(x, x) {
		return SignedShort(x.abs, x.sign()^1)
	}
	// Unless the lowest word is zero, the rest are only inverted, and the length stays.
	if words := asWords(x.long); tryShort && words[0] != 0 {
		z := make([]uint64, len(words))
		vec.Neg(z, words)
		return Int{abs: u128.Word(^x.abs.Lo), long: asString(z)}
	}
	return w.Sub(Int{}, x)
}

// Abs returns |x|.
func (x Int) Abs() Int { return x.Magnitude().Int() }

// Mul returns x·y.
func (w Integers) Mul(x, y Int) Int {
	if bothShortSigned(x, y) {
		product := x.abs.Mul(y.abs)
		if product.Hi.IsZero() {
			return SignedShort(product.Lo, x.sign()^y.sign())
		}
		return signedWide(product, x.sign()^y.sign())
	}
	return w.mulLong(x, y)
}

func (w Integers) mulLong(x, y Int) Int {
	if len(x.long) < len(y.long) {
		x, y = y, x
	}
	switch {
	case !x.isMedium() || y.IsZero():
	case y.isWord():
		return mulMediumByWord(x, y.abs.Lo, -y.sign())
	case len(x.long) <= 8*maxMediumFactor && asWords(x.long)[0] != 0 && vec.HasMulWords():
		return mulMedium(x, y)
	}
	return long(Width(w)).mul(x, y)
}

// MulWord returns x·y.
func (w Integers) MulWord(x Int, y int64) Int {
	if bothShortSigned(x, x) {
		if product, overflow := x.abs.MulWord(Abs(y)); overflow == 0 {
			return SignedShort(product, x.sign()^uint64(y)>>63)
		}
	}
	if x.isMedium() && y != 0 {
		return mulMediumByWord(x, Abs(y), uint64(y>>63))
	}
	return w.Mul(x, SignedWord(y))
}

func (longhand[L]) mul(x, y Int) Int {
	if x.IsZero() || y.IsZero() {
		return Int{}
	}
	var xBuf, yBuf Buffer
	a, b := viewOf[L](x, &xBuf), viewOf[L](y, &yBuf)
	n := twos.ProductLen(a, b)
	if n > fault.MaxBits/64 {
		fault.CheckBits(uint64(x.BitLen()) + uint64(y.BitLen()) - 1)
	}
	var z result
	return intIn(&z, twos.Mul(heapRoom[L](&z, n), a, b))
}

// Pow returns x^n, with 0^0 = 1.
func (w Integers) Pow(x Int, n uint64) Int {
	if !x.Negative() || n == 0 || x.isShort() && n%2 == 0 {
		return Naturals(w).Pow(x.Magnitude(), n).Int()
	}
	if z, fits := x.abs.Pow(n); fits && bothShortSigned(x, x) {
		return SignedShort(z, 1)
	}
	return long(Width(w)).powOfNegative(x, n)
}

func (longhand[L]) powOfNegative(x Int, n uint64) Int {
	var buf Buffer
	var s nat.Stack
	defer s.Free()
	return ownSigned(asSignedWords(twos.Signed(nat.Pow(magnitudeOf[L](&s, x, &buf), n), n%2 == 1)))
}
