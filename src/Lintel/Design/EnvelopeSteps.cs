namespace Lintel.Design;

/// <summary>A step of the working of an envelope.</summary>
internal abstract class CombinationsStep(Envelope envelope) : Step(envelope.Skeleton.Model.Notation)
{
    public Envelope Envelope { get; } = envelope;

    public Skeleton Skeleton => Envelope.Skeleton;
}

/// <summary>The cases, with the combinations and groups that they form.</summary>
internal sealed class LoadCombinationsStep(Envelope envelope) : CombinationsStep(envelope);

/// <summary>The envelope of each internal force that acts.</summary>
internal sealed class EnvelopeDiagramsStep(Envelope envelope) : CombinationsStep(envelope);

/// <summary>Each member's extremes.</summary>
internal sealed class MemberExtremesStep(Envelope envelope) : CombinationsStep(envelope)
{
    /// <summary>Both extremes of the main force, and the largest of each other one, unless they are 0.</summary>
    public IEnumerable<Governing> ExtremesOf(Element member)
    {
        var main = Envelope.MainForce;
        var others = Envelope.Forces.Where(force => force != main).Select(force => force[member.Name].Largest);
        Governing[] extremes = [main[member.Name].Max, main[member.Name].Min, .. others];
        return extremes.Where(extreme => extreme.Value != 0);
    }
}

/// <summary>The greatest or least value of one component of a reaction.</summary>
internal sealed record ReactionExtreme(Named Reaction, Governing Extreme);

/// <summary>The extremes of the reactions.</summary>
internal sealed class ReactionExtremesStep(Envelope envelope) : CombinationsStep(envelope)
{
    /// <summary>
    /// The greatest and the least value of each reaction component that is not zero in every load case.
    /// </summary>
    public IEnumerable<ReactionExtreme> Extremes()
    {
        foreach (var node in Envelope.Scenarios.Solutions[0].Reactions.Nodes)
        foreach (var component in Skeleton.Kind.Components.Order())
        {
            double Reaction(Solution solution) => solution.State.Reaction(node)[component];
            if (Envelope.Scenarios.Solutions.All(solution => Reaction(solution) == 0))
                continue;
            var symbol = StandardSymbols.Force(Skeleton.Kind, component, Skeleton.Nodes[node].Name, "R");
            foreach (var extreme in new[] { Envelope.Max(Reaction), Envelope.Min(Reaction) })
                yield return new ReactionExtreme(
                    new Named(symbol, extreme.Total, Quantity.ForceAlong(component)),
                    extreme
                );
        }
    }
}

/// <summary>The main force's worst value as a sum of cases, against its combination solved by itself.</summary>
internal sealed class WorstCombinationStep(Envelope envelope) : CombinationsStep(envelope)
{
    public Governing Worst => field ??= Envelope.MainForce.Largest;

    public Diagram SolvedAlone => Worst.Solution.State.Diagram(Envelope.MainForce.Effect.Component);

    public Agreement Check =>
        new(new Number(Worst.Place!.Read(SolvedAlone), Worst.Total.Quantity), Worst.Total, Scale: 0);
}
