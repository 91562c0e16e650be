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

    public Task<Job?> SubmitAsync(string fileName, byte[] content, string? idempotencyKey, CancellationToken cancellation) =>
        For(Organisations.DefaultId).SubmitAsync(fileName, content, idempotencyKey, cancellation);

    public Task<Job?> FindAsync(Guid id, CancellationToken cancellation) => For(Organisations.DefaultId).FindAsync(id, cancellation);

    public async Task<IReadOnlyList<Job>> ListAsync(int limit, CancellationToken cancellation) =>
        (await For(Organisations.DefaultId).ListAsync(limit, null, cancellation)).Jobs;

    public Task<byte[]?> FindFileAsync(Guid id, string name, CancellationToken cancellation) =>
        For(Organisations.DefaultId).FindFileAsync(id, name, cancellation);
}
