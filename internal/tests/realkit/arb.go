//go:build enclosures

package realkit

/*
#cgo LDFLAGS: -lflint-arb -lflint -lmpfr -lgmp
#include <stdlib.h>
#include <string.h>
#include <acb.h>
#include <acb_hypgeom.h>
#include <arb_hypgeom.h>

typedef struct { char *hex; long exp; int decimal; } number;

static void load(arb_t z, number x, long prec) {
	fmpz_t m;
	arb_t power;
	fmpz_init(m); arb_init(power);
	fmpz_set_str(m, x.hex, 16);
	arb_set_fmpz(z, m);
	if (x.decimal) {
		arb_ui_pow_ui(power, 10, labs(x.exp), prec);
		(x.exp < 0 ? arb_div : arb_mul)(z, z, power, prec);
	} else {
		arb_mul_2exp_si(z, z, x.exp);
	}
	fmpz_clear(m); arb_clear(power);
}

#define RE(x) acb_realref(x)
#define CASE(function, ...) if (!strcmp(name, #function)) { __VA_ARGS__; return; }
#define UNARY(function, f) CASE(function, f(z, x, p))
#define OVER_PI acb_const_pi(t, p), acb_div(z, z, t, p)
#define LOG_OF(n) acb_set_ui(t, n), acb_log(t, t, p)

// evaluate has each function under our name for it. It may use t.
static void evaluate(const char *name, acb_t z, acb_t x, acb_t y, acb_t t, long p) {
	UNARY(Exp, acb_exp) UNARY(Expm1, acb_expm1) UNARY(Log, acb_log) UNARY(Log1p, acb_log1p) UNARY(Sqrt, acb_sqrt) UNARY(Sqr, acb_sqr)
	UNARY(Sin, acb_sin) UNARY(Cos, acb_cos) UNARY(Tan, acb_tan) UNARY(Cot, acb_cot) UNARY(Asin, acb_asin) UNARY(Acos, acb_acos) UNARY(Atan, acb_atan)
	UNARY(Sinh, acb_sinh) UNARY(Cosh, acb_cosh) UNARY(Tanh, acb_tanh) UNARY(Asinh, acb_asinh) UNARY(Acosh, acb_acosh) UNARY(Atanh, acb_atanh)
	UNARY(SinPi, acb_sin_pi) UNARY(CosPi, acb_cos_pi) UNARY(TanPi, acb_tan_pi)
	UNARY(Gamma, acb_gamma) UNARY(Lgamma, acb_lgamma) UNARY(Digamma, acb_digamma) UNARY(Zeta, acb_zeta)
	UNARY(Erf, acb_hypgeom_erf) UNARY(Erfc, acb_hypgeom_erfc) UNARY(Ei, acb_hypgeom_ei) UNARY(Li2, acb_hypgeom_dilog)
	CASE(Pi, acb_const_pi(z, p)) CASE(E, arb_const_e(RE(z), p)) CASE(Ln2, arb_const_log2(RE(z), p))
	CASE(Euler, arb_const_euler(RE(z), p)) CASE(Catalan, arb_const_catalan(RE(z), p))
	CASE(Div, acb_div(z, x, y, p)) CASE(Pow, acb_pow(z, x, y, p)) CASE(PowInt, acb_pow(z, x, y, p))
	CASE(Compound, acb_log1p(z, x, p), acb_mul(z, z, y, p), acb_exp(z, z, p))
	CASE(Hypot, arb_hypot(RE(z), RE(x), RE(y), p)) CASE(Abs, acb_abs(RE(z), x, p)) CASE(Phase, acb_arg(RE(z), x, p))
	CASE(Rect, arb_set(acb_imagref(t), acb_imagref(x)), acb_exp(z, t, p), acb_mul_arb(z, z, RE(x), p))
	CASE(Root, arb_abs(RE(t), RE(x)), acb_log(z, t, p), acb_div(z, z, y, p), acb_exp(z, z, p), arb_sgn(RE(t), RE(x)), acb_mul(z, z, t, p))
	CASE(Cbrt, acb_set_ui(y, 3), evaluate("Root", z, x, y, t, p))
	CASE(Exp2, LOG_OF(2), acb_mul(z, x, t, p), acb_exp(z, z, p)) CASE(Exp10, LOG_OF(10), acb_mul(z, x, t, p), acb_exp(z, z, p))
	CASE(Exp2m1, LOG_OF(2), acb_mul(z, x, t, p), acb_expm1(z, z, p)) CASE(Exp10m1, LOG_OF(10), acb_mul(z, x, t, p), acb_expm1(z, z, p))
	CASE(Log2, acb_log(z, x, p), LOG_OF(2), acb_div(z, z, t, p)) CASE(Log10, acb_log(z, x, p), LOG_OF(10), acb_div(z, z, t, p))
	CASE(Log2p1, acb_log1p(z, x, p), LOG_OF(2), acb_div(z, z, t, p)) CASE(Log10p1, acb_log1p(z, x, p), LOG_OF(10), acb_div(z, z, t, p))
	CASE(Atan2, arb_atan2(RE(z), RE(x), RE(y), p)) CASE(Atan2Pi, arb_atan2(RE(z), RE(x), RE(y), p), OVER_PI)
	CASE(AsinPi, acb_asin(z, x, p), OVER_PI) CASE(AcosPi, acb_acos(z, x, p), OVER_PI) CASE(AtanPi, acb_atan(z, x, p), OVER_PI)
	CASE(Erfinv, arb_hypgeom_erfinv(RE(z), RE(x), p)) CASE(Erfcinv, arb_hypgeom_erfcinv(RE(z), RE(x), p))
	CASE(Jn, acb_hypgeom_bessel_j(z, y, x, p)) CASE(Yn, acb_hypgeom_bessel_y(z, y, x, p)) CASE(Ai, acb_hypgeom_airy(z, 0, 0, 0, x, p))
	CASE(AGM, arb_agm(RE(z), RE(x), RE(y), p))
	if (p > 3000 && !acb_is_int(x) && arf_cmp_si(arb_midref(RE(y)), p) < 0) // here Arb's own choice of method can take minutes
		CASE(UpperGamma, acb_gamma(z, x, p), acb_hypgeom_gamma_lower(t, x, y, 0, p), acb_sub(z, z, t, p))
	CASE(UpperGamma, acb_hypgeom_gamma_upper(z, x, y, 0, p))
	CASE(Beta, acb_gamma(z, x, p), acb_gamma(t, y, p), acb_mul(z, z, t, p), acb_add(t, x, y, p), acb_rgamma(t, t, p), acb_mul(z, z, t, p))
	abort();
}

// value finds the real or imaginary part of a function to so many bits. It gives up at a precision far above that, and then returns no digits.
static number value(const char *name, int imaginary, long bits, number xRe, number xIm, number yRe, number yIm) {
	number result = {0};
	for (long p = bits + 64; !result.hex && p < 8 * bits + 40000; p *= 2) {
		acb_ptr v = _acb_vec_init(4);
		load(RE(v + 1), xRe, p); load(acb_imagref(v + 1), xIm, p); load(RE(v + 2), yRe, p); load(acb_imagref(v + 2), yIm, p);
		evaluate(name, v, v + 1, v + 2, v + 3, p);
		arb_ptr part = imaginary ? acb_imagref(v) : RE(v);
		if (arb_is_finite(part) && arb_rel_accuracy_bits(part) >= bits) {
			fmpz *mid = _fmpz_vec_init(2);
			arf_get_fmpz_2exp(mid, mid + 1, arb_midref(part));
			if (fmpz_bits(mid + 1) < 62) result = (number){fmpz_get_str(0, 16, mid), fmpz_get_si(mid + 1), 0};
			_fmpz_vec_clear(mid, 2);
		}
		_acb_vec_clear(v, 4);
	}
	return result;
}
*/
import "C"

