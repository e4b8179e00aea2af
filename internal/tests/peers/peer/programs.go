package peer

/*
#include <stdlib.h>
#include <string.h>
#include <gmp.h>
#include <mpfr.h>

// These are the programs of float_programs.go, operation for operation.

#define N MPFR_RNDN
#define EACH(i, n) for (int i = 0; i < (n); i++)
enum { order = 40, lorenzSteps = 8, bodies = 4, orbitSteps = 100, rank = 24, degree = 40, newtonSteps = 5 };

static void lorenz(mpfr_t *v) {
	mpfr_t *x = v + 1, *y = x + order + 1, *z = y + order + 1, *w = z + order + 1;
	mpfr_ptr t = w[0], xy = w[1], xz = w[2], beta = w[3], step = w[4];
	mpfr_set_si(t, 8, N); mpfr_div_si(beta, t, 3, N);
	mpfr_set_si(t, 1, N); mpfr_div_si(step, t, 100, N);
	mpfr_set_si(x[0], -15, N); mpfr_set_si(y[0], -17, N); mpfr_set_si(z[0], 35, N);
	EACH(s, lorenzSteps) {
		EACH(k, order) {
			mpfr_set_zero(xy, 1); mpfr_set_zero(xz, 1);
			EACH(i, k + 1) {
				mpfr_mul(t, x[i], y[k - i], N); mpfr_add(xy, xy, t, N);
				mpfr_mul(t, x[i], z[k - i], N); mpfr_add(xz, xz, t, N);
			}
			mpfr_sub(t, y[k], x[k], N); mpfr_mul_si(t, t, 10, N); mpfr_div_si(x[k + 1], t, k + 1, N);
			mpfr_mul_si(t, x[k], 28, N); mpfr_sub(t, t, xz, N); mpfr_sub(t, t, y[k], N); mpfr_div_si(y[k + 1], t, k + 1, N);
			mpfr_mul(t, beta, z[k], N); mpfr_sub(t, xy, t, N); mpfr_div_si(z[k + 1], t, k + 1, N);
		}
		EACH(j, 3) {
			mpfr_t *a = x + j * (order + 1);
			for (int k = order; k > 0; k--) { mpfr_mul(t, a[k], step, N); mpfr_add(a[k - 1], a[k - 1], t, N); }
		}
	}
	mpfr_set(v[0], x[0], N);
}

static void orbits(mpfr_t *v) {
	mpfr_t *place = v + 1, *speed = place + 3 * bodies, *d = speed + 3 * bodies;
	mpfr_ptr t = d[3], square = d[4], pull = d[5], step = d[6];
	mpfr_set_si(t, 1, N); mpfr_div_si(step, t, 100, N);
	EACH(i, 3 * bodies) {
		mpfr_set_si(t, i * i % 11 - 5, N); mpfr_div_si(place[i], t, 3, N);
		mpfr_set_si(t, 2 * i - 11, N); mpfr_div_si(speed[i], t, 29, N);
	}
	EACH(s, orbitSteps) {
		EACH(i, bodies) EACH(j, i) {
			mpfr_set_zero(square, 1);
			EACH(k, 3) { mpfr_sub(d[k], place[3 * i + k], place[3 * j + k], N); mpfr_sqr(t, d[k], N); mpfr_add(square, square, t, N); }
			mpfr_sqrt(pull, square, N); mpfr_mul(t, pull, square, N); mpfr_div(pull, step, t, N);
			EACH(k, 3) {
				mpfr_mul(t, d[k], pull, N);
				mpfr_sub(speed[3 * i + k], speed[3 * i + k], t, N); mpfr_add(speed[3 * j + k], speed[3 * j + k], t, N);
			}
		}
		EACH(i, 3 * bodies) { mpfr_mul(t, speed[i], step, N); mpfr_add(place[i], place[i], t, N); }
	}
	mpfr_set(v[0], place[0], N);
}

static void elimination(mpfr_t *v) {
	mpfr_t *a = v + 3;
	mpfr_ptr t = v[1], factor = v[2];
	mpfr_set_si(t, 1, N);
	EACH(i, rank) EACH(j, rank) mpfr_div_si(a[i * rank + j], t, 2 * i + 3 * j + 3, N);
	EACH(k, rank) for (int i = k + 1; i < rank; i++) {
		mpfr_div(factor, a[i * rank + k], a[k * rank + k], N);
		for (int j = k + 1; j < rank; j++) { mpfr_mul(t, factor, a[k * rank + j], N); mpfr_sub(a[i * rank + j], a[i * rank + j], t, N); }
	}
	mpfr_set(v[0], a[rank * rank - 1], N);
}

static void legendre(mpfr_t *v) {
	mpfr_ptr t = v[1], u = v[2], x = v[3], p = v[4], before = v[5], one = v[6];
	mpfr_set_zero(v[0], 1); mpfr_set_si(one, 1, N);
	EACH(root, degree / 4) {
		mpfr_set_si(t, 2 * root + 1, N); mpfr_div_si(x, t, 27, N);
		EACH(s, newtonSteps) {
			mpfr_set(before, one, N); mpfr_set(p, x, N);
			for (int k = 1; k < degree; k++) {
				mpfr_mul(t, x, p, N); mpfr_sub(u, t, before, N); mpfr_mul_si(u, u, k, N); mpfr_div_si(u, u, k + 1, N);
				mpfr_add(before, t, u, N); mpfr_swap(before, p);
			}
			mpfr_mul(t, x, p, N); mpfr_sub(t, t, before, N); mpfr_mul_si(t, t, degree, N);
			mpfr_sqr(u, x, N); mpfr_sub(u, u, one, N); mpfr_mul(before, u, p, N); mpfr_div(u, before, t, N); mpfr_sub(x, x, u, N);
		}
		mpfr_add(v[0], v[0], x, N);
	}
}

static void program(const char *name, long n, mpfr_t *v) {
	void (*run)(mpfr_t *) = !strcmp(name, "Lorenz") ? lorenz : !strcmp(name, "Orbits") ? orbits : !strcmp(name, "Elimination") ? elimination : legendre;
	while (n--) run(v);
}

// v has the sum, a temporary, and then x and y, each in so many parts of that many terms.
static void dots(long n, mpfr_t *v, int parts, int terms) {
	mpfr_t *x = v + 2, *y = x + parts * terms;
	while (n--) EACH(part, parts) {
		mpfr_mul(v[0], x[part * terms], y[part * terms], N);
		for (int i = part * terms + 1; i < (part + 1) * terms; i++) { mpfr_mul(v[1], x[i], y[i], N); mpfr_add(v[0], v[0], v[1], N); }
	}
}

static mpfr_t *variables(int n, long prec) { mpfr_t *v = malloc(n * sizeof(mpfr_t)); EACH(i, n) mpfr_init2(v[i], prec); return v; }
static void release(mpfr_t *v, int n) { EACH(i, n) mpfr_clear(v[i]); free(v); }
static void store(mpfr_t *v, int i, mpfr_ptr x) { mpfr_set(v[i], x, N); }
static void first(mpfr_ptr z, mpfr_t *v) { mpfr_set(z, v[0], N); }
*/
import "C"
import (
	"runtime"
	"unsafe"
)

