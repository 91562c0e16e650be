namespace SeismicWorker.Portfolios.Cells;

/// <summary>What a column's cells hold.</summary>
internal abstract class CellType
{
    /// <summary>For the guide and the reference page.</summary>
    public abstract string Description { get; }

    /// <summary>The entries of a drop-down list, if there is one.</summary>
    public virtual IReadOnlyList<string> Choices => [];

    /// <summary>All other cells are formatted as text, so that Excel keeps 2-6 and 007 as they were typed.</summary>
    public virtual bool IsNumeric => false;

    /// <summary>That of its numbers; empty if they have none.</summary>
    public virtual string Unit => "";

    /// <exception cref="CellException">It cannot be read, or is impossible.</exception>
    public abstract void Check(string text);

    /// <summary>A value of the assessment's, as a number in the column's unit or as text. Null for a blank.</summary>
    public virtual object? Write(object value) => value is int or double ? value : value.ToString();
}

/// <typeparam name="T">Nullable, since a blank cell reads as null.</typeparam>
internal abstract class CellType<T> : CellType
{
    /// <param name="text">Trimmed and not empty.</param>
    /// <exception cref="CellException">It cannot be read, or is impossible.</exception>
    public abstract T Parse(string text);

    public sealed override void Check(string text) => Parse(text);

    /// <summary>Why a possible value is not one that a real building would have.</summary>
    public virtual Complaint? Doubt(T value) => null;

    /// <summary>What else the text of a plausible value may well have meant. The value is used, and its result is marked.</summary>
    public virtual Complaint? OtherMeaning(string text, T value) => null;
}

internal sealed record Complaint(string Message, string Mend);

internal sealed class CellException(string message, string mend) : FormatException(message)
{
    public string Mend { get; } = mend;
}
