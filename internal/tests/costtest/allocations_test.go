package costtest

import (
	"fmt"
	"math"
	"runtime"
	"testing"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/fixed"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// Results go here, so that they cannot stay on a stack.
var (
	unsigned, unsignedRest ubig.Uint
	signed, signedRest     sbig.Int
)

// operations names calls that each give one result.
type operations map[string]func()

// expect fails for each call that allocates more than limit times, or takes scratch from a pool.
func (calls operations) expect(t *testing.T, limit float64) {
	t.Helper()
	for name, call := range calls {
		if got := testing.AllocsPerRun(2, call); got > limit {
			t.Errorf("%s allocates %v times; the limit is %v", name, got, limit)
		}
	}
	// Two collections empty every pool, and then the least block of scratch costs 32 KiB.
	runtime.GC()
	runtime.GC()
	for name, call := range calls {
		if testkit.Allocated(call) >= 32<<10 {
			t.Errorf("%s takes scratch from a pool", name)
		}
	}
}

// oddOf returns an odd number of n bits, with no pattern.
func oddOf(n int) ubig.Uint {
	return ubig.New(3).Pow(900).Rsh(uint(n)).LowBits(uint(n)).SetBit(n-1, 1).SetBit(0, 1)
}

// atEachLength runs a test with results that fit 128 bits, which allocate nothing, and with results
// of up to 512, which allocate once.
func atEachLength(t *testing.T, test func(n int) operations) {
	t.Helper()
	testkit.SkipAllocationCounts(t)
	for _, n := range []int{40, 64, 100, 128, 129, 256, 512} {
		t.Run(fmt.Sprint(n, " bits"), func(t *testing.T) { test(n).expect(t, float64(min((n-1)/128, 1))) })
	}
}

func TestUnsigned(t *testing.T) {
	atEachLength(t, func(n int) operations {
		x, y, half, third, z := oddOf(n), oddOf(n-2), oddOf(n/2), oddOf(n/3), &unsigned
		m, d := ubig.NewModulus(x), ubig.NewDivisor(half)
		return operations{
			"Add": func() { *z = y.Add(y) }, "Sub": func() { *z = x.Sub(y) }, "Mul": func() { *z = half.Mul(third) },
			"Sqr": func() { *z = half.Sqr() }, "Pow": func() { *z = third.Pow(3) },
			"AddUint64": func() { *z = y.AddUint64(7) }, "MulUint64": func() { *z = y.MulUint64(3) },
			"Div": func() { *z = x.Div(third) }, "Mod": func() { *z = x.Mod(y) }, "DivModUint64": func() { *z, _ = x.DivModUint64(10) },
			"DivMod": func() { *z, unsignedRest = x.DivMod(y) },
			"Sqrt":   func() { *z = x.Sqrt() }, "Root": func() { *z = x.Root(3) }, "Log": func() { x.Log(third) },
			"Lsh": func() { *z = y.Lsh(2) }, "Rsh": func() { *z = x.Rsh(1) }, "LowBits": func() { *z = x.LowBits(uint(n - 1)) },
			"And": func() { *z = x.And(y) }, "Or": func() { *z = x.Or(y) }, "Xor": func() { *z = x.Xor(y) },
			"AndNot": func() { *z = x.AndNot(y) }, "SetBit": func() { *z = x.SetBit(0, 0) },
			"GCD": func() { *z = x.GCD(y) }, "LCM": func() { *z = half.LCM(third) }, "Jacobi": func() { y.Jacobi(x) },
			"ModInverse":  func() { *z, _ = y.ModInverse(x) },
			"Modulus.Add": func() { *z = m.Add(y, y) }, "Modulus.Sub": func() { *z = m.Sub(half, y) },
			"Modulus.Mul": func() { *z = m.Mul(y, y) }, "Modulus.Reduce": func() { *z = m.Reduce(x) },
			"Divisor.Div": func() { *z = d.Div(x) }, "Divisor.Mod": func() { *z = d.Mod(x) },
		}
	})
}

// Above two words these take a few allocations, whose cost is lost among their many products.
func TestShortPowersAndProducts(t *testing.T) {
	testkit.SkipAllocationCounts(t)
	for _, n := range []int{40, 64, 100, 128} {
		p, y, z := oddOf(n), oddOf(n/2), &unsigned
		operations{
			"ModExp":    func() { *z = y.ModExp(y, p) },
			"Factorial": func() { *z = ubig.Factorial[limb.Default](34) }, "Fibonacci": func() { *z = ubig.Fibonacci[limb.Default](186) },
			"Binomial": func() { *z = ubig.Binomial[limb.Default](130, 65) },
		}.expect(t, 0)
	}
}

func TestSigned(t *testing.T) {
	atEachLength(t, func(n int) operations {
		of := func(n int) sbig.Int { return sbig.FromUnsigned(oddOf(n)) }
		x, y, half, third, z := of(n).Neg(), of(n-2), of(n/2).Neg(), of(n/3).Neg(), &signed
		return operations{
			"Add": func() { *z = x.Add(y) }, "Sub": func() { *z = half.Sub(y) }, "Mul": func() { *z = half.Mul(third) },
			"Sqr": func() { *z = half.Sqr() }, "Pow": func() { *z = third.Pow(3) }, "Neg": func() { *z = x.Neg() }, "Abs": func() { *z = x.Abs() },
			"AddInt64": func() { *z = y.AddInt64(-7) }, "MulInt64": func() { *z = y.MulInt64(-3) },
			"Quo": func() { *z = x.Quo(third) }, "Rem": func() { *z = x.Rem(y) }, "Div": func() { *z = x.Div(third) }, "Mod": func() { *z = x.Mod(y) },
			"FloorDiv": func() { *z = x.FloorDiv(third) }, "FloorMod": func() { *z = x.FloorMod(y) },
			"QuoRem": func() { *z, signedRest = x.QuoRem(y) }, "DivModInt64": func() { *z, _ = x.DivModInt64(-10) },
			"Sqrt": func() { *z = y.Sqrt() }, "Root": func() { *z = x.Root(3) }, "GCD": func() { *z = x.GCD(y) }, "CmpAbs": func() { x.CmpAbs(y) },
			"Lsh": func() { *z = half.Lsh(uint(n / 2)) }, "Rsh": func() { *z = x.Rsh(1) }, "Wrap": func() { *z = x.Wrap(uint(n - 1)) },
			"And": func() { *z = x.And(y) }, "Or": func() { *z = x.Or(y) }, "Xor": func() { *z = x.Xor(half) }, "Not": func() { *z = x.Not() },
		}
	})
}

func TestBinary(t *testing.T) {
	atEachLength(t, func(n int) operations { return floats[ufloat.Base2](n, n) })
}

func TestDecimal(t *testing.T) {
	atEachLength(t, func(n int) operations { return floats[ufloat.Base10](n, n*30103/100_000) })
}

// floats works to prec digits, which fit n bits.
func floats[B ufloat.Base](n, prec int) operations {
	of := func(n int, exp int64) bfloat.BFloat[limb.Default, B] {
		return bfloat.New[B](sbig.FromUnsigned(oddOf(n)), exp)
	}
	c, z, u := &bfloat.Context[limb.Default, B]{Prec: prec}, new(bfloat.BFloat[limb.Default, B]), new(ufloat.UFloat[limb.Default, B])
	x, y, half, tiny := of(n, -9), of(n-2, -14).Neg(), of(n/2-1, -3), of(n, -400)
	a, b := x.Magnitude(), y.Magnitude()
	return operations{
		"exact Add": func() { *z = half.Add(half.Scale(2)) }, "exact Mul": func() { *z = half.Mul(half) },
		"Add": func() { *z = c.Add(x, y) }, "Sub": func() { *z = c.Sub(x, y) }, "far Add": func() { *z = c.Add(x, tiny) },
		"Mul": func() { *z = c.Mul(x, y) }, "Div": func() { *z = c.Div(x, y) }, "Sqrt": func() { *z = c.Sqrt(x) },
		"FMA": func() { *z = c.FMA(x, y, half) }, "Round": func() { *z = c.Round(x) }, "Rem": func() { *z = c.Rem(x, y) },
		"Remainder": func() { *z = c.Remainder(x, y) }, "PowInt": func() { *z = c.PowInt(half, 2) },
		"Quantize": func() { *z = c.Quantize(x, 4) }, "DivQuantize": func() { *z = c.DivQuantize(x, half, 2) },
		"Floor": func() { *z = y.Floor() }, "Scale": func() { *z = x.Scale(5).Neg() }, "Cmp": func() { x.Cmp(y.Neg()) },
		"unsigned Add": func() { *u, _ = a.AddRound(b, prec, ufloat.ToZero) }, "unsigned Mul": func() { *u, _ = a.MulRound(b, prec, ufloat.ToZero) },
		"unsigned Div": func() { *u, _ = a.Div(b, prec, ufloat.ToZero) }, "unsigned Sqrt": func() { *u, _ = a.Sqrt(prec, ufloat.ToZero) },
	}
}

// Scratch for these comes from a pool, but once the tables are filled nothing else is allocated.
func TestElementaryFunctions(t *testing.T) {
	testkit.SkipAllocationCounts(t)
	for _, n := range []int{53, 113, 128, 256, 1024, 4096} {
		elementary[ufloat.Base2](t, n, n)
		elementary[ufloat.Base10](t, n, n*30103/100_000)
	}
}

func elementary[B ufloat.Base](t *testing.T, n, prec int) {
	type float = bfloat.BFloat[limb.Default, B]
	c := &bfloat.Context[limb.Default, B]{Prec: prec}
	x := c.Div(bfloat.From[limb.Default, B](22), bfloat.From[limb.Default, B](7))
	for name, f := range map[string]func(float) float{"Exp": c.Exp, "Log": c.Log, "Sin": c.Sin, "Cos": c.Cos, "Tan": c.Tan, "Atan": c.Atan, "Sinh": c.Sinh, "Asinh": c.Asinh} {
		testkit.Equal(t, fmt.Sprint("allocations of ", name, " at ", prec), testing.AllocsPerRun(2, func() { f(x) }), float64(min((n-1)/128, 1)))
	}
}

func TestFixed(t *testing.T) {
	testkit.SkipAllocationCounts(t)
	for _, text := range []string{"-19.90", "123456789.123456789012345678", "-34028236692093846346.3374607431768211455", "1.5e-30"} {
		x, z, buf := fixed.MustParse(text), new(fixed.Decimal), make([]byte, 0, 64)
		tenth, third, step := x.Shift(-1).Round(x.Places(), fixed.ToZero), fixed.MustParse("0.33333333333333333333"), fixed.New(5, 2)
		data, quoted := testkit.Must(x.MarshalBinary()), testkit.Must(x.MarshalJSON())
		operations{
			"Parse": func() { *z = testkit.Must(fixed.Parse(text)) }, "AppendText": func() { testkit.Must(x.AppendText(buf)) },
			"UnmarshalJSON": func() { testkit.Must(0, z.UnmarshalJSON(quoted)) }, "UnmarshalBinary": func() { testkit.Must(0, z.UnmarshalBinary(data)) },
			"Add": func() { *z = fixed.Sum(tenth, tenth) }, "Sub": func() { *z = x.Sub(tenth) }, "Mul": func() { *z = tenth.Mul(step) },
			"MulRound": func() { *z = x.MulRound(third, 9, fixed.ToNearestEven) }, "MulDiv": func() { *z = x.MulDiv(x, x, 9, fixed.ToZero) },
			"Div": func() { *z = x.Div(third, 9, fixed.ToZero) }, "QuoRem": func() { _, *z = x.QuoRem(third, 9) }, "Pow": func() { *z = step.Pow(50) },
			"Round":       func() { *z = x.Round(1, fixed.AwayFromZero).Round(4, fixed.ToZero).Round(-2, fixed.ToZero) },
			"RoundToStep": func() { *z = x.RoundToStep(step, fixed.ToZero) }, "Reduce": func() { *z = fixed.FromKey(x.Shift(3).Key()) },
			"Cmp": func() { *z = x.Max(third).Neg() }, "FitsNumeric": func() { x.FitsNumeric(20, 2) }, "Units": func() { x.Units(2) },
			"FromFloat64": func() { *z = testkit.Must(fixed.FromFloat64(1.005)) },
		}.expect(t, 0)
	}
}

func TestFractionsOfWords(t *testing.T) {
	testkit.SkipAllocationCounts(t)
	z := new(rat.Rat)
	for _, x := range []rat.Rat{rat.New(-5, 6), rat.New(math.MinInt64+1, math.MaxInt64-1), rat.New(7, 1)} {
		y := rat.New(math.MaxInt64-24, 3<<61)
		operations{
			"Add": func() { *z = x.Add(y) }, "Sub": func() { *z = x.Sub(y) }, "Mul": func() { *z = x.Mul(y) }, "Div": func() { *z = x.Div(y) },
			"Pow": func() { *z = x.Pow(-2) }, "Cmp": func() { *z = x.Max(y).Abs().Neg() }, "Round": func() { *z = x.Round(9, fixed.ToZero) },
			"Floor": func() { signed = x.Floor() }, "Float64": func() { x.Float64() }, "New": func() { *z = rat.New(6, -4) },
			"Parse": func() { *z = testkit.Must(rat.Parse("-22/14")) },
		}.expect(t, 0)
	}
}
