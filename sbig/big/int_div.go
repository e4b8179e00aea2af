package big

import (
	"cmp"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/inplace"
)

// Quo sets z = x/y, truncated as Go's / is. Like every division, it panics if y is 0.
func (z *Int) Quo(x, y *Int) *Int {
	quoRem(z, nil, x, y)
	return z
}

// Rem sets z to the remainder of [Int.Quo], which has the sign of x.
func (z *Int) Rem(x, y *Int) *Int {
	quoRem(nil, z, x, y)
	return z
}

// QuoRem sets z as [Int.Quo] does and r as [Int.Rem] does, and returns both.
func (z *Int) QuoRem(x, y, r *Int) (*Int, *Int) {
	quoRem(z, r, x, y)
	return z, r
}

// Div sets z to the Euclidean quotient of x by y, which leaves a remainder that is not negative.
func (z *Int) Div(x, y *Int) *Int {
	euclidean(z, nil, x, y)
	return z
}

// Mod sets z to the remainder of [Int.Div], from 0 to |y| − 1.
func (z *Int) Mod(x, y *Int) *Int {
	euclidean(nil, z, x, y)
	return z
}

// DivMod sets z as [Int.Div] does and m as [Int.Mod] does, and returns both. Unlike in math/big, m may be y.
func (z *Int) DivMod(x, y, m *Int) (*Int, *Int) {
	euclidean(z, m, x, y)
	return z, m
}

// Divide sets z to x/y, rounded by one of [Trunc], [Floor], [Round] and [Ceil], and r to x − y·z. It returns both,
// and either may be nil. It panics if an inexact quotient meets any other mode. It is new in Go 1.27, and
// works here on Go 1.26 too.
func (z *Int) Divide(x, y, r *Int, mode RoundingMode) (*Int, *Int) {
	negative := x.negative() != y.negative()
	switch {
	case z == nil && r == nil:
		new(Int).Divide(x, y, nil, mode) // for its panics
	case mode == Trunc || mode == Floor && !negative || mode == Ceil && negative:
		quoRem(z, r, x, y)
	default:
		divideAway(z, r, x, y, mode)
	}
	return z, r
}

func euclidean(q, r, x, y *Int) {
	switch {
	case !x.negative():
		quoRem(q, r, x, y)
	case y.negative():
		divideAway(q, r, x, y, Ceil)
	default:
		divideAway(q, r, x, y, Floor)
	}
}

// divideAway is Divide for a mode that may take the quotient away from zero. Floor and Ceil must do so.
func divideAway(q, r, x, y *Int, mode RoundingMode) {
	// The remainder decides the rounding to nearest, with the quotient's last bit, and y is needed to correct it.
	divisor := y.words()
	if mode == Round && (q == nil || r == nil) || q != nil && q.shares(y) || r != nil && r.shares(y) {
		w := borrow()
		defer w.release()
		divisor = w.z.Set(y).words()
		q, r = cmp.Or(q, &w.x), cmp.Or(r, &w.y)
	}
	negative := x.negative() != y.negative()
	if exact := quoRem(q, r, x, y); exact {
		return
	}
	switch mode {
	case Floor, Ceil:
	case Round:
		if order := cmpDouble(r.words(), divisor); order < 0 || order == 0 && q.Bit(0) == 0 {
			return
		}
	default:
		panic("unsupported rounding mode")
	}
	if q != nil {
		q.keep(q.Add(q.Abs(q), NewInt(1)).words(), negative)
	}
	if r != nil {
		rest, flipped := inplace.Room(r.words(), len(divisor)), !r.negative()
		r.keep(nat.DifferenceIn(rest, divisor, r.words()), flipped)
	}
}

// cmpDouble compares 2x with y.
func cmpDouble(x, y []word) int {
	var s nat.Stack
	defer s.Free()
	return nat.Cmp(nat.Sum(&s, x, x), y)
}

// quoRem is QuoRem where one of q and r may be nil. It reports whether the remainder is 0.
func quoRem(q, r, x, y *Int) (exact bool) {
	var quotient, rest []word
	exact, ok := inplace.QuoRem(q.storage(&quotient), r.storage(&rest), x.words(), y.words())
	if !ok {
		return quoRemByStd(q, r, x, y)
	}
	qNegative, rNegative := x.negative() != y.negative(), x.negative()
	if r != nil {
		r.keep(rest, rNegative)
	}
	if q != nil {
		q.keep(quotient, qNegative)
	}
	return exact
}

func quoRemByStd(q, r, x, y *Int) (exact bool) {
	var unwanted Int
	if r == nil {
		r = &unwanted
	}
	if q == nil {
		return r.Std().Rem(x.Std(), y.Std()).Sign() == 0
	}
	q.Std().QuoRem(x.Std(), y.Std(), r.Std())
	return r.Sign() == 0
}

// checkDivisor panics as math/big does.
func checkDivisor(zero bool) {
	if zero {
		panic("division by zero")
	}
}
