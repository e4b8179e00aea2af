package integer

import (
	"runtime"
	"testing"
	"unsafe"

	"github.com/bignum/bignum/internal/tests/testkit"
)

// These tests are of what rests on package unsafe.

func TestRegisterHasTheLayoutOfItsWorkingPart(t *testing.T) {
	var public Register
	inner := registerAt[uint64](&public)
	testkit.Equal(t, "fields", [3]bool{&inner.spare == &public.spare, &inner.Limbs == &public.limbs, &inner.Fill == &public.fill}, [3]bool{true, true, true})
	testkit.Equal(t, "size", unsafe.Sizeof(*inner), unsafe.Sizeof(public))
}

// A Compact's string header lies in memory that the collector does not scan.
func TestCompactsOutliveCollections(t *testing.T) {
	wordsOf := func(i int) []uint64 {
		words := make([]uint64, 3+i%40)
		for j := range words {
			words[j] = uint64(i+1)<<32 | uint64(j)
		}
		return words
	}
	// Half are kept only by the Nat, which points past the header.
	var compacts [2000]Compact
	var nats [len(compacts)]Nat
	for i := range compacts {
		compacts[i], nats[i] = CopyCompact(wordsOf(i)), CopyCompact(wordsOf(i)).Nat()
	}
	for range 3 {
		runtime.GC()
		for i := range 4 * len(compacts) {
			CopyCompact(wordsOf(i + 7)) // would reuse anything freed
		}
	}
	for i := range compacts {
		var buf Buffer
		testkit.Equal(t, "Compact", compacts[i].Words(&buf), wordsOf(i))
		testkit.Equal(t, "Nat", nats[i].Words(&buf), wordsOf(i))
	}
}
