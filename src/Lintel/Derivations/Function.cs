namespace Lintel.Derivations;

/// <summary>An elementary function of a term. Angles are in radians.</summary>
internal sealed class Function : Term
{
    private readonly Func<double, double> evaluate;

    private Function(string name, Func<double, double> evaluate, Term argument)
        : base(evaluate(argument.Value), Quantity.Ratio)
    {
        this.evaluate = evaluate;
        Name = name;
        Argument = argument;
    }

    /// <summary>The name that a formula gives it, such as "sin".</summary>
    public string Name { get; }

    public Term Argument { get; }

    public static Term Sin(Term angle) => new Function("sin", Math.Sin, angle);

    public static Term Cos(Term angle) => new Function("cos", Math.Cos, angle);

    public static Term Arctan(Term ratio) => new Function("arctan", Math.Atan, ratio);

    public static Term Ln(Term ratio) => new Function("ln", Math.Log, ratio);

    public override Term Replace(Func<Unknown, Term> replacement) =>
        new Function(Name, evaluate, Argument.Replace(replacement));
}

/// <summary>The size of a term, without its sign.</summary>
internal sealed class Absolute(Term body) : Term(Math.Abs(body.Value), body.Quantity)
{
    public Term Body { get; } = body;

    public override Term Replace(Func<Unknown, Term> replacement) => new Absolute(Body.Replace(replacement));
}
