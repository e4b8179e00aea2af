package vec

// MaxFractionLen is the longest operand of Horner.
const MaxFractionLen = 9

// A Coefficient is a fraction of the greatest length. A shorter operand uses its top words.
type Coefficient = [MaxFractionLen]uint64

// Horner sets z = c[0] + x·(c[1] + x·(c[2] + ···)), modulo 1, for fractions of n words. If `subtract` is all ones and not 0, each + is a −.
//
// Step k leaves out the low (gain·k + spare)/64 words of its operands, which must be fewer than n. It also leaves out the low half of its product, which
// is then less than n of its units too small.
func Horner(z, x []uint64, c []Coefficient, gain, spare int, subtract uint64) {
	clear(z)
	if HasFusedProducts[uint64]() {
		hornerAsm(first(z), first(x[:len(z)]), &c[len(c)-1][0], len(z), len(c), gain*(len(c)-1)+spare, gain, subtract)
	} else {
		hornerGo(z, x, c, gain, spare, subtract)
	}
}

// hornerGo starts each product one column below the result. Each row but the last then lacks less than a unit.
func hornerGo(z, x []uint64, c []Coefficient, gain, spare int, subtract uint64) {
	for k := len(c) - 1; k >= 0; k-- {
		var product [MaxFractionLen + 1]uint64
		live := z[(gain*k+spare)/64:]
		for i, w := range live {
			product[i+1] = AddMulLimb(product[:i+1], x[len(z)-1-i:], w)
		}
		if coefficient := c[k][MaxFractionLen-len(live):]; subtract != 0 {
			Sub(live, coefficient, product[1:])
		} else {
			Add(live, coefficient, product[1:])
		}
	}
}
