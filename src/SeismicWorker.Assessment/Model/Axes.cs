namespace SeismicWorker.Assessment.Model;

internal static class Axes
{
    public static IReadOnlyList<Axis> Both { get; } = [Axis.X, Axis.Y];

    public static Axis Other(this Axis axis) => axis == Axis.X ? Axis.Y : Axis.X;
}
