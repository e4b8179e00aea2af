package peers

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/interval"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random/gen"
)

// drawInterval favours ends that lie next to right angles, or to whole numbers.
func drawInterval(t *rapid.T, prec int) interval.Binary {
	c := &bfloat.BinaryContext{Prec: prec, Mode: bfloat.Mode(rapid.IntRange(0, 6).Draw(t, "mode"))}
	x := gen.Interval[limb.Default, bfloat.Base2](prec, 3).Draw(t, "x")
	size := interval.Abs(x).Hi().LeadingExp()
	x = interval.Mul(c, x, interval.Point(bfloat.NewBinary(1, rapid.Int64Range(-4, 4).Draw(t, "lead")-size)))
	shift := bfloat.NewBinary(rapid.Int64Range(-9, 9).Draw(t, "n"), rapid.SampledFrom([]int64{0, 0, 0, 45, 70}).Draw(t, "scale"))
	switch rapid.IntRange(0, 3).Draw(t, "place") {
	case 1:
		shift = c.Mul(shift, c.Pi()).Scale(-1)
	case 2:
	default:
		return x
	}
	narrowed := interval.Mul(c, x, interval.Point(bfloat.NewBinary(1, -rapid.Int64Range(0, int64(prec)+2).Draw(t, "narrowing"))))
	return interval.Add(c, narrowed, interval.Point(shift))
}

func TestIntervalsAgainstMPFI(t *testing.T) {
	for name, f := range IntervalFunctions() {
		t.Run(name, testkit.Repeat(func(t *rapid.T) {
			prec, operandPrec := max(drawPrec(t, 1200, 64), 2), max(drawPrec(t, 1200, 64), 2)
			x, y := drawInterval(t, operandPrec), drawInterval(t, operandPrec)
			if x.IsEmpty() || y.IsEmpty() {
				return
			}
			c, result := &bfloat.BinaryContext{Prec: prec}, ToMPFI(interval.Binary{}, prec)
			got := f(c, x, y)
			if c.Flags&(bfloat.Overflow|bfloat.Underflow) != 0 { // MPFI has a wider range
				return
			}
			result.Apply(name, 1, ToMPFI(x, operandPrec), ToMPFI(y, operandPrec))
			switch want, ok := FromMPFI(result); {
			case !ok: // it gives NaN where we drop a part of the operand
				testkit.Equal(t, "Invalid", c.Flags&bfloat.Invalid, bfloat.Invalid)
			case name == "Atan2" && interval.Contains(x, bfloat.Binary{}) && y.Lo().Sign() <= 0: // it takes a zero end for -0; the vectors have these
			case name == "Div" && interval.Contains(y, bfloat.Binary{}): // it is wider than the standard asks
				testkit.Equal(t, fmt.Sprint(x, y, got, " is within ", want), interval.Subset(got, want), true)
			case !got.Equal(want):
				t.Fatalf("%x, %x\n got %x\nwant %x", x, y, got, want)
			}
		}))
	}
}
