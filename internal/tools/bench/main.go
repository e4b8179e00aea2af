// Command bench times this library against its peers, checks that their results
// agree, and prints the tables of docs/figures.
//
//	go run . -write ../../../docs     # measure everything, and write this tier's page and chart
//	go run . -run 'products/Mul'   # print the rows whose table/operation/size matches
//	go run . -run sweep            # look for cliffs against math/big
//
// With -tags flint, and CGO_CFLAGS and CGO_LDFLAGS that point at a build of FLINT 3, some tables gain its column.
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"runtime/pprof"
	"time"

	"github.com/bignum/bignum/internal/kernel/vec"
)

// tables are built one at a time. The collector would otherwise scan all their rows in each cycle, and charge that to whoever allocates.
func tables() []func() table {
	return []func() table{
		products, divisionAndText, theory, everyday, gmpBench, shortProducts, powers, dropInHeadlines, dropInSweep,
		programs, fixedLedger, floatLedger, signed, accumulators, fractions,
		floatsInPlace, floatValues, dotTable, binaryFloats, decimals,
		elementary, ordinaryFunctions, everyFunction, specialTable, bessel, longSpecial, complexTable, mandelbrot, intervalArithmetic, intervalFunctions,
		firstCalls, packedDecimals, narrowLimbs, compiling, sweep, everyOperation, thisTier,
		scaling, // last, since after its gigabytes every allocation meets fresh pages
	}
}

func main() {
	pattern := flag.String("run", "", "measure only the rows whose table/operation/size matches this `regexp`")
	docs := flag.String("write", "", "write the figures under this `folder`")
	batch := flag.Duration("batch", 20*time.Millisecond, "least time for one batch")
	profile := flag.String("cpuprofile", "", "write a profile to this `file`")
	verbose := flag.Bool("v", false, "print every row of a sweep")
	first := flag.String("first", "", "time one call, for the rows that need a new process")
	flag.Parse()
	if *first != "" {
		firstCall(*first)
		return
	}
	log.SetFlags(0)
	if err := run(*pattern, *docs, *profile, *batch, *verbose); err != nil {
		log.Fatal(err)
	}
}

func run(pattern, docs, profile string, batch time.Duration, verbose bool) error {
	wanted, err := regexp.Compile(pattern)
	if err != nil {
		return err
	}
	if profile != "" {
		file, err := os.Create(profile)
		if err != nil {
			return err
		}
		if err := pprof.StartCPUProfile(file); err != nil {
			return err
		}
		defer pprof.StopCPUProfile()
	}
	runtime.GOMAXPROCS(1) // the collector's work counts too
	sections, all := map[string]string{}, map[string][]timing{}
	for _, build := range tables() {
		table := build()
		if docs != "" && table.name == thisTier().name { // its rows stand in the other tables
			continue
		}
		timings, err := table.measure(wanted, batchFor(table.name, batch))
		if err != nil {
			return err
		}
		if len(timings) > 0 {
			text := section(table.name, timings, verbose)
			sections[table.name], all[table.name] = withoutTargets(text), timings
			fmt.Println(text)
		}
	}
	if docs == "" {
		return nil
	}
	if wanted.MatchString("lower tiers/") {
		if sections["lower tiers"], err = lowerTiers(batch.String()); err != nil {
			return err
		}
	}
	path := filepath.Join(docs, "figures", vec.Active().String())
	return errors.Join(publish(path+".md", sections), drawChart(path+".png", all))
}

// section returns the text for a table. That of a sweep is a summary, unless verbose.
func section(table string, timings []timing, verbose bool) string {
	switch {
	case table == "sweep" && !verbose:
		return sweepSummary(timings)
	case table == "every method" && !verbose:
		return dropInSummary(timings)
	case table == "complex" && !verbose:
		return grid(timings, mapped(specialPrecs, sizeName), against(1))
	case table == "every function" && !verbose:
		return ratioGrid(timings)
	case table == "every operation" && !verbose:
		return outliers(timings)
	case table == "powers" && !verbose:
		return powersSummary(timings)
	case table == "short products" && !verbose:
		return peerGrids(timings, shortProductSizes)
	case table == "ordinary functions" && !verbose:
		return peerGrids(timings, ordinaryPrecs) + geometricMean(timings, len(timings[0].names)-1)
	case table == "Bessel" && !verbose:
		return gridWithMeans(timings, 1)
	case table == "long special" && !verbose:
		return longSpecialSummary(timings)
	case (table == "signed" || table == "interval arithmetic" || table == "interval functions") && !verbose:
		return gridWithMeans(timings, 1)
	case table == "special" && !verbose:
		return specialGrids(timings)
	case (table == "floats in place" || table == "float values") && !verbose:
		return gridWithMeans(timings, 1)
	case table == "dot" && !verbose:
		return dotGrids(timings)
	case table == "money":
		return markdown(timings) + geometricMean(timings, 1)
	case table == "everyday" || table == "GMPbench":
		return markdown(timings) + geometricMean(timings, 1, 2)
	}
	return markdown(timings)
}

// batchFor shortens the batches of the sweeps, which have hundreds of rows.
func batchFor(table string, batch time.Duration) time.Duration {
	switch table {
	case "sweep", "every function", "special", "complex", "floats in place", "float values", "dot", "short products", "signed", "ordinary functions", "Bessel", "interval arithmetic", "interval functions":
		return batch / 6
	case "every method", "powers":
		return batch / 20
	case "every operation", "long special":
		return batch / 80
	}
	return batch
}
