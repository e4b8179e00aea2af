// Package natkit holds what the tests of the limb algorithms share.
package natkit

import (
	"math/big"
	"reflect"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
)

// AtBothScales runs a property at every width under the debuglimb thresholds,
// and at 64 bits under this tier's. The property draws its lengths with DrawLen.
func AtBothScales(t *testing.T, u8, u16, u32, u64 func(*rapid.T)) {
	t.Helper()
	tuned := nat.Limits
	defer func() { nat.Limits = tuned }()
	nat.Limits = nat.DebugThresholds
	testkit.Properties(t, u8, u16, u32, u64)
	if !limb.Debug {
		nat.Limits = tuned
		t.Run("tuned", testkit.Repeat(u64))
	}
}

// DrawLen draws a length in limbs, often beside a threshold or a transform's length.
func DrawLen(t *rapid.T) int {
	edges := []int{2, 32, 64, 256, 512, vec.MaxMulLen}
	for _, field := range reflect.ValueOf(nat.Limits).Fields() {
		edges = append(edges, int(field.Int()))
	}
	edge := rapid.SampledFrom(edges).Draw(t, "edge")
	if testing.Short() {
		edge = min(edge, 300)
	}
	if rapid.Bool().Draw(t, "anywhere") {
		return 1 + shape.BitLen(t, min(3*edge, edge+600))
	}
	return max(edge+rapid.IntRange(-2, 3).Draw(t, "offset"), 1)
}

// Draw draws a number of such a length.
func Draw[L limb.Type](t *rapid.T) ([]L, *big.Int) {
	x := testkit.DrawLimbs[L](t, DrawLen(t))
	return x, testkit.Big(x)
}

// FromBig returns the limbs of v.
func FromBig[L limb.Type](v *big.Int) []L {
	return testkit.Limbs[L](v, nat.LimbsFor[L](uint64(v.BitLen())))
}

// Same fails unless got is want, in normal form.
func Same[L limb.Type](t testkit.T, what string, got []L, want *big.Int) {
	t.Helper()
	testkit.SameInt(t, what, testkit.Big(got), want)
	testkit.Equal(t, what+" in normal form", len(got), len(nat.Norm(got)))
}
