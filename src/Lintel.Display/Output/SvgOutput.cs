using System.Globalization;
using System.Text;

namespace Lintel.Display.Output;

/// <summary>Writes a figure as SVG. Black ink is the page's text colour, so a figure follows a dark theme.</summary>
internal static class SvgOutput
{
    // How far a superscript is raised, and a subscript lowered, as shares of the font's size.
    private const double SuperscriptRise = 0.36;
    private const double SubscriptDrop = 0.22;

    private const string Fonts = "Arial,'Liberation Sans',Helvetica,sans-serif";

    /// <summary>The page's own colour, in a handout, in Jupyter or in VS Code.</summary>
    private const string PaperFill =
        "fill:var(--lintel-paper,var(--jp-layout-color0,var(--vscode-editor-background,#fff)))";

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    public static string Write(Figure figure)
    {
        var box = figure.Picture.Bounds;
        var description = Markup.Escape(figure.Description.ToString());

        // A picture's y points up and SVG's points down, so every y changes its sign.
        var svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\"");
        svg.Append(Invariant, $" width=\"{box.Width:0.#}\" height=\"{box.Height:0.#}\"");
        svg.Append(Invariant, $" viewBox=\"{box.Left:0.#} {-box.Top:0.#} {box.Width:0.#} {box.Height:0.#}\"");
        svg.Append(Invariant, $" role=\"img\" aria-label=\"{description}\"");
        svg.Append(" fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\"");
        svg.Append(Invariant, $" font-family=\"{Fonts}\" font-weight=\"normal\"><desc>{description}</desc>");
        foreach (var shape in figure.Picture.Shapes)
            Write(svg, shape);
        foreach (var label in figure.Picture.Labels)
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

    /// <summary>A point to a tenth of a pixel. Adding zero turns -0 into 0.</summary>
    private static string Point(Vec point) =>
        string.Create(Invariant, $"{Math.Round(point.X, 1) + 0.0} {Math.Round(-point.Y, 1) + 0.0}");

    /// <summary>Writes a shape as a circle or a path. SVG's y runs down the page, so it changes sign.</summary>
    private static void Write(StringBuilder svg, Shape shape)
    {
        var isCircle = shape.Radius > 0;
        if (isCircle)
        {
            var centre = shape.Points[0];
            svg.Append(Invariant, $"<circle cx=\"{centre.X:0.#}\" cy=\"{-centre.Y:0.#}\" r=\"{shape.Radius:0.#}\"");
        }
        else
        {
            // M starts an outline and Z closes it. The even-odd rule leaves the holes unfilled.
            svg.Append("<path d=\"");
            foreach (var ring in shape.Holes.Prepend(shape.Points))
                svg.Append('M').AppendJoin(' ', ring.Select(Point)).Append(shape.Closed ? "Z" : "");
            svg.Append(shape.Holes.Count > 0 ? "\" fill-rule=\"evenodd\"" : "\"");
        }
        if (shape.Pen is { } pen)
            WriteStroke(svg, pen);
        if (shape.Fill is { } fill)
            WriteFill(svg, fill);
        svg.Append("/>");
    }

    private static void WriteStroke(StringBuilder svg, Pen pen)
    {
        svg.Append(Invariant, $" stroke=\"{Colour(pen.Ink)}\" stroke-width=\"{pen.Width:0.##}\"");
        var dashes = pen.Dash switch
        {
            Dash.Dashed => "6 5",
            Dash.Dotted => "1 4",
            Dash.Axis => "12 4 1 4",
            _ => null,
        };
        if (dashes is not null)
            svg.Append(Invariant, $" stroke-dasharray=\"{dashes}\"");
    }

    private static void WriteFill(StringBuilder svg, Fill fill)
    {
        svg.Append(Invariant, $" fill=\"{Colour(fill.Ink)}\"");
        // The style overrides white with the page's own background, which may be dark.
        if (fill.Ink == Ink.Paper)
            svg.Append(Invariant, $" style=\"{PaperFill}\"");
        if (fill.Opacity < 1)
            svg.Append(Invariant, $" fill-opacity=\"{fill.Opacity:0.##}\"");
    }

    private static void Write(StringBuilder svg, Label label)
    {
        svg.Append(Invariant, $"<text x=\"{label.Centre.X:0.#}\" y=\"{-label.Baseline:0.#}\"");
        svg.Append(Invariant, $" font-size=\"{label.Size:0.#}\" text-anchor=\"middle\" fill=\"{Colour(label.Ink)}\">");
        var lastRise = 0.0;
        foreach (var run in label.Runs)
        {
            var rise = label.Size * RiseOf(run);
            var attributes = RunAttributes(run, label.Size, drop: lastRise - rise);
            var text = Markup.Escape(run.Text).Replace(' ', '\u00A0');
            svg.Append(attributes.Length == 0 ? text : $"<tspan{attributes}>{text}</tspan>");
            lastRise = rise;
        }
        svg.Append("</text>");
    }

    /// <summary>
    /// How far a run stands above the baseline, as a share of the font's size. It is negative for a subscript.
    /// </summary>
    private static double RiseOf(Run run) =>
        run.Level switch
        {
            > 0 => SuperscriptRise,
            < 0 => -SubscriptDrop,
            _ => 0,
        };

    /// <summary>
    /// The SVG attributes of one piece of a label's text: its shift, a script's smaller size, and its style.
    /// </summary>
    /// <param name="drop">The pixels by which it stands below the piece before it.</param>
    private static string RunAttributes(Run run, double fontSize, double drop)
    {
        var attributes = new StringBuilder();
        if (drop != 0)
            attributes.Append(Invariant, $" dy=\"{drop:0.##}\"");
        var isScript = run.Level != 0;
        if (isScript)
            attributes.Append(Invariant, $" font-size=\"{fontSize * TextMetrics.ScriptSize:0.#}\"");
        if (run.Italic)
            attributes.Append(" font-style=\"italic\"");
        if (run.Bold)
            attributes.Append(" font-weight=\"bold\"");
        return attributes.ToString();
    }
}
