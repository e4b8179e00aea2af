package series

import (
	"math"

	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/vec"
)

// sineDivisor steps from one term of sin(x)/x to the next.
func sineDivisor(k uint64) uint64 { return 2 * k * (2*k + 1) }

// SinCos returns sin x and cos x to within 2^−bits, for x < 1.
//
// It sums the sine at x/2^r, takes the cosine from that, and doubles the angle r times. Each
// doubling multiplies the errors by less than 4, so 2r + guardBits more places suffice.
func (w *Work) SinCos(x Fixed, bits int) (sin, cos Fixed) {
	r := halvings(x, bits)/2 + 1
	bits += 2*r + guardBits
	x = w.halved(x, r, bits)
	var earlySin, earlyCos Fixed
	bursts(x, func(u bigInt, shift int) {
		if earlySin == nil {
			earlySin, earlyCos = w.Zero(bits), w.one(bits)
		}
		defer w.Release(w.Mark())
		s, angle := w.Zero(bits), w.Zero(bits)
		w.burstSeries(s, u.Sqr().Neg(), 2*shift, sineDivisor)
		SetScaled(angle, u.Limbs(), int64(angle.Places()-shift))
		w.mul(s, s, angle)
		w.rotate(earlySin, earlyCos, s, w.cosineOf(s))
	})
	square := w.Zero(bits)
	w.mul(square, x, x)
	sin = w.taylor(square, sineDivisor, true, bits)
	w.mul(sin, sin, x)
	if cos = w.cosineOf(sin); earlySin != nil {
		w.rotate(sin, cos, earlySin, earlyCos)
	}
	for i := range r {
		w.Progress("doublings", bits, i, r)
		w.mul(square, sin, sin)
		w.mul(sin, sin, cos)
		vec.Add(sin, sin, sin)
		vec.Clear(cos)
		cos[len(cos)-1] = 1
		vec.SubMulLimb(cos, square, 2)
	}
	return sin, cos
}

// cosineOf returns √(1 − sin²), for sin ≤ 1/2, where the root does not magnify errors.
func (w *Work) cosineOf(sin Fixed) Fixed {
	cos := w.Zero(sin.Places())
	defer w.Release(w.Mark())
	wide := w.one(2 * sin.Places())
	w.mul(cos, sin, sin)
	vec.Sub(wide.top(cos), wide.top(cos), cos)
	vec.Clear(cos)
	u := nat.Norm(wide)
	nat.SqrtTo(&w.Stack, cos[:(len(u)+1)/2], u)
	return cos
}

// rotate adds the angle of (s, c) to that of (sin, cos).
func (w *Work) rotate(sin, cos, s, c Fixed) {
	defer w.Release(w.Mark())
	sinS, cosS := w.Zero(s.Places()), w.Zero(s.Places())
	w.mul(sinS, sin, s)
	w.mul(cosS, cos, s)
	w.mul(sin, sin, c)
	w.mul(cos, cos, c)
	vec.Add(sin, sin, cosS)
	vec.Sub(cos, cos, sinS)
}

// Atan returns atan x to within 2^−bits, for x < 3/2 and bits ≥ 56.
//
// For any y, atan x = y + atan((x·cos y − sin y)/(cos y + x·sin y)), and the rest is as in Log.
func (w *Work) Atan(x Fixed, bits int) Fixed {
	y := w.seed(x, bits, math.Atan, (*Work).Atan)
	bits += 8
	x, y = w.halved(x, 0, bits), w.halved(y, 0, bits)
	if y.zeros() == y.Places() {
		w.oddSeries(x, true, bits)
		return x
	}
	sin, cos := w.SinCos(y, bits)
	sin, cos = sin.top(x), cos.top(x)
	z := w.Zero(bits)
	w.mul(z, x, cos)
	vec.Sub(z, z, sin)
	w.mul(x, x, sin)
	vec.Add(x, x, cos)
	w.div(z, z, x)
	w.oddSeries(z, true, bits)
	vec.Add(y, y, z)
	return y
}
