//go:build debuglimb

package integer

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/twos"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// A Width is the limb width that a number's type names, in bits. This build computes at it.
type Width struct{ bits int }

// WidthOf returns the Width of L.
func WidthOf[L limb.Type]() Width { return Width{limb.Bits[L]()} }

// tryShort is off, so that even the shortest values go through the algorithms and their checks.
const tryShort = false

func long(w Width) anyLonghand {
	switch w.bits {
	case 8:
		return longhand[uint8]{}
	case 16:
		return longhand[uint16]{}
	case 32:
		return longhand[uint32]{}
	}
	return longhand[uint64]{}
}

func inPlace(w Width, r *Register) anyRegister {
	switch w.bits {
	case 8:
		return registerAt[uint8](r)
	case 16:
		return registerAt[uint16](r)
	case 32:
		return registerAt[uint32](r)
	}
	return registerAt[uint64](r)
}

// AsLimbs returns words in normal form as limbs, for reading only.
func AsLimbs[L limb.Type](words []uint64) []L { return nat.Norm(vec.Limbs[L](words)) }

// AsWords undoes AsLimbs, and checks that the limbs are in normal form.
func AsWords[L limb.Type](limbs []L) []uint64 { return asSignedWords(twos.Int[L]{Limbs: limbs}).Limbs }

func asSignedLimbs[L limb.Type](x twos.Int[uint64]) twos.Int[L] {
	return twos.Norm(vec.Limbs[L](x.Limbs), L(x.Fill))
}

func asSignedWords[L limb.Type](x twos.Int[L]) twos.Int[uint64] {
	nat.VerifyNormal(x.Limbs, x.Fill)
	return repacked(x)
}

type anyLonghand interface {
	quotients(x, y Nat) []Nat
	powOfNegative(x Int, n uint64) Int
	rootOfNegative(x Int, k uint) Int
	pow(x Nat, n uint64) Nat
	divMod(x, y Nat) (q, r Nat)
	div(x, y Nat) Nat
	mod(x, y Nat) Nat
	divisor(y Nat) longDivisor
	modExp(x, e, m Nat) Nat

	add(x, y Int) Int
	sub(x, y Int) Int
	mul(x, y Int) Int
	divModSigned(x, y Int, rounding twos.Rounding) (q, r Int)
	divSigned(x, y Int, rounding twos.Rounding) Int
	modSigned(x, y Int, rounding twos.Rounding) Int

	bitwise(op vec.BitOp, x, y Int) Int
	lsh(x Int, n uint) Int
	rsh(x Int, n uint) Int
	flipBit(x Int, i uint) Int
	wrap(x Int, n uint, negative bool) Int

	root(x Nat, k uint) Nat
	sqrtRem(x Nat) (root, rem Nat)
	log(x, base Nat) int
	gcd(x, y Int) Nat
	lcm(x, y Int) Nat
	extendedGCD(x, y Int) (g, a, b Int)
	modInverse(x, m Nat) (Nat, bool)
	modSqrt(x, p Nat) (Nat, bool)
	jacobi(x, m Int) int
	isPrime(x Nat) bool
	nextPrime(x Nat) Nat
	factorial(n uint64) Nat
	binomial(n, k uint64) Nat
	fibonacci(n uint64) Nat
	lucas(n uint64) Nat
	primorial(n uint64) Nat
	doubleFactorial(n uint64) Nat
	prevPrime(x Nat) Nat
	perfectPower(x Nat) (root Nat, k uint64)
	removeFactor(x, f Nat) (rest Nat, n uint64)
	cofactor(x, y Nat) (g, u, period Nat)

	appendText(dst []byte, x Int, base int) []byte
	parse(text string, base int) Nat
}

type anyRegister interface {
	peek() Int
	set(x Int)
	add(x Int, subtract bool)
	mul(x Int)
	addMul(x, y Int, subtract bool)
	subMulUnsigned(x, y Int)
	neg()
	lsh(n uint)
	rsh(n uint)
	div(y Int, rounding twos.Rounding)
	mod(y Int, rounding twos.Rounding)
	quoRemWord(y uint64, yNegative bool) uint64
}
