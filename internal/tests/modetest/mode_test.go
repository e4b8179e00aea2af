//go:build amd64 || arm64

package modetest

import (
	"fmt"
	"math/big"
	"runtime"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ubig"
)

// inDirectedModes runs check in each mode but nearest, and wants the mode left as it was. The tests start
// with such a mode, so the tables that are made on first use are made in one.
func inDirectedModes(t testkit.T, check func()) {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	defer setMode(0)
	for bits := uint64(1); bits <= 3; bits++ {
		setMode(bits)
		check()
		testkit.Equal(t, "the mode afterwards", mode(), bits)
	}
}

func TestProducts(t *testing.T) {
	for _, scale := range []int64{100, 1000, 2000, 5000, 60000} {
		X, Y := testkit.Power(3, scale).Num(), testkit.Power(7, scale*11/20).Num()
		x, y := ubig.UintFromBig(X), ubig.UintFromBig(Y)
		inDirectedModes(t, func() {
			testkit.SameInt(t, "product", x.Mul(y).Big(), new(big.Int).Mul(X, Y))
			testkit.SameInt(t, "square", x.Mul(x).Big(), new(big.Int).Mul(X, X))
		})
	}
}

func TestTheModeTakesEffect(t *testing.T) {
	results, tenth := map[[2]float64]bool{}, []float64{1, 10}
	inDirectedModes(t, func() { results[[2]float64{tenth[0] / tenth[1], (tenth[0] - 2) / tenth[1]}] = true })
	testkit.Equal(t, "different quotients", len(results), 3)
}

// These start from an estimate in doubles, which is nearest to misleading around an exact power.
func TestRootsAndLogarithms(t *testing.T) {
	inDirectedModes(t, func() { testkit.Equal(t, "root", ubig.New(26815532667651121).Sqrt().String(), "163754489") })
	testkit.Repeat(func(t *rapid.T) {
		root := ubig.UintFromBig(testkit.DrawBig(t, rapid.SampledFrom([]int{12, 32, 64, 200}).Draw(t, "bits"))).AddUint64(2)
		k := max(rapid.IntRange(0, 9).Draw(t, "k"), 2)
		power := root.Pow(uint64(k))
		below, above := power.SubUint64(1), power.AddUint64(1)
		inDirectedModes(t, func() {
			testkit.Equal(t, "roots", []ubig.Uint{below.Root(uint(k)), power.Root(uint(k)), above.Root(uint(k))}, []ubig.Uint{root.SubUint64(1), root, root})
			testkit.Equal(t, "logarithms", []int{below.Log(root), power.Log(root), above.Log(root)}, []int{k - 1, k, k})
			testkit.SameInt(t, "square root", power.Sqrt().Big(), new(big.Int).Sqrt(power.Big()))
			testkit.SameInt(t, "square root of one less", below.Sqrt().Big(), new(big.Int).Sqrt(below.Big()))
		})
	})(t)
}

func results(X, Y *big.Int, prec int) []string {
	x, y := sbig.IntFromBig(X), sbig.IntFromBig(Y).AddInt64(1)
	q := rat.Ratio(x, y)
	all := []string{
		x.String(), fmt.Sprint(x.Mul(x).Div(y)), fmt.Sprint(x.Float64()), fmt.Sprint(x.Float32()),
		fmt.Sprint(q.Float64()), fmt.Sprint(q.Cmp(rat.Ratio(x.AddInt64(1), y.AddInt64(1)))),
	}
	binary, decimal := bfloat.BinaryContext{Prec: prec}, bfloat.DecimalContext{Prec: prec}
	text := "1." + y.String()
	b, d := testkit.Must(binary.Parse(text)), testkit.Must(decimal.Parse(text))
	tiny := binary.Mul(b, bfloat.NewBinary(1, -1060))
	return append(all, fmt.Sprint(tiny.Float64()), fmt.Sprint(binary.Div(bfloat.NewBinary(1, 1023), b).Float64()),
		fmt.Sprint(binary.Sqrt(b), binary.Cbrt(b), binary.Exp(b), binary.Log(b), binary.Sin(b), binary.Atan(b), binary.Pow(b, b)),
		fmt.Sprint(decimal.Sqrt(d), decimal.Cbrt(d), decimal.Exp(d), decimal.Log(d), decimal.Sin(d), decimal.Atan(d), decimal.Pow(d, d)))
}

func TestOtherResultsAreThoseOfNearest(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		bits := rapid.SampledFrom([]int{64, 128, 1100, 20000}).Draw(t, "bits")
		X, Y, prec := testkit.DrawBig(t, bits), testkit.DrawBig(t, bits), rapid.IntRange(1, 400).Draw(t, "precision")
		want := results(X, Y, prec)
		inDirectedModes(t, func() { testkit.Equal(t, "results", results(X, Y, prec), want) })
	})
}
