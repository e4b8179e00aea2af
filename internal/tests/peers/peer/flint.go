//go:build flint

package peer

/*
#cgo LDFLAGS: -lflint -lmpfr -lgmp -lm -lpthread
#include <stdlib.h>
#include <gmp.h>
#include <mpfr.h>
#include <fmpz.h>
#include <string.h>
#include <arb.h>
#include <arb_hypgeom.h>

static void product(long n, fmpz *z, fmpz *x, fmpz *y) { while (n--) fmpz_mul(z, x, y); }
static void quotient(long n, fmpz *q, fmpz *r, fmpz *x, fmpz *y) { while (n--) fmpz_tdiv_qr(q, r, x, y); }
static void printed(long n, char *text, fmpz *x) { while (n--) fmpz_get_str(text, 10, x); }
static void parsed(long n, fmpz *z, char *text) { while (n--) fmpz_set_str(z, text, 10); }
#define CASE(function, call) if (!strcmp(name, #function)) { while (n--) call; return; }
static void function(long n, const char *name, arb_t z, arb_t x, arb_t y, long prec) {
	CASE(Exp, arb_exp(z, x, prec)) CASE(Log, arb_log(z, x, prec)) CASE(Sin, arb_sin(z, x, prec)) CASE(Cos, arb_cos(z, x, prec)) CASE(Atan, arb_atan(z, x, prec))
	CASE(Euler, arb_const_euler(z, prec))
	CASE(Pi, (flint_cleanup(), arb_const_pi(z, prec)))
	CASE(Gamma, arb_gamma(z, x, prec)) CASE(Lgamma, arb_lgamma(z, x, prec)) CASE(Digamma, arb_digamma(z, x, prec))
	CASE(UpperGamma, arb_hypgeom_gamma_upper(z, x, y, 0, prec))
	CASE(Erf, arb_hypgeom_erf(z, x, prec)) CASE(Erfc, arb_hypgeom_erfc(z, x, prec))
	CASE(Erfinv, arb_hypgeom_erfinv(z, x, prec)) CASE(Erfcinv, arb_hypgeom_erfcinv(z, x, prec))
	CASE(Jn, arb_hypgeom_bessel_j(z, y, x, prec)) CASE(Yn, arb_hypgeom_bessel_y(z, y, x, prec)) CASE(Ai, arb_hypgeom_airy(z, 0, 0, 0, x, prec))
	CASE(Zeta, arb_zeta(z, x, prec)) CASE(Ei, arb_hypgeom_ei(z, x, prec)) CASE(Li2, arb_hypgeom_dilog(z, x, prec)) CASE(AGM, arb_agm(z, x, y, prec))
	arb_t t;
	arb_init(t);
	CASE(Beta, (arb_add(t, x, y, prec), arb_rgamma(z, t, prec), arb_gamma(t, x, prec), arb_mul(z, z, t, prec), arb_gamma(t, y, prec), arb_mul(z, z, t, prec)))
	abort();
}
static arb_ptr newBall(mpfr_ptr x) { arb_ptr z = _arb_vec_init(1); arf_set_mpfr(arb_midref(z), x); return z; }
static void setBall(arb_ptr z, long i, mpfr_ptr x) { arf_set_mpfr(arb_midref(z + i), x); }
static void approximateDots(long n, arb_t z, arb_ptr x, arb_ptr y, long parts, long terms, long prec) {
	while (n--) for (long i = 0; i < parts; i++) arb_approx_dot(z, 0, 0, x + i * terms, 1, y + i * terms, 1, terms, prec);
}
static void midpoint(mpfr_ptr z, arb_t x) { mpfr_set_emin(mpfr_get_emin_min()); mpfr_set_emax(mpfr_get_emax_max()); arf_get_mpfr(z, arb_midref(x), MPFR_RNDN); }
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

func (flint) Arb(name string, x, y *Float, prec, extra int) (run func(n int), result func() *Float) {
	z, text := NewFloat("0", prec), append([]byte(name), 0)
	first, second, out := C.newBall(x.f), C.newBall(y.f), C.newBall(z.f)
	runtime.KeepAlive([...]*Float{x, y})
	run = func(n int) {
		C.function(C.long(n), (*C.char)(unsafe.Pointer(&text[0])), out, first, second, C.long(prec+extra))
	}
	return run, func() *Float { C.midpoint(z.f, out); return z }
}

func (flint) Dots(x, y []*Float, terms, prec int) (run func(n int)) {
	z, first, second := C._arb_vec_init(1), C._arb_vec_init(C.long(len(x))), C._arb_vec_init(C.long(len(y)))
	for i := range x {
		C.setBall(first, C.long(i), x[i].f)
		C.setBall(second, C.long(i), y[i].f)
	}
	runtime.KeepAlive([...][]*Float{x, y})
	return func(n int) {
		C.approximateDots(C.long(n), z, first, second, C.long(len(x)/terms), C.long(terms), C.long(prec))
	}
}
