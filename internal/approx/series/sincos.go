package series

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// A Turn is e^(ix) as (cos + i·sin)·(re + i·im)/norm, with the last product left until a part of it is
// wanted. The second factor is Z²/|Z|² for a Gaussian integer Z: it lies on the unit circle, at twice
// the angle of Z, and needs no root.
type Turn struct {
	sin, cos     Fixed
	err          uint64 // of each
	re, im, norm []uint64
}

// Turn sets t to e^(ix), for an x that is at most a few units above π/4, and which it may overwrite.
func (w *Work) Turn(t *Turn, x Fixed) {
	switch n := x.words(); {
	case n <= maxTableWords:
		w.turnByTables(t, x)
	case n <= maxPrimeWords:
		w.turnByPrimes(t, x)
	default:
		w.turnByHalving(t, x)
	}
}

// Sin returns the imaginary part of t.
func (w *Work) Sin(t *Turn) Result { return w.part(t, t.sin, t.cos, 1) }

// Cos returns the real part of t.
func (w *Work) Cos(t *Turn) Result { return w.part(t, t.cos, t.sin, -1) }

// part returns (a·re ± b·im)/norm. As re + im is below 3/2 of norm, so is the growth of the error, and flooring
// adds a unit.
func (w *Work) part(t *Turn, a, b Fixed, sign int64) Result {
	z, s := Fixed(w.Take(len(a))), &w.Stack
	if len(t.norm) == 1 && t.norm[0] < 1<<62 {
		vec.MulLimb(z, a, t.re[0], 0)
		addMultiple(z, b, sign*int64(nat.Word(t.im, 0)))
		nat.DivLimb(z, z, t.norm[0])
	} else if u, v := nat.Product(s, nat.Norm(a), t.re), nat.Product(s, nat.Norm(b), t.im); sign > 0 {
		nat.Assign(z, nat.Quotient(s, nat.Sum(s, u, v), t.norm))
	} else {
		nat.Assign(z, nat.Quotient(s, nat.Difference(s, u, v), t.norm))
	}
	return Result{z, t.err + t.err/2 + 2}
}

// turnByTables takes out three factors, which is all that a norm of one word allows. Each takes twice its angle off x, and leaves
// that at most 4 units too large. No slope is above 1.
func (w *Work) turnByTables(t *Turn, x Fixed) {
	n, re, im := x.words(), uint64(1), uint64(0)
	for level := 1; level < levels; level++ {
		j := turnIndex(x[n-1], level)
		re, im = timesFactor(re, im, level, j)
		if j != 0 {
			vec.SubMulLimb(x, w.entry(&angles, level, j, n), 2)
		}
	}
	w.turnOfSmall(t, x)
	words := w.Take(3)
	words[0], words[1], words[2] = re*re-im*im, 2*re*im, re*re+im*im
	t.re, t.im, t.norm, t.err = words[:1], words[1:2], words[2:], t.err+12
}

// turnByPrimes works with one more word.
func (w *Work) turnByPrimes(t *Turn, x Fixed) {
	n := x.words() + 1
	x = w.padded(x, n)
	values := w.valuesOf(&gaussianPrimes, n)
	e := w.choose(&gaussianPrimes, values, x.top(roughWords), x.Places()/2)
	err := values.addSum(x, &e, -1)
	w.turnOfSmall(t, x)
	z := gaussianProduct(&e)
	a, b := z.re.Sqr(), z.im.Sqr()
	t.re, t.im, t.norm, t.err = w.wordsOf(a.Sub(b)), w.wordsOf(z.re.Mul(z.im).Lsh(1)), w.wordsOf(a.Add(b)), t.err+err
}

// turnByHalving doubles the angle x/2^r r times, by sin 2a = 2·sin a·cos a and cos 2a = 1 − 2·sin² a. For
// a < 2/5, errors e become at most 2e·(sin a + cos a) and 4e·sin a, both below 3e, and the products lose 4 units.
func (w *Work) turnByHalving(t *Turn, x Fixed) {
	r := halvings(x)/2 + 2
	w.turnOfSmall(t, w.halved(x, r))
	square := Fixed(w.Take(len(t.sin)))
	for i := range r {
		w.Progress("doublings", x.Places(), i, r)
		w.mul(square, t.sin, t.sin)
		w.mul(t.sin, t.sin, t.cos)
		vec.Add(t.sin, t.sin, t.sin)
		vec.Clear(t.cos)
		t.cos[t.cos.words()] = 1
		vec.SubMulLimb(t.cos, square, 2)
		t.err = 3*t.err + 4
	}
	t.re, t.im, t.norm = []uint64{1}, nil, []uint64{1}
}

// turnOfSmall sets the first factor of t, for an x < 1/4, which it may overwrite.
//
// A burst's sine is within 3 units, and so its cosine within 5. Rotating by them moves the point by less than
// 5·√2, and the four products by less than 4·√2, which makes 13. The point starts less than twice the sine's error off.
func (w *Work) turnOfSmall(t *Turn, x Fixed) {
	if x.words() <= maxHornerWords { // a second series costs less than a root
		square := Fixed(w.Take(len(x)))
		w.mul(square, x, x)
		sin, cos := w.taylor(&sinSeries, square, true), w.taylor(&cosSeries, square, true)
		w.mul(sin.Fixed, sin.Fixed, x)
		t.sin, t.cos, t.err = sin.Fixed, cos.Fixed, max(sin.Error, cos.Error)+1 // the square's 2 units move the cosine by 1
		return
	}
	pieces := takeBursts(x)
	sin := w.odd(&sinSeries, x, 0, true)
	t.sin, t.cos, t.err = sin.Fixed, w.cosineOf(sin.Fixed, false), 2*sin.Error+13*uint64(len(pieces))
	for _, piece := range pieces {
		mark := w.Mark()
		s, angle := w.burstSeries(&sinSeries, x.words(), piece.above.Sqr().Neg(), 2*piece.shift), w.whole(0, x.words())
		SetScaled(angle, w.wordsOf(piece.above), int64(x.Places()-piece.shift))
		w.mul(s, s, angle)
		w.rotate(t, s, w.cosineOf(s, false))
		w.Release(mark)
	}
}

// rotate adds the angle of (s, c) to that of t.
func (w *Work) rotate(t *Turn, s, c Fixed) {
	sinS, cosS := Fixed(w.Take(len(s))), Fixed(w.Take(len(s)))
	w.mul(sinS, t.sin, s)
	w.mul(cosS, t.cos, s)
	w.mul(t.sin, t.sin, c)
	w.mul(t.cos, t.cos, c)
	vec.Add(t.sin, t.sin, cosS)
	vec.Sub(t.cos, t.cos, sinS)
}