import (
	"math/big"
	"unsafe"
)

// MostBits is the greatest precision at which this oracle is quick enough for a property.
const MostBits = 20_000

// A Number is Mant·2^Exp, or Mant·10^Exp. Unlike that of a big.Float, its exponent has 64 bits.
type Number struct {
	Mant    *big.Int
	Exp     int64
	Decimal bool
}

// A Call names one of our functions, and has its operands. Each of those has a real and an imaginary part, and a part with no Mant is 0.
type Call struct {
	Name      string
	X, Y      [2]Number
	Imaginary bool // which part of the result is wanted
}

// Value returns the result to so many bits, and false if Arb cannot find that.
func (c Call) Value(bits int) (z Number, ok bool) {
	var texts []*C.char
	text := func(s string) *C.char {
		texts = append(texts, C.CString(s))
		return texts[len(texts)-1]
	}
	flag := map[bool]C.int{true: 1}
	convert := func(x Number) C.number {
		if x.Mant == nil {
			x.Mant = new(big.Int)
		}
		return C.number{hex: text(x.Mant.Text(16)), exp: C.long(x.Exp), decimal: flag[x.Decimal]}
	}
	result := C.value(text(c.Name), flag[c.Imaginary], C.long(bits), convert(c.X[0]), convert(c.X[1]), convert(c.Y[0]), convert(c.Y[1]))
	z.Exp = int64(result.exp)
	z.Mant, ok = new(big.Int).SetString(C.GoString(result.hex), 16)
	for _, text := range append(texts, result.hex) {
		C.free(unsafe.Pointer(text))
	}
	return z, ok
}

// Function returns the function of that name, at the precision of its first operand.
func Function(name string, operands ...*big.Float) *big.Float {
	var numbers [2]Number
	for i, x := range operands {
		exp := x.MantExp(nil) - int(x.MinPrec())
		mant, _ := new(big.Float).SetMantExp(x, -exp).Int(nil)
		numbers[i] = Number{Mant: mant, Exp: int64(exp)}
	}
	prec := int(operands[0].Prec())
	z, ok := Call{Name: name, X: [2]Number{numbers[0]}, Y: [2]Number{numbers[1]}}.Value(prec)
	if !ok {
		panic("Arb has no value for " + name)
	}
	return Of(z.Mant, z.Exp, prec)
}

// Exp returns e^x.
func Exp(x *big.Float) *big.Float { return Function("Exp", x) }

// Log returns log x.
func Log(x *big.Float) *big.Float { return Function("Log", x) }

// SinCos returns sin x and cos x.
func SinCos(x *big.Float) (sin, cos *big.Float) { return Function("Sin", x), Function("Cos", x) }

// Atan2 returns the angle of the point (x, y).
func Atan2(y, x *big.Float) *big.Float { return Function("Atan2", y, x) }
