package nat

import (
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// Thresholds holds the lengths, in limbs, from which each algorithm takes over.
type Thresholds struct {
	Karatsuba    int // shorter operand of a product
	KaratsubaSqr int // operand of a square
	Transform    int // harmonic mean of a product's operands
	TransformSqr int // operand of a square, which must reach Transform too
	RecursiveDiv int // divisor
	NewtonDiv    int // the shorter of quotient and divisor
	Reciprocal   int // precision from which a reciprocal uses Newton's step
	StoredDiv    int // divisor for which a stored reciprocal pays
	SplitFormat  int // number printed by divide and conquer
	SplitParse   int // number parsed by divide and conquer
	HalfGCD      int // operands of a GCD
}

// byTier holds values from repeated runs of `go run ./internal/tools/calibrate` on each tier.
//
// The arm64 kernels have not been timed on hardware, so that row is an estimate. These cycles are from llvm-mca 19, for
// the inner loops with all data in the L1 cache. LLVM models the M1 as the much older Cyclone.
//
//	                                      Neoverse N1   Neoverse V2   Apple M1
//	A limb of a schoolbook row; of a sum  6.0; 1.5      2.3; 1.0      2.5; 1.0
//	A coefficient, two levels down; up    3.3; 3.5      1.5; 1.6      2.8; 2.6
//	A coefficient of the block product    20            10            22
//	Recombining a coefficient             34            16            33
//	So the transform wins from, in limbs  160           160           520
//
// The row starts the transform at 400 limbs, between those, and scales the thresholds that depend on it to match.
var byTier = [...]Thresholds{
	vec.Generic: {
		Karatsuba: 40, KaratsubaSqr: 69, Transform: 989, TransformSqr: 989,
		RecursiveDiv: 36, NewtonDiv: 1930, Reciprocal: 29, StoredDiv: 794,
		SplitFormat: 20, SplitParse: 26, HalfGCD: 505,
	},
	vec.ARM64: {
		Karatsuba: 20, KaratsubaSqr: 26, Transform: 400, TransformSqr: 700,
		RecursiveDiv: 29, NewtonDiv: 790, Reciprocal: 23, StoredDiv: 320,
		SplitFormat: 20, SplitParse: 50, HalfGCD: 379,
	},
	vec.ADX: {
		Karatsuba: 36, KaratsubaSqr: 62, Transform: 6000, TransformSqr: 6000,
		RecursiveDiv: 29, NewtonDiv: 11830, Reciprocal: 23, StoredDiv: 4000,
		SplitFormat: 20, SplitParse: 56, HalfGCD: 344,
	},
	vec.AVX2: {
		Karatsuba: 84, KaratsubaSqr: 169, Transform: 312, TransformSqr: 459,
		RecursiveDiv: 29, NewtonDiv: 52, Reciprocal: 23, StoredDiv: 20,
		SplitFormat: 20, SplitParse: 56, HalfGCD: 173,
	},
	vec.AVX512: {
		Karatsuba: 139, KaratsubaSqr: 226, Transform: 233, TransformSqr: 379,
		RecursiveDiv: 29, NewtonDiv: 47, Reciprocal: 23, StoredDiv: 18,
		SplitFormat: 20, SplitParse: 50, HalfGCD: 142,
	},
	vec.IFMA: {
		Karatsuba: 153, KaratsubaSqr: 274, Transform: 379, TransformSqr: 459,
		RecursiveDiv: 26, NewtonDiv: 34, Reciprocal: 16, StoredDiv: 12,
		SplitFormat: 20, SplitParse: 45, HalfGCD: 106,
	},
}

// DebugThresholds let a few dozen limbs reach every algorithm.
var DebugThresholds = Thresholds{
	Karatsuba: 4, KaratsubaSqr: 5, Transform: 20, TransformSqr: 22,
	RecursiveDiv: 4, NewtonDiv: 12, Reciprocal: 4, StoredDiv: 3,
	SplitFormat: 3, SplitParse: 3, HalfGCD: 8,
}

// Limits is the table in force. Only calibration and tests change it.
var Limits = func() Thresholds {
	if limb.Debug {
		return DebugThresholds
	}
	return byTier[vec.Active()]
}()
