package main

import (
	"math"

	"github.com/bignum/bignum/sbig"
)

// finest is the size at which the relations end. A finer one would have too long a product for any precision that uses them.
const finest = 0x1p-170

// A lattice holds integer combinations of the values. A short one has a small product of primes, and a
// small sum as well, which counts `scale` times. Every product below is rounded by itself, so that a
// compiler which fuses operations writes the same tables.
type lattice struct {
	values [count]sbig.Int
	sizes  [count]float64
	scale  float64
	basis  [count]vector
}

// findRelations returns combinations whose sums are positive and fall by a factor of 2 to 6 each time. It
// raises the scale step by step, so that each reduction starts from a basis that float64 can cope with.
func findRelations(values [count]sbig.Int, sizes [count]float64) (relations []vector) {
	l := lattice{values: values, scale: 1}
	for i := range l.basis {
		l.basis[i][i], l.sizes[i] = 1, math.Round(sizes[i]*16)/16
	}
	for last := 1.0; last > finest; {
		var best vector
		least := math.Inf(1)
		for ; math.IsInf(least, 1) || l.scale*last < 4*least; l.scale *= 1.25 {
			l.reduce()
			for _, v := range l.candidates() {
				if sum := l.sum(v); last/6 <= sum && sum <= last/2 && l.weight(v) < least {
					best, least = v, l.weight(v)
				}
			}
		}
		relations, last = append(relations, best), l.sum(best)
		l.scale = 1 / last
	}
	return relations
}

// candidates returns each member of the basis, and the sums and differences of two, with either sign.
func (l *lattice) candidates() (all []vector) {
	for i, u := range l.basis {
		for _, v := range append(l.basis[:i:i], vector{}) {
			for _, w := range []vector{less(u, 1, v), less(u, -1, v)} {
				all = append(all, w, less(vector{}, 1, w))
			}
		}
	}
	return all
}

// less returns u − n·v.
func less(u vector, n int64, v vector) vector {
	for i := range u {
		u[i] -= n * v[i]
	}
	return u
}

func (l *lattice) sum(v vector) float64 {
	var total sbig.Int
	for i, n := range v {
		total = total.Add(l.values[i].MulInt64(n))
	}
	f, _ := total.Float64()
	return math.Ldexp(f, -places)
}

// weight returns the bits in the product of primes.
func (l *lattice) weight(v vector) (bits float64) {
	for i, n := range v {
		bits += float64(math.Abs(float64(n)) * l.sizes[i])
	}
	return bits
}

type point = [count + 1]float64

func dot(a, b point) (sum float64) {
	for i := range a {
		sum += float64(a[i] * b[i])
	}
	return sum
}

func (l *lattice) point(v vector) (p point) {
	for i, n := range v {
		p[i] = float64(n) * l.sizes[i]
	}
	p[count] = l.sum(v) * l.scale
	return p
}

// reduce is the algorithm of Lenstra, Lenstra and Lovász.
func (l *lattice) reduce() {
	var upright [count]point // each member, less its projection on those before it
	along := func(p point, j int) float64 { return dot(p, upright[j]) / dot(upright[j], upright[j]) }
	for k := 0; k < count; {
		for j := k - 1; j >= 0; j-- {
			l.basis[k] = less(l.basis[k], int64(math.Round(along(l.point(l.basis[k]), j))), l.basis[j])
		}
		upright[k] = l.point(l.basis[k])
		share := 0.0
		for j := range k {
			share = along(upright[k], j)
			for i, v := range upright[j] {
				upright[k][i] -= float64(share * v)
			}
		}
		if k > 0 && dot(upright[k], upright[k]) < (0.99-float64(share*share))*dot(upright[k-1], upright[k-1]) {
			l.basis[k], l.basis[k-1] = l.basis[k-1], l.basis[k]
			k--
		} else {
			k++
		}
	}
}
