using SeismicWorker.Pipeline.Messaging;
using SeismicWorker.Pipeline.Storage;

namespace SeismicWorker.Pipeline.Jobs;

/// <summary>The way to jobs, which are reached only through the organisation that owns them.</summary>
public sealed class JobStore
{
    private readonly Database database;
    private readonly OutboxSignal signal;

    internal JobStore(Database database, OutboxSignal signal)
    {
        this.database = database;
        this.signal = signal;
    }

    public OrganisationJobs For(Guid organisationId) => new(database, signal, organisationId);
}
