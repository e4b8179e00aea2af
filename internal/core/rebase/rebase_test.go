package rebase

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/tests/testkit"
)

func product(m *big.Int, twos, fives int64) *big.Rat {
	z := new(big.Rat).SetInt(m)
	return z.Mul(z.Mul(z, testkit.Power(2, twos)), testkit.Power(5, fives))
}

func floor(v *big.Rat) *big.Int { return new(big.Int).Div(v.Num(), v.Denom()) }

func checkFloor(t *rapid.T, m *big.Int, twos, fives int64, size int) {
	want := product(m, twos, fives)
	z, exact := Floor(integer.NatFromBig(m), twos, fives, size)
	testkit.SameInt(t, "floor", z.Int().Big(), floor(want))
	testkit.Equal(t, "exact", exact, want.IsInt())
}

func bitsOfPower(fives int64) int64 { return int64(float64(fives) * math.Log2(5)) }

func TestFloor(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, size := testkit.DrawBig(t, 300), rapid.IntRange(0, 300).Draw(t, "size")
		fives := rapid.Int64Range(-4000, 4000).Draw(t, "fives")
		checkFloor(t, m, int64(size-m.BitLen())-bitsOfPower(fives), fives, size)

		// Exact results, and those that only a two or a five keeps from being so.
		multiple := floor(product(m, 40, 40))
		checkFloor(t, multiple, rapid.Int64Range(-42, -38).Draw(t, "twos"), rapid.Int64Range(-42, -38).Draw(t, "fives"), m.BitLen())
	})
}

// These products lie within about 2^−400 of an integer, so that the first bounds on the power do not settle them.
func TestFloorNextToAnInteger(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		fives := rapid.Int64Range(1600, 5000).Draw(t, "fives") * rapid.SampledFrom([]int64{-1, 1}).Draw(t, "sign")
		target, twos := big.NewInt(rapid.Int64Min(1).Draw(t, "integer")), -400-bitsOfPower(fives)
		below := floor(product(target, -twos, -fives))
		checkFloor(t, below, twos, fives, target.BitLen())
		checkFloor(t, below.Add(below, big.NewInt(1)), twos, fives, target.BitLen())
	})
}

// The mantissa's length sets how near to an integer the product lies, on both sides of what an estimate can tell.
func TestEstimatesNextToAnInteger(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		fives := rapid.Int64Range(-3000, 3000).Draw(t, "fives")
		target := testkit.DrawBig(t, maxEstimatedSize)
		for extra := int64(20); extra < 140; extra += 3 {
			twos := -extra - bitsOfPower(fives)
			below := floor(product(target, -twos, -fives))
			checkFloor(t, below, twos, fives, target.BitLen())
			checkFloor(t, below.Add(below, big.NewInt(1)), twos, fives, target.BitLen())
		}
	})
}

func TestPowerBelowKeepsItsBound(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n, prec := rapid.Int64Range(1000, 9000).Draw(t, "n"), rapid.IntRange(60, 200).Draw(t, "prec")
		z, shift := powerBelow(uint64(n), prec)
		ratio := product(z.Int().Big(), shift, -n)
		loss := ratio.Sub(big.NewRat(1, 1), ratio)
		bound := product(big.NewInt(2*n), int64(1-prec), 0)
		testkit.Equal(t, "0 ≤ loss < 2n·2^(1−prec)", loss.Sign() >= 0 && loss.Cmp(bound) < 0, true)
	})
}

func TestShortestAgreesWithStrconv(t *testing.T) {
	check := func(t testkit.T, f float64) {
		fraction, exp := math.Frexp(f)
		mant, exp10 := Shortest(integer.Word(uint64(fraction*(1<<53))), int64(exp-53), 53, -1074)
		text := string(mant.Append(nil, 10))
		got := fmt.Sprintf("%se%+03d", text, exp10+int64(len(text)-1))
		testkit.Equal(t, fmt.Sprintf("%x", f), got, strings.Replace(strconv.FormatFloat(f, 'e', -1, 64), ".", "", 1))
	}
	for exp := -1073; exp <= 1023; exp++ { // where the spacing halves
		check(t, math.Ldexp(1, exp))
		check(t, math.Nextafter(math.Ldexp(1, exp), 0))
	}
	for exp := -323; exp <= 308; exp++ { // where the count of digits changes; 1e23 is a tie
		f := testkit.Must(strconv.ParseFloat(fmt.Sprint("1e", exp), 64))
		check(t, f)
		check(t, math.Nextafter(f, 0))
		check(t, math.Nextafter(f, math.Inf(1)))
	}
	rapid.Check(t, func(t *rapid.T) {
		check(t, rapid.Float64Range(math.SmallestNonzeroFloat64, math.MaxFloat64).Draw(t, "f"))
	})
}

// longDivision finds the period by the first remainder that comes again.
func longDivision(rest, den, base int) (once, period string) {
	seen := map[int]int{}
	for ; rest != 0; rest = rest * base % den {
		if at, again := seen[rest]; again {
			return once[:at], once[at:]
		}
		seen[rest] = len(once)
		once += strconv.FormatInt(int64(rest*base/den), base)
	}
	return once, ""
}

func TestPeriods(t *testing.T) {
	t.Run("against long division", testkit.Repeat(func(t *rapid.T) {
		base, den := rapid.IntRange(2, 36).Draw(t, "base"), rapid.IntRange(2, 3000).Draw(t, "denominator")
		rest := rapid.IntRange(1, den-1).Draw(t, "numerator")
		spell := func(n integer.Nat, count int) string { return fmt.Sprintf("%0*s", count, n.Append(nil, base)) }
		fraction := big.NewRat(int64(rest), int64(den))
		expand := func(limit int) (string, string, error) {
			return Expand(integer.NatFromBig(fraction.Num()), integer.NatFromBig(fraction.Denom()), base, limit, spell)
		}
		once, period := longDivision(rest, den, base)
		gotOnce, gotPeriod, err := expand(len(once + period))
		testkit.Is(t, "at the limit", err, nil)
		testkit.Equal(t, "digits", [2]string{gotOnce, gotPeriod}, [2]string{once, period})
		_, _, err = expand(len(once+period) - 1)
		testkit.Is(t, "past the limit", err, fault.ErrTooLarge)

		if period != "" {
			read := func(text string) integer.Nat {
				return testkit.Must(integer.Naturals(integer.Default).Parse("0"+text, base))
			}
			num, den := Repeating(read(once), len(once), read(period), len(period), base)
			testkit.Equal(t, "read back", new(big.Rat).SetFrac(num.Int().Big(), den.Int().Big()).String(), fraction.String())
		}
	}))
}
