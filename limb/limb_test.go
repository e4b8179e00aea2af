package limb_test

import (
	"fmt"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
)

func TestPrimitives(t *testing.T) {
	testkit.Properties(t, primitives[uint8], primitives[uint16], primitives[uint32], primitives[uint64])
}

func primitives[L limb.Type](t *rapid.T) {
	v := testkit.DrawLimbs[L](t, 4)
	x, y, carry, divisor := v[0], v[1], v[2]&1, v[3]
	value := func(limbs ...L) *big.Int { return testkit.Big(limbs) }

	want := new(big.Int).Add(value(x), value(y))
	testkit.SameInt(t, "Add", value(limb.Add(x, y, carry)), want.Add(want, value(carry)))
	diff, borrow := limb.Sub(x, y, carry)
	want.Add(value(diff), value(y))
	testkit.SameInt(t, "Sub", value(x, borrow), want.Add(want, value(carry)))
	hi, lo := limb.Mul(x, y)
	testkit.SameInt(t, "Mul", value(lo, hi), want.Mul(value(x), value(y)))
	q, r := limb.Div(x%divisor, y, divisor)
	wantQ, wantR := new(big.Int).DivMod(value(y, x%divisor), value(divisor), new(big.Int))
	testkit.SameInt(t, "quotient", value(q), wantQ)
	testkit.SameInt(t, "remainder", value(r), wantR)
	testkit.Equal(t, "Len", limb.Len(x), value(x).BitLen())
	testkit.Equal(t, "LeadingZeros", limb.LeadingZeros(x), limb.Bits[L]()-value(x).BitLen())
}

func Example() {
	hi, lo := limb.Mul[uint8](200, 200)
	fmt.Println(hi, lo, limb.Bits[uint8]())
	// Output: 156 64 8
}
