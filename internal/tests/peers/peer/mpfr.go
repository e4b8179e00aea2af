package peer

/*
#cgo LDFLAGS: -lmpfr -lgmp
#include <stdlib.h>
#include <string.h>
#include <gmp.h>
#include <mpfr.h>

typedef int (*unary)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
typedef int (*binary)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);

static int pi(mpfr_ptr z, mpfr_srcptr x, mpfr_rnd_t mode) { mpfr_free_cache(); return mpfr_const_pi(z, mode); }
static int ln2(mpfr_ptr z, mpfr_srcptr x, mpfr_rnd_t mode) { return mpfr_const_log2(z, mode); }
static int e(mpfr_ptr z, mpfr_srcptr x, mpfr_rnd_t mode) { mpfr_set_ui(z, 1, mode); return mpfr_exp(z, z, mode); }
// mpfr_rootn_si in 4.2.0 can call an inexact result exact, as for 2^(-1/1420) at 2 bits.
static int root(mpfr_ptr z, mpfr_srcptr x, mpfr_srcptr degree, mpfr_rnd_t mode) {
	long n = mpfr_get_si(degree, MPFR_RNDZ);
	if (n >= 0) return mpfr_rootn_ui(z, x, n, mode);
	mpfr_t wide;
	mpfr_init2(wide, 2 * (mpfr_get_prec(z) + mpfr_get_prec(x)) + 256);
	int first = mpfr_rootn_ui(wide, x, -n, MPFR_RNDN), second = mpfr_ui_div(z, 1, wide, mode);
	mpfr_clear(wide);
	return first || second;
}

static int logGamma(mpfr_ptr z, mpfr_srcptr x, mpfr_rnd_t mode) { int sign; return mpfr_lgamma(z, &sign, x, mode); }
static int euler(mpfr_ptr z, mpfr_srcptr x, mpfr_rnd_t mode) { return mpfr_const_euler(z, mode); }
static int catalan(mpfr_ptr z, mpfr_srcptr x, mpfr_rnd_t mode) { return mpfr_const_catalan(z, mode); }
static int besselJ(mpfr_ptr z, mpfr_srcptr x, mpfr_srcptr n, mpfr_rnd_t mode) { return mpfr_jn(z, mpfr_get_si(n, MPFR_RNDZ), x, mode); }
static int besselY(mpfr_ptr z, mpfr_srcptr x, mpfr_srcptr n, mpfr_rnd_t mode) { return mpfr_yn(z, mpfr_get_si(n, MPFR_RNDZ), x, mode); }
static int compound(mpfr_ptr z, mpfr_srcptr x, mpfr_srcptr n, mpfr_rnd_t mode) { return mpfr_compound_si(z, x, mpfr_get_si(n, MPFR_RNDZ), mode); }

static const struct { const char *name; unary one; binary two; } functions[] = {
	{"Add", 0, mpfr_add}, {"Sub", 0, mpfr_sub}, {"Mul", 0, mpfr_mul}, {"Div", 0, mpfr_div}, {"Sqrt", mpfr_sqrt},
	{"Pow", 0, mpfr_pow}, {"Hypot", 0, mpfr_hypot}, {"Atan2", 0, mpfr_atan2}, {"Cbrt", mpfr_cbrt},
	{"Rem", 0, mpfr_fmod}, {"Remainder", 0, mpfr_remainder},
	{"Exp", mpfr_exp}, {"Exp2", mpfr_exp2}, {"Expm1", mpfr_expm1},
	{"Log", mpfr_log}, {"Log2", mpfr_log2}, {"Log10", mpfr_log10}, {"Log1p", mpfr_log1p},
	{"Sin", mpfr_sin}, {"Cos", mpfr_cos}, {"Tan", mpfr_tan}, {"Asin", mpfr_asin}, {"Acos", mpfr_acos}, {"Atan", mpfr_atan},
	{"Sinh", mpfr_sinh}, {"Cosh", mpfr_cosh}, {"Tanh", mpfr_tanh}, {"Asinh", mpfr_asinh}, {"Acosh", mpfr_acosh}, {"Atanh", mpfr_atanh},
	{"Root", 0, root}, {"PowInt", 0, mpfr_pow}, {"E", e}, {"Pi", pi}, {"Ln2", ln2},
	{"Gamma", mpfr_gamma}, {"Lgamma", logGamma}, {"Digamma", mpfr_digamma}, {"Beta", 0, mpfr_beta}, {"UpperGamma", 0, mpfr_gamma_inc},
	{"Erf", mpfr_erf}, {"Erfc", mpfr_erfc}, {"Jn", 0, besselJ}, {"Yn", 0, besselY}, {"Zeta", mpfr_zeta}, {"Ei", mpfr_eint}, {"Li2", mpfr_li2},
	{"Ai", mpfr_ai}, {"AGM", 0, mpfr_agm}, {"Euler", euler}, {"Catalan", catalan},
	{"SinPi", mpfr_sinpi}, {"CosPi", mpfr_cospi}, {"TanPi", mpfr_tanpi}, {"AsinPi", mpfr_asinpi}, {"AcosPi", mpfr_acospi}, {"AtanPi", mpfr_atanpi},
	{"Atan2Pi", 0, mpfr_atan2pi}, {"Exp10", mpfr_exp10}, {"Exp2m1", mpfr_exp2m1}, {"Exp10m1", mpfr_exp10m1},
	{"Log2p1", mpfr_log2p1}, {"Log10p1", mpfr_log10p1}, {"Compound", 0, compound}, {0},
};

// Go may move between threads, and MPFR's exponent range belongs to the thread.
static void widen(void) { mpfr_set_emin(mpfr_get_emin_min()); mpfr_set_emax(mpfr_get_emax_max()); }

static int apply(const char *name, long n, mpfr_ptr z, mpfr_ptr x, mpfr_ptr y, mpfr_rnd_t mode) {
	int i = 0, ternary = 0;
	while (strcmp(functions[i].name, name)) if (!functions[++i].name) abort();
	widen();
	while (n--) ternary = functions[i].one ? functions[i].one(z, x, mode) : functions[i].two(z, x, y, mode);
	return ternary;
}
static void set(mpfr_ptr z, const char *text) { widen(); mpfr_set_str(z, text, 0, MPFR_RNDN); }
static char *hex(mpfr_ptr x) { char *text; widen(); mpfr_asprintf(&text, "%Ra", x); return text; }
static char *digits(mpfr_ptr x, size_t n, mpfr_exp_t *exp) { widen(); return mpfr_get_str(0, exp, 10, n, x, MPFR_RNDN); }
*/
import "C"
import (
	"runtime"
	"unsafe"
)

