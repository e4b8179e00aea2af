package integer

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/theory"
	"github.com/bignum/bignum/internal/algorithm/twos"
	"github.com/bignum/bignum/limb"
)

// GCD returns the greatest common divisor of x and y.
func (w Naturals) GCD(x, y Nat) Nat {
	if bothShort(x, y) {
		return Nat{short: theory.GCD128(x.short, y.short)}
	}
	if y.Int().isWord() {
		x, y = y, x
	}
	if x.Int().isWord() && tryShort {
		return Word(theory.GCD64(x.short.Lo, w.ModWord(y, x.short.Lo)))
	}
	return long(Width(w)).gcd(x.Int(), y.Int())
}

// GCD returns the greatest common divisor of |x| and |y|.
func (w Integers) GCD(x, y Int) Int {
	if bothShortSigned(x, y) {
		return Naturals(w).GCD(Short(x.abs), Short(y.abs)).Int()
	}
	if bothNatural(x, y) {
		return Naturals(w).GCD(x.nat(), y.nat()).Int()
	}
	return long(Width(w)).gcd(x, y).Int()
}

// magnitudeOf returns the limbs of |x|, which may be in buf or on the stack.
func magnitudeOf[L limb.Type](s *nat.Stack, x Int, buf *Buffer) []L {
	return twos.Magnitude(s, viewOf[L](x, buf))
}

func (longhand[L]) gcd(x, y Int) Nat {
	var xBuf, yBuf Buffer
	var s nat.Stack
	defer s.Free()
	return copyLimbs(theory.GCD(&s, magnitudeOf[L](&s, x, &xBuf), magnitudeOf[L](&s, y, &yBuf)))
}

// Quotients returns those of Euclid's algorithm on x > y.
//
//go:noinline
func (w Naturals) Quotients(x, y Nat) []Nat { return long(Width(w)).quotients(x, y) }

func (way longhand[L]) quotients(x, y Nat) (all []Nat) {
	var xBuf, yBuf Buffer
	lastSide := 1
	theory.Steps(limbsOf[L](x, &xBuf), limbsOf[L](y, &yBuf), func(side int, q []L) {
		if side == lastSide {
			all[len(all)-1] = way.add(all[len(all)-1].Int(), ownLimbs(q).Int()).nat()
		} else {
			all, lastSide = append(all, ownLimbs(q)), side
		}
	})
	// If the pair became equal, the last subtraction may have come from the other side.
	if last := len(all) - 1; last > 0 && all[last].Equal(Word(1)) {
		all[last-1], all = way.add(all[last-1].Int(), SignedWord(1)).nat(), all[:last]
	}
	return all
}

// LCM returns the least common multiple of |x| and |y|.
func (w Integers) LCM(x, y Int) Nat {
	switch {
	case x.IsZero() || y.IsZero():
		return Nat{}
	case bothShortSigned(x, y):
		part, _ := x.abs.DivMod(w.GCD(x, y).abs)
		return Wide(part.Mul(y.abs))
	}
	return long(Width(w)).lcm(x, y)
}

func (longhand[L]) lcm(x, y Int) Nat {
	var xBuf, yBuf Buffer
	var s nat.Stack
	defer s.Free()
	a, b := magnitudeOf[L](&s, x, &xBuf), magnitudeOf[L](&s, y, &yBuf)
	return ownLimbs(nat.Mul(nat.Quotient(&s, a, theory.GCD(&s, a, b)), b))
}

// ExtendedGCD returns g = gcd(x, y), and a and b with a·x + b·y = g and the least |a|.
//
//go:noinline
func (w Integers) ExtendedGCD(x, y Int) (g, a, b Int) {
	if y.IsZero() {
		return x.Abs(), SignedWord(int64(x.Sign())), y
	}
	return long(Width(w)).extendedGCD(x, y)
}

func (longhand[L]) extendedGCD(x, y Int) (g, a, b Int) {
	var xBuf, yBuf Buffer
	var s nat.Stack
	defer s.Free()
	u, v := magnitudeOf[L](&s, x, &xBuf), magnitudeOf[L](&s, y, &yBuf)
	divisor, first, second, firstNegative := theory.Bezout(&s, u, v)
	a = CopySigned(asSignedWords(twos.Signed(first, firstNegative != x.Negative())))
	b = CopySigned(asSignedWords(twos.Signed(second, firstNegative == y.Negative())))
	return copyLimbs(divisor).Int(), a, b
}
