// Package racetest shares values and cold caches among goroutines, for the race detector.
package racetest

import (
	"math/big"
	"runtime"
	"slices"
	"sync"
	"testing"
	"time"
	"unique"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
)

// Long operands fork; many goroutines share them, and the cold caches.
func TestIntegers(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	before := runtime.NumGoroutine()
	n := uint64(1_500_000)
	if testing.Short() || limb.Debug {
		n /= 20
	}
	x := ubig.Convert[uint64](ubig.New(3)).Pow(n)
	divisor := ubig.NewDivisor(x)
	work := func() string {
		q, r := divisor.DivMod(x.Sqr().Mul(x.AddUint64(1)).AddUint64(5))
		return testkit.Must(ubig.Parse[uint64](q.Text(11), 11)).Sqrt().Add(r).String()
	}
	results := make([]string, 3)
	var group sync.WaitGroup
	for i := range results {
		group.Go(func() { results[i] = work() })
	}
	group.Wait()
	runtime.GOMAXPROCS(1)
	want := new(big.Int).Add(x.Big(), big.NewInt(5)).String()
	testkit.Equal(t, "results", append(results, work()), slices.Repeat([]string{want}, 4))
	for wait := 0; runtime.NumGoroutine() > before; wait++ {
		if time.Sleep(time.Millisecond); wait == 5000 {
			t.Fatal("goroutines were left behind")
		}
	}
}

// The caches of constants and of powers of ten start cold.
func TestFloats(t *testing.T) {
	x := bfloat.NewDecimal(123456789, -8)
	work := func(prec int) string {
		c := bfloat.DecimalContext{Prec: prec}
		return c.Add(c.Sin(c.Log10(x)), c.Mul(c.Exp(x), c.E())).String()
	}
	results := make([]string, 24)
	var group sync.WaitGroup
	for i := range results {
		group.Go(func() { results[i] = work(20 + i*i*9) })
	}
	group.Wait()
	for i, got := range results {
		testkit.Equal(t, "result", got, work(20+i*i*9))
	}
}

// The race detector checks pointers too. A short negative number's sign is a string of one byte,
// which must never be taken for a word.
func TestSignsAreNotWords(t *testing.T) {
	var a sbig.Accumulator[limb.Default]
	for i := range int64(2000) {
		x := sbig.FromKey(unique.Make(sbig.New(-i).Key()).Value())
		a.Add(x)
		a.AddMul(x, x.Neg())
	}
	testkit.Equal(t, "sum", a.String(), "-2666666000")
}
