package nat

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/internal/tests/testkit"
)

func TestPairReciprocalExhaustively(t *testing.T) {
	for d := 1 << 15; d < 1<<16; d++ {
		testkit.Equal(t, "reciprocal", int(vec.PairReciprocal(uint8(d>>8), uint8(d))), (1<<24-1)/d-256)
	}
}

func TestSelfChecksCatchFaults(t *testing.T) {
	for name, check := range map[string]func(){
		"product":   func() { verify("product", []uint8{0, 1}, []uint8{16}, []uint8{17}, nil) },
		"remainder": func() { verifyDivision([]uint8{10}, []uint8{5}, []uint8{1}, []uint8{5}) },
		"form":      func() { VerifyNormal([]uint8{1, 0}, 0) },
	} {
		t.Run(name, func(t *testing.T) {
			defer func() {
				if text := fmt.Sprint(recover()); !strings.Contains(text, "[]byte{") {
					t.Errorf("the panic does not show the operands: %s", text)
				}
			}()
			check()
		})
	}
}

func TestSmallWorkLeavesAGiantArenaToTheCollector(t *testing.T) {
	var large, small Stack
	large.words(maxPooledWords + 1)
	large.Free()
	small.words(100)
	runtime.GC()
	if last := giant.Load(); last == nil || last.Value() != nil {
		t.Error("the giant arena was taken over, or survived")
	}
	small.Free()
}

// A multiple of B^n − 1 comes out of a cyclic product as all ones, not as zero.
func TestWrappedProductOfAMultipleOfTheModulus(t *testing.T) {
	for _, w := range []uint8{0, 255} {
		z := []uint8{w, w, 0} // 0, as its residues modulo B² − 1 and B
		unwrap(z, 2)
		testkit.Equal(t, "zero", z, []uint8{0, 0, 0})
		z = []uint8{w, w}
		unwrap(z, 2)
		testkit.Equal(t, "zero with no low limbs", z, []uint8{0, 0})
	}
}
