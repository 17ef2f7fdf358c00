// Each test here keeps the cores busy with kernels or a browser of its own.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace Lintel.Handouts.Tests;

/// <summary>A program that some tests need and that a computer may lack.</summary>
public enum Need
{
    Browser,
    Jupyter,
    Latex,
}

public sealed class FactNeedingAttribute : FactAttribute
{
    public FactNeedingAttribute(params Need[] needs) => Skip = Missing(needs);

    /// <summary>Why a test with these needs cannot run, or null if it can.</summary>
    internal static string Missing(Need[] needs) => needs.Select(Missing).FirstOrDefault(reason => reason is not null);

    private static string Missing(Need need) =>
        need switch
        {
            Need.Browser when Browser.Find() is null => "Chromium, Chrome or Edge is not installed.",
            Need.Jupyter when Lacks("jupyter-nbconvert") || Lacks("jupyter-notebook") =>
                "Jupyter's notebook and nbconvert are not installed.",
            Need.Jupyter when !File.Exists(Jupyter.Kernel) =>
                "The stock kernel is not installed. Run: lintel notebook --prepare",
            Need.Latex when Lacks("pdflatex") => "pdflatex is not installed.",
            _ => null,
        };

    private static bool Lacks(string program) => Programs.Find(program) is null;
}

public sealed class TheoryNeedingAttribute : TheoryAttribute
{
    public TheoryNeedingAttribute(params Need[] needs) => Skip = FactNeedingAttribute.Missing(needs);
}
