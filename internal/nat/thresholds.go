package nat

import (
	"github.com/bignum/bignum/internal/vec"
	"github.com/bignum/bignum/limb"
)

// Thresholds holds the lengths, in limbs, from which each algorithm takes over.
type Thresholds struct {
	Karatsuba    int // shorter operand of a product
	KaratsubaSqr int // operand of a square
	Transform    int // harmonic mean of a product's operands
	RecursiveDiv int // divisor
	NewtonDiv    int // the shorter of quotient and divisor
	Reciprocal   int // precision from which a reciprocal uses Newton's step
	StoredDiv    int // divisor for which a stored reciprocal pays
	SplitFormat  int // number printed by divide and conquer
	SplitParse   int // number parsed by divide and conquer
	HalfGCD      int // operands of a GCD
}

// byTier holds the middle of three runs of `go run ./internal/tools/calibrate` on each tier. The
// arm64 row is not measured on arm64 hardware: it repeats the ADX row, whose
// mix of scalar assembly and Go transform is the same.
var byTier = [...]Thresholds{
	vec.Generic: {40, 69, 989, 36, 1930, 29, 794, 20, 26, 505},
	vec.ARM64:   {40, 26, 6000, 29, 11830, 23, 4000, 20, 84, 417},
	vec.ADX:     {40, 26, 6000, 29, 11830, 23, 4000, 20, 84, 417},
	vec.AVX2:    {40, 26, 674, 29, 989, 23, 540, 20, 84, 379},
	vec.IFMA:    {139, 139, 459, 26, 42, 20, 14, 20, 50, 106},
}

// debugThresholds let a few dozen limbs reach every algorithm.
var debugThresholds = Thresholds{4, 5, 20, 4, 12, 4, 3, 3, 3, 8}

// Limits is the table in force. Only calibration and tests change it.
var Limits = func() Thresholds {
	if limb.Debug {
		return debugThresholds
	}
	return byTier[vec.Active()]
}()
