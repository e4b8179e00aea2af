package big

import (
	"fmt"
	"math"
	std "math/big"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/core/inplace"
	"github.com/bignum/bignum/internal/tests/testkit"
)

// withEachHandover runs a property as this platform would, with all the work left to our algorithms, with a Float whose fields
// are out of reach, and with all that can be left to math/big.
func withEachHandover(t *testing.T, property func(*rapid.T)) {
	t.Run("usual", testkit.Repeat(property))
	t.Run("ours", func(t *testing.T) {
		setHandovers(t, inplace.Handovers{})
		testkit.Repeat(property)(t)
	})
	t.Run("unknown layout", func(t *testing.T) {
		t.Cleanup(func() { layoutKnown = true })
		layoutKnown = false
		testkit.Repeat(property)(t)
	})
	t.Run("theirs", func(t *testing.T) {
		all := inplace.Band{To: math.MaxInt}
		setHandovers(t, inplace.Handovers{Product: all, Quotient: all, Modulus: all, GCD: all, Text: all, FloatProduct: all, FloatQuotient: all})
		testkit.Repeat(property)(t)
	})
}

func setHandovers(t *testing.T, h inplace.Handovers) {
	usual := inplace.Theirs
	t.Cleanup(func() { inplace.Theirs = usual })
	inplace.Theirs = h
}

func pick[V any](t *rapid.T, values ...V) V { return rapid.SampledFrom(values).Draw(t, "choice") }

func drawInt(t *rapid.T, maxBits int) *std.Int {
	x := testkit.DrawBig(t, pick(t, 3, 64, 128, 300, maxBits, maxBits))
	if rapid.IntRange(0, 2).Draw(t, "sign") == 0 {
		x.Neg(x)
	}
	return x
}

func drawRat(t *rapid.T, maxBits int) *std.Rat {
	den := drawInt(t, maxBits)
	switch rapid.IntRange(0, 6).Draw(t, "kind") {
	case 0:
		return new(std.Rat)
	case 1:
		den = testkit.Power(5, int64(den.BitLen())/3).Num()
		den.Lsh(den, rapid.UintRange(0, 1200).Draw(t, "twos"))
	}
	if den.Sign() == 0 {
		den.SetInt64(1)
	}
	return new(std.Rat).SetFrac(drawInt(t, maxBits), den)
}

func drawPrec(t *rapid.T, maxBits int) uint {
	return uint(pick(t, 0, 1, 2, 24, 53, 63, 64, 65, 127, 128, testkit.DrawBig(t, maxBits).BitLen(), testkit.DrawBig(t, maxBits).BitLen()))
}

func drawMode(t *rapid.T) RoundingMode { return RoundingMode(rapid.IntRange(0, 5).Draw(t, "mode")) }

func drawFloat(t *rapid.T, maxBits int) *std.Float {
	x := new(std.Float).SetPrec(drawPrec(t, maxBits)).SetMode(drawMode(t))
	switch rapid.IntRange(0, 15).Draw(t, "kind") {
	case 14:
		return x.SetInf(rapid.Bool().Draw(t, "negative"))
	case 15:
		return x
	}
	m := drawInt(t, maxBits)
	return x.SetMantExp(x.SetInt(m), pick(t, 0, -m.BitLen(), rapid.IntRange(-1500, 1500).Draw(t, "exponent")))
}

// drawText draws a number in some syntax of math/big, and often spoils it.
func drawText(t *rapid.T, maxBits int) string {
	base := pick(t, 10, 10, 10, 2, 8, 16, 36, 62)
	run := func() string { return testkit.DrawBig(t, pick(t, 4, 64, 140, maxBits)).Text(base) }
	prefix := pick(t, map[int]string{2: "0b", 8: "0o", 16: "0X"}[base], "", "", "0")
	text := pick(t, "", "", "-", "+") + prefix + run()
	switch rapid.IntRange(0, 4).Draw(t, "form") {
	case 1:
		text += "/" + prefix + run()
	case 2, 3:
		text += pick(t, "", ".", "."+run(), ".000"+run())
		text += pick(t, "", fmt.Sprintf("%c%+d", pick(t, 'e', 'E', 'p'), pick(t, 1, -1, 27, 28, -27, -28, rapid.IntRange(-400, 400).Draw(t, "exponent"))))
	case 4:
		return strings.Join(rapid.SliceOfN(rapid.SampledFrom(strings.Split("0 0 1 7 9 _ _ . e p x b o - + / f inf Inf é null", " ")), 0, 6).Draw(t, "pieces"), "")
	}
	for range pick(t, 0, 0, 1, 2) {
		at := rapid.IntRange(0, len(text)).Draw(t, "place")
		text = text[:at] + pick(t, "_", "_", "_", ".", " ", "-", "z", "é", "\xff") + text[at:]
	}
	return text
}

func drawInt64(t *rapid.T) int64 {
	return pick(t, 0, 1, -1, math.MinInt64, math.MaxInt64, rapid.Int64Range(-300, 300).Draw(t, "small"), rapid.Int64().Draw(t, "any"))
}

// drawPrime draws an odd prime, often with many twos in the number below it.
// foundPrimes spares a search, since each handover repeats the same draws.
var foundPrimes = map[string]*std.Int{}

func drawPrime(t *rapid.T) *std.Int {
	twos, m := pick[uint](t, 1, 1, 2, 3, 20, 70), testkit.DrawBig(t, 200)
	start := fmt.Sprint(twos, m)
	for foundPrimes[start] == nil {
		p := new(std.Int).Lsh(m.Add(m, std.NewInt(1)), twos)
		if p.SetBit(p, 0, 1).ProbablyPrime(0) {
			foundPrimes[start] = p
		}
	}
	return new(std.Int).Set(foundPrimes[start])
}
