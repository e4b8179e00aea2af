package calc

import (
	"fmt"
	"strings"
	"testing"

	"github.com/bignum/bignum/internal/tests/testkit"
)

func TestSpecialAndIntegerFunctions(t *testing.T) {
	for line, want := range map[string]string{
		"log(8, 2); log(8, 4); log(1/8, 2); log(27/8, 4/9); log(1, 7); log(1e1000000000, 10); log(10, 3); log(e^2, e); floor(log(sqrt(3)^4, 3))": "3 1.5 -3 -1.5 0 1000000000 2.09590327429 2.00000000000 2",
		"log(9/4, 9/8); floor(erf(100)); ceil(zeta(12000))":                                                   "6.88494919236 0 2",
		"floor(erfc(-100)); zeta(4/3); removefactor(45, 3)":                                                   "1 3.60093775046 5",
		"0.(3) * 3; 1.1(6) * 6; .(9) == 1; 0.(3)e-1 * 30; max(0.5,(3))":                                       "1 7 1 1 3",
		"gamma(21); gamma(0.5)^2 == pi; gamma(-1/3); lgamma(1); lgamma(-2.5); euler":                          "2432902008176640000 1 -4.06235381828 0 -0.0562437164977 0.577215664902",
		"erf(1/3); erfc(30); floor(erf(40)); floor(erfc(-40)); erf(sin(pi))":                                  "0.362648111766 2.56465620376e-393 0 1 0",
		"zeta(2) == pi^2/6; zeta(0); zeta(-1) * 12; zeta(-2); zeta(-10/3); zeta(-sqrt(4)^2); ceil(zeta(500))": "1 -0.5 -1 0 0.00592614534034 0 2",
		"jn(0, 1); jn(-3, 1/3); jn(2, sin(pi)); jn(1000, 1/3) > 0; bernoulli(4) * 30":                         "0.765197686558 -0.000766261432052 0 1 -1",
		"prevprime(100); perfectpower(64); perfectpower(-64); perfectpower(12); removefactor(-48, 2)":         "97 6 3 1 -3",
		"kronecker(3, 8); primorial(12); doublefactorial(9); lucas(10); divround(7, 2); crt(2, 3, 1, 5)":      "-1 2310 945 123 4 11",
		"7 % -3; 7%-3; 7 % - 3; 7%+3; 7 % (3)":                                                                "-2 -2 -2 1 1",
		"euler = 2; gamma = 3; zeta = erf(0); lucas = 1; euler * gamma + zeta + lucas(lucas)":                 "7",
	} {
		testkit.Equal(t, line, evaluate(Options{}, line), want)
	}
	for line, want := range map[string]string{
		"200 * 15% + 3": "column 9: % is a remainder", "15% - 3": "column 3: % is", "15 % + 3": "column 4: % is", "15%": "column 3: % is", "15% * 2": "column 3: % is",
		"log(2, 1)": "column 1: the base", "log(2, -e)": "column 1: the base", "log(2, pi/pi)": "column 1: the base", "log(-8, 2)": "column 1: logarithm of", "log(1, 2, 3)": "column 1: log takes",
		"gamma(0)": "column 1: gamma is infinite", "lgamma(-sqrt(2)^2)": "column 1: lgamma is infinite", "zeta(1)": "column 1: zeta is infinite", "jn(0.5, 1)": "column 1: the order",
		"j(0, 1)": "column 1: unknown function 'j'; bc's is called jn", "jn(10^7, 1)": "column 1: Jn: the order is beyond", "2(3)": "column 2: found '('", "0.(3": "column 3: found '('",
		"removefactor(8, 1)": "column 1: the factor must be",
		"prevprime(-5)":      "column 1: there is no prime", "crt(1, 2, 3)": "column 1: crt takes pairs", "crt(0, 2, 1, 4)": "column 1: there is no solution", "divround(1, 0)": "column 1: division by zero",
	} {
		if got := evaluate(Options{}, line); !strings.HasPrefix(got, want) {
			t.Errorf("%s: got %q, want %q", line, got, want)
		}
	}
}

func TestAFailedAssignmentDoesNotBringBackAConstant(t *testing.T) {
	s := testkit.Must(NewSession(Options{Prec: 5, Base: 10}))
	s.Invalidate("euler = 1/0")
	_, err := s.Evaluate(t.Context(), "euler")
	testkit.Equal(t, "error", fmt.Sprint(err), "column 1: unknown name 'euler'")
}
