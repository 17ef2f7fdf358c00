namespace Lintel.Display.Figures;

/// <summary>Draws a structure after it has moved, over its first position.</summary>
internal static class MovementPainter
{
    /// <summary>The first position, faintly, with the supports.</summary>
    public static Sketch Ghost(this Sketch sketch)
    {
        sketch.Supports(Ink.Grey);
        foreach (var element in sketch.Elements)
            sketch.Member(
                element,
                new Pen(Ink.Grey, sketch.IsCrowded ? 0.6 : 1.1, sketch.IsCrowded ? Dash.Solid : Dash.Dashed)
            );
        return sketch;
    }

    /// <summary>Draws the true elastic curve, and returns the magnification with the point that moves furthest.</summary>
    /// <param name="scaleOf">Another solution of the structure, whose magnification to use so that the two can be compared.</param>
    public static (double Magnification, Element Element, double At) ElasticCurve(
        this Sketch sketch,
        Solution solution,
        Ink ink = Ink.Purple,
        Solution? scaleOf = null
    )
    {
        var skeleton = sketch.Skeleton;
        IEnumerable<double> Stations(Element element) =>
            Sketch
                .Stations(element, element.IsBeam ? Math.Clamp((int)(element.Length * sketch.Scale / 7), 4, 48) : 1)
                .Concat(
                    solution
                        .State.Loading.Member(skeleton.ElementIndex(element.Name))
                        .Dislocations.Where(_ => element.IsBeam)
                        .SelectMany(jump => new[] { jump.At - 1e-8 * element.Length, jump.At })
                )
                .Where(at => at >= 0)
                .Order();
        scaleOf ??= solution;
        var (farthest, where) = sketch
            .Elements.SelectMany(element => Stations(element).Select(at => (element, at)))
            .MaxBy(point => Move(point.element, point.at, scaleOf).Length);
        var step = farthest.Length / 4;
        for (var halving = 0; halving < 30; halving++, step /= 2)
            where = ((double[])[where, Math.Max(0, where - step), Math.Min(farthest.Length, where + step)]).MaxBy(at =>
                Move(farthest, at, scaleOf).Length
            );

        var largest = Move(farthest, where, scaleOf).Length;
        var magnification =
            largest == 0 ? 1 : RoundDown((sketch.IsCrowded ? 36 : 0.95 * sketch.Height()) / sketch.Scale / largest);
        sketch.Moved(Stations, (element, at) => magnification * Move(element, at, solution), ink);
        foreach (
            var kink in solution
                .State.Loading.Loads.OfType<Dislocation>()
                .Where(jump => jump.Jump.Linear == default && !sketch.IsCrowded)
        )
            sketch.Hinge(
                sketch.At(
                    skeleton.Element(kink.Member).Point(kink.At)
                        + magnification * Move(skeleton.Element(kink.Member), kink.At, solution)
                ),
                ink
            );
        return (magnification, farthest, where);
    }

    /// <summary>Draws each member as a straight or rigid piece between its nodes, which have moved by the given amounts.</summary>
    public static void RigidMotion(this Sketch sketch, Func<int, Vec> moves, Ink ink = Ink.Purple) =>
        sketch.Moved(
            element => Sketch.Stations(element),
            (element, at) =>
            {
                var (local, change) = (
                    element.Line.Point(at) / element.Line.Chord,
                    moves(element.End) - moves(element.Start)
                );
                return moves(element.Start) + local.X * change + local.Y * change.Left;
            },
            ink
        );

    public static void Moved(
        this Sketch sketch,
        Func<Element, IEnumerable<double>> stations,
        Func<Element, double, Vec> move,
        Ink ink
    )
    {
        Vec At(Element element, double at) => sketch.At(element.Point(at) + move(element, at));
        foreach (var element in sketch.Elements)
            if (element.Member.Type == MemberType.Spring)
                sketch.Canvas.Zigzag(new Pen(ink, 1.3), At(element, 0), At(element, element.Length));
            else
                sketch.Canvas.Line(
                    new Pen(
                        ink,
                        sketch.IsCrowded ? 1
                            : element.IsBeam ? 2.3
                            : 1.7
                    ),
                    stations(element).Select(at => At(element, at))
                );
        var hinges =
            from node in sketch.Nodes
            let ends = sketch.Skeleton.EndsAt[node]
            from end in ends
            where end.Element.Member.IsHingedAt(end.Start)
            let inset = ends.Count(other => !other.Element.Member.IsHingedAt(other.Start)) > 1 ? 6 / sketch.Scale : 0
            select At(end.Element, end.Start ? inset : end.Element.Length - inset);
        foreach (var hinge in sketch.IsCrowded ? [] : hinges.DistinctBy(at => (Math.Round(at.X), Math.Round(at.Y))))
            sketch.Hinge(hinge, ink);
    }

    /// <summary>How far a point of a member is drawn to move. A bar stays straight between its nodes, even if it is cut.</summary>
    public static Vec Move(Element element, double at, Solution of)
    {
        var index = of.Skeleton.ElementIndex(element.Name);
        var (own, share) = (of.Skeleton.Elements[index], at / element.Length);
        return own.IsBeam
            ? of.RoundOff.Clean(of.Curve(index).At(at)).Linear
            : (1 - share) * of.Movement(own.Start).Linear + share * of.Movement(own.End).Linear;
    }

    /// <summary>The largest round number that is no more than a value.</summary>
    private static double RoundDown(double value)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(value)));
        return power * ((double[])[8, 6, 5, 4, 3, 2.5, 2, 1.5]).FirstOrDefault(step => step * power <= value, 1);
    }
}
