package integer

import (
	"unsafe"

	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/twos"
	"github.com/bignum/bignum/internal/vec"
	"github.com/bignum/bignum/limb"
)

// longhand is the long way to do each operation: with the algorithms, on limbs of type L. It is
// right for values of any length. This file takes values to limbs and back.
type longhand[L limb.Type] struct{}

// bothShort reports whether to try two words on x and y.
func bothShort(x, y Nat) bool { return tryShort && len(x.long)|len(y.long) == 0 }

// bothShortSigned is bothShort for Ints.
func bothShortSigned(x, y Int) bool { return tryShort && len(x.long)|len(y.long) <= 1 }

func isWord[L limb.Type]() bool { return unsafe.Sizeof(L(0)) == 8 }

// limbsOf is Nat.Words for limbs.
func limbsOf[L limb.Type](x Nat, buf *Buffer) []L {
	if x.long != "" {
		return nat.View[L](asWords(x.long))
	}
	return nat.View[L](buf.hold(x.short))
}

// viewOf is View for limbs.
func viewOf[L limb.Type](x Int, buf *Buffer) twos.Int[L] {
	if isWord[L]() && !x.isShort() {
		return twos.Int[L]{Limbs: vec.Storage[L](asWords(x.long)), Fill: L(x.abs.Lo)}
	}
	v := View(x, buf)
	if isWord[L]() {
		return twos.Int[L]{Limbs: vec.Storage[L](v.Limbs), Fill: L(v.Fill)}
	}
	return twos.Norm(vec.Limbs[L](v.Limbs), L(v.Fill))
}

// inWords returns x in 64-bit words, which are new unless they are its limbs.
func inWords[L limb.Type](x twos.Int[L]) twos.Int[uint64] {
	if limb.Debug {
		nat.VerifyNormal(x.Limbs, x.Fill)
	}
	fill := -uint64(x.Fill & 1)
	if isWord[L]() {
		return twos.Int[uint64]{Limbs: vec.Words(x.Limbs), Fill: fill}
	}
	words := make([]uint64, vec.WordsFor[L](len(x.Limbs)))
	for i := range words {
		words[i] = twos.Word(x, 64*uint(i))
	}
	return twos.Int[uint64]{Limbs: words, Fill: fill}
}

// ownLimbs is Own for limbs in normal form.
func ownLimbs[L limb.Type](z []L) Nat { return Own(inWords(twos.Int[L]{Limbs: z}).Limbs) }

// copyLimbs is Copy for limbs in normal form.
func copyLimbs[L limb.Type](z []L) Nat { return Copy(inWords(twos.Int[L]{Limbs: z}).Limbs) }

// A result is the room for one result. If there is a fair chance that it turns out short, it
// starts on the goroutine's stack, and goes to the heap only if it is long.
type result struct {
	local [2*shortWords + 1]uint64
	heap  []uint64
}

// room returns n zero limbs.
func room[L limb.Type](r *result, n int) []L {
	words := vec.WordsFor[L](n)
	if words <= len(r.local) {
		return vec.Storage[L](r.local[:])[:n]
	}
	r.heap = make([]uint64, words)
	return vec.Storage[L](r.heap)[:n]
}

// natIn returns the Nat for z, which is in normal form and starts r's room.
func natIn[L limb.Type](r *result, z []L) Nat {
	if limb.Debug {
		return copyLimbs(z)
	}
	if r.heap == nil {
		return Copy(r.local[:len(z)])
	}
	return Own(r.heap[:len(z)])
}

// intIn is natIn for an Int.
func intIn[L limb.Type](r *result, z twos.Int[L]) Int {
	if limb.Debug {
		return CopySigned(inWords(z))
	}
	if r.heap == nil {
		return CopySigned(twos.Int[uint64]{Limbs: r.local[:len(z.Limbs)], Fill: uint64(z.Fill)})
	}
	return ownSigned(twos.Int[uint64]{Limbs: r.heap[:len(z.Limbs)], Fill: uint64(z.Fill)})
}
