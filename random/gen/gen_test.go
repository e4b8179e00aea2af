package gen_test

import (
	"flag"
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

// expected is a test whose failure is no news.
type expected struct{ *testing.T }

func (expected) Errorf(string, ...any) {}
func (expected) Logf(string, ...any)   {}
func (expected) FailNow()              {}
func (expected) Failed() bool          { return false }
func (expected) Log(...any)            {}

// withSeeds runs a test several times, each with another seed for rapid.
func withSeeds(t *testing.T, runs int, test func(run int)) {
	seed := flag.Lookup("rapid.seed").Value
	defer func(old string) { testkit.Is(t, "seed", seed.Set(old), nil) }(seed.String())
	for run := range runs {
		testkit.Is(t, "seed", seed.Set(fmt.Sprint(1+1000*run)), nil)
		test(run)
	}
}

func TestFailuresShrinkToShortNumbers(t *testing.T) {
	for name, length := range map[string]func(*rapid.T) int{
		"Uint":    func(t *rapid.T) int { return gen.Uint[limb.Default](4096).Draw(t, "x").BitLen() },
		"Int":     func(t *rapid.T) int { return gen.Int[limb.Default](4096).Draw(t, "x").BitLen() },
		"decimal": func(t *rapid.T) int { return gen.Float[limb.Default, ufloat.Base10](4096, 9).Draw(t, "x").Digits() },
	} {
		withSeeds(t, 40, func(i int) {
			last := 0
			rapid.Check(expected{t}, func(t *rapid.T) {
				if n := length(t); n > 100 {
					last = n
					t.Fatal("too long")
				}
			})
			if last <= 100 || last > 130 {
				t.Errorf("%s, run %d: shrank to a length of %d", name, i, last)
			}
		})
	}
}
