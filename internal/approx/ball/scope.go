package ball

import (
	"math"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/approx/series"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// Balls live until their Arithmetic is reset. A loop keeps its state in Variables, and takes back the rest with Leave.

// A Scope is a point to which an Arithmetic can return.
type Scope struct {
	mark       nat.Mark
	used, bits int
}

// Enter returns the present Scope.
func (a *Arithmetic) Enter() Scope { return Scope{a.Mark(), a.used, a.Bits} }

// Leave takes back the balls that were made since Enter, and restores the precision.
func (a *Arithmetic) Leave(s Scope) {
	a.Release(s.mark)
	a.used, a.Bits = s.used, s.bits
}

// MinBits is a precision that costs no more than any lower.
const MinBits = 48

// Raise adds to the precision, and returns what to pass to Restore. A negative amount leaves at least MinBits.
func (a *Arithmetic) Raise(more int64) (before int) {
	before, a.Bits = a.Bits, int(max(int64(a.Bits)+more, MinBits))
	return before
}

// Restore undoes Raise.
func (a *Arithmetic) Restore(before int) { a.Bits = before }

// Step reports that `done` steps of a loop are done, now and then if the loop is long.
func (a *Arithmetic) Step(stage string, done, total int) {
	if a.Tick != nil && (done%256 == 255 || a.Bits >= series.MinTickPlaces) {
		a.Tick(stage, min(float64(done)/float64(total), 1))
	}
}

// A Variable is a ball with words of its own, which outlasts the scopes after it.
type Variable struct {
	*Ball
	own  *Ball
	room []uint64
}

// Variable returns one for the present precision, which is set to x.
func (a *Arithmetic) Variable(x *Ball) Variable {
	v := Variable{own: a.ball(false, nil, 0, Bound{}), room: a.Take(a.Len() + 1)}
	v.Set(x)
	return v
}

// Set sets v to x.
func (v *Variable) Set(x *Ball) {
	if v.Ball = nil; x != nil {
		*v.own = *x
		v.own.cut(len(v.room))
		v.own.mid, v.Ball = v.room[:vec.Copy(v.room, v.own.mid)], v.own
	}
}

// Kept returns a copy of x ≠ nil that needs no Arithmetic, for a cache. Its exponent is a multiple of 64.
func (x *Ball) Kept() *Ball {
	mid := nat.Lsh(x.mid, uint(x.exp&63))
	return &Ball{mid, x.exp &^ 63, x.radius, x.negative}
}

// Copy returns x, in a ball that may be changed.
func (a *Arithmetic) Copy(x *Ball) *Ball {
	if x == nil {
		return nil
	}
	return a.New(x.negative, x.mid, x.exp, x.radius)
}

// Midpoint returns the exact number at the middle of x.
func (a *Arithmetic) Midpoint(x *Ball) *Ball {
	if x.Vague() {
		return nil
	}
	return a.ball(x.negative, x.mid, x.exp, Bound{})
}

// Log2 returns log2 of the mid of an x that is not vague, to about 50 bits.
func (x *Ball) Log2() float64 { return nat.Log2(x.mid) + float64(x.exp) }

// Rough returns the mid of x as a float64, which may be 0 or infinite.
func (x *Ball) Rough() float64 {
	if x == nil {
		return 0
	}
	low := max(nat.BitLen(x.mid)-63, 0)
	f := math.Ldexp(float64(int64(nat.Word(x.mid, uint(low)))), int(min(max(x.exp+int64(low), -1<<20), 1<<20)))
	if x.negative {
		return -f
	}
	return f
}
