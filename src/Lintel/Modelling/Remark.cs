namespace Lintel.Modelling;

/// <summary>A slip that a call noticed, or a mend that it made. It is shown with the model, and not saved.</summary>
/// <param name="Topic">What would settle it: it is dropped when that happens.</param>
internal sealed record Remark(Message Text, RemarkTopic Topic = RemarkTopic.Model, string? Member = null);

internal enum RemarkTopic
{
    /// <summary>It stays with the model.</summary>
    Model,

    /// <summary>It is about a load that is there, and goes with the loads.</summary>
    Load,

    /// <summary>It is about loads that a member lost, and goes when a member of that name is loaded again.</summary>
    LostLoads,
}
