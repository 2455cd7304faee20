using System.CommandLine;
using System.Text;

namespace ExerciseBot.Host.CommandLine;

/// <summary>Runs a command so that it ends in a documented exit code, and never in a stack trace.</summary>
internal static class ExitCode
{
    public const int Success = 0;
    public const int FaultyInput = 1;
    public const int WrongUsage = 2;

    public static async Task<int> OfAsync(ParseResult command)
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        try
        {
            // The service stops itself on a signal, after the posts in flight, so it needs longer than the default.
            var code = await command.InvokeAsync(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = TimeSpan.FromSeconds(30) });
            return command.Errors.Count > 0 && code != Success ? WrongUsage : code;
        }
        catch (Exception fault)
        {
            await Console.Error.WriteLineAsync($"exercisebot: {fault.Message}");
            return FaultyInput;
        }
    }
}
