namespace Lintel.Display.FiniteElements;

/// <summary>Lays out a plate, and the steps of its finite element solution.</summary>
internal static class PlateView
{
    private const int StepsPerElement = 6;

    /// <summary>The decimals of an error in per cent. It is rounded up, so that "within" stays true.</summary>
    private const int PercentDecimals = 3;

    private const string MomentUnit = " (kN·m/m)";
    private const string StrainEnergy =
        @"U = \frac{D}{2}\int\left[w_{xx}^2 + w_{yy}^2 + 2\nu\,w_{xx}\,w_{yy} + 2(1 - \nu)\,w_{xy}^2\right]\mathrm dA";
    private const string Moments = @"m_x = -D\,(w_{xx} + \nu\,w_{yy}),\qquad m_y = -D\,(w_{yy} + \nu\,w_{xx})";
    private const string NavierSeries =
        @"w = \frac{16\,q}{\pi^6D}\sum_{m,n}\frac{\sin(m\pi x/a)\,\sin(n\pi y/b)}{mn\,(m^2/a^2 + n^2/b^2)^2},"
        + @"\qquad m,\,n = 1,\,3,\,5\,\ldots";

    private static readonly Pen ElementPen = new(Ink.Blue, 1.7);
    private static readonly Pen SeriesPen = new(Ink.Black, 1.1, Dash.Dashed);

    public static IEnumerable<Block> Show(Plate plate, Writer writer) =>
        [new PlatePlan(plate, writer).Finish(), .. WorkedRigidity(plate, writer)];

    public static IEnumerable<Block> Rigidity(PlateRigidityStep step, Writer writer) =>
        [new Paragraph(writer.Say("plate.rigidityIntro")), .. WorkedRigidity(step.Plate, writer)];

    public static IEnumerable<Block> Mesh(PlateMeshStep step, Writer writer)
    {
        var mesh = step.Mesh;
        yield return new Paragraph(writer.Say("plate.meshIntro", mesh.CountX, mesh.CountY, mesh.Unknowns));
        yield return new Equations(Tex.Raw(StrainEnergy));
        yield return new PlatePlan(mesh.Plate, writer).WithMesh(mesh);
    }

    public static IEnumerable<Block> Results(PlateResultsStep step, Writer writer)
    {
        var contours = new PlatePlan(step.Plate, writer).WithContours(step);
        yield return new Equations(Tex.Raw(Moments));
        yield return new SideBySide([contours, MomentGraph(step.AlongX, writer), MomentGraph(step.AlongY, writer)]);
    }

    /// <summary>
    /// Compares the results at the centre with other methods, and judges the mesh by Navier's series. A clamped plate
    /// has no such series.
    /// </summary>
    public static IEnumerable<Block> Check(PlateCheckStep step, Writer writer)
    {
        if (!step.HasSeries)
            return [new Paragraph(writer.Say("plate.checkClamped")), Comparison(step, writer)];

        var error = Math.Round(step.PercentError.Value, PercentDecimals, MidpointRounding.ToPositiveInfinity);
        var verdict = step.IsFineEnough
            ? new Notice(Tone.Check, writer.Say("plate.agrees", error))
            : new Notice(Tone.Warning, writer.Say("plate.coarse", error));
        var intro = new Paragraph(writer.Say("plate.checkIntro"));
        return [intro, new Equations(Tex.Raw(NavierSeries)), Comparison(step, writer), verdict];
    }

    private static IEnumerable<Block> WorkedRigidity(Plate plate, Writer writer)
    {
        yield return new Equations(writer.Worked(plate.FlexuralRigidity));
        if (plate.IsThick)
            yield return new Notice(Tone.Warning, writer.Say("plate.thick"));
    }

    /// <summary>
    /// The bending moment along one centre line of the plate: by each element, and by Navier's series if it has one.
    /// </summary>
    private static Figure MomentGraph(PlateCentreLine line, Writer writer)
    {
        var axis = Tex.Raw(line.IsAlongX ? "x" : "y");
        Tex moment = $"m_{axis}";
        var graph = new CurveGraph(writer.Column(axis, Quantity.Length), Line.Concat(moment, MomentUnit));
        if (line.HasSeries)
            graph.Curves.Add(new GraphCurve(SeriesPen, CurveGraph.Sample(0, line.Span, line.BySeries)));
        for (var element = 0; element < line.ElementCount; element++)
            graph.Curves.Add(ElementCurve(line, element));

        var place = Tex.Raw(line.IsAlongX ? "y = b/2" : "x = a/2");
        return graph.Draw(writer.Say(line.HasSeries ? "plate.momentAgainst" : "plate.moment", moment, place), writer);
    }

    /// <summary>
    /// The moment over one element. The curve stops just short of the next, so that it shows the jump and not the mean.
    /// </summary>
    private static GraphCurve ElementCurve(PlateCentreLine line, int element)
    {
        var count = line.ElementCount;
        var from = element == 0 ? 0 : line.Span * (element + Tolerance.Unseen) / count;
        var to = element + 1 == count ? line.Span : line.Span * (element + 1 - Tolerance.Unseen) / count;
        return new GraphCurve(ElementPen, CurveGraph.Sample(from, to, line.ByElements, StepsPerElement));
    }

    private static Table Comparison(PlateCheckStep step, Writer writer)
    {
        TableRow Row(string key, PlateCentre centre)
        {
            var deflection = writer.Number(CurveGraph.MillimetresPerMetre * centre.Deflection);
            return new TableRow([writer.Say(key), deflection, writer.Number(centre.Mx), writer.Number(centre.My)]);
        }

        List<TableRow> rows = [Row("plate.byElements", step.ByElements)];
        if (step.HasSeries)
            rows.AddRange(Row("plate.bySeries", step.BySeries), Row("plate.byOneTerm", step.ByFirstTerm));
        rows.AddRange(Row("plate.byGrillage", step.ByGrillage), Row("plate.byBeams", step.ByGrillageWithoutTorsion));

        static Line Heading(string symbol, string unit) => Line.Concat(Tex.Raw(symbol), unit);
        Line[] header =
        [
            writer.Say("plate.atCentre"),
            Heading("w", " (mm)"),
            Heading("m_x", MomentUnit),
            Heading("m_y", MomentUnit),
        ];
        return new Table(header, rows);
    }
}
