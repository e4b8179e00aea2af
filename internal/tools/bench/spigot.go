package main

import (
	"math/big"

	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
)

// Gibbons's spigot keeps the digits of π to come as (num·x + acc)/den, for an x between 3
// and 4. A digit is certain when both ends agree on it; otherwise another term goes in.

const spigotDigits = 2000

func spigot(us func() []byte, target float64) []contender {
	var text, bigText []byte
	return []contender{
		{ours, repeat(func() { text = us() }), func() string { return string(text) }, 0},
		{mathBigInPlace, repeat(func() { bigText = spigotWithMathBig() }), func() string { return string(bigText) }, target},
	}
}

func spigotWithValues() (text []byte) {
	num, acc, den := sbig.New(1), sbig.New(0), sbig.New(1)
	digitAt := func(x int64) int64 {
		digit, _ := num.MulInt64(x).Add(acc).Quo(den).Int64()
		return digit
	}
	for k := int64(1); len(text) < spigotDigits; k++ {
		acc, den, num = acc.Add(num.Lsh(1)).MulInt64(2*k+1), den.MulInt64(2*k+1), num.MulInt64(k)
		if num.Cmp(acc) > 0 {
			continue
		}
		if digit := digitAt(3); digit == digitAt(4) {
			text = append(text, '0'+byte(digit))
			acc, num = acc.Sub(den.MulInt64(digit)).MulInt64(10), num.MulInt64(10)
		}
	}
	return text
}

func spigotWithAccumulators() (text []byte) {
	var num, acc, den, t sbig.Accumulator[limb.Default]
	num.Set(sbig.New(1))
	den.Set(sbig.New(1))
	digitAt := func(x int64) int64 {
		t.SetAcc(&acc)
		t.AddMulAcc(&num, sbig.New(x))
		t.QuoAcc(&den)
		digit, _ := t.Value().Int64()
		return digit
	}
	for k := int64(1); len(text) < spigotDigits; k++ {
		acc.AddMulAcc(&num, sbig.New(2))
		acc.MulInt64(2*k + 1)
		den.MulInt64(2*k + 1)
		num.MulInt64(k)
		if num.CmpAcc(&acc) > 0 {
			continue
		}
		if digit := digitAt(3); digit == digitAt(4) {
			text = append(text, '0'+byte(digit))
			acc.SubMulAcc(&den, sbig.New(digit))
			acc.MulInt64(10)
			num.MulInt64(10)
		}
	}
	return text
}

func spigotWithMathBig() (text []byte) {
	num, acc, den := big.NewInt(1), big.NewInt(0), big.NewInt(1)
	var t, q, r, word big.Int
	digitAt := func(x int64) int64 {
		q.QuoRem(t.Add(t.Mul(num, word.SetInt64(x)), acc), den, &r)
		return q.Int64()
	}
	for k := int64(1); len(text) < spigotDigits; k++ {
		acc.Add(acc, t.Lsh(num, 1))
		acc.Mul(acc, word.SetInt64(2*k+1))
		den.Mul(den, &word)
		num.Mul(num, word.SetInt64(k))
		if num.Cmp(acc) > 0 {
			continue
		}
		if digit := digitAt(3); digit == digitAt(4) {
			text = append(text, '0'+byte(digit))
			acc.Sub(acc, t.Mul(den, word.SetInt64(digit)))
			acc.Mul(acc, word.SetInt64(10))
			num.Mul(num, &word)
		}
	}
	return text
}
