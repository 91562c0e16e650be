using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using SeismicWorker.Pipeline.Choices;
using SeismicWorker.Portfolios;
using SeismicWorker.Web.Access;

namespace SeismicWorker.Web.Pages.Choices;

/// <summary>Shows what a worker made of a list, and takes corrections. The file itself is never parsed here.</summary>
[Authorize(Policies.Submitter)]
[RequestSizeLimit(LargestFormBytes)]
internal sealed class ColumnsModel : OneJobPageModel
{
    private const int LargestFormBytes = 256 * 1024;

    private List<RememberedChoice> remembered = [];

    public JobReading? Reading { get; private set; }

    /// <summary>Null when there is nothing that a choice could change.</summary>
    public ChoiceForm? Form { get; private set; }

    public bool Remember { get; private set; } = true;

    public async Task OnGetAsync()
    {
        Reading = await Jobs.FindReadingAsync(Job.Id, Aborted);
        Form = Reading is { List: { HasOwnMapping: false } list } ? new(list) : null;
        remembered = await Jobs.Choices.ListAsync(Aborted);
    }

    public async Task<IActionResult> OnPostAsync(bool remember)
    {
        await OnGetAsync();
        Remember = remember;
        if (Form is null)
        {
            return LocalRedirect(JobPath);
        }

        if (!Form.Take(Request.HasFormContentType ? Request.Form : FormCollection.Empty))
        {
            Response.StatusCode = StatusCodes.Status400BadRequest;
            return Page();
        }

        if (!Form.Changed.Any())
        {
            return await OnPostGuessAsync();
        }

        // A changed heading may bring up values that no one has seen, so the new job may ask in its turn.
        var request = new ReadingRequest(Form.ToMapping())
        {
            MayAsk = true,
            Asked = [.. Subjects.UnclearIn(Reading!.List.Guess), .. Form.Changed.Select(field => Subjects.Of(field.ToRow()))],
        };
        if (await Jobs.ReplaceAsync(Job.Id, request, CancellationToken.None) is not { } again)
        {
            return NotFound();
        }

        await AuditAsync(AuditAction.ChooseColumns, again.Id, again.FileName);
        if (remember)
        {
            await RememberAsync(again.Id, [.. Form.Changed]);
        }

        return await ShowOnceReadAsync(again.Id);
    }

    public async Task<IActionResult> OnPostGuessAsync()
    {
        if (await Jobs.FindReadingAsync(Job.Id, Aborted) is { IsAsking: true })
        {
            await Jobs.AcceptGuessAsync(Job.Id, CancellationToken.None);
            await AuditAsync(AuditAction.AcceptGuess, Job.Id, Job.FileName);
        }

        return LocalRedirect(JobPath);
    }

    /// <summary>Why a heading needs a look. Null if it does not.</summary>
    public string? Doubt(HeadingReading heading) =>
        Reading!.List.Clashes.FirstOrDefault(row => Subjects.Of(row) == Subjects.OfHeading(heading.Heading)) is { } clash
            ? $"It is remembered as {ColumnWords.Label(clash.Column)}, but another heading gives that in this list."
            : heading is { Basis: HeadingBasis.Unsure, Column: { } column } ? $"Unclear: it may be {ColumnWords.Label(column)}." : null;

    /// <summary>The value that was last given for the whole of a column.</summary>
    public string? Offered(ValueField field) => remembered.Find(choice => Subjects.Of(choice.Row) == Subjects.Of(field.ToRow()))?.Row.Means;

    /// <summary>A value that is set back to undecided is forgotten.</summary>
    private async Task RememberAsync(Guid jobId, List<ChoiceField> changed)
    {
        var rows = changed.ToLookup(field => field.Chosen.Length > 0, field => field.ToRow());
        if (await Jobs.Choices.RememberAsync(rows[true], CancellationToken.None) is { Count: > 0 } kept)
        {
            await AuditAsync(AuditAction.RememberChoices, jobId, ColumnWords.Summary(kept));
        }

        var undone = remembered.IntersectBy(rows[false].Select(Subjects.Of), choice => Subjects.Of(choice.Row));
        if (await Jobs.Choices.ForgetAsync(undone.Select(choice => choice.Id), CancellationToken.None) is { Count: > 0 } forgotten)
        {
            await AuditAsync(AuditAction.ForgetChoices, jobId, ColumnWords.Summary(forgotten));
        }
    }
}
