package big

import (
	"bytes"
	"fmt"
	"math"
	std "math/big"
	"math/rand"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/tests/testkit"
)

// A world is a few variables. A sequence makes the same calls in two worlds, one through each package.
type world struct {
	ints   [4]std.Int
	rats   [2]std.Rat
	floats [3]std.Float
}

// variable returns the i-th variable of a type. The parts of a Rat count as Ints.
func (w *world) variable(typeName string, i int) any {
	switch {
	case typeName == "Rat":
		return &w.rats[i%len(w.rats)]
	case typeName == "Float":
		return &w.floats[i%len(w.floats)]
	case i == 0:
		return w.rats[0].Num()
	case i == 1:
		return w.rats[0].Denom()
	}
	return &w.ints[i%len(w.ints)]
}

const variableChoices = 12

// show gives a variable's whole state, or a result's.
func show(v any) string {
	switch v := v.(type) {
	case *Int:
		return show(v.Std())
	case *Rat:
		return show(v.Std())
	case *Float:
		return show(v.Std())
	case *std.Int:
		return fmt.Sprintf("%x", testkit.Must(v.GobEncode()))
	case *std.Rat:
		return fmt.Sprintf("%x", testkit.Must(v.GobEncode()))
	case *std.Float: // how many zero words a mantissa keeps depends on its history
		return fmt.Sprintf("%x", bytes.TrimRight(testkit.Must(v.GobEncode()), "\x00"))
	case []byte:
		return fmt.Sprintf("%q", v)
	}
	return fmt.Sprintf("%T %v", v, v)
}

// state shows all variables, and then the results, each of which may be a variable.
func (w *world) state(results []reflect.Value) (lines []string) {
	names := map[uintptr]string{}
	for _, typeName := range []string{"Int", "Rat", "Float"} {
		for i := range 6 {
			v := w.variable(typeName, i)
			names[reflect.ValueOf(v).Pointer()] += fmt.Sprint(typeName, i)
			lines = append(lines, show(v))
		}
	}
	for _, result := range results {
		if lines = append(lines, show(result.Interface())); result.Kind() == reflect.Pointer && names[result.Pointer()] != "" {
			lines = append(lines, names[result.Pointer()])
		}
	}
	return lines
}

// redraw gives one variable the same new value in both worlds.
func redraw(t *rapid.T, worlds *[2]world, typeName string, i, maxBits int) {
	switch typeName {
	case "Int":
		setInt(worlds, i, drawInt(t, maxBits))
	case "Rat":
		x := drawRat(t, maxBits)
		for j := range worlds {
			*worlds[j].variable("Rat", i).(*std.Rat) = std.Rat{}
			testkit.Is(t, "copying", worlds[j].variable("Rat", i).(*std.Rat).GobDecode(testkit.Must(x.GobEncode())), nil)
		}
	default:
		x := drawFloat(t, maxBits)
		for j := range worlds {
			worlds[j].variable("Float", i).(*std.Float).Copy(x)
		}
	}
}

func setInt(worlds *[2]world, i int, x *std.Int) {
	for j := range worlds {
		worlds[j].variable("Int", i).(*std.Int).Set(x)
	}
}

// A call is a method with its receiver and arguments. Each is a value, or the index of a variable, or nil.
type call struct {
	name      string
	method    reflect.Method
	arguments []any
}

type index int

// typeNameOf returns the name of the number type that t points to, or "".
func typeNameOf(t reflect.Type) string {
	if t.Kind() == reflect.Pointer && t.Elem().Name() != "Rand" {
		return t.Elem().Name()
	}
	return ""
}

// run makes the call in a world, through f.
func (c call) run(w *world, f reflect.Value) (results []reflect.Value, failed bool) {
	defer func() {
		if failure := recover(); failure != nil {
			results, failed = []reflect.Value{reflect.ValueOf(failure)}, true
		}
	}()
	var values []reflect.Value
	for i, argument := range c.arguments {
		wanted := f.Type().In(i)
		switch v := argument.(type) {
		case nil:
			values = append(values, reflect.Zero(wanted))
			continue
		case index:
			argument = w.variable(typeNameOf(wanted), int(v))
		case []byte:
			argument = slices.Clone(v)
		case []Word:
			argument = slices.Clone(v)
		case rand.Source:
			argument = rand.New(rand.NewSource(1))
		}
		values = append(values, reflect.ValueOf(argument).Convert(wanted))
	}
	results = f.Call(values)
	if n := len(results); strings.HasSuffix(c.name, "SetString") {
		failed = !results[n-1].Bool()
	} else if results[n-1].Type() == reflect.TypeFor[error]() {
		failed = !results[n-1].IsNil()
	}
	return results, failed
}

