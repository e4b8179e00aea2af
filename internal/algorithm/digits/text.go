package digits

import (
	"fmt"
	"math"
	"math/bits"
	"runtime"
	"slices"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/parallel"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// MaxBase is the greatest base that has standard digits.
const MaxBase = len(symbols)

const symbols = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

// digitValues maps a byte to its value, or to 255: first with letters of either
// case alike, then with capitals after the small letters, for bases above 36.
var digitValues = func() (tables [2][256]byte) {
	for c := range 256 {
		tables[0][c], tables[1][c] = 255, 255
	}
	for v, c := range []byte(symbols) {
		tables[0][c], tables[1][c] = byte(v), byte(v)
		if v >= 36 {
			tables[0][c] -= 26
		}
	}
	return tables
}()

func valuesFor(base int) *[256]byte { return &digitValues[min(base/37, 1)] }

// CheckBase returns an error unless base has standard digits.
func CheckBase(base int) error {
	if base < 2 || base > MaxBase {
		return fault.With(fault.ErrDomain, fmt.Sprintf("base %d is not between 2 and %d", base, MaxBase))
	}
	return nil
}

// Chunking returns how many digits of a base fit a limb, and base to that power.
func Chunking[L limb.Type](base L) (perChunk int, chunkBase L) {
	if base == 10 && limb.Bits[L]() == 64 {
		tenTo19 := uint64(1e19)
		return 19, L(tenTo19)
	}
	for perChunk, chunkBase = 1, base; ; perChunk++ {
		overflow, next := limb.Mul(chunkBase, base)
		if overflow != 0 {
			return perChunk, chunkBase
		}
		chunkBase = next
	}
}

// Append appends the digits of x ≠ 0 in a base from 2 to MaxBase, after a minus sign if negative.
func Append[L limb.Type](s *nat.Stack, dst []byte, x []L, negative bool, base int) []byte {
	if base&(base-1) == 0 {
		return appendBitFields(dst, x, negative, bits.TrailingZeros(uint(base)))
	}
	_, chunkBase := Chunking(L(base))
	return AppendChunks(dst, ToChunks(s, x, chunkBase), negative, base)
}

// AppendChunks is Append for chunks whose top one is not zero.
func AppendChunks[L limb.Type](dst []byte, chunks []L, negative bool, base int) []byte {
	perChunk, chunkBase := Chunking(L(base))
	var lead [64]byte
	writeChunks(lead[:perChunk], chunks[len(chunks)-1:], base, perChunk, chunkBase)
	first := 0
	for lead[first] == '0' {
		first++
	}
	rest := (len(chunks) - 1) * perChunk
	dst = append(begin(dst, negative, perChunk-first+rest), lead[first:perChunk]...)
	text, chunks := dst[len(dst):len(dst)+rest], chunks[:len(chunks)-1]
	if len(chunks)*limb.Bits[L]()/8 > parallel.MaxStackBytes {
		writeInPieces(parallel.Untracked(text), parallel.Untracked(chunks), base)
		runtime.KeepAlive(chunks)
	} else {
		writeChunks(text, chunks, base, perChunk, chunkBase)
	}
	return dst[:len(dst)+rest]
}

func writeInPieces[L limb.Type](text []byte, chunks []L, base int) {
	perChunk, chunkBase := Chunking(L(base))
	parallel.Range(0, len(chunks), 1<<14, func(lo, hi int) {
		writeChunks(text[len(text)-hi*perChunk:], chunks[lo:hi], base, perChunk, chunkBase)
	})
}

// begin appends the sign, and makes room for n digits after it.
func begin(dst []byte, negative bool, n int) []byte {
	sign := ""
	if negative {
		sign = "-"
	}
	if cap(dst) == 0 {
		return append(make([]byte, 0, len(sign)+n), sign...) // cheaper than the general case
	}
	return append(vec.Grow(dst, len(sign)+n), sign...)
}

func writeChunks[L limb.Type](text []byte, chunks []L, base, perChunk int, chunkBase L) {
	for _, chunk := range slices.Backward(chunks) {
		if base == 10 && perChunk == 19 {
			write19((*[19]byte)(text), uint64(chunk))
		} else {
			fraction := ChunkFraction(chunk, chunkBase)
			for i := range perChunk {
				var digit L
				digit, fraction = limb.Mul(fraction, L(base))
				text[i] = symbols[digit]
			}
		}
		text = text[perChunk:]
	}
}

// ChunkFraction returns ⌈chunk·B/β⌉. As β < B that lies below the fraction of the
// next chunk, so repeated products by the base shift out the chunk's digits.
func ChunkFraction[L limb.Type](chunk, chunkBase L) L {
	fraction, _ := limb.Div(chunk, chunkBase-1, chunkBase)
	return fraction
}

// Parse returns the value of text, all of which is digits of the base. Its
// length must have passed CheckLen.
func Parse[L limb.Type](text string, base int) []L {
	text = TrimZeros(text)
	return ParseIn(nat.Make[L](ParsedLen[L](text, base)), text, base)
}

// ParsedLen returns the room that ParseIn needs.
func ParsedLen[L limb.Type](text string, base int) int {
	if base&(base-1) == 0 {
		return nat.LimbsFor[L](uint64(len(text)) * uint64(bits.TrailingZeros(uint(base))))
	}
	perChunk, _ := Chunking(L(base))
	return (len(text) + perChunk - 1) / perChunk
}

// ParseIn is Parse in z, which has ParsedLen limbs.
func ParseIn[L limb.Type](z []L, text string, base int) []L {
	if base&(base-1) == 0 {
		return parseBitFields(z, text, bits.TrailingZeros(uint(base)))
	}
	chunkBase := readChunks(z, text, base)
	if len(z) < nat.Limits.SplitParse {
		horner(z, chunkBase)
		return nat.Norm(z)
	}
	var s nat.Stack
	defer s.Free()
	return FromChunks(&s, z, chunkBase)
}

// ParseChunks returns the chunks of text, all of which is digits of the base.
func ParseChunks[L limb.Type](text string, base int) (chunks []L, chunkBase L) {
	perChunk, _ := Chunking(L(base))
	chunks = nat.Make[L]((len(text) + perChunk - 1) / perChunk)
	return chunks, readChunks(chunks, text, base)
}

func readChunks[L limb.Type](chunks []L, text string, base int) (chunkBase L) {
	perChunk, chunkBase := Chunking(L(base))
	for i := range chunks {
		cut := max(len(text)-perChunk, 0)
		chunks[i], text = L(ParseWord(text[cut:], base)), text[:cut]
	}
	return chunkBase
}

// TrimZeros removes leading zeros.
func TrimZeros(text string) string {
	for len(text) > 0 && text[0] == '0' {
		text = text[1:]
	}
	return text
}

// CheckLen returns an error if n significant digits may not fit fault.MaxBits.
func CheckLen(n, base int) error {
	if n > fault.MaxBits/32 && float64(n)*math.Log2(float64(base)) > fault.MaxBits {
		return fault.With(fault.ErrTooLarge, fmt.Sprintf("%d digits in base %d", n, base))
	}
	return nil
}

// ParseWord returns the value of digits that fit 64 bits.
func ParseWord(text string, base int) (v uint64) {
	if base == 10 {
		return readDecimal(text)
	}
	values := valuesFor(base)
	for i := range len(text) {
		v = v*uint64(base) + uint64(values[text[i]])
	}
	return v
}
