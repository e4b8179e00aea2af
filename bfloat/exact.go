package bfloat

import "github.com/bignum/bignum/internal/scaled"

// Add returns x + y exactly. It panics with [ubig.ErrTooLarge] if more than
// 10,000,000 digits lie between the two, or the sum is beyond the widest range.
func (x BFloat[L, B]) Add(y BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{exactSum(baseOf[B](), x.v, y.v)}
}

// Sub returns x − y exactly, and panics as [BFloat.Add] does.
func (x BFloat[L, B]) Sub(y BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{exactSum(baseOf[B](), x.v, y.v.Neg())}
}

// Mul returns x·y exactly, in time M(n). It panics with [ubig.ErrTooLarge] if the
// product is beyond the widest range.
func (x BFloat[L, B]) Mul(y BFloat[L, B]) BFloat[L, B] {
	return BFloat[L, B]{exactProduct(baseOf[B](), x.v, y.v)}
}

func exactSum(b scaled.Base, x, y number) number {
	if !x.IsFinite() || !y.IsFinite() {
		return new(settings).in(b).sum("Add", x, y)
	}
	z, _ := b.Add(x, y, scaled.Unlimited, scaled.ToZero)
	if wellInside(z) {
		return z
	}
	return checked(b, z)
}

func exactProduct(b scaled.Base, x, y number) number {
	if !x.IsFinite() || !y.IsFinite() {
		return new(settings).in(b).product(x, y)
	}
	z, _ := b.Mul(x, y, scaled.Unlimited, scaled.ToZero)
	if wellInside(z) {
		return z
	}
	return checked(b, z)
}