// mayBeNil lists the arguments for which math/big allows nil, where 0 is the receiver.
var mayBeNil = map[string][]int{
	"Int.Exp": {3}, "Int.GCD": {1, 2}, "Int.Divide": {0, 3}, "Float.MantExp": {1}, "Float.Int": {1}, "Float.Rat": {1},
	"Int.Text": {0}, "Int.String": {0}, "Int.Append": {0}, "Int.MarshalJSON": {0}, "Int.MarshalText": {0}, "Int.AppendText": {0},
	"Int.GobEncode": {0}, "Rat.GobEncode": {0},
}

// outputs lists the variables that a method sets, if there are several. No two may be the same.
var outputs = map[string][]int{"Int.QuoRem": {0, 3}, "Int.DivMod": {0, 3}, "Int.Divide": {0, 3}, "Int.GCD": {0, 1, 2}}

func drawCall(t *rapid.T, worlds *[2]world, c call, maxBits int) call {
	var taken []*std.Int
	for i := range c.method.Type.NumIn() {
		wanted := c.method.Type.In(i)
		switch {
		case slices.Contains(mayBeNil[c.name], i) && rapid.IntRange(0, 3).Draw(t, "nil") == 3:
			c.arguments = append(c.arguments, nil)
		case typeNameOf(wanted) != "":
			choice := rapid.IntRange(0, variableChoices-1).Draw(t, "variable")
			if slices.Contains(outputs[c.name], i) {
				for slices.Contains(taken, worlds[0].variable("Int", choice).(*std.Int)) {
					choice++
				}
				taken = append(taken, worlds[0].variable("Int", choice).(*std.Int))
			}
			if rapid.IntRange(0, 3).Draw(t, "fresh") == 0 {
				redraw(t, worlds, typeNameOf(wanted), choice, maxBits)
			}
			c.arguments = append(c.arguments, index(choice))
		default:
			c.arguments = append(c.arguments, drawValue(t, c.name, wanted, maxBits))
		}
	}
	c.keepShort(t, worlds)
	return c
}

func drawValue(t *rapid.T, name string, wanted reflect.Type, maxBits int) any {
	switch reflect.Zero(wanted).Interface().(type) {
	case bool:
		return rapid.Bool().Draw(t, "bool")
	case byte:
		return pick(t, []byte("eEfgGbpx?")...)
	case int:
		if strings.HasPrefix(name, "Float.Parse") || name == "Int.SetString" {
			return pick(t, 0, 0, 0, 10, 10, 2, 8, 16, 36, 62, 1, 63)
		}
		return pick(t, -1, -1, 0, 1, 2, 10, 10, 16, 36, 62, rapid.IntRange(-2, 200).Draw(t, "int"))
	case uint:
		return drawPrec(t, maxBits)
	case int64:
		return drawInt64(t)
	case uint64:
		return uint64(drawInt64(t))
	case float64:
		return pick(t, math.NaN(), math.Inf(-1), rapid.Float64().Draw(t, "float"), rapid.Float64().Draw(t, "float"))
	case RoundingMode:
		return drawMode(t)
	case string:
		return drawText(t, maxBits)
	case []byte:
		if strings.HasSuffix(name, "GobDecode") {
			return testkit.Must(map[byte]func() ([]byte, error){
				'I': drawInt(t, maxBits).GobEncode, 'R': drawRat(t, maxBits).GobEncode, 'F': drawFloat(t, maxBits).GobEncode,
			}[name[0]]())
		}
		return []byte(drawText(t, maxBits))
	case []Word:
		return drawInt(t, maxBits).Bits()
	}
	return placeholderSource
}

// placeholderSource marks an argument for which each call gets a new source.
var placeholderSource = rand.NewSource(0)

