package peer

/*
#include <stdlib.h>
#include <gmp.h>

static void combine(int op, long n, mpq_ptr z, mpq_ptr x, mpq_ptr y) {
	while (n--) switch (op) {
	case 0: mpq_add(z, x, y); break;
	case 1: mpq_sub(z, x, y); break;
	case 2: mpq_mul(z, x, y); break;
	case 3: mpq_div(z, x, y); break;
	}
}
*/
import "C"
import (
	"math/big"
	"runtime"
	"unsafe"
)

// A Rat is a GMP fraction.
type Rat struct{ q C.mpq_ptr }

// NewRat returns num/den, which GMP puts in lowest terms.
func NewRat(num, den *big.Int) *Rat {
	x, parts := &Rat{C.mpq_ptr(C.malloc(C.sizeof_mpq_t))}, [2]*Int{NewInt(num), NewInt(den)}
	C.mpq_init(x.q)
	runtime.AddCleanup(x, func(q C.mpq_ptr) { C.mpq_clear(q); C.free(unsafe.Pointer(q)) }, x.q)
	C.mpq_set_num(x.q, parts[0].z)
	C.mpq_set_den(x.q, parts[1].z)
	C.mpq_canonicalize(x.q)
	runtime.KeepAlive(parts)
	return x
}

// Apply sets z to the Add, Sub, Mul or Div of x and y, n times.
func (z *Rat) Apply(op Op, n int, x, y *Rat) {
	C.combine(C.int(op), C.long(n), z.q, x.q, y.q)
	runtime.KeepAlive([...]*Rat{z, x, y})
}

// Parts returns the numerator and the denominator.
func (z *Rat) Parts() (num, den *big.Int) {
	defer runtime.KeepAlive(z)
	p, q := NewInt(new(big.Int)), NewInt(new(big.Int))
	C.mpq_get_num(p.z, z.q)
	C.mpq_get_den(q.z, z.q)
	return p.Big(), q.Big()
}
