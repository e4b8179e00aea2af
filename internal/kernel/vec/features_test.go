package vec

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/bignum/bignum/internal/tests/testkit"
)

// The generator notes which extensions each kernel uses. A kernel's name says its tier, for which detect must have checked them.
func TestKernelsUseOnlyDetectedFeatures(t *testing.T) {
	const adx = "CMOV ADX BMI2"
	const avx2 = adx + " AVX AVX2 FMA3"
	const avx512 = avx2 + " AVX512F AVX512BW AVX512DQ AVX512VL"
	detected := map[string]string{"Asm": adx, "AVX2": avx2, "AVX512": avx512, "IFMA": avx512 + " AVX512IFMA AVX512VBMI"}
	kernels := 0
	for _, path := range testkit.Must(filepath.Glob("../*/*_amd64.s")) {
		source := string(testkit.Must(os.ReadFile(path)))
		for _, found := range regexp.MustCompile(`// Requires: (.*)\nTEXT ·(\w+?(Asm|AVX2|AVX512|IFMA)?)\(`).FindAllStringSubmatch(source, -1) {
			kernels++
			for feature := range strings.SplitSeq(found[1], ", ") {
				if !slices.Contains(strings.Fields(detected[found[3]]), feature) {
					t.Errorf("%s uses %s", found[2], feature)
				}
			}
		}
	}
	testkit.Equal(t, "the kernels are found", kernels > 40, true)
}
