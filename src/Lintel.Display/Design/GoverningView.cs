namespace Lintel.Display.Design;

/// <summary>Lays out an extreme as the sum of its factored cases.</summary>
internal static class GoverningView
{
    /// <summary>"max M" and the like.</summary>
    public static Tex MaxOrMin(Governing extreme, Symbol symbol, Writer writer) =>
        $@"{Tex.Raw(extreme.Sense > 0 ? @"\max" : @"\min")}\,{writer.Symbol(symbol)}";

    public static IEnumerable<Block> Working(Governing extreme, Writer writer)
    {
        yield return new Paragraph(WhatGoverns(extreme, writer));
        if (extreme.Scenarios.Cases.Length > 0)
            yield return ShareTable(extreme, writer);
        else
            yield return new Equations($"{MaxOrMin(extreme, extreme.Symbol, writer)} = {writer.Value(extreme.Total)}");

        var others = extreme.OtherForces.Select(writer.Result).ToList();
        if (others.Count > 0)
            yield return new Paragraph(writer.Say("combo.accompanied", others));
    }

    /// <summary>
    /// The sentence that names the governing combination and, on a diagram, the place of the extreme.
    /// </summary>
    private static Line WhatGoverns(Governing extreme, Writer writer)
    {
        var combination = writer.CombinationName(extreme.Scenarios, extreme.Option);
        if (extreme.Member is not { } member)
            return writer.Say("combo.governs", combination);
        var start = extreme.Scenarios.Skeleton.Element(member).Member.From;
        return writer.Say("combo.governsAt", member, writer.Value(extreme.At, Quantity.Length), start, combination);
    }

    /// <summary>The table of each case's value, its factor γ and their product, which add up to the extreme.</summary>
    private static Table ShareTable(Governing extreme, Writer writer)
    {
        var symbol = writer.Symbol(extreme.Symbol);
        var quantity = extreme.Total.Quantity;
        Line[] header =
        [
            writer.Say("combo.case"),
            writer.Column(symbol, quantity),
            Line.Math($@"\gamma"),
            writer.Column(Line.Math($@"\gamma\,{symbol}"), quantity),
        ];
        Line[] Cells((string Case, CaseShare Share) row) =>
            [
                row.Case,
                writer.Bare(row.Share.Unfactored),
                writer.InDecimals().Bare(row.Share.Factor),
                writer.Bare(row.Share.Factored),
            ];

        var table = Table.Of(writer, header, extreme.Scenarios.Cases.Zip(extreme.Shares), Cells);
        return table.WithTotal(MaxOrMin(extreme, extreme.Symbol, writer), "", "", writer.Bare(extreme.Total));
    }
}
