//go:build !enclosures

package ziv

import "github.com/bignum/bignum/internal/approx/ball"

func observe(*ball.Ball)      {}
func observeShort(ball.Short) {}
