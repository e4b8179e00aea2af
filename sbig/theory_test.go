package sbig_test

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

func TestDivRound(t *testing.T) {
	testkit.DebugProperties(t, divRound[testkit.U8], divRound[testkit.U16], divRound[testkit.U32], divRound[uint64])
}

func divRound[L limb.Type](t *rapid.T) {
	x, _ := draw[L](t)
	y, Y := draw[L](t)
	if rapid.Bool().Draw(t, "near a tie") {
		x = x.Mul(y).Rsh(1).AddInt64(rapid.Int64Range(-1, 1).Draw(t, "off"))
	}
	if y.IsZero() {
		testkit.Panics(t, "by zero", ubig.ErrDivByZero, func() { sbig.DivRound(x, y, ufloat.ToZero) })
		return
	}
	for mode := range ufloat.ToPositiveInf + 1 {
		q, r := sbig.DivRound(x, y, mode)
		want := testkit.RoundToUnit(new(big.Rat).SetFrac(x.Big(), Y), big.NewRat(1, 1), uint8(mode)).Num()
		same(t, mode.String(), q, want)
		same(t, "remainder", r, new(bigInt).Sub(x.Big(), want.Mul(want, Y)))
	}
	testkit.Panics(t, "no mode", ubig.ErrDomain, func() { sbig.DivRound(x, y, ufloat.ToPositiveInf+1) })
}

func TestKronecker(t *testing.T) {
	testkit.DebugProperties(t, kronecker[testkit.U8], kronecker[testkit.U16], kronecker[testkit.U32], kronecker[uint64])
}

func kronecker[L limb.Type](t *rapid.T) {
	x, X := draw[L](t)
	m, M := draw[L](t)
	want := 1
	if M.Sign() != 0 {
		for ; M.Bit(0) == 0; M.Rsh(M, 1) {
			want *= []int{0, 1, 0, -1, 0, -1, 0, 1}[new(bigInt).Mod(X, big.NewInt(8)).Int64()]
		}
		want *= big.Jacobi(X, M)
	} else if X.CmpAbs(big.NewInt(1)) != 0 {
		want = 0
	}
	testkit.Equal(t, "Kronecker", sbig.Kronecker(x, m), want)
}

func TestChineseRemainder(t *testing.T) {
	testkit.DebugProperties(t, chineseRemainder[testkit.U8], chineseRemainder[testkit.U16], chineseRemainder[testkit.U32], chineseRemainder[uint64])
}

func chineseRemainder[L limb.Type](t *rapid.T) {
	secret, S := draw[L](t)
	var residues, moduli []sbig.SBig[L]
	lcm, size := big.NewInt(1), rapid.SampledFrom([]int{5, 64, 130, 500}).Draw(t, "size")
	for range rapid.IntRange(0, 6).Draw(t, "count") {
		m := gen.Int[L](size).Draw(t, "modulus").Abs().AddInt64(1)
		residues, moduli = append(residues, secret.Add(m.Mul(gen.Int[L](70).Draw(t, "turns")))), append(moduli, m)
		lcm.Mul(lcm, new(bigInt).Quo(m.Big(), new(bigInt).GCD(nil, nil, lcm, m.Big())))
	}
	x, m, ok := sbig.ChineseRemainder(residues, moduli)
	testkit.Equal(t, "solved", ok, true)
	same(t, "solution", x, S.Mod(S, lcm))
	same(t, "period", m, lcm)

	if lcm.BitLen() > 1 {
		x, m, ok = sbig.ChineseRemainder(append(residues, secret.AddInt64(1)), append(moduli, m))
		testkit.Equal(t, "contradiction", [3]bool{x.IsZero(), m.IsZero(), ok}, [3]bool{true, true, false})
	}
	one := []sbig.SBig[L]{sbig.From[L](-3)}
	testkit.Panics(t, "lengths", ubig.ErrDomain, func() { sbig.ChineseRemainder(one, nil) })
	testkit.Panics(t, "negative modulus", ubig.ErrNegative, func() { sbig.ChineseRemainder(one, one) })
}
