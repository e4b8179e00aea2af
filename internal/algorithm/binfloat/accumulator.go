package binfloat

import (
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// An Accumulator adds terms in fixed point, and rounds once. The terms are integers times powers of two, in any alignment. Its window
// starts above the greatest term. It may leave out what a term has below a limit, and counts each time that it does.
type Accumulator[L limb.Type] struct {
	sums  [2][]L // of the positive terms and of the negative ones, so that no branch waits for a sign
	low   int64  // the exponent of the window's lowest bit
	limit int64  // each term that is cut is less than maxCutError × 2^limit too small
	cuts  int
}

// maxCutError covers nat.HighProduct, and the 2n units of a kernel.
const maxCutError = 2 * maxHighProductLen

// headroom is the bits above the greatest term. They take the carries of the sum, and the high zeros of a term's limbs.
const headroom = 4 * 64

// RoomFor returns the limbs that an Accumulator needs, for terms below 2^top and a window that reaches down to 2^low.
func RoomFor[L limb.Type](low, top int64) int {
	return 2 * (int(uint64(top-low+headroom)/uint64(limb.Bits[L]())) + 1)
}

// NewAccumulator returns an empty one, in limbs that are zero. If a term may reach below the window, the limit must be a limb above it or more.
func NewAccumulator[L limb.Type](room []L, low, limit int64) Accumulator[L] {
	return Accumulator[L]{sums: [2][]L{room[:len(room)/2], room[len(room)/2:]}, low: low, limit: limit}
}

// place returns the limb of the window that has the exponent exp, which is negative if that is below it, and the bit in that limb.
func (a *Accumulator[L]) place(exp int64) (index int64, shift uint) {
	return (exp - a.low) >> bits.TrailingZeros(uint(limb.Bits[L]())), uint(exp-a.low) % uint(limb.Bits[L]())
}

// Add adds ±m × 2^exp.
func (a *Accumulator[L]) Add(m []L, exp int64, negative bool) {
	index, shift := a.place(exp)
	if index < 0 {
		a.cuts++
		m, index = m[min(-index, int64(len(m))):], 0
	}
	sum := a.sums[bit(negative)][index:]
	vec.Inc(sum[len(m):], vec.AddMulLimb(sum[:len(m)], m, 1<<shift))
}

// AddProduct adds ±x·y × 2^exp. It leaves out the limbs of the factors, and the columns of the product, that lie below the limit.
func (a *Accumulator[L]) AddProduct(x, y []L, exp int64, negative bool) {
	n := len(x)
	if high := exp + bitsIn[L](n-1); n == len(y) && minHighProductLen <= n && n <= maxHighProductLen && a.low <= high && high <= a.limit {
		index, shift := a.place(high)
		a.cuts++
		addHighProduct(a.sums[bit(negative)][index:], x, y, 1<<shift)
		return
	}
	a.addLongProduct(x, y, exp, negative)
}

func (a *Accumulator[L]) addLongProduct(x, y []L, exp int64, negative bool) {
	kept := int64(len(x)+len(y)) - max(a.limit-exp, 0)/int64(limb.Bits[L]())
	if kept < int64(len(x)+len(y)) {
		a.cuts++
	}
	if kept > 0 {
		var s nat.Stack
		a.Add(nat.HighProduct(&s, x, y, int(kept)), exp+bitsIn[L](len(x)+len(y)-int(kept)), negative)
		s.Free()
	}
}

// addHighProduct adds the top n + 1 limbs of x·y, times a power of two, to a sum that has room for all carries. They are less than 2n units too small.
func addHighProduct[L limb.Type](sum, x, y []L, factor L) {
	if hasKernels[L]() {
		addHighProductAsm(words(sum[:len(x)+3]), words(x), words(y), len(x), uint64(factor))
	} else {
		addHighProductGo(sum, x, y, factor)
	}
}

// addHighProductGo leaves out, in each row, the low limb of one product and all lower products. Those come to less than 2 units.
func addHighProductGo[L limb.Type](sum, x, y []L, factor L) {
	var high [maxHighProductLen + 1]L
	n := len(x)
	for i, w := range x {
		high[i+1] = vec.AddMulLimb(high[:i+1], y[n-1-i:], w)
		if i < n-1 {
			hi, _ := limb.Mul(w, y[n-2-i])
			vec.Inc(high[:i+2], hi)
		}
	}
	vec.Inc(sum[n+1:], vec.AddMulLimb(sum[:n+1], high[:], factor))
}

// AddPair is Add for a term of two words, which stays in registers.
func AddPair(a *Accumulator[uint64], m u128.Uint, exp int64, negative bool) {
	index, shift := a.place(exp)
	if index < 0 {
		a.Add([]uint64{m.Lo, m.Hi}, exp, negative)
		return
	}
	sum := a.sums[bit(negative)][index:]
	_ = sum[3]
	back := 63 - shift
	w0, w1, w2 := m.Lo<<shift, m.Hi<<shift|m.Lo>>1>>back, m.Hi>>1>>back
	var carry uint64
	sum[0], carry = bits.Add64(sum[0], w0, 0)
	sum[1], carry = bits.Add64(sum[1], w1, carry)
	if sum[2], carry = bits.Add64(sum[2], w2, carry); carry != 0 {
		vec.Inc(sum[3:], 1)
	}
}

// AddWide is AddPair for four words.
func AddWide(a *Accumulator[uint64], m u128.Wide, exp int64, negative bool) {
	index, shift := a.place(exp)
	if index < 0 {
		a.Add([]uint64{m.Lo.Lo, m.Lo.Hi, m.Hi.Lo, m.Hi.Hi}, exp, negative)
		return
	}
	sum, factor := a.sums[bit(negative)][index:], uint64(1)<<shift
	_ = sum[4]
	h0, w0 := bits.Mul64(m.Lo.Lo, factor)
	h1, w1 := bits.Mul64(m.Lo.Hi, factor)
	h2, w2 := bits.Mul64(m.Hi.Lo, factor)
	h3, w3 := bits.Mul64(m.Hi.Hi, factor)
	w1, w2, w3 = w1|h0, w2|h1, w3|h2
	var carry uint64
	sum[0], carry = bits.Add64(sum[0], w0, 0)
	sum[1], carry = bits.Add64(sum[1], w1, carry)
	sum[2], carry = bits.Add64(sum[2], w2, carry)
	sum[3], carry = bits.Add64(sum[3], w3, carry)
	if sum[4], carry = bits.Add64(sum[4], h3, carry); carry != 0 {
		vec.Inc(sum[5:], 1)
	}
}

// Total ends the work. It returns an integer ±m that rounds to prec bits as the sum over 2^low does, unless the errors leave that undecided.
func (a *Accumulator[L]) Total(prec int) (m []L, negative, decided bool) {
	m = a.sums[0]
	if negative = vec.Cmp(m, a.sums[1]) < 0; negative {
		vec.Sub(m, a.sums[1], m)
	} else {
		vec.Sub(m, m, a.sums[1])
	}
	m = nat.Norm(m)
	return m, negative, a.cuts == 0 || decides(m, a.limit-a.low+int64(bits.Len64(maxCutError*uint64(a.cuts))), prec)
}
