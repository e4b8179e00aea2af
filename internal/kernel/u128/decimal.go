package u128

import "math/bits"

// MaxDigits is the most decimal digits that always fit a Uint.
const MaxDigits = 38

// powersOfTen holds all that fit a Wide, and byPowersOfTen divides by those that fit a Uint.
var powersOfTen, byPowersOfTen = func() (powers [2*MaxDigits + 2]Wide, divisors [MaxDigits + 1]Divisor) {
	power := Wide{Lo: Word(1)}
	for n := range powers {
		powers[n] = power
		if n <= MaxDigits {
			divisors[n] = NewDivisor(power.Lo)
		}
		lo, carry := power.Lo.MulWord(10)
		hi, _ := power.Hi.MulWord(10)
		hi, _ = hi.Add(Word(carry))
		power = Wide{lo, hi}
	}
	return powers, divisors
}()

// Pow10 returns 10^n, for n ≤ MaxDigits.
func Pow10(n int) Uint { return powersOfTen[n].Lo }

// ByPow10 returns the Divisor for 10^n, for n ≤ MaxDigits.
func ByPow10(n int) *Divisor { return &byPowersOfTen[n] }

// fewestDigits returns the digits of a number of n ≤ 256 bits, or one less: ⌊n·log10 2⌋.
func fewestDigits(n int) int { return n * 1233 >> 12 }

// Digits returns the number of decimal digits in x; 0 has none.
func (x Uint) Digits() int {
	n := fewestDigits(x.BitLen())
	return n + 1 - int(x.Below(powersOfTen[n].Lo))
}

// Digits returns the number of decimal digits in x; 0 has none.
func (x Wide) Digits() int {
	n := fewestDigits(x.BitLen())
	if x.Less(powersOfTen[n]) {
		return n
	}
	return n + 1
}

// maxWordDigits is the greatest power of ten that fits a word.
const maxWordDigits = 19

// Scaled returns x·10^n, and true if n ≤ 19 and that fits.
func (x Uint) Scaled(n uint64) (Uint, bool) {
	z, overflow := x.MulWord(powersOfTen[n%32].Lo.Lo) // any entry will do for a greater n
	return z, overflow == 0 && n <= maxWordDigits
}

// Cut returns ⌊x/10^n⌋ and the Rest of that division, or false unless 10^n and the quotient fit.
func (x Wide) Cut(n uint64) (q Uint, rest Rest, ok bool) {
	if n > maxWordDigits {
		return x.cutPair(n)
	}
	if x.Hi.Hi != 0 || x.Hi.Lo >= powersOfTen[n].Lo.Lo {
		return q, 0, false
	}
	v := &byPowersOfTen[n]
	up, down := v.shift%64, 63-v.shift%64
	top, r, low := x.Hi.Lo<<up|x.Lo.Hi>>1>>down, x.Lo.Hi<<up|x.Lo.Lo>>1>>down, x.Lo.Lo<<up
	if top != 0 || r >= v.d.Lo {
		q.Hi, r = v.stepByWord(top, r)
	}
	q.Lo, r = v.stepByWord(r, low)
	return q, restOfWord(r, v.d.Lo), true
}

// cutPair is Cut for a power of more than a word.
func (x Wide) cutPair(n uint64) (q Uint, rest Rest, ok bool) {
	if n > MaxDigits || !x.Hi.Less(powersOfTen[n].Lo) {
		return q, 0, false
	}
	q, r := byPowersOfTen[n].DivMod(x)
	return q, RestOf(r, powersOfTen[n].Lo), true
}

// ScaledDiv returns ⌊x·10^n/y⌋ and the Rest of that division, or false unless y ≠ 0, and 10^n and the
// quotient fit.
func (x Uint) ScaledDiv(n uint64, y Uint) (q Uint, rest Rest, ok bool) {
	if n > maxWordDigits || y.Hi != 0 {
		return x.scaledDivPair(n, y)
	}
	low, top := x.MulWord(powersOfTen[n].Lo.Lo)
	if top >= y.Lo {
		return q, 0, false
	}
	r := low.Hi
	if top != 0 || r >= y.Lo {
		q.Hi, r = bits.Div64(top, r, y.Lo)
	}
	q.Lo, r = bits.Div64(r, low.Lo, y.Lo)
	return q, restOfWord(r, y.Lo), true
}

// scaledDivPair is ScaledDiv for a power or a divisor of more than a word.
func (x Uint) scaledDivPair(n uint64, y Uint) (q Uint, rest Rest, ok bool) {
	if n > MaxDigits {
		return q, 0, false
	}
	dividend := x.Mul(powersOfTen[n].Lo)
	if !dividend.Hi.Less(y) {
		return q, 0, false
	}
	q, r := dividend.DivMod(y)
	return q, RestOf(r, y), true
}
