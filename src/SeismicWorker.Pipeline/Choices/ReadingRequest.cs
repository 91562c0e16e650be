using SeismicWorker.Portfolios;

namespace SeismicWorker.Pipeline.Choices;

/// <summary>How a job's upload is to be read. It is stored with the job.</summary>
/// <param name="Mapping">It is used as it stands.</param>
internal sealed record ReadingRequest(IReadOnlyList<MappingRow> Mapping)
{
    public static ReadingRequest Plain { get; } = new([]);

    /// <summary>The organisation's choices at the time of the upload. Those that suit the file join the mapping.</summary>
    public IReadOnlyList<MappingRow> Remembered { get; init; } = [];

    /// <summary>A person is at the pages, and can be asked about what is unclear. The job does not wait for the answer.</summary>
    public bool MayAsk { get; init; }

    /// <summary>The <see cref="Subjects"/> that they have been shown already, and are not stopped for again.</summary>
    public IReadOnlyList<string> Asked { get; init; } = [];
}
