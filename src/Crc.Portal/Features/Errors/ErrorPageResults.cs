using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace Crc.Portal.Features.Errors;

internal static class ErrorPageResults
{
    /// <summary>For a request that is turned away for a reason which its status alone does not tell.</summary>
    public static ViewResult ToResult(this ErrorPage page, int status) => new()
    {
        ViewName = "/Features/Errors/Show.cshtml",
        ViewData = new ViewDataDictionary<ErrorPage>(new EmptyModelMetadataProvider(), new ModelStateDictionary()) { Model = page },
        StatusCode = status,
    };
}
