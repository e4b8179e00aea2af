package main

import "github.com/bignum/bignum/bfloat"

func lorenzOnValues(c *binaryContext, v, whole []bfloat.Binary) bfloat.Binary {
	beta, step := c.Div(whole[8], whole[3]), c.Div(whole[1], whole[100])
	x, y, z := v[:order+1], v[order+1:][:order+1], v[2*(order+1):][:order+1]
	x[0], y[0], z[0] = whole[15].Neg(), whole[17].Neg(), whole[35]
	for range lorenzSteps {
		for k := range order {
			var xy, xz bfloat.Binary
			for i := range k + 1 {
				xy = c.Add(xy, c.Mul(x[i], y[k-i]))
				xz = c.Add(xz, c.Mul(x[i], z[k-i]))
			}
			x[k+1] = c.Div(c.Mul(c.Sub(y[k], x[k]), whole[10]), whole[k+1])
			y[k+1] = c.Div(c.Sub(c.Sub(c.Mul(x[k], whole[28]), xz), y[k]), whole[k+1])
			z[k+1] = c.Div(c.Sub(xy, c.Mul(beta, z[k])), whole[k+1])
		}
		for _, a := range [...][]bfloat.Binary{x, y, z} {
			for k := order; k > 0; k-- {
				a[k-1] = c.Add(a[k-1], c.Mul(a[k], step))
			}
		}
	}
	return x[0]
}

func orbitsOnValues(c *binaryContext, v, whole []bfloat.Binary) bfloat.Binary {
	step, d, place, speed := c.Div(whole[1], whole[100]), v[:3], v[3:][:3*bodies], v[3+3*bodies:][:3*bodies]
	for i := range place {
		place[i] = c.Div(bfloat.NewBinary(int64(i*i%11-5), 0), whole[3])
		speed[i] = c.Div(bfloat.NewBinary(int64(2*i-11), 0), whole[29])
	}
	for range orbitSteps {
		for i := range bodies {
			for j := range i {
				var square bfloat.Binary
				for k := range d {
					d[k] = c.Sub(place[3*i+k], place[3*j+k])
					square = c.Add(square, c.Mul(d[k], d[k]))
				}
				pull := c.Div(step, c.Mul(c.Sqrt(square), square))
				for k := range d {
					t := c.Mul(d[k], pull)
					speed[3*i+k] = c.Sub(speed[3*i+k], t)
					speed[3*j+k] = c.Add(speed[3*j+k], t)
				}
			}
		}
		for i := range place {
			place[i] = c.Add(place[i], c.Mul(speed[i], step))
		}
	}
	return place[0]
}

func eliminationOnValues(c *binaryContext, v, whole []bfloat.Binary) bfloat.Binary {
	a := v[:rank*rank]
	for i := range rank {
		for j := range rank {
			a[i*rank+j] = c.Div(whole[1], whole[2*i+3*j+3])
		}
	}
	for k := range rank {
		for i := k + 1; i < rank; i++ {
			factor := c.Div(a[i*rank+k], a[k*rank+k])
			for j := k + 1; j < rank; j++ {
				a[i*rank+j] = c.Sub(a[i*rank+j], c.Mul(factor, a[k*rank+j]))
			}
		}
	}
	return a[len(a)-1]
}

func legendreOnValues(c *binaryContext, _, whole []bfloat.Binary) (sum bfloat.Binary) {
	for root := range legendreDegree / 4 {
		x := c.Div(whole[2*root+1], whole[27])
		for range newtonSteps {
			p, before := x, whole[1]
			for k := 1; k < legendreDegree; k++ {
				t := c.Mul(x, p)
				p, before = c.Add(t, c.Div(c.Mul(c.Sub(t, before), whole[k]), whole[k+1])), p
			}
			slope := c.Mul(c.Sub(c.Mul(x, p), before), whole[legendreDegree])
			x = c.Sub(x, c.Div(c.Mul(c.Sub(c.Mul(x, x), whole[1]), p), slope))
		}
		sum = c.Add(sum, x)
	}
	return sum
}
