package digits

import (
	"math/bits"
	"sync/atomic"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/u128"
)

// wordPow10 holds the powers of ten that fit a word.
var wordPow10 = [...]uint64{
	1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
}

// maxCachedPow10 holds the cache of powers of ten below 8 MiB. Each power has one
// slot, which it shares with those whose exponents agree modulo the slot count.
const maxCachedPow10 = 1 << 16

var pow10Slots [251]atomic.Pointer[pow10Entry]

type pow10Entry struct {
	n     int
	words []uint64
}

// Pow10 returns 10^n, for reading only.
func Pow10(n int) []uint64 {
	switch {
	case n < len(wordPow10):
		return wordPow10[n : n+1 : n+1]
	case n > maxCachedPow10:
		return nat.Pow([]uint64{10}, uint64(n))
	}
	slot := &pow10Slots[n%len(pow10Slots)]
	e := slot.Load()
	if e == nil || e.n != n {
		e = &pow10Entry{n, nat.Pow([]uint64{10}, uint64(n))}
		slot.Store(e)
	}
	return e.words
}

// Log10Of2 returns n·log10(2), rounded down, or for |n| beyond 2^32 perhaps off by one.
func Log10Of2(n int64) int64 { return mulFraction(n, 0x4D10_4D42_7DE7_FBCC) }

// Log2Of10 is Log10Of2 for n·log2(10), which must fit.
func Log2Of10(n int64) int64 { return 3*n + mulFraction(n, 0x5269_E12F_346E_2BF9) }

// mulFraction returns ⌊n·f/2^64⌋.
func mulFraction(n int64, f uint64) int64 {
	hi, _ := bits.Mul64(uint64(n), f)
	return int64(hi - uint64(n>>63)&f)
}

// Count returns the number of decimal digits in x; 0 has none.
func Count(x []uint64) int {
	size := nat.BitLen(x)
	switch {
	case size <= 2*u128.Bits:
		var w [4]uint64
		copy(w[:], x)
		return u128.Wide{Lo: u128.Uint{Lo: w[0], Hi: w[1]}, Hi: u128.Uint{Lo: w[2], Hi: w[3]}}.Digits()
	case size > 3*maxCachedPow10:
		return nat.Log(x, []uint64{10}) + 1
	}
	n := int(Log10Of2(int64(size)))
	if nat.Cmp(x, Pow10(n)) >= 0 {
		n++
	}
	return n
}
