namespace Lintel.Comparison;

/// <summary>What one method found, under its name on the command line.</summary>
internal sealed record MethodAnswer(string Method, Solution Solution);

/// <summary>Why one method cannot treat a structure.</summary>
internal sealed record MethodRefusal(string Method, LintelException Refusal);
