namespace Lintel.Modelling;

/// <summary>A case and what it is multiplied by.</summary>
internal readonly record struct Factored(string Case, double Factor);

/// <summary>Load cases that act together, each with its factor.</summary>
internal sealed record Combination(string Name, IReadOnlyList<Factored> Terms);

/// <summary>
/// Load cases of which one acts at a time, with one factor where it makes a result worse and another where it helps.
/// </summary>
internal sealed record CaseGroup(string Name, IReadOnlyList<string> Cases, double Unfavourable, double Favourable);
