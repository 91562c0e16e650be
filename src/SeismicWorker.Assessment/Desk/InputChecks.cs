using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Desk;

/// <summary>Refusals of numbers that a column's own range lets through, but a calculation cannot use. An input that was not given passes.</summary>
internal static class InputChecks
{
    public static void RequirePositive(this Notes notes, string column, double? value)
    {
        if (value is { } number && !(double.IsFinite(number) && number > 0))
        {
            notes.Error(null, column, $"{column} must be more than zero.", "Give a positive number.");
        }
    }

    public static void RequireNotNegative(this Notes notes, string column, double? value)
    {
        if (value is { } number && !(double.IsFinite(number) && number >= 0))
        {
            notes.Error(null, column, $"{column} cannot be less than zero.", "Give zero or a positive number.");
        }
    }
}
