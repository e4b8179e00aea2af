package big

import (
	"math"
	"runtime"

	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// A band is the lengths, in words, at which math/big does some work faster than we do.
type band struct{ from, to int }

func (b band) holds(n int) bool { return b.from <= n && n < b.to }

// handovers has a band for each kind of work.
type handovers struct {
	product       band // the shorter factor
	quotient      band // the shorter of quotient and divisor
	modulus       band // of a power or a test for primes
	gcd           band // the longer operand
	text          band // a number that is printed
	floatProduct  band // the shorter mantissa
	floatQuotient band // the mantissa of the divisor
}

// theirs is in force; only tests change it. Where math/big has assembly and we have none, its loops win until a
// better algorithm makes up for them.
var theirs = func() handovers {
	switch {
	case limb.Debug || vec.Active() != vec.Generic || runtime.GOARCH == "wasm":
		return handovers{}
	case wordBits == 32:
		return handovers{
			product: band{0, 16_000}, quotient: band{0, 14_000}, modulus: band{0, math.MaxInt}, gcd: band{20, 3000},
			text: band{16, 30_000}, floatProduct: band{0, 16_000}, floatQuotient: band{0, 10_000},
		}
	}
	return handovers{
		product: band{2, 3500}, quotient: band{50, 4000}, modulus: band{3, 4000},
		text: band{100, 10_000}, floatProduct: band{0, 3500}, floatQuotient: band{0, 8},
	}
}()

// maxWords is the longest operand for which no step passes the limit of our algorithms. math/big has none.
const maxWords = fault.MaxBits / wordBits / 4

// gcdIsTheirs reports whether to leave to math/big a GCD, or work on fractions, of n words.
func gcdIsTheirs(n int) bool { return n > maxWords || theirs.gcd.holds(n) }
