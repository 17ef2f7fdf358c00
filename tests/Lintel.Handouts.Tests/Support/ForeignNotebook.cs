namespace Lintel.Handouts.Tests;

/// <summary>A Python notebook with stored outputs, which has a little of all that nbformat allows.</summary>
internal static class ForeignNotebook
{
    private const string Pixel =
        "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg==";

    private const string Json = $$$"""
        { "nbformat": 4, "nbformat_minor": 2,
          "metadata": { "kernelspec": { "name": "python3", "display_name": "Python", "language": "python" } },
          "cells": [
          { "cell_type": "markdown", "metadata": {}, "attachments": { "dot.png": { "image/png": "{{{Pixel}}}" } },
            "source": ["# Foreign $\\sigma$\n",
              "![a](attachment:dot.png) ![b](a%20dot.png) <img src='a dot.png' width=9> [on](#Next-part)"] },
          { "cell_type": "markdown", "metadata": {},
            "source": ["## Next part\n![c](absent.png)\n\n| a | $b$ |\n|--|--:|\n| 1 | 2 |\n\n",
              "3. one\n4. **two**\n\n```python\nx = '[a]'\n```"] },
          { "cell_type": "markdown", "metadata": {},
            "source": ["$\\newcommand{\\R}{\\mathbb{R}}$ $θ \\in \\R$\n",
              "\\begin{eqnarray}a &=& b \\label{e}\\end{eqnarray}\n",
              "$$\\begin{align}a &= b \\\\ c &= d\\end{align}$$\n$$x \\tag{1}$$"] },
          { "cell_type": "raw", "metadata": {}, "source": "raw <text>" },
          { "cell_type": "raw", "metadata": { "raw_mimetype": "text/html" }, "source": "<b>raw html</b>" },
          { "cell_type": "raw", "metadata": { "format": "text/latex" }, "source": "\\emph{raw latex}" },
          { "cell_type": "code", "metadata": {}, "execution_count": 1, "source": "print(1)", "outputs": [
            { "output_type": "stream", "name": "stdout", "text": ["printed 50% & more\n"] },
            { "output_type": "display_data", "metadata": {},
              "data": { "image/png": "{{{Pixel}}}\n", "text/plain": "<Figure>" } },
            { "output_type": "display_data", "metadata": {}, "data": { "application/json": { "a": 1 } } },
            { "output_type": "execute_result", "execution_count": 1, "metadata": {},
              "data": { "text/latex": "$\\displaystyle x^2$", "text/plain": "x**2" } },
            { "output_type": "error", "ename": "ValueError", "evalue": "bad",
              "traceback": ["\u001b[31mValueError\u001b[0m: bad"] } ] } ] }
        """;

    /// <summary>Writes foreign.ipynb, and a picture that it refers to.</summary>
    public static void WriteIn(Workspace space)
    {
        File.WriteAllBytes(space.At("a dot.png"), Convert.FromBase64String(Pixel));
        space.Write("foreign.ipynb", Json);
    }
}
