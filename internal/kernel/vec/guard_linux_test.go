package vec

import (
	"testing"

	"github.com/bignum/bignum/internal/tests/testkit"
)

// Sentinels catch stray writes; guard pages catch stray reads too, by a fault.
func TestKernelsStayInBounds(t *testing.T) {
	for _, atEnd := range []bool{false, true} {
		var place [6]func(n int) []uint64
		for i := range place {
			place[i] = testkit.Guarded(t, 4*MaxDigits, atEnd)
		}
		for n := 1; n <= MaxMulLen; n += 1 + n/70*17 {
			z, x, y := place[0](n), place[1](n), place[2](n)
			Add(z, x, y)
			Sub(z, z, y)
			testkit.Equal(t, "x + y − y", z, x)
			Bitwise(Xor, z, x, y)
			Lsh(z, x, 5)
			Rsh(z, x, 5)
			MulLimb(z, x, 3, 4)
			DivLimb(z, x, 3, 2)
			AddMulLimb(z, x, 3)
			SubMulLimb(z, x, 3)
			Mix(x, y, Matrix[uint64]{1, 2, 3, 4}, true)
			Sqr(place[3](2*n), x)
			MulLow(z, x, y)
			Redc(z, place[3](2*n), place[2](n), 1)
			if HasFusedProducts[uint64]() && n <= MaxMulRedcLen {
				MulRedc(z, place[1](n), place[3](n), place[2](n), 1)
				SqrRedc(z, place[2](n), 1, 2)
			}
			if HasFusedProducts[uint64]() && n <= MaxSqrLowLen {
				SqrLow(z, 2)
			}
			if n > 0 && n <= MaxFractionLen {
				Horner(z, place[1](n), make([]Coefficient, 3), 20, 0, 0)
			}
			for m := 1; m <= n; m += 1 + m/20*7 {
				Mul(place[0](n+m), place[1](n), place[2](m))
				MulWindow(place[0](n+m), place[1](n), place[2](m), m, n+m)
				if d, u := place[2](m), place[1](n+m); m > 1 {
					d[m-1], d[m-2], u[n+m-1] = 1<<63, 0, 0
					DivRows(place[0](n), u, d, 1<<64-1)
					if n+m <= MaxDividendLen {
						DivMod(place[0](n+1), place[3](m), u, d)
					}
				}
			}
		}
		for n := 8; n <= MaxDigits; n += 8 {
			MulRedc52(place[0](n), place[1](n), place[2](n), place[3](n), place[4](n), place[5](4*n))
		}
	}
}
