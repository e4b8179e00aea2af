package u128_test

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/tests/testkit"
)

type bigInt = big.Int

func wideOf(v *bigInt) u128.Wide {
	w := testkit.Limbs[uint64](v, 4)
	return u128.Wide{Lo: u128.Uint{Lo: w[0], Hi: w[1]}, Hi: u128.Uint{Lo: w[2], Hi: w[3]}}
}

// low returns v modulo 2^128.
func low(v *bigInt) u128.Uint { return wideOf(new(bigInt).Mod(v, testkit.Pow2(128, 0))).Lo }

func pow(base *bigInt, n int) *bigInt { return new(bigInt).Exp(base, big.NewInt(int64(n)), nil) }

func pow10(n int) *bigInt { return pow(big.NewInt(10), n) }

// draw draws a pattern of at most maxBits bits, or a neighbour of a power of ten.
func draw(t *rapid.T, maxBits int) *bigInt {
	if rapid.IntRange(0, 4).Draw(t, "kind") > 0 {
		return testkit.DrawBig(t, maxBits)
	}
	v := pow10(rapid.IntRange(0, maxBits*3/10).Draw(t, "digits"))
	return v.Add(v, big.NewInt(rapid.Int64Range(-1, 1).Draw(t, "offset")))
}

func drawPositive(t *rapid.T) *bigInt {
	if v := draw(t, 128); v.Sign() != 0 {
		return v
	}
	return big.NewInt(1)
}

// drawRest draws a remainder for y, often at an end of its range or in the middle.
func drawRest(t *rapid.T, y *bigInt) *bigInt {
	r := rapid.SampledFrom([]*bigInt{draw(t, 128), new(bigInt), new(bigInt).Rsh(y, 1)}).Draw(t, "rest")
	r.Add(r, big.NewInt(rapid.Int64Range(-1, 1).Draw(t, "offset")))
	return r.Mod(r, y)
}

func restOf(r, y *bigInt) u128.Rest {
	if r.Sign() == 0 {
		return 0
	}
	return u128.Rest(2 + new(bigInt).Lsh(r, 1).Cmp(y))
}

// often runs a property more times than usual, since each is quick and some branches are rare.
func often(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	testkit.Repeat(func(t *rapid.T) {
		for range 20 {
			property(t)
		}
	})(t)
}

func TestArithmetic(t *testing.T) {
	often(t, func(t *rapid.T) {
		X, Y, W := draw(t, 128), draw(t, 128), draw(t, 255)
		x, y, w := low(X), low(Y), wideOf(W)
		sum, carry := x.Add(y)
		testkit.Equal(t, "Add", u128.Wide{Lo: sum, Hi: u128.Word(carry)}, wideOf(new(bigInt).Add(X, Y)))
		difference, borrow := x.Sub(y)
		testkit.Equal(t, "Sub", difference, low(new(bigInt).Sub(X, Y)))
		testkit.Equal(t, "distance", difference.NegIf(borrow), wideOf(new(bigInt).Sub(X, Y)).Lo)
		testkit.Equal(t, "Mul", x.Mul(y), wideOf(new(bigInt).Mul(X, Y)))
		testkit.Equal(t, "Cmp", x.Cmp(y), X.Cmp(Y))
		testkit.Equal(t, "wide Add", w.Add(x), wideOf(new(bigInt).Add(W, X)))
		distance, below := w.Distance(x)
		testkit.Equal(t, "Distance", distance, wideOf(new(bigInt).Sub(W, X)))
		testkit.Equal(t, "order", [2]bool{below == 1, w.Less(x.Mul(y))}, [2]bool{W.Cmp(X) < 0, W.Cmp(new(bigInt).Mul(X, Y)) < 0})
		testkit.Equal(t, "BitLen", [2]int{x.BitLen(), w.BitLen()}, [2]int{X.BitLen(), W.BitLen()})

		n := rapid.UintRange(0, 130).Draw(t, "shift")
		testkit.Equal(t, "Lsh", x.Lsh(n), low(new(bigInt).Lsh(X, n)))
		testkit.Equal(t, "Rsh", x.Rsh(n), low(new(bigInt).Rsh(X, n)))
		testkit.Equal(t, "LowBits", x.LowBits(n), low(new(bigInt).Mod(X, testkit.Pow2(int(n), 0))))
		testkit.Equal(t, "Widened", x.Widened(min(n, 128)), wideOf(new(bigInt).Lsh(X, min(n, 128))))
	})
}

func TestDivision(t *testing.T) {
	often(t, func(t *rapid.T) {
		Y, Q := drawPositive(t), draw(t, 128)
		R := drawRest(t, Y)
		X := new(bigInt).Mul(Q, Y)
		x, y, want := wideOf(X.Add(X, R)), low(Y), [2]u128.Uint{low(Q), low(R)}
		q, r := x.DivMod(y)
		testkit.Equal(t, "DivMod", [2]u128.Uint{q, r}, want)
		divisor := u128.NewDivisor(y)
		q, r = divisor.DivMod(x)
		testkit.Equal(t, "by a Divisor", [2]u128.Uint{q, r}, want)
		testkit.Equal(t, "RestOf", u128.RestOf(r, y), restOf(R, Y))
		if x.Hi.IsZero() && y.Hi == 0 {
			q, rest := x.Lo.DivModWord(y.Lo)
			testkit.Equal(t, "DivModWord", [2]u128.Uint{q, u128.Word(rest)}, want)
		}
	})
}

