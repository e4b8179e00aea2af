package main

import (
	"fmt"
	"math/big"
	"unsafe"
)

func binary[N any](name string, method func(z, x, y *N) *N) call[N] {
	return call[N]{name, 1, 3, func(_ drawer, v []*N) string { return fmt.Sprint(method(v[0], v[1], v[2]) == v[0]) }}
}

func division(name string, method func(z, x, y, r *big.Int) (*big.Int, *big.Int)) call[big.Int] {
	return call[big.Int]{name, 2, 4, func(_ drawer, v []*big.Int) string {
		q, r := method(v[0], v[2], v[3], v[1])
		return fmt.Sprint(q == v[0], r == v[1])
	}}
}

// parsing shows the receiver only after a success, since it is undefined otherwise.
func parsing[N any](name string, show func(*N) string, parse func(d drawer, z *N) error) call[N] {
	return call[N]{name, 0, 1, func(d drawer, _ []*N) string {
		z := new(N)
		if err := parse(d, z); err != nil {
			return err.Error()
		}
		return show(z)
	}}
}

func failure(ok bool) error {
	if ok {
		return nil
	}
	return big.ErrNaN{}
}

// gcd avoids a y that is a shallow copy of b, with which math/big would divide by what it has overwritten.
func gcd(z, x, y, a, b *big.Int) *big.Int {
	if y != b && unsafe.SliceData(y.Bits()) == unsafe.SliceData(b.Bits()) {
		*y = big.Int{}
	}
	return z.GCD(x, y, a, b)
}

func isShort(x *big.Int) bool { return x.BitLen() <= 2500 }

var intCalls = []call[big.Int]{
	binary("Int.Mul", (*big.Int).Mul), binary("Int.Quo", (*big.Int).Quo), binary("Int.Rem", (*big.Int).Rem),
	binary("Int.Div", (*big.Int).Div), binary("Int.Mod", (*big.Int).Mod), binary("Int.ModInverse", (*big.Int).ModInverse),
	division("Int.QuoRem", (*big.Int).QuoRem), division("Int.DivMod", (*big.Int).DivMod),
	binary("Int.GCD", func(z, a, b *big.Int) *big.Int { return z.GCD(nil, nil, a, b) }),
	{"Int.GCD, first", 2, 4, func(_ drawer, v []*big.Int) string { return fmt.Sprint(v[0].GCD(v[1], nil, v[2], v[3]) == v[0]) }},
	{"Int.GCD, second", 2, 4, func(_ drawer, v []*big.Int) string { return fmt.Sprint(gcd(v[0], nil, v[1], v[2], v[3]) == v[0]) }},
	{"Int.GCD, both", 3, 5, func(_ drawer, v []*big.Int) string { return fmt.Sprint(gcd(v[0], v[1], v[2], v[3], v[4]) == v[0]) }},
	{"Int.Sqrt", 1, 2, func(_ drawer, v []*big.Int) string { return fmt.Sprint(v[0].Sqrt(v[1]) == v[0]) }},
	{"Int.Exp", 1, 2, func(d drawer, v []*big.Int) string {
		return fmt.Sprint(v[0].Exp(v[1], big.NewInt(d.Int64N(9)-1), pick(d, nil, new(big.Int))) == v[0])
	}},
	{"Int.Exp, modular", 1, 4, func(_ drawer, v []*big.Int) string {
		return fmt.Sprint(v[3].Sign() != 0 && isShort(v[2]) && isShort(v[3]) && v[0].Exp(v[1], v[2], v[3]) == v[0])
	}},
	{"Int.ModSqrt", 1, 2, func(d drawer, v []*big.Int) string {
		p := d.natural(130)
		for p.Lsh(p.Add(p, big.NewInt(1)), 2).SetBit(p, 0, 1); !p.ProbablyPrime(1); {
			p.Add(p, big.NewInt(2))
		}
		return fmt.Sprint(p, v[0].ModSqrt(v[1], p) == v[0])
	}},
	{"Jacobi", 0, 2, func(_ drawer, v []*big.Int) string { return fmt.Sprint(isShort(v[1]) && big.Jacobi(v[0], v[1]) == 1) }},
	{"Int.ProbablyPrime", 0, 1, func(d drawer, v []*big.Int) string {
		return fmt.Sprint(isShort(v[0]) && v[0].ProbablyPrime(d.IntN(4)-1))
	}},
	{"Int.Text", 0, 1, func(d drawer, v []*big.Int) string { return v[0].Text(d.base()) }},
	{"Int.Append", 0, 1, func(d drawer, v []*big.Int) string { return string(v[0].Append([]byte("x"), d.base())) }},
	{"Int.Format", 0, 1, func(_ drawer, v []*big.Int) string { return fmt.Sprintf("%+d %#x %40.30o", v[0], v[0], v[0]) }},
	parsing("Int.SetString", showInt, func(d drawer, z *big.Int) error { _, ok := z.SetString(d.text(), d.base()); return failure(ok) }),
	parsing("Int.UnmarshalText", showInt, func(d drawer, z *big.Int) error { return z.UnmarshalText([]byte(d.text())) }),
	parsing("Int.Scan", showInt, func(d drawer, z *big.Int) error { _, err := fmt.Sscan(d.text(), z); return err }),
}

