// Command bench times this library against its peers, checks that their results
// agree, and prints the tables of docs/performance.md.
//
//	go run . -write ../../../docs     # measure everything, and update the page and chart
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
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"runtime/pprof"
	"time"
)

func tables() []table {
	return []table{
		programs(), fixedLedger(), floatLedger(), compiling(), products(), divisionAndText(), theory(), signed(), accumulators(),
		fractions(), binaryFloats(), everyFunction(), decimals(), packedDecimals(), elementary(), fourWords(), specialTable(), complexTable(), mandelbrot(),
		firstCalls("first", timedFunctions, 53, 4096, 1<<18), firstCalls("first special", []string{"Gamma", "Erf", "Yn", "Zeta"}, 53, 1024, 4096),
		narrowLimbs(), thisTier(), sweep(),
		everyOperation(), everyday(), gmpBench(), dropInHeadlines(), dropInSweep(),
		scaling(), // last, since after its gigabytes every allocation meets fresh pages
	}
}

func main() {
	pattern := flag.String("run", "", "measure only the rows whose table/operation/size matches this `regexp`")
	docs := flag.String("write", "", "update performance.md and its chart in this `folder`")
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
	sections := map[string]string{}
	var all []timing
	for _, table := range tables() {
		var timings []timing
		for _, r := range table.rows {
			if !wanted.MatchString(table.name + "/" + r.operation + "/" + r.size) {
				continue
			}
			t, err := measure(r, batchFor(table.name, batch))
			if err != nil {
				return err
			}
			if len(t.names) > 0 {
				timings = append(timings, t)
			}
		}
		if len(timings) > 0 {
			sections[table.name], all = section(table.name, timings, verbose), append(all, timings...)
			fmt.Println(sections[table.name])
		}
	}
	if docs == "" {
		return nil
	}
	if sections[thisTier().name] != "" {
		lower, err := lowerTiers(batch.String())
		if err != nil {
			return err
		}
		maps.Copy(sections, lower)
	}
	if pattern != "" { // the chart needs every row
		return publish(docs, sections)
	}
	return errors.Join(publish(docs, sections), drawChart(filepath.Join(docs, "performance.png"), all))
}

// section returns the text for a table. That of a sweep is a summary, unless verbose.
func section(table string, timings []timing, verbose bool) string {
	switch {
	case table == "sweep" && !verbose:
		return sweepSummary(timings)
	case table == "every method" && !verbose:
		return dropInSummary(timings)
	case table == "complex" && !verbose:
		return grid(timings, mapped(specialPrecs, sizeName), func(t timing) float64 { return t.seconds[1] / t.seconds[0] })
	case table == "every function" && !verbose:
		return ratioGrid(timings)
	case table == "every operation" && verbose:
		return allowanceDetails(timings)
	case table == "every operation":
		return allowanceSummary(timings)
	case table == "special" && !verbose:
		return specialGrids(timings)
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
	case "sweep", "every function", "special", "complex":
		return batch / 6
	case "every method":
		return batch / 20
	case "every operation":
		return batch / 80
	}
	return batch
}

func publish(docs string, sections map[string]string) error {
	path := filepath.Join(docs, "performance.md")
	old, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	page := string(old)
	for name, text := range sections {
		if page, err = splice(page, name, withoutTargets(text)+"\n"+machine(name)); err != nil {
			return err
		}
	}
	return os.WriteFile(path, []byte(page), 0o644)
}
