using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace ExerciseBot.Tests.Support;

/// <summary><c>exercisebot serve</c> as its own process, with its own data folder, connected to local chat platforms.</summary>
internal sealed class Served : IAsyncDisposable
{
    private readonly TempFolder folder = new();
    private readonly ConcurrentQueue<string?> output = [];
    private readonly Dictionary<string, string> settings;
    private readonly IChatDriver[] platforms;
    private Process? process;

    private Served(IChatDriver[] platforms, (string Key, string Value)[] extra)
    {
        this.platforms = platforms;
        settings = platforms.SelectMany(platform => platform.Settings).ToDictionary();
        (settings["DataFolder"], settings["PlansFolder"]) = (folder["data"], folder.Path);
        Array.ForEach(extra, setting => settings[setting.Key] = setting.Value);
    }

    public Uri Address { get; private set; } = null!;
    public HttpClient Http { get; } = new(new SocketsHttpHandler { UseProxy = false });
    public string DataFolder => settings["DataFolder"];
    public int ProcessId => process!.Id;
    public bool IsUp { get; private set; }

    /// <summary>A command through which later starts go.</summary>
    public string[] Launcher { get; set; } = [];

    public string Output => string.Join('\n', output);

    public static Task<Served> StartAsync(IChatDriver platform, params (string Key, string Value)[] extra) => StartAsync([platform], extra);

    public static async Task<Served> StartAsync(IChatDriver[] platforms, params (string Key, string Value)[] extra)
    {
        Served served = new(platforms, extra);
        try
        {
            await served.StartAsync();
            return served;
        }
        catch
        {
            await served.DisposeAsync();
            throw;
        }
    }

    public void AddPlan(string fileName, string text) => folder.Write(fileName, text);

    /// <summary>Gives the process no chance to tidy up: on Unix this is SIGKILL.</summary>
    public async Task KillAndRestartAsync()
    {
        await KillAsync();
        await StartAsync();
    }

    /// <summary>Sends SIGTERM, and gives the exit code.</summary>
    public async Task<int> TerminateAsync()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no SIGTERM.");
        await Cli.RunAsync(Cli.Start("sh", "-c", $"kill -TERM {process!.Id}"));
        await process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(1));
        return process.ExitCode;
    }

    public async ValueTask DisposeAsync()
    {
        await KillAsync();
        TestContext.Current.TestOutputHelper?.WriteLine(Output);
        Http.Dispose();
        folder.Dispose();
    }

    // PublicUrl must name the port before the service starts, so the service cannot be left to choose it.
    private static Uri FreeAddress()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return new($"http://{listener.LocalEndpoint}");
    }

    public async Task StartAsync()
    {
        for (var attempt = 1; !await TryStartAsync(); attempt++)
        {
            Assert.True(attempt < 3 && Output.Contains("in use"), $"The service did not start:\n{Output}");
        }

        Array.ForEach(platforms, platform => platform.Bot = Address);
        IsUp = true;
    }

    private async Task<bool> TryStartAsync()
    {
        Address = FreeAddress();
        var start = Cli.ExerciseBot("serve", "--urls", Address.AbsoluteUri);
        start = Launcher is [var launcher, .. var words] ? Cli.Start(launcher, [.. words, start.FileName, .. start.ArgumentList]) : start;
        start.WorkingDirectory = folder.Path;
        start.Environment["PublicUrl"] = Address.AbsoluteUri;
        foreach (var (key, value) in settings)
        {
            start.Environment[key.Replace(":", "__")] = value;
        }

        process = Process.Start(start)!;
        process.OutputDataReceived += (_, line) => output.Enqueue(line.Data);
        process.ErrorDataReceived += (_, line) => output.Enqueue(line.Data);
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        for (var waited = Stopwatch.StartNew(); !process.HasExited && waited.Elapsed < TimeSpan.FromMinutes(2); await Task.Delay(100))
        {
            if (await IsHealthyAsync())
            {
                return true;
            }
        }

        await KillAsync();
        return false;
    }

    private async Task<bool> IsHealthyAsync()
    {
        try
        {
            using var response = await Http.GetAsync(new Uri(Address, "/healthz"));
            return response.IsSuccessStatusCode;
        }
        catch (HttpRequestException)
        {
            return false;
        }
    }

    public async Task KillAsync()
    {
        IsUp = false;
        if (process is not null)
        {
            process.Kill();
            await process.WaitForExitAsync();
            process.Dispose();
            process = null;
        }
    }
}
