package ball

import "math/bits"

// A Bound is Count·2^Exp, an upper limit on an error or a size. Its arithmetic rounds up, and so keeps it one.
// The Count is 0, or else lies from 2^30 to 2^31.
type Bound struct {
	Count uint64
	Exp   int64
}

// Units returns the Bound for count·2^exp.
func Units(count uint64, exp int64) Bound {
	excess := bits.Len64(count) - 31
	if excess <= 0 {
		return Bound{count << -excess, exp + int64(excess)}
	}
	return Bound{count>>excess + 1, exp + int64(excess)}
}

// Plus returns b + c.
func (b Bound) Plus(c Bound) Bound {
	if b.Count == 0 || c.Count != 0 && b.Exp < c.Exp {
		b, c = c, b
	}
	if c.Count == 0 {
		return b
	}
	return Units(b.Count+c.Count>>uint64(b.Exp-c.Exp)+1, b.Exp)
}

// Times returns b·c.
func (b Bound) Times(c Bound) Bound { return Units(b.Count*c.Count, b.Exp+c.Exp) }

// Scaled returns b·2^n.
func (b Bound) Scaled(n int64) Bound { return Bound{b.Count, b.Exp + n} }

// Top returns an n for which b ≤ 2^n.
func (b Bound) Top() int64 { return b.Exp + 31 }

// within reports whether b ≤ 2^n for certain.
func (b Bound) within(n int64) bool { return b.Count == 0 || b.Top() <= n }
