// Package benchkit lays out the benchmarks of the public packages, so that `benchstat -col /impl` sets them beside math/big.
package benchkit

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
)

// Sizes are in bits, and run from one word to the transform's.
var Sizes = []int{60, 120, 250, 1000, 4000, 1 << 16, 1 << 20}

// UpTo returns the Sizes that are no greater.
func UpTo(bits int) []int {
	return slices.DeleteFunc(slices.Clone(Sizes), func(n int) bool { return n > bits })
}

// Compare times two ways to do one step, at each size. That of math/big, which comes first as the baseline, may be nil.
func Compare(b *testing.B, sizes []int, steps func(bits int) (ours, theirs func())) {
	for _, bits := range sizes {
		b.Run(fmt.Sprint("bits=", bits), func(b *testing.B) {
			ours, theirs := steps(bits)
			if theirs != nil {
				b.Run("impl=math-big", loop(theirs))
			}
			b.Run("impl=bignum", loop(ours))
		})
	}
}

func loop(step func()) func(*testing.B) {
	return func(b *testing.B) {
		b.ReportAllocs()
		step() // which fills any cache
		for b.Loop() {
			step()
		}
	}
}

// Odd returns an odd number of exactly so many bits, the same for the same arguments.
func Odd(bits int, seed byte) *big.Int {
	data := make([]byte, (bits+7)/8)
	_, _ = rand.NewChaCha8([32]byte{seed}).Read(data) //nolint:errcheck // it never fails
	x := new(big.Int).SetBytes(data)
	x.Rsh(x, uint(8*len(data)-bits))
	return x.SetBit(x, bits-1, 1).SetBit(x, 0, 1)
}

// Float returns a number from 1 to 2 that fills so many bits.
func Float(bits int, seed byte) *big.Float {
	x := new(big.Float).SetPrec(uint(bits)).SetInt(Odd(bits, seed))
	return x.SetMantExp(x, 1-bits)
}
