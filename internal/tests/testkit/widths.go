//go:build !debuglimb

package testkit

// In this build, public integers of every width run the same code, so a test is compiled for only one.
type (
	// U8 stands for the limb of 8 bits.
	U8 = uint64
	// U16 stands for the limb of 16 bits.
	U16 = uint64
	// U32 stands for the limb of 32 bits.
	U32 = uint64
)
