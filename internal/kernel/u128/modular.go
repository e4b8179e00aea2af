package u128

// A Modulus is a number prepared for modular arithmetic on any Uints.
type Modulus struct {
	m Uint
	Divisor
}

// NewModulus prepares m ≠ 0.
func NewModulus(m Uint) Modulus { return Modulus{m, NewDivisor(m)} }

// Reduce returns x mod m.
func (m *Modulus) Reduce(x Uint) Uint {
	if !x.Less(m.m) {
		_, x = m.DivMod(Wide{Lo: x})
	}
	return x
}

// Add returns (x + y) mod m.
func (m *Modulus) Add(x, y Uint) Uint {
	if x.Below(m.m)&y.Below(m.m) == 0 {
		x, y = m.Reduce(x), m.Reduce(y)
	}
	gap, _ := m.m.Sub(y)
	return m.difference(x, gap)
}

// Sub returns (x − y) mod m.
func (m *Modulus) Sub(x, y Uint) Uint { return m.difference(m.Reduce(x), m.Reduce(y)) }

// difference is Sub for x < m and y ≤ m.
func (m *Modulus) difference(x, y Uint) Uint {
	z, borrow := x.Sub(y)
	z, _ = z.Add(m.m.Masked(borrow))
	return z
}

// Mul returns x·y mod m.
func (m *Modulus) Mul(x, y Uint) Uint {
	product := x.Mul(y)
	if !product.Hi.Less(m.m) {
		product.Hi = m.Reduce(product.Hi)
	}
	_, z := m.DivMod(product)
	return z
}

// minMontgomeryBits is the length of exponent that repays changing the form.
const minMontgomeryBits = 8

// Exp returns x^e mod m, for an e of any number of words, lowest first. The squares do not wait
// for the products, so the two overlap.
func (m *Modulus) Exp(x Uint, e []uint64) Uint {
	if m.m.Lo%2 == 1 && len(e) > 0 && bitsOf(e, 0) > minMontgomeryBits {
		if m.m.Hi != 0 {
			return m.oddExp(x, e)
		}
		return Word(OddExpWord(m.Reduce(x).Lo, e, m.m.Lo))
	}
	z := m.Reduce(Word(1))
	for i, word := range e {
		for bit := 0; bit < 64 && (word != 0 || i < len(e)-1); bit++ {
			if word%2 == 1 {
				z = m.Mul(z, x)
			}
			x, word = m.Mul(x, x), word/2
		}
	}
	return z
}
