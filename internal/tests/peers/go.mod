module github.com/bignum/bignum/internal/tests/peers

go 1.26.0

require (
	github.com/bignum/bignum v0.0.0
	pgregory.net/rapid v1.3.0
)

require (
	github.com/google/go-cmp v0.7.0 // indirect
	golang.org/x/exp v0.0.0-20261121134650-e1094eeca1b5 // indirect
	golang.org/x/sys v0.50.0 // indirect
)

replace github.com/bignum/bignum => ../../..
