namespace Lintel.Display.Sections;

/// <summary>The two tables of a built-up section: first moments for the centroid, and the parallel-axis theorem.</summary>
internal sealed class PartTables(SectionProperties whole, Writer w)
{
    private const int MostWrittenOut = 6;

    private Layout Layout => whole.Section.Layout;

    private IReadOnlyList<SignedPart> Pieces => Layout.Pieces;

    public IEnumerable<Block> FirstMoments()
    {
        yield return CrossSectionView.Draw(whole.Section, w, numbered: true);
        Tex area = w.Value(whole.Area, Quantity.Area),
            x = w.Length(whole.Centre.X),
            y = w.Length(whole.Centre.Y);
        if (Layout.IsComposite)
            yield return w.Sentence("section.transformed");
        if (Pieces is [var only])
        {
            yield return w.Sentence(Formulas(only) is null ? "section.centroid.outline" : "section.centroid.simple");
            yield return new Equations(
                $@"A = {Formulas(only)?.Area ?? Tex.Raw(@"\int dA")} = {area}",
                $@"x_G = {x} \qquad y_G = {y}"
            );
            yield break;
        }
        yield return w.Sentence(
            Pieces.Any(piece => piece.Ratio < 0) ? "section.centroid.holes" : "section.centroid.why"
        );
        var first = Layout.Tidy(whole.Centre);
        yield return Table
            .Of(
                w,
                [
                    w.Say("section.part"),
                    Column($"A_i", 2),
                    Column($"x_i", 1),
                    Column($"y_i", 1),
                    Column($"A_i x_i", 3),
                    Column($"A_i y_i", 3),
                ],
                Pieces,
                piece =>
                    Row(
                        piece,
                        piece.Moments.Area,
                        Centre(piece).X,
                        Centre(piece).Y,
                        piece.Moments.Area * Centre(piece).X,
                        piece.Moments.Area * Centre(piece).Y
                    )
            )
            .WithTotal(
                "Σ",
                w.Number(whole.Area),
                "",
                "",
                w.Number(whole.Area * first.X),
                w.Number(whole.Area * first.Y)
            );
        yield return new Equations(
            $@"A = \Sigma A_i = {area}",
            $@"x_G = \frac{{\Sigma A_i x_i}}{{A}} = \frac{w.Number(whole.Area * first.X)}{w.Number(whole.Area)} = {x}",
            $@"y_G = \frac{{\Sigma A_i y_i}}{{A}} = \frac{w.Number(whole.Area * first.Y)}{w.Number(whole.Area)} = {y}"
        );
    }

    public IEnumerable<Block> SecondMoments()
    {
        Tex Result(double value) => w.Value(value, Quantity.Inertia);
        if (Pieces is [var only])
        {
            yield return w.Sentence("section.second.single");
            yield return new Equations(
                $"I_{{xx}} = {Formulas(only)?.Ixx ?? Tex.Raw(@"\int y'^2 \, dA")} = {Result(whole.Ixx)}",
                $"I_{{yy}} = {Formulas(only)?.Iyy ?? Tex.Raw(@"\int x'^2 \, dA")} = {Result(whole.Iyy)}",
                $@"I_{{xy}} = \int x' y' \, dA = {Result(whole.Ixy)}"
            );
            yield break;
        }
        var simple = Pieces.Where(piece => Formulas(piece) is not null).ToList();
        if (simple.Count is > 0 and <= MostWrittenOut)
        {
            yield return w.Sentence("section.second.own");
            yield return new Equations([
                .. simple.Select(piece => new EquationLine(
                    $@"I_{{xx,i}} = {Formulas(piece)!.Value.Ixx} = {w.Number(piece.Moments.Ixx)} \qquad I_{{yy,i}} = {Formulas(piece)!.Value.Iyy} = {w.Number(piece.Moments.Iyy)}",
                    Line.Concat(w.Say("section.part"), " ", Name(piece))
                )),
            ]);
        }
        yield return w.Sentence("section.second.why");
        (Tex Axes, Tex Arms, Func<SignedPart, double> Own, Func<Vec, double> Square, double Sum)[] kinds =
        [
            ($"xx", $"d_y^2", piece => piece.Moments.Ixx, arm => arm.Y * arm.Y, whole.Ixx),
            ($"yy", $"d_x^2", piece => piece.Moments.Iyy, arm => arm.X * arm.X, whole.Iyy),
            ($"xy", $"d_x d_y", piece => Layout.Tidy(piece.Moments.Ixy, whole.I1), arm => arm.X * arm.Y, whole.Ixy),
        ];
        double[] Terms(SignedPart piece) =>
            [.. kinds.SelectMany(kind => new[] { kind.Own(piece), piece.Moments.Area * kind.Square(Arm(piece)) })];
        var shown = Pieces.Any(piece => Terms(piece) is [.., not 0] or [.., not 0, _]) ? 6 : 4;
        double[] sums =
        [
            .. Enumerable.Range(0, 6).Select(i => Layout.Tidy(Pieces.Sum(piece => Terms(piece)[i]), whole.I1)),
        ];
        yield return Table
            .Of(
                w,
                [
                    w.Say("section.part"),
                    Column($"d_x", 1),
                    Column($"d_y", 1),
                    .. kinds
                        .SelectMany(kind => new[] { Column($"I_{{{kind.Axes},i}}", 4), Column($"A_i {kind.Arms}", 4) })
                        .Take(shown),
                ],
                Pieces,
                piece => Row(piece, [Arm(piece).X, Arm(piece).Y, .. Terms(piece).Take(shown)])
            )
            .WithTotal(["Σ", "", "", .. sums.Take(shown).Select(sum => (Line)w.Number(sum))]);
        yield return new Equations([
            .. kinds.Select(
                (kind, i) =>
                    2 * i < shown
                        ? Tex.Of(
                            $@"I_{kind.Axes} = \Sigma I_{{{kind.Axes},i}} + \Sigma A_i {kind.Arms} = {Tex.Sum(w.Number(sums[2 * i]), w.Number(sums[2 * i + 1]))} = {Result(kind.Sum)}"
                        )
                        : Tex.Of($"I_{kind.Axes} = 0")
            ),
        ]);
    }

