using System.Diagnostics;
using System.Text;

namespace ExerciseBot.Tests.Support;

internal sealed record CliResult(int ExitCode, string Output, string Errors);

/// <summary>Runs the built program, or another, as its own process.</summary>
internal static class Cli
{
    public static ProcessStartInfo ExerciseBot(params string[] args) =>
        Start("dotnet", [Path.Combine(AppContext.BaseDirectory, "exercisebot.dll"), .. args]);

    public static ProcessStartInfo Start(string program, params string[] args) => new(program, args)
    {
        RedirectStandardOutput = true,
        RedirectStandardError = true,
        StandardOutputEncoding = Encoding.UTF8,
        StandardErrorEncoding = Encoding.UTF8,
    };

    public static Task<CliResult> RunAsync(params string[] args) => RunAsync(ExerciseBot(args));

    public static async Task<CliResult> RunAsync(ProcessStartInfo start)
    {
        using var process = Process.Start(start)!;
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(4));
        using var end = patience.Token.Register(process.Kill);
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return new(process.ExitCode, await output, await errors);
    }
}
