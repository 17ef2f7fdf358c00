using System.Text;
using static System.FormattableString;

namespace Lintel.Handouts.Latex;

/// <summary>Writes a picture in TikZ, so that a LaTeX document holds its own figures.</summary>
internal static class TikzOutput
{
    /// <summary>Points on paper for each pixel, which sets labels a little smaller than the text.</summary>
    private const double Scale = 0.62;

    /// <summary>The definitions of the colours that pictures use.</summary>
    public static string Colours =>
        string.Concat(
            Enum.GetValues<Ink>()
                .Select(ink =>
                    $"\\definecolor{{{Colour(ink)}}}{{HTML}}{{{(ink == Ink.Black ? "000000" : ink == Ink.Paper ? "FFFFFF" : SvgOutput.Colour(ink)[1..].ToUpperInvariant())}}}\n"
                )
        );

    public static string Colour(Ink ink) => $"ink{ink}";

    public static string Write(Picture picture)
    {
        var box = picture.Bounds;
        var tikz = new StringBuilder(
            Invariant(
                $"\\begin{{tikzpicture}}[x={Scale}pt,y={Scale}pt,line cap=round,line join=round,even odd rule,inner sep=0]\n"
            )
        ).Append(
            $"\\useasboundingbox {Point(new(box.Left, box.Bottom))} rectangle {Point(new(box.Right, box.Top))};\n".AsSpan()
        );
        foreach (var shape in picture.Shapes.Where(shape => shape.Points.Count > 0))
            tikz.Append("\\path[").AppendJoin(',', Style(shape)).Append("] ").Append(Outline(shape)).Append(";\n");
        foreach (var label in picture.Labels)
            tikz.Append(
                    Invariant(
                        $"\\node[anchor=base,text={Colour(label.Ink)},font=\\sffamily\\fontsize{{{label.Size * Scale:0.#}}}{{{label.Size * Scale:0.#}}}\\selectfont] at "
                    )
                )
                .Append(Point(new(label.Centre.X, label.Baseline)))
                .Append(" {")
                .AppendJoin("", label.Runs.Select(Write))
                .Append("};\n");
        return tikz.Append("\\end{tikzpicture}").ToString();
    }

    private static string Point(Vec point) => Invariant($"({point.X:0.#},{point.Y:0.#})");

    private static string Outline(Shape shape) =>
        shape.Radius > 0
            ? Invariant($"{Point(shape.Points[0])} circle ({shape.Radius:0.#})")
            : string.Join(
                ' ',
                shape
                    .Holes.Prepend(shape.Points)
                    .Select(ring => string.Join("--", ring.Select(Point)) + (shape.Closed ? "--cycle" : ""))
            );

    private static IEnumerable<string> Style(Shape shape)
    {
        if (shape.Pen is { } pen)
            yield return Invariant($"draw={Colour(pen.Ink)},line width={pen.Width * Scale:0.##}pt")
                + pen.Dash switch
                {
                    Dash.Dashed => ",dashed",
                    Dash.Dotted => ",dotted",
                    Dash.Axis => ",dash dot",
                    _ => "",
                };
        if (shape.Fill is { } fill)
            yield return Invariant($"fill={Colour(fill.Ink)},fill opacity={fill.Opacity:0.##}");
    }

    private static string Write(Run run)
    {
        var text =
            $"{{{(run.Italic ? @"\itshape " : "")}{(run.Bold ? @"\bfseries " : "")}{LatexText.Escape(run.Text)}}}";
        return run.Level == 0 ? text : $"\\text{(run.Level > 0 ? "super" : "sub")}script{text}";
    }
}
