// Package peer wraps GMP and MPFR for benchmarks and differential tests. Each
// operation repeats inside C, so that cgo's overhead is not charged to it.
package peer

/*
#cgo LDFLAGS: -lgmp
#include <stdlib.h>
#include <gmp.h>

enum { ADD, SUB, MUL, DIV, DIVMOD, SQRT, GCD, GCDEXT, POWM, FACTORIAL, FIBONACCI, JACOBI, ISPRIME, ROOT, MOD, BOTHCOFACTORS };

static void run(int op, long n, mpz_ptr z, mpz_ptr w, mpz_ptr x, mpz_ptr y, mpz_ptr m) {
	while (n--) switch (op) {
	case ADD: mpz_add(z, x, y); break;
	case SUB: mpz_sub(z, x, y); break;
	case MUL: mpz_mul(z, x, y); break;
	case DIV: mpz_tdiv_q(z, x, y); break;
	case DIVMOD: mpz_tdiv_qr(z, w, x, y); break;
	case SQRT: mpz_sqrt(z, x); break;
	case GCD: mpz_gcd(z, x, y); break;
	case GCDEXT: mpz_gcdext(z, w, NULL, x, y); break;
	case POWM: mpz_powm(z, x, y, m); break;
	case FACTORIAL: mpz_fac_ui(z, mpz_get_ui(x)); break;
	case FIBONACCI: mpz_fib_ui(z, mpz_get_ui(x)); break;
	case JACOBI: mpz_set_si(z, mpz_jacobi(x, y)); break;
	case ISPRIME: mpz_set_si(z, mpz_probab_prime_p(x, 24) > 0); break;
	case ROOT: mpz_root(z, x, mpz_get_ui(y)); break;
	case MOD: mpz_mod(z, x, y); break;
	case BOTHCOFACTORS: mpz_gcdext(z, w, m, x, y); break;
	}
}
static void format(long n, char *text, int base, mpz_ptr x) { while (n--) mpz_get_str(text, base, x); }
static void parse(long n, mpz_ptr z, char *text, int base) { while (n--) mpz_set_str(z, text, base); }
static int sign(mpz_ptr x) { return mpz_sgn(x); }
*/
import "C"
import (
	"math/big"
	"math/bits"
	"runtime"
	"unsafe"
)

// An Op is one of GMP's integer operations.
type Op int

// The operations, in the order of the C enumeration.
const (
	Add Op = iota
	Sub
	Mul
	Div
	DivMod
	Sqrt
	GCD
	ExtendedGCD
	ModExp
	Factorial
	Fibonacci
	Jacobi
	IsPrime
	Root
	Mod
	BothCofactors // puts the second in the third operand
)

// An Int is a GMP integer.
type Int struct{ z C.mpz_ptr }

// NewInt returns v as a GMP integer.
func NewInt(v *big.Int) *Int {
	x := &Int{C.mpz_ptr(C.malloc(C.sizeof_mpz_t))}
	C.mpz_init(x.z)
	runtime.AddCleanup(x, func(z C.mpz_ptr) { C.mpz_clear(z); C.free(unsafe.Pointer(z)) }, x.z)
	if words := v.Bits(); len(words) > 0 {
		C.mpz_import(x.z, C.size_t(len(words)), -1, C.size_t(unsafe.Sizeof(words[0])), 0, 0, unsafe.Pointer(&words[0]))
	}
	if v.Sign() < 0 {
		C.mpz_neg(x.z, x.z)
	}
	return x
}

// Big returns the value of x.
func (x *Int) Big() *big.Int {
	defer runtime.KeepAlive(x)
	words := make([]big.Word, C.mpz_sizeinbase(x.z, 2)/bits.UintSize+1)
	C.mpz_export(unsafe.Pointer(&words[0]), nil, -1, bits.UintSize/8, 0, 0, x.z)
	v := new(big.Int).SetBits(words)
	if C.sign(x.z) < 0 {
		v.Neg(v)
	}
	return v
}

// A Call is an operation with its operands, and results that it reuses.
type Call struct {
	op            Op
	First, Second *Int
	operands      [3]*Int
}

// NewCall prepares an operation on up to three operands.
func NewCall(op Op, operands ...*big.Int) *Call {
	converted := make([]*Int, len(operands))
	for i, v := range operands {
		converted[i] = NewInt(v)
	}
	return NewCallOn(op, converted...)
}

// NewCallOn is NewCall for operands that may change between runs.
func NewCallOn(op Op, operands ...*Int) *Call {
	c := &Call{op: op, First: NewInt(new(big.Int)), Second: NewInt(new(big.Int))}
	for i := range c.operands {
		c.operands[i] = operands[min(i, len(operands)-1)]
	}
	return c
}

// Run performs the operation n times.
func (c *Call) Run(n int) {
	C.run(C.int(c.op), C.long(n), c.First.z, c.Second.z, c.operands[0].z, c.operands[1].z, c.operands[2].z)
	runtime.KeepAlive(c)
}

// Text prints x n times.
func (x *Int) Text(n, base int) string {
	defer runtime.KeepAlive(x)
	text := (*C.char)(C.malloc(C.mpz_sizeinbase(x.z, C.int(base)) + 2))
	defer C.free(unsafe.Pointer(text))
	C.format(C.long(n), text, C.int(base), x.z)
	return C.GoString(text)
}

// Parse reads s into x n times.
func (x *Int) Parse(n int, s string, base int) {
	text := C.CString(s)
	defer C.free(unsafe.Pointer(text))
	C.parse(C.long(n), x.z, text, C.int(base))
	runtime.KeepAlive(x)
}
