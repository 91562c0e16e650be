using Microsoft.AspNetCore.Http;

namespace SeismicWorker.Web.Pages;

/// <summary>A refusal or a fault, in words for someone at a browser.</summary>
internal sealed record Fault(string Title, string Advice)
{
    public static Fault Of(int status, string? detail) => status switch
    {
        StatusCodes.Status400BadRequest => new("The form could not be used",
            detail ?? "It may have expired. Go back, reload the page and try again."),
        StatusCodes.Status403Forbidden => new("Your role does not allow this", "Ask an admin of your organisation to do it, or to change your role."),
        StatusCodes.Status404NotFound => new("There is no such page", "Check the address. If it was a job's, the job may have been deleted."),
        StatusCodes.Status409Conflict => new("That is not ready", detail ?? "Go back to the job to see how far it has come."),
        StatusCodes.Status413PayloadTooLarge => new("The file is too large", detail ?? "Split it into parts, and upload each."),
        StatusCodes.Status429TooManyRequests => new("Too many requests", "Wait a minute, and try again."),
        StatusCodes.Status503ServiceUnavailable => new("The service is unavailable", "Jobs that were accepted are kept. Try again in a minute."),
        < 500 => new("The request was refused", detail ?? "Go back and try again."),
        _ => new("Something went wrong", "The fault is in the service's log. Try again, and tell its operator if it goes on."),
    };
}
