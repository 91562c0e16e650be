using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Lists;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios;

/// <summary>What the reader will make of a <see cref="MappingRow"/>, for those who build one without reading the file.</summary>
public static class MappingRules
{
    /// <summary>Headings with the same key are one heading to a mapping.</summary>
    public static string HeadingKey(string heading) => Words.HeadingKey(heading);

    /// <summary>The same for values.</summary>
    public static string ValueKey(string value) => ColumnMap.ValueKey(value);

    /// <summary>Whether a heading is the name of a column of the buildings table, in any spelling or unit.</summary>
    public static bool IsOwnName(string heading) => (BuildingColumns.Table.Find(heading) ?? BuildingColumns.Table.FindInOtherUnit(heading)) is not null;

    /// <summary>Whether several headings may stand for a column, as a suburb and a town do.</summary>
    public static bool IsShared(string column) => BuildingColumns.Table.Find(column) is { } found && ListHeadings.IsJoined(found);

    /// <summary>Whether a list's cell in that column could hold the text. Whether a place exists is not checked.</summary>
    public static bool Reads(string column, string text) =>
        BuildingColumns.Table.Find(column) is { } found && (ListWords.IsUnknown(text) || ValueTest.Reads(found, text));

    /// <summary>What a value of that column can be mapped to. Empty if that is free text.</summary>
    public static IReadOnlyList<string> Choices(string column) => ListGuesser.ChoicesOf(column);
}