func TestPowersOfTen(t *testing.T) {
	for n := range 78 {
		power, below := wideOf(pow10(n)), wideOf(new(bigInt).Sub(pow10(n), big.NewInt(1)))
		testkit.Equal(t, "wide Digits", [2]int{below.Digits(), power.Digits()}, [2]int{n, n + 1})
		if n <= u128.MaxDigits {
			testkit.Equal(t, "Digits", [2]int{below.Lo.Digits(), u128.Pow10(n).Digits()}, [2]int{n, n + 1})
		}
	}
	for n := 1; n <= 256; n++ {
		for _, v := range []*bigInt{testkit.Pow2(n-1, 0), testkit.Pow2(n, -1)} {
			testkit.Equal(t, "Digits at a power of two", wideOf(v).Digits(), len(v.String()))
		}
	}
	often(t, func(t *rapid.T) {
		n := rapid.IntRange(0, 40).Draw(t, "n")
		unit := pow10(n)
		Q, R := draw(t, min(130, 255-unit.BitLen())), drawRest(t, unit)
		X := new(bigInt).Mul(Q, unit)
		if Q.BitLen() <= 128 {
			scaled, fits := low(Q).Scaled(uint64(n))
			if testkit.Equal(t, "Scaled fits", fits, n <= 19 && X.BitLen() <= 128); fits {
				testkit.Equal(t, "Scaled", scaled, low(X))
			}
		}
		if Y := drawPositive(t); Q.BitLen() <= 128 {
			want, R := new(bigInt).DivMod(X, Y, new(bigInt))
			q, rest, ok := low(Q).ScaledDiv(uint64(n), low(Y))
			if testkit.Equal(t, "ScaledDiv fits", ok, n <= u128.MaxDigits && want.BitLen() <= 128); ok {
				testkit.Equal(t, "ScaledDiv", q, low(want))
				testkit.Equal(t, "its rest", rest, restOf(R, Y))
			}
		}
		q, rest, ok := wideOf(X.Add(X, R)).Cut(uint64(n))
		if testkit.Equal(t, "Cut fits", ok, n <= u128.MaxDigits && Q.BitLen() <= 128); ok {
			testkit.Equal(t, "Cut", q, low(Q))
			testkit.Equal(t, "rest", rest, restOf(R, unit))
		}
	})
}

func TestModulus(t *testing.T) {
	often(t, func(t *rapid.T) {
		M, X, Y, E := drawPositive(t), draw(t, 128), draw(t, 128), testkit.DrawBig(t, 130)
		m, x, y := u128.NewModulus(low(M)), low(X), low(Y)
		reduced := func(v *bigInt) u128.Uint { return low(v.Mod(v, M)) }
		testkit.Equal(t, "Add", m.Add(x, y), reduced(new(bigInt).Add(X, Y)))
		testkit.Equal(t, "Sub", m.Sub(x, y), reduced(new(bigInt).Sub(X, Y)))
		testkit.Equal(t, "Mul", m.Mul(x, y), reduced(new(bigInt).Mul(X, Y)))
		testkit.Equal(t, "WrappedPow", x.WrappedPow(y), low(new(bigInt).Exp(X, Y, testkit.Pow2(128, 0))))
		odd := low(M).Lo | 1
		X.Exp(M.SetUint64(x.Lo), E, new(bigInt).SetUint64(odd))
		testkit.Equal(t, "OddExpWord", u128.OddExpWord(x.Lo, testkit.Limbs[uint64](E, (E.BitLen()+63)/64), odd), X.Uint64())
	})
}

func TestWideSqrt(t *testing.T) {
	often(t, func(t *rapid.T) {
		X := draw(t, 256)
		if rapid.Bool().Draw(t, "near a square") {
			X.Add(pow(draw(t, 128), 2), big.NewInt(rapid.Int64Range(-1, 1).Draw(t, "offset"))).Abs(X)
		}
		root, exact := wideOf(X).Sqrt()
		want := new(bigInt).Sqrt(X)
		testkit.Equal(t, "root", root, low(want))
		testkit.Equal(t, "exact", exact, pow(want, 2).Cmp(X) == 0)
	})
}

func TestFullQuotient(t *testing.T) {
	often(t, func(t *rapid.T) {
		full := func() *bigInt { X := drawPositive(t); return X.Lsh(X, uint(128-X.BitLen())) }
		X, Y := full(), full()
		q, shift, exact := low(X).FullQuotient(low(Y))
		want, rest := new(bigInt).DivMod(X.Lsh(X, shift), Y, new(bigInt))
		testkit.Equal(t, "quotient", q, low(want))
		testkit.Equal(t, "length and rest", [2]bool{want.BitLen() == 128, exact}, [2]bool{true, rest.Sign() == 0})
	})
}

func TestRootsAndPowers(t *testing.T) {
	often(t, func(t *rapid.T) {
		X := draw(t, 128)
		testkit.Equal(t, "Sqrt", low(X).Sqrt(), new(bigInt).Sqrt(X).Uint64())

		k := rapid.IntRange(1, 130).Draw(t, "k")
		B := draw(t, 128/k+1)
		P := pow(B, k)
		if B.BitLen() > 128 {
			return
		}
		power, fits := low(B).Pow(uint64(k))
		if testkit.Equal(t, "Pow fits", fits, P.BitLen() <= 128); !fits || B.BitLen() < 2 {
			return
		}
		testkit.Equal(t, "Pow", power, low(P))
		less, _ := power.Sub(u128.Word(1))
		testkit.Equal(t, "Root", [2]u128.Uint{power.Root(uint(k)), less.Root(uint(k))}, [2]u128.Uint{low(B), low(new(bigInt).Sub(B, big.NewInt(1)))})
		testkit.Equal(t, "Log", [2]int{power.Log(low(B)), less.Log(low(B))}, [2]int{k, k - 1})
	})
}
