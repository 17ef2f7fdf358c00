namespace Lintel.Display.FiniteElements;

/// <summary>
/// A plate in plan, with a broken line inside a simply supported edge and hatching outside a clamped one.
/// </summary>
internal sealed class PlatePlan
{
    // Sizes in pixels.
    private const double GreatestWidth = 280;
    private const double GreatestHeight = 230;
    private const double SupportInset = 4;
    private const double DimensionOffset = 18;
    private const double PeakRadius = 2.5;

    private static readonly Pen EdgePen = new(Ink.Black, 1.5);
    private static readonly Pen SupportPen = new(Ink.Black, 0.8, Dash.Dashed);
    private static readonly Pen MeshPen = new(Ink.Blue, 0.7);
    private static readonly Pen ContourPen = new(Ink.Purple, 1);
    private static readonly Fill ContourFill = new(Ink.Purple, 0.07);

    private readonly Canvas canvas = new();
    private readonly Plate plate;
    private readonly Writer writer;

    /// <summary>Pixels for each metre.</summary>
    private readonly double scale;

    public PlatePlan(Plate plate, Writer writer)
    {
        this.plate = plate;
        this.writer = writer;
        scale = Math.Min(GreatestWidth / plate.A, GreatestHeight / plate.B);
        Edges();
        Dimensions();
    }

    private double Width => scale * plate.A;

    private double Height => scale * plate.B;

    /// <summary>The plan under a caption that gives its edges and its load.</summary>
    public Figure Finish()
    {
        var pressure = writer.Value(plate.Pressure, Quantity.Stress);
        return Finish(writer.Say(plate.Clamped ? "plate.clamped" : "plate.simple", pressure));
    }

    public Figure WithMesh(PlateElements mesh)
    {
        for (var i = 1; i < mesh.CountX; i++)
        {
            var x = Width * i / mesh.CountX;
            canvas.Line(MeshPen, new Vec(x, 0), new Vec(x, Height));
        }
        for (var j = 1; j < mesh.CountY; j++)
        {
            var y = Height * j / mesh.CountY;
            canvas.Line(MeshPen, new Vec(0, y), new Vec(Width, y));
        }
        return Finish();
    }

    public Figure WithContours(PlateResultsStep results)
    {
        foreach (var contour in results.Contours())
        {
            var outline = new Shape(contour.ConvertAll(point => scale * point), ContourPen, ContourFill, Closed: true);
            canvas.Add(outline, background: true);
        }
        var centre = scale * plate.Centre;
        var peak = writer.Number(CurveGraph.MillimetresPerMetre * results.Peak);
        canvas.Circle(null, new Fill(Ink.Purple), centre, PeakRadius);
        canvas.Label($@"{peak}\;\text{{mm}}", centre, Vec.UnitY, Ink.Purple, Canvas.SmallText);
        return Finish(writer.Say("plate.contours"));
    }

    private Figure Finish(Line caption) => new(canvas.Finish(), caption, caption);

    /// <summary>The corners, counter-clockwise from the origin, of a rectangle some way inside the edges.</summary>
    private Vec[] Corners(double inset) =>
        [new(inset, inset), new(Width - inset, inset), new(Width - inset, Height - inset), new(inset, Height - inset)];

    /// <summary>
    /// Draws the plate's outline and its supports: a second line inside if it is simply supported, or hatching if
    /// clamped.
    /// </summary>
    private void Edges()
    {
        var corners = Corners(inset: 0);
        canvas.Polygon(EdgePen, null, corners);
        if (!plate.Clamped)
        {
            canvas.Polygon(SupportPen, null, Corners(SupportInset));
            return;
        }
        foreach (var (index, from) in corners.Index())
        {
            var to = corners[(index + 1) % corners.Length];
            var outward = -(to - from).Unit.Left;
            canvas.Ground(EdgePen, (from + to) / 2, outward, (to - from).Length / 2);
        }
    }

    private void Dimensions()
    {
        Tex width = $"a = {writer.Value(plate.A, Quantity.Length)}";
        Tex height = $"b = {writer.Value(plate.B, Quantity.Length)}";
        canvas.Dimension(new Vec(0, -DimensionOffset), new Vec(Width, -DimensionOffset), width, -Vec.UnitY);
        canvas.Dimension(new Vec(-DimensionOffset, 0), new Vec(-DimensionOffset, Height), height, -Vec.UnitX);
    }
}
