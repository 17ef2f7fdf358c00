using static Lintel.Display.Sections.SectionWriting;

namespace Lintel.Display.Sections;

/// <summary>Lays out the two tables of a built-up section: first moments, and the parallel-axis theorem.</summary>
internal static class PartTables
{
    /// <summary>The most parts whose own formulas are written out above the table.</summary>
    private const int MostWrittenOut = 6;

    /// <summary>
    /// The working of a section's area and centroid: directly for one part, and by a table for several.
    /// </summary>
    public static IEnumerable<Block> FirstMoments(SectionCentroidStep step, Writer writer)
    {
        var table = step.Table;
        var area = writer.Value(table.Constants.Area);
        yield return CrossSectionView.DrawWithParts(step.Section, writer);
        if (step.Section.Geometry.IsComposite)
            yield return writer.Sentence("section.transformed");
        if (table.Rows is [{ Own: var own }])
        {
            yield return writer.Sentence(own.ByFormula ? "section.centroid.simple" : "section.centroid.outline");
            yield return new Equations(
                $"A = {(own.ByFormula ? writer.FormulaAndNumbers(own.Area) : Tex.Raw(@"\int dA"))} = {area}",
                Spaced(writer.Result(table.CentroidX), writer.Result(table.CentroidY))
            );
            yield break;
        }
        var takesAway = table.Rows.Any(row => row.Part.Role != PartRole.Solid);
        yield return writer.Sentence(takesAway ? "section.centroid.holes" : "section.centroid.why");
        yield return FirstMomentTable(step, writer);
        yield return new Equations(
            $@"A = \Sigma A_i = {area}",
            $@"x_G = \frac{{\Sigma A_i x_i}}{{A}} = {writer.NumbersAndValue(table.CentroidX.Definition)}",
            $@"y_G = \frac{{\Sigma A_i y_i}}{{A}} = {writer.NumbersAndValue(table.CentroidY.Definition)}"
        );
    }

    /// <summary>
    /// The working of Ixx, Iyy and Ixy: directly for one part, and by the parallel-axis theorem for several.
    /// </summary>
    public static IEnumerable<Block> SecondMoments(ParallelAxesStep step, Writer writer)
    {
        var table = step.Table;
        if (table.Rows is [var only])
            return [writer.Sentence("section.second.single"), OfOnePart(only.Own, table.Constants, writer)];

        List<ColumnPair> pairs = [new($"xx", $"d_y^2", table.Ixx), new($"yy", $"d_x^2", table.Iyy)];
        if (table.Ixy.HasEntries)
            pairs.Add(new ColumnPair($"xy", $"d_x d_y", table.Ixy));
        var totals = pairs.ConvertAll(pair => Total(pair, writer));
        if (!table.Ixy.HasEntries)
            totals.Add(writer.Result(table.Constants.Ixy));
        return
        [
            .. OwnSecondMoments(step, writer),
            writer.Sentence("section.second.why"),
            ParallelAxisTable(step, pairs, writer),
            new Equations([.. totals]),
        ];
    }

    private static Table FirstMomentTable(SectionCentroidStep step, Writer writer)
    {
        var sums = step.Table;
        Line[] header =
        [
            writer.Say("section.part"),
            writer.LengthColumn($"A_i", 2),
            writer.LengthColumn($"x_i"),
            writer.LengthColumn($"y_i"),
            writer.LengthColumn($"A_i x_i", 3),
            writer.LengthColumn($"A_i y_i", 3),
        ];
        IEnumerable<Line> Cells(PartRow row)
        {
            Term[] terms = [row.Own.Area, row.Centroid.X, row.Centroid.Y, row.AreaTimesX, row.AreaTimesY];
            return writer.LabelledRow(NameOf(row.Part, step.Section, writer), terms);
        }

        var area = writer.Bare(sums.Constants.Area);
        var table = Table.Of(writer, header, sums.Rows, Cells);
        return table.WithTotal("Σ", area, "", "", writer.Bare(sums.AreaTimesX), writer.Bare(sums.AreaTimesY));
    }

