package ufloat

import (
	"unsafe"

	"github.com/bignum/bignum/internal/core/scaled"
)

// Base is the set of bases.
type Base interface{ Base2 | Base10 }

type (
	// Base2 selects binary numbers.
	Base2 struct{}
	// Base10 selects decimal numbers.
	Base10 struct{ _ byte } // its size tells the bases apart at compile time
)

func baseOf[B Base]() scaled.Base { return scaled.Base(unsafe.Sizeof(*new(B))) }
