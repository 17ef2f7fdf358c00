namespace Lintel.Display.Stability;

/// <summary>A buckled or vibrating shape over the frame at rest, and the equations that both come from.</summary>
internal sealed class ModeView : View<Mode>
{
    /// <summary>The most unknowns whose matrices are printed.</summary>
    public const int MostUnknowns = 8;

    /// <summary>A load factor: it grows with the stiffness, so it carries EI/PL² where the model is stated in letters.</summary>
    public static Quantity Factor => new(0, 0, -1);

    /// <summary>A load factor with its letters, and no unit.</summary>
    public static Tex FactorOf(double value, Writer writer) =>
        writer.Bare(value, writer.Notation.Stiffness is null ? Quantity.Ratio : Factor);

    public static Figure Draw(Mode mode, Writer writer, FigureSize size = FigureSize.Full)
    {
        var sketch = new Sketch(mode.Skeleton, writer, size).Ghost();
        var reach = (sketch.IsCrowded ? 20 : 0.75 * sketch.Height()) / sketch.Scale;
        sketch.Moved(
            element =>
                Sketch.Stations(
                    element,
                    element.IsBeam ? Math.Clamp((int)(element.Length * sketch.Scale / 3), 6, 160) : 1
                ),
            (element, at) => reach * mode.Move(mode.Skeleton.ElementIndex(element.Name), at),
            Ink.Purple
        );
        var caption = writer.Say(
            "modes.caption",
            mode.Number,
            mode.Vibrates
                ? Tex.Of($@"\omega_{mode.Number} = {writer.Number(mode.Value)}\;\text{{rad/s}}")
                : Tex.Of($@"\lambda_{mode.Number} = {FactorOf(mode.Value, writer)}")
        );
        return sketch.NodeNames(Ink.Grey).Finish(caption, caption);
    }

    public static SideBySide Draw(IEnumerable<Mode> modes, Writer writer) =>
        new([.. modes.Take(6).Select(mode => Draw(mode, writer, FigureSize.Small))]);

    /// <summary>A textbook matrix, given as rows of entries, on the named end movements.</summary>
    public static Grid Formula(string scale, string labels, params string[] rows)
    {
        List<Tex> names = [.. labels.Split(' ').Select(Tex.Raw)];
        return Grid.Of(rows.Length, rows.Length, (row, column) => Tex.Raw(rows[row].Split(' ')[column])) with
        {
            Scale = Tex.Raw(scale),
            RowLabels = names,
            ColumnLabels = names,
        };
    }

    /// <summary>An assembled matrix of a mesh, with its unknowns named.</summary>
    /// <param name="per">What the entries measure, beside a stiffness.</param>
    public static Grid Assembled(FrameMesh mesh, double[][] matrix, Writer writer, Quantity per)
    {
        var free = mesh.Skeleton.Constraints.Independent;
        List<Tex> labels =
        [
            .. Enumerable
                .Range(0, mesh.Unknowns)
                .Select(unknown =>
                    unknown < free.Length ? Signs.Movement(mesh.Skeleton, free[unknown])
                    : mesh.EndTurns.TryGetValue(unknown, out var end) ? EndTurn(end.Element, end.Start)
                    : Tex.Of($"a_{unknown - free.Length + 1}")
                ),
        ];
        int Kind(int unknown) => unknown < free.Length ? mesh.Skeleton.ComponentOf(free[unknown]) : Component.Rz;
        return Grid.Of(
            writer,
            mesh.Unknowns,
            mesh.Unknowns,
            (i, j) => matrix[i][j],
            (i, j) => Quantity.Stiffness(Kind(i), Kind(j)) / per
        ) with
        {
            RowLabels = labels,
            ColumnLabels = labels,
        };
    }

    protected override Notation NotationOf(Mode value) => value.Skeleton.Model.Notation;

    protected override IEnumerable<Block> Show(Mode value, Writer writer) => [Draw(value, writer)];

    private static Tex EndTurn(Element element, bool start) =>
        $@"\varphi_{element.Member.NodeAt(start) + element.Member.NodeAt(!start)}";
}
