using static Lintel.Display.Documents.Algebra;

namespace Lintel.Display.HandMethods;

/// <summary>What changes in a beam's fixed-end moments when its guided end is let slide.</summary>
internal static class GuidedWorking
{
    /// <summary>The sum of the two moments by statics, and then each of them. There are no lines where nothing loads the beam.</summary>
    /// <param name="near">The end that is not guided.</param>
    public static IEnumerable<EquationLine> FixedEndMoments(MemberEnd near, HandText text)
    {
        var (frame, writer, element) = (text.Frame, text.Writer, near.Element);
        var (clamped, sum) = (
            near.Clamped.FixedEndMoments(frame.LoadsOn(element)),
            frame.Guides.MomentSum(element, frame.Loading)
        );
        var slide = new double[text.Skeleton.FreedomCount];
        frame.Guides.Slide(element).AddTo(slide, 1);
        var works = LoadWork.Of(frame.Loading, slide);
        if (works.Count == 0 && clamped == default)
            return [];

        double Shown(double moment) => text.Shown(near.Row, moment);
        Tex Moment(double moment) => writer.Bare(Shown(moment), Quantity.Moment);
        Tex Less(double moment) => Shown(moment) < 0 ? Bracket(Moment(moment)) : Moment(moment);
        Tex Held(MemberEnd end) => writer.FixedEnd(element, end.Start);
        Tex Slid(MemberEnd end) => writer.FixedEnd(element, end.Start, released: true);
        var total = HandText.Symbol("S", near);
        var (letter, number) = near.Clamped.IsPlain
            ? (Tex.Raw(@"\frac{1}{2}"), Tex.Raw(@"\frac{1}{2}"))
            : (HandText.Symbol("r", near), writer.Factor(near.Clamped.SlidingShare(near.Start), Quantity.Ratio));
        var (formula, numbers) =
            clamped == default
                ? (Tex.Of($@"{letter}\,{total}"), Tex.Of($"{number}{Bracket(Moment(sum))}"))
                : (
                    Tex.Of($"{Held(near)} + {letter}{Bracket($"{total} - {Held(near)} - {Held(near.Far)}")}"),
                    Tex.Of(
                        $"{Moment(near.Of(clamped))} + {number}{Bracket($"{Moment(sum)} - {Less(near.Of(clamped))} - {Less(near.Far.Of(clamped))}")}"
                    )
                );
        return
        [
            new(
                writer.Worked(
                    total,
                    LoadWork.Sum(works, Quantity.Length, -text.Sign, writer),
                    Shown(sum),
                    Quantity.Moment
                ),
                writer.Say("fem.about", text.Name(near.Node))
            ),
            new(
                writer.Worked(Chain(Slid(near), formula), numbers, Shown(near.In(frame.FixedEnd)), Quantity.Moment),
                writer.Say("fem.slid", text.Name(near.Far.Node))
            ),
            new(
                writer.Worked(
                    $"{Slid(near.Far)} = {total} - {Slid(near)}",
                    $"{Moment(sum)} - {Less(near.In(frame.FixedEnd))}",
                    Shown(near.Far.In(frame.FixedEnd)),
                    Quantity.Moment
                )
            ),
        ];
    }
}
