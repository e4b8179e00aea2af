package integer

import (
	"github.com/bignum/bignum/internal/algorithm/binfloat"
	"github.com/bignum/bignum/internal/algorithm/twos"
	"github.com/bignum/bignum/internal/fault"
)

// ErrMode is the error for a rounding mode that does not exist.
var ErrMode = fault.With(fault.ErrDomain, "unknown rounding mode")

// DivRound returns x/y rounded to a whole number, and x less y times that.
//
//go:noinline
func (w Integers) DivRound(x, y Int, mode binfloat.Mode) (q, r Int) {
	if mode > binfloat.ToPositiveInf {
		panic(ErrMode)
	}
	q, r = w.DivMod(x, y, twos.Truncated)
	quarters := 1 // 1, 2 or 3, as the remainder is less than, equal to or more than half of y
	switch {
	case r.IsZero():
		return q, r
	case mode > binfloat.ToNearestZero: // any remainder will do
	case r.BitLen() == y.BitLen():
		quarters = 3
	case r.BitLen()+1 == y.BitLen():
		quarters = 2 + w.Lsh(r, 1).CmpAbs(y)
	}
	var sign uint64
	if x.Negative() != y.Negative() {
		sign = 1
	}
	switch {
	case mode.Increment(sign, uint64(q.Bit(0)), uint64(quarters)<<62) == 0:
		return q, r
	case sign == 1:
		return w.SubWord(q, 1), w.Add(r, y)
	}
	return w.AddWord(q, 1), w.Sub(r, y)
}
