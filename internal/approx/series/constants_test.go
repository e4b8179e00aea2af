//go:build enclosures

package series

import (
	"fmt"
	"testing"

	"github.com/bignum/bignum/internal/tests/realkit"
)

// The count of terms is tightest just before it steps up, so this takes every length up to some.
func TestConstantsKeepToTheirBounds(t *testing.T) {
	for n := 1; n <= realkit.MostBits/64; n += 1 + n/40*9 {
		w := new(Work)
		for c, name := range map[Constant]string{E: "E", Ln2: "Ln2", Apery: "Zeta", Catalan: "Catalan"} {
			expect(t, fmt.Sprint("computed constant ", c), Result{w.compute(c, n), 16}, realkit.Function(name, value(w.whole(3, n))))
		}
		one := value(w.whole(1, n))
		expect(t, "π/4", Result{w.quarterPi(n), 2}, realkit.Atan2(one, one))
	}
}
