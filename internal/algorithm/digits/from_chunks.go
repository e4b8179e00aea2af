package digits

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// minForkedChunks is the least that is worth converting on a goroutine of its own.
const minForkedChunks = 1 << 12

// FromChunks returns the number whose digits in chunkBase are given, least
// significant first. It works in place, and costs O(M(n) log n).
func FromChunks[L limb.Type](s *nat.Stack, chunks []L, chunkBase L) []L {
	if len(chunks) < nat.Limits.SplitParse {
		horner(chunks, chunkBase)
	} else {
		join(s, chunks, chunkBase, splitter(s, chunkBase, len(chunks)))
	}
	return nat.Norm(chunks)
}

// join turns chunks into limbs in place, which β < B makes room for: it converts
// both halves, and forms high·p + low.
func join[L limb.Type](s *nat.Stack, z []L, chunkBase L, p *power[L]) {
	p = p.below(len(z))
	if p == nil || len(z) < nat.Limits.SplitParse {
		horner(z, chunkBase)
		return
	}
	low, high, half := z[:p.chunks], z[p.chunks:], p.half
	if min(len(high), len(low)) >= minForkedChunks {
		s.Fork(func(s *nat.Stack) { join(s, low, chunkBase, half) }, func(s *nat.Stack) { join(s, high, chunkBase, half) })
	} else {
		join(s, low, chunkBase, half)
		join(s, high, chunkBase, half)
	}
	top := nat.Norm(high)
	if len(top) == 0 {
		return
	}
	defer s.Release(s.Mark())
	product := nat.Take[L](s, len(top)+len(p.limbs))
	if len(top) > p.chunks*3/4 {
		p.factor(s).Mul(s, product, top)
	} else {
		nat.MulTo(s, product, top, p.limbs)
	}
	vec.Clear(top)
	vec.AddInto(z[p.zeros:], product)
}

// horner is the quadratic join. The limbs so far lie just above the next chunk,
// and each product moves them down over it.
func horner[L limb.Type](z []L, chunkBase L) {
	for i := len(z) - 2; i >= 0; i-- {
		z[len(z)-1] = vec.MulLimb(z[i:len(z)-1], z[i+1:], chunkBase, z[i])
	}
}
