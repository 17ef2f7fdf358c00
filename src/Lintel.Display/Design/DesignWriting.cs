namespace Lintel.Display.Design;

/// <summary>Names combinations, and writes stresses in the unit that steel is known in.</summary>
internal static class DesignWriting
{
    /// <summary>A combination's own name, or else its cases.</summary>
    public static Line CombinationName(this Writer writer, Scenarios scenarios, LoadOption option)
    {
        if (option.Name is { } name)
            return name;
        return scenarios.Cases.Length == 0
            ? writer.Say("combo.allLoads")
            : writer.SumOfCases(scenarios.ActingIn(option));
    }

    /// <summary>A combination written as a sum, such as "1.35 dead + 1.5 live".</summary>
    public static Line SumOfCases(this Writer writer, IReadOnlyList<Factored> terms)
    {
        if (terms.Count == 0)
            return writer.Say("combo.noLoad");
        var parts = new List<Line>();
        foreach (var (name, factor) in terms)
        {
            if (factor < 0)
                parts.Add(" − ");
            else if (parts.Count > 0)
                parts.Add(" + ");
            const string noBreakSpace = "\u00A0";
            if (Math.Abs(factor) != 1)
                parts.AddRange(MathRuns.Plain(writer.InDecimals().Number(Math.Abs(factor))), noBreakSpace);
            parts.Add(name);
        }
        return Line.Concat(parts);
    }

    /// <summary>A warning for the cases that take no part, if there are any.</summary>
    public static IEnumerable<Block> CasesLeftOut(this Writer writer, Scenarios scenarios)
    {
        if (scenarios.LeftOut.Length == 0)
            return [];
        var names = scenarios.LeftOut.Select(name => name is null ? writer.Say("model.noCase") : name);
        return [new Notice(Tone.Warning, writer.Say("combo.leftOut", names))];
    }

    /// <summary>A stress in MPa, where the units allow it.</summary>
    public static Tex InMegapascals(this Writer writer, double stress) =>
        Megapascal.In(writer.Notation.Units) is null || stress == 0
            ? writer.Value(stress, Quantity.Stress)
            : $@"{writer.BareMegapascals(stress)}\;\text{{MPa}}";

    /// <summary>A stress in MPa, where the units allow it, with no unit written: for a figure or a table.</summary>
    public static Tex BareMegapascals(this Writer writer, double stress) =>
        writer.Number(stress / (Megapascal.In(writer.Notation.Units) ?? 1));

    /// <summary>The heading of a column of <see cref="BareMegapascals"/>.</summary>
    public static Line MegapascalColumn(this Writer writer, Line symbol) =>
        Megapascal.In(writer.Notation.Units) is null
            ? writer.Column(symbol, Quantity.Stress)
            : Line.Concat(symbol, " (MPa)");
}
