package scaled

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
)

// These round once, and keep their products on the stack.

// FMA returns x·y + z to prec digits.
func (b Base) FMA(x, y, z Float, prec int, mode Mode) (result Float, exact bool) {
	if product, short := shortProduct(x, y); short {
		return b.Add(product, z, prec, mode)
	}
	var xBuf, yBuf, zBuf integer.Buffer
	var s nat.Stack
	defer s.Free()
	return b.addEither(x.term(&xBuf).times(&s, y.term(&yBuf)), z.term(&zBuf), prec, mode)
}

// SumOfProducts returns x·y + u·v to prec digits.
func (b Base) SumOfProducts(x, y, u, v Float, prec int, mode Mode) (z Float, exact bool) {
	if product, short := shortProduct(u, v); short {
		return b.FMA(x, y, product, prec, mode)
	}
	var bufs [4]integer.Buffer
	var s nat.Stack
	defer s.Free()
	return b.addEither(x.term(&bufs[0]).times(&s, y.term(&bufs[1])), u.term(&bufs[2]).times(&s, v.term(&bufs[3])), prec, mode)
}

// shortProduct returns x·y, if that fits two words. It is only a term for Add, so a binary zero may have any exponent.
func shortProduct(x, y Float) (z Float, ok bool) {
	m, xShort := x.mant.Short()
	n, yShort := y.mant.Short()
	if !xShort || !yShort {
		return z, false
	}
	product := m.Mul(n)
	return assemble(x.SignBit()^y.SignBit(), integer.ShortCompact(product.Lo), x.Exp()+y.Exp()), product.Hi.IsZero()
}

func (x term) times(s *nat.Stack, y term) term {
	product := nat.Product(s, integer.AsLimbs[piece](x.words), integer.AsLimbs[piece](y.words))
	return term{x.sign ^ y.sign, integer.AsWords(product), x.exp + y.exp}
}

// addEither is addLong for terms in either order.
func (b Base) addEither(x, y term, prec int, mode Mode) (z Float, exact bool) {
	if x.exp < y.exp {
		x, y = y, x
	}
	if n := b.mediumSumLen(x.words, y.words, x.exp-y.exp); n > 0 {
		return addMedium(x.sign, y.sign, x.words, y.words, uint(x.exp-y.exp), n, y.exp, prec, mode)
	}
	return b.addTerms(x, y, prec, mode)
}
