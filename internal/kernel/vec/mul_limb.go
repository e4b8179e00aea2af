package vec

import "github.com/bignum/bignum/limb"

// MulLimb sets z = x·y + carry and returns the high limb. z may overlap x from below.
func MulLimb[L limb.Type](z, x []L, y, carry L) L {
	x = x[:len(z)]
	if !hasAsm[L]() {
		return mulLimbGo(z, x, y, carry)
	}
	c := uint64(carry)
	for ; len(z) > maxRun; z, x = z[maxRun:], x[maxRun:] {
		c = mulLimbAsm(first(z), first(x), maxRun, uint64(y), c)
		pause()
	}
	return L(mulLimbAsm(first(z), first(x), len(z), uint64(y), c))
}

func mulLimbGo[L limb.Type](z, x []L, y, carry L) L {
	x = x[:len(z)]
	for i := range z {
		hi, lo := limb.Mul(x[i], y)
		lo, c := limb.Add(lo, carry, 0)
		carry, _ = limb.Add(hi, 0, c)
		z[i] = lo
	}
	return carry
}

// AddMulLimb adds x·y to z and returns the high limb. z may overlap x from below.
func AddMulLimb[L limb.Type](z, x []L, y L) L {
	x = x[:len(z)]
	if !hasAsm[L]() {
		return addMulLimbGo(z, x, y, 0)
	}
	var c uint64
	for ; len(z) > maxRun; z, x = z[maxRun:], x[maxRun:] {
		c = addMulLimbAsm(first(z), first(x), maxRun, uint64(y), c)
		pause()
	}
	return L(addMulLimbAsm(first(z), first(x), len(z), uint64(y), c))
}

func addMulLimbGo[L limb.Type](z, x []L, y, carry L) L {
	x = x[:len(z)]
	for i := range z {
		hi, lo := limb.Mul(x[i], y)
		lo, c := limb.Add(lo, z[i], 0)
		hi, _ = limb.Add(hi, 0, c)
		lo, c = limb.Add(lo, carry, 0)
		carry, _ = limb.Add(hi, 0, c)
		z[i] = lo
	}
	return carry
}

// SubMulLimb subtracts x·y from z and returns the limb borrowed.
func SubMulLimb[L limb.Type](z, x []L, y L) L {
	x = x[:len(z)]
	if !hasAsm[L]() {
		return subMulLimbGo(z, x, y, 0)
	}
	var c uint64
	for ; len(z) > maxRun; z, x = z[maxRun:], x[maxRun:] {
		c = subMulLimbAsm(first(z), first(x), maxRun, uint64(y), c)
		pause()
	}
	return L(subMulLimbAsm(first(z), first(x), len(z), uint64(y), c))
}

func subMulLimbGo[L limb.Type](z, x []L, y, borrow L) L {
	x = x[:len(z)]
	for i := range z {
		hi, lo := limb.Mul(x[i], y)
		lo, b := limb.Sub(z[i], lo, 0)
		hi, _ = limb.Add(hi, 0, b)
		lo, b = limb.Sub(lo, borrow, 0)
		borrow, _ = limb.Add(hi, 0, b)
		z[i] = lo
	}
	return borrow
}
