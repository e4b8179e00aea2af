package vec

// MaxFractionLen is the longest operand of HornerStep.
const MaxFractionLen = 9

// HornerStep sets z = c + x·z for fractions of n words, or c − x·z if `subtract` is all ones and not 0. It leaves out the low half
// of the product, which is then less than n units too small. The result must be a fraction too.
func HornerStep(z, x, c []uint64, subtract uint64) {
	if HasFusedProducts[uint64]() {
		hornerStepAsm(first(z), first(x[:len(z)]), first(c[:len(z)]), len(z), subtract)
	} else {
		hornerStepGo(z, x, c, subtract)
	}
}

// hornerStepGo starts one column below the result. Each row but the last then lacks less than a unit.
func hornerStepGo(z, x, c []uint64, subtract uint64) {
	var sum [MaxFractionLen + 1]uint64
	n := len(z)
	for i, w := range z {
		sum[i+1] = AddMulLimb(sum[:i+1], x[n-1-i:], w)
	}
	if subtract != 0 {
		Sub(z, c, sum[1:])
	} else {
		Add(z, c, sum[1:])
	}
}
