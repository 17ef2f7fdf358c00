namespace Lintel.Display.Exercises;

/// <summary>Lists the views of this folder.</summary>
internal static class ExercisesViews
{
    public static void Register(ViewSet views)
    {
        views.Add(new ExerciseView());
        views.Add(new ExerciseVariantsView());
    }
}
