namespace Lintel;

/// <summary>A language that Lintel writes in.</summary>
public enum Language
{
    /// <summary>English, with a decimal point.</summary>
    English,

    /// <summary>Spanish, with a decimal comma.</summary>
    Spanish,
}
