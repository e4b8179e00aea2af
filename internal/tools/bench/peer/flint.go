//go:build flint

package peer

/*
#cgo LDFLAGS: -lflint -lmpfr -lgmp -lm -lpthread
#include <stdlib.h>
#include <gmp.h>
#include <mpfr.h>
#include <fmpz.h>
#include <arb.h>

static void product(long n, fmpz *z, fmpz *x, fmpz *y) { while (n--) fmpz_mul(z, x, y); }
static void quotient(long n, fmpz *q, fmpz *r, fmpz *x, fmpz *y) { while (n--) fmpz_tdiv_qr(q, r, x, y); }
static void printed(long n, char *text, fmpz *x) { while (n--) fmpz_get_str(text, 10, x); }
static void parsed(long n, fmpz *z, char *text) { while (n--) fmpz_set_str(z, text, 10); }
static void elementary(long n, char name, arb_t z, arb_t x, long prec) {
	while (n--) switch (name) {
	case 'E': arb_exp(z, x, prec); break;
	case 'L': arb_log(z, x, prec); break;
	case 'S': arb_sin(z, x, prec); break;
	case 'A': arb_atan(z, x, prec); break;
	default: flint_cleanup(); arb_const_pi(z, prec);
	}
}
static arb_ptr newBall(mpfr_ptr x) { arb_ptr z = _arb_vec_init(1); arf_set_mpfr(arb_midref(z), x); return z; }
static void midpoint(mpfr_ptr z, arb_t x) { arf_get_mpfr(z, arb_midref(x), MPFR_RNDN); }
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

func (flint) Arb(name string, x *Float, prec int) (run func(n int), result func() *Float) {
	z := NewFloat("0", prec)
	in, out := C.newBall(x.f), C.newBall(z.f)
	runtime.KeepAlive(x)
	run = func(n int) { C.elementary(C.long(n), C.char(name[0]), out, in, C.long(prec+10)) }
	return run, func() *Float { C.midpoint(z.f, out); return z }
}
