package main

import (
	"bytes"
	"database/sql"
	"database/sql/driver"
	"encoding"
	"encoding/gob"
	"encoding/json"
	"fmt"
	"io"
	"log"
	"maps"
	"math/big"
	"reflect"
	"slices"
	"strings"
)

// A form is one way to store a number. x is a number, and z a pointer to one.
type form struct {
	write func(x any) ([]byte, error)
	read  func(z any, data []byte) error
}

var forms = map[string]form{
	"JSON": {json.Marshal, func(z any, data []byte) error { return json.Unmarshal(data, z) }},
	"text": {
		func(x any) ([]byte, error) { return x.(encoding.TextMarshaler).MarshalText() },
		func(z any, data []byte) error { return z.(encoding.TextUnmarshaler).UnmarshalText(data) },
	},
	"binary": {
		func(x any) ([]byte, error) { return x.(encoding.BinaryMarshaler).MarshalBinary() },
		func(z any, data []byte) error { return z.(encoding.BinaryUnmarshaler).UnmarshalBinary(data) },
	},
	"gob": {
		func(x any) ([]byte, error) {
			var stream bytes.Buffer
			err := gob.NewEncoder(&stream).Encode(x)
			return stream.Bytes(), err
		},
		func(z any, data []byte) error { return gob.NewDecoder(bytes.NewReader(data)).Decode(z) },
	},
	"SQL": {
		func(x any) ([]byte, error) {
			v, err := x.(driver.Valuer).Value()
			return fmt.Append(nil, v), err
		},
		func(z any, data []byte) error { return z.(sql.Scanner).Scan(data) },
	},
}

// store writes a line for each operand in each form: type, form, exact value and data.
func (a *api) store(out io.Writer) {
	for _, name := range slices.Sorted(maps.Keys(a.stored)) {
		operands := a.pools[a.stored[name]]
		for i := range operands.size {
			x := operands.make(i).Interface()
			for _, form := range slices.Sorted(maps.Keys(forms)) {
				if _, isValue := x.(driver.Valuer); !isValue && (form == "binary" || form == "SQL") {
					continue
				}
				data := must(forms[form].write(x))
				must(fmt.Fprintf(out, "%s %s %s %x\n", name, form, exactText(asStored(x, form, data)), data))
			}
		}
	}
}

// exactText is show without spaces, which separate the fields of a line. The Float of sbig/big
// needs another format, since its String has only ten digits.
func exactText(x any) string {
	if float, ok := x.(interface{ Std() *big.Float }); ok {
		return float.Std().Text('p', 0)
	}
	return strings.ReplaceAll(show(x), " ", "")
}

// asStored returns x with the scale that its data has. The SQL text of a real number has no exponent, and so gives 1e3 its zeros.
func asStored(x any, form string, data []byte) any {
	if _, isReal := reflect.TypeOf(x).MethodByName("Cmp"); form != "SQL" || !isReal {
		return x
	}
	z := reflect.New(reflect.TypeOf(x))
	check(forms[form].read(z.Interface(), data))
	if order := z.MethodByName("Cmp").Call([]reflect.Value{reflect.ValueOf(x)}); order[0].Int() != 0 {
		log.Fatalf("%s was stored as %s", show(x), data)
	}
	return z.Interface()
}

// open repeats a line of store, if its data still gives its value.
func (a *api) open(out io.Writer, line string) {
	var name, form, want string
	var data []byte
	must(fmt.Sscanf(line, "%s %s %s %x", &name, &form, &want, &data))
	number := a.stored[name]
	if number.Kind() == reflect.Pointer {
		number = number.Elem()
	}
	z := reflect.New(number).Interface()
	if err := forms[form].read(z, data); err != nil || exactText(z) != want {
		log.Fatalf("%s: opened as %s, with error %v", line, exactText(z), err)
	}
	must(fmt.Fprintln(out, line))
}
