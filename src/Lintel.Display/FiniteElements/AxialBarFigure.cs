namespace Lintel.Display.FiniteElements;

/// <summary>Draws a bar as deep as its EA, with its loads and any mesh.</summary>
internal sealed class AxialBarFigure(AxialBar bar, Writer writer)
{
    private const int LoadArrows = 12;
    private const int MostNodesDrawn = 41;
    private const int MostNodesNumbered = 13;

    // Sizes in pixels. Levels are measured up from the bar's axis.
    private const double Width = 420;
    private const double HalfDepth = 18;
    private const double HalfWall = 26;
    private const double HalfLoadArrow = 13;
    private const double NodeRadius = 3;
    private const double LoadLevel = 29;
    private const double LoadLabelLevel = 34;
    private const double NumberLevel = -20;
    private const double DimensionLevel = -50;

    /// <summary>The first node's number stands this far to the right, clear of the wall.</summary>
    private const double FirstNumberShift = 6;

    // How far beyond the bar's end the end force's arrow starts and stops, and its label stands.
    private const double EndForceNear = 4;
    private const double EndForceFar = 46;
    private const double EndForceLabel = 48;

    private static readonly Pen OutlinePen = new(Ink.Black);
    private static readonly Fill BarFill = new(Ink.Grey, 0.2);
    private static readonly Pen EndForcePen = new(Ink.Red, 1.8);

    private readonly Canvas canvas = new();
    private readonly List<Vec> rigidities = CurveGraph.Sample(0, bar.Length, bar.Rigidity);

    private double Stiffest => rigidities.Max(point => point.Y);

    public Figure Draw(BarElements? mesh = null)
    {
        BarAndWalls();
        EndForce();
        DistributedLoad();
        if (mesh is not null && mesh.NodeCount <= MostNodesDrawn)
            Nodes(mesh);
        var length = writer.Value(bar.Length, Quantity.Length);
        canvas.Dimension(new Vec(0, DimensionLevel), new Vec(Width, DimensionLevel), length, -Vec.UnitY);
        return new Figure(canvas.Finish(), Caption(), Caption());
    }

    private Vec OnAxis(double x) => new(Width * x / bar.Length, 0);

    /// <param name="side">1 for the top edge and -1 for the bottom.</param>
    private Vec OnEdge(double x, int side) => OnAxis(x) with { Y = side * HalfDepth * bar.Rigidity(x) / Stiffest };

    /// <summary>Draws the bar, deeper where its EA is greater, and a wall at each end that is held.</summary>
    private void BarAndWalls()
    {
        var top = rigidities.Select(point => OnEdge(point.X, side: 1));
        var bottom = rigidities.Select(point => OnEdge(point.X, side: -1));
        canvas.Polygon(OutlinePen, BarFill, top.Concat(bottom.Reverse()));
        canvas.Ground(OutlinePen, OnAxis(0), -Vec.UnitX, HalfWall);
        if (bar.HeldAtEnd)
            canvas.Ground(OutlinePen, OnAxis(bar.Length), Vec.UnitX, HalfWall);
    }

    private void EndForce()
    {
        if (bar.EndForce == 0)
            return;
        Vec Beyond(double distance) => OnAxis(bar.Length) + new Vec(distance, 0);
        if (bar.EndForce > 0)
            canvas.Arrow(EndForcePen, Beyond(EndForceNear), Beyond(EndForceFar));
        else
            canvas.Arrow(EndForcePen, Beyond(EndForceFar), Beyond(EndForceNear));
        canvas.Label(writer.Value(Math.Abs(bar.EndForce), Quantity.Force), Beyond(EndForceLabel), Vec.UnitX, Ink.Red);
    }

    /// <summary>Draws the axial load b as a row of arrows to scale, labelled with its largest size.</summary>
    private void DistributedLoad()
    {
        var loads = CurveGraph.Sample(0, bar.Length, bar.Load, LoadArrows).ConvertAll(point => point.Y);
        var strongest = loads.Max(Math.Abs);
        if (strongest == 0)
            return;
        for (var arrow = 0; arrow < LoadArrows; arrow++)
        {
            var x = bar.Length * (arrow + 0.5) / LoadArrows;
            var middle = OnAxis(x) with { Y = LoadLevel };
            var half = new Vec(HalfLoadArrow * bar.Load(x) / strongest, 0);
            canvas.Arrow(new Pen(Ink.Red), middle - half, middle + half);
        }
        var isUniform = loads.TrueForAll(load => load == loads[0]);
        var symbol = Tex.Raw(isUniform ? "b" : @"b_\max");
        var value = writer.Value(strongest, Quantity.LineLoad);
        canvas.Label($"{symbol} = {value}", new Vec(Width / 2, LoadLabelLevel), Vec.UnitY, Ink.Red);
    }

    /// <summary>
    /// A dot at each node, numbered if they are few, and a line across the bar at each element's end.
    /// </summary>
    private void Nodes(BarElements mesh)
    {
        // Each element's first node is the last of the one before, so it is skipped.
        List<double> places = [0, .. mesh.Elements.SelectMany(element => element.Places.Skip(1))];
        foreach (var (node, x) in places.Index())
        {
            var isElementEnd = node % (mesh.NodesPerElement - 1) == 0;
            if (isElementEnd)
                canvas.Line(new Pen(Ink.Blue), OnEdge(x, side: -1), OnEdge(x, side: 1));
            canvas.Circle(null, new Fill(Ink.Blue), OnAxis(x), NodeRadius);
            var beneath = OnAxis(x) + new Vec(node == 0 ? FirstNumberShift : 0, NumberLevel);
            if (places.Count <= MostNodesNumbered)
                canvas.Label($"{node + 1}", beneath, -Vec.UnitY, Ink.Blue);
        }
    }

    /// <summary>The caption, which gives EA: one value, or that at each end if it varies.</summary>
    private Line Caption()
    {
        // Each sample has x as its X and EA as its Y.
        var atStart = writer.Value(rigidities[0].Y, Quantity.Force);
        var isUniform = rigidities.TrueForAll(point => point.Y == Stiffest);
        return isUniform
            ? writer.Say("bar.uniform", atStart)
            : writer.Say("bar.varying", atStart, writer.Value(rigidities[^1].Y, Quantity.Force));
    }
}
