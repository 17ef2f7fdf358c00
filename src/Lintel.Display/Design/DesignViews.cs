namespace Lintel.Display.Design;

/// <summary>The views of envelopes, of the checks of members and of sizing.</summary>
internal static class DesignViews
{
    public static void Register(ViewSet views)
    {
        views.AddWorking<Envelope>("combo.title");
        views.AddStep<LoadCombinationsStep>("combo.combinations", EnvelopeView.Combinations);
        views.AddStep<EnvelopeDiagramsStep>("combo.diagrams", EnvelopeView.Diagrams);
        views.AddStep<MemberExtremesStep>("combo.extremes", EnvelopeView.Extremes);
        views.AddStep<ReactionExtremesStep>("combo.reactions", EnvelopeView.Reactions);
        views.AddStep<WorstCombinationStep>("result.check", EnvelopeView.Check);
        views.Add<EnvelopeDiagram>(envelope => envelope.Scenarios.Skeleton.Model.Notation, EnvelopeView.Diagram);
        views.Add<Governing>(extreme => extreme.Notation, GoverningView.Working);

        views.AddInDecimals(RegisterChecks);
    }

    /// <summary>The views of the checks of members and of sizing, whose ratios are read against 1.</summary>
    private static void RegisterChecks(ViewSet views)
    {
        views.AddWorking<Utilisation>("design.title");
        views.AddStep<StressesAlongMembersStep>("design.stresses", UtilisationView.Stresses);
        views.AddStep<BucklingReductionsStep>("design.reductions", UtilisationView.Reductions);
        views.AddStep<UtilisationRatiosStep>("design.ratios", UtilisationView.Ratios);
        views.AddStep<WorstMemberStep>("design.worstMember", UtilisationView.WorstMember);
        views.Add<MemberCheck>(check => check.Notation, MemberCheckView.Working);
        views.Add<Sizing>(sizing => sizing.Utilisation.Notation, SizingView.Show);
    }
}
