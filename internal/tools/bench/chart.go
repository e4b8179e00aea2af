package main

import (
	"bytes"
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

// drawChart plots each peer's time over ours against size, with a panel for each operation. It leaves the chart alone unless all were measured.
func drawChart(path string, tables map[string][]timing) error {
	panels := [][]*plot.Plot{make([]*plot.Plot, 3), make([]*plot.Plot, 3)}
	for i, panel := range []struct{ title, table, operation string }{
		{"Integer Mul", "products", "Mul"}, {"Integer DivMod", "division", "DivMod"}, {"Integer String", "division", "String"},
		{"GCD", "theory", "GCD"}, {"Float Mul", "binary", "Mul"}, {"Exp", "elementary", "Exp"},
	} {
		timings := slices.DeleteFunc(slices.Clone(tables[panel.table]), func(t timing) bool { return t.operation != panel.operation || t.bits == 0 })
		if len(timings) < 2 {
			return nil
		}
		p, err := drawPanel(panel.title, timings)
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

func drawPanel(title string, timings []timing) (*plot.Plot, error) {
	p := plot.New()
	p.Title.Text, p.X.Label.Text, p.Legend.Top, p.Legend.Left = title, "bits", true, true
	p.X.Scale, p.Y.Scale = plot.LogScale{}, plot.LogScale{}
	var xTicks, yTicks plot.ConstantTicks
	for i := 2; i < 7; i++ {
		xTicks = append(xTicks, plot.Tick{Value: math.Exp2(4 * float64(i)), Label: fmt.Sprint("2^", 4*i)})
	}
	for _, ratio := range []float64{0.1, 0.3, 1, 3, 10, 30, 100} {
		yTicks = append(yTicks, plot.Tick{Value: ratio, Label: fmt.Sprint(ratio, "×")})
	}
	p.X.Tick.Marker, p.Y.Tick.Marker = xTicks, yTicks
	p.Add(plotter.NewGrid(), plotter.NewFunction(func(float64) float64 { return 1 }))
	for style, names := range [][]string{{mathBig, bigFloat}, {gmp, mpfr}, {flint, arb}} {
		var points plotter.XYs
		var name string
		for _, t := range timings {
			if i := slices.IndexFunc(t.names, func(n string) bool { return slices.Contains(names, n) }); i >= 0 {
				points, name = append(points, plotter.XY{X: float64(t.bits), Y: t.seconds[i] / t.seconds[0]}), t.names[i]
			}
		}
		if len(points) == 0 {
			continue
		}
		line, marks, err := plotter.NewLinePoints(points)
		if err != nil {
			return nil, err
		}
		line.Color, marks.Color, marks.Shape = plotutil.DarkColors[style], plotutil.DarkColors[style], plotutil.Shape(style)
		p.Add(line, marks)
		p.Legend.Add(name, line, marks)
	}
	p.Y.Min, p.Y.Max = 0.1, 150
	return p, nil
}
