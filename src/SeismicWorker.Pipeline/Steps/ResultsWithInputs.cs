using System.Collections;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Pipeline.Jobs;

namespace SeismicWorker.Pipeline.Steps;

/// <summary>A job's results. The inputs are most of their bulk, so those are fetched a few at a time as the list is walked, and not kept.</summary>
/// <param name="fetch">Gives the stored entries from a position, up to a count.</param>
internal sealed class ResultsWithInputs(IReadOnlyList<BuildingResult> summaries, Func<int, int, IEnumerable<string>> fetch)
    : IReadOnlyList<BuildingResult>
{
    private const int Batch = 100;

    public int Count => summaries.Count;

    public BuildingResult this[int index] => StoredBuilding.WithInput(summaries[index], fetch(index, 1).Single());

    public IEnumerator<BuildingResult> GetEnumerator()
    {
        for (int first = 0; first < Count; first += Batch)
        {
            string[] inputs = [.. fetch(first, Batch)];
            for (int index = first; index < Math.Min(first + Batch, Count); index++)
            {
                yield return StoredBuilding.WithInput(summaries[index], inputs[index - first]);
            }
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