    /// <summary>Ixx, Iyy and Ixy of a section that has only one part, and so needs no table.</summary>
    private static Equations OfOnePart(OwnProperties own, SectionConstants constants, Writer writer)
    {
        var ixx = own.ByFormula ? writer.FormulaAndNumbers(own.Ixx) : Tex.Raw(@"\int y'^2 \, dA");
        var iyy = own.ByFormula ? writer.FormulaAndNumbers(own.Iyy) : Tex.Raw(@"\int x'^2 \, dA");
        return new Equations(
            $"I_{{xx}} = {ixx} = {writer.Value(constants.Ixx)}",
            $"I_{{yy}} = {iyy} = {writer.Value(constants.Iyy)}",
            $@"I_{{xy}} = \int x' y' \, dA = {writer.Value(constants.Ixy)}"
        );
    }

    /// <summary>A line for each part that has a standard shape, unless they are many.</summary>
    private static IEnumerable<Block> OwnSecondMoments(ParallelAxesStep step, Writer writer)
    {
        EquationLine LineOf(PartRow row)
        {
            Tex ixx = $"I_{{xx,i}} = {writer.FormulaAndNumbers(row.Own.Ixx)} = {writer.Bare(row.Own.Ixx)}";
            Tex iyy = $"I_{{yy,i}} = {writer.FormulaAndNumbers(row.Own.Iyy)} = {writer.Bare(row.Own.Iyy)}";
            var label = Line.Concat(writer.Say("section.part"), " ", NameOf(row.Part, step.Section, writer));
            return new EquationLine(Spaced(ixx, iyy), label);
        }

        var standard = step.Table.Rows.Where(row => row.Own.ByFormula).ToList();
        if (standard.Count is 0 or > MostWrittenOut)
            return [];
        return [writer.Sentence("section.second.own"), new Equations(standard.ConvertAll(LineOf))];
    }

    /// <summary>
    /// A row for each part, with the offsets of its centroid from the section's, and a row of totals.
    /// </summary>
    /// <param name="pairs">
    /// Two columns for each second moment: the part's own, and its transfer term, such as A dy².
    /// </param>
    private static Table ParallelAxisTable(ParallelAxesStep step, List<ColumnPair> pairs, Writer writer)
    {
        List<Line> header = [writer.Say("section.part"), writer.LengthColumn($"d_x"), writer.LengthColumn($"d_y")];
        List<Line> totals = ["Σ", "", ""];
        foreach (var (axes, arms, sum) in pairs)
        {
            header.AddRange(writer.LengthColumn($"I_{{{axes},i}}", 4), writer.LengthColumn($"A_i {arms}", 4));
            totals.AddRange(writer.Bare(sum.OwnSum), writer.Bare(sum.TransferSum));
        }

        IEnumerable<Line> Cells(int row)
        {
            var name = NameOf(step.Table.Rows[row].Part, step.Section, writer);
            var arm = step.Table.Arms[row];
            var moments = pairs.SelectMany(pair => new[] { pair.Sum.Own[row], pair.Sum.Transfer[row] });
            return writer.LabelledRow(name, [arm.X, arm.Y, .. moments]);
        }

        return Table.Of(writer, header, Enumerable.Range(0, step.Table.Rows.Count), Cells).WithTotal(totals);
    }

    /// <summary>The line "Ixx = Σ Ixx,i + Σ Aᵢ dy² = ..." for one second moment.</summary>
    private static Tex Total(ColumnPair pair, Writer writer)
    {
        Tex formula = $@"\Sigma I_{{{pair.Axes},i}} + \Sigma A_i {pair.Arms}";
        return $"I_{pair.Axes} = {formula} = {writer.NumbersAndValue(pair.Sum.Total)}";
    }

    /// <summary>A part's label in a table: "2", or "2 (web, hole, n = 7)", where n is its modular ratio.</summary>
    private static Line NameOf(SignedPart part, CrossSection section, Writer writer)
    {
        var notes = new List<Line>();
        if (section.Parts[part.Index].Name is { } name)
            notes.Add(name);
        if (part.Role != PartRole.Solid)
            notes.Add(writer.Say(part.Role == PartRole.Hole ? "section.hole" : "section.overlap"));
        if (Math.Abs(part.Ratio) != 1)
            notes.Add(Line.Math($"n = {writer.Number(Math.Abs(part.Ratio))}"));

        var number = writer.Say("section.partNumber", part.Index + 1);
        return notes.Count == 0 ? number : Line.Concat(number, " (", Line.Join(", ", notes), ")");
    }

    /// <summary>The two columns of one second moment, with the subscript and the distances that head them.</summary>
    private sealed record ColumnPair(Tex Axes, Tex Arms, ParallelAxisSum Sum);
}
