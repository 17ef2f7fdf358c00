namespace Lintel.Display.Energy;

/// <summary>Lays out a structure's energy by member and by kind.</summary>
internal static class EnergyView
{
    public static IEnumerable<Block> Show(StrainEnergy energy, Writer writer) =>
        [new Titled(writer.Say("energy.title"), [.. Body(energy.Stored, writer)])];

    /// <summary>
    /// The strain energy U as a formula and by member; then the complementary energy U*, if imposed deformations make
    /// it differ.
    /// </summary>
    private static IEnumerable<Block> Body(StoredEnergy energy, Writer writer)
    {
        // The energy is half the work of the real state, E, through its own deformation.
        var formula = new WorkFormula(energy.Solution.Skeleton, "E", "E", writer);
        var imposed = energy.Complementary.Parts.Where(part => !part.IsElastic).ToList();
        yield return new Equations(
            $@"U = \frac12\left[{formula.Of(energy.Strain.Parts)}\right] = {writer.Value(energy.Strain.Total)}"
        );
        yield return ByMember(energy, writer);
        yield return new Paragraph(writer.Say(imposed.Count == 0 ? "energy.equal" : "energy.differ"));
        if (imposed.Count > 0)
        {
            var sum = Tex.Sum(Tex.Raw("U"), formula.Of(imposed));
            yield return new Equations($"U^* = {sum} = {writer.Value(energy.Complementary.Total)}");
        }
    }

    /// <summary>
    /// A row for each member, with its energy of each kind, its U and its U*; then totals and percentages.
    /// </summary>
    private static Table ByMember(StoredEnergy energy, Writer writer)
    {
        var sources = energy.Sources;
        IEnumerable<Line> Cells(WorkSum sum)
        {
            foreach (var source in sources)
                yield return writer.Bare(sum.Subtotal(part => part.Source == source));
            yield return writer.Bare(sum.Subtotal(part => part.IsElastic));
            yield return writer.Bare(sum.Total);
        }

        List<Line> header = [writer.Say("work.item"), .. sources.Select(source => writer.Say($"source.{source}"))];
        header.Add(writer.Column(Line.Math($"U"), Quantity.Energy));
        header.Add(writer.Column(Line.Math($"U^*"), Quantity.Energy));
        var table = Table.Of(writer, header, energy.ByItem, item => [item.Total.Symbol.Name, .. Cells(item)]);
        table = table.WithTotal([writer.Say("word.sum"), .. Cells(energy.Complementary)]);
        return sources.Count > 1
            ? table with
            {
                Rows = [.. table.Rows, Percentages(energy, writer.InDecimals())],
            }
            : table;
    }

    private static TableRow Percentages(StoredEnergy energy, Writer writer)
    {
        var cells = energy.Sources.Select(source => Line.Concat(writer.Bare(energy.Percentage(source)), " %"));
        return new TableRow([writer.Say("energy.share"), .. cells]);
    }
}
