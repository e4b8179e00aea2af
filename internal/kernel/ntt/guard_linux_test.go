package ntt

import (
	"math/big"
	"testing"
	"unsafe"

	"github.com/bignum/bignum/internal/tests/testkit"
)

// Operands, results, working space and roots all lie against guard pages.
func TestKernelsStayInBounds(t *testing.T) {
	for _, atEnd := range []bool{false, true} {
		var place [5]func(n int) []uint64
		for i := range place {
			place[i] = testkit.Guarded(t, 1<<16, atEnd)
		}
		for n := 1; n < 3000; n += 1 + n/9 {
			p := Linear(n, n/2+1)
			x, y, z, spectrum := place[0](n), place[1](n/2+1), place[2](n+n/2+1), place[3](p.SpectrumLen())
			Transform(p, place[4](p.WorkLen()), spectrum, y)
			MultiplyTransformed(p, place[4](p.WorkLen()), x, spectrum).Sum(z)
			testkit.SameInt(t, "product", testkit.Big(z), new(big.Int).Mul(testkit.Big(x), testkit.Big(y)))
		}
		for _, k := range runnable {
			const n = 256
			roots := unsafe.Slice((*factor)(unsafe.Pointer(&place[2](4 * rootCount(n))[0])), 2*rootCount(n))
			f, a, b := newField(k, 0, roots), place[0](n), place[1](n)
			f.reduce(a, b, a, f.m)
			f.convolve(a, b, raw, 0)
			f.combine(a, 1, a, 2, b)
			f.recombine(a, b, place[3](n), &f.garners()[8])
		}
	}
}