// keepShort replaces the arguments with which a call would take too long, or never end.
func (c call) keepShort(t *rapid.T, worlds *[2]world) {
	operand := func(i int) *std.Int { return worlds[0].variable("Int", int(c.arguments[i].(index))).(*std.Int) }
	ordinary := func(i int, x *std.Int) {
		c.arguments[i] = c.arguments[i].(index) + 2
		setInt(worlds, int(c.arguments[i].(index)), x)
	}
	switch c.name {
	case "Int.Exp":
		ordinary(2, drawInt(t, 300))
		if c.arguments[3] == nil || operand(3).Sign() == 0 {
			ordinary(2, std.NewInt(rapid.Int64Range(-1, 12).Draw(t, "exponent")))
		}
	case "Int.ModSqrt":
		ordinary(2, drawPrime(t))
	case "Int.ProbablyPrime":
		c.arguments[1] = min(c.arguments[1].(int), 3)
		if rapid.Bool().Draw(t, "prime") {
			ordinary(0, drawPrime(t))
		}
	case "Int.MulRange":
		first := c.arguments[1].(int64)
		c.arguments[2] = first + min(rapid.Int64Range(0, 450).Draw(t, "count"), math.MaxInt64-max(first, 0))
	case "Int.Binomial":
		c.arguments[2] = rapid.Int64Range(-2, 300).Draw(t, "k")
	}
}

func methods() (all []call) {
	for _, number := range []reflect.Type{reflect.TypeFor[*Int](), reflect.TypeFor[*Rat](), reflect.TypeFor[*Float]()} {
		for method := range number.Methods() {
			c := call{name: number.Elem().Name() + "." + method.Name, method: method}
			if !regexp.MustCompile(`Format|Scan|Std|BSON|CBOR|Float.GobEncode`).MatchString(c.name) { // these have tests of their own
				all = append(all, c)
			}
		}
	}
	return all
}

// oracle returns the method of math/big.
func (c call) oracle() reflect.Value {
	if f, found := corrected[c.name]; found {
		return reflect.ValueOf(f)
	}
	method, _ := reflect.TypeOf(new(world).variable(typeNameOf(c.method.Type.In(0)), 0)).MethodByName(c.method.Name)
	return method.Func
}

// compare makes the call through each package, and fails unless the worlds still agree.
func (c call) compare(t testkit.T, worlds *[2]world) {
	t.Helper()
	what := fmt.Sprintf("%s%.300v", c.name, fmt.Sprint(c.arguments))
	got, _ := c.run(&worlds[0], c.method.Func)
	want, failed := c.run(&worlds[1], c.oracle())
	if failed { // the receiver is undefined
		*worlds = [2]world{}
	}
	testkit.Equal(t, what, worlds[0].state(got), worlds[1].state(want))
}

// tidy replaces what has grown too long, and any negative denominator, which math/big leaves undefined.
func tidy(t *rapid.T, worlds *[2]world, maxBits int) {
	for i := range 6 {
		if worlds[0].variable("Int", i).(*std.Int).BitLen() > 3*maxBits {
			redraw(t, worlds, "Int", i, maxBits)
		}
		if x := worlds[0].variable("Rat", i).(*std.Rat); x.Denom().Sign() < 0 || x.Num().BitLen()+x.Denom().BitLen() > 4*maxBits {
			redraw(t, worlds, "Rat", i, maxBits)
		}
		if x := worlds[0].variable("Float", i).(*std.Float); max(x.MantExp(nil), -x.MantExp(nil), int(x.Prec())) > 3*maxBits {
			redraw(t, worlds, "Float", i, maxBits)
		}
	}
}

func sequence(choices []call, maxBits, steps int) func(*rapid.T) {
	return func(t *rapid.T) {
		var worlds [2]world
		for range steps {
			// rapid favours the first choices, so the index is scrambled.
			c := drawCall(t, &worlds, choices[rapid.Uint32().Draw(t, "method")*0x9E3779B1>>8%uint32(len(choices))], maxBits)
			tidy(t, &worlds, maxBits)
			c.compare(t, &worlds)
		}
	}
}

func TestSequencesOfCalls(t *testing.T) { withEachHandover(t, sequence(methods(), 1500, 20)) }

// Each method that does work of its own also gets sequences to itself.
func TestEachMethod(t *testing.T) {
	const own = " Mul Quo Rem QuoRem Div Mod DivMod Divide Exp Sqrt GCD ModInverse ModSqrt ProbablyPrime MulRange Binomial Text SetString " +
		"Rat.Add Rat.Sub Rat.Cmp SetFrac FloatString FloatPrec Float.Add Float.Sub SetRat Rat Parse "
	for _, c := range methods() {
		if strings.Contains(own, " "+c.name+" ") || strings.Contains(own, " "+c.method.Name+" ") {
			t.Run(c.name, func(t *testing.T) { withEachHandover(t, sequence([]call{c}, 2500, 2)) })
		}
	}
}
