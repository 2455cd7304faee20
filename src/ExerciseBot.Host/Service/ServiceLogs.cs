using Microsoft.Extensions.Logging.Console;

namespace ExerciseBot.Host.Service;

/// <summary>One line to an event on standard output: for people, or as JSON where the operator asks for it.</summary>
internal static class ServiceLogs
{
    /// <summary>Below a warning these log addresses and payloads, and the address of a signed link is its secret.</summary>
    private static readonly string[] Talkative = ["Microsoft.AspNetCore", "Hangfire", "System.Net.Http"];

    public static void AddServiceLogs(this ILoggingBuilder logging, IConfiguration configuration)
    {
        if (ConsoleFormatterNames.Json.Equals(configuration["Logging:Console:FormatterName"], StringComparison.OrdinalIgnoreCase))
        {
            logging.AddJsonConsole(json => (json.UseUtcTimestamp, json.TimestampFormat) = (true, "O"));
        }
        else
        {
            logging.AddSimpleConsole(
                console => (console.SingleLine, console.UseUtcTimestamp, console.TimestampFormat) = (true, true, "yyyy-MM-dd HH:mm:ss "));
        }

        // If whatever reads the log stalls, lines are dropped and the exercise goes on.
        logging.Services.Configure<ConsoleLoggerOptions>(console => console.QueueFullMode = ConsoleLoggerQueueFullMode.DropWrite);
        Array.ForEach(Talkative, category => logging.AddFilter(category, LogLevel.Warning));

        // A fault at start is told in one line by the command, with no stack trace.
        logging.AddFilter("Microsoft.Extensions.Hosting.Internal.Host", LogLevel.Critical);
    }
}
