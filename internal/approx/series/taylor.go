package series

import (
	"math"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// powers holds x to x^count, for an even count and an x < 1/4.
//
// Each is less than 4 units too small: it is the product of two others, which loses 2 units, and at most a
// quarter of each one's error. So none exceeds the one before.
type powers struct {
	table        []uint64
	words, count int
	zeros        int // x < 2^−zeros
}

// at returns x^i, for i ≥ 1.
func (p *powers) at(i int) Fixed { return p.table[(i-1)*(p.words+1):][:p.words+1] }

// powersOf prepares x < 1/4 for a series. For N terms the powers take `count` products, and the sum N/count,
// which shrink as they go and so cost about 2/5 as much.
func (w *Work) powersOf(x Fixed, terms int) powers {
	count := 2 * int(math.Sqrt(float64(terms)/10)+0.5)
	p := powers{words: x.words(), count: min(max(count, 2), maxPowers), zeros: x.zeros()}
	p.table = w.Take(p.count * len(x))
	vec.Copy(p.at(1), x)
	for i := 2; i <= p.count; i++ {
		w.Progress("powers", x.Places(), i-2, p.count)
		w.mul(p.at(i), p.at(i/2), p.at(i-i/2))
	}
	return p
}

const maxPowers = 256

// taylor returns the sum of a series, for x < 1/4.
func (w *Work) taylor(s *series, x Fixed, alternating bool) Result {
	z, zeros := Fixed(w.Take(len(x))), x.zeros()
	if x.words() <= maxHornerWords && x.Places() <= zeros*maxHornerTerms {
		return Result{z, w.horner(z, s, x, zeros, alternating)}
	}
	terms, mark := s.terms(zeros, x.Places()), w.Mark()
	p := w.powersOf(x, len(terms))
	err := w.sum(z, terms, &p, alternating)
	w.Release(mark)
	return Result{z, err}
}

// Up to these sizes, a product for each term costs less than the powers and divisions of rectangular splitting.
const maxHornerWords, maxHornerTerms = vec.MaxFractionLen, 32

// horner sets z to the sum of a series by Horner's rule, and returns the bound on its error. Only the series for exp has a c(1) of 1, and it does not alternate.
//
// The sum from term k on is later multiplied by less than 2^−(zeros·k), so it can do without all but k of that many low bits,
// and its units then count for 2^−k. A step loses one from its coefficient, 9 from its half product, and one from cutting x short.
// So all steps come to less than 22, and the terms left out to 2 more. Each spare bit doubles that.
func (w *Work) horner(z Fixed, s *series, x Fixed, zeros int, alternating bool) (err uint64) {
	n, count := z.words(), len(s.terms(zeros, x.Places()-w.Spare))
	var subtract uint64
	if alternating {
		subtract = math.MaxUint64
	}
	vec.Horner(z[:n], x, s.known.Load().fractions[:count], zeros-1, w.Spare, subtract)
	switch z[n] = 1; { // the kernel has left out the whole parts of c(0) and c(1)
	case s == &expSeries:
		vec.Add(z, z, x)
	case alternating && len(nat.Norm(z[:n])) > 0:
		z[n] = 0
	}
	return 24 << w.Spare
}

// sum sets z to the sum of a series, and returns the bound on its error.
//
// It is Horner's rule in x^count, by rectangular splitting: each step adds a group of `count` terms, each a
// power at hand times a word. Group j is later multiplied by less than 2^−(zeros·count·j), so it can do without
// all but j of that many low bits, and its units then count for 2^−j. A group's errors are:
//
//   - 15 units from its powers, each off by 5 once it is cut short, since its c(k) beyond the first sum to less than 3;
//   - 5 from the power in its product, since that multiplies a sum below 1, and 2 from the product itself;
//   - one for each division.
//
// So all groups come to 44 and the divisions, and the terms left out to 2 more.
//
// Groups and blocks begin at even k, and terms never grow, so an alternating sum is not negative when it is
// multiplied or divided. It is below twice its denominator, and so fits.
func (w *Work) sum(z Fixed, terms []term, p *powers, alternating bool) (err uint64) {
	n := z.words()
	vec.Clear(z)
	for group, end, earlier := (len(terms)-1)/p.count, len(terms), n; group >= 0; group-- {
		first := group * p.count
		drop := (p.zeros*first - group) / 64
		live := z[drop:]
		if end < len(terms) {
			w.Progress("series", z.Places(), len(terms)-end, len(terms))
			w.mulHigh(live, z[earlier:], p.at(p.count)[drop:], n-earlier)
		}
		for k := end - 1; k >= first; k-- {
			t := &terms[k]
			switch {
			case k == first:
				z[n] += t.weight
			case alternating && k%2 == 1:
				vec.SubMulLimb(live, p.at(k - first)[drop:], t.weight)
			default:
				vec.AddMulLimb(live, p.at(k - first)[drop:], t.weight)
			}
			if t.denominator != 0 {
				nat.DivLimb(live, live, t.denominator)
				err++
			}
			if t.multiplier != 0 {
				vec.MulLimb(live, live, t.multiplier, 0)
			}
		}
		end, earlier = first, drop
	}
	return err + 46
}

// odd returns x times the series in x², for an x < 1/2 that is e units off. That is sinh or sin, or atanh or
// atan. Their slope is at most 4/3. The square's 2 units move the sum by 1 at most, x halves the sum's error,
// and the last product loses 2.
func (w *Work) odd(s *series, x Fixed, e uint64, alternating bool) Result {
	square := Fixed(w.Take(len(x)))
	w.mul(square, x, x)
	sum := w.taylor(s, square, alternating)
	w.mul(sum.Fixed, sum.Fixed, x)
	return Result{sum.Fixed, 2*e + sum.Error/2 + 3}
}
