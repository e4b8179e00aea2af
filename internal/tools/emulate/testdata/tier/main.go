// Command tier fails unless it runs on the tier that its argument names.
package main

import (
	"log"
	"os"

	"github.com/bignum/bignum/internal/kernel/vec"
)

func main() {
	if vec.Active().String() != os.Args[1] {
		log.Fatalf("the tier is %v", vec.Active())
	}
}
