using static Lintel.Display.Documents.LineWriting;

namespace Lintel.Display.MomentDistribution;

/// <summary>Lays out what comes before the first table: the joints, their factors and the locked moments.</summary>
internal static class LockedFrameView
{
    public static IEnumerable<Block> Unknowns(JointsToBalanceStep step, Writer writer)
    {
        var text = new HandText(step, writer);
        return UnknownsView.Show(text, "cross", joint => text.JointName(joint));
    }

    public static IEnumerable<Block> Factors(DistributionFactorsStep step, Writer writer)
    {
        yield return Sentences(
            writer.Say("cross.factorsIntro"),
            writer.SayIf(step.Frame.Ends.Any(end => end.HasPinnedFarEnd), "cross.factorsPinned"),
            writer.SayIf(step.Frame.Guides.Members.Any(), "hand.guidedStiffness"),
            writer.Say("cross.factorsHeld")
        );
        yield return FactorTable(step, new HandText(step, writer));
    }

    /// <summary>
    /// The fixed-end moments of the loads, and then those of any imposed movement, such as a settlement.
    /// </summary>
    public static IEnumerable<Block> FixedEndMoments(LockedMomentsStep step, Writer writer)
    {
        var text = new HandText(step, writer);
        var ofLoads = FrameFixedEndView.Show(text);
        var imposed = step.Frame.IsLarge ? [] : step.Derivation(text.Sense).MovedForces(stage: 0);
        if (imposed.Count == 0)
            return ofLoads;
        return [.. ofLoads, text.Say("cross.imposedIntro"), new Equations([.. Moved(imposed, text)])];
    }

    /// <summary>
    /// A line for each force that a settlement or an assumed sway causes in the locked frame. The two ends of a beam
    /// share a line where they are alike.
    /// </summary>
    public static IEnumerable<Tex> Moved(IEnumerable<MovedForce> forces, HandText text)
    {
        var writer = text.Writer;
        object Owner(MovedForce moved) =>
            text.Frame.EndAt(moved.Row)?.Element ?? (object)text.Frame.BarOrSpringAt(moved.Row);
        foreach (var alike in forces.GroupBy(moved => (Owner(moved), writer.Print(moved.Force.Definition).ToString())))
        {
            var first = alike.First();
            var formula = first.HasFormula ? writer.Formula(first.Force.Definition) : Tex.Empty;
            var head = Algebra.Chain([.. alike.Select(moved => text.Force(moved.Row)), formula]);
            yield return writer.SubstitutedAfter(head, first.Force);
        }
    }

    private static Table FactorTable(DistributionFactorsStep step, HandText text)
    {
        var writer = text.Writer;
        Line[] header =
        [
            writer.Say("cross.row.joint"),
            writer.Say("cross.row.end"),
            writer.Column(Line.Math($"K"), BeamConstants.RotationalStiffness),
            Line.Math($@"\Sigma K"),
            writer.Say("cross.factorColumn"),
            Line.Math($"C"),
        ];
        var places = step.Places.ToList();
        var table = Table.Of(writer, header, places, place => FactorCells(step.Factors, place, text));

        // A rule closes each joint.
        bool IsLastOfJoint(int index) => index + 1 == places.Count || places[index + 1].Index == 0;
        var rows = table.Rows.Select((row, index) => IsLastOfJoint(index) ? row with { Style = RowStyle.Ruled } : row);
        return table with { LabelColumns = 3, Rows = [.. rows] };
    }

    /// <summary>
    /// The row of one end at a joint: its K, distribution factor and carry-over factor. Only the joint's first row has
    /// its name and ΣK.
    /// </summary>
    private static Line[] FactorCells(FactorTerms factors, FactorPlace place, HandText text)
    {
        var writer = text.Writer;
        var own = factors.At(place.Joint)[place.Index];
        var isFirst = place.Index == 0;
        return
        [
            isFirst ? text.JointName(place.Joint) : "",
            text.EndName(own.Row),
            Stiffness(own, text),
            isFirst ? writer.Bare(own.JointStiffness) : Line.Empty,
            writer.Bare(own.Factor),
            writer.Bare(own.CarryOver),
        ];
    }

    /// <summary>
    /// An end's stiffness K: by its formula, such as 4EI/L, if the beam is a standard one; or else as the symbol and
    /// value that were given or found earlier.
    /// </summary>
    private static Tex Stiffness(FactorRow own, HandText text)
    {
        var writer = text.Writer;
        var stiffness = own.Stiffness;
        if (text.Frame.EndAt(own.Row) is not { Clamped.IsPlain: true })
            return Algebra.Chain(writer.Symbol(stiffness.Symbol), writer.Bare(stiffness));
        return Algebra.Chain(
            writer.Formula(stiffness.Definition),
            writer.Print(stiffness.Definition),
            writer.Bare(stiffness)
        );
    }
}
