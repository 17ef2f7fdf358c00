namespace Lintel.Stiffness;

/// <summary>p = k Rᵀu + p⁰ for one member. Each vector has a term for each row of k.</summary>
internal sealed class MemberEndForces
{
    /// <summary>
    /// Works out a member's end forces in its own axes: its end displacements Rᵀu, then k times those, plus the
    /// fixed-end forces.
    /// </summary>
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
        Elastic = Forces(ElasticForce);
        FixedEnd = Forces(row => new Number(member.LocalFreedoms[row].In(fixedEnd), Elastic[row].Quantity));
        Total = Forces(row => Elastic[row] + FixedEnd[row]);
    }

    public MemberMatrices Member { get; }

    public bool IsLoaded { get; }

    /// <summary>Rᵀu: the displacements of the ends in the member's axes.</summary>
    public Term[] Displacements { get; }

    /// <summary>k Rᵀu: the end forces that the displacements cause.</summary>
    public Term[] Elastic { get; }

    /// <summary>p⁰: the fixed-end forces.</summary>
    public Term[] FixedEnd { get; }

    public Term[] Total { get; }

    /// <summary>A row of k times the displacements.</summary>
    private Term ElasticForce(int row)
    {
        var sum = new Sum(
            Displacements.Select((displacement, column) => Member.LocalEntry(row, column) * displacement)
        );

        // A very stiff member's force is so small beside its terms that a sum would take it for their round-off.
        return sum.Value != 0 ? sum : new Number(sum.Terms.Sum(product => product.Value), sum.Quantity);
    }

    /// <summary>A vector with an entry for each row of k, with a plain 0 for round-off.</summary>
    /// <param name="quantityAlong">What an entry along a component measures.</param>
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
