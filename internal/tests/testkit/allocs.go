package testkit

import (
	"math/bits"
	"runtime/debug"
	"slices"
	"testing"

	"golang.org/x/sys/cpu"

	"github.com/bignum/bignum/limb"
)

// SkipAllocationCounts skips a test in the builds that allocate on purpose.
func SkipAllocationCounts(t *testing.T) {
	t.Helper()
	info, _ := debug.ReadBuildInfo()
	race := info != nil && slices.Contains(info.Settings, debug.BuildSetting{Key: "-race", Value: "true"})
	if limb.Debug || race || cpu.IsBigEndian || bits.UintSize == 32 {
		t.Skip("debuglimb, -race, big-endian and 32-bit builds allocate more")
	}
}
