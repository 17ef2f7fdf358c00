namespace Lintel.MomentDistribution;

/// <summary>How far the moments of a table are from those of the converged distribution.</summary>
/// <param name="Error">The largest difference.</param>
/// <param name="Percentage">That as a share of the largest converged moment, or null where all are zero.</param>
internal sealed record TableError(Term Error, Term? Percentage)
{
    /// <summary>Tables that end further from convergence than this percentage are too rough to rely on.</summary>
    private const double RoughPercentage = 2;

    public bool IsRough => Percentage is null || Percentage.Value > RoughPercentage;

    /// <summary>
    /// The largest difference between a table's totals and the converged moments, or null where it is no more than
    /// <paramref name="roundOff"/>.
    /// </summary>
    /// <param name="rows">The moments to compare, by their indices among the structure's forces.</param>
    public static TableError? Of(
        IEnumerable<int> rows,
        Func<int, Term> total,
        Func<int, Term> converged,
        double roundOff
    )
    {
        var error = rows.Select(row => new Absolute(total(row) - converged(row))).MaxBy(size => size.Value);
        if (error is null || error.Value <= roundOff)
            return null;

        // The error is also given as a percentage of the largest converged moment, unless that is 0.
        var largest = rows.Select(row => new Absolute(converged(row))).MaxBy(size => size.Value)!;
        return new TableError(error, largest.Value == 0 ? null : 100 * error / largest);
    }
}

/// <summary>The final moments: the table of the loads, plus its multiple of each sway's table.</summary>
internal sealed class TableSuperposition
{
    private readonly DistributionDerivation derivation;
    private readonly HandTerms terms;
    private readonly double[] solved;

    /// <summary>
    /// Finds the largest moment in the sum of the tables, and how far that sum is from the converged moments.
    /// </summary>
    /// <param name="sense">1 where end moments are positive counter-clockwise, and -1 where clockwise.</param>
    public TableSuperposition(MomentDistributionWorking working, int sense)
    {
        derivation = working.Derivation(sense);
        terms = working.Terms(sense);
        solved = working.Solution.State.Forces;

        var moments = working.Frame.Ends.Where(end => !end.IsHinged).Select(end => end.Row);
        var entries = moments.SelectMany(row => Parts(row).Append(Converged(row)));
        Scale = entries.Select(entry => Math.Abs(terms.Clean(entry).Value)).DefaultIfEmpty().Max();
        Error = TableError.Of(derivation.Factors.Rows, Total, Converged, Tolerance.Negligible * Scale);
    }

    /// <summary>The largest moment in any row.</summary>
    public double Scale { get; }

    public TableError? Error { get; }

    public Term Propped(int row) => derivation.Table(0).Total(row);

    public Term OfSway(int sway, int row) => derivation.Multiples[sway] * derivation.Table(sway + 1).Total(row);

    public Term Total(int row) => new Sum(Parts(row));

    public Term Converged(int row) => terms.Force(row, solved);

    /// <summary>
    /// What each table adds to a final moment: that of the loads, and then each sway's times its factor.
    /// </summary>
    private IEnumerable<Term> Parts(int row) =>
        Enumerable.Range(0, terms.Frame.Sways.Count).Select(sway => OfSway(sway, row)).Prepend(Propped(row));
}
