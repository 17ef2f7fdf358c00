namespace Lintel.Derivations;

/// <summary>A method's whole derivation for one problem.</summary>
internal interface IWorking
{
    /// <summary>The units and letters that its numbers are written in.</summary>
    Notation Notation { get; }

    /// <summary>The steps in order. Those that this problem does not need are <see cref="AbsentStep"/>s.</summary>
    IEnumerable<Step> Steps { get; }
}

/// <summary>A step that a problem does not need, such as the sway equations of a frame that cannot sway.</summary>
internal sealed class AbsentStep() : Step(Notation.Plain);
