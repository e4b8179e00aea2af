package big

import (
	"testing"

	"github.com/bignum/bignum/internal/core/inplace"
	"github.com/bignum/bignum/internal/tests/testkit"
)

// Once its receivers have grown, none of these calls allocates. That includes all for which math/big does not.
func TestNoAllocationInPlace(t *testing.T) {
	testkit.SkipAllocationCounts(t)
	setHandovers(t, inplace.Handovers{})
	for _, bits := range []int{60, 120, 250, 1000, 5000, 60_000} {
		if bits > 5000 && testing.Short() {
			break
		}
		long, short := randomInt(2*bits, 1), randomInt(bits, 2)
		minus := new(Int).Neg(long)
		f, g := new(Float).SetInt(long), new(Float).SetInt(short)
		q, r, h, buffer := new(Int), new(Int), new(Float).SetPrec(uint(bits)), make([]byte, 0, bits)
		text := short.String()
		none := func(name string, call func()) {
			call()
			if n := testing.AllocsPerRun(5, call); n > 0 {
				t.Errorf("%s at %d bits makes %v allocations", name, bits, n)
			}
		}
		none("Mul", func() { q.Mul(long, short) })
		none("Mul in place by a word", func() { q.Mul(q.Set(long), NewInt(7)) })
		none("Mod in place", func() { q.Mod(q.Set(long), short) })
		none("Mul by a temporary", func() { q.Mul(long, NewInt(7)) })
		none("a square", func() { q.Mul(long, long) })
		none("QuoRem", func() { q.QuoRem(long, short, r) })
		none("Quo by a temporary", func() { q.Quo(long, NewInt(7)) })
		none("Rem", func() { q.Rem(long, short) })
		none("DivMod", func() { q.DivMod(minus, short, r) })
		none("Div", func() { q.Div(minus, short) })
		none("Mod", func() { q.Mod(minus, short) })
		none("Divide", func() { q.Divide(minus, short, nil, Round) })
		none("Sqrt", func() { q.Sqrt(long) })
		none("GCD", func() { q.GCD(r, nil, long, short) })
		none("ModInverse", func() { q.ModInverse(long, short) })
		none("a power", func() { q.Exp(short, NewInt(3), nil) })
		none("a cube modulo", func() { q.Exp(long, NewInt(3), short) })
		none("Append", func() { buffer = short.Append(buffer[:0], 10) })
		none("SetString", func() { q.SetString(text, 10) })
		none("Float.Mul", func() { h.Mul(f, g) })
		none("Float.Add in place", func() { h.Add(h, g) })
		none("Float.Sub in place", func() { h.Sub(h, g) })
		none("Float.Quo in place", func() { h.Quo(h, g) })
		none("Float.Sqrt", func() { h.Sqrt(f) })
		x, y, z := new(Rat).SetFrac(long, short), NewRat(22, 7), new(Rat)
		none("Rat.Add", func() { z.Add(x, y) })
		none("Rat.Mul", func() { z.Mul(x, y) })
		none("a Rat's square", func() { z.Mul(x, x) })
		none("Rat.Cmp", func() { x.Cmp(y) })
	}
}

func TestTrivialPowersDoNotAllocate(t *testing.T) {
	testkit.SkipAllocationCounts(t)
	setHandovers(t, inplace.Handovers{})
	z, m, zero, one := randomInt(600, 1), randomInt(300, 2), NewInt(0), NewInt(1)
	testkit.Equal(t, "allocations", testing.AllocsPerRun(10, func() { z.Exp(m, zero, m); z.Exp(zero, m, m); z.Exp(one, m, m) }), 0)
}
