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
