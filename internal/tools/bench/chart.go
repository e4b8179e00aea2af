package main

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"os"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/plotutil"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
)

// drawChart plots time against size, log-log, with a panel for each operation.
func drawChart(path string, timings []timing) error {
	panels := [][]*plot.Plot{make([]*plot.Plot, 3), make([]*plot.Plot, 3)}
	for i, operation := range []string{"Mul", "DivMod", "Sqrt", "String", "Parse", "GCD"} {
		p, err := drawPanel(operation, timings)
		if err != nil {
			return err
		}
		panels[i/3][i%3] = p
	}
	image := vgimg.New(28*vg.Centimeter, 17*vg.Centimeter)
	const pad = 3 * vg.Millimeter
	tiles := draw.Tiles{Rows: 2, Cols: 3, PadX: pad, PadY: pad, PadTop: pad, PadRight: pad}
	for i, canvases := range plot.Align(panels, tiles, draw.New(image)) {
		for j, canvas := range canvases {
			panels[i][j].Draw(canvas)
		}
	}
	var png bytes.Buffer
	if _, err := (vgimg.PngCanvas{Canvas: image}).WriteTo(&png); err != nil {
		return err
	}
	return os.WriteFile(path, png.Bytes(), 0o644)
}

func drawPanel(operation string, timings []timing) (*plot.Plot, error) {
	p := plot.New()
	p.Title.Text, p.X.Label.Text, p.Legend.Top, p.Legend.Left = operation, "bits", true, true
	p.X.Scale, p.Y.Scale = plot.LogScale{}, plot.LogScale{}
	var xTicks, yTicks plot.ConstantTicks
	for i := 2; i < 7; i++ {
		xTicks = append(xTicks, plot.Tick{Value: math.Exp2(4 * float64(i)), Label: fmt.Sprint("2^", 4*i)})
	}
	for i := -8; i < 3; i++ {
		yTicks = append(yTicks, plot.Tick{Value: math.Pow10(i), Label: duration(math.Pow10(i))})
	}
	p.X.Tick.Marker, p.Y.Tick.Marker = xTicks, yTicks
	p.Add(plotter.NewGrid())
	for style, name := range []string{ours, gmp, mathBig} {
		var points plotter.XYs
		for _, t := range timings {
			if i := slices.Index(t.names, name); i >= 0 && t.operation == operation && t.bits > 0 {
				points = append(points, plotter.XY{X: float64(t.bits), Y: t.seconds[i]})
			}
		}
		line, marks, err := plotter.NewLinePoints(points)
		if err != nil || len(points) == 0 {
			return nil, errors.Join(fmt.Errorf("no line for %s by %s", operation, name), err)
		}
		line.Color, marks.Color, marks.Shape = plotutil.DarkColors[style], plotutil.DarkColors[style], plotutil.Shape(style)
		p.Add(line, marks)
		p.Legend.Add(name, line, marks)
	}
	return p, nil
}
