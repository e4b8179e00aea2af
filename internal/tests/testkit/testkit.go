// Package testkit holds what the tests of all packages share. The oracle is
// math/big.
package testkit

import (
	"errors"
	"flag"
	"fmt"
	"math/big"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"runtime/debug"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/limb"
)

// Properties are seeded, so that every run checks the same cases. Pass
// -rapid.seed and -rapid.checks to explore others.
//
// A test's heap is tiny, so by default it would be collected all the time.
func init() {
	debug.SetGCPercent(400)
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
}

// T is what testing.T and rapid.T have in common.
type T interface {
	Helper()
	Fatalf(format string, args ...any)
}

// Widths runs one test instantiated for uint8, uint16, uint32 and uint64.
func Widths(t *testing.T, u8, u16, u32, u64 func(*testing.T)) {
	t.Helper()
	for i, test := range []func(*testing.T){u8, u16, u32, u64} {
		t.Run(fmt.Sprint("uint", 8<<i), test)
	}
}

// Properties is Widths for a rapid property.
func Properties(t *testing.T, u8, u16, u32, u64 func(*rapid.T)) {
	t.Helper()
	Widths(t, Repeat(u8), Repeat(u16), Repeat(u32), Repeat(u64))
}

// DebugWidths is Widths for a test of public integers, whose widths differ only under debuglimb. Pass it the test for U8, U16, U32 and uint64.
func DebugWidths(t *testing.T, u8, u16, u32, u64 func(*testing.T)) {
	t.Helper()
	if limb.Debug {
		Widths(t, u8, u16, u32, u64)
	} else {
		t.Run("uint64", u64)
	}
}

// DebugProperties is DebugWidths for a rapid property.
func DebugProperties(t *testing.T, u8, u16, u32, u64 func(*rapid.T)) {
	t.Helper()
	DebugWidths(t, Repeat(u8), Repeat(u16), Repeat(u32), Repeat(u64))
}

// Repeat makes a test of a property. Unless -short is set, each of rapid's
// checks tries the property several times.
func Repeat(property func(*rapid.T)) func(*testing.T) {
	return rapid.MakeCheck(func(t *rapid.T) {
		property(t)
		if !testing.Short() {
			for range rapid.IntRange(0, 8).Draw(t, "repeats") {
				property(t)
			}
		}
	})
}

// Fuzz lets the fuzzer make a property's draws. rapid skips an input that runs out of bytes, so it starts from long ones.
func Fuzz(f *testing.F, property func(*rapid.T)) {
	for seed := range byte(8) {
		draws := make([]byte, 1<<13)
		Must(rand.NewChaCha8([32]byte{seed}).Read(draws))
		f.Add(draws)
	}
	f.Fuzz(rapid.MakeFuzz(property))
}

// Equal fails unless go-cmp finds got and want equal.
func Equal[V any](t T, what string, got, want V) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		if diff := cmp.Diff(want, got); diff != "" {
			t.Fatalf("%s (-want +got):\n%.2000s", what, diff)
		}
	}
}

// SameInt fails unless got equals want.
func SameInt(t T, what string, got, want *big.Int) {
	t.Helper()
	if got.Cmp(want) != 0 {
		t.Fatalf("%s: got %.200s (%d bits), want %.200s (%d bits), first differing at bit %d", what,
			got.Text(16), got.BitLen(), want.Text(16), want.BitLen(), new(big.Int).Xor(got, want).TrailingZeroBits())
	}
}

// Is fails unless err matches want.
func Is(t T, what string, err, want error) {
	t.Helper()
	if !errors.Is(err, want) {
		t.Fatalf("%s: got error %v, want %v", what, err, want)
	}
}

// Panics fails unless f panics with an error that matches want.
func Panics(t T, what string, want error, f func()) {
	t.Helper()
	defer func() {
		t.Helper()
		err, _ := recover().(error)
		Is(t, what, err, want)
	}()
	f()
}

// Must returns v, and panics if err is not nil.
func Must[V any](v V, err error) V {
	if err != nil {
		panic(err)
	}
	return v
}

// Big returns the value of limbs, by way of bytes.
func Big[L limb.Type](x []L) *big.Int {
	size := limb.Bits[L]() / 8
	b := make([]byte, len(x)*size)
	for i := range b {
		b[len(b)-1-i] = byte(x[i/size] >> (i % size * 8))
	}
	return new(big.Int).SetBytes(b)
}

// Limbs returns the low n limbs of the magnitude of v.
func Limbs[L limb.Type](v *big.Int, n int) []L {
	x, size := make([]L, n), limb.Bits[L]()/8
	b := v.Bytes()
	for i := range min(len(b), n*size) {
		x[i/size] |= L(b[len(b)-1-i]) << (i % size * 8)
	}
	return x
}

// DrawLimbs draws n limbs, of which the top one is not zero.
func DrawLimbs[L limb.Type](t *rapid.T, n int) []L {
	if n > 0 && rapid.Bool().Draw(t, "limb by limb") {
		x := shape.Limbs[L](t, n)
		x[n-1] = max(x[n-1], 1)
		return x
	}
	spare := rapid.IntRange(0, limb.Bits[L]()-1).Draw(t, "spare bits")
	return Limbs[L](Big(shape.Words(t, max(n*limb.Bits[L]()-spare, 0))), n)
}

// DrawBig draws a number of at most maxBits bits.
func DrawBig(t *rapid.T, maxBits int) *big.Int { return Big(shape.Words(t, shape.BitLen(t, maxBits))) }

// Pow2 returns 2^n + offset.
func Pow2(n int, offset int64) *big.Int {
	z := new(big.Int).Lsh(big.NewInt(1), uint(n))
	return z.Add(z, big.NewInt(offset))
}

// Vectors returns the files that match a pattern in the folder of public test
// vectors, or skips the test if there is no such folder.
func Vectors(t *testing.T, pattern string) []string {
	t.Helper()
	root := os.Getenv("BIGNUM_VECTORS")
	if root == "" {
		t.Skip("BIGNUM_VECTORS does not name the folder of public test vectors")
	}
	files := Must(filepath.Glob(filepath.Join(root, pattern)))
	if len(files) == 0 {
		t.Fatalf("nothing in %s matches %s", root, pattern)
	}
	return files
}
