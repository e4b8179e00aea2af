// Package vec holds the linear and basecase kernels on limb slices, least
// significant limb first. Each exported kernel runs assembly for 64-bit limbs
// where the processor allows, and otherwise its generic Go twin (named ...Go).
//
// Unless a kernel says otherwise, len(z) sets the length, the operands are at
// least as long, and z may be the same slice as an operand.
package vec

import (
	"unsafe"

	"github.com/bignum/bignum/limb"
)

// A Tier is a set of kernels. Each amd64 tier includes those before it.
type Tier uint8

// The tiers.
const (
	Generic Tier = iota // Go only
	ARM64               // scalar assembly and the NEON transform
	ADX                 // scalar assembly with MULX and ADX
	AVX2                // adds the basecase and the transform in doubles
	AVX512              // adds vector linear kernels, and the same two at eight lanes
	IFMA                // adds the basecase, Montgomery products and transform on 52-bit digits
)

func (t Tier) String() string {
	return [...]string{"generic", "arm64", "adx", "avx2", "avx512", "ifma"}[t]
}

// Active returns the tier chosen at start-up.
func Active() Tier { return active }

var active = detect()

// hasAsm reports whether L has assembly kernels here.
func hasAsm[L limb.Type]() bool { return asmBuilt && unsafe.Sizeof(L(0)) == 8 && active != Generic }

// hasAVX2 reports whether L has vector products here.
func hasAVX2[L limb.Type]() bool { return amd64Built && unsafe.Sizeof(L(0)) == 8 && active >= AVX2 }

// hasAVX512 reports whether L has vector linear kernels here.
func hasAVX512[L limb.Type]() bool { return amd64Built && unsafe.Sizeof(L(0)) == 8 && active >= AVX512 }

// HasDigits reports whether L has kernels on 52-bit digits here.
func HasDigits[L limb.Type]() bool { return amd64Built && unsafe.Sizeof(L(0)) == 8 && active == IFMA }

// first returns the address of x[0] for an assembly kernel.
func first[L limb.Type](x []L) *uint64 { return (*uint64)(unsafe.Pointer(unsafe.SliceData(x))) }

// hasADX reports whether L has the scalar kernels that only amd64 offers.
func hasADX[L limb.Type]() bool { return amd64Built && hasAsm[L]() }
