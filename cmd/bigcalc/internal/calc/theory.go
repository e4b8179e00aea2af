package calc

import (
	"math/bits"
	"slices"

	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
)

func modulus(m sbig.Int) sbig.Int {
	if m.Sign() <= 0 {
		fail(here, "the modulus must be positive")
	}
	return m
}

func modExp(n []sbig.Int) sbig.Int { return n[0].ModExp(n[1], modulus(n[2])) }

func modInverse(x, m sbig.Int) sbig.Int {
	z, ok := x.ModInverse(modulus(m))
	if !ok {
		fail(here, "there is no inverse: the number shares a factor with the modulus")
	}
	return z
}

func modSqrt(x, p sbig.Int) sbig.Int {
	z, ok := x.ModSqrt(modulus(p))
	if !ok {
		fail(here, "there is no square root, or the modulus is not prime")
	}
	return z
}

func jacobi(x, m sbig.Int) sbig.Int { return sbig.New(int64(x.Jacobi(m))) }

func kronecker(x, m sbig.Int) sbig.Int { return sbig.New(int64(sbig.Kronecker(x, m))) }

// chineseRemainder takes each residue before its modulus.
func chineseRemainder(n []sbig.Int) sbig.Int {
	if len(n)%2 != 0 {
		fail(here, "crt takes pairs of a remainder and its modulus, as in crt(2, 3, 1, 5)")
	}
	var residues, moduli []sbig.Int
	var length float64
	for pair := range slices.Chunk(n, 2) {
		residues, moduli, length = append(residues, pair[0]), append(moduli, modulus(pair[1])), length+float64(pair[1].BitLen())
	}
	checkSize(length)
	x, _, ok := sbig.ChineseRemainder(residues, moduli)
	if !ok {
		fail(here, "there is no solution: two remainders disagree modulo a common factor")
	}
	return x
}

func prevPrime(n []sbig.Int) sbig.Int {
	p, ok := ubig.PrevPrime(n[0].Magnitude())
	if !ok || n[0].Sign() < 0 {
		fail(here, "there is no prime below 2")
	}
	return sbig.FromUnsigned(p)
}

// powerDegree returns the greatest k for which the number is a k-th power, which is odd if that is negative.
func powerDegree(n []sbig.Int) sbig.Int {
	_, k := ubig.PerfectPower(n[0].Magnitude())
	if n[0].Sign() < 0 {
		k >>= bits.TrailingZeros64(k)
	}
	return sbig.From[limb.Default](k)
}

func removeFactor(x, f sbig.Int) sbig.Int {
	if f.CmpInt64(2) < 0 {
		fail(here, "the factor must be at least 2")
	}
	rest, _ := ubig.RemoveFactor(x.Magnitude(), f.Magnitude())
	return sbig.FromUnsigned(rest).MulInt64(int64(x.Sign()))
}
