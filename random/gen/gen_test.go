package gen_test

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/ufloat"
)

func TestLimitsHold(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		n := rapid.IntRange(0, 300).Draw(t, "limit")
		lengths := []int{
			gen.Uint[uint8](n).Draw(t, "Uint").BitLen(),
			gen.Int[uint8](n).Draw(t, "Int").Abs().SubInt64(1).BitLen() - 1,
			gen.Float[limb.Default, ufloat.Base2](n, 9).Draw(t, "binary").Digits(),
			gen.Float[limb.Default, ufloat.Base10](n, 9).Draw(t, "decimal").Digits(),
		}
		if slices.Max(lengths) > n {
			t.Fatalf("lengths %v pass %d", lengths, n)
		}
	})(t)
}

func TestBoundariesComeUpAtEveryWidth(t *testing.T) {
	seen := map[string]bool{}
	for seed := range 3000 {
		text := gen.Int[uint8](130).Example(seed).String()
		testkit.Equal(t, "other width", gen.Int[uint64](130).Example(seed).String(), text)
		seen[text] = true
	}
	for _, edge := range []string{"0", "-1", "255", "-128", "18446744073709551615", "18446744073709551616", "-9223372036854775808"} {
		testkit.Equal(t, edge, seen[edge], true)
	}
}

func ExampleUint() {
	// Inside rapid.Check, call Draw(t, "x") instead of Example.
	x := gen.Uint[limb.Default](500).Example(1)
	fmt.Println(x.Sqr().Sqrt().Equal(x))
	// Output: true
}
