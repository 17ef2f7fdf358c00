using System.Globalization;
using System.Text;

namespace Lintel.Display.Output;

/// <summary>Writes a figure as SVG. Black ink is the page's text colour, so a figure follows a dark theme.</summary>
internal static class SvgOutput
{
    public static string Write(Figure figure)
    {
        var (picture, svg) = (figure.Picture, new StringBuilder());
        var box = picture.Bounds;
        var description = Markup.Escape(figure.Description.ToString());
        svg.Append(
                CultureInfo.InvariantCulture,
                $"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{box.Width:0.#}\" height=\"{box.Height:0.#}\" viewBox=\"{box.Left:0.#} {-box.Top:0.#} {box.Width:0.#} {box.Height:0.#}\" role=\"img\" aria-label=\"{description}\" "
            )
            .Append(
                "fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\" font-family=\"Arial,'Liberation Sans',Helvetica,sans-serif\" font-weight=\"normal\">"
            )
            .Append("<desc>")
            .Append(description)
            .Append("</desc>");
        foreach (var shape in picture.Shapes)
            Write(svg, shape);
        foreach (var label in picture.Labels)
            Write(svg, label);
        return svg.Append("</svg>").ToString();
    }

    /// <summary>Mid-tones that can be read on white and on near-black.</summary>
    public static string Colour(Ink ink) =>
        ink switch
        {
            Ink.Grey => "#82888f",
            Ink.Red => "#d6452f",
            Ink.Blue => "#2f7bd0",
            Ink.Green => "#1f9160",
            Ink.Purple => "#9256d1",
            Ink.Orange => "#c07000",
            Ink.Paper => "#fff",
            _ => "currentColor",
        };

    private static string Point(Vec point) =>
        string.Create(CultureInfo.InvariantCulture, $"{Math.Round(point.X, 1) + 0.0} {Math.Round(-point.Y, 1) + 0.0}");

    private static void Write(StringBuilder svg, Shape shape)
    {
        if (shape.Radius > 0)
            svg.Append(
                CultureInfo.InvariantCulture,
                $"<circle cx=\"{shape.Points[0].X:0.#}\" cy=\"{-shape.Points[0].Y:0.#}\" r=\"{shape.Radius:0.#}\""
            );
        else
        {
            svg.Append("<path d=\"");
            foreach (var ring in shape.Holes.Prepend(shape.Points))
                svg.Append('M').AppendJoin(' ', ring.Select(Point)).Append(shape.Closed ? "Z" : "");
            svg.Append(shape.Holes.Count > 0 ? "\" fill-rule=\"evenodd\"" : "\"");
        }
        if (shape.Pen is { } pen)
            svg.Append(CultureInfo.InvariantCulture, $" stroke=\"{Colour(pen.Ink)}\" stroke-width=\"{pen.Width:0.##}\"")
                .Append(
                    pen.Dash switch
                    {
                        Dash.Dashed => " stroke-dasharray=\"6 5\"",
                        Dash.Dotted => " stroke-dasharray=\"1 4\"",
                        Dash.Axis => " stroke-dasharray=\"12 4 1 4\"",
                        _ => "",
                    }
                );
        if (shape.Fill is { } fill)
        {
            svg.Append(CultureInfo.InvariantCulture, $" fill=\"{Colour(fill.Ink)}\"");
            if (fill.Ink == Ink.Paper)
                svg.Append(
                    " style=\"fill:var(--lintel-paper,var(--jp-layout-color0,var(--vscode-editor-background,#fff)))\""
                );
            if (fill.Opacity < 1)
                svg.Append(CultureInfo.InvariantCulture, $" fill-opacity=\"{fill.Opacity:0.##}\"");
        }
        svg.Append("/>");
    }

    private static void Write(StringBuilder svg, Label label)
    {
        svg.Append(
            CultureInfo.InvariantCulture,
            $"<text x=\"{label.Centre.X:0.#}\" y=\"{label.Baseline * -1:0.#}\" font-size=\"{label.Size:0.#}\" text-anchor=\"middle\" fill=\"{Colour(label.Ink)}\">"
        );
        var raised = 0.0;
        foreach (var run in label.Runs)
        {
            var rise =
                label.Size
                * (
                    run.Level > 0 ? 0.36
                    : run.Level < 0 ? -0.22
                    : 0
                );
            var attributes =
                (rise == raised ? "" : string.Create(CultureInfo.InvariantCulture, $" dy=\"{raised - rise:0.##}\""))
                + (
                    run.Level == 0
                        ? ""
                        : string.Create(
                            CultureInfo.InvariantCulture,
                            $" font-size=\"{label.Size * TextMetrics.ScriptSize:0.#}\""
                        )
                )
                + (run.Italic ? " font-style=\"italic\"" : "")
                + (run.Bold ? " font-weight=\"bold\"" : "");
            var text = Markup.Escape(run.Text).Replace(' ', '\u00A0');
            svg.Append(attributes.Length == 0 ? text : $"<tspan{attributes}>{text}</tspan>");
            raised = rise;
        }
        svg.Append("</text>");
    }
}
