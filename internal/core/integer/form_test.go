package integer

import (
	"fmt"
	"math"
	"math/big"
	"testing"

	"github.com/bignum/bignum/internal/algorithm/twos"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
)

// Equal, Key and every short path rely on each number having one form. A result in another form may still
// print well, so these tests compare fields.

// edges returns the numbers next to where a value gains a word, of either sign.
func edges() (values []*big.Int) {
	for _, bits := range []int{1, 63, 64, 127, 128, 192, 256} {
		for offset := int64(-2); offset <= 1; offset++ {
			v := testkit.Pow2(bits, offset)
			values = append(values, v, new(big.Int).Neg(v))
		}
	}
	return values
}

type form struct {
	Lo, Hi uint64
	Long   string
}

// formOf returns the fields that the comment on Int prescribes.
func formOf(v *big.Int) form {
	if v.BitLen() <= 128 {
		words := testkit.Limbs[uint64](v, 2)
		return form{words[0], words[1], "-"[:max(-v.Sign(), 0)]}
	}
	if v.Sign() > 0 {
		return form{Long: asString(testkit.Limbs[uint64](v, (v.BitLen()+63)/64))}
	}
	n := (new(big.Int).Not(v).BitLen() + 63) / 64
	wrapped := new(big.Int).Add(v, testkit.Pow2(64*n, 0))
	return form{Lo: math.MaxUint64, Long: asString(testkit.Limbs[uint64](wrapped, n))}
}

func checkForm(t *testing.T, what string, got Int, want *big.Int) {
	t.Helper()
	testkit.Equal(t, what, form{got.abs.Lo, got.abs.Hi, got.long}, formOf(want))
}

func atEveryWidth(t *testing.T, test func(t *testing.T, w Width)) {
	at := func(w Width) func(*testing.T) { return func(t *testing.T) { test(t, w) } }
	if !limb.Debug { // only then does the width matter
		test(t, WidthOf[limb.Default]())
		return
	}
	testkit.Widths(t, at(WidthOf[uint8]()), at(WidthOf[uint16]()), at(WidthOf[uint32]()), at(WidthOf[uint64]()))
}

func TestConversionsGiveTheOneForm(t *testing.T) {
	for _, v := range edges() {
		x, abs := FromBig(v), new(big.Int).Abs(v)
		padded := testkit.Limbs[uint64](v, 7)
		checkForm(t, "FromBig", x, v)
		checkForm(t, "Abs", x.Abs(), abs)
		checkForm(t, "Copy", Signed(Copy(padded), v.Sign() < 0), v)
		checkForm(t, "Own", Own(padded).Int(), abs)
		checkForm(t, "View", CopySigned(View(x, new(Buffer))), v)
		checkForm(t, "Compact", x.Magnitude().Compact().Nat().Int(), abs)
		checkForm(t, "bytes", FromLimbs(Limbs[uint8](x, true), true), v)
		wide, fits := x.Magnitude().Wide()
		testkit.Equal(t, "fits four words", fits, v.BitLen() <= 256)
		if fits {
			checkForm(t, "Wide", Wide(wide).Int(), abs)
			checkForm(t, "WideCompact", WideCompact(wide).Nat().Int(), abs)
		}
	}
}

func TestArithmeticGivesTheOneForm(t *testing.T) {
	atEveryWidth(t, func(t *testing.T, width Width) {
		w := Integers(width)
		for _, a := range edges() {
			for _, b := range edges() {
				x, y, z := FromBig(a), FromBig(b), new(big.Int)
				operands := fmt.Sprint(" of ", a, " and ", b)
				check := func(what string, got Int, want *big.Int) { checkForm(t, what+operands, got, want) }
				check("Add", w.Add(x, y), z.Add(a, b))
				check("Sub", w.Sub(x, y), z.Sub(a, b))
				check("Mul", w.Mul(x, y), z.Mul(a, b))
				check("And", w.Bitwise(x, y, vec.And), z.And(a, b))
				check("Xor", w.Bitwise(x, y, vec.Xor), z.Xor(a, b))
				check("Lsh", w.Lsh(x, uint(b.BitLen())), z.Lsh(a, uint(b.BitLen())))
				check("Rsh", w.Rsh(x, uint(b.BitLen())), z.Rsh(a, uint(b.BitLen())))
				check("GCD", w.GCD(x, y), z.GCD(nil, nil, a, b))
				testkit.Equal(t, "order"+operands, [2]int{x.Cmp(y), x.CmpAbs(y)}, [2]int{a.Cmp(b), a.CmpAbs(b)})

				var r Register
				r.Set(width, x)
				r.AddMul(width, x, y, false)
				check("AddMul", r.Value(width), z.Add(a, z.Mul(a, b)))
				if b.Sign() != 0 {
					check("Div", w.Div(x, y, twos.Euclidean), z.Div(a, b))
					check("Mod", w.Mod(x, y, twos.Truncated), z.Rem(a, b))
				}
			}
		}
	})
}

func TestResiduesHaveTheOneForm(t *testing.T) {
	atEveryWidth(t, func(t *testing.T, width Width) {
		for _, m := range edges() {
			if m.Sign() <= 0 {
				continue
			}
			d := Naturals(width).NewDivisor(NatFromBig(m))
			near := []*big.Int{new(big.Int), big.NewInt(1), new(big.Int).Sub(m, big.NewInt(1)), m, new(big.Int).Lsh(m, 1), testkit.Pow2(128, -1)}
			for _, a := range near {
				for _, b := range near {
					x, y, z := NatFromBig(a), NatFromBig(b), new(big.Int)
					operands := fmt.Sprint(" of ", a, " and ", b, " modulo ", m)
					checkForm(t, "Add"+operands, d.Add(x, y).Int(), z.Mod(z.Add(a, b), m))
					checkForm(t, "Sub"+operands, d.Sub(x, y).Int(), z.Mod(z.Sub(a, b), m))
					checkForm(t, "Mul"+operands, d.Mul(x, y).Int(), z.Mod(z.Mul(a, b), m))
				}
			}
		}
	})
}

func TestASmallResultKeepsNoLargeArray(t *testing.T) {
	words := make([]uint64, 1000)
	words[2] = 1
	testkit.Equal(t, "shares the array", &asWords(Own(words).long)[0] == &words[0], false)
	words[len(words)-1] = 1
	testkit.Equal(t, "shares an array that it fills", &asWords(Own(words).long)[0] == &words[0], true)
}
