package integer

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/theory"
	"github.com/bignum/bignum/internal/algorithm/twos"
)

// A Congruence stands for the numbers that leave Residue modulo Modulus.
type Congruence struct{ Residue, Modulus Int }

// Solve returns the one congruence that is the same as all, with its least residue, or false if they contradict each other. It
// joins halves, so that the long products are balanced.
func (w Integers) Solve(all []Congruence) (joined Congruence, ok bool) {
	switch len(all) {
	case 0:
		return Congruence{Modulus: SignedWord(1)}, true
	case 1:
		r, m := w.residue(all[0].Residue, all[0].Modulus)
		return Congruence{r.Int(), m.Int()}, true
	}
	a, aSolved := w.Solve(all[:len(all)/2])
	b, bSolved := w.Solve(all[len(all)/2:])
	if !aSolved || !bSolved {
		return joined, false
	}
	// For g = u·a.Modulus modulo b.Modulus, each u times a.Modulus moves the second residue by g, and keeps the first.
	g, u, period := long(Width(w)).cofactor(a.Modulus.nat(), b.Modulus.nat())
	steps, rest := w.DivMod(w.Sub(b.Residue, a.Residue), g.Int(), twos.Truncated)
	if !rest.IsZero() {
		return joined, false
	}
	count := w.Mod(w.Mul(steps, u.Int()), period.Int(), twos.Euclidean)
	return Congruence{w.Add(a.Residue, w.Mul(count, a.Modulus)), w.Mul(a.Modulus, period.Int())}, true
}

func (longhand[L]) cofactor(x, y Nat) (g, u, period Nat) {
	var xBuf, yBuf Buffer
	var s nat.Stack
	defer s.Free()
	divisor, factor, rest := theory.Cofactor(&s, limbsOf[L](x, &xBuf), limbsOf[L](y, &yBuf))
	return copyLimbs(nat.Norm(divisor)), copyLimbs(factor), copyLimbs(rest)
}
