using System.IO.Compression;
using Dapper;
using Npgsql;

namespace SeismicWorker.Pipeline.Jobs;

/// <summary>A job's upload and reports.</summary>
internal static class FileTable
{
    public static Task AddAsync(NpgsqlConnection connection, Guid id, string name, StoredFile file) => connection.ExecuteAsync(
        "INSERT INTO job_files (job_id, name, content, gzipped) VALUES (@id, @name, @Content, @Gzipped)",
        new { id, name, file.Content, file.Gzipped });

    public static Task<StoredFile?> FindAsync(NpgsqlConnection connection, Guid id, string name) =>
        connection.QuerySingleOrDefaultAsync<StoredFile>(
            "SELECT content, gzipped FROM job_files WHERE job_id = @id AND name = @name", new { id, name });
}

internal sealed record StoredFile(byte[] Content, bool Gzipped = false)
{
    public static StoredFile Of(Action<Stream> write)
    {
        using var content = new MemoryStream();
        write(content);
        return new(content.ToArray());
    }

    /// <summary>Packs the file as it is written, so that it is never whole in memory.</summary>
    public static StoredFile Packed(Action<Stream> write)
    {
        var file = Of(content =>
        {
            using var packer = new GZipStream(content, CompressionLevel.Optimal, leaveOpen: true);
            write(packer);
        });
        return file with { Gzipped = true };
    }

    public Stream Open() => Gzipped ? new GZipStream(new MemoryStream(Content), CompressionMode.Decompress) : new MemoryStream(Content);

    public byte[] ToBytes()
    {
        using var stream = Open();
        return Gzipped ? Of(stream.CopyTo).Content : Content;
    }
}
