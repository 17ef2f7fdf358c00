namespace Lintel.Energy;

/// <summary>Two loadings of one structure. Where they are unit loads, <paramref name="Movements"/> says along what.</summary>
internal sealed record Reciprocity(Solution First, Solution Second, (Movement First, Movement Second)? Movements);
