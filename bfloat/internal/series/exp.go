package series

import (
	"math"

	"github.com/bignum/bignum/internal/vec"
)

// guardBits covers the errors that a kernel makes before it undoes its halvings: those of
// one Taylor series, and of at most 32 bursts, which come to less than 2^9 units.
const guardBits = 12

// halvings returns how far to shrink x: each halving costs a product later, and saves terms.
func halvings(x Fixed, bits int) int {
	return max(min(int(math.Sqrt(float64(bits))/2), 48)-x.zeros(), 0)
}

func counting(k uint64) uint64 { return k }

// Exp returns e^x to within 2^−bits, for x < 1.
//
// It sums the series at x/2^r and squares r times. Each squaring doubles the relative error
// and adds 2 units, and the result is below e, so r + guardBits more places suffice.
func (w *Work) Exp(x Fixed, bits int) Fixed {
	r := halvings(x, bits) + 1
	bits += r + guardBits
	x = w.halved(x, r, bits)
	var early, factor Fixed
	bursts(x, func(u bigInt, shift int) {
		if early == nil {
			early, factor = w.one(bits), w.Zero(bits)
		}
		w.burstSeries(factor, u, shift, counting)
		w.mul(early, early, factor)
	})
	z := w.taylor(x, counting, false, bits)
	if early != nil {
		w.mul(z, z, early)
	}
	for i := range r {
		w.Progress("squarings", bits, i, r)
		w.mul(z, z, z)
	}
	return z
}

// maxSeedBits is the precision up to which an inverse function starts from a float64.
const maxSeedBits = 800

// seed returns a little less than f(x), by 2^−46 to 2^−44 or by about 2^−(bits/8), or else 0.
// It falls short by more than any error at full precision, so the residue is positive.
func (w *Work) seed(x Fixed, bits int, rough func(float64) float64, f func(*Work, Fixed, int) Fixed) Fixed {
	if bits <= maxSeedBits {
		y := rough(float64(x[len(x)-1])+float64(x[len(x)-2])/(1<<64)) - 0x1p-45
		z := w.Zero(64)
		z[0] = uint64(max(y, 0) * (1 << 64))
		return z
	}
	z := f(w, x, bits/8)
	margin := z.Places() - bits/8 + 1
	if vec.Dec(z[margin/64:], 1<<(margin%64)) != 0 {
		vec.Clear(z)
	}
	return z
}

// Log returns log x to within 2^−bits, for x in [1, 2) and bits ≥ 56.
//
// For any y, log x = y + 2·atanh((x − e^y)/(x + e^y)). From a good seed y that series has at
// most 10 terms, so the cost is that of one Exp, and the errors come to less than 2^7 times
// that of Exp.
func (w *Work) Log(x Fixed, bits int) Fixed {
	y := w.seed(x, bits, math.Log, (*Work).Log)
	bits += 8
	x, y = w.halved(x, 0, bits), w.halved(y, 0, bits)
	e, z := w.Exp(y, bits).top(x), w.Zero(bits)
	vec.Sub(z, x, e)
	vec.Add(x, x, e)
	w.div(z, z, x)
	w.oddSeries(z, false, bits)
	vec.AddMulLimb(y, z, 2)
	return y
}
