package big

import (
	"fmt"
	std "math/big"
	"reflect"
	"regexp"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/tests/testkit"
)

// rehoused returns a copy of a world whose variables have storage of their own, with so many spare words each.
func rehoused(w *world, spare []int) *world {
	moved := *w
	move := func(words []word) []word {
		words, spare = append(make([]word, 0, len(words)+spare[0]), words...), spare[1:]
		return words
	}
	for _, x := range []*std.Int{&moved.ints[0], &moved.ints[1], &moved.ints[2], &moved.ints[3], moved.rats[0].Num(), moved.rats[0].Denom(), moved.rats[1].Num(), moved.rats[1].Denom()} {
		IntFromStd(x).keep(move(IntFromStd(x).words()), x.Sign() < 0)
	}
	for i := range moved.floats {
		f := FloatFromStd(&moved.floats[i]).unchecked()
		f.Mant = move(f.Mant)
	}
	return &moved
}

// A sharing says that an output of a call is one of its operands, or a shallow copy of that.
type sharing struct {
	call
	output, operand int
	copied          bool
}

func (s sharing) variable(w *world, argument int) reflect.Value {
	return reflect.ValueOf(w.variable(typeNameOf(s.method.Type.In(argument)), int(s.arguments[argument].(index))))
}

// run makes the call, and reports whether a shallow copy of the operand, from before it, still has its value.
func (s sharing) run(w *world, f reflect.Value) (results []reflect.Value, spared bool) {
	operand := s.variable(w, s.operand)
	if s.copied {
		s.variable(w, s.output).Elem().Set(operand.Elem())
	}
	kept := reflect.New(operand.Type().Elem())
	kept.Elem().Set(operand.Elem())
	before := show(kept.Interface())
	results, failed := s.call.run(w, f)
	return results, !failed && show(kept.Interface()) == before
}

func sparesWhatMathBigSpares(c call, output, operand int) func(*rapid.T) {
	return func(t *rapid.T) {
		var worlds [2]world
		maxBits := pick(t, 64, 200, 1100)
		for i := range 6 {
			for _, typeName := range []string{"Rat", "Int", "Float"} {
				if typeName != "Int" || i >= 2 {
					redraw(t, &worlds, typeName, i, maxBits)
				}
			}
		}
		tidy(t, &worlds, maxBits)
		s := sharing{drawCall(t, &worlds, c, maxBits), output, operand, rapid.Bool().Draw(t, "copied")}
		if s.arguments[output] == nil || s.arguments[operand] == nil {
			return
		}
		if !s.copied {
			s.arguments[output] = s.arguments[operand]
		}
		for _, other := range outputs[c.name] {
			if other != output && s.arguments[other] != nil && s.variable(&worlds[0], other).Equal(s.variable(&worlds[0], output)) {
				return
			}
		}
		if c.name == "Int.ModSqrt" && s.copied && s.variable(&worlds[0], output).Equal(s.variable(&worlds[0], 2)) { // the prime would be gone
			return
		}
		if c.name == "Int.Exp" && s.copied && slices.ContainsFunc(s.arguments[2:], func(a any) bool {
			return a != nil && worlds[0].variable("Int", int(a.(index))) == s.variable(&worlds[0], output).Interface()
		}) { // the power could be vast
			return
		}
		spare := rapid.SliceOfN(rapid.SampledFrom([]int{0, 0, 1, 2, 4, 9, 100}), 11, 11).Draw(t, "spare words")
		method, _ := s.variable(&worlds[0], 0).Type().MethodByName(c.method.Name)
		_, theySpare := s.run(rehoused(&worlds[0], spare), method.Func)
		ours := rehoused(&worlds[0], spare)
		got, weSpare := s.run(ours, c.method.Func)
		inPlaceSum := (c.name == "Float.Add" || c.name == "Float.Sub") && slices.ContainsFunc([]int{1, 2}, func(i int) bool { return s.variable(ours, 0).Equal(s.variable(ours, i)) })
		if !theySpare || inPlaceSum {
			return
		}
		what := fmt.Sprint(c.name, s.arguments, " with ", spare, " spare words, in ", worlds[0].state(nil))
		testkit.Equal(t, what+": the copy is spared", weSpare, true)

		apart := rehoused(&worlds[0], spare)
		if s.copied {
			s.variable(apart, output).Elem().Set(s.variable(apart, operand).Elem())
		}
		want, _ := s.call.run(rehoused(apart, spare), c.oracle())
		testkit.Equal(t, what, show(got[0].Interface()), show(want[0].Interface()))
	}
}

