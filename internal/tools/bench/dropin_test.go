package main

import (
	"math/big"
	"reflect"
	"testing"

	calls "github.com/bignum/bignum/internal/tools/bench/calls/ours"
)

func TestEveryMethodOfMathBigIsTimed(t *testing.T) {
	for _, number := range []reflect.Type{reflect.TypeFor[*big.Int](), reflect.TypeFor[*big.Rat](), reflect.TypeFor[*big.Float]()} {
		for method := range number.Methods() {
			name := number.Elem().Name() + "." + method.Name
			if _, timed := calls.Calls[name]; !timed && name != "Int.Divide" { // Go 1.26 has none to compare with
				t.Errorf("%s has no call", name)
			}
		}
	}
}
