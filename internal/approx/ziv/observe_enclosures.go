//go:build enclosures

package ziv

import "github.com/bignum/bignum/internal/approx/ball"

var observe, observeShort = func(*ball.Ball) {}, func(ball.Short) {}

// Observe shows a test each ball that is about to be rounded. Only builds with the tag enclosures have it.
func Observe(long func(*ball.Ball), short func(ball.Short)) { observe, observeShort = long, short }
