package main

import (
	"fmt"
	"math/big"
	"math/rand/v2"
)

// A drawer makes operands without the arithmetic that is under test.
type drawer struct {
	*rand.Rand
	maxBits int
}

func pick[V any](d drawer, values ...V) V { return values[d.IntN(len(values))] }

// natural draws random bytes or long runs of ones and zeros, with a random spare capacity.
func (d drawer) natural(maxBits int) *big.Int {
	n := pick(d, d.IntN(maxBits+1), d.IntN(maxBits+1), d.IntN(maxBits+1)&^63, d.IntN(min(maxBits, 70)+1))
	data, inRuns, fill := make([]byte, (n+7)/8), d.IntN(2) == 0, byte(0xff)
	for i := range data {
		if data[i] = byte(d.Uint32()); inRuns && d.IntN(12) > 0 {
			data[i] = fill
		} else {
			fill = pick[byte](d, 0, 0xff)
		}
	}
	x := new(big.Int).SetBytes(data)
	words := x.Rsh(x, uint(8*len(data)-n)).Bits()
	return x.SetBits(append(make([]big.Word, 0, len(words)+pick(d, 0, 0, 1, 2, 4, 9, 100)), words...))
}

func (d drawer) int() *big.Int {
	x := d.natural(d.maxBits)
	switch d.IntN(12) {
	case 0:
		return new(big.Int)
	case 1, 2, 3, 4:
		x.Neg(x)
	}
	return x
}

// staleInt has a random low word, so that math/big does not seem to spare it by writing the same value over it.
func (d drawer) staleInt() *big.Int {
	x := d.int()
	if words := x.Bits(); len(words) > 0 {
		words[0] = big.Word(d.Uint64() | 1)
	}
	return x
}

func (d drawer) rat() *big.Rat {
	den := d.natural(min(d.maxBits, 20_000))
	return new(big.Rat).SetFrac(d.int(), den.Add(den, big.NewInt(1)))
}

func (d drawer) float() *big.Float {
	x := new(big.Float).SetMode(big.RoundingMode(d.IntN(6))).SetPrec(uint(pick(d, 0, 53, 64, 128, d.maxBits, d.maxBits, d.IntN(d.maxBits))))
	switch d.IntN(20) {
	case 0:
		return x.SetInf(d.IntN(2) == 0)
	case 1:
		return x
	}
	m := d.int()
	return x.SetMantExp(x.SetInt(m), pick(d, 0, -m.BitLen(), d.IntN(200)-m.BitLen(), d.IntN(3000)-1500))
}

// near returns x with an exponent within 2 of exp.
func (d drawer) near(x *big.Float, exp int) *big.Float {
	return new(big.Float).SetMantExp(x, exp-x.MantExp(nil)+d.IntN(5)-2)
}

// text draws a number in some syntax of math/big, and often spoils it.
func (d drawer) text() string {
	base := pick(d, 10, 10, 10, 2, 8, 16, 62)
	run := func() string { return d.natural(d.maxBits).Text(base) }
	text := pick(d, "", "", "-", "+") + pick(d, map[int]string{2: "0b", 8: "0o", 16: "0X"}[base], "", "", "0") + run()
	text += pick(d, "", "", "", "/"+run(), ".", "."+run(), ".000"+run()) + pick(d, "", "", "", fmt.Sprint("e", d.IntN(800)-400))
	for range pick(d, 0, 0, 0, 1, 2) {
		at := d.IntN(len(text) + 1)
		text = text[:at] + pick(d, "_", "_", ".", " ", "-", "z", "\xff") + text[at:]
	}
	return text
}

func (d drawer) base() int { return pick(d, 0, 0, 10, 10, 10, 2, 8, 16, 3, 36, 62, 63, 1) }
