package main

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
)

// markdown lays timings out with a column for each peer, holding its time and
// that time over ours.
func markdown(timings []timing) string {
	var peers []string
	for _, t := range timings {
		for _, name := range t.names[1:] {
			if !slices.Contains(peers, name) {
				peers = append(peers, name)
			}
		}
	}
	var b strings.Builder
	fmt.Fprintf(&b, "| Operation | Size | %s | %s | Target |\n|---|--:|%s---|\n",
		timings[0].names[0], strings.Join(peers, " | "), strings.Repeat("--:|", len(peers)+1))
	for _, t := range timings {
		cells, targets := make([]string, len(peers)), []string{}
		for i := 1; i < len(t.names); i++ {
			ratio := t.seconds[i] / t.seconds[0]
			cells[slices.Index(peers, t.names[i])] = fmt.Sprintf("%s (%.2f×)", duration(t.seconds[i]), ratio)
			if target := fmt.Sprintf("%.3g× %s", t.targets[i], t.names[i]); ratio < t.targets[i] {
				targets = append(targets, target+" **missed**")
			} else if t.targets[i] > 0 {
				targets = append(targets, target)
			}
		}
		fmt.Fprintf(&b, "| %s | %s | %s | %s | %s |\n",
			t.operation, t.size, duration(t.seconds[0]), strings.Join(cells, " | "), strings.Join(targets, ", "))
	}
	return b.String()
}

// withoutTargets drops the last column of a table from markdown, which is for those who tune and not for users.
func withoutTargets(table string) string {
	if header, _, _ := strings.Cut(table, "\n"); !strings.HasSuffix(header, "| Target |") {
		return table
	}
	return regexp.MustCompile(`(?m)[^|\n]*\|$`).ReplaceAllString(table, "")
}

func duration(seconds float64) string {
	for _, unit := range []string{"s", "ms", "µs"} {
		if seconds >= 0.9995 {
			return fmt.Sprintf("%.3g %s", seconds, unit)
		}
		seconds *= 1000
	}
	return fmt.Sprintf("%.3g ns", seconds)
}

// against returns a function that gives the time of the peer in this column over ours.
func against(column int) func(timing) float64 {
	return func(t timing) float64 { return t.seconds[column] / t.seconds[0] }
}

// meanOf returns the geometric mean.
func meanOf(ratios []float64) float64 {
	sum := 0.0
	for _, ratio := range ratios {
		sum += math.Log(ratio)
	}
	return math.Exp(sum / float64(len(ratios)))
}

// geometricMean returns a sentence with the mean of the ratios against the peers in these columns.
func geometricMean(timings []timing, columns ...int) string {
	var means []string
	for _, column := range columns {
		means = append(means, fmt.Sprintf("against %s is %.2f×", timings[0].names[column], meanOf(mapped(timings, against(column)))))
	}
	return "\nThe geometric mean " + strings.Join(means, ", and ") + ".\n"
}

// grid has a line for each operation, with a figure for each size.
func grid(timings []timing, sizes []string, figure func(timing) float64) string {
	var operations []string
	cells := map[[2]string]string{}
	for _, t := range timings {
		operations = slices.Compact(append(operations, t.operation))
		cells[[2]string{t.operation, t.size}] = fmt.Sprintf("%.2f", figure(t))
	}
	text := "| Bits | " + strings.Join(sizes, " | ") + " |\n|---|" + strings.Repeat("--:|", len(sizes)) + "\n"
	for _, operation := range operations {
		text += "| " + operation + " |"
		for _, size := range sizes {
			text += " " + cells[[2]string{operation, size}] + " |"
		}
		text += "\n"
	}
	return text
}

// peerGrids has a grid for each peer.
func peerGrids(timings []timing, sizes []int) (text string) {
	for column := 1; column < len(timings[0].names); column++ {
		text += fmt.Sprintf("Against %s:\n\n%s\n", timings[0].names[column], grid(timings, mapped(sizes, sizeName), against(column)))
	}
	return text
}
