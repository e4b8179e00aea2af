//go:build flint

package peer

/*
#cgo LDFLAGS: -lflint -lmpfr -lgmp -lm -lpthread
#include <stdlib.h>
#include <gmp.h>
#include <fmpz.h>

static void product(long n, fmpz *z, fmpz *x, fmpz *y) { while (n--) fmpz_mul(z, x, y); }
static void quotient(long n, fmpz *q, fmpz *r, fmpz *x, fmpz *y) { while (n--) fmpz_tdiv_qr(q, r, x, y); }
static void printed(long n, char *text, fmpz *x) { while (n--) fmpz_get_str(text, 10, x); }
static void parsed(long n, fmpz *z, char *text) { while (n--) fmpz_set_str(z, text, 10); }
static const char *version(void) { return FLINT_VERSION; }
*/
import "C"
import (
	"math/big"
	"runtime"
	"unsafe"
)

func init() { FLINT = flint{} }

type flint struct{}

func (flint) Version() string { return C.GoString(C.version()) }

// A flintInt is never freed, since FLINT keeps its integers in pools for each thread.
type flintInt struct{ z *C.fmpz }

func newFlintInt(v *big.Int) *flintInt {
	x, from := &flintInt{(*C.fmpz)(C.calloc(1, C.sizeof_fmpz))}, NewInt(v)
	C.fmpz_set_mpz(x.z, from.z)
	runtime.KeepAlive(from)
	return x
}

func (x *flintInt) big() *big.Int {
	z := NewInt(new(big.Int))
	C.fmpz_get_mpz(z.z, x.z)
	return z.Big()
}

func (flint) Call(op Op, X, Y *big.Int) (run func(n int), result func() *big.Int) {
	x, y, q, z := newFlintInt(X), newFlintInt(Y), newFlintInt(new(big.Int)), newFlintInt(new(big.Int))
	if X == Y {
		y = x
	}
	return func(n int) {
		if op == Mul {
			C.product(C.long(n), z.z, x.z, y.z)
		} else {
			C.quotient(C.long(n), q.z, z.z, x.z, y.z)
		}
	}, z.big
}

func (flint) String(X *big.Int) (run func(n int), result func() string) {
	x, text := newFlintInt(X), make([]byte, X.BitLen()/3+3)
	start := (*C.char)(unsafe.Pointer(&text[0]))
	return func(n int) { C.printed(C.long(n), start, x.z) }, func() string { return C.GoString(start) }
}

func (flint) Parse(s string) (run func(n int), result func() *big.Int) {
	z, text := newFlintInt(new(big.Int)), append([]byte(s), 0)
	return func(n int) { C.parsed(C.long(n), z.z, (*C.char)(unsafe.Pointer(&text[0]))) }, z.big
}
