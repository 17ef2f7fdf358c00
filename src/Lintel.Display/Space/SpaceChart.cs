namespace Lintel.Display.Space;

/// <summary>
/// A structure, a solution or an influence surface as a view that the reader can turn and hover over.
/// </summary>
internal static class SpaceChart
{
    // The largest movement or ordinate is drawn as this share of the structure's size.
    private const double DiagramShare = 0.08;
    private const double SurfaceShare = 0.2;

    // The straight pieces in a member's line. Two give a straight member a point to hover over in its middle.
    private const int StraightPieces = 2;
    private const int CrowdedPieces = 4;
    private const int CurvePieces = 12;
    private const int SurfacePieces = 10;

    /// <summary>A 3D view of the structure, in which hovering over a member gives its rigidities.</summary>
    /// <param name="still">What is shown in its place on paper and in text.</param>
    public static BrowserBlock Of(Structure structure, Writer writer, IReadOnlyList<Block> still)
    {
        Line Data(Element element, double _) =>
            Line.Concat(element.Name, ": ", StructureView.Rigidity(element, writer));
        var drawing = new SpaceDrawing(structure.Skeleton, writer);
        drawing.Add(new MemberTrace(writer.Say("view.structure"), Ink.Blue, StraightPieces) { Hover = Data });
        drawing.AddNodes();
        return drawing.Finish(still);
    }

    /// <summary>
    /// A 3D view of the structure, its deflected shape and, unless it is a truss, its force diagrams.
    /// </summary>
    /// <param name="still">What is shown in its place on paper and in text.</param>
    public static BrowserBlock Of(Solution solution, Writer writer, IReadOnlyList<Block> still)
    {
        var skeleton = solution.Skeleton;
        var forces = solution.State.ActingDiagrams();
        Line AllForces(Element element, double at) => Reading(forces, element, at, writer);

        var drawing = new SpaceDrawing(skeleton, writer);
        drawing.Add(new MemberTrace(writer.Say("view.structure"), Ink.Grey, PiecesFor(skeleton)) { Hover = AllForces });
        drawing.Add(DeflectedTrace(solution, writer));
        if (!skeleton.IsTruss)
            forces.ForEach(diagram => drawing.Add(DiagramTrace(diagram, writer)));
        drawing.AddNodes(node => Translations(solution, node, writer));
        return drawing.Finish(still);
    }

    /// <summary>A 3D view of the influence ordinates over the structure, joined into a sheet on a grillage.</summary>
    /// <param name="still">What is shown in its place on paper and in text.</param>
    public static BrowserBlock Of(InfluenceSurface surface, Writer writer, IReadOnlyList<Block> still)
    {
        var skeleton = surface.Shape.Skeleton;
        var drawing = new SpaceDrawing(skeleton, writer);
        drawing.Add(
            new MemberTrace(writer.Say("view.structure"), Ink.Grey, Pieces: 1) { Hover = (element, _) => element.Name }
        );

        var ordinates = OrdinatesTrace(surface, writer);
        drawing.Add(ordinates);
        if (skeleton.Kind == Kind.Grillage)
            drawing.AddSurface(ordinates);
        drawing.AddNodes();
        return drawing.Finish(still);
    }

    /// <summary>How many straight pieces each member's curve is drawn in.</summary>
    private static int PiecesFor(Skeleton skeleton)
    {
        if (skeleton.IsTruss)
            return StraightPieces;
        return skeleton.Elements.Length > Sketch.Crowd ? CrowdedPieces : CurvePieces;
    }

    /// <summary>
    /// The deflected shape, magnified until its largest movement is a set share of the structure's size.
    /// </summary>
    private static MemberTrace DeflectedTrace(Solution solution, Writer writer)
    {
        var skeleton = solution.Skeleton;
        var pieces = PiecesFor(skeleton);
        Vec Move(Element element, double at) => solution.DisplacedShape.OnElasticCurve(element, at);
        var largest = skeleton
            .Elements.SelectMany(element => Sketch.Stations(element, pieces), Move)
            .Max(move => move.Length);
        var magnification = largest == 0 ? 0 : DiagramShare * skeleton.Size / largest;
        return new MemberTrace(writer.Say("result.deflected"), Ink.Purple, pieces)
        {
            Place = (element, at) => element.Point(at) + magnification * Move(element, at),
            Hover = (element, at) =>
                Line.Math($@"\delta = {writer.Value(Move(element, at).Length, Quantity.Displacement)}"),
        };
    }

    /// <summary>
    /// A force diagram as a line beside the members, with its largest value a set share of the structure's size.
    /// </summary>
    private static MemberTrace DiagramTrace(Diagram diagram, Writer writer)
    {
        var skeleton = diagram.Skeleton;
        var scale = DiagramShare * skeleton.Size / Math.Abs(diagram.Largest.Value);

        Vec Tip(Element element, double at)
        {
            var side = DiagramPainter.Side(
                diagram.Effect,
                diagram.Effect.DrawnAxes(skeleton.Runs, element, at),
                writer
            );
            // The drawn sign is the same whichever way a member was entered, so it may be the opposite of its own.
            var value = diagram.Effect.DrawnSign(skeleton.Runs, element) * diagram[element.Name].At(at);
            return element.Point(at) + scale * value * side;
        }
        return new MemberTrace(ResultFigures.Name(diagram.Effect, skeleton.Kind, writer), Ink.Blue, PiecesFor(skeleton))
        {
            Place = Tip,
            Hover = (element, at) => Reading([diagram], element, at, writer),
            IsDiagram = true,
        };
    }

    /// <summary>
    /// The influence ordinates as heights above the members, the largest at a set share of the structure's size.
    /// </summary>
    private static MemberTrace OrdinatesTrace(InfluenceSurface surface, Writer writer)
    {
        var peak = Math.Abs(surface.Ordinates.Largest.Value);
        var tallest = SurfaceShare * surface.Shape.Skeleton.Size;
        var quantity = surface.Response.OrdinateQuantity;
        double Height(Element element, double at) => peak == 0 ? 0 : tallest * surface.At(element.Name, at) / peak;
        return new MemberTrace(writer.Say("line.ordinate"), Ink.Blue, SurfacePieces)
        {
            Place = (element, at) => element.Point(at) + Height(element, at) * Vec.UnitY,
            Hover = (element, at) =>
                Line.Concat(element.Name, ": ", writer.Value(surface.At(element.Name, at), quantity)),
        };
    }

    /// <summary>A member's name, and the value of each of some diagrams at a point of it.</summary>
    private static Line Reading(List<Diagram> diagrams, Element element, double at, Writer writer)
    {
        List<Line> parts = [element.Name];
        foreach (var diagram in diagrams)
        {
            var value = writer.Value(diagram[element.Name].At(at), diagram.Effect.Quantity);
            parts.Add(Line.Math($"{writer.Symbol(diagram.Symbol)} = {value}"));
        }
        return Line.Join(", ", parts);
    }

    /// <summary>A node's translations as text to hover over, such as "ux = 2 mm, uy = −5 mm".</summary>
    private static Line Translations(Solution solution, int node, Writer writer)
    {
        var kind = solution.Skeleton.Kind;
        var parts = new List<Line>();
        foreach (var component in kind.Components.Order().Where(component => !Component.IsRotation(component)))
        {
            var value = writer.Value(solution.Movement(node)[component], Quantity.Displacement);
            parts.Add(Line.Math($"{writer.Symbol(StandardSymbols.Movement(kind, component))} = {value}"));
        }
        return Line.Join(", ", parts);
    }
}
