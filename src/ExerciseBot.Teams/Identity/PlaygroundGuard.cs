using System.Net;
using ExerciseBot.Teams.Inbound;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;

namespace ExerciseBot.Teams.Identity;

/// <summary>The Playground signs nothing, so anyone who can reach the service can be anyone. Only programs on this machine may.</summary>
internal sealed class PlaygroundGuard(IServer server) : IActivityGuard, IHostedLifecycleService
{
    public Task<Rejection?> CheckSenderAsync(HttpContext request) => Task.FromResult(
        OpenAddress() is null && IsLocalProgram(request) ? null : new Rejection(403, "Teams:Playground takes requests from this machine alone"));

    public Task<Rejection?> CheckActivityAsync(HttpContext request, Activity activity) => Task.FromResult<Rejection?>(null);

    public Task StartedAsync(CancellationToken cancellationToken) => OpenAddress() is not { } address
        ? Task.CompletedTask
        : throw new InvalidOperationException(
            $"Teams:Playground takes unsigned requests, so the service may not listen on {address}. Use --urls http://127.0.0.1:3978.");

    public Task StartingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    // A tunnel, a proxy and a page open in a browser all connect from loopback, but each leaves its mark in the headers.
    private static bool IsLocalProgram(HttpContext request) =>
        request.Connection.RemoteIpAddress is { } caller && IPAddress.IsLoopback(caller)
        && IsLoopback($"http://{request.Request.Host}")
        && request.Request.Headers.Origin.All(IsLoopback)
        && !request.Request.Headers.ContainsKey("X-Forwarded-For")
        && !request.Request.Headers.ContainsKey("Forwarded");

    private static bool IsLoopback(string? address) =>
        Uri.TryCreate(address, UriKind.Absolute, out var parsed) && parsed is { IsLoopback: true, IsFile: false };

    private string? OpenAddress() => server.Features.Get<IServerAddressesFeature>()?.Addresses.FirstOrDefault(address => !IsLoopback(address));
}
