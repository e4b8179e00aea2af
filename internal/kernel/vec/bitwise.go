package vec

import "github.com/bignum/bignum/limb"

// A BitOp is a bitwise operation on two operands.
type BitOp uint8

// The bitwise operations.
const (
	And BitOp = iota
	Or
	Xor
	AndNot
)

// Apply returns x op y for single limbs.
func Apply[L limb.Type](op BitOp, x, y L) L {
	switch op {
	case And:
		return x & y
	case Or:
		return x | y
	case Xor:
		return x ^ y
	}
	return x &^ y
}

// Bitwise sets z = x op y.
func Bitwise[L limb.Type](op BitOp, z, x, y []L) {
	done := 0
	if len(z) >= minVectorBitsLen {
		done = bitwiseVectors(Apply[uint64](op, 0b1100, 0b1010), z, x, y)
	}
	bitwiseGo(op, z[done:], x[done:], y[done:])
}

const minVectorBitsLen = 16

// bitwiseVectors applies a truth table as far as whole vectors go, if there is a
// kernel for that, and returns how far that was.
func bitwiseVectors[L limb.Type](truth uint64, z, x, y []L) (done int) {
	x, y = x[:len(z)], y[:len(z)]
	for hasAVX512[L]() && len(z)-done >= minVectorBitsLen {
		n := min(len(z)-done, maxRun) &^ 7
		bitwiseAVX512(first(z[done:]), first(x[done:]), first(y[done:]), n, truth)
		done += n
		pauseIn(len(z))
	}
	return done
}

func bitwiseGo[L limb.Type](op BitOp, z, x, y []L) {
	x, y = x[:len(z)], y[:len(z)]
	switch op {
	case And:
		for i := range z {
			z[i] = x[i] & y[i]
		}
	case Or:
		for i := range z {
			z[i] = x[i] | y[i]
		}
	case Xor:
		for i := range z {
			z[i] = x[i] ^ y[i]
		}
	case AndNot:
		for i := range z {
			z[i] = x[i] &^ y[i]
		}
	}
}

// Not sets z = ^x.
func Not[L limb.Type](z, x []L) {
	x = x[:len(z)]
	i := 0
	if len(z) >= minVectorBitsLen {
		i = bitwiseVectors(0b0011, z, x, x)
	}
	for ; i+4 <= len(z); i += 4 {
		to, from := (*[4]L)(z[i:]), (*[4]L)(x[i:])
		to[0], to[1], to[2], to[3] = ^from[0], ^from[1], ^from[2], ^from[3]
	}
	for ; i < len(z); i++ {
		z[i] = ^x[i]
	}
}
