package peer

/*
#include <stdlib.h>
#include <string.h>
#include <gmp.h>
#include <mpfr.h>

// Each operand is held in every form: as a fraction, its numerator, a float and a word.
typedef struct {
	mpq_t q[3], qz;
	mpfr_t f[3], fz, wide;
	mpz_t z, w, v;
	long word[3], n;
	char *text, *room;
	size_t bytes;
	int inPlace;
} operands;

// The barrier keeps the compiler from taking a pure function out of the loop.
#define DEFINE(name, body) static void twin##name(long count, operands *o) { \
	mpz_ptr z = o->z, w = o->w, v = o->v, x = o->inPlace ? z : mpq_numref(o->q[0]), y = mpq_numref(o->q[1]), m = mpq_numref(o->q[2]); \
	mpq_ptr qz = o->qz, qx = o->q[0], qy = o->q[1]; \
	mpz_ptr den = mpq_denref(qx); \
	mpfr_ptr fz = o->fz, wide = o->wide, fx = o->f[0], fy = o->f[1], fm = o->f[2]; \
	long a = o->word[0], b = o->word[1], n = 0; \
	const mpfr_rnd_t near = MPFR_RNDN; \
	while (count--) { \
		if (o->inPlace) mpz_set(z, mpq_numref(qx)); \
		body; \
		__asm__ volatile("" : "+r"(n) : : "memory"); \
	} \
	o->n = n; \
}
#define LIST(name, body) {#name, twin##name},

static long sign(long v) { return (v > 0) - (v < 0); }
static void euclid(mpz_ptr q, mpz_ptr a, mpz_ptr b, mpq_ptr x) {
	for (mpz_set(a, mpq_numref(x)), mpz_set(b, mpq_denref(x)); mpz_sgn(b); mpz_swap(a, b)) mpz_fdiv_qr(q, a, a, b);
}
static void ceilDigits(mpz_ptr z, mpz_ptr unit, mpq_ptr x, long places) {
	mpz_ui_pow_ui(unit, 10, places);
	mpz_mul(z, mpq_numref(x), unit);
	mpz_cdiv_q(z, z, mpq_denref(x));
}
static void quantize(mpfr_ptr z, mpfr_ptr x, long places) {
	mpfr_mul_2si(z, x, places, MPFR_RNDN);
	mpfr_rint(z, z, MPFR_RNDN);
	mpfr_div_2si(z, z, places, MPFR_RNDN);
}
static void print(char *room, mpfr_ptr x) { mpfr_exp_t exp; mpfr_get_str(room, &exp, 10, 0, x, MPFR_RNDN); }

// Where the libraries have no such function, a twin is the calls that their users would make.
#define INTEGERS(T) \
	T(Set, mpz_set(z, x)) T(Assign, mpz_set(z, y)) T(Abs, mpz_abs(z, x)) T(Neg, mpz_neg(z, x)) T(Not, mpz_com(z, x)) \
	T(Add, mpz_add(z, x, y)) T(Sub, mpz_sub(z, x, y)) T(Mul, mpz_mul(z, x, y)) T(Sqr, mpz_mul(z, x, x)) T(Pow, mpz_pow_ui(z, x, b)) \
	T(AddWord, mpz_add_ui(z, x, b)) T(SubWord, mpz_sub_ui(z, x, b)) T(MulWord, mpz_mul_ui(z, x, b)) \
	T(AddMul, mpz_addmul(z, y, m)) T(SubMul, mpz_submul(z, y, m)) \
	T(Div, mpz_fdiv_q(z, x, y)) T(Mod, mpz_fdiv_r(z, x, y)) T(DivMod, mpz_fdiv_qr(z, w, x, y)) \
	T(Quo, mpz_tdiv_q(z, x, y)) T(Rem, mpz_tdiv_r(z, x, y)) T(QuoRem, mpz_tdiv_qr(z, w, x, y)) \
	T(DivModWord, mpz_fdiv_q_ui(z, x, b)) T(QuoRemWord, mpz_tdiv_q_ui(z, x, b)) T(ModWord, n = mpz_fdiv_ui(x, b)) \
	T(And, mpz_and(z, x, y)) T(Or, mpz_ior(z, x, y)) T(Xor, mpz_xor(z, x, y)) T(AndNot, mpz_com(w, y); mpz_and(z, x, w)) \
	T(Lsh, mpz_mul_2exp(z, x, b)) T(Rsh, mpz_fdiv_q_2exp(z, x, b)) T(LowBits, mpz_fdiv_r_2exp(z, x, b)) \
	T(Wrap, if (mpz_tstbit(x, b - 1)) mpz_cdiv_r_2exp(z, x, b); else mpz_fdiv_r_2exp(z, x, b)) \
	T(Bit, n = mpz_tstbit(x, b)) T(SetBit, mpz_set(z, x); mpz_setbit(z, b)) T(BitLen, n = mpz_sizeinbase(x, 2)) \
	T(OnesCount, n = mpn_popcount(mpz_limbs_read(x), mpz_size(x))) T(TrailingZeroBits, n = mpz_scan1(x, 0)) \
	T(Cmp, n = sign(mpz_cmp(x, y))) T(CmpAbs, n = sign(mpz_cmpabs(x, y))) T(CmpWord, n = sign(mpz_cmp_ui(x, b))) T(Equal, n = !mpz_cmp(x, y)) \
	T(Sqrt, mpz_sqrt(z, x)) T(SqrtRem, mpz_sqrtrem(z, w, x)) T(Root, mpz_root(z, x, b)) \
	T(Log, n = mpz_sizeinbase(x, b) - 1; mpz_ui_pow_ui(w, b, n); n -= mpz_cmp(w, x) > 0) \
	T(GCD, mpz_gcd(z, x, y)) T(LCM, mpz_lcm(z, x, y)) T(ExtendedGCD, mpz_gcdext(z, w, v, x, y)) T(Jacobi, n = mpz_jacobi(x, y)) \
	T(ModExp, mpz_powm(z, x, y, m)) T(ModInverse, if (!mpz_invert(z, x, y)) mpz_set_ui(z, 0)) \
	T(ModSqrt, mpz_cdiv_q_2exp(w, y, 2); mpz_powm(z, x, w, y); mpz_sub(w, y, z); if (mpz_probab_prime_p(y, 24) && mpz_cmp(w, z) < 0) mpz_swap(z, w)) \
	T(IsPrime, n = mpz_probab_prime_p(x, 24) > 0) T(NextPrime, mpz_nextprime(z, x)) \
	T(ModAdd, mpz_add(z, y, m); if (mpz_cmp(z, x) >= 0) mpz_sub(z, z, x)) T(ModSub, mpz_sub(z, y, m); if (mpz_sgn(z) < 0) mpz_add(z, z, x)) \
	T(ModMul, mpz_mul(w, y, m); mpz_tdiv_r(z, w, x)) T(ModPow, mpz_powm(z, y, m, x)) \
	T(IntoDiv, mpz_tdiv_q(z, y, x)) T(IntoMod, mpz_tdiv_r(z, y, x)) T(IntoDivMod, mpz_tdiv_qr(z, w, y, x)) \
	T(Factorial, mpz_fac_ui(z, a)) T(Binomial, mpz_bin_uiui(z, a, b)) T(Fibonacci, mpz_fib_ui(z, a)) \
	T(Lucas, mpz_lucnum_ui(z, a)) T(DoubleFactorial, mpz_2fac_ui(z, a)) T(Primorial, mpz_primorial_ui(z, a)) \
	T(PrevPrime, for (mpz_sub_ui(z, x, 2); !mpz_probab_prime_p(z, 24);) mpz_sub_ui(z, z, 2)) \
	T(Kronecker, n = mpz_kronecker(x, y)) T(RemoveFactor, mpz_remove(z, x, y)) \
	T(NoPower, if (!mpz_perfect_power_p(x)) mpz_set(z, x)) T(SeventhPower, if (mpz_perfect_power_p(x)) mpz_root(z, x, 7)) \
	T(CeilDivMod, mpz_cdiv_qr(z, w, x, y)) \
	T(NearDivMod, mpz_fdiv_qr(z, w, x, y); mpz_mul_2exp(v, w, 1); if (mpz_cmp(v, y) > 0) { mpz_add_ui(z, z, 1); mpz_sub(w, w, y); }) \
	T(TwoCongruences, mpz_invert(w, y, m); mpz_mul(v, w, x); mpz_mod(w, v, m); mpz_mul(z, w, y); mpz_mul(v, y, m)) \
	T(Float64, n = mpz_get_d(x) == 0) T(Text, mpz_get_str(o->room, 10, x)) T(Parse, mpz_set_str(z, o->text, 10)) \
	T(Bytes, mpz_export(o->room, 0, 1, 1, 0, 0, x)) T(FromBytes, mpz_import(w, o->bytes, 1, 1, 0, 0, o->room); mpz_swap(z, w))

#define FRACTIONS(T) \
	T(RatAbs, mpq_abs(qz, qx)) T(RatNeg, mpq_neg(qz, qx)) T(RatInv, mpq_inv(qz, qx)) \
	T(RatAdd, mpq_add(qz, qx, qy)) T(RatSub, mpq_sub(qz, qx, qy)) T(RatMul, mpq_mul(qz, qx, qy)) T(RatDiv, mpq_div(qz, qx, qy)) \
	T(RatPow, mpz_pow_ui(mpq_numref(qz), x, b); mpz_pow_ui(mpq_denref(qz), den, b)) \
	T(RatCmp, n = sign(mpq_cmp(qx, qy))) T(RatEqual, n = mpq_equal(qx, qy)) \
	T(RatMax, mpq_set(qz, mpq_cmp(qx, qy) < 0 ? qy : qx)) T(RatMin, mpq_set(qz, mpq_cmp(qx, qy) > 0 ? qy : qx)) \
	T(RatFloor, mpz_fdiv_q(z, x, den)) T(RatCeil, mpz_cdiv_q(z, x, den)) T(RatTrunc, mpz_tdiv_q(z, x, den)) \
	T(RatRound, ceilDigits(mpq_numref(qz), mpq_denref(qz), qx, b); mpq_canonicalize(qz)) T(RatFixed, ceilDigits(w, v, qx, b)) \
	T(RatTerms, euclid(z, w, v, qx)) T(RatRatio, mpq_set_num(qz, x); mpq_set_den(qz, y); mpq_canonicalize(qz)) \
	T(RatFloat64, n = mpq_get_d(qx) == 0) T(RatToFloat, mpfr_set_q(fz, qx, near)) \
	T(RatText, mpq_get_str(o->room, 10, qx)) T(RatParse, mpq_set_str(qz, o->text, 10); mpq_canonicalize(qz))

#define ONE(T, name, function) T(Float##name, mpfr_##function(fz, fx, near))
#define TWO(T, name, function) T(Float##name, mpfr_##function(fz, fx, fy, near))
#define FLOATS(T) \
	ONE(T, Abs, abs) ONE(T, Neg, neg) ONE(T, Round, set) ONE(T, RoundToInt, rint) ONE(T, Sqrt, sqrt) ONE(T, Cbrt, cbrt) \
	TWO(T, Add, add) TWO(T, Sub, sub) TWO(T, Mul, mul) TWO(T, Div, div) TWO(T, Rem, fmod) TWO(T, Remainder, remainder) \
	TWO(T, Hypot, hypot) TWO(T, Max, max) TWO(T, Min, min) TWO(T, CopySign, copysign) TWO(T, Pow, pow) TWO(T, Atan2, atan2) \
	ONE(T, Exp, exp) ONE(T, Exp2, exp2) ONE(T, Expm1, expm1) ONE(T, Log, log) ONE(T, Log2, log2) ONE(T, Log10, log10) ONE(T, Log1p, log1p) \
	ONE(T, Sin, sin) ONE(T, Cos, cos) ONE(T, Tan, tan) ONE(T, Asin, asin) ONE(T, Acos, acos) ONE(T, Atan, atan) \
	ONE(T, Sinh, sinh) ONE(T, Cosh, cosh) ONE(T, Tanh, tanh) ONE(T, Asinh, asinh) ONE(T, Acosh, acosh) ONE(T, Atanh, atanh) \
	T(FloatFMA, mpfr_fma(fz, fx, fy, fm, near)) T(FloatInv, mpfr_ui_div(fz, 1, fx, near)) \
	T(FloatPowInt, mpfr_pow_si(fz, fx, b, near)) T(FloatRoot, mpfr_rootn_ui(fz, fx, b, near)) T(FloatScale, mpfr_mul_2si(fz, fx, b, near)) \
	T(FloatExactAdd, mpfr_add(wide, fx, fy, near)) T(FloatExactSub, mpfr_sub(wide, fx, fy, near)) \
	T(FloatExactMul, mpfr_mul(wide, fx, fy, near)) T(FloatExactPow, mpfr_pow_ui(wide, fx, b, near)) \
	T(FloatFloor, mpfr_floor(fz, fx)) T(FloatCeil, mpfr_ceil(fz, fx)) T(FloatTrunc, mpfr_trunc(fz, fx)) T(FloatInt, mpfr_get_z(z, fx, MPFR_RNDZ)) \
	T(FloatNextUp, mpfr_set(fz, fx, near); mpfr_nextabove(fz)) T(FloatNextDown, mpfr_set(fz, fx, near); mpfr_nextbelow(fz)) \
	T(FloatQuantize, quantize(fz, fx, b)) T(FloatRoundAt, quantize(fz, fx, -b)) T(FloatDivQuantize, mpfr_div(fz, fx, fy, near); quantize(fz, fz, o->word[2])) \
	T(FloatCmp, n = sign(mpfr_cmp(fx, fy))) T(FloatCmpAbs, n = sign(mpfr_cmpabs(fx, fy))) T(FloatEqual, n = mpfr_equal_p(fx, fy)) T(FloatIsInt, n = mpfr_integer_p(fx)) \
	T(FloatPi, mpfr_const_pi(fz, near)) T(FloatLn2, mpfr_const_log2(fz, near)) T(FloatE, mpfr_set_ui(fz, 1, near); mpfr_exp(fz, fz, near)) \
	T(FloatFloat64, n = mpfr_get_d(fx, near) == 0) T(FloatText, print(o->room, fx)) T(FloatParse, mpfr_set_str(fz, o->text, 10, near))

INTEGERS(DEFINE) FRACTIONS(DEFINE) FLOATS(DEFINE)

static const struct { const char *name; void (*run)(long, operands *); } twins[] = {INTEGERS(LIST) FRACTIONS(LIST) FLOATS(LIST) {0}};

static int findTwin(const char *name) {
	for (int i = 0; twins[i].name; i++) if (!strcmp(twins[i].name, name)) return i;
	return -1;
}
static void runTwin(int i, long count, operands *o) { twins[i].run(count, o); }

static operands *newOperands(long prec, long exactPrec, char *text, size_t room) {
	operands *o = calloc(1, sizeof(operands));
	for (int i = 0; i < 3; i++) mpq_init(o->q[i]), mpfr_init2(o->f[i], 2);
	mpq_init(o->qz), mpz_inits(o->z, o->w, o->v, NULL);
	mpfr_init2(o->fz, prec), mpfr_init2(o->wide, exactPrec);
	o->text = text, o->room = malloc(room);
	return o;
}
static void freeOperands(operands *o) {
	for (int i = 0; i < 3; i++) mpq_clear(o->q[i]), mpfr_clear(o->f[i]);
	mpq_clear(o->qz), mpz_clears(o->z, o->w, o->v, NULL), mpfr_clears(o->fz, o->wide, NULL);
	free(o->text), free(o->room), free(o);
}
static void setOperand(operands *o, int i, mpq_ptr v) {
	mpq_set(o->q[i], v);
	mpfr_set_prec(o->f[i], mpz_sizeinbase(mpq_numref(v), 2));
	mpfr_set_q(o->f[i], v, MPFR_RNDN);
	o->word[i] = mpz_get_si(mpq_numref(v));
	if (i == 0) mpz_export(o->room, &o->bytes, 1, 1, 0, 0, mpq_numref(v));
}
// A twin sets one of the places for a first result, so their sum is that.
static void getResult(mpq_ptr sum, operands *o) {
	if (mpfr_number_p(o->fz)) mpfr_get_q(sum, o->fz);
	if (mpfr_number_p(o->wide)) mpfr_get_q(sum, o->wide);
	if (o->n) mpq_set_si(sum, o->n, 1);
	else if (mpz_sgn(o->z)) mpq_set_z(sum, o->z);
	mpq_add(sum, sum, o->qz);
}
*/
import "C"
import (
	"math/big"
	"runtime"
	"unsafe"
)

