package inplace

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// QuoRem divides x by y. The storage for each result is passed by pointer, and one of those may be nil. It reports whether the
// remainder is 0, and is not ok if y is 0.
func QuoRem(q, r *[]Word, x, y []Word) (exact, ok bool) {
	var rest Word
	switch {
	case len(y) == 0:
		return false, false
	case len(x) < len(y) || len(x) == len(y) && len(y) > 1 && vec.Cmp(x, y) < 0:
		if r != nil {
			*r = Set(*r, x)
		}
		if q != nil {
			*q = (*q)[:0]
		}
		return len(x) == 0, true
	case Theirs.Quotient.Holds(min(len(y), len(x)-len(y)+1)) || len(x) > MaxWords:
		return false, false
	case len(y) > 1 && nat.DividesDirectly(x, y) && q != nil && r != nil:
		quotient, rest := Room(*q, len(x)-len(y)+1), roomForRemainder(*r, x, y)
		vec.DivMod(quotient, rest, x, y)
		*q, *r = trimmed(quotient), nat.Norm(rest)
		return len(*r) == 0, true
	case len(y) > 1:
		return longQuoRem(q, r, x, y), true
	case q == nil:
		rest = Word(nat.ModWord(vec.Words(x), uint64(y[0])))
	default:
		quotient := Room(*q, len(x))
		rest = vec.DivLimb(quotient, x, y[0], 0)
		*q = trimmed(quotient)
	}
	if r != nil {
		if *r = Room(*r, int(min(rest, 1))); rest != 0 {
			(*r)[0] = rest
		}
	}
	return rest == 0, true
}

// roomForRemainder is Room for x mod y. math/big makes that in a copy of x, with one more word.
func roomForRemainder(r, x, y []Word) []Word {
	if cap(r) <= len(x) && (Shares(r, x) || Shares(r, y)) {
		r = Fresh(len(x) + 1)
	}
	return Room(r, len(y))
}

// longQuoRem is QuoRem for x ≥ y, where y has several words.
func longQuoRem(q, r *[]Word, x, y []Word) (exact bool) {
	var s nat.Stack
	n := len(x) - len(y) + 1
	var quotient, rest []Word
	if q != nil {
		quotient = Room(*q, n)
	}
	if r != nil {
		rest = roomForRemainder(*r, x, y)
	}
	if overlap(quotient, y) || overlap(rest, y) {
		y = nat.Copy(&s, y)
	}
	switch {
	case q == nil:
		nat.DivModTo(&s, nat.Take[Word](&s, n), rest, x, y)
	case r != nil:
		nat.DivModTo(&s, quotient, rest, x, y)
	case overlap(quotient, x):
		exact = nat.DivTo(&s, quotient, nat.Copy(&s, x), y)
	default:
		exact = nat.DivTo(&s, quotient, x, y)
	}
	s.Free()
	if q != nil {
		*q = trimmed(quotient)
	}
	if r != nil {
		*r = nat.Norm(rest)
		exact = len(*r) == 0
	}
	return exact
}
