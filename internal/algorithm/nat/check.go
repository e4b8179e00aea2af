package nat

import (
	"errors"
	"fmt"
	"math/bits"
	"slices"

	"github.com/bignum/bignum/limb"
)

// checkPrime is the modulus of the debuglimb self-checks.
const checkPrime = 1<<61 - 1

// residue returns x mod checkPrime without using the code that it checks.
func residue[L limb.Type](x []L) (r uint64) {
	width := uint(limb.Bits[L]())
	for _, v := range slices.Backward(x) {
		r = bits.Rem64(r>>(64-width), r<<width|uint64(v), checkPrime)
	}
	return r
}

// verify panics, in a debuglimb build, unless z = x·y + r modulo a prime.
func verify[L limb.Type](operation string, z, x, y, r []L) {
	hi, lo := bits.Mul64(residue(x), residue(y))
	if (bits.Rem64(hi, lo, checkPrime)+residue(r))%checkPrime != residue(z) {
		panic(brokenInvariant(operation+" fails z = x·y + r", z, x, y, r))
	}
}

// brokenInvariant describes a failed self-check. It copies the operands, so
// that they do not escape to the heap in a run that passes.
func brokenInvariant[L limb.Type](what string, operands ...[]L) error {
	text := fmt.Sprintf("bignum: internal error: %s; %d-bit limbs, lowest first:", what, limb.Bits[L]())
	for _, x := range operands {
		text += fmt.Sprintf("\n\t%#v", slices.Clone(x))
	}
	return errors.New(text)
}

// verifyDivision panics unless x = q·y + r modulo a prime, and r < y.
func verifyDivision[L limb.Type](x, y, q, r []L) {
	verify("division", x, q, y, r)
	if Cmp(Norm(r), y) >= 0 {
		panic(brokenInvariant("remainder is not below the divisor", x, y, r))
	}
}

// VerifyNormal panics if the top limb of x only repeats the fill above it.
func VerifyNormal[L limb.Type](x []L, fill L) {
	if len(x) > 0 && x[len(x)-1] == fill {
		panic(brokenInvariant("value is not in normal form", x))
	}
}
