package peer

/*
#cgo LDFLAGS: -lmpc -lmpfr -lgmp
#include <stdlib.h>
#include <string.h>
#include <mpc.h>

typedef int (*unaryComplex)(mpc_ptr, mpc_srcptr, mpc_rnd_t);
typedef int (*binaryComplex)(mpc_ptr, mpc_srcptr, mpc_srcptr, mpc_rnd_t);

static int powInt(mpc_ptr z, mpc_srcptr x, mpc_srcptr n, mpc_rnd_t mode) { return mpc_pow_si(z, x, mpfr_get_si(mpc_realref(n), MPFR_RNDZ), mode); }
static int mulAdd(mpc_ptr z, mpc_srcptr x, mpc_srcptr y, mpc_rnd_t mode) { return mpc_fma(z, x, y, x, mode); }
static int norm(mpc_ptr z, mpc_srcptr x, mpc_rnd_t mode) { return mpc_norm(mpc_realref(z), x, MPC_RND_RE(mode)); }
static int magnitude(mpc_ptr z, mpc_srcptr x, mpc_rnd_t mode) { return mpc_abs(mpc_realref(z), x, MPC_RND_RE(mode)); }
static int phase(mpc_ptr z, mpc_srcptr x, mpc_rnd_t mode) { return mpc_arg(mpc_realref(z), x, MPC_RND_RE(mode)); }

// orbit takes as many steps as the second operand says.
static int orbit(mpc_ptr z, mpc_srcptr c, mpc_srcptr steps, mpc_rnd_t mode) {
	mpc_set_ui(z, 0, mode);
	for (long n = mpfr_get_si(mpc_realref(steps), MPFR_RNDZ); n--;) mpc_sqr(z, z, mode), mpc_add(z, z, c, mode);
	return 1;
}

// MPC lacks these two, so they are rounded from a far higher precision.
static int viaWide(mpc_ptr z, mpc_srcptr x, mpc_rnd_t mode, int isCot) {
	mpc_t wide;
	mpc_init2(wide, 4 * mpfr_get_prec(mpc_realref(z)) + 14000);
	if (isCot) {
		mpc_tan(wide, x, MPC_RNDNN);
		mpc_ui_div(wide, 1, wide, MPC_RNDNN);
	} else {
		mpfr_sin_cos(mpc_imagref(wide), mpc_realref(wide), mpc_imagref(x), MPFR_RNDN);
		mpc_mul_fr(wide, wide, mpc_realref(x), MPC_RNDNN);
	}
	int inexact = mpc_set(z, wide, mode);
	mpc_clear(wide);
	return inexact;
}
static int cot(mpc_ptr z, mpc_srcptr x, mpc_rnd_t mode) { return viaWide(z, x, mode, 1); }
static int rect(mpc_ptr z, mpc_srcptr x, mpc_rnd_t mode) { return viaWide(z, x, mode, 0); }

static const struct { const char *name; unaryComplex one; binaryComplex two; } complexFunctions[] = {
	{"Add", 0, mpc_add}, {"Sub", 0, mpc_sub}, {"Mul", 0, mpc_mul}, {"Div", 0, mpc_div}, {"FMA", 0, mulAdd}, {"Sqr", mpc_sqr},
	{"Norm", norm}, {"Abs", magnitude}, {"Phase", phase}, {"Rect", rect}, {"Sqrt", mpc_sqrt}, {"Pow", 0, mpc_pow}, {"PowInt", 0, powInt},
	{"Exp", mpc_exp}, {"Log", mpc_log}, {"Log10", mpc_log10}, {"Sin", mpc_sin}, {"Cos", mpc_cos}, {"Tan", mpc_tan}, {"Cot", cot},
	{"Sinh", mpc_sinh}, {"Cosh", mpc_cosh}, {"Tanh", mpc_tanh}, {"Asin", mpc_asin}, {"Acos", mpc_acos}, {"Atan", mpc_atan},
	{"Asinh", mpc_asinh}, {"Acosh", mpc_acosh}, {"Atanh", mpc_atanh}, {"Mandelbrot", 0, orbit}, {0},
};

static void join(mpc_ptr z, mpfr_ptr re, mpfr_ptr im) { *mpc_realref(z) = *re, *mpc_imagref(z) = *im; }

static int applyComplex(const char *name, long n, mpfr_ptr zRe, mpfr_ptr zIm, mpfr_ptr xRe, mpfr_ptr xIm, mpfr_ptr yRe, mpfr_ptr yIm, mpfr_rnd_t mode) {
	int i = 0, inexact = 0;
	while (strcmp(complexFunctions[i].name, name)) if (!complexFunctions[++i].name) abort();
	mpfr_set_emin(mpfr_get_emin_min()), mpfr_set_emax(mpfr_get_emax_max());
	mpc_t z, x, y;
	join(z, zRe, zIm), join(x, xRe, xIm), join(y, yRe, yIm);
	mpc_rnd_t both = MPC_RND(mode, mode);
	while (n--) inexact = complexFunctions[i].one ? complexFunctions[i].one(z, x, both) : complexFunctions[i].two(z, x, y, both);
	*zRe = *mpc_realref(z), *zIm = *mpc_imagref(z);
	return inexact;
}
*/
import "C"
import (
	"runtime"
	"unsafe"
)

// A Complex is an MPC number.
type Complex struct{ Re, Im *Float }

// Apply sets z to the function that package cmplx has by this name, n times over, and reports whether the result is exact. A real
// result leaves Im alone. FMA adds x.
func (z Complex) Apply(name string, n int, x, y Complex, mode Mode) (exact bool) {
	text := C.CString(name)
	defer C.free(unsafe.Pointer(text))
	defer runtime.KeepAlive([]Complex{z, x, y})
	return C.applyComplex(text, C.long(n), z.Re.f, z.Im.f, x.Re.f, x.Im.f, y.Re.f, y.Im.f, mode) == 0
}

func mpcVersion() string { return C.GoString(C.mpc_get_version()) }
