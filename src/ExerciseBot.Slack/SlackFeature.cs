using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace ExerciseBot.Slack;

internal static class SlackFeature
{
    /// <summary>Adds nothing unless a token or the signing secret is set.</summary>
    public static IServiceCollection AddSlack(this IServiceCollection services, IConfiguration configuration)
    {
        var settings = SlackSettings.From(configuration);
        return settings.IsConfigured ? services.AddSingleton(settings) : services;
    }

    public static IEndpointRouteBuilder MapSlack(this IEndpointRouteBuilder routes) => routes;
}
