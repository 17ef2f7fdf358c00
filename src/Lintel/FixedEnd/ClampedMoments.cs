namespace Lintel.FixedEnd;

/// <summary>
/// The fixed-end moments of one loaded beam, as terms: load by load from the standard formulas where those hold, and
/// otherwise by turning back the ends of the simply supported beam.
/// </summary>
internal sealed class ClampedMoments
{
    /// <summary>The most loads that are worth a formula each.</summary>
    private const int MostLoads = 12;

    /// <summary>
    /// Derives both fixed-end moments: load by load where the standard formulas cover them, and otherwise from the end
    /// rotations of the simply supported beam.
    /// </summary>
    /// <param name="sense">1 where end moments are positive counter-clockwise, and -1 where clockwise.</param>
    public ClampedMoments(ClampedBeam beam, IReadOnlyList<Load> loads, int sense)
    {
        Beam = beam;
        if (FormulasCover(beam, loads))
        {
            var formulas = new FixedEndFormulas(beam, sense);
            Parts = [.. loads.SelectMany(formulas.For).Where(Bends)];
        }
        else if (loads.Any(Bends))
        {
            var free = beam.FreeRotations(loads);
            FreeRotations = new(FreeRotation(free, start: true, sense), FreeRotation(free, start: false, sense));
        }
        Moments = new(Total(start: true), Total(start: false));
    }

    public ClampedBeam Beam { get; }

    /// <summary>The loads that bend the beam, where the standard formulas cover them all.</summary>
    public IReadOnlyList<StandardLoad> Parts { get; } = [];

    /// <summary>
    /// The end rotations of the simply supported beam, or null where the standard formulas cover its loads.
    /// </summary>
    public EndPair<Named>? FreeRotations { get; }

    public EndPair<Named> Moments { get; }

    public bool IsLoaded => Parts.Count > 0 || FreeRotations is not null;

    private Element Element => Beam.Element;

    /// <summary>Whether the standard formulas cover a beam and all its loads.</summary>
    public static bool FormulasCover(ClampedBeam beam, IReadOnlyList<Load> loads)
    {
        if (loads.Count == 0)
            return true;

        // A point load with a couple needs a second formula, so it counts twice towards the most that are written out.
        var couples = loads.OfType<PointLoad>().Count(point => point.Force.Angular != default);
        return beam.IsPlain && loads.Count + couples <= MostLoads && !loads.OfType<Dislocation>().Any();
    }

    /// <summary>
    /// A fixed-end moment, which is primed once the far end has been let turn, or a guided end slide.
    /// </summary>
    public static Symbol SymbolOf(Element element, bool start, bool released = false) =>
        StandardSymbols.AtEnd("M", element, start) with
        {
            Mark = Symbol.FixedEndMark,
            Primes = released ? 1 : 0,
        };

    /// <summary>
    /// The modified fixed-end moment at one end, once the far end is let turn: M_AB - ½(M_BA - given).
    /// </summary>
    /// <param name="given">The moment that the far end is left with: 0 at a hinge, or an applied couple.</param>
    public Named Released(bool start, Term given)
    {
        var farMoment = Moments.At(!start);
        var removed =
            given.Value == 0
                ? Bracketed.Factor(farMoment)
                : farMoment - given.Called(StandardSymbols.AtEnd("M", Element, !start));
        var carryOver = Beam.Constants.InFormula(Beam.Constants.CarryOver(!start));
        return new Named(SymbolOf(Element, start, released: true), Moments.At(start) - carryOver * removed);
    }

    /// <summary>
    /// Both fixed-end moments of a beam with a guided end, which slides across the beam without turning. The sliding
    /// changes the clamped moments until they add up to <paramref name="sum"/>, and each end takes its share of the
    /// change: ½ where the standard formulas hold.
    /// </summary>
    /// <param name="held">True where the end that is not guided is the start.</param>
    /// <param name="sum">M_AB + M_BA, from the moments of the loads about that end.</param>
    public EndPair<Named> Slid(bool held, Named sum)
    {
        var near = Moments.At(held);
        var far = Moments.At(!held);
        var share = Beam.Constants.InFormula(Beam.Constants.SlidingShare(held));
        var isUnloaded = near.Value == 0 && far.Value == 0;
        var definition = isUnloaded ? share * Bracketed.Factor(sum) : near + share * (sum - near - far);

        var atHeld = definition.Called(SymbolOf(Element, held, released: true));
        var atGuide = (sum - atHeld).Called(SymbolOf(Element, !held, released: true));
        return held ? new(atHeld, atGuide) : new(atGuide, atHeld);
    }

    private static bool Bends(StandardLoad load) => load.Moments.Start.Value != 0 || load.Moments.End.Value != 0;

    /// <summary>Whether a load causes any fixed-end moment. One along the beam does not.</summary>
    private bool Bends(Load load)
    {
        var (start, end) = Beam.FixedEndMoments([load]);
        var scale = new MemberLoading(Element, [load]).Total.Linear.Length * Element.Length;
        return RoundOff.Clean(start, scale) != 0 || RoundOff.Clean(end, scale) != 0;
    }

    /// <summary>
    /// φ, one end's rotation when the beam is simply supported. It is 0 where it is round-off beside the other end's.
    /// </summary>
    /// <param name="sense">1 to show it as positive counter-clockwise, and -1 clockwise.</param>
    private Named FreeRotation(EndPair<double> free, bool start, int sense)
    {
        var rotation = RoundOff.Clean(free.At(start), free.At(!start));
        return new Named(StandardSymbols.AtEnd("φ", Element, start), sense * rotation, Quantity.Rotation);
    }

    /// <summary>The fixed-end moment at one end under all the loads.</summary>
    private Named Total(bool start)
    {
        var definition = FreeRotations is { } free
            ? TurnedBack(free, start)
            : Sum.OfNonZero(Parts.Select(part => part.Moments.At(start)));
        return new Named(SymbolOf(Element, start), definition, Quantity.Moment);
    }

    /// <summary>
    /// The moment that turns an end back from its simply supported rotation: -K_AB(φ_AB + C_AB φ_BA).
    /// </summary>
    private Term TurnedBack(EndPair<Named> free, bool start)
    {
        // Where EI is a letter it cancels between the stiffness and the rotations, and is left out of both.
        var turn = Element.Model.Notation.Stiffness is null ? Quantity.Rotation : Quantity.Moment;
        static Named Measuring(Quantity quantity, Named term) => new(term.Symbol, term, quantity);

        var stiffness = Measuring(Quantity.Moment / turn, Beam.Constants.Stiffness(start));
        var near = Measuring(turn, free.At(start));
        var far = Measuring(turn, free.At(!start));
        return -(stiffness * (near + Beam.Constants.CarryOver(start) * Bracketed.Factor(far)));
    }
}
