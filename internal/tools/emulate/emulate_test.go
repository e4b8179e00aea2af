package main

import (
	"os/exec"
	"strings"
	"testing"

	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/internal/tests/testkit"
)

// What the translated kernels compute is held to their twins, when their own tests run under this command.

func TestSelectsTheTierAndReportsFailure(t *testing.T) {
	if testing.Short() || vec.Active() < vec.AVX2 {
		t.Skip("needs the go command and AVX2")
	}
	for _, tier := range []string{"avx512", "ifma"} {
		if err := run(tier, exec.Command("go", "run", "./testdata/tier", tier)); err != nil {
			t.Errorf("%s: %v", tier, err)
		}
	}
	if run("ifma", exec.Command("go", "run", "./testdata/tier", "avx2")) == nil {
		t.Error("a command that failed gave no error")
	}
}

func TestRefusesOtherTiers(t *testing.T) {
	if err := run("neon", nil); err == nil || !strings.Contains(err.Error(), `"neon"`) {
		t.Errorf("got %v, want an error that names the tier", err)
	}
}

// A processor with AVX-512 would run a leftover without complaint, on registers that the rest no longer uses.
func TestLeavesNoAVX512(t *testing.T) {
	if testing.Short() {
		t.Skip("needs the go command")
	}
	for path, text := range testkit.Must(replacements("ifma")) {
		if left := needsAVX512.FindString(text); left != "" {
			t.Errorf("%s still uses %s", path, left)
		}
	}
}

func TestRefusesWhatItCannotTranslate(t *testing.T) {
	for _, line := range []string{
		"VPMULLQ Z0, Z1, Z2",
		"VPTERNLOGQ $0x96, Z0, Z1, Z2",
		"VPCMPUQ $0x02, Z0, Z1, K1",
		"VPCMPUQ $0x00, Y0, Y1, K1",
		"VMOVDQU64.Z (AX), K1, Z0",
		"VMOVDQU64 Z0, K1, (AX)",
		"VMOVDQU8 Z0, K1, Z1",
		"VPERMB Z0, Z1, K1, Z2",
		"VPADDQ.BCST (AX), Z1, Z2",
		"VPADDQ X16, X17, X18",
		"KORB K1, K2, K3",
	} {
		_, err := translate("\nTEXT ·f(SB), NOSPLIT, $0-0\n\t" + line + "\n\tRET\n")
		if err == nil || !strings.Contains(err.Error(), line) {
			t.Errorf("%s: got %v, want an error that quotes it", line, err)
		}
	}
}
