namespace Lintel.Display.SlopeDeflection;

/// <summary>The worked slope-deflection method: its steps in order.</summary>
internal sealed class SlopeDeflectionView : WorkingView<SlopeDeflectionWorking>
{
    protected override Notation NotationOf(SlopeDeflectionWorking value) => value.Frame.Skeleton.Model.Notation;

    protected override Line Title(SlopeDeflectionWorking working, Writer writer) => writer.Say("slope.title");

    protected override IEnumerable<Stage> Stages(SlopeDeflectionWorking working, Writer writer)
    {
        var text = new HandText(working, writer);
        var (unknowns, members, statics, equations) = (
            new UnknownSteps(text),
            new MemberSteps(text),
            new StaticsSteps(text),
            new SlopeDeflectionEquations(working, text)
        );
        var frame = working.Frame;
        return new[]
        {
            new Stage(nameof(working.Unknowns), writer.Say("slope.unknowns"), () =>
                unknowns.Unknowns("slope", joint => text.Unknown(joint))
            ),
            unknowns.SwayStage(),
            members.ConstantsStage(),
            new(nameof(working.FixedEndMoments), writer.Say("fem.title"), members.FixedEndMoments),
            frame.Stiffnesses.Length == 0
                ? null
                : new(nameof(working.MemberEquations), writer.Say("slope.members"), equations.Members),
            working.JointCount == 0
                ? null
                : new(nameof(working.JointEquations), writer.Say("slope.jointEquations"), equations.Joints),
            working.SwayCount == 0
                ? null
                : new(nameof(working.SwayEquations), writer.Say("slope.swayEquations"), equations.Sways),
            frame.Count == 0 ? null : new(nameof(working.Equations), writer.Say("slope.solve"), equations.System),
            new(nameof(working.EndMoments), writer.Say("hand.endMoments"), () =>
                [.. equations.EndMoments(), .. statics.EndMoments()]
            ),
        }
            .OfType<Stage>()
            .Concat(statics.Stages());
    }
}
