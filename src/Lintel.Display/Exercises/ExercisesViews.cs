namespace Lintel.Display.Exercises;

/// <summary>The views of an exercise and of its variants.</summary>
internal static class ExercisesViews
{
    public static void Register(ViewSet views)
    {
        views.Add<Exercise>(ExerciseView.Show);
        views.Add<ExerciseVariants>(ExerciseView.Variants);
    }
}
