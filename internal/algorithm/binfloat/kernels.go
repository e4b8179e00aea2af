package binfloat

import (
	"unsafe"

	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// The kernels do a whole operation on a few words, with no call. Each has the contract of its twin in Go, but may
// decline: operands that are too long, and rare cases that it names. It has then changed nothing.

// declined is what a kernel returns in place of a Side.
const declined Side = 2

func hasKernels[L limb.Type]() bool {
	return kernelsBuilt && unsafe.Sizeof(L(0)) == 8 && vec.Active() != vec.Generic
}

func address[L limb.Type](x *Number[L]) *Number[uint64] { return (*Number[uint64])(unsafe.Pointer(x)) }

func words[L limb.Type](x []L) *uint64 { return (*uint64)(unsafe.Pointer(unsafe.SliceData(x))) }

// The lengths that addHighProductAsm takes.
const minHighProductLen, maxHighProductLen = 3, 20
