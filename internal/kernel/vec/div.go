package vec

import (
	"math/bits"

	"github.com/bignum/bignum/limb"
)

// MaxDividendLen bounds the x of DivMod, which works in arrays of a fixed size.
const MaxDividendLen = 64

// DivMod is all of a long division. It sets q = ⌊x/y⌋ and r = x mod y, given MaxDividendLen ≥ len(x) ≥ len(y) ≥ 2, a top
// limb of y that is not zero, len(q) = len(x) − len(y) + 1 and len(r) = len(y). Each result may start where an operand does.
func DivMod[L limb.Type](q, r, x, y []L) {
	if len(x) > MaxDividendLen || len(y) > len(x) {
		panic(tooLongForFrame)
	}
	if hasADX[L]() {
		divModAsm(first(q[:len(x)-len(y)+1]), first(r[:len(y)]), first(x), len(x), first(y), len(y))
	} else {
		divModGo(q, r, x, y)
	}
}

func divModGo[L limb.Type](q, r, x, y []L) {
	var u [MaxDividendLen + 1]L
	shift, n := uint(limb.LeadingZeros(y[len(y)-1])), len(y)
	u[len(x)] = Lsh(u[:len(x)], x, shift)
	d := r[:n]
	Lsh(d, y, shift)
	DivRows(q[:len(x)-n+1], u[:len(x)+1], d, PairReciprocal(d[n-1], d[n-2]))
	Rsh(d, u[:n], shift)
}

// DivRows is the loop of long division. It sets q = ⌊u/d⌋ and u[:len(d)] to the
// remainder, given len(d) ≥ 2, the top bit of d set, len(u) = len(q) + len(d),
// and the top len(d) limbs of u below d. With (d1, d0) the top of d, reciprocal
// is ⌊(B³ − 1)/(d1·B + d0)⌋ − B.
func DivRows[L limb.Type](q, u, d []L, reciprocal L) {
	u = u[:len(q)+len(d)]
	if !hasAsm[L]() || len(d) > maxRun {
		divRowsGo(q, u, d, reciprocal)
		return
	}
	for end, rows := len(q), maxRun>>bits.Len(uint(len(d)))+1; end > 0; end -= rows {
		i := max(end-rows, 0)
		divRowsAsm(first(q[i:]), end-i, first(u[i:]), first(d), len(d), uint64(reciprocal))
		if i > 0 {
			pause()
		}
	}
}

// divRowsGo takes each quotient limb from the top three limbs of the remainder
// and the top two of d. That is right or, with
// odds of about 2/B, one too large, which shows as a borrow.
func divRowsGo[L limb.Type](q, u, d []L, reciprocal L) {
	n := len(d)
	d1, d0 := d[n-1], d[n-2]
	for i := len(q) - 1; i >= 0; i-- {
		row := u[i : i+n+1]
		u2, u1, u0 := row[n], row[n-1], row[n-2]
		if u2 == d1 && u1 == d0 {
			// The estimate would overflow, and B − 1 is exact.
			q[i] = ^L(0)
			SubMulLimb(row[:n], d, q[i])
			continue
		}
		digit, r1, r0 := DivTriple(u2, u1, u0, d1, d0, reciprocal)
		var c L
		row[n-2], c = limb.Sub(r0, SubMulLimb(row[:n-2], d, digit), 0)
		row[n-1], c = limb.Sub(r1, 0, c)
		if c != 0 {
			digit--
			Add(row[:n], row, d)
		}
		q[i] = digit
	}
}

// DivTriple divides (u2, u1, u0) by (d1, d0) > (u2, u1), with the reciprocal of DivRows, by Möller and Granlund's method.
func DivTriple[L limb.Type](u2, u1, u0, d1, d0, reciprocal L) (digit, r1, r0 L) {
	digit, fraction := limb.Mul(reciprocal, u2)
	fraction, c := limb.Add(fraction, u1, 0)
	digit, _ = limb.Add(digit, u2, c)
	t1, t0 := limb.Mul(digit, d0)
	r0, c = limb.Sub(u0, d0, 0)
	r1, _ = limb.Sub(u1-digit*d1, d1, c)
	r0, c = limb.Sub(r0, t0, 0)
	r1, _ = limb.Sub(r1, t1, c)
	// (r1, r0) is the remainder for digit + 1; it wrapped if r1 ≥ fraction.
	_, fits := limb.Sub(r1, fraction, 0)
	digit += fits
	r0, c = limb.Add(r0, d0&(fits-1), 0)
	r1, _ = limb.Add(r1, d1&(fits-1), c)
	if r1 > d1 || r1 == d1 && r0 >= d0 {
		digit++
		r0, c = limb.Sub(r0, d0, 0)
		r1, _ = limb.Sub(r1, d1, c)
	}
	return digit, r1, r0
}
