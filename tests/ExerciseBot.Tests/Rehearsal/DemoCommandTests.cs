using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using ExerciseBot.Host.Rehearsal;
using ExerciseBot.Tests.Support;

namespace ExerciseBot.Tests.Rehearsal;

public sealed class DemoCommandTests
{
    [Theory]
    [InlineData("http://0.0.0.0:5000")]
    [InlineData("http://*:5000")]
    [InlineData("http://+:5000")]
    [InlineData("http://[::]:5000")]
    [InlineData("http://localhost.example:5000")]
    [InlineData("http://127.0.0.1:5000;http://0.0.0.0:5001")]
    [InlineData("http://localhost@room.example:5000")]
    [InlineData("")]
    public void An_address_that_is_not_loopback_is_not_taken(string urls) => Assert.Null(DemoAddress.Parse(urls));

    [Theory]
    [InlineData("http://localhost:5000/", "http://localhost:5000")]
    [InlineData("http://localhost:0", "http://127.0.0.1:0")]
    [InlineData("http://[::1]:5000", "http://[::1]:5000")]
    public void A_loopback_address_is_taken(string urls, string listened) => Assert.Equal([listened], DemoAddress.Parse(urls)!);

    [Fact]
    public void Where_the_usual_port_is_taken_any_free_one_will_do()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();

        Assert.Equal(["http://127.0.0.1:0"], DemoAddress.Usual(((IPEndPoint)taken.LocalEndpoint).Port));
    }

    [Fact]
    public async Task Listening_beyond_loopback_is_wrong_usage_and_a_faulty_plan_is_faulty_input()
    {
        using var folder = new TempFolder();
        var faulty = folder.Write("plan.csv", "ID,Time,To,Message\n1,soonish,Fire,Smoke\n");

        var open = await Cli.RunAsync("demo", faulty, "--urls", "http://0.0.0.0:0", "--DataFolder", folder["data"]);
        var unread = await Cli.RunAsync("demo", faulty, "--urls", "http://127.0.0.1:0", "--DataFolder", folder["data"]);

        Assert.Equal((2, 1), (open.ExitCode, unread.ExitCode));
        Assert.Contains("loopback only", open.Errors);
        Assert.Contains("soonish", unread.Errors);
        Assert.False(Directory.Exists(folder["data"]));
    }

    [Fact]
    public async Task Demo_prints_its_address_keeps_its_data_apart_and_is_as_it_was_after_a_kill()
    {
        using var folder = new TempFolder();
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        await WithDemoAsync(async address =>
        {
            var page = await http.GetStringAsync(address);
            Assert.Contains("Earthquake tabletop", page);
            var fields = Regex.Matches(page[page.IndexOf("Start the exercise", StringComparison.Ordinal)..], "name=\"(\\w+)\" value=\"([^\"]*)\"").Take(3);
            using var start = new FormUrlEncodedContent(fields.ToDictionary(field => field.Groups[1].Value, field => field.Groups[2].Value));
            using var answer = await http.PostAsync(new Uri(address, "/room/type"), start);
            Assert.Contains("STARTEX", await answer.Content.ReadAsStringAsync());
        });

        await WithDemoAsync(async address => Assert.Contains("Acknowledge for Municipality", await http.GetStringAsync(address)));
        Assert.Equal([folder["rehearsal"]], Directory.GetFileSystemEntries(folder.Path));

        async Task WithDemoAsync(Func<Uri, Task> use)
        {
            var start = Cli.ExerciseBot("demo", "--urls", "http://127.0.0.1:0");
            (start.Environment["DataFolder"], start.Environment["Directors"], start.Environment["GraceSeconds"]) = (folder.Path, "someone-else", "3600");
            using var process = Process.Start(start)!;
            try
            {
                var line = await process.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(3));
                await use(new(Regex.Match(line ?? await process.StandardError.ReadToEndAsync(), @"http://127\.0\.0\.1:\d+/").Value));
            }
            finally
            {
                process.Kill();
                await process.WaitForExitAsync();
            }
        }
    }
}
