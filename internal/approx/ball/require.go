package ball

import "github.com/bignum/bignum/limb"

// Require checks a precondition under the tag debuglimb. Otherwise it costs nothing, and a formula that breaks one gets a wrong ball.
func Require(holds bool, otherwise string) {
	if limb.Debug && !holds {
		panic("ball: " + otherwise)
	}
}

// exponentSum returns x + y. It must stay 2^40 short of wrapping, which leaves room for the length of any mid and the exponent of its radius.
func exponentSum(x, y int64) int64 {
	const limit = 1<<62 - 1<<39
	Require(uint64(x/2+y/2+limit) < 2*limit, "an exponent is out of range")
	return x + y
}