// A Twin is a call of GMP or MPFR that does what one of our operations does.
type Twin struct {
	index    C.int
	operands *C.operands
}

// A Setting is what a Twin needs beside its operands.
type Setting struct {
	Prec, ExactPrec int    // of a rounded float, and of an exact one
	Text            string // to parse
	InPlace         bool   // each call copies the first operand, and then works on the copy
}

// NewTwin prepares the twin of this name for up to three operands, or returns nil if there is none.
func NewTwin(name string, setting Setting, operands ...*big.Rat) *Twin {
	text := C.CString(name)
	defer C.free(unsafe.Pointer(text))
	index := C.findTwin(text)
	if index < 0 {
		return nil
	}
	room := setting.Prec + 64
	for _, v := range operands {
		room += v.Num().BitLen() + v.Denom().BitLen()
	}
	t := &Twin{index, C.newOperands(C.long(setting.Prec), C.long(setting.ExactPrec), C.CString(setting.Text), C.size_t(room))}
	runtime.AddCleanup(t, func(o *C.operands) { C.freeOperands(o) }, t.operands)
	if setting.InPlace {
		t.operands.inPlace = 1
	}
	for i, v := range operands[:min(len(operands), 3)] {
		q := NewRat(v.Num(), v.Denom())
		C.setOperand(t.operands, C.int(i), q.q)
		runtime.KeepAlive(q)
	}
	return t
}

// Run makes the call n times.
func (t *Twin) Run(n int) {
	C.runTwin(t.index, C.long(n), t.operands)
	runtime.KeepAlive(t)
}

// Result returns the first result of the last call.
func (t *Twin) Result() *big.Rat {
	defer runtime.KeepAlive(t)
	sum := NewRat(new(big.Int), big.NewInt(1))
	C.getResult(sum.q, t.operands)
	return new(big.Rat).SetFrac(sum.Parts())
}
