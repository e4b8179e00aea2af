package scaled

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
)

// These round once, and keep their products on the stack.

// FMA returns x·y + z to prec digits.
func (b Base) FMA(x, y, z Float, prec int, mode Mode) (result Float, exact bool) {
	switch product, short := shortProduct(x, y); {
	case short:
		return b.Add(product, z, prec, mode)
	case b == Binary && z.IsZero():
		return b.Mul(x, y, prec, mode)
	case b == Binary:
		return fusedBinary(x, y, z, nil, prec, mode)
	}
	var xBuf, yBuf, zBuf integer.Buffer
	var s nat.Stack
	defer s.Free()
	return addTerms(x.term(&xBuf).times(&s, y.term(&yBuf)), z.term(&zBuf), prec, mode)
}

// SumOfProducts returns x·y + u·v to prec digits.
func (b Base) SumOfProducts(x, y, u, v Float, prec int, mode Mode) (z Float, exact bool) {
	switch product, short := shortProduct(u, v); {
	case short:
		return b.FMA(x, y, product, prec, mode)
	case b == Binary && (x.IsZero() || y.IsZero()):
		return b.Mul(u, v, prec, mode)
	case b == Binary:
		return fusedBinary(x, y, u, &v, prec, mode)
	}
	var bufs [4]integer.Buffer
	var s nat.Stack
	defer s.Free()
	return addTerms(x.term(&bufs[0]).times(&s, y.term(&bufs[1])), u.term(&bufs[2]).times(&s, v.term(&bufs[3])), prec, mode)
}

// shortProduct returns x·y, if that fits two words. It is only a term for Add, so a binary zero may have any exponent.
func shortProduct(x, y Float) (z Float, ok bool) {
	m, xShort := x.mant.Short()
	n, yShort := y.mant.Short()
	if (!xShort || !yShort || min(m.Hi, n.Hi) > 0) && !x.mant.IsZero() && !y.mant.IsZero() {
		return z, false
	}
	product := m.Mul(n)
	return assemble(x.SignBit()^y.SignBit(), integer.ShortCompact(product.Lo), x.Exp()+y.Exp()), product.Hi.IsZero()
}

func (x term) times(s *nat.Stack, y term) term {
	product := nat.Product(s, integer.AsLimbs[piece](x.words), integer.AsLimbs[piece](y.words))
	return term{x.sign ^ y.sign, integer.AsWords(product), x.exp + y.exp}
}
