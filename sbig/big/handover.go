package big

import (
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// A handover is the length, in words, from which our algorithms take some work over from math/big.
type handover int

// handovers has one for each kind of work.
type handovers struct {
	product       handover // the shorter factor
	quotient      handover // the shorter of quotient and divisor
	modulus       handover // of a power or a test for primes
	float         handover // the shorter mantissa of a product
	floatQuotient handover // the mantissa of a divisor
}

// from is in force; only tests change it. Without assembly, our loops in Go lose to those of math/big
// until a better algorithm makes up for them. A float's mantissa has to be copied out and back.
var from = func() handovers {
	switch {
	case limb.Debug:
		return handovers{}
	case vec.Active() == vec.Generic:
		return handovers{product: 2500, quotient: 2500, modulus: 2500, float: 2500, floatQuotient: 2500}
	}
	return handovers{float: 12, floatQuotient: 4}
}()

// reached reports whether work on n words is ours.
func (h handover) reached(n int) bool { return n >= int(h) }

// maxWords is the longest operand for which no step passes the limit of our algorithms. math/big has none.
const maxWords = fault.MaxBits / wordBits / 4
