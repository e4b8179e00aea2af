package integer

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/twos"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/limb"
)

// longhand is the long way to do each operation: with the algorithms, on limbs of type L. It is
// right for values of any length. This file takes values to limbs and back.
type longhand[L limb.Type] struct{}

// bothShort reports whether to try two words on x and y.
func bothShort(x, y Nat) bool { return tryShort && len(x.long)|len(y.long) == 0 }

// bothShortSigned is bothShort for Ints.
func bothShortSigned(x, y Int) bool { return tryShort && len(x.long)|len(y.long) <= 1 }

// bothNatural reports whether to spare x and y the work of two's complement.
func bothNatural(x, y Int) bool { return tryShort && !x.Negative() && !y.Negative() }

// limbsOf is Nat.Words for limbs.
func limbsOf[L limb.Type](x Nat, buf *Buffer) []L { return AsLimbs[L](x.Words(buf)) }

// viewOf is View for limbs.
func viewOf[L limb.Type](x Int, buf *Buffer) twos.Int[L] { return asSignedLimbs[L](View(x, buf)) }

// ownLimbs is Own for limbs in normal form.
func ownLimbs[L limb.Type](z []L) Nat { return Own(AsWords(z)) }

// copyLimbs is Copy for limbs in normal form.
func copyLimbs[L limb.Type](z []L) Nat { return Copy(AsWords(z)) }

// A result is the room for one result. If there is a fair chance that it turns out short, it
// starts on the goroutine's stack, and goes to the heap only if it is long.
type result struct {
	local [2*shortWords + 1]uint64
	heap  []uint64
}

// room returns n zero limbs.
func room[L limb.Type](r *result, n int) []L {
	if n <= len(r.local) && !limb.Debug {
		return AsLimbs[L](r.local[:n])
	}
	return heapRoom[L](r, n)
}

// heapRoom is room for a result that is most likely long.
func heapRoom[L limb.Type](r *result, n int) []L {
	if limb.Debug {
		return nat.Make[L](n)
	}
	r.heap = make([]uint64, n)
	return AsLimbs[L](r.heap)
}

// natIn returns the Nat for z, which is in normal form and starts r's room.
func natIn[L limb.Type](r *result, z []L) Nat {
	if limb.Debug {
		return copyLimbs(z)
	}
	return r.nat(len(z))
}

func (r *result) nat(n int) Nat {
	switch {
	case n > shortWords:
		return Nat{long: r.long(n)}
	case r.heap == nil:
		return Nat{short: lowPair(r.local[:n], 0)}
	}
	return Nat{short: lowPair(r.heap[:n], 0)}
}

// long returns the first n words of the room, on the heap. An array of a fixed size is copied without a call.
func (r *result) long(n int) string {
	switch {
	case r.heap != nil:
		return keep(r.heap[:n])
	case n <= 4:
		return asString(new([4]uint64(r.local[:]))[:n])
	}
	return asString(new(r.local)[:n])
}

// intIn is natIn for an Int.
func intIn[L limb.Type](r *result, z twos.Int[L]) Int {
	if limb.Debug {
		return CopySigned(asSignedWords(z))
	}
	if n := len(z.Limbs); n > shortWords && n < fault.MaxBits/64 {
		return Int{abs: u128.Word(uint64(z.Fill)), long: r.long(n)}
	}
	if r.heap == nil {
		return CopySigned(twos.Int[uint64]{Limbs: r.local[:len(z.Limbs)], Fill: uint64(z.Fill)})
	}
	return ownSigned(twos.Int[uint64]{Limbs: r.heap[:len(z.Limbs)], Fill: uint64(z.Fill)})
}
