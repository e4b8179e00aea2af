package hook

import (
	"unsafe"

	"github.com/bignum/bignum/internal/core/inplace"
)

// These take pointers to a big.Float. Each uses the storage of z only if math/big would, which needs room for its exact result.

// accepts also refuses operands whose result could be out of range. math/big then leaves an unrounded mantissa, which a shallow copy would show.
func accepts(z, x, y *inplace.Float) bool {
	const safeExp = 1 << 29
	return uint32(x.Exp+safeExp)|uint32(y.Exp+safeExp) < 2*safeExp && z.Accepts(x, y)
}

// FloatSum sets z = x ± y.
func FloatSum(z, x, y unsafe.Pointer, subtract bool) (ok bool) {
	sum, a, b := (*inplace.Float)(z), (*inplace.Float)(x), (*inplace.Float)(y)
	if !accepts(sum, a, b) {
		return false
	}
	needed, keepsStorage := sumNeeds(sum, a, b, (a.Neg != b.Neg) != subtract)
	if keepsStorage && int64(cap(sum.Mant)) >= needed {
		return sum.SetSum(a, b, subtract)
	}
	first, second := *a, *b
	sum.Mant = inplace.Room(nil, int(min(needed, 2*int64(sum.FullLen())+2))) // a wide gap is no reason to keep more
	return sum.SetSum(&first, &second, subtract)
}

// sumNeeds returns the capacity that math/big first asks of z, and whether it uses that storage at all. It shifts the operand
// whose words end higher. If z is an operand, that goes to new storage, where a difference then stays.
func sumNeeds(z, x, y *inplace.Float, opposed bool) (needed int64, keepsStorage bool) {
	if x.LowExp() < y.LowExp() {
		x, y = y, x
	}
	gap, longer := x.LowExp()-y.LowExp(), int64(max(len(x.Mant), len(y.Mant)))
	switch {
	case gap == 0 && opposed:
		return longer, true
	case gap == 0:
		return longer + 1, true
	case opposed || !z.Shares(x, y):
		return int64(len(x.Mant)) + gap/inplace.WordBits + 1, !z.Shares(x, y)
	}
	return max(int64(len(x.Mant))+(gap+inplace.WordBits-1)/inplace.WordBits, longer) + 1, true
}

// FloatProduct sets z = x·y.
func FloatProduct(z, x, y unsafe.Pointer) (ok bool) {
	product, a, b := (*inplace.Float)(z), (*inplace.Float)(x), (*inplace.Float)(y)
	if !accepts(product, a, b) {
		return false
	}
	if needed := len(a.Mant) + len(b.Mant); cap(product.Mant) < needed && !product.Shares(a, b) {
		product.Mant = inplace.Fresh(needed)
	}
	return product.SetProduct(a, b)
}

// FloatQuotient sets z = x/y.
func FloatQuotient(z, x, y unsafe.Pointer) (ok bool) {
	quotient, a, b := (*inplace.Float)(z), (*inplace.Float)(x), (*inplace.Float)(y)
	if !accepts(quotient, a, b) {
		return false
	}
	if needed := quotient.QuotientNeeds(a, b); cap(quotient.Mant) < needed && !quotient.Shares(a, b) {
		quotient.Mant = inplace.Fresh(needed)
	}
	return quotient.SetQuotient(a, b)
}
