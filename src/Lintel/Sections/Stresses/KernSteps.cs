namespace Lintel.Sections.Stresses;

/// <summary>A step of the working of a kern.</summary>
internal abstract class KernStep(Kern kern) : SectionStep(kern.Section)
{
    public Kern Kern { get; } = kern;
}

/// <summary>The convex hull, whose sides are the limiting neutral axes.</summary>
internal sealed class KernHullStep(Kern kern) : KernStep(kern);

/// <summary>The load point of each side of the hull.</summary>
internal sealed class KernVerticesStep(Kern kern) : KernStep(kern);

/// <summary>The figure of the section with its kern.</summary>
internal sealed class KernDiagramStep(Kern kern) : KernStep(kern);

/// <summary>The extreme stresses under a compression P at the kern's first vertex, as multiples of P/A.</summary>
internal sealed class KernCheckStep : KernStep
{
    public KernCheckStep(Kern kern)
        : base(kern)
    {
        var vertex = kern.Worked[0];
        // A compression equal to the area makes P/A = 1, so the stresses come out as multiples of P/A.
        var stress = Section.Stress(-Section.Constants.Area.Value, (vertex.X, vertex.Y));
        Greatest = stress.Elastic.At(stress.Highest.At, stress.Highest.Ratio).Stress;
        Least = stress.Elastic.At(stress.Lowest.At, stress.Lowest.Ratio).Stress;
    }

    public Term Greatest { get; }

    public Term Least { get; }

    public bool Holds => Greatest.Value == 0;
}
