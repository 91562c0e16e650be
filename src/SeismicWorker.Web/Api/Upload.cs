using Microsoft.AspNetCore.Http;

namespace SeismicWorker.Web.Api;

/// <summary>A portfolio as it was posted.</summary>
internal sealed record Upload(string FileName, byte[] Content, string? IdempotencyKey)
{
    private const int LongestFileName = 255;
    private const string HowToSend = "Send the portfolio as multipart/form-data, in one field called 'file'.";

    /// <exception cref="BadHttpRequestException">The request is refused, for the reason in its message.</exception>
    public static async Task<Upload> ReadAsync(HttpRequest request, WebSettings settings, CancellationToken cancellation)
    {
        string? key = request.Headers["Idempotency-Key"] switch
        {
            [] => null,
            [{ } one] when HeaderToken.IsValid(one) => one,
            _ => throw new BadHttpRequestException($"Give one Idempotency-Key, of 1 to {HeaderToken.LongestLength} ASCII characters with no spaces."),
        };
        var file = (await ReadFormAsync(request, settings, cancellation)).Files.GetFiles("file") switch
        {
            [{ Length: 0 }] => throw new BadHttpRequestException("The file is empty. Save the portfolio and send it again."),
            [var one] when one.Length > settings.MaxUploadBytes => throw TooLarge(settings),
            [var one] => one,
            _ => throw new BadHttpRequestException(HowToSend),
        };

        byte[] content = new byte[file.Length];
        await using var stream = file.OpenReadStream();
        await stream.ReadExactlyAsync(content, cancellation);
        return new Upload(WithoutFolders(file.FileName), content, key);
    }

    private static async Task<IFormCollection> ReadFormAsync(HttpRequest request, WebSettings settings, CancellationToken cancellation)
    {
        if (!request.HasFormContentType)
        {
            throw new BadHttpRequestException(HowToSend, StatusCodes.Status415UnsupportedMediaType);
        }

        try
        {
            return await request.ReadFormAsync(cancellation);
        }
        catch (BadHttpRequestException refusal) when (refusal.StatusCode == StatusCodes.Status413PayloadTooLarge)
        {
            throw TooLarge(settings);
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException)
        {
            throw new BadHttpRequestException($"The form could not be read. {HowToSend}", fault);
        }
    }

    // The end is kept, since the extension says what kind of file it is.
    private static string WithoutFolders(string path) => path[Math.Max(path.AsSpan().LastIndexOfAny('/', '\\') + 1, path.Length - LongestFileName)..];

    private static BadHttpRequestException TooLarge(WebSettings settings) => new(
        $"The file is over this service's limit of {settings.MaxUploadMb} MB. Split the portfolio, or ask its operator to raise the limit.",
        StatusCodes.Status413PayloadTooLarge);
}
