namespace Lintel;

// What a drawing of the structure needs.
public sealed partial class Structure
{
    internal ModelSurvey Survey => new(Model);
}
