namespace Lintel.Stiffness;

/// <summary>p = k Rᵀu + p⁰ for one member. Each vector has a term for each row of k.</summary>
internal sealed class MemberEndForces
{
    public MemberEndForces(MemberMatrices member, StiffnessWorking working)
    {
        Member = member;
        IsLoaded = working.Loading.Member(working.Skeleton.ElementIndex(member.Element.Name)).Loads.Count > 0;
        var solution = working.Solution;
        var ofNodes = Array.ConvertAll(member.Freedoms, working.Movement);
        var fixedEnd = member.FixedEndForces(working.Loading);

        Term Displacement(int row) => new Sum(ofNodes.Select((u, node) => member.RotationEntry(node, row) * u));
        Displacements = Column(Displacement, Quantity.MovementAlong, solution.RoundOff);

        Term[] Forces(Func<int, Term> force) => Column(force, Quantity.ForceAlong, solution.State.RoundOff);
        Elastic = Forces(row => new Sum(Displacements.Select((d, column) => member.LocalEntry(row, column) * d)));
        FixedEnd = Forces(row => new Number(member.LocalFreedoms[row].In(fixedEnd), Elastic[row].Quantity));
        Total = Forces(row => Elastic[row] + FixedEnd[row]);
    }

    public MemberMatrices Member { get; }

    public bool IsLoaded { get; }

    /// <summary>Rᵀu: the displacements of the ends in the member's axes.</summary>
    public Term[] Displacements { get; }

    /// <summary>k times those.</summary>
    public Term[] Elastic { get; }

    public Term[] FixedEnd { get; }

    public Term[] Total { get; }

    /// <summary>The value of a term for each row, with a plain 0 for round-off.</summary>
    private Term[] Column(Func<int, Term> entry, Func<int, Quantity> quantityAlong, RoundOff roundOff)
    {
        var column = new Term[Member.LocalFreedoms.Length];
        foreach (var (row, freedom) in Member.LocalFreedoms.Index())
        {
            var term = entry(row);
            var isRoundOff = roundOff.Clean(freedom.Component, term.Value) == 0;
            column[row] = new Evaluated(isRoundOff ? 0 : term, quantityAlong(freedom.Component));
        }
        return column;
    }
}
