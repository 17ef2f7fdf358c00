namespace Lintel.HandMethods;

/// <summary>The shear at each end of a beam: that of the simply supported beam, plus that of its end moments.</summary>
internal sealed class BeamShears
{
    /// <summary>
    /// The shear at each end of a beam: that of the simply supported beam under its loads, plus (M_AB + M_BA)/L.
    /// </summary>
    /// <param name="sense">1 where end moments are positive counter-clockwise, and -1 where clockwise.</param>
    public BeamShears(HandWorking working, MemberEnd start, int sense)
    {
        var frame = working.Frame;
        var terms = working.Terms(sense);
        Beam = start.Element;

        var moments = working.FinalMoment(start, sense) + working.FinalMoment(start.Far, sense);
        var perLength = moments / new Number(Beam.Length, Quantity.Length);
        OfMoments = sense > 0 ? perLength : -perLength;

        var noEndMoments = new double[frame.Skeleton.ForceCount];
        var simple = frame.Loading.State(frame.Skeleton.ElementIndex(Beam.Name), noEndMoments).Diagram(Component.Y);
        Named Shear(MemberEnd end, double simpleShear)
        {
            var sum = Sum.OfNonZero(terms.AsTerm(simpleShear, Quantity.Force)) + OfMoments;
            return new Named(end.Symbol("V"), terms.Clean(sum), Quantity.Force);
        }
        AtStart = Shear(start, simple.After(0));
        AtEnd = Shear(start.Far, simple.Before(Beam.Length));
        IsConstant = terms.Clean(AtStart - AtEnd).Value == 0;
    }

    public Element Beam { get; }

    /// <summary>(M_AB + M_BA)/L, with the sign of a shear.</summary>
    public Term OfMoments { get; }

    public Named AtStart { get; }

    public Named AtEnd { get; }

    /// <summary>Whether both ends have the same shear.</summary>
    public bool IsConstant { get; }
}
