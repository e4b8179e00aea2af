package peer

/*
#cgo LDFLAGS: -lmpfi -lmpfr -lgmp
#include <stdlib.h>
#include <string.h>
#include <mpfi.h>

typedef int (*unaryInterval)(mpfi_ptr, mpfi_srcptr);
typedef int (*binaryInterval)(mpfi_ptr, mpfi_srcptr, mpfi_srcptr);

static const struct { const char *name; unaryInterval one; binaryInterval two; } intervalFunctions[] = {
	{"Add", 0, mpfi_add}, {"Sub", 0, mpfi_sub}, {"Mul", 0, mpfi_mul}, {"Div", 0, mpfi_div}, {"Sqr", mpfi_sqr}, {"Sqrt", mpfi_sqrt},
	{"Cbrt", mpfi_cbrt}, {"Hypot", 0, mpfi_hypot}, {"Exp", mpfi_exp}, {"Exp2", mpfi_exp2}, {"Expm1", mpfi_expm1},
	{"Log", mpfi_log}, {"Log2", mpfi_log2}, {"Log10", mpfi_log10}, {"Log1p", mpfi_log1p},
	{"Sin", mpfi_sin}, {"Cos", mpfi_cos}, {"Tan", mpfi_tan}, {"Asin", mpfi_asin}, {"Acos", mpfi_acos}, {"Atan", mpfi_atan}, {"Atan2", 0, mpfi_atan2},
	{"Sinh", mpfi_sinh}, {"Cosh", mpfi_cosh}, {"Tanh", mpfi_tanh}, {"Asinh", mpfi_asinh}, {"Acosh", mpfi_acosh}, {"Atanh", mpfi_atanh}, {0},
};

static void ends(mpfi_ptr z, mpfr_ptr lo, mpfr_ptr hi) {
	z->left = *lo, z->right = *hi;
	if (mpfr_zero_p(hi)) mpfr_setsign(&z->right, hi, 1, MPFR_RNDN); // as MPFI keeps it
}

static void applyInterval(const char *name, long n, mpfr_ptr zLo, mpfr_ptr zHi, mpfr_ptr xLo, mpfr_ptr xHi, mpfr_ptr yLo, mpfr_ptr yHi) {
	int i = 0;
	while (strcmp(intervalFunctions[i].name, name)) if (!intervalFunctions[++i].name) abort();
	mpfr_set_emin(mpfr_get_emin_min()), mpfr_set_emax(mpfr_get_emax_max());
	mpfi_t z, x, y;
	ends(z, zLo, zHi), ends(x, xLo, xHi), ends(y, yLo, yHi);
	while (n--) intervalFunctions[i].one ? intervalFunctions[i].one(z, x) : intervalFunctions[i].two(z, x, y);
	*zLo = z->left, *zHi = z->right;
}
*/
import "C"
import (
	"runtime"
	"unsafe"
)

// An Interval is one of MPFI.
type Interval struct{ Lo, Hi *Float }

// Apply sets z to the function that package interval has by this name, n times over.
func (z Interval) Apply(name string, n int, x, y Interval) {
	text := C.CString(name)
	defer C.free(unsafe.Pointer(text))
	defer runtime.KeepAlive([]Interval{z, x, y})
	C.applyInterval(text, C.long(n), z.Lo.f, z.Hi.f, x.Lo.f, x.Hi.f, y.Lo.f, y.Hi.f)
}

func mpfiVersion() string { return C.GoString(C.mpfi_get_version()) }
