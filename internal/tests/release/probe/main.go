// Command probe calls all of the released API and prints what each call gives. The test in the
// folder above builds it against a release and against the checkout, and compares the two. Build
// tags keep out the names that an earlier release lacks.
//
//	probe names          lists the methods and functions that it can call
//	probe calls < names  makes those calls
//	probe store          writes numbers in every stored form
//	probe open < stored  reads them back, and fails if one has changed
package main

import (
	"bufio"
	"fmt"
	"log"
	"maps"
	"os"
	"slices"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: probe names|calls|store|open")
	}
	in, out := bufio.NewScanner(os.Stdin), bufio.NewWriter(os.Stdout)
	api := wholeAPI()
	switch os.Args[1] {
	case "names":
		for _, name := range slices.Sorted(maps.Keys(api.callables)) {
			api.poolsFor(name) // which fails if it cannot be called
			must(fmt.Fprintln(out, name))
		}
	case "calls":
		for in.Scan() {
			api.exercise(out, in.Text())
		}
	case "store":
		api.store(out)
	case "open":
		for in.Scan() {
			api.open(out, in.Text())
		}
	default:
		log.Fatalf("unknown command %q", os.Args[1])
	}
	check(in.Err())
	check(out.Flush())
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func must[V any](v V, err error) V {
	check(err)
	return v
}
