using static System.FormattableString;

namespace Lintel.Handouts.Latex;

/// <summary>Writes a picture in TikZ, so that a LaTeX document holds its own figures.</summary>
internal static class TikzOutput
{
    /// <summary>Points on paper for each pixel, which sets labels a little smaller than the text.</summary>
    private const double Scale = 0.62;

    private const string PictureStyle = "line cap=round,line join=round,even odd rule,inner sep=0";

    /// <summary>The definitions of the colours that pictures use.</summary>
    public static string Colours => string.Concat(Enum.GetValues<Ink>().Select(DefineColour));

    public static string Colour(Ink ink) => $"ink{ink}";

    public static string Write(Picture picture)
    {
        var bottomLeft = Point(new Vec(picture.Bounds.Left, picture.Bounds.Bottom));
        var topRight = Point(new Vec(picture.Bounds.Right, picture.Bounds.Top));
        var shapes = picture.Shapes.Where(shape => shape.Points.Count > 0);
        return Invariant($"\\begin{{tikzpicture}}[x={Scale}pt,y={Scale}pt,{PictureStyle}]\n")
            + $"\\useasboundingbox {bottomLeft} rectangle {topRight};\n"
            + string.Concat(shapes.Select(WriteShape))
            + string.Concat(picture.Labels.Select(WriteLabel))
            + "\\end{tikzpicture}";
    }

    /// <summary>
    /// The <c>\definecolor</c> of an ink. Black and the paper follow the theme on a screen, but are fixed in print.
    /// </summary>
    private static string DefineColour(Ink ink)
    {
        var hex = ink switch
        {
            Ink.Black => "000000",
            Ink.Paper => "FFFFFF",
            _ => SvgOutput.Colour(ink).TrimStart('#').ToUpperInvariant(),
        };
        return $"\\definecolor{{{Colour(ink)}}}{{HTML}}{{{hex}}}\n";
    }

    private static string Point(Vec point) => Invariant($"({point.X:0.#},{point.Y:0.#})");

    private static string WriteShape(Shape shape) => $"\\path[{string.Join(',', Style(shape))}] {Outline(shape)};\n";

    /// <summary>
    /// A shape's TikZ path: a circle if it has a radius, and otherwise its points and then those of each hole.
    /// </summary>
    private static string Outline(Shape shape)
    {
        if (shape.Radius > 0)
            return Invariant($"{Point(shape.Points[0])} circle ({shape.Radius:0.#})");
        var ending = shape.Closed ? "--cycle" : "";
        var rings = shape.Holes.Prepend(shape.Points);
        return string.Join(' ', rings.Select(ring => string.Join("--", ring.Select(Point)) + ending));
    }

    private static IEnumerable<string> Style(Shape shape)
    {
        if (shape.Pen is { } pen)
            yield return Invariant($"draw={Colour(pen.Ink)},line width={pen.Width * Scale:0.##}pt{Dashes(pen.Dash)}");
        if (shape.Fill is { } fill)
            yield return Invariant($"fill={Colour(fill.Ink)},fill opacity={fill.Opacity:0.##}");
    }

    private static string Dashes(Dash dash) =>
        dash switch
        {
            Dash.Dashed => ",dashed",
            Dash.Dotted => ",dotted",
            Dash.Axis => ",dash dot",
            _ => "",
        };

    private static string WriteLabel(Label label)
    {
        var size = Invariant($"{label.Size * Scale:0.#}");
        var font = $"\\sffamily\\fontsize{{{size}}}{{{size}}}\\selectfont";
        var place = Point(new Vec(label.Centre.X, label.Baseline));
        var text = string.Concat(label.Runs.Select(WriteRun));
        return $"\\node[anchor=base,text={Colour(label.Ink)},font={font}] at {place} {{{text}}};\n";
    }

    /// <summary>A stretch of a label in one style: italic, bold, subscript or superscript.</summary>
    private static string WriteRun(Run run)
    {
        var slant = run.Italic ? @"\itshape " : "";
        var weight = run.Bold ? @"\bfseries " : "";
        var script = run.Level switch
        {
            > 0 => @"\textsuperscript",
            < 0 => @"\textsubscript",
            _ => "",
        };
        return script + "{" + slant + weight + LatexText.Escape(run.Text) + "}";
    }
}
