package main

import (
	"context"
	"database/sql/driver"
	"encoding"
	"errors"
	"fmt"
	"hash/fnv"
	"io"
	"log"
	"math/big"
	"math/rand/v2"
	"reflect"
	"strings"

	"github.com/bignum/bignum/ubig"
)

// An api is everything that can be called, and the arguments to call it with.
type api struct {
	callables map[string]reflect.Value
	pools     map[reflect.Type]pool
	stored    map[string]reflect.Type
}

// A pool makes the arguments of one type. Each is new, since calls may change them.
type pool struct {
	size int
	make func(i int) reflect.Value
}

// provide says that arguments of type V are made from these seeds.
func provide[V, Seed any](a *api, seeds []Seed, build func(Seed) V) {
	a.pools[reflect.TypeFor[V]()] = pool{len(seeds), func(i int) reflect.Value {
		return reflect.ValueOf(new(build(seeds[i]))).Elem()
	}}
}

// share is provide for values that no call changes.
func share[V any](a *api, values ...V) { provide(a, values, func(v V) V { return v }) }

// methodsOf adds the methods of V, and those that only its pointer has.
func methodsOf[V any](a *api, name string) {
	for _, t := range []reflect.Type{reflect.TypeFor[*V](), reflect.TypeFor[V]()} {
		for method := range t.Methods() {
			a.callables[name+"."+method.Name] = method.Func
		}
	}
}

func (a *api) functions(suffix string, all map[string]any) {
	for name, f := range all {
		a.callables[name+suffix] = reflect.ValueOf(f)
	}
}

// maxCalls bounds the calls of one function. Beyond it, the arguments are a fixed sample.
const maxCalls = 5000

// poolsFor returns the pool for each argument. A value may come from a pool of pointers.
func (a *api) poolsFor(name string) (pools []pool) {
	f, found := a.callables[name]
	if !found {
		log.Fatalf("%s is gone", name)
	}
	for t := range f.Type().Ins() {
		if values, found := a.pools[t]; found {
			pools = append(pools, values)
		} else if pointers, found := a.pools[reflect.PointerTo(t)]; found {
			pools = append(pools, pool{pointers.size, func(i int) reflect.Value { return pointers.make(i).Elem() }})
		} else {
			log.Fatalf("%s: there are no arguments of type %v", name, t)
		}
	}
	return pools
}

func (a *api) exercise(out io.Writer, name string) {
	f, pools, combinations := a.callables[name], a.poolsFor(name), 1
	for _, p := range pools {
		combinations *= p.size
	}
	hash := fnv.New64()
	must(io.WriteString(hash, name))
	sample := rand.NewPCG(hash.Sum64(), 0)
	for call := range min(combinations, maxCalls) {
		if combinations > maxCalls {
			call = int(sample.Uint64() % uint64(combinations))
		}
		var arguments []reflect.Value
		for _, p := range pools {
			arguments, call = append(arguments, p.make(call%p.size)), call/p.size
		}
		before := showAll(arguments)
		must(fmt.Fprintf(out, "%s(%s) = %s\n", name, before, outcome(f, arguments, before)))
	}
}

// outcome gives the results or the panic, and the arguments if the call changed them.
func outcome(f reflect.Value, arguments []reflect.Value, before string) (text string) {
	defer func() {
		if failure := recover(); failure != nil {
			text = "panic " + show(failure)
		}
		if after := showAll(arguments); after != before {
			text += " leaving " + after
		}
	}()
	if f.Type().IsVariadic() {
		return showAll(f.CallSlice(arguments))
	}
	return showAll(f.Call(arguments))
}

func showAll(values []reflect.Value) string {
	var texts []string
	for _, v := range values {
		texts = append(texts, show(v.Interface()))
	}
	return strings.Join(texts, ", ")
}

func show(value any) string {
	if v := reflect.ValueOf(value); !v.IsValid() || v.Kind() == reflect.Pointer && v.IsNil() {
		return "nil"
	}
	switch v := value.(type) {
	case error:
		return showError(v)
	case *big.Float:
		return fmt.Sprint(v.Text('p', 0), "/", v.Prec())
	case driver.Valuer:
		return showNumber(v)
	case context.Context:
		return "_"
	case interface{ Err() error }:
		field := reflect.ValueOf(v).Elem().FieldByName
		return fmt.Sprint("{", field("Prec"), field("Mode"), field("Emin"), field("Emax"), field("Flags"), " ", show(v.Err()), "}")
	case fmt.Stringer:
		return v.String()
	case string, []byte:
		return fmt.Sprintf("%q", v)
	case bool, int, int8, int64, uint, uint8, uint16, uint32, uint64, float32, float64, complex128, []uint16, []uint32, []uint64:
		return fmt.Sprint(v)
	}
	if v := reflect.ValueOf(value); v.Kind() == reflect.Slice {
		var elements []reflect.Value
		for _, element := range v.Seq2() {
			elements = append(elements, element)
		}
		return "[" + showAll(elements) + "]"
	}
	return "_" // later calls show what it holds
}

// showNumber gives a number's exact text, which for a decimal includes its scale.
func showNumber(v driver.Valuer) string {
	if text, ok := v.(encoding.TextMarshaler); ok {
		if b, err := text.MarshalText(); err == nil {
			return string(b)
		}
	}
	return "_"
}

func showError(err error) string {
	var matches []int
	for i, cause := range []error{ubig.ErrDivByZero, ubig.ErrNegative, ubig.ErrTooLarge, ubig.ErrSyntax, ubig.ErrDomain} {
		if errors.Is(err, cause) {
			matches = append(matches, i)
		}
	}
	return fmt.Sprintf("%q%v", err, matches)
}
