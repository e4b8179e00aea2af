package scaled

import (
	"fmt"
	"testing"

	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/tests/testkit"
)

// A product with a zero takes the exponent of its other factor, which a binary result must not keep.
func TestABinarySumOfZerosHasNoExponent(t *testing.T) {
	var factors []Float
	for _, exp := range []int64{-500, -132, -3, 0, 3, 132, 500} {
		factors = append(factors, Unit(exp), Unit(exp).Neg(), Binary.Scale(Binary.Pow(Binary.New(Plus, integer.Word(3), 0), 100), exp))
	}
	for _, zero := range []Float{Special(Plus), Special(Minus)} {
		for _, x := range factors {
			for _, prec := range []int{53, 200, Unlimited} {
				fused, _ := Binary.FMA(x, zero, zero, prec, ToNearestEven)
				testkit.Equal(t, fmt.Sprint("FMA with exponent ", x.Exp()), fused.Exp(), 0)
				for _, y := range factors {
					sum, _ := Binary.SumOfProducts(x, zero, zero, y, prec, ToNearestEven)
					testkit.Equal(t, fmt.Sprint("products with exponents ", x.Exp(), y.Exp()), sum.Exp(), 0)
				}
			}
		}
	}
}
