namespace Lintel.Display.LiveFigures;

/// <summary>Writes the sliders and lists of a live figure, and the button that plays it.</summary>
internal static class LiveControls
{
    public static string Html(IReadOnlyList<Parameter> parameters, Writer writer)
    {
        var controls = string.Concat(parameters.Select(parameter => Labelled(parameter, writer)));
        var hasSlider = parameters.Any(parameter => !parameter.IsChoice);
        if (hasSlider)
            controls += $"<button type=\"button\" aria-pressed=\"false\">{Widget.Say(writer, "live.play")}</button>";
        return $"<div class=\"l-controls\">{controls}</div>";
    }

    /// <summary>A control with its name, and the value that stands for it on paper.</summary>
    private static string Labelled(Parameter parameter, Writer writer)
    {
        var name = Markup.Escape(parameter.Name);
        var labels = new List<string>();
        for (var index = 0; index < parameter.Values.Count; index++)
            labels.Add(Markup.Escape(parameter.Label(index, writer).ToString()));
        var control = parameter.IsChoice ? DropDown(labels) : Slider(name, labels, parameter.Start);
        var printed = $"<span class=\"l-printed\">{labels[parameter.Start]}</span>";
        return $"<label><span>{name}</span>{control}{printed}</label>";
    }

    private static string DropDown(List<string> labels)
    {
        var options = labels.Select(label => $"<option>{label}</option>");
        return $"<select autocomplete=\"off\">{string.Concat(options)}</select>";
    }

    /// <summary>A slider whose position is the index of a value, with that value's label beside it.</summary>
    private static string Slider(string name, List<string> labels, int start) =>
        $"<input type=\"range\" autocomplete=\"off\" min=\"0\" max=\"{labels.Count - 1}\" value=\"{start}\" "
        + $"aria-label=\"{name}\" aria-valuetext=\"{labels[start]}\" data-labels=\"{string.Join('|', labels)}\">"
        + $"<output>{labels[start]}</output>";
}
