namespace Lintel.Display.Documents;

/// <summary>How a term is written.</summary>
internal enum TermStyle
{
    /// <summary>In symbols: wL²/12.</summary>
    Formula,

    /// <summary>With the values put in, and a dot between numbers: 10·6²/12.</summary>
    Dots,

    /// <summary>With each value that replaces a symbol in brackets: (10)(6)²/12.</summary>
    Brackets,
}

/// <summary>Writes a term as TeX, with the brackets that its meaning needs. It does no arithmetic.</summary>
internal sealed class TermPrinter(Writer writer, TermStyle style)
{
    /// <summary>What a written term looks like to its neighbours.</summary>
    private enum Look
    {
        /// <summary>A symbol, a root or a bracket, which can stand beside anything.</summary>
        Closed,

        /// <summary>A number or a fraction, which needs a dot or brackets after another factor.</summary>
        Numeric,

        /// <summary>Several terms, which need brackets to be a factor.</summary>
        Open,
    }

    public Tex Print(Term term) => Write(term) is { IsEmpty: false } written ? written : Tex.Raw("0");

    private static Tex Bracket(Tex body) => Tex.Raw($@"\left({body}\right)");

    /// <summary>The term, or nothing where it is a multiple of zero.</summary>
    private Tex Write(Term term) =>
        term switch
        {
            Number or Evaluated => writer.Bare(term),
            Pi => Tex.Raw(@"\pi "),
            Unknown unknown => writer.Symbol(unknown.Symbol),
            Named named => WriteNamed(named),
            Sum sum => WriteSum(sum),
            Negative negative => WriteNegative(negative),
            Product product => WriteProduct(product),
            Multiple multiple => WriteMultiple(multiple),
            Quotient quotient => Tex.Of($@"\frac{Alone(quotient.Top)}{Alone(quotient.Bottom)}"),
            Power power => WritePower(power),
            SquareRoot root => Tex.Of($@"\sqrt{Alone(root.Body)}"),
            Bracketed { OnlyInSubstitution: true, Body: Named named } when style == TermStyle.Formula => Write(named),
            Bracketed bracketed => Bracket(Alone(bracketed.Body)),
            Absolute absolute => Tex.Of($@"\left|{Alone(absolute.Body)}\right|"),
            Function function => WriteFunction(function),
            Integral integral => WriteIntegral(integral),
            _ => throw new ArgumentException($"No way to write a {term.GetType().Name}.", nameof(term)),
        };

    /// <summary>Whether a term is a symbol whose value is put in.</summary>
    private bool IsSubstituted(Term term) => style != TermStyle.Formula && term is Named { IsKnown: true };

    /// <summary>
    /// How a term looks when it is written, which decides what it needs as a factor: brackets if Open (several terms),
    /// a dot if Numeric (it starts with a number or fraction), and nothing if Closed.
    /// </summary>
    private Look LookOf(Term term) =>
        term switch
        {
            // Outside a formula, a name is replaced by its value, as (6) or 6, or else by its definition.
            Named when IsSubstituted(term) => style == TermStyle.Brackets ? Look.Closed : Look.Numeric,
            Named named when style != TermStyle.Formula => LookOf(named.Definition),
            Number or Evaluated or Quotient or Multiple => Look.Numeric,
            Sum or Integral => Look.Open,
            Product product => LookOf(product.Left) == Look.Numeric ? Look.Numeric : Look.Closed,
            // 6² starts with a digit, but L² and (−6)² do not.
            Power power => LookOf(power.Body) == Look.Numeric && IsDigits(Write(power.Body))
                ? Look.Numeric
                : Look.Closed,
            _ => Look.Closed,
        };

    /// <summary>
    /// Whether a formula is a plain positive number, such as 2.5, with no sign, letter or power of ten.
    /// </summary>
    private static bool IsDigits(Tex written) =>
        written.ToString().Replace("{,}", ".", StringComparison.Ordinal).All(c => char.IsAsciiDigit(c) || c == '.');

    /// <summary>Whether a term prints as Latin letters alone, such as EI.</summary>
    private bool IsLetters(Term term) => Print(term).ToString().All(char.IsAsciiLetter);

    /// <summary>A term with nothing beside it, where a lone value needs no brackets.</summary>
    private Tex Alone(Term term) => IsSubstituted(term) ? writer.Bare(term) : Print(term);

    /// <summary>
    /// A named term: its symbol in a formula, and otherwise its value or, if it has none yet, its definition.
    /// </summary>
    private Tex WriteNamed(Named named)
    {
        if (style == TermStyle.Formula)
            return writer.Symbol(named.Symbol);
        if (!named.IsKnown)
            return Write(named.Definition);
        return style == TermStyle.Brackets ? Bracket(writer.Bare(named)) : writer.Bare(named);
    }

    private Tex WriteSum(Sum sum)
    {
        var written = sum.Terms.Select(Write).Where(part => !part.IsEmpty).ToList();
        return written.Count == 0 ? Tex.Empty : Tex.Sum(written);
    }