// Variables are MPFR numbers of one precision, on which whole programs run.
type Variables struct {
	v    *C.mpfr_t
	prec int
}

// NewVariables returns n of them.
func NewVariables(n, prec int) *Variables {
	v := &Variables{C.variables(C.int(n), C.long(prec)), prec}
	runtime.AddCleanup(v, func(v *C.mpfr_t) { C.release(v, C.int(n)) }, v.v)
	return v
}

// Run runs a program n times.
func (v *Variables) Run(program string, n int) {
	defer runtime.KeepAlive(v)
	name := append([]byte(program), 0)
	C.program((*C.char)(unsafe.Pointer(&name[0])), C.long(n), v.v)
}

// Dots cuts x and y into parts of so many terms. It returns the way to find each part's dot product n times, by a loop that rounds each step.
func Dots(x, y []*Float, terms, prec int) (run func(n int)) {
	v := NewVariables(2+len(x)+len(y), prec)
	for i := range x {
		C.store(v.v, C.int(2+i), x[i].f)
		C.store(v.v, C.int(2+len(x)+i), y[i].f)
	}
	runtime.KeepAlive([...][]*Float{x, y})
	return func(n int) {
		defer runtime.KeepAlive(v)
		C.dots(C.long(n), v.v, C.int(len(x)/terms), C.int(terms))
	}
}

// Result returns what the last program found.
func (v *Variables) Result() *Float {
	defer runtime.KeepAlive(v)
	z := NewFloat("0", v.prec)
	C.first(z.f, v.v)
	return z
}
