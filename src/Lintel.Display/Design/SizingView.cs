namespace Lintel.Display.Design;

/// <summary>Lays out the rounds of a search for profiles, and where it ended.</summary>
internal static class SizingView
{
    public static IEnumerable<Block> Show(Sizing sizing, Writer writer)
    {
        var limit = sizing.Limit is { } most
            ? writer.Say("size.limit", writer.Value(most, Quantity.Length))
            : Line.Empty;
        var rounds = Table.Of(writer, Header(sizing, writer), sizing.Rounds.Index(), row =>
            Cells(sizing, row.Index, writer)
        );
        Block[] blocks =
        [
            new Paragraph(Line.Concat(writer.Say("size.intro"), " ", limit)),
            rounds with
            {
                LabelColumns = 2 + sizing.Sections.Count,
            },
            UtilisationView.Draw(sizing.Utilisation, writer),
            .. writer.CasesLeftOut(sizing.Utilisation.Scenarios),
            new Notice(Tone.Check, writer.Say("size.done")),
            new Paragraph(writer.Say("design.noCode")),
        ];
        return [new Titled(writer.Say("size.title"), blocks)];
    }

    private static List<Line> Header(Sizing sizing, Writer writer)
    {
        List<Line> header = [writer.Say("size.round"), writer.Say("size.why")];
        foreach (var section in sizing.Sections)
            header.Add(section.Name == Model.Default ? writer.Say("size.profile") : section.Name);
        header.Add(Line.Math($@"\eta_\max"));
        if (sizing.Limit is not null)
            header.Add(writer.Column(Line.Math($@"\delta_\max"), Quantity.Length));
        header.Add(writer.Say("size.mass"));
        return header;
    }

    /// <summary>
    /// The row of one round of sizing: its number, why it was tried, its profiles, its greatest utilisation, its
    /// deflection if that is limited, and its mass.
    /// </summary>
    private static List<Line> Cells(Sizing sizing, int index, Writer writer)
    {
        var round = sizing.Rounds[index];
        List<Line> cells = [Line.Math($"{index + 1}"), writer.Say($"size.{round.Move}"), .. sizing.ProfilesIn(round)];
        cells.Add(writer.Number(round.Utilisation.Max));
        if (sizing.Limit is not null)
            cells.Add(writer.Number(round.Deflection));
        cells.Add(writer.Number(round.Mass));
        return cells;
    }
}
