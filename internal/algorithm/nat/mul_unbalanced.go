package nat

import (
	"github.com/bignum/bignum/internal/kernel/vec"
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
		vec.Copy(overlap, part)
		m.mul(s, part, x[at:at+n], y)
		vec.AddInto(part, overlap)
	}
}

// maxRowsLen is the y up to which cutting a long x into pieces costs more than it saves.
const maxRowsLen = 3

func mulByRows[L limb.Type](z, x, y []L) {
	z[len(x)] = vec.MulLimb(z[:len(x)], x, y[0], 0)
	for i := 1; i < len(y); i++ {
		z[len(x)+i] = vec.AddMulLimb(z[i:len(x)+i], x, y[i])
	}
}