// Versions names the libraries in use.
func Versions() string {
	return "GMP " + C.GoString(C.gmp_version) + ", MPFR " + C.GoString(C.mpfr_get_version()) + ", MPC " + mpcVersion() + ", MPFI " + mpfiVersion()
}

// A Mode is one of MPFR's rounding modes.
type Mode = C.mpfr_rnd_t

// The modes.
const (
	Nearest Mode = C.MPFR_RNDN
	ToZero  Mode = C.MPFR_RNDZ
	Away    Mode = C.MPFR_RNDA
	Down    Mode = C.MPFR_RNDD
	Up      Mode = C.MPFR_RNDU
)

// A Float is an MPFR number.
type Float struct{ f C.mpfr_ptr }

// NewFloat returns decimal or hexadecimal text, rounded to prec bits.
func NewFloat(s string, prec int) *Float {
	x := &Float{C.mpfr_ptr(C.malloc(C.sizeof_mpfr_t))}
	C.mpfr_init2(x.f, C.mpfr_prec_t(prec))
	runtime.AddCleanup(x, func(f C.mpfr_ptr) { C.mpfr_clear(f); C.free(unsafe.Pointer(f)) }, x.f)
	text := C.CString(s)
	defer C.free(unsafe.Pointer(text))
	C.set(x.f, text)
	return x
}

// Apply sets z to the function that bfloat.Context has by this name, n times over,
// and reports whether the result is exact. Pi starts from an empty cache.
func (z *Float) Apply(name string, n int, x, y *Float, mode Mode) (exact bool) {
	text := C.CString(name)
	defer C.free(unsafe.Pointer(text))
	defer runtime.KeepAlive([]*Float{z, x, y})
	return C.apply(text, C.long(n), z.f, x.f, y.f, mode) == 0
}

// Hex returns z exactly, in hexadecimal.
func (z *Float) Hex() string { return z.release(C.hex(z.f)) }

// Digits returns the first n decimal digits of z, rounded to nearest, and the exponent for a point before them.
func (z *Float) Digits(n int) (text string, exp int64) {
	var e C.mpfr_exp_t
	text = z.release(C.digits(z.f, C.size_t(n), &e))
	return text, int64(e)
}

func (z *Float) release(text *C.char) string {
	defer runtime.KeepAlive(z)
	defer C.mpfr_free_str(text)
	return C.GoString(text)
}
