package digits

import (
	"math/bits"
	"sync/atomic"

	"golang.org/x/sys/cpu"

	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/vec"
	"github.com/bignum/bignum/limb"
)

// WordPow10 holds the powers of ten that fit a word.
var WordPow10 = [...]uint64{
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
func Pow10[L limb.Type](n int) []L {
	var words []uint64
	if n < len(WordPow10) {
		words = WordPow10[n : n+1 : n+1]
	} else if slot := &pow10Slots[n%len(pow10Slots)]; n > maxCachedPow10 {
		return nat.Pow([]L{10}, uint64(n))
	} else if e := slot.Load(); e != nil && e.n == n {
		words = e.words
	} else {
		words = nat.Pow([]uint64{10}, uint64(n))
		slot.Store(&pow10Entry{n, words})
	}
	if cpu.IsBigEndian && limb.Bits[L]() < 64 {
		return nat.Convert[L](words)
	}
	return nat.Norm(vec.Storage[L](words))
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

// CountWord returns the number of decimal digits in v; 0 has none.
func CountWord(v uint64) int {
	n := bits.Len64(v) * 1233 >> 12 // log10(2), closely enough for 64 bits
	if v >= WordPow10[n] {
		n++
	}
	return n
}

// Count returns the number of decimal digits in x.
func Count[L limb.Type](x []L) int {
	size := nat.BitLen(x)
	switch {
	case size <= 64:
		return CountWord(nat.Word(x, 0))
	case size > 3*maxCachedPow10:
		return nat.Log(x, []L{10}) + 1
	}
	n := int(Log10Of2(int64(size)))
	if nat.Cmp(x, Pow10[L](n)) >= 0 {
		n++
	}
	return n
}
