package main

import "github.com/bignum/bignum/sbig/big"

func lorenzInPlace(v, whole []*big.Float) *big.Float {
	t, xy, xz, beta, step := v[0], v[1], v[2], v[3].Quo(whole[8], whole[3]), v[4].Quo(whole[1], whole[100])
	x, y, z := v[5:][:order+1], v[5+order+1:][:order+1], v[5+2*(order+1):][:order+1]
	x[0].SetInt64(-15)
	y[0].SetInt64(-17)
	z[0].SetInt64(35)
	for range lorenzSteps {
		for k := range order {
			xy.SetInt64(0)
			xz.SetInt64(0)
			for i := range k + 1 {
				xy.Add(xy, t.Mul(x[i], y[k-i]))
				xz.Add(xz, t.Mul(x[i], z[k-i]))
			}
			x[k+1].Quo(t.Mul(t.Sub(y[k], x[k]), whole[10]), whole[k+1])
			y[k+1].Quo(t.Sub(t.Sub(t.Mul(x[k], whole[28]), xz), y[k]), whole[k+1])
			z[k+1].Quo(t.Sub(xy, t.Mul(beta, z[k])), whole[k+1])
		}
		for _, a := range [...][]*big.Float{x, y, z} {
			for k := order; k > 0; k-- {
				a[k-1].Add(a[k-1], t.Mul(a[k], step))
			}
		}
	}
	return x[0]
}

func orbitsInPlace(v, whole []*big.Float) *big.Float {
	t, square, pull, step, d := v[0], v[1], v[2], v[3].Quo(whole[1], whole[100]), v[4:7]
	place, speed := v[7:][:3*bodies], v[7+3*bodies:][:3*bodies]
	for i := range place {
		place[i].Quo(t.SetInt64(int64(i*i%11-5)), whole[3])
		speed[i].Quo(t.SetInt64(int64(2*i-11)), whole[29])
	}
	for range orbitSteps {
		for i := range bodies {
			for j := range i {
				square.SetInt64(0)
				for k := range d {
					d[k].Sub(place[3*i+k], place[3*j+k])
					square.Add(square, t.Mul(d[k], d[k]))
				}
				pull.Quo(step, t.Mul(pull.Sqrt(square), square))
				for k := range d {
					t.Mul(d[k], pull)
					speed[3*i+k].Sub(speed[3*i+k], t)
					speed[3*j+k].Add(speed[3*j+k], t)
				}
			}
		}
		for i := range place {
			place[i].Add(place[i], t.Mul(speed[i], step))
		}
	}
	return place[0]
}

func eliminationInPlace(v, whole []*big.Float) *big.Float {
	t, factor, a := v[0], v[1], v[2:][:rank*rank]
	for i := range rank {
		for j := range rank {
			a[i*rank+j].Quo(whole[1], whole[2*i+3*j+3])
		}
	}
	for k := range rank {
		for i := k + 1; i < rank; i++ {
			factor.Quo(a[i*rank+k], a[k*rank+k])
			for j := k + 1; j < rank; j++ {
				a[i*rank+j].Sub(a[i*rank+j], t.Mul(factor, a[k*rank+j]))
			}
		}
	}
	return a[len(a)-1]
}

func legendreInPlace(v, whole []*big.Float) *big.Float {
	sum, t, u, x, p, before := v[0].SetInt64(0), v[1], v[2], v[3], v[4], v[5]
	for root := range legendreDegree / 4 {
		x.Quo(whole[2*root+1], whole[27])
		for range newtonSteps {
			before.Set(whole[1])
			p.Set(x)
			for k := 1; k < legendreDegree; k++ {
				u.Quo(u.Mul(u.Sub(t.Mul(x, p), before), whole[k]), whole[k+1])
				p, before = before.Add(t, u), p
			}
			t.Mul(t.Sub(t.Mul(x, p), before), whole[legendreDegree])
			x.Sub(x, u.Quo(before.Mul(u.Sub(u.Mul(x, x), whole[1]), p), t))
		}
		sum.Add(sum, x)
	}
	return sum
}
