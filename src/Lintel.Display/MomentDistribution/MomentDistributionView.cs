using System.Globalization;

namespace Lintel.Display.MomentDistribution;

/// <summary>Worked moment distribution: its steps in order.</summary>
internal sealed class MomentDistributionView : WorkingView<MomentDistributionWorking>
{
    protected override Notation NotationOf(MomentDistributionWorking value) => value.Frame.Skeleton.Model.Notation;

    protected override Line Title(MomentDistributionWorking working, Writer writer) => writer.Say("cross.title");

    protected override IEnumerable<Stage> Stages(MomentDistributionWorking working, Writer writer)
    {
        var text = new HandText(working, writer);
        var (unknowns, members, statics) = (new UnknownSteps(text), new MemberSteps(text), new StaticsSteps(text));

        // Totals that stop short of convergence are not worth writing as fractions.
        var rounded =
            working.JointCount > 1
                ? new HandText(working, writer with { Options = writer.Options with { Exact = false } })
                : text;
        var (distribution, props, sways) = (
            new DistributionSteps(working, text),
            new PropSteps(working, rounded),
            working.SwayCount > 0
        );
        return new[]
        {
            new Stage(nameof(working.Unknowns), writer.Say("cross.unknowns"), () =>
                unknowns.Unknowns("cross", joint => text.Name(working.Frame.Joints[joint]))
            ),
            unknowns.SwayStage(),
            members.ConstantsStage(),
            working.JointCount == 0
                ? null
                : new(nameof(working.Factors), writer.Say("cross.factors"), distribution.Factors),
            new(nameof(working.FixedEndMoments), writer.Say("fem.title"), () =>
                [.. members.FixedEndMoments(), .. distribution.Imposed()]
            ),
            new(nameof(working.Table), writer.Say(sways ? "cross.proppedTable" : "cross.table"), distribution.Loaded),
            sways ? new(nameof(working.HoldingForces), writer.Say("cross.holding"), props.HoldingForces) : null,
            sways ? new(nameof(working.SwayTables), writer.Say("cross.swayTables"), props.SwayTables) : null,
            sways ? new(nameof(working.Correction), writer.Say("cross.correction"), props.Correction) : null,
            new(nameof(working.EndMoments), writer.Say("hand.endMoments"), () =>
                [.. props.Superposition(), .. statics.EndMoments()]
            ),
        }
            .OfType<Stage>()
            .Concat(statics.Stages());
    }

    protected override IEnumerable<Block> Show(MomentDistributionWorking value, Step step, Writer writer) =>
        step.Name switch
        {
            nameof(value.TableUpTo) => new DistributionSteps(value, new HandText(value, writer)).UpTo(
                int.Parse(step.Item!, CultureInfo.InvariantCulture)
            ),
            nameof(value.Convergence) => [ConvergenceChart.Of(value, new HandText(value, writer))],
            _ => base.Show(value, step, writer),
        };
}