    private Tex WriteNegative(Negative negative)
    {
        var body = Write(negative.Body);
        if (body.IsEmpty)
            return body;
        // A sum needs brackets after a minus. An integral, which needs them as a factor, does not.
        var isSeveral = LookOf(negative.Body) == Look.Open && negative.Body is not Integral;
        return Tex.Raw("-" + (isSeveral ? Bracket(body) : body.AsFactor()));
    }

    /// <summary>Two factors, with what must part them: nothing in wL, a dot in 10·6, or brackets in w(a + b).</summary>
    private Tex WriteProduct(Product product)
    {
        // A whole number times a value that is only letters reads as 2EI.
        if (product is { Left: Number, Right: Bracketed { OnlyInSubstitution: true } factor } && IsLetters(factor.Body))
            return Tex.Of($"{Print(product.Left)}{Print(factor.Body)}");

        // Two unknowns are kept apart, so that a subscript does not run into the next symbol.
        if (product is { Left: Unknown, Right: Unknown })
            return Tex.Of($@"{Print(product.Left)}\,{Print(product.Right)}");

        // Open is several terms, as in a + b. Closed is a symbol, root or bracket. Anything else starts with a number.
        var left = LookOf(product.Left) == Look.Open ? Bracket(Print(product.Left)) : Print(product.Left);
        var right = Print(product.Right);
        var look = LookOf(product.Right);
        if (look == Look.Open)
            return Tex.Of($"{left}{Bracket(right)}");

        var isFractionInFormula = style == TermStyle.Formula && product.Right is Quotient;
        var needsNoDot = look == Look.Closed || isFractionInFormula;
        if (needsNoDot && product.IsSpaced)
            return Tex.Of($@"{left}\,{right.AsFactor()}");
        if (needsNoDot)
            return Tex.Of($"{left}{right.AsFactor()}");

        // The style that brackets its numbers writes 10(6). A fraction takes a dot even there.
        if (style == TermStyle.Brackets && product.Right is not Quotient)
            return Tex.Of($"{left}{Bracket(right)}");
        return Tex.Of($@"{left}\cdot{right.AsFactor()}");
    }

    /// <summary>
    /// A coefficient times a term, as 2.5 θ; or as Δ/4 where a division is preferred and the divisor is round.
    /// </summary>
    private Tex WriteMultiple(Multiple multiple)
    {
        var coefficient = multiple.Coefficient;
        if (multiple.PrefersDivision && RoundDivisor.Of(coefficient, writer) is { } divisor)
        {
            var fraction = Tex.Of($@"\frac{Alone(multiple.Body)}{divisor}");
            return coefficient.Value < 0 ? Tex.Raw($"-{fraction}") : fraction;
        }

        var body = Print(multiple.Body);
        var isOneLeftUnwritten = writer.Bare(coefficient).ToString() is "1" or "-1";
        var look = LookOf(multiple.Body);
        // A sum needs brackets, and so does a number that would run into the coefficient's digits.
        var needsBrackets = look == Look.Open || (look == Look.Numeric && !isOneLeftUnwritten);
        return writer.Term(coefficient.Value, coefficient.Quantity, needsBrackets ? Bracket(body) : body.AsFactor());
    }

    private Tex WritePower(Power power)
    {
        // A symbol's subscript and its power stand one above the other, so the symbol is left out of a group.
        var isStacked = style == TermStyle.Formula && power.Body is Named { Symbol.Mark: "" };
        var body = WriteBaseOfPower(power.Body);
        // Tex.Of puts each value in braces, and Tex.Raw does not.
        return isStacked ? Tex.Raw($"{body}^{{{power.Exponent}}}") : Tex.Of($"{body}^{power.Exponent}");
    }

    /// <summary>
    /// The base of a power, in brackets unless it is one symbol, has brackets already, or is a plain positive number.
    /// </summary>
    private Tex WriteBaseOfPower(Term term)
    {
        var written = Print(term);
        var isSymbol = term is Unknown or Pi || (term is Named && style == TermStyle.Formula);
        var hasBrackets = term is Bracketed or Absolute || (IsSubstituted(term) && style == TermStyle.Brackets);
        return isSymbol || hasBrackets || IsDigits(written) ? written : Bracket(written);
    }

    private Tex WriteFunction(Function function)
    {
        var name = Tex.Raw($@"\{function.Name} ");
        var argument = Alone(function.Argument);
        var isSeveral = LookOf(function.Argument) == Look.Open;
        return Tex.Join("", [name, isSeveral ? Bracket(argument) : argument.AsFactor()]);
    }

    private Tex WriteIntegral(Integral integral)
    {
        var integrand = Print(integral.Integrand);
        if (LookOf(integral.Integrand) == Look.Open)
            integrand = Bracket(integrand);
        var variable = writer.Symbol(integral.Variable.Symbol);
        return Tex.Of($@"\int_{Alone(integral.From)}^{Alone(integral.To)}{integrand}\,\mathrm d{variable}");
    }
}
