package digits

import (
	"encoding/binary"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
)

func TestText(t *testing.T) {
	testkit.Properties(t, text[uint8], text[uint16], text[uint32], text[uint64])
}

// drawRuns draws digits in long runs of the lowest and highest, which put the
// remainder tree's fractions next to 0 and 1.
func drawRuns(t *rapid.T, base, maxLen int) string {
	var b strings.Builder
	for range rapid.IntRange(1, 5).Draw(t, "runs") {
		b.WriteByte(symbols[rapid.IntRange(1, base-1).Draw(t, "digit")])
		filler := symbols[(base-1)*rapid.IntRange(0, 1).Draw(t, "filler")]
		b.WriteString(strings.Repeat(string(filler), shape.BitLen(t, maxLen)))
	}
	return b.String()
}

func text[L limb.Type](t *rapid.T) {
	base := rapid.OneOf(rapid.Just(10), rapid.Just(16), rapid.IntRange(2, MaxBase)).Draw(t, "base")
	limbs := rapid.SampledFrom([]int{4, 50, 700}).Draw(t, "scale")
	X := testkit.DrawBig(t, limbs*limb.Bits[L]())
	if X.Sign() == 0 || rapid.Bool().Draw(t, "runs of digits") {
		X.SetString(drawRuns(t, base, limbs*limb.Bits[L]()/8), base)
	}
	x, want := testkit.Limbs[L](X, nat.LimbsFor[L](uint64(X.BitLen()))), X.Text(base)
	testkit.Equal(t, "Append", string(Append(new(nat.Stack), []byte("x"), x, false, base)), "x"+want)
	testkit.Equal(t, "Parse", Parse[L]("00"+want, base), x)
}

// The lengths pass the cached powers and the length at which conversion forks.
func TestLongDecimal(t *testing.T) {
	if testing.Short() {
		t.Skip("long")
	}
	n := 19*4*maxCachedChunks + 1000
	ten := nat.Pow([]uint64{10}, uint64(n))
	for want, x := range map[string][]uint64{"1" + strings.Repeat("0", n): ten, strings.Repeat("9", n): nat.Sub(ten, []uint64{1})} {
		testkit.Equal(t, "Append", string(Append(new(nat.Stack), nil, x, false, 10)), want)
		testkit.Equal(t, "Parse", slices.Equal(Parse[uint64](want, 10), x), true)
	}
	X := new(big.Int).Exp(big.NewInt(7), big.NewInt(400_000), nil)
	x := nat.Pow([]uint64{7}, 400_000)
	testkit.Equal(t, "7^400000", string(Append(new(nat.Stack), nil, x, false, 10)), X.String())
}

func TestEightDigitsAtOnce(t *testing.T) {
	for v := range uint32(10_000) {
		w := write8(v * 10_001)
		testkit.Equal(t, "write8", string(binary.LittleEndian.AppendUint64(nil, w)), fmt.Sprintf("%04d%04d", v, v))
		testkit.Equal(t, "read8", read8(w), uint64(v*10_001))
	}
	for at := range 8 {
		for c := range 256 {
			text := []byte("09090909")
			text[at] = byte(c)
			testkit.Equal(t, "allDecimal", allDecimal(load8(string(text))), '0' <= c && c <= '9')
		}
	}
}
