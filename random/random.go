// Package random draws uniformly distributed numbers from a math/rand/v2 Source.
//
// A source with one seed gives the same values at every limb width, on every platform,
// and in every release. For values that must be unpredictable, use [Crypto]; the
// arithmetic is still not constant-time.
//
// An empty range panics with [ubig.ErrDomain] before anything is drawn.
package random

import (
	cryptorand "crypto/rand"
	"encoding/binary"
	"math"
	"math/rand/v2"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

var errEmpty = fault.With(fault.ErrDomain, "the range is empty")

// Bits returns a number in [0, 2^n). It draws ⌈n/64⌉ words, lowest first, and keeps the
// low bits of the last.
func Bits[L limb.Type](src rand.Source, n uint) ubig.UBig[L] {
	fault.CheckBits(uint64(n))
	switch {
	case n == 0:
		return ubig.UBig[L]{}
	case src == nil:
		panic(fault.With(fault.ErrDomain, "the source is nil"))
	case n <= 64:
		return ubig.From[L](src.Uint64() & (1<<n - 1))
	}
	words := make([]uint64, (n+63)/64)
	for i := range words {
		words[i] = src.Uint64()
	}
	words[len(words)-1] &= math.MaxUint64 >> (-n % 64)
	return ubig.UBig[L](integer.Own(words))
}

// ExactBits returns a number of exactly n bits: one in [2^(n−1), 2^n), or 0 if n is 0.
func ExactBits[L limb.Type](src rand.Source, n uint) ubig.UBig[L] {
	fault.CheckBits(uint64(n))
	if n == 0 {
		return ubig.UBig[L]{}
	}
	return Bits[L](src, n-1).SetBit(int(n-1), 1)
}

// Below returns a number in [0, n). It rejects fewer than half of its draws.
func Below[L limb.Type](src rand.Source, n ubig.UBig[L]) ubig.UBig[L] {
	greatest, ok := n.CheckedSub(ubig.From[L](1))
	if !ok {
		panic(errEmpty)
	}
	for {
		if x := Bits[L](src, uint(greatest.BitLen())); x.Cmp(greatest) <= 0 {
			return x
		}
	}
}

// Between returns a number in the closed range [lo, hi].
func Between[L limb.Type](src rand.Source, lo, hi sbig.SBig[L]) sbig.SBig[L] {
	return Range(src, lo, hi.AddInt64(1))
}

// Range returns a number in the half-open range [lo, hi).
func Range[L limb.Type](src rand.Source, lo, hi sbig.SBig[L]) sbig.SBig[L] {
	width, _ := hi.Sub(lo).Unsigned()
	return lo.Add(sbig.FromUnsigned(Below(src, width)))
}

// Prime returns a number of exactly n ≥ 2 bits that passes [ubig.UBig.IsPrime]. Each
// candidate is drawn afresh, so all such numbers are equally likely. The expected time
// is O(n²·M(n)).
func Prime[L limb.Type](src rand.Source, n uint) ubig.UBig[L] {
	if n < 2 {
		panic(errEmpty)
	}
	if n == 2 {
		return ExactBits[L](src, n)
	}
	for {
		if x := ExactBits[L](src, n).SetBit(0, 1); x.IsPrime() {
			return x
		}
	}
}

// Float returns one of the B^prec evenly spaced numbers in [0, 1). It panics with
// [ubig.ErrDomain] unless prec is from 1 to [bfloat.MaxPrec].
func Float[L limb.Type, B ufloat.Base](src rand.Source, prec int) bfloat.BFloat[L, B] {
	if prec < 1 || prec > bfloat.MaxPrec {
		panic(fault.With(fault.ErrDomain, "precision is not between 1 and MaxPrec"))
	}
	base := fault.Must(bfloat.From[L, B](1).Scale(1).Int())
	return bfloat.New[B](sbig.FromUnsigned(Below(src, base.Magnitude().Pow(uint64(prec)))), -int64(prec))
}

// FloatRange returns one of B^prec evenly spaced numbers in [lo, hi), which must be finite. The result is exactly lo +
// (hi − lo)·[Float], because rounding would bias it. So it panics as [bfloat.BFloat.Add] does if the ends are of vastly
// different sizes.
func FloatRange[L limb.Type, B ufloat.Base](src rand.Source, lo, hi bfloat.BFloat[L, B], prec int) bfloat.BFloat[L, B] {
	if !lo.IsFinite() || !hi.IsFinite() || lo.Cmp(hi) >= 0 {
		panic(fault.With(fault.ErrDomain, "the range is empty or not finite"))
	}
	return lo.Add(hi.Sub(lo).Mul(Float[L, B](src, prec)))
}

// Crypto returns a Source that reads crypto/rand. It is safe for concurrent use.
func Crypto() rand.Source { return cryptoSource{} }

type cryptoSource struct{}

func (cryptoSource) Uint64() uint64 {
	var b [8]byte
	_, _ = cryptorand.Read(b[:]) // it never returns an error
	return binary.LittleEndian.Uint64(b[:])
}
