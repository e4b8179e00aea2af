package u128

import "math/bits"

// DivModWord returns the quotient and remainder of x by y ≠ 0.
func (x Uint) DivModWord(y uint64) (q Uint, r uint64) {
	if x.Hi >= y {
		q.Hi, x.Hi = x.Hi/y, x.Hi%y
	}
	q.Lo, r = bits.Div64(x.Hi, x.Lo, y)
	return q, r
}

// DivMod returns the quotient and remainder of x by y ≠ 0.
func (x Uint) DivMod(y Uint) (q, r Uint) { return Wide{Lo: x}.DivMod(y) }

// DivMod returns the quotient and remainder of x by y > x.Hi, so that the quotient fits.
func (x Wide) DivMod(y Uint) (q, r Uint) {
	if y.Hi != 0 {
		d := NewDivisor(y)
		return d.DivMod(x)
	}
	r.Lo = x.Lo.Hi
	if x.Hi.Lo != 0 || r.Lo >= y.Lo {
		q.Hi, r.Lo = bits.Div64(x.Hi.Lo, r.Lo, y.Lo)
	}
	q.Lo, r.Lo = bits.Div64(r.Lo, x.Lo.Lo, y.Lo)
	return q, r
}

// FullQuotient returns the q = ⌊x·2^shift/y⌋ that has its top bit set, for an x and y that have theirs set.
func (x Uint) FullQuotient(y Uint) (q Uint, shift uint, exact bool) {
	dividend, shift := Wide{Hi: x}, uint(Bits)
	if !x.Less(y) {
		dividend, shift = Wide{Lo: Uint{Hi: x.Lo << 63}, Hi: x.Rsh(1)}, Bits-1
	}
	d := Divisor{d: y, reciprocal: pairReciprocal(y)}
	var r Uint
	q.Hi, r = d.stepByPair(dividend.Hi, dividend.Lo.Hi)
	q.Lo, r = d.stepByPair(r, 0)
	return q, shift, r.IsZero()
}

// A Rest is what a division leaves, as far as rounding needs to know: 0 for nothing, and 1, 2 or 3
// for less than, exactly, or more than half of the divisor.
type Rest uint64

// RestOf returns the Rest for a remainder r < y.
func RestOf(r, y Uint) Rest {
	other, _ := y.Sub(r)
	return Rest(r.Nonzero()) + 1 + Rest(r.Cmp(other))
}

func restOfWord(r, y uint64) Rest {
	_, some := bits.Sub64(0, r, 0)
	_, below := bits.Sub64(r, y-r, 0)
	_, above := bits.Sub64(y-r, r, 0)
	return Rest(some + 1 - below + above)
}

// A Divisor divides by multiplying, following Möller and Granlund, "Improved division by
// invariant integers" (2011). B is 2^64.
type Divisor struct {
	d          Uint   // the divisor, shifted until the top bit of its top word is set
	reciprocal uint64 // ⌊(B² − 1)/d⌋ − B for one word, and ⌊(B³ − 1)/d⌋ − B for two
	shift      uint
}

// NewDivisor prepares y ≠ 0.
func NewDivisor(y Uint) Divisor {
	if y.Hi == 0 {
		shift := uint(bits.LeadingZeros64(y.Lo))
		d := y.Lo << shift
		reciprocal, _ := bits.Div64(^d, ^uint64(0), d)
		return Divisor{Word(d), reciprocal, shift}
	}
	shift := uint(bits.LeadingZeros64(y.Hi))
	d := y.Lsh(shift % 64)
	return Divisor{d, pairReciprocal(d), shift}
}

func pairReciprocal(d Uint) uint64 {
	// B³ − 1 − B·d has the words (^d.Hi, ^d.Lo, B − 1). Its quotient by the top word alone is at
	// most 2 too large, and each step down adds d to a remainder that is still negative.
	reciprocal, rest := bits.Div64(^d.Hi, ^d.Lo, d.Hi)
	hi, lo := bits.Mul64(reciprocal, d.Lo)
	r, negative := Uint{^uint64(0), rest}.Sub(Uint{lo, hi})
	_, mended := r.Add(d.Masked(negative))
	stillNegative := negative - mended
	return reciprocal - negative - stillNegative
}

// DivMod is Wide.DivMod for this divisor.
func (v *Divisor) DivMod(x Wide) (q, r Uint) {
	shift := v.shift % 64
	low, high := x.Lo.Lsh(shift), x.Hi.Lsh(shift)
	high.Lo |= x.Lo.Hi >> 1 >> (63 - shift)
	if v.d.Hi == 0 {
		r.Lo = low.Hi
		if high.Lo != 0 || r.Lo >= v.d.Lo {
			q.Hi, r.Lo = v.stepByWord(high.Lo, r.Lo)
		}
		q.Lo, r.Lo = v.stepByWord(r.Lo, low.Lo)
		return q, Word(r.Lo >> shift)
	}
	r = Uint{low.Hi, high.Lo}
	if high.Hi != 0 || !r.Less(v.d) {
		q.Hi, r = v.stepByPair(high, low.Hi)
	}
	q.Lo, r = v.stepByPair(r, low.Lo)
	return q, r.Rsh(shift)
}

// stepByWord divides (hi, lo) by a d of one word, for hi < d. The estimate is right or one too
// large, which the fraction below it reveals; rarely it is one too small.
func (v *Divisor) stepByWord(hi, lo uint64) (q, r uint64) {
	d := v.d.Lo
	q, fraction := bits.Mul64(v.reciprocal, hi)
	fraction, carry := bits.Add64(fraction, lo, 0)
	q, _ = bits.Add64(q, hi+1, carry)
	r = lo - q*d
	_, over := bits.Sub64(fraction, r, 0)
	q, r = q-over, r+(d&-over)
	if r >= d {
		return q + 1, r - d
	}
	return q, r
}

// stepByPair is stepByWord for a d and a hi of two words.
func (v *Divisor) stepByPair(hi Uint, lo uint64) (q uint64, r Uint) {
	q, fraction := bits.Mul64(v.reciprocal, hi.Hi)
	fraction, carry := bits.Add64(fraction, hi.Lo, 0)
	q, _ = bits.Add64(q, hi.Hi, carry)
	productHi, productLo := bits.Mul64(q, v.d.Lo)
	r, _ = Uint{lo, hi.Lo - q*v.d.Hi}.Sub(v.d)
	r, _ = r.Sub(Uint{productLo, productHi})

	// r is the remainder for q + 1, and has wrapped unless its top is below the fraction.
	_, fits := bits.Sub64(r.Hi, fraction, 0)
	r, _ = r.Add(v.d.Masked(fits ^ 1))
	if less, borrow := r.Sub(v.d); borrow == 0 {
		return q + fits + 1, less
	}
	return q + fits, r
}
