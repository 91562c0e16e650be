using SeismicWorker.Portfolios;

namespace SeismicWorker.Web.Pages.Choices;

/// <summary>How the pages name a list's columns and choices, to someone who has not read the manual.</summary>
internal static class ColumnWords
{
    public static string Label(string column) => column switch
    {
        MappingRow.NoColumn => "Not read",
        "building_id" => "Building id",
        "location" => "Place (suburb or town)",
        "z" => "Hazard factor Z",
        "fault_distance_km" => "Fault distance (km)",
        "year_designed" => "Year designed or built",
        "storeys" => "Number of storeys",
        "system" => "Structural system",
        "floor_area_m2" => "Area of one floor (m²)",
        "easting" or "northing" => $"NZTM {column}",
        _ => Capital(column.Replace('_', ' ')),
    };

    public static string Meaning(string means) => means switch
    {
        MappingRow.Blank => "Not known",
        "frame" => "Concrete frame (beams and columns)",
        "wall" => "Concrete walls",
        "dual" => "Concrete frames and walls",
        "timber" or "steel" or "masonry" => $"{Capital(means)} (set aside)",
        _ => Capital(means),
    };

    /// <summary>What can be typed for a column that has no list of choices.</summary>
    public static string Examples(string column) => column switch
    {
        "year_designed" => "a year or a band, such as 1965 or 1960s, or unknown",
        "storeys" => "a number or a band, such as 3 or 3-5, or unknown",
        "location" => "a town or suburb, such as Napier",
        _ => "a value",
    };

    /// <summary>For the audit log, which is never deleted, and so is given none of the list's own text.</summary>
    public static string Summary(IReadOnlyList<MappingRow> rows) =>
        $"{Words.Count(rows.Count, "choice")} ({string.Join(", ", rows.Select(row => row.Column).Distinct().Order(StringComparer.Ordinal))})";

    private static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];
}
