package costtest

import (
	"bytes"
	"os"
	"testing"

	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/ubig"
)

// Advice given to a part of the heap stays with whatever the host program puts there later.
func TestNoHugePageAdviceStays(t *testing.T) {
	marked := func() int { return bytes.Count(testkit.Must(os.ReadFile("/proc/self/smaps")), []byte(" hg ")) }
	before := marked()
	x := ubig.New(1).Lsh(1 << 24).SubUint64(1)
	testkit.Equal(t, "product", x.Mul(x.Rsh(1)).BitLen(), 1<<25-1)
	testkit.Equal(t, "mappings marked for huge pages", marked(), before)
}
