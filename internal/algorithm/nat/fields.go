package nat

// A FieldWriter builds a number from fields of bits, least significant first.
type FieldWriter struct {
	Words []uint64
	at    uint64
}

// NewFieldWriter makes room for n fields of the given width.
func NewFieldWriter(n, width int) FieldWriter {
	return FieldWriter{Words: make([]uint64, LimbsFor[uint64](uint64(n)*uint64(width)))}
}

// Put appends the field v, which is below 2^width.
func (f *FieldWriter) Put(v uint64, width int) {
	i, shift := f.at/64, f.at%64
	f.Words[i] |= v << shift
	if shift+uint64(width) > 64 {
		f.Words[i+1] = v >> (64 - shift)
	}
	f.at += uint64(width)
}
