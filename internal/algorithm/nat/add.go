package nat

import (
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// Add returns x + y.
func Add[L limb.Type](x, y []L) []L { return SumIn(Make[L](max(len(x), len(y))+1), x, y) }

// Sub returns x − y, for x ≥ y.
func Sub[L limb.Type](x, y []L) []L { return DifferenceIn(Make[L](len(x)), x, y) }

// SumIn returns x + y in z, which has one limb more than the longer, and may start where either does.
func SumIn[L limb.Type](z, x, y []L) []L {
	if len(x) < len(y) {
		x, y = y, x
	}
	if limb.Debug {
		defer verify("addition", z, Clone(x), []L{1}, Clone(y))
	}
	z[len(x)] = AddTo(z[:len(x)], x, y)
	return Norm(z)
}

// DifferenceIn returns x − y in z, for x ≥ y. z is as long as x, and may start where either does.
func DifferenceIn[L limb.Type](z, x, y []L) []L {
	if limb.Debug {
		defer verify("subtraction", Clone(x), z, []L{1}, Clone(y))
	}
	SubTo(z, x, y)
	return Norm(z)
}

// AddTo sets z = x + y, for len(z) = len(x) ≥ len(y), and returns the carry.
// z may be x or y.
func AddTo[L limb.Type](z, x, y []L) L {
	carry := vec.Add(z[:len(y)], x, y)
	if len(x) == len(y) {
		return carry
	}
	if &z[0] != &x[0] {
		vec.Copy(z[len(y):], x[len(y):])
	}
	return vec.Inc(z[len(y):], carry)
}

// SubTo sets z = x − y, under the conditions of AddTo, and returns the borrow.
func SubTo[L limb.Type](z, x, y []L) L {
	borrow := vec.Sub(z[:len(y)], x, y)
	if len(x) == len(y) {
		return borrow
	}
	if &z[0] != &x[0] {
		vec.Copy(z[len(y):], x[len(y):])
	}
	return vec.Dec(z[len(y):], borrow)
}

// distance sets z = |x − y|, for len(z) = len(x) ≥ len(y), and reports x < y.
func distance[L limb.Type](z, x, y []L) (negative bool) {
	if len(Norm(x[len(y):])) > 0 || vec.Cmp(y, x) <= 0 {
		SubTo(z, x, y)
		return false
	}
	vec.Sub(z[:len(y)], y, x)
	vec.Clear(z[len(y):])
	return true
}
