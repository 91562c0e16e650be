using SeismicWorker.Portfolios.Cells;

namespace SeismicWorker.Portfolios.Files;

/// <summary>Where what is read of a sheet may not be what its user sees. Rows count from 1, and places from 0.</summary>
internal sealed class SheetMarks
{
    private readonly Dictionary<int, List<(int Place, Complaint Doubt, bool IsAboutUnit)>> doubts = [];

    public bool IsHidden { get; set; }

    /// <summary>By hand, by a filter or by a collapsed group.</summary>
    public HashSet<int> HiddenRows { get; } = [];

    public HashSet<int> HiddenPlaces { get; } = [];

    public HashSet<(int Row, int Place)> Struck { get; } = [];

    /// <summary>The cells that were too long to keep whole.</summary>
    public HashSet<(int Row, int Place)> Cut { get; } = [];

    public bool IsEmpty => !IsHidden && HiddenRows.Count + HiddenPlaces.Count + Struck.Count + Cut.Count + doubts.Count == 0;

    /// <param name="isAboutUnit">It matters only in a column that has a unit.</param>
    public void Doubt(int row, int place, Complaint doubt, bool isAboutUnit = false) =>
        (doubts.TryGetValue(row, out var found) ? found : doubts[row] = []).Add((place, doubt, isAboutUnit));

    public IEnumerable<(int Place, Complaint Doubt, bool IsAboutUnit)> DoubtsIn(int row) => doubts.GetValueOrDefault(row) ?? [];
}
