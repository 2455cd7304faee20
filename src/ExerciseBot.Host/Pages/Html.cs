using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.Logging.Abstractions;

namespace ExerciseBot.Host.Pages;

/// <summary>Renders Razor markup. Views are static fragments, because a component's parameters would have to be public types.</summary>
internal static class Html
{
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private static readonly ServiceProvider Services = new ServiceCollection().AddSingleton(HtmlEncoder.Create(UnicodeRanges.All)).BuildServiceProvider();

    public static async Task<string> RenderAsync(RenderFragment markup)
    {
        await using var renderer = new HtmlRenderer(Services, NullLoggerFactory.Instance);
        var parameters = ParameterView.FromDictionary(new Dictionary<string, object?> { [nameof(Root.Markup)] = markup });
        return await renderer.Dispatcher.InvokeAsync(async () => (await renderer.RenderComponentAsync<Root>(parameters)).ToHtmlString());
    }

    public static IResult Result(RenderFragment markup, int status = StatusCodes.Status200OK) => new Page(markup, status);

    /// <summary>Nothing loads from elsewhere, no other page frames or keeps this one, and a signed address is not passed on.</summary>
    public static void Protect(HttpResponse response)
    {
        response.Headers.ContentSecurityPolicy = Policy;
        response.Headers.XFrameOptions = "DENY";
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-store";
        response.Headers["Referrer-Policy"] = "same-origin";
        response.Headers["Cross-Origin-Resource-Policy"] = "same-origin";
    }

    private sealed class Page(RenderFragment markup, int status) : IResult
    {
        public async Task ExecuteAsync(HttpContext httpContext)
        {
            Protect(httpContext.Response);
            await Results.Content(await RenderAsync(markup), "text/html; charset=utf-8", statusCode: status).ExecuteAsync(httpContext);
        }
    }

    private sealed class Root : ComponentBase
    {
        [Parameter]
        public RenderFragment? Markup { get; set; }

        protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddContent(0, Markup);
    }
}
