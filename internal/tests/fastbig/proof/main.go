// Proof prints, for each kind of work, whether math/big had our code do it. It looks at the stacks of a processor profile.
package main

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"math/big"
	"runtime/pprof"
	"strings"
	"time"

	"github.com/bignum/bignum/ubig"
)

func main() {
	digits := strings.Repeat("1234567", 20_000)
	x, _ := new(big.Int).SetString(digits, 10)
	y, short, z := new(big.Int).Rsh(x, 200_000), new(big.Int).Rsh(x, uint(x.BitLen()-2000)), new(big.Int)
	prime := ubig.New(2).Pow(1279).SubUint64(1).Big() // so a program can import our packages as well
	f, g, h := new(big.Float).SetInt(x), new(big.Float).SetInt(y), new(big.Float)
	for _, work := range []struct {
		function string
		run      func()
	}{
		{"Mul", func() { z.Mul(x, y) }},
		{"QuoRem", func() { z.Quo(x, y) }},
		{"Pow", func() { z.Exp(short, big.NewInt(300), nil) }},
		{"ModExp", func() { z.Exp(short, short, prime) }},
		{"Sqrt", func() { z.Sqrt(y) }},
		{"GCD", func() { z.GCD(nil, nil, x, y) }},
		{"ModInverse", func() { z.ModInverse(y, x) }},
		{"ProbablyPrime", func() { prime.ProbablyPrime(2) }},
		{"Text", func() { _ = x.String() }},
		{"(*Numeral).Magnitude", func() { z.SetString(digits, 10) }},
		{"(*Float).SetSum", func() { h.Add(f, g) }},
		{"(*Float).SetProduct", func() { h.Mul(f, g) }},
		{"(*Float).SetQuotient", func() { h.Quo(f, g) }},
	} {
		fmt.Println(work.function, bytes.Contains(profile(work.run), []byte("core/inplace."+work.function)))
	}
}

// profile returns a profile of some work, with at least one sample of math/big. It has the name of each function that was seen.
func profile(run func()) (names []byte) {
	for !bytes.Contains(names, []byte("math/big.")) {
		var packed bytes.Buffer
		check(pprof.StartCPUProfile(&packed))
		for start := time.Now(); time.Since(start) < 100*time.Millisecond; {
			run()
		}
		pprof.StopCPUProfile()
		reader, err := gzip.NewReader(&packed)
		check(err)
		names, err = io.ReadAll(reader)
		check(err)
	}
	return names
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}
