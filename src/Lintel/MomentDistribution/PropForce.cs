namespace Lintel.MomentDistribution;

/// <summary>The force on a cut: in the symbols of its beam's end moments, and from their values.</summary>
/// <param name="IsIdle">Whether it has neither moments nor loads, and so needs no line of its own.</param>
internal sealed record CutShear(Term Formula, Named Force, bool IsIdle);

/// <summary>The force that a prop applies to the frame at the foot of one table, from its sway's equilibrium.</summary>
internal sealed class PropForce
{
    /// <summary>
    /// Derives the force in the prop against one sway, from the moments at the foot of a table: what the members
    /// resist, less the load. It is built twice, in symbols and in values.
    /// </summary>
    /// <param name="stage">0 for the table of the loads, and n for that of the nth sway.</param>
    public PropForce(HandTerms terms, SwayEquilibrium equilibrium, WrittenTable table, int stage)
    {
        Equilibrium = equilibrium;
        var loaded = stage == 0;
        Term Value(int row) => terms.Clean(table.Total(row));
        Term WithSymbol(int row) => terms.Force(row, Value(row));
        CutShear Shear(MemberEnd cut) =>
            new(
                equilibrium.Shear(cut, WithSymbol, loaded).Definition,
                equilibrium.Shear(cut, Value, loaded),
                equilibrium.HasNoShear(cut, Value, loaded)
            );
        Shears = [.. equilibrium.Cuts.Select(Shear)];
        Load = loaded && equilibrium.Load.Value != 0 ? equilibrium.Load : null;

        var shears = Shears.Select(shear => shear.Force).ToList();
        var inSymbols = equilibrium.Resistance(shears, WithSymbol);
        var inValues = equilibrium.Resistance([Sum.OfNonZero(shears.Select(terms.Clean))], Value);
        Formula = Load is null ? inSymbols : inSymbols - Load;
        var force = Load is null ? inValues : inValues + (-Load).Evaluated();
        Force = new Named(
            SymbolOf(terms.Frame, equilibrium.Sway, stage),
            loaded ? terms.Clean(force) : force,
            Quantity.Force
        );
    }

    public SwayEquilibrium Equilibrium { get; }

    public IReadOnlyList<CutShear> Shears { get; }

    /// <summary>What the loads add, or null where they add nothing.</summary>
    public Named? Load { get; }

    /// <summary>The prop's force in the symbols of the shears or end moments, such as H_BA + H_CD - P.</summary>
    public Term Formula { get; }

    /// <summary>The prop's force, from the values at the foot of the table. Terms that are zero are left out.</summary>
    public Named Force { get; }

    /// <summary>R and R′ for one sway; otherwise R with the number of the prop and then of any sway's table.</summary>
    public static Symbol SymbolOf(HandFrame frame, int prop, int stage)
    {
        var ofLoads = frame.Symbols.OfSway("R", prop);
        if (stage == 0)
            return ofLoads;
        return frame.Sways.Count == 1 ? ofLoads with { Primes = 1 } : ofLoads.Sub($"{ofLoads.Index},{stage}");
    }
}
