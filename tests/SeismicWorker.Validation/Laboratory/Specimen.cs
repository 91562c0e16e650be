using System.Globalization;
using CsvHelper;

namespace SeismicWorker.Validation.Laboratory;

/// <summary>One row of a file of laboratory tests.</summary>
internal sealed class Specimen(string place, Dictionary<string, string> cells)
{
    public string Place => place;

    public double this[string column] => Optional(column) ?? throw new InvalidDataException($"{place}: {column} is blank. Give a number.");

    public static List<Specimen> Read(string path)
    {
        if (!File.Exists(path))
        {
            throw new FileNotFoundException($"There is no {path}. Give the folder of the laboratory data, or no folder to keep that section.");
        }

        using var csv = CsvReader.FromText(File.ReadAllText(path), new() { Separator = ',', HasHeader = false });
        string[] header = csv.Read() ? Cells() : [];
        List<Specimen> rows = [];
        while (csv.Read())
        {
            rows.Add(new($"{path}, row {rows.Count + 2}", header.Zip(Cells()).DistinctBy(cell => cell.First).ToDictionary()));
        }

        return rows.Count > 0 ? rows : throw new InvalidDataException($"{path} has no tests. Give the whole file.");

        string[] Cells() => [.. Enumerable.Range(0, csv.FieldCount).Select(csv.GetString)];
    }

    public double? Optional(string column) => cells.GetValueOrDefault(column) switch
    {
        null => throw new InvalidDataException($"{place} has no column {column}. Give the file that docs/validation.md describes."),
        "" => null,
        var text when double.TryParse(text, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) => value,
        var text => throw new InvalidDataException($"{place}: {column} is '{text}'. Give a number."),
    };
}
