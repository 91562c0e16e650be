using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Routing;
using SeismicWorker.Web.Access;

namespace SeismicWorker.Web.Pages;

/// <summary>Outside the API, whatever would be problem details is a page.</summary>
internal sealed class FaultPageWriter(IModelMetadataProvider metadata, WebSettings settings) : IProblemDetailsWriter
{
    public bool CanWrite(ProblemDetailsContext context) => !context.HttpContext.IsForApi() && !context.HttpContext.IsForOperator();

    public async ValueTask WriteAsync(ProblemDetailsContext context)
    {
        var (http, detail) = (context.HttpContext, context.ProblemDetails.Detail);

        // The anti-forgery check is the first to read a form, and takes one that is too large for one with no token.
        if (http.Response.StatusCode == StatusCodes.Status400BadRequest && http.Request.ContentLength > settings.MaxRequestBytes)
        {
            http.Response.StatusCode = StatusCodes.Status413PayloadTooLarge;
            detail = $"The limit is {settings.MaxUploadMb} MB. Split the file into parts, and upload each.";
        }

        var page = new ViewResult
        {
            ViewName = "/Pages/Shared/Fault.cshtml",
            ViewData = new ViewDataDictionary<Fault>(metadata, new ModelStateDictionary()) { Model = Fault.Of(http.Response.StatusCode, detail) },
        };
        await page.ExecuteResultAsync(new ActionContext(http, new RouteData(), new ActionDescriptor()));
    }
}
