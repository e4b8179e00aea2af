package ubig_test

import (
	"math"
	"testing"

	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
)

// Inputs that other implementations have got wrong.
func TestKnownTraps(t *testing.T) {
	testkit.DebugWidths(t, traps[testkit.U8], traps[testkit.U16], traps[testkit.U32], traps[uint64])
}

func traps[L limb.Type](t *testing.T) {
	width := limb.Bits[L]()
	power := func(bits int, offset int64) ubig.UBig[L] { return ubig.FromBig[L](testkit.Pow2(bits, offset)) }
	b := func(k int, offset int64) ubig.UBig[L] { return power(k*width, offset) }
	parse := func(s string) ubig.UBig[L] { return testkit.Must(ubig.Parse[L](s, 0)) }
	divides := func(x, y, wantQ, wantR ubig.UBig[L]) {
		t.Helper()
		q, r := x.DivMod(y)
		testkit.Equal(t, "division", []ubig.UBig[L]{q, r, x.Div(y), x.Mod(y)}, []ubig.UBig[L]{wantQ, wantR, wantQ, wantR})
	}
	for k := 2; k <= 5000; k += 1 + k/200 {
		divides(power(k*width+1, 0), b(k, 1), b(0, 0), b(k, -1))
	}
	divides(b(600, 0), b(301, -1), b(299, 0), b(299, 0))
	divides(power(2048, -1), power(1023, 1), power(1025, -4), parse("3"))
	divides(parse("6277101735386680763835789123314955362437298222279840143829"), parse("1461501637330902918203684832716283019655932313743"),
		parse("4294967295"), parse("1461501637330902618310973779051226782019976108644"))

	testkit.Equal(t, "Karatsuba's carry", b(64, -1).Mul(b(63, 1)), b(127, 0).Add(b(64, 0)).Sub(b(63, 1)))
	testkit.Equal(t, "squaring's carry", parse("0x22181bafd3aa878899b2346ee210f45").Sqr(),
		parse("0x48a699fe82f8b62bd2ed18878133575be8e3d97ed17d47950b4653cb32899"))
	for size := 8; size <= 1<<17; size *= 2 {
		for _, n := range []int{size - 1, size, size + 1, size + 64, size + size/16, size + size/16 + 64} {
			square := power(2*n, 1).Sub(power(n+1, 0))
			testkit.Equal(t, "square of ones", power(n, -1).Sqr(), square)
			testkit.Equal(t, "product of ones", power(n, -1).Mul(power(n, -1)), square)
			testkit.Equal(t, "√(k² − 1)", square.SubUint64(1).Sqrt(), power(n, -2))
		}
	}
	f, _ := parse("166153499473114502559719956244594689").Float64()
	testkit.Equal(t, "sticky bit", math.Float64bits(f), 0x4740000000000001)
}
