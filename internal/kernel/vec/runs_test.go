package vec

import (
	"testing"

	"github.com/bignum/bignum/internal/tests/testkit"
)

func TestCopyAndClearInRuns(t *testing.T) {
	for _, n := range []int{maxRun, maxRun + 1, 3*maxRun - 1} {
		want := make([]uint32, n+9)
		for i := range want {
			want[i] = uint32(i + 1)
		}
		got := Clone(want)
		testkit.Equal(t, "count upwards", Copy(got[7:], got[:n]), copy(want[7:], want[:n]))
		testkit.Equal(t, "overlapping upwards", got, want)
		testkit.Equal(t, "count downwards", Copy(got[:n], got[3:]), copy(want[:n], want[3:]))
		testkit.Equal(t, "overlapping downwards", got, want)
		Clear(got[1:][:n])
		clear(want[1:][:n])
		testkit.Equal(t, "cleared", got, want)

		grown := Grow([]byte("kept"), 8*n)
		testkit.Equal(t, "grown", string(grown[:len(grown)+8*n][:4]), "kept")
	}
}
