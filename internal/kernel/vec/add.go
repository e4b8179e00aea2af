package vec

import "github.com/bignum/bignum/limb"

// minVectorLen is the length from which the AVX-512 sums win.
const minVectorLen = 24

// Add sets z = x + y and returns the carry.
func Add[L limb.Type](z, x, y []L) L {
	x, y = x[:len(z)], y[:len(z)]
	if !hasAsm[L]() {
		return addGo(z, x, y)
	}
	if len(z) < minVectorLen {
		return L(addAsm(first(z), first(x), first(y), len(z), 0))
	}
	var carry uint64
	for i := 0; i < len(z); i += maxRun {
		if n := min(len(z)-i, maxRun); hasAVX512[L]() {
			carry = addAVX512(first(z[i:]), first(x[i:]), first(y[i:]), n, carry)
		} else {
			carry = addAsm(first(z[i:]), first(x[i:]), first(y[i:]), n, carry)
		}
		pauseIn(len(z))
	}
	return L(carry)
}

func addGo[L limb.Type](z, x, y []L) (carry L) {
	x, y = x[:len(z)], y[:len(z)]
	for i := range z {
		z[i], carry = limb.Add(x[i], y[i], carry)
	}
	return carry
}

// Sub sets z = x − y and returns the borrow.
func Sub[L limb.Type](z, x, y []L) L {
	x, y = x[:len(z)], y[:len(z)]
	if !hasAsm[L]() {
		return subGo(z, x, y)
	}
	if len(z) < minVectorLen {
		return L(subAsm(first(z), first(x), first(y), len(z), 0))
	}
	var borrow uint64
	for i := 0; i < len(z); i += maxRun {
		if n := min(len(z)-i, maxRun); hasAVX512[L]() {
			borrow = subAVX512(first(z[i:]), first(x[i:]), first(y[i:]), n, borrow)
		} else {
			borrow = subAsm(first(z[i:]), first(x[i:]), first(y[i:]), n, borrow)
		}
		pauseIn(len(z))
	}
	return L(borrow)
}

func subGo[L limb.Type](z, x, y []L) (borrow L) {
	x, y = x[:len(z)], y[:len(z)]
	for i := range z {
		z[i], borrow = limb.Sub(x[i], y[i], borrow)
	}
	return borrow
}

// Inc adds y to z in place and returns what does not fit.
func Inc[L limb.Type](z []L, y L) L {
	for i := range z {
		z[i] += y
		if z[i] >= y {
			return 0
		}
		y = 1
	}
	return y
}

// Dec subtracts y from z in place and returns the borrow.
func Dec[L limb.Type](z []L, y L) L {
	for i, old := range z {
		z[i] = old - y
		if old >= y {
			return 0
		}
		y = 1
	}
	return y
}

// AddInto adds x, which may be shorter than z, to z and returns the carry.
func AddInto[L limb.Type](z, x []L) L { return Inc(z[len(x):], Add(z[:len(x)], z, x)) }

// SubFrom subtracts x, which may be shorter than z, from z and returns the borrow.
func SubFrom[L limb.Type](z, x []L) L { return Dec(z[len(x):], Sub(z[:len(x)], z, x)) }

// Neg sets z = −x in two's complement.
func Neg[L limb.Type](z, x []L) {
	if len(z) > 0 && x[0] != 0 && len(z) < minVectorBitsLen { // nothing carries
		low := -x[0]
		for i, w := range x[:len(z)] {
			z[i] = ^w
		}
		z[0] = low
		return
	}
	Not(z, x)
	Inc(z, 1)
}

// Cmp compares x and y, which have one length.
func Cmp[L limb.Type](x, y []L) int {
	y = y[:len(x)]
	for i := len(x) - 1; i >= 0; i-- {
		if x[i] != y[i] {
			if x[i] < y[i] {
				return -1
			}
			return 1
		}
	}
	return 0
}
