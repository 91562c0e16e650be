using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Pipeline.Storage;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Pipeline.Reuse;

/// <summary>
/// All that was read of a building, apart from its id, name, extra columns and where its rows were typed. Buildings with the same content
/// have the same result, but for those. The fingerprint will not do: it ignores the order of rows, which decides ties and the order of problems.
/// </summary>
internal sealed partial class BuildingContent
{
    private readonly OrderedDictionary<string, int> places = [];
    private readonly string text;

    public BuildingContent(PortfolioEntry entry)
    {
        Entry = entry;
        var nameless = entry with
        {
            Id = "",
            Name = "",
            Extras = [],
            Building = entry.Building is null ? null : entry.Building with { Id = "", Name = "" },
            Listed = entry.Listed is null ? null : entry.Listed with { Id = "", Name = "" },
            Problems = [.. entry.Problems.Select(problem => problem with { BuildingId = problem.BuildingId is null ? null : "" })],
        };

        // Places are numbered in the order met, which keeps what the engine can see of them: which records share a row.
        text = Place().Replace(StoredJson.Write(nameless), place =>
        {
            places.TryAdd(place.Value, places.Count);
            return $"#{places[place.Value]}";
        });
    }

    public PortfolioEntry Entry { get; }

    public byte[] KeyFor(Guid organisationId, string engineVersion) =>
        SHA256.HashData(Encoding.UTF8.GetBytes($"{organisationId}\n{engineVersion}\n{text}"));

    /// <summary>An earlier building's result, as this one's own assessment would give it.</summary>
    /// <returns>Null when that is not certain.</returns>
    public BuildingResult? Adopt(StoredBuilding earlier)
    {
        var donor = new BuildingContent(earlier.ToEntry());
        if (donor.text != text || earlier.Result is not { } stored
            || Place().Matches(stored).Any(place => !donor.places.ContainsKey(place.Value))
            || (RowInWords().IsMatch(stored) && !donor.places.Keys.SequenceEqual(places.Keys)))
        {
            return null;
        }

        var result = StoredJson.Read<BuildingResult>(Place().Replace(stored, place => places.GetAt(donor.places[place.Value]).Key));
        return result with
        {
            Id = Entry.Id,
            Name = Entry.Name,
            Extras = Entry.Extras,
            Input = Entry.Building,
            Listed = Entry.Listed,
            Problems = [.. result.Problems.Select(problem => problem with { BuildingId = problem.BuildingId is null ? null : Entry.Id })],
        };
    }

    /// <summary>A source row, or a problem's place. Stored text has its quotes escaped, so nothing that a user typed can match.</summary>
    [GeneratedRegex("""
        "sheet":"[^"]*","row":[0-9]+
        """)]
    private static partial Regex Place();

    /// <summary>A row named inside a sentence, which cannot be renumbered.</summary>
    [GeneratedRegex("[Rr]ows? [0-9]")]
    private static partial Regex RowInWords();
}