    private Vec Centre(SignedPart piece) => Layout.Tidy(piece.Moments.Centroid);

    private Vec Arm(SignedPart piece) => Layout.Tidy(piece.Moments.Centroid - whole.Centre);

    private Line Column(Tex symbol, int power) => w.Column(symbol, new Quantity(0, power));

    private IEnumerable<Line> Row(SignedPart piece, params double[] values) =>
        values.Select(value => (Line)w.Number(value)).Prepend(Name(piece));

    private Line Name(SignedPart piece)
    {
        Line?[] notes =
        [
            whole.Section.Parts[piece.Part].Name is { } name ? (Line)name : null,
            piece.Kind == PartRole.Solid
                ? null
                : w.Say(piece.Kind == PartRole.Hole ? "section.hole" : "section.overlap"),
            Math.Abs(piece.Ratio) == 1 ? null : Line.Math($"n = {w.Number(Math.Abs(piece.Ratio))}"),
        ];
        var number = w.Say("section.partNumber", piece.Part + 1);
        return notes.Any(note => note is not null)
            ? Line.Concat(number, " (", Line.Join(", ", notes.OfType<Line>()), ")")
            : number;
    }

    /// <summary>Formula and substitution for a piece that is an upright rectangle or a whole upright ellipse.</summary>
    private (Tex Area, Tex Ixx, Tex Iyy)? Formulas(SignedPart piece)
    {
        var box = Box.Around(piece.Regions.SelectMany(region => region.Points));
        var share = piece.Moments.Area / piece.Ratio / (box.Width * box.Height);
        var (b, h) = (box.Width, box.Height);
        var sign = Tex.Raw(piece.Ratio < 0 ? "-" : "");
        var (n, ratio) =
            Math.Abs(piece.Ratio) == 1
                ? (sign, sign)
                : (Tex.Of($@"{sign}n\,"), Tex.Of($@"{w.Number(piece.Ratio)} \cdot"));
        Tex Both(Tex formula, Tex numbers) => Tex.Raw($"{n} {formula} = {ratio} {numbers}");
        if (Math.Abs(share - 1) < 1e-9)
            return (
                Both($"b h", $@"{w.Number(b)} \cdot {w.Number(h)}"),
                Both($@"\frac{{b h^3}}{{12}}", $@"\frac{{{w.Number(b)} \cdot {w.Power(h, 3)}}}{{12}}"),
                Both($@"\frac{{h b^3}}{{12}}", $@"\frac{{{w.Number(h)} \cdot {w.Power(b, 3)}}}{{12}}")
            );
        if (whole.Section.Parts[piece.Part] is not EllipsePart || Math.Abs(share - Math.PI / 4) > 1e-9)
            return null;
        var round = Both($@"\frac{{\pi D^4}}{{64}}", $@"\frac{{\pi \cdot {w.Power(b, 4)}}}{{64}}");
        return Math.Abs(b - h) < 1e-9 * b
            ? (Both($@"\frac{{\pi D^2}}{{4}}", $@"\frac{{\pi \cdot {w.Power(b, 2)}}}{{4}}"), round, round)
            : (
                Both($@"\frac{{\pi b h}}{{4}}", $@"\frac{{\pi \cdot {w.Number(b)} \cdot {w.Number(h)}}}{{4}}"),
                Both($@"\frac{{\pi b h^3}}{{64}}", $@"\frac{{\pi \cdot {w.Number(b)} \cdot {w.Power(h, 3)}}}{{64}}"),
                Both($@"\frac{{\pi h b^3}}{{64}}", $@"\frac{{\pi \cdot {w.Number(h)} \cdot {w.Power(b, 3)}}}{{64}}")
            );
    }
}
