// Package elementary holds the exponential, logarithmic and circular functions, powers, roots and constants,
// correctly rounded in either base. Each settles its special and exact cases, and writes a formula for the rest.
//
// The methods of bfloat.Context document what each function returns.
package elementary

import "github.com/bignum/bignum/internal/core/scaled"

// number is a value of either base.
type number = scaled.Float
