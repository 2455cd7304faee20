using System.Text;
using System.Text.RegularExpressions;
using ExerciseBot.Core.Chat;
using ExerciseBot.Core.Posting;
using ExerciseBot.Slack;
using ExerciseBot.Slack.Api;
using ExerciseBot.Tests.Slack.Local;
using ExerciseBot.Tests.Support;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;

namespace ExerciseBot.Tests.Slack;

/// <summary>Slack with the real engine behind it.</summary>
public sealed class SlackExerciseTests : IAsyncLifetime
{
    private const string Plan = """
        ID,Time,From,To,Title,Message,Expected action
        1,T+5s,Control,ALL,Earthquake,Strong shaking.,Open the centre
        2,T+1m,Police,Fire,Collapse,A house has collapsed.,Send a team
        3,T+70s,Police,Fire; Coast Guard,Leak,Oil is leaking.,Lay a boom
        """;

    private readonly FakeTimeProvider clock = new(new DateTimeOffset(2027, 3, 4, 9, 0, 0, TimeSpan.Zero));
    private SlackDriver slack = null!;
    private ClockedService service = null!;

    public async ValueTask InitializeAsync()
    {
        slack = await SlackDriver.StartAsync(clock);
        slack.Slack.EnforcesRates = true;
        slack.Space.Channel("control").IsPrivate = true;
        service = await ClockedService.StartAsync(clock, [slack]);
        service.AddPlan("quake.csv", Plan);
    }

    public async ValueTask DisposeAsync()
    {
        await service.DisposeAsync();
        await slack.DisposeAsync();
        Assert.Empty(slack.Slack.Violations);
    }

    [Fact]
    public async Task An_uploaded_plan_is_set_up_by_its_buttons_in_private_channels_with_the_cast_invited()
    {
        var loaded = await slack.UploadAsync("Dana", "σεισμός.csv", Encoding.UTF8.GetBytes(Plan));
        Assert.Contains("Collapse", loaded.Text);
        await slack.TypeAsync("Dana", "@Dana", "assign @Finn Early player “Coast Guard”", "Finn Early");

        await slack.PressAsync("Dana", loaded.Card!, "Set up channels");
        await slack.TypeAsync("Dana", "@Dana", "assign @Bo Late player Fire", "Bo Late");
        await slack.TypeAsync("Dana", "@Dana", "start");
        await service.PassAsync(10);

        var made = slack.Space.Conversations.Where(channel => channel is { IsPrivate: true, Id: ['C', ..], Name: not "control" })
            .OrderBy(channel => channel.Name).ToList();
        Assert.Equal(
            ["Dana, ExerciseBot, Finn Early", "Bo Late, Dana, ExerciseBot"],
            made.Select(channel => string.Join(", ", channel.Members.Select(id => slack.Space.Users[id]).Order())));
        Assert.All(made, channel => Assert.Single(slack.Messages(channel.Name), message => message.Text.Contains("Strong shaking.")));
    }

    [Theory]
    [InlineData("bind Coast Guard")]
    [InlineData("cancel a storm is coming")]
    public async Task Setup_makes_no_channel_that_is_no_longer_wanted(string meanwhile)
    {
        TaskCompletionSource made = new();
        slack.Slack.Next("conversations.create", made.Task);
        await slack.TypeAsync("Dana", "control", "load quake");
        var setup = slack.Client.SendAsync(slack.Client.Command("Dana", "control", "setup"));
        await Eventually.FoundAsync(() => slack.Slack.CallsTo("conversations.create") > 0 ? slack : null, () => "Set-up never began.");

        await slack.TypeAsync("Dana", "harbour", meanwhile);
        made.SetResult();
        await setup;

        Assert.Equal(1, slack.Slack.CallsTo("conversations.create"));
    }

    [Fact]
    public async Task The_lull_begins_at_ENDEX_and_ends_when_the_next_plan_is_loaded()
    {
        var limits = service.Services.GetRequiredService<SlackRateLimits>();
        async Task<int> RoomForRepliesAfterAsync(params string[] commands)
        {
            foreach (var command in commands)
            {
                await slack.TypeAsync("Dana", "control", command);
            }

            await service.PassAsync(61);
            return Enumerable.Range(0, 400)
                .Count(number => limits.Admit(new("slack", "T1", $"C{number}", "", ChannelKind.Open), Lane.Reply, false) == TimeSpan.Zero);
        }

        Assert.InRange(await RoomForRepliesAfterAsync("load quake", "start anyway"), 150, 180);
        Assert.InRange(await RoomForRepliesAfterAsync("endex"), 255, 285);
        Assert.InRange(await RoomForRepliesAfterAsync("load quake"), 150, 180);
    }

    [Fact]
    public async Task A_faulty_upload_is_answered_with_its_problem()
    {
        var reply = await slack.UploadAsync("Dana", "plan.csv", "ID,Time,To,Message\n1,soonish,Fire,Smoke\n2,T+1m,Fire,Flames"u8.ToArray());

        Assert.Contains("soonish", reply.Text);
    }

