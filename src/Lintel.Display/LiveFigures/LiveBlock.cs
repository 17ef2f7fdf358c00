using System.Globalization;
using System.Text;

namespace Lintel.Display.LiveFigures;

/// <summary>Writes a live figure: its controls, its first frame, and all its frames compressed.</summary>
internal static class LiveBlock
{
    /// <summary>The most that the compressed frames may add to a page, in kilobytes.</summary>
    public const int Largest = 600;

    /// <summary>How much wider than its largest frame a figure may be made, to hold all its frames in one place.</summary>
    private const double MostGrowth = 1.35;

    public static BrowserBlock Of(
        IReadOnlyList<Parameter> parameters,
        IReadOnlyList<object> frames,
        int start,
        Writer writer
    )
    {
        var documents = Steadied([.. frames.Select(frame => Paper.Of(writer.Show(frame)))], start);
        var pages = documents.ConvertAll(document => HtmlOutput.Write(document, writer.Options.Language));

        // No frame holds a NUL, since Markup.Escape turns it into a space.
        var packed = Widget.Pack(string.Join('\0', pages));
        if (packed.Length > Largest * 1000)
            throw Writer.Refusal("live.large", frames.Count, packed.Length / 1000, Largest);

        var html = new StringBuilder(Widget.Script("live.js"))
            .Append("<lintel-live data-frames=\"")
            .Append(packed)
            .Append("\"><div class=\"l-controls\">");
        foreach (var parameter in parameters)
            Control(html, parameter, writer);
        if (parameters.Any(parameter => !parameter.IsChoice))
            html.Append("<button type=\"button\" aria-pressed=\"false\">")
                .Append(Widget.Say(writer, "live.play"))
                .Append("</button>");
        html.Append("</div><div class=\"l-frame\">")
            .Append(pages[start])
            .Append("</div><div class=\"l-moved\"></div></lintel-live>");

        var settings = Line.Join(
            "; ",
            parameters.Select(parameter => Line.Concat(parameter.Name, ": ", parameter.Label(parameter.Start, writer)))
        );
        return new BrowserBlock(html.ToString(), [new Paragraph(settings), .. documents[start]]);
    }

    /// <summary>Gives a figure the same bounds in every frame that has it, so that the structure stands still while its diagram moves.</summary>
    private static List<IReadOnlyList<Block>> Steadied(List<IReadOnlyList<Block>> documents, int start)
    {
        var bounds = documents.ConvertAll(document =>
            Paper.Figures(document).Select(figure => figure.Picture.Bounds).ToList()
        );
        var shared = bounds[start]
            .Select(
                (_, place) =>
                {
                    var boxes = bounds
                        .Where(frame => frame.Count == bounds[start].Count)
                        .Select(frame => frame[place])
                        .ToList();
                    var all = Box.Union(boxes);
                    return all.Width <= MostGrowth * boxes.Max(box => box.Width) ? all : (Box?)null;
                }
            )
            .ToList();
        return
        [
            .. documents.Select(
                (document, frame) =>
                {
                    var place = 0;
                    return bounds[frame].Count != shared.Count
                        ? document
                        : Paper.WithFigures(document, figure =>
                            shared[place++] is { } box
                                ? figure with
                                {
                                    Picture = figure.Picture with { Bounds = box },
                                }
                                : figure
                        );
                }
            ),
        ];
    }

    private static void Control(StringBuilder html, Parameter parameter, Writer writer)
    {
        var labels = parameter
            .Values.Select((_, index) => Markup.Escape(parameter.Label(index, writer).ToString()))
            .ToList();
        var (name, first) = (Markup.Escape(parameter.Name), labels[parameter.Start]);
        html.Append(CultureInfo.InvariantCulture, $"<label><span>{name}</span>");
        if (parameter.IsChoice)
            html.Append("<select autocomplete=\"off\">")
                .AppendJoin("", labels.Select(label => $"<option>{label}</option>"))
                .Append("</select>");
        else
            html.Append(
                    CultureInfo.InvariantCulture,
                    $"<input type=\"range\" autocomplete=\"off\" min=\"0\" max=\"{labels.Count - 1}\" value=\"{parameter.Start}\" "
                )
                .Append(
                    CultureInfo.InvariantCulture,
                    $"aria-label=\"{name}\" aria-valuetext=\"{first}\" data-labels=\"{string.Join('|', labels)}\"><output>{first}</output>"
                );
        html.Append(CultureInfo.InvariantCulture, $"<span class=\"l-printed\">{first}</span></label>");
    }
}
