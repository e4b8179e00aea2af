package main

import (
	"cmp"
	"fmt"
	"math/bits"
	"regexp"
	"slices"
	"strconv"
	"time"
)

// A contender is one library's way to do a row's work.
type contender struct {
	name   string
	run    func(n int)   // does the work n times; nil if there is none
	result func() string // the last result, in a form that all contenders share
	target float64       // the least wanted ratio of its time to the first contender's
}

// A row compares contenders, of which the first is ours. Operands are built only
// for rows that run.
type row struct {
	operation, size string
	bits            int                // for the chart; 0 keeps the row out of it
	contenders      func() []contender // none if the row does not apply
}

// A table is a group of rows that the manual shows together.
type table struct {
	name string
	rows []row
}

// A timing is a row's outcome.
type timing struct {
	row
	names   []string
	seconds []float64
	targets []float64
}

// repeat makes a contender's run from a single step.
func repeat(step func()) func(int) {
	return func(n int) {
		for range n {
			step()
		}
	}
}

// measure times the rows whose table/operation/size is wanted.
func (t table) measure(wanted *regexp.Regexp, batch time.Duration) (timings []timing, err error) {
	for _, r := range t.rows {
		if !wanted.MatchString(t.name + "/" + r.operation + "/" + r.size) {
			continue
		}
		one, err := measure(r, batch)
		if err != nil {
			return nil, err
		}
		if len(one.names) > 0 {
			timings = append(timings, one)
		}
	}
	return timings, nil
}

// measure times the contenders in turn, several times over. It keeps our best time, and for each peer the median
// of its ratios to the batch of ours just before, which a change in the machine's speed hardly moves. Batches are long enough to include garbage collection.
func measure(r row, batch time.Duration) (timing, error) {
	all := r.contenders()
	t := timing{row: r}
	if all == nil {
		return t, nil
	}
	counts := make([]int, len(all))
	for i, c := range all {
		var took time.Duration
		for counts[i] = 1; c.run != nil; counts[i] = int(float64(counts[i])*min(100, 1.2*float64(batch)/float64(took))) + 1 {
			took = max(clock(c, counts[i]), 1)
			if counts[i] == 1 && took >= batch && took < time.Second/10 { // it may only have filled a cache
				took = max(clock(c, 1), 1)
			}
			if took >= batch {
				break
			}
		}
		if c.result != nil && c.result() != all[0].result() {
			return t, fmt.Errorf("%s %s: %s and %s disagree", r.operation, r.size, all[0].name, c.name)
		}
		t.names, t.targets = append(t.names, c.name), append(t.targets, c.target)
		t.seconds = append(t.seconds, took.Seconds()/float64(counts[i]))
	}
	ratios := make([][]float64, len(all))
	for round := range maxRounds {
		own := clock(all[0], counts[0]).Seconds() / float64(counts[0])
		t.seconds[0] = min(t.seconds[0], own)
		for i := 1; i < len(all); i++ {
			if round < minRounds || t.seconds[i]*float64(round+1) < 1 {
				theirs := clock(all[i], counts[i]).Seconds() / float64(counts[i])
				ratios[i] = append(ratios[i], theirs/own)
			}
		}
		if t.seconds[0]*float64(round+1) >= 1 && round+1 >= minRounds {
			break
		}
	}
	for i := 1; i < len(all); i++ {
		slices.Sort(ratios[i])
		t.seconds[i] = t.seconds[0] * ratios[i][len(ratios[i])/2]
	}
	return t, nil
}

// The contenders take this many turns: the most if they are quick.
const minRounds, maxRounds = 3, 15

// ownTime is set by a run whose work is done in another process, and timed there.
var ownTime time.Duration

func clock(c contender, n int) time.Duration {
	start := time.Now()
	ownTime = 0
	if c.run == nil {
		return 0
	}
	c.run(n)
	return cmp.Or(ownTime, time.Since(start))
}

func sizeName(n int) string {
	if n > 4096 && n&(n-1) == 0 {
		return fmt.Sprint("2^", bits.Len(uint(n))-1)
	}
	text := strconv.Itoa(n)
	for i := len(text) - 3; i > 0; i -= 3 {
		text = text[:i] + "," + text[i:]
	}
	return text
}
