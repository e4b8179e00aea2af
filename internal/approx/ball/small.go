package ball

// These have a relative error even where the result is near zero. For |x| < 2^t ≤ 1/4, each differs from x by
// less than x², and the odd ones by less than |x|³. So none takes more than twice the precision.

// Expm1 returns e^x − 1.
func (a *Arithmetic) Expm1(x *Ball) *Ball {
	return a.nearZero(x, 1, func() *Ball { return a.AddInt(a.Exp(x), -1) })
}

// Log1p returns log(1 + x), for x > −1. It loses what cancels in that sum.
func (a *Arithmetic) Log1p(x *Ball) *Ball {
	return a.nearZero(x, 1, func() *Ball { return a.Log(a.Add(a.Int(1), x)) })
}

// SmallSin returns sin x, for |x| ≤ 1.
func (a *Arithmetic) SmallSin(x *Ball) *Ball {
	return a.nearZero(x, 2, func() *Ball { return a.Sin(a.Reduce(x)) })
}

// SmallTan returns tan x, for |x| ≤ 1.
func (a *Arithmetic) SmallTan(x *Ball) *Ball {
	return a.nearZero(x, 2, func() *Ball { return a.Tan(a.Reduce(x)) })
}

// nearZero is for a function that differs from x by a share of less than |x|^order.
func (a *Arithmetic) nearZero(x *Ball, order int64, absolutely func() *Ball) *Ball {
	switch {
	case x.Vague():
		return absolutely()
	case x.Top() < -int64(a.Bits)/order-1:
		return a.Copy(x).Widen(x.MaxTop() - int64(a.Bits))
	}
	defer a.Restore(a.Raise(max(-x.Top(), 0)))
	return absolutely()
}
