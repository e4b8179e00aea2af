module example.com/application

go 1.26.0

tool github.com/bignum/bignum/cmd/fastbig

require (
	github.com/bignum/bignum v0.0.0
	github.com/shopspring/decimal v1.6.0
)

require (
	golang.org/x/exp v0.0.0-20261121134650-e1094eeca1b5 // indirect
	golang.org/x/sys v0.50.0 // indirect
)

replace github.com/bignum/bignum => ../../..