    [Fact]
    public async Task A_director_who_loads_in_a_public_channel_is_warned_and_the_bot_joins_it()
    {
        slack.Space.Channel("general").Members.Clear();

        var reply = await slack.TypeAsync("Dana", "general", "load quake");
        await service.PassAsync(2);

        Assert.Contains("bind control", reply.Text);
        Assert.NotEmpty(slack.Messages("general"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task An_archived_channel_is_told_to_control_and_its_injects_wait_until_the_role_is_bound_again(bool slackSaysSo)
    {
        await StartAsync("quake", "Fire", "Coast Guard");
        slack.Space.Channel("Fire").IsArchived = true;
        if (slackSaysSo)
        {
            await slack.Client.SendAsync(
                slack.Client.Event(new() { ["type"] = "channel_archive", ["channel"] = slack.Space.Channel("Fire").Id }));
        }

        await service.PassAsync(slackSaysSo ? 2 : 80);
        Assert.Single(slack.Messages("control"), message => message.Text.Contains("Cannot post to Fire") && message.Text.Contains("archived"));
        await service.PassAsync(80);
        await slack.TypeAsync("Dana", "fire-2", "bind Fire");
        await service.PassAsync(10);

        Assert.Equal(["Earthquake", "Collapse", "Leak"], slack.Messages("fire-2").Select(EventOf).OfType<string>());
        Assert.Equal(["Earthquake", "Leak"], slack.Messages("Coast Guard").Select(EventOf).OfType<string>());
    }

    [Fact]
    public async Task A_press_or_a_command_that_Slack_delivers_twice_has_one_effect()
    {
        await StartAsync("quake", "Fire", "Coast Guard");
        Request[] requests =
        [
            slack.Press("Ana Ilic", await slack.SeesAsync("Fire", "Strong shaking."), "Acknowledge"),
            slack.Client.Command("Dana", "control", "inject Fire: The bridge is shut."),
        ];

        foreach (var request in requests.Concat(requests))
        {
            await slack.Client.SendAsync(request);
        }

        await service.PassAsync(15);
        Assert.Equal(1, Regex.Count((await slack.SeesAsync("Fire", "Strong shaking.")).Text, "Acknowledged by Ana Ilic"));
        Assert.Single(slack.Messages("Fire"), message => message.Text.Contains("The bridge is shut."));
    }

    [Fact]
    public async Task Sixty_presses_at_once_are_each_answered_and_the_card_catches_up_within_the_limit()
    {
        await StartAsync("quake", "Fire", "Coast Guard");
        var card = await slack.SeesAsync("Fire", "Strong shaking.");

        var replies = await Task.WhenAll(Enumerable.Range(1, 60).Select(number => slack.PressAsync($"Player {number}", card, "Acknowledge")));
        await service.PassAsync(30);

        Assert.All(replies, reply => Assert.Contains("cknowledged", reply.Text));
        Assert.Contains("55 more", (await slack.SeesAsync("Fire", "Strong shaking.")).Text);
        Assert.Empty(slack.Slack.OverLimit);
    }

    [Fact]
    public async Task The_reports_come_back_as_files_in_the_control_channel_alone()
    {
        await StartAsync("quake", "Fire", "Coast Guard");

        await slack.TypeAsync("Dana", "control", "endex");
        await slack.TypeAsync("Dana", "control", "close");
        await service.PassAsync(60);

        Assert.All(slack.Space.Files.Values, file => Assert.Equal(slack.Space.Channel("control").Id, file.SharedIn));
        var report = slack.Space.Files.Values.Last(file => file.Name.EndsWith(".html", StringComparison.Ordinal));
        Assert.Contains("Earthquake", Encoding.UTF8.GetString(report.Content!));
    }

    [Fact]
    public async Task A_long_inject_arrives_whole_in_parts_between_banners_and_then_its_map()
    {
        var lines = Enumerable.Range(1, 900).Select(number => $"Σταθμός {number}: 0.3 m").ToList();
        service.AddPlan("map.png", [137, 80, 78, 71]);
        service.AddPlan("long.yaml", $"""
            title: Long
            roles: [Fire]
            injects:
              - time: T+1s
                to: Fire
                files: [map.png]
                message: "{string.Join("\\n", lines)}"
            """);

        await StartAsync("long", "Fire");

        var messages = slack.Messages("Fire");
        Assert.Equal(lines, messages.SelectMany(message => message.Text.Split('\n')).Where(line => line.StartsWith('Σ')));
        Assert.All(messages, message => Assert.Matches($"^{SlackBot.Banner}.*{SlackBot.Banner}$", message.Notification));
        Assert.Equal("map.png", messages[^1].Json.Items("files").Single().Text("name"));
    }

    [Fact]
    public async Task Text_from_a_plan_or_a_person_stays_text()
    {
        const string Typed = "<!channel> @here <b>&amp;</b> *bold* 🌊";
        service.AddPlan("literal.csv", File.ReadAllBytes(Checkout.Shared("plans/literal-text.csv")));
        await StartAsync("literal", "Operations");

        await slack.TypeAsync("Dana", "control", $"inject Operations: {Typed}");
        await service.PassAsync(10);

        string[] expected =
        [
            "<!channel> @here <@U024BE7LH> <at>Everyone</at> please confirm", "Waves of 0.3 m < h < 1 m & rising; *not* _yet_ at `gauge_2`",
            "{{DATE(2027-03-04T06:00:00Z,SHORT)}} [map](https://example.org/map) <script>alert(1)</script>", "=1+1",
            "Пожар на Беласица. 津波警報 🌊\n1. Evacuate\n2. Report", Typed,
        ];
        Assert.All(expected, text => Assert.Single(slack.Messages("Operations"), message => message.Text.Contains($"\n{text}\n")));
        await slack.CheckWithVendorAsync();
    }

    private static string? EventOf(ChatMessage message) =>
        message.Text.Split('\n').FirstOrDefault(line => line.StartsWith("Event: ", StringComparison.Ordinal))?["Event: ".Length..];

    /// <summary>Plays the first twelve seconds, with each role in a channel of its own name.</summary>
    private async Task StartAsync(string plan, params string[] roles)
    {
        Assert.Contains("Loaded", (await slack.TypeAsync("Dana", "control", $"load {plan}")).Text);
        foreach (var role in roles)
        {
            await slack.TypeAsync("Dana", role, $"bind {role}");
        }

        await slack.TypeAsync("Dana", "control", "start");
        await service.PassAsync(12);
    }
}
