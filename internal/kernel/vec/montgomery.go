package vec

import (
	"math/bits"

	"github.com/bignum/bignum/limb"
)

// Redc sets z ≡ t/B^n (mod m), for odd m of n ≤ MaxMulLen limbs, t of 2n limbs,
// and inverse = −1/m mod B. z has n limbs but may exceed m; t is overwritten.
func Redc[L limb.Type](z, t, m []L, inverse L) {
	z, t = z[:len(m)], t[:2*len(m)]
	switch {
	case !hasAsm[L]():
		redcGo(z, t, m, inverse)
	case len(m) <= 8 && amd64Built:
		shortRedcAsm(first(z), first(t), first(m), len(m), uint64(inverse))
	default:
		redcAsm(first(z), first(t), first(m), len(m), uint64(inverse))
	}
}

// MaxMulRedcLen is the longest modulus for MulRedc.
const MaxMulRedcLen = 6

// HasFusedProducts reports whether MulRedc, SqrRedc, SqrLow and Horner have kernels, and so beat a product and a second step.
func HasFusedProducts[L limb.Type]() bool { return hasADX[L]() }

// MulRedc is Redc of x·y, with no product in memory, where HasFusedProducts. All are as long as m, and z may be x or y.
func MulRedc(z, x, y, m []uint64, inverse uint64) {
	mulRedcAsm(first(z), first(x), first(y), first(m), len(m), inverse)
}

// SqrRedc is MulRedc of z by itself, at least once and up to maxRun times.
func SqrRedc(z, m []uint64, inverse uint64, times int) {
	sqrRedcAsm(first(z), first(m), len(m), inverse, times)
}

// redcGo clears each low limb by adding a multiple of m. The cleared limb then
// holds that row's carry until all are added at once.
func redcGo[L limb.Type](z, t, m []L, inverse L) {
	n := len(m)
	for i := range n {
		t[i] = AddMulLimb(t[i:i+n], m, t[i]*inverse)
	}
	if Add(z, t[n:], t) != 0 {
		Sub(z, z, m)
	}
}

const (
	// DigitBits is the width of the digits that MulRedc52 works on.
	DigitBits = 52

	// MaxDigits bounds its operands: a column sums four halves for each digit,
	// and must stay below 2^63.
	MaxDigits = 504
)

// MulRedc52 sets z = (x·y + q·m)/R, where R = 2^(52·n) and q = x·y·inverse mod R
// for inverse = −1/m mod R. That is below 2m if x, y < 4m and 16m < R. All have n
// digits, a multiple of 8; work has 4n words, and z may be x or y.
func MulRedc52(z, x, y, m, inverse, work []uint64) {
	n := len(m)
	if HasDigits[uint64]() {
		mulRedcIFMA(&z[:n][0], &x[:n][0], &y[:n][0], &m[0], &inverse[:n][0], &work[:4*n][0], n)
	} else {
		mulRedc52Go(z, x, y, m, inverse[0], work)
	}
}

func mulRedc52Go(z, x, y, m []uint64, inverse uint64, work []uint64) {
	const mask = 1<<DigitBits - 1
	n := len(m)
	t := work[:2*n]
	clear(t)
	addRow := func(at int, row []uint64, digit uint64) {
		for j, v := range row[:n] {
			hi, lo := bits.Mul64(v, digit)
			t[at+j] += lo & mask
			t[at+j+1] += hi<<(64-DigitBits) | lo>>DigitBits
		}
	}
	for i := range n {
		addRow(i, x, y[i])
		addRow(i, m, t[i]*inverse&mask)
		t[i+1] += t[i] >> DigitBits
	}
	var carry uint64
	for i, v := range t[n:] {
		z[i], carry = (v+carry)&mask, (v+carry)>>DigitBits
	}
}