func TestShallowCopies(t *testing.T) {
	for _, c := range methods() {
		// math/big itself does the others, and has no Divide before Go 1.27.
		if !regexp.MustCompile(`\.(Mul|Quo|Rem|QuoRem|Div|Mod|DivMod|Exp|Sqrt|GCD|ModInverse|ModSqrt)$|(Rat|Float)\.(Add|Sub)`).MatchString(c.name) {
			continue
		}
		written := outputs[c.name]
		if written == nil {
			written = []int{0}
		}
		for _, output := range written {
			for operand := range c.method.Type.NumIn() {
				overwritesDivisor := c.name == "Int.DivMod" && output == 3 && operand == 2 // math/big then gives a wrong result
				if !slices.Contains(written, operand) && !overwritesDivisor {
					t.Run(fmt.Sprint(c.name, "/", output, "on", operand), rapid.MakeCheck(sparesWhatMathBigSpares(c, output, operand)))
				}
			}
		}
	}
}

func TestAValueReceiverKeepsTheCallersNumber(t *testing.T) {
	roomy := func(x *Int) *Int { return new(Int).SetBits(append(make([]Word, 0, len(x.Bits())+4), x.Bits()...)) }
	power, long, short := roomy(new(Int).Lsh(NewInt(1), 64)), randomInt(1024, 1), roomy(randomInt(512, 2))
	for name, c := range map[string]struct {
		x    *Int
		call func(a Int)
	}{
		"Mul":        {power, func(a Int) { a.Mul(&a, power) }},
		"Sqrt":       {NewInt(144), func(a Int) { a.Sqrt(&a) }},
		"Exp":        {NewInt(144), func(a Int) { a.Exp(&a, NewInt(2), NewInt(1000)) }},
		"Mod":        {short, func(a Int) { a.Mod(long, short) }},
		"Divide":     {short, func(a Int) { new(Int).Divide(long, short, &a, Round) }},
		"a fraction": {short, func(a Int) { r := new(Rat); *r.Num() = a; r.SetFrac(long, short) }},
	} {
		before := c.x.String()
		c.call(*c.x)
		testkit.Equal(t, name, c.x.String(), before)
	}
	f := new(Float).SetPrec(2000).SetRat(NewRat(2, 3))
	before := f.Text('x', -1)
	for name, call := range map[string]func(g Float){
		"Float.Mul": func(g Float) { g.Mul(f, f) }, "Float.Sqrt": func(g Float) { g.Sqrt(&g) }, "Float.Sub": func(g Float) { g.Sub(f, NewFloat(0.125)) },
	} {
		call(*f)
		testkit.Equal(t, name, f.Text('x', -1), before)
	}
}

// Where math/big leaves a zero with no storage, reflect.DeepEqual finds it equal to NewInt(0). Other results must have the same fields.
func TestResultsAreLaidOutAsInMathBig(t *testing.T) {
	small := []int64{0, 1, -1, 2, 7, -14}
	for _, c := range methods() {
		if !regexp.MustCompile(`(Int|Rat)\.(Add|Sub|Mul|Quo|Rem|Div|Mod|Exp|Sqrt|ModInverse)$|SetFrac$|Float\.(Add|Mul|Quo)$`).MatchString(c.name) {
			continue
		}
		for _, shift := range []uint{0, 200} {
			for i := range len(small) * len(small) * len(small) {
				var worlds [2]world
				c.arguments = []any{index(2)}
				for j := 1; j < c.method.Type.NumIn(); j++ {
					v := std.NewInt(small[i%len(small)])
					if i /= len(small); c.name != "Int.Exp" || j != 2 {
						v.Lsh(v, shift)
					}
					c.arguments = append(c.arguments, index(2+j))
					for k := range worlds {
						switch x := worlds[k].variable(typeNameOf(c.method.Type.In(j)), 2+j).(type) {
						case *std.Int:
							x.Set(v)
						case *std.Rat:
							x.SetFrac(v, std.NewInt(3))
						case *std.Float:
							x.SetPrec(300).SetInt(v)
						}
					}
				}
				got, _ := c.run(&worlds[0], c.method.Func)
				method, _ := reflect.TypeOf(worlds[1].variable(typeNameOf(c.method.Type.In(0)), 0)).MethodByName(c.method.Name)
				want, failed := c.run(&worlds[1], method.Func)
				if failed || want[0].IsNil() || show(got[0].Interface()) != show(want[0].Interface()) || hasEmptyStorage(want[0].Interface()) {
					continue
				}
				if g, w := got[0].Convert(want[0].Type()).Interface(), want[0].Interface(); !reflect.DeepEqual(g, w) {
					t.Fatalf("%s in %v: got %#v, want %#v", c.name, worlds[1].state(nil), g, w)
				}
			}
		}
	}
	parsed, _ := new(Rat).SetString("0")
	testkit.Equal(t, "a fraction", reflect.DeepEqual(parsed, NewRat(0, 1)), true)
}

func hasEmptyStorage(v any) bool {
	switch v := v.(type) {
	case *std.Rat:
		return hasEmptyStorage(v.Num())
	case *std.Int:
		return v.Sign() == 0 && v.Bits() != nil
	}
	return false
}
