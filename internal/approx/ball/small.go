package ball

// These have a relative error even where the result is near zero. For |x| < 2^t ≤ 1/4, each differs from x by
// less than x², so it takes no more than twice the precision.

// Expm1 returns e^x − 1.
func (a *Arithmetic) Expm1(x *Ball) *Ball {
	return a.nearZero(x, func() *Ball { return a.Sub(a.Exp(x), a.Int(1)) })
}

// Log1p returns log(1 + x), for x > −1/2.
func (a *Arithmetic) Log1p(x *Ball) *Ball {
	return a.nearZero(x, func() *Ball { return a.Log(a.Add(a.Int(1), x)) })
}

// SmallSin returns sin x, for |x| ≤ 1.
func (a *Arithmetic) SmallSin(x *Ball) *Ball {
	return a.nearZero(x, func() *Ball { return a.Sin(a.Reduce(x)) })
}

// SmallTan returns tan x, for |x| ≤ 1.
func (a *Arithmetic) SmallTan(x *Ball) *Ball {
	return a.nearZero(x, func() *Ball { return a.Tan(a.Reduce(x)) })
}

func (a *Arithmetic) nearZero(x *Ball, absolutely func() *Ball) *Ball {
	switch {
	case x.Vague():
		return nil
	case x.Top() < -int64(a.Bits):
		return a.Copy(x).Widen(x.Bound() - int64(a.Bits))
	}
	defer a.Restore(a.Raise(max(-x.Top(), 0)))
	return absolutely()
}

// SinCos returns both, and the sine with a relative error if x is small.
func (a *Arithmetic) SinCos(x *Ball) (sin, cos *Ball) {
	if !x.Vague() && x.Top() < -3 {
		if x.Top() < -int64(a.Bits) {
			return a.SmallSin(x), a.Int(1).Widen(2 * x.Bound())
		}
		defer a.Restore(a.Raise(-x.Top()))
	}
	angle := a.Reduce(x)
	return a.Sin(angle), a.Cos(angle)
}
