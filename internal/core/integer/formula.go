package integer

import (
	"github.com/bignum/bignum/internal/algorithm/twos"
	"github.com/bignum/bignum/limb"
)

// These methods compute at the default width. They let the layers above, whose integers have no limb type
// of their own, write formulas that read from left to right.

// Default is the Width of limb.Default.
var Default = WidthOf[limb.Default]()

// Add returns x + y.
func (x Nat) Add(y Nat) Nat { return Naturals(Default).Add(x, y) }

// AddWord returns x + y.
func (x Nat) AddWord(y uint64) Nat { return Naturals(Default).AddWord(x, y) }

// SubWord returns x − y, and panics if y > x.
func (x Nat) SubWord(y uint64) Nat { return Naturals(Default).SubWord(x, y) }

// Mul returns x·y.
func (x Nat) Mul(y Nat) Nat { return Naturals(Default).Mul(x, y) }

// MulWord returns x·y.
func (x Nat) MulWord(y uint64) Nat { return Naturals(Default).MulWord(x, y) }

// Div returns ⌊x/y⌋.
func (x Nat) Div(y Nat) Nat { return Naturals(Default).Div(x, y) }

// DivMod returns ⌊x/y⌋ and x mod y.
func (x Nat) DivMod(y Nat) (q, r Nat) { return Naturals(Default).DivMod(x, y) }

// ModWord returns x mod y.
func (x Nat) ModWord(y uint64) uint64 { return Naturals(Default).ModWord(x, y) }

// Pow returns x^n, with 0^0 = 1.
func (x Nat) Pow(n uint64) Nat { return Naturals(Default).Pow(x, n) }

// Root returns the k-th root of x, rounded down.
func (x Nat) Root(k uint) Nat { return Naturals(Default).Root(x, k) }

// Log returns the greatest n with base^n ≤ x.
func (x Nat) Log(base Nat) int { return Naturals(Default).Log(x, base) }

// GCD returns the greatest common divisor of x and y.
func (x Nat) GCD(y Nat) Nat { return Naturals(Default).GCD(x, y) }

// Lsh returns x·2^n.
func (x Nat) Lsh(n uint) Nat { return Naturals(Default).Lsh(x, n) }

// Rsh returns ⌊x/2^n⌋.
func (x Nat) Rsh(n uint) Nat { return Naturals(Default).Rsh(x, n) }

// Append appends the digits of x in a base from 2 to 62.
func (x Nat) Append(dst []byte, base int) []byte { return Integers(Default).Append(dst, x.Int(), base) }

// Add returns x + y.
func (x Int) Add(y Int) Int { return Integers(Default).Add(x, y) }

// Sub returns x − y.
func (x Int) Sub(y Int) Int { return Integers(Default).Sub(x, y) }

// Neg returns −x.
func (x Int) Neg() Int { return Integers(Default).Neg(x) }

// Mul returns x·y.
func (x Int) Mul(y Int) Int { return Integers(Default).Mul(x, y) }

// MulWord returns x·y.
func (x Int) MulWord(y int64) Int { return Integers(Default).MulWord(x, y) }

// Sqr returns x².
func (x Int) Sqr() Int { return x.Mul(x) }

// Quo returns x/y, truncated towards zero.
func (x Int) Quo(y Int) Int { return Integers(Default).Div(x, y, twos.Truncated) }

// Sqrt returns ⌊√x⌋.
func (x Int) Sqrt() Int { return Integers(Default).Sqrt(x) }

// Lsh returns x·2^n.
func (x Int) Lsh(n uint) Int { return Integers(Default).Lsh(x, n) }

// Rsh returns ⌊x/2^n⌋.
func (x Int) Rsh(n uint) Int { return Integers(Default).Rsh(x, n) }