var ratCalls = []call[big.Rat]{
	binary("Rat.Add", (*big.Rat).Add), binary("Rat.Mul", (*big.Rat).Mul), binary("Rat.Quo", (*big.Rat).Quo),
	{"Rat.Float64", 0, 1, func(_ drawer, v []*big.Rat) string { return fmt.Sprint(v[0].Float64()) }},
	{"Rat.FloatString", 0, 1, func(d drawer, v []*big.Rat) string { return v[0].FloatString(d.IntN(500)) }},
	parsing("Rat.SetString", showRat, func(d drawer, z *big.Rat) error { _, ok := z.SetString(d.text()); return failure(ok) }),
}

var floatCalls = []call[big.Float]{
	binary("Float.Add", (*big.Float).Add), binary("Float.Sub", (*big.Float).Sub), binary("Float.Mul", (*big.Float).Mul), binary("Float.Quo", (*big.Float).Quo),
	{"Float.Sqrt", 1, 2, func(_ drawer, v []*big.Float) string { return fmt.Sprint(v[0].Sqrt(v[1]) == v[0]) }},
	{"Float.Mul, near the ends", 1, 3, func(d drawer, v []*big.Float) string {
		half := pick(d, big.MaxExp, big.MinExp) / 2
		return fmt.Sprint(v[0].Mul(d.near(v[1], half), d.near(v[2], half)) == v[0])
	}},
	{"Float.Quo, near the ends", 1, 3, func(d drawer, v []*big.Float) string {
		half := pick(d, big.MaxExp, big.MinExp) / 2
		return fmt.Sprint(v[0].Quo(d.near(v[1], half), d.near(v[2], -half)) == v[0])
	}},
	{"Float.Add, near the ends", 1, 3, func(d drawer, v []*big.Float) string {
		end := pick(d, big.MaxExp-2, big.MinExp+2)
		return fmt.Sprint(v[0].Add(d.near(v[1], end), d.near(v[2], end)) == v[0])
	}},
	{"Float.Text", 0, 1, func(d drawer, v []*big.Float) string {
		if v[0].Prec() > 3000 {
			return ""
		}
		return v[0].Text(pick[byte](d, 'e', 'f', 'g'), pick(d, -1, 0, 10, 300))
	}},
	parsing("Float.Parse", showFloat, func(d drawer, z *big.Float) error {
		_, _, err := z.SetPrec(d.UintN(400)).Parse(d.text(), pick(d, 0, 10, 2, 16))
		return err
	}),
}
