package inplace

import (
	"math"
	"runtime"

	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// A Band is the lengths, in words, at which math/big does some work faster than we do.
type Band struct{ From, To int }

// Holds reports whether n is in the band.
func (b Band) Holds(n int) bool { return b.From <= n && n < b.To }

// Handovers has a band for each kind of work.
type Handovers struct {
	Product       Band // the shorter factor
	Quotient      Band // the shorter of quotient and divisor
	Modulus       Band // of a power or a test for primes
	GCD           Band // the longer operand
	Text          Band // a number that is printed
	FloatProduct  Band // the shorter mantissa
	FloatQuotient Band // the mantissa of the divisor
}

// Theirs is in force; only tests change it. Where math/big has assembly and we have none, its loops win until a
// better algorithm makes up for them.
var Theirs = func() Handovers {
	switch {
	case limb.Debug || vec.Active() != vec.Generic || runtime.GOARCH == "wasm":
		return Handovers{}
	case WordBits == 32:
		return Handovers{
			Product: Band{0, 16_000}, Quotient: Band{0, 14_000}, Modulus: Band{0, math.MaxInt}, GCD: Band{20, 3000},
			Text: Band{16, 30_000}, FloatProduct: Band{0, 16_000}, FloatQuotient: Band{0, 10_000},
		}
	}
	return Handovers{
		Product: Band{2, 3500}, Quotient: Band{50, 4000}, Modulus: Band{3, 4000},
		Text: Band{100, 10_000}, FloatProduct: Band{0, 3500}, FloatQuotient: Band{0, 8},
	}
}()

// MaxWords is the longest operand for which no step passes the limit of our algorithms. math/big has none.
const MaxWords = fault.MaxBits / WordBits / 4

// GCDIsTheirs reports whether to leave to math/big a GCD, or work on fractions, of n words.
func GCDIsTheirs(n int) bool { return n > MaxWords || Theirs.GCD.Holds(n) }
