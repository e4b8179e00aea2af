package nat

import (
	"github.com/bignum/bignum/internal/vec"
	"github.com/bignum/bignum/limb"
)

// mulUnbalanced sets z = x·y, taking x in pieces of at most `piece` limbs, for
// each of which m is planned. Each product lands on the top len(y) limbs of the
// one before, which are saved and added back.
func mulUnbalanced[L limb.Type](s *Stack, z, x, y []L, piece int, m *multiplier[L]) {
	defer s.Release(s.Mark())
	overlap := Take[L](s, len(y))
	m.mul(s, z[:piece+len(y)], x[:piece], y)
	for at := piece; at < len(x); at += piece {
		n := min(piece, len(x)-at)
		part := z[at : at+n+len(y)]
		copy(overlap, part)
		m.mul(s, part, x[at:at+n], y)
		vec.AddInto(part, overlap)
	}
}
