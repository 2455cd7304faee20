using System.Text.Json.Nodes;
using ExerciseBot.Core.Chat;
using ExerciseBot.Engine.Chat;

namespace ExerciseBot.Tests.Teams;

public sealed class MembershipTests
{
    [Theory]
    [InlineData("General")]
    [InlineData("@Dora")]
    public async Task An_installation_announced_twice_gets_one_welcome(string place)
    {
        await using var bot = await TeamsBot.StartAsync();
        bot.Answers(new Answer.Show(new("How to begin", [])));
        var (activities, room) = (bot.Chat.Activities, bot.Chat.Room(place));

        await Task.WhenAll(
            bot.Chat.SendAsync(activities.Installation("add", "Dora", room)),
            bot.Chat.SendAsync(activities.BotAmong("membersAdded", "Dora", room)));

        Assert.IsType<Installed>(Assert.Single(bot.Heard));
        Assert.Equal("How to begin", bot.Chat.Messages(place).Single().Text);
    }

    [Theory]
    [InlineData("membersAdded")]
    [InlineData("membersRemoved")]
    public async Task Other_people_come_and_go_unremarked(string members)
    {
        await using var bot = await TeamsBot.StartAsync();
        var update = bot.Chat.Activities.BotAmong(members, "Dora", bot.Chat.Room("General"));
        update[members]![0]!["id"] = bot.Teams.Tenant.Member("Ben").Id;

        await bot.Chat.SendAsync(update);

        Assert.Equal((0, 0), (bot.Heard.Count, bot.Losses.Count));
    }

    [Theory]
    [InlineData("channelDeleted", "fire", "fire")]
    [InlineData("teamArchived", "General", "fire, health")]
    [InlineData("teamDeleted", "General", "fire, health")]
    [InlineData("membersRemoved", "General", "fire, health")]
    [InlineData("remove", "General", "fire, health")]
    [InlineData("membersRemoved", "controllers", "a group chat")]
    [InlineData("remove", "@Dora", "a personal chat, a direct chat")]
    public async Task A_deletion_or_a_removal_loses_just_the_channels_that_it_touches(string what, string place, string lost)
    {
        await using var bot = await TeamsBot.StartAsync();
        bot.Teams.Tenant.GroupChat("controllers");
        List<Channel> all =
            [await bot.ChannelAsync("fire"), await bot.ChannelAsync("health"), await bot.ChannelAsync("controllers"), await bot.ChannelAsync("@Dora")];
        all.AddRange(
            bot.Heard.Last().From.DirectChat(), all[0] with { Platform = "slack" },
            all[0] with { Id = "19:b", Route = "https://a.invalid 19:another-team" });
        var (activities, room) = (bot.Chat.Activities, bot.Chat.Room(place));
        JsonNode activity = what switch
        {
            "remove" => activities.Installation(what, "Dora", room),
            "membersRemoved" => activities.BotAmong(what, "Dora", room),
            _ => activities.ChannelEvent(what, "Dora", room),
        };

        await bot.Chat.SendAsync(activity);

        Assert.Equal(lost, string.Join(", ", all.Where(bot.Losses.Single().IsLost).Select(channel => channel.Name)));
    }
}
