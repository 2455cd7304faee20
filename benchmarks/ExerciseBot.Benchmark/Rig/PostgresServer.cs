using System.Diagnostics;
using Npgsql;

namespace ExerciseBot.Benchmark.Rig;

/// <summary>A throw-away PostgreSQL on loopback with its default settings, so that every commit is flushed. It starts at its first use.</summary>
internal sealed class PostgresServer : IAsyncDisposable
{
    private readonly string folder = Path.Combine(Path.GetTempPath(), $"exercisebot-benchmark-{Guid.NewGuid():N}");
    private readonly string password = Guid.NewGuid().ToString("N");
    private int port;

    public async Task<string> NewDatabaseAsync()
    {
        if (port == 0)
        {
            port = Service.FreePort();
            await RunAsync($"""
                mkdir -m 700 "$0" && cd "$0" && echo {password} > password && initdb -D data -U bot -A md5 --pwfile password -E UTF8 -N --no-locale &&
                pg_ctl start -w -D data -l log -o "-p {port} -c listen_addresses=127.0.0.1 -c unix_socket_directories="
                """);
        }

        var server = $"Host=127.0.0.1;Port={port};Username=bot;Password={password};GSS Encryption Mode=Disable";
        var name = $"run_{Guid.NewGuid():N}";
        await using NpgsqlConnection connection = new($"{server};Database=postgres;Pooling=false");
        await connection.OpenAsync();
        await using NpgsqlCommand create = new($"CREATE DATABASE {name}", connection);
        await create.ExecuteNonQueryAsync();
        return $"{server};Database={name}";
    }

    public async ValueTask DisposeAsync() =>
        await (port == 0 ? Task.CompletedTask : RunAsync("""pg_ctl stop -D "$0/data" -m immediate; rm -rf "$0" """));

    // Debian keeps the server's programs off the path, and they refuse to run as root.
    private async Task RunAsync(string script)
    {
        using var shell = Process.Start(new ProcessStartInfo(
            "sh", ["-c", $"for bin in /usr/lib/postgresql/*/bin; do PATH=$bin:$PATH; done; ({script}) >/dev/null", folder])
        {
            WorkingDirectory = "/",
            UserName = Environment.IsPrivilegedProcess ? "nobody" : "",
        })!;
        await shell.WaitForExitAsync();
        Check.That(shell.ExitCode == 0, "PostgreSQL could not be run. This measure needs initdb and pg_ctl.");
    }
}
