package ufloat

import (
	"unsafe"

	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/internal/vec"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
)

// Base is the set of bases.
type Base interface{ Base2 | Base10 }

type (
	// Base2 selects binary numbers.
	Base2 struct{}
	// Base10 selects decimal numbers.
	Base10 struct{ _ byte } // its size tells the bases apart at compile time
)

func isBinary[B Base]() bool {
	var base B
	return unsafe.Sizeof(base) == 0
}

func digitCount[B Base, L limb.Type](m []L) int {
	if isBinary[B]() {
		return nat.BitLen(m)
	}
	return digits.Count(m)
}

// A workspace holds one operation's intermediate limbs: short ones on the
// goroutine's stack, and long ones in pooled memory.
type workspace[L limb.Type, B Base] struct {
	nat.Stack
	local [40]uint64
	used  int
}

func (w *workspace[L, B]) take(n int) []L {
	if end := w.used + vec.WordsFor[L](n); end <= len(w.local) {
		z := vec.Storage[L](w.local[w.used:end])[:n:n]
		w.used = end
		return z
	}
	return nat.Take[L](&w.Stack, n)
}

func (w *workspace[L, B]) product(x, y []L) []L {
	if len(x) == 0 || len(y) == 0 {
		return nil
	}
	nat.CheckProduct(x, y)
	z := w.take(len(x) + len(y))
	nat.MulInto(z, x, y)
	return nat.Norm(z)
}

// scaled returns m × B^n, which may be m itself.
func (w *workspace[L, B]) scaled(m []L, n int64) []L {
	if n == 0 || len(m) == 0 {
		return m
	}
	return nat.Norm(w.scaledWithRoom(m, n, 0))
}

// scaledWithRoom returns m × B^n in new limbs, perhaps with high zeros, and with the capacity to
// add a number of otherLen limbs.
func (w *workspace[L, B]) scaledWithRoom(m []L, n int64, otherLen int) []L {
	if len(m) == 0 {
		return w.take(otherLen + 1)[:0]
	}
	fault.CheckBits(uint64(n))
	if !isBinary[B]() {
		power := digits.Pow10[L](int(n))
		z := w.take(max(len(m)+len(power), otherLen) + 1)[:len(m)+len(power)]
		nat.MulInto(z, m, power)
		return z
	}
	whole, rest := nat.SplitBits[L](uint(n))
	z := w.take(max(len(m)+whole+1, otherLen) + 1)[:len(m)+whole+1]
	z[len(z)-1] = vec.Lsh(z[whole:len(z)-1], m, rest)
	for i := range whole {
		z[i] = 0
	}
	return z
}

// build returns m × B^exp, in limbs of its own.
func build[B Base, L limb.Type](m []L, exp int64) UFloat[L, B] {
	if !isBinary[B]() {
		return UFloat[L, B](rep.Scale(rep.Copy(m), checkExp(exp)))
	}
	return UFloat[L, B](buildBinary(m, exp, 0, false))
}

// reduceTo drops trailing zeros from a decimal until its exponent reaches limit.
func (x UFloat[L, B]) reduceTo(limit int64) UFloat[L, B] {
	m, exp := x.MantExp()
	// There are no more zeros than factors of two. Try that many, then bisect.
	most := min(limit-exp, int64(m.TrailingZeroBits()), int64(m.BitLen()/3))
	for step := most; most > 0 && m.ModUint64(10) == 0; step = (most + 1) / 2 {
		if q, r := m.DivMod(ubig.UBig[L](rep.Own(digits.Pow10[L](int(step))))); r.IsZero() {
			m, exp, most = q, exp+step, most-step
		} else {
			most = step - 1
		}
	}
	return New[B](m, exp)
}
