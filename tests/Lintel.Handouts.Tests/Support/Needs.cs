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

    internal static string Missing(Need[] needs) =>
        needs
            .Select(need =>
                need switch
                {
                    Need.Browser when Browser.Find() is null => "Chromium, Chrome or Edge is not installed.",
                    Need.Jupyter
                        when Programs.Find("jupyter-nbconvert") is null || Programs.Find("jupyter-notebook") is null =>
                        "Jupyter's notebook and nbconvert are not installed.",
                    Need.Jupyter when !File.Exists(Jupyter.Kernel) =>
                        "The stock kernel is not installed. Run: lintel notebook --prepare",
                    Need.Latex when Programs.Find("pdflatex") is null => "pdflatex is not installed.",
                    _ => null,
                }
            )
            .FirstOrDefault(reason => reason is not null);
}

public sealed class TheoryNeedingAttribute : TheoryAttribute
{
    public TheoryNeedingAttribute(params Need[] needs) => Skip = FactNeedingAttribute.Missing(needs);
}
