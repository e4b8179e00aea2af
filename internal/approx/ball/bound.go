package ball

import "math/bits"

// A bound is count·2^exp, an upper limit on an error or a size. Its arithmetic rounds up, and so keeps it one.
// The count is 0, or else lies from 2^30 to 2^31.
type bound struct {
	count uint64
	exp   int64
}

// units returns the bound for count·2^exp.
func units(count uint64, exp int64) bound {
	excess := bits.Len64(count) - 31
	if excess <= 0 {
		return bound{count << -excess, exp + int64(excess)}
	}
	return bound{count>>excess + 1, exp + int64(excess)}
}

func (b bound) plus(c bound) bound {
	if b.count == 0 || c.count != 0 && b.exp < c.exp {
		b, c = c, b
	}
	if c.count == 0 {
		return b
	}
	return units(b.count+c.count>>uint64(b.exp-c.exp)+1, b.exp)
}

func (b bound) times(c bound) bound { return units(b.count*c.count, b.exp+c.exp) }

// scaled returns b·2^n.
func (b bound) scaled(n int64) bound { return bound{b.count, b.exp + n} }

// top returns an n for which b ≤ 2^n.
func (b bound) top() int64 { return b.exp + 31 }

// within reports whether b ≤ 2^n for certain.
func (b bound) within(n int64) bool { return b.count == 0 || b.top() <= n }
