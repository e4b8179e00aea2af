package peer

import "math/big"

// FLINT is nil unless the build has the tag flint. Each method prepares work, and returns the way to
// do it n times and the way to its last result.
var FLINT interface {
	Version() string
	// Call is for Mul, and for DivMod, whose result is the remainder. One operand twice makes a square.
	Call(op Op, x, y *big.Int) (run func(n int), result func() *big.Int)
	String(x *big.Int) (run func(n int), result func() string)
	Parse(s string) (run func(n int), result func() *big.Int)
	// Arb is for Exp, Log, Sin, Cos, Atan, the special functions, and Pi from an empty cache. It is asked for `extra` bits, as it does not
	// round correctly, and the result is its midpoint.
	Arb(name string, x, y *Float, prec, extra int) (run func(n int), result func() *Float)
	// Dots is the function of that name, by arb_approx_dot, which neither rounds correctly nor bounds its error.
	Dots(x, y []*Float, terms, prec int) (run func(n int))
}
