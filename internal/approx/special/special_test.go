package special

import (
	"testing"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/tests/testkit"
)

var binary = ziv.For(&rounding.Settings{Prec: 53}, scaled.Binary)

// The tests of the formulas need Arb, and are in internal/tests/peers and enclosures_test.go.

func TestALostPartLosesTheProduct(t *testing.T) {
	a := &ball.Arithmetic{Bits: 64}
	testkit.Equal(t, "the power", expTimes(binary, a, nil, a.Int(1)) == nil, true)
	testkit.Equal(t, "the factor of a vast power", expTimes(binary, a, a.Int(1).Scale(100), a.Int(1).Widen(2)) == nil, true)
}

// What a table cannot keep is computed in runs. This one is so at a low precision only because it is asked for so many.
func TestTablesAreTheSameInRuns(t *testing.T) {
	ones := &table{compute: func(a *ball.Arithmetic, lo, hi int) (all []*ball.Ball) {
		for k := lo; k < hi; k++ {
			all = append(all, a.Int(int64(k+1)).Kept())
		}
		return all
	}}
	a := &ball.Arithmetic{Bits: 16_000}
	x := a.Int(1).Scale(-1)
	sum := ones.polynomial(a, 16_100, x) // all but 2^−16080 of 1/(1 − x)²
	testkit.Equal(t, "some are not kept", ones.known.Load().from > 0, true)
	testkit.Equal(t, "error", a.AddInt(sum, -4).MaxTop() < -15_950, true)

	_, from := ones.first(&ball.Arithmetic{Bits: 100}, 30)
	testkit.Equal(t, "the first that is kept for a lower precision", from, 0)
}
