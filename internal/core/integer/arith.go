package integer

import (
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
	return w.addLong(x, y)
}

func (w Naturals) addLong(x, y Nat) Nat {
	if len(x.long) < len(y.long) {
		x, y = y, x
	}
	if words, ok := x.medium(); ok {
		return addMedium(words, y)
	}
	return long(Width(w)).add(x, y)
}

// AddWord returns x + y.
func (w Naturals) AddWord(x Nat, y uint64) Nat {
	if bothShort(x, x) {
		if sum, carry := x.short.Add(u128.Word(y)); carry == 0 {
			return Nat{short: sum}
		}
	}
	return w.addLong(x, Word(y))
}

func (longhand[L]) add(x, y Nat) Nat {
	var xBuf, yBuf Buffer
	var z result
	a, b := limbsOf[L](x, &xBuf), limbsOf[L](y, &yBuf)
	return natIn(&z, nat.SumIn(room[L](&z, max(len(a), len(b))+1), a, b))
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
	if words, ok := x.medium(); ok {
		if z, ok := subMedium(words, y); ok {
			return z, true
		}
	}
	return long(Width(w)).sub(x, y)
}

func (longhand[L]) sub(x, y Nat) (Nat, bool) {
	var xBuf, yBuf Buffer
	a, b := limbsOf[L](x, &xBuf), limbsOf[L](y, &yBuf)
	// High limbs that cancel need no room in the result.
	for len(a) == len(b) && len(a) > 0 && a[len(a)-1] == b[len(a)-1] {
		a, b = nat.Norm(a[:len(a)-1]), nat.Norm(b[:len(a)-1])
	}
	if nat.Cmp(a, b) < 0 {
		return Nat{}, false
	}
	var z result
	return natIn(&z, nat.DifferenceIn(room[L](&z, len(a)), a, b)), true
}

// Mul returns x·y.
//
//go:nosplit
func (w Naturals) Mul(x, y Nat) Nat {
	switch {
	case !bothShort(x, y):
		return w.mulLong(x, y)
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
	if words, ok := x.medium(); ok && y != 0 {
		return mulMediumByWord(words, y)
	}
	return w.Mul(x, Word(y))
}

func (w Naturals) mulLong(x, y Nat) Nat {
	if len(x.long) < len(y.long) {
		x, y = y, x
	}
	if words, ok := x.medium(); ok && len(words) <= maxMediumFactor && !y.IsZero() && vec.HasMulWords() {
		return mulMedium(words, y)
	}
	return long(Width(w)).mul(x, y)
}

func (longhand[L]) mul(x, y Nat) Nat {
	var xBuf, yBuf Buffer
	a, b := limbsOf[L](x, &xBuf), limbsOf[L](y, &yBuf)
	if len(a) == 0 || len(b) == 0 {
		return Nat{}
	}
	nat.CheckProduct(a, b)
	var r result
	z := heapRoom[L](&r, len(a)+len(b))
	nat.MulInto(z, a, b)
	return natIn(&r, nat.Norm(z))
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
	if bothNatural(x, y) {
		return Naturals(w).addLong(x.nat(), y.nat()).Int()
	}
	return long(Width(w)).addSigned(x, y)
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
	if words, ok := x.nat().medium(); ok && bothNatural(x, y) {
		if z, ok := subMedium(words, y.nat()); ok {
			return z.Int()
		}
	}
	return long(Width(w)).subSigned(x, y)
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

func (longhand[L]) addSigned(x, y Int) Int {
	var xBuf, yBuf Buffer
	var z result
	a, b := viewOf[L](x, &xBuf), viewOf[L](y, &yBuf)
	return intIn(&z, twos.Add(room[L](&z, max(len(a.Limbs), len(b.Limbs))+1), a, b))
}

func (longhand[L]) subSigned(x, y Int) Int {
	var xBuf, yBuf Buffer
	var z result
	a, b := viewOf[L](x, &xBuf), viewOf[L](y, &yBuf)
	return intIn(&z, twos.Sub(room[L](&z, max(len(a.Limbs), len(b.Limbs))+1), a, b))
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
	if bothNatural(x, y) {
		return Naturals(w).mulLong(x.nat(), y.nat()).Int()
	}
	return long(Width(w)).mulSigned(x, y)
}

// MulWord returns x·y.
func (w Integers) MulWord(x Int, y int64) Int {
	if bothShortSigned(x, x) {
		if product, overflow := x.abs.MulWord(Abs(y)); overflow == 0 {
			return SignedShort(product, x.sign()^uint64(y)>>63)
		}
	}
	if y >= 0 && !x.Negative() {
		return Naturals(w).MulWord(x.nat(), uint64(y)).Int()
	}
	return w.Mul(x, SignedWord(y))
}

func (longhand[L]) mulSigned(x, y Int) Int {
	var xBuf, yBuf Buffer
	a, b := viewOf[L](x, &xBuf), viewOf[L](y, &yBuf)
	n := len(a.Limbs) + len(b.Limbs)
	if n > fault.MaxBits/64 && !x.IsZero() && !y.IsZero() {
		fault.CheckBits(uint64(x.BitLen()) + uint64(y.BitLen()) - 1)
	}
	// Only with a negative factor can the product need one more limb.
	var z result
	return intIn(&z, twos.Mul(room[L](&z, n+int((a.Fill|b.Fill)&1)), a, b))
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
