package main

import (
	"context"
	"fmt"
	"io"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/literal"
	"github.com/bignum/bignum/radix"
)

func power(base, exp int64) *big.Int { return new(big.Int).Exp(big.NewInt(base), big.NewInt(exp), nil) }

// naturals lie around the lengths at which a number changes its form.
func naturals() []*big.Int {
	all := []*big.Int{power(7, 20), power(3, 70), power(5, 55), power(7, 90), power(3, 320)}
	for _, n := range []int64{0, 1, 2, 3, 5, 10, 1_000_003} {
		all = append(all, big.NewInt(n))
	}
	for _, edge := range []*big.Int{power(2, 63), power(2, 64), power(2, 127), power(2, 128), power(10, 19), power(10, 38), power(2, 256)} {
		for offset := int64(-1); offset <= 1; offset++ {
			all = append(all, new(big.Int).Add(edge, big.NewInt(offset)))
		}
	}
	return all
}

func integers() []*big.Int {
	all := naturals()
	for _, v := range naturals() {
		all = append(all, new(big.Int).Neg(v))
	}
	return all
}

func texts() []string {
	all := strings.Split(`|-|+7|-0|010|0x1F|0b101|1_000|ff_16|Zz|1.50|-0.00|.5|5.|.|1e3|1E-2|12.00|0.1|1e|1e+400|0x1.8p3|1,234.5| 1|12x4|1.2.3|`+
		`NaN|-Inf|null|"12.5"|0e99|1e99999999999999999999|0.000000000000000000000000000000000000000012|000000000000000000000000000000000000000007`, "|")
	for _, v := range integers() {
		text := v.String()
		all = append(all, text, text[:len(text)/2+1]+"."+text[len(text)/2+1:])
	}
	return all
}

// A state is a fmt.State that shows what was written to it.
type state struct {
	strings.Builder
	flags       string
	width, prec int
}

func (s *state) Width() (int, bool)     { return s.width, s.width > 0 }
func (s *state) Precision() (int, bool) { return s.prec, s.prec > 0 }
func (s *state) Flag(c int) bool        { return strings.ContainsRune(s.flags, rune(c)) }
func (s *state) String() string {
	return fmt.Sprintf("%%%s%d.%d%q", s.flags, s.width, s.prec, s.Builder.String())
}

// provideBasics supplies the arguments that are not this module's numbers. A count is either
// small, or so large that it is refused.
func provideBasics(a *api) {
	share[int](a, -2, 0, 1, 2, 10, 16, 19, 20, 34, 38, 39, 53, 62, 64, 113, 127, 128, 129, 256)
	share[uint](a, 0, 1, 2, 3, 63, 64, 65, 127, 128, 129, 200)
	share[int64](a, 0, 1, -1, 2, -2, 3, 19, -19, 38, -40, 128, math.MaxInt64, math.MinInt64)
	share[uint64](a, 0, 1, 2, 3, 19, 35, 38, 128, 1<<63-1, 1<<63, 1e19, math.MaxUint64)
	share[uint32](a, 0, 1, 1<<31, math.MaxUint32)
	share[uint16](a, 0, 1, 1<<15, math.MaxUint16)
	share[byte](a, []byte("eEfgGxX\xff")...)
	share[rune](a, []rune("bdeEfgoOqsvxX")...)
	share(a, 0, -0.5, 0.1, -1, 1<<53, 1<<63, 1<<64, -1<<127, 1<<128, 1e19, 1e38, 5e-324, math.MaxFloat64, math.Inf(-1), math.NaN())
	share(a, texts()...)
	share[any](a, nil, true, "1.50", []byte("-12"), int64(math.MinInt64), uint64(math.MaxUint64), 1e19, 0.1, float32(0.1))
	share[bfloat.Mode](a, 0, 1, 2, 3, 4, 5, 6, 7)
	provide(a, []bfloat.Mode{0, 6}, func(m bfloat.Mode) *bfloat.Mode { return &m })
	share[bfloat.Flags](a, 0, bfloat.Inexact, 31)
	share(a, integers()...)
	provide(a, integers(), func(v *big.Int) *big.Float { return new(big.Float).SetMantExp(new(big.Float).SetInt(v), -70) })
	share(a, literal.Separators{}, literal.Separators{Group: ','}, literal.Separators{Group: '.'})
	share(a, radix.Style{}, radix.Style{Prefix: true, Upper: true, Group: 4}, radix.Style{Suffix: true, Width: 50})
	share(a, radix.Base(10), radix.Base(2), radix.Base58(), must(radix.Base(16).With(radix.Style{Prefix: true, Group: 4})))
	share(a, context.Background())
	share[func(string, float64)](a, nil)

	data := [][]byte{nil, {1, 0x21, 3, 1, 0x96}, {1, 0x10, 1, 1, 4}, {1, 0x24}, {1, 1, 1, 7}, {2, 0, 0}}
	for _, v := range naturals() {
		data = append(data, v.Bytes(), append([]byte{1, 0, byte(len(v.Bytes()))}, v.Bytes()...))
	}
	for _, text := range texts() {
		data = append(data, []byte(text))
	}
	provide(a, data, slices.Clone)
	provide(a, texts(), func(s string) io.Reader { return strings.NewReader(s) })
	provide(a, []int{0}, func(int) io.Writer { return new(strings.Builder) })
	provide(a, []uint64{1, 2, 3}, func(seed uint64) rand.Source { return seeded{rand.NewPCG(seed, 0)} })
	provide(a, []string{"", "+", "#", "-", "0"}, func(flags string) fmt.State {
		return &state{flags: flags, width: 45 * len(flags), prec: 3 * len(flags)}
	})
}

// seeded hides the generator's other methods.
type seeded struct{ rand.Source }

// limbsOf cuts v into limbs of type L, least significant first.
func limbsOf[L uint8 | uint16 | uint32 | uint64](v *big.Int) (limbs []L) {
	mask := new(big.Int).SetUint64(uint64(^L(0)))
	for rest := v; rest.Sign() > 0; rest = new(big.Int).Rsh(rest, uint(mask.BitLen())) {
		limbs = append(limbs, L(new(big.Int).And(rest, mask).Uint64()))
	}
	return limbs
}
