package integer

import "math"

// A MachineFloat is a format with Prec bits, none below 2^MinExp and none above 2^MaxExp.
type MachineFloat struct{ Prec, MinExp, MaxExp int64 }

// The formats of float32 and float64.
var (
	Single = MachineFloat{24, -149, 127}
	Double = MachineFloat{53, -1074, 1023}
)

// Round returns the nearest number of the format, with ties to even, to one below 2^size with the Top bits `top`, and
// whether the two are equal. It rounds no float, and so the thread's mode does not matter.
func (m *MachineFloat) Round(negative bool, top uint64, size int64) (f float64, exact bool) {
	kept := min(m.Prec, size-m.MinExp)
	if top == 0 || kept < 0 {
		return signed(0, negative), top == 0
	}
	mantissa, dropped := top>>1>>(63-kept), top<<kept
	if dropped > 1<<63-mantissa%2 {
		mantissa++
	}
	if size-1+int64(mantissa>>kept) > m.MaxExp {
		return signed(math.Inf(1), negative), false
	}
	if exp := size - kept; exp >= -1022 {
		return signed(float64(int64(mantissa))*math.Float64frombits(uint64(1023+exp)<<52), negative), dropped == 0
	}
	return signed(math.Ldexp(float64(mantissa), int(size-kept)), negative), dropped == 0
}

func signed(f float64, negative bool) float64 {
	if negative {
		return -f
	}
	return f
}
