using System.Net;
using System.Text.Json.Nodes;

namespace ExerciseBot.Tests.Teams.Local;

/// <summary>Builds activities in the shapes that Teams sends.</summary>
internal sealed class Activities(LocalTeams teams)
{
    private const string BotId = $"28:{LocalIdentity.AppId}";

    public JsonObject Message(string person, Room room, string command, params string[] mentions)
    {
        var text = WebUtility.HtmlEncode(command);
        var entities = new JsonArray();
        if (room.Type != "personal")
        {
            text = $"<at>ExerciseBot</at>&nbsp;{text}\n";
            entities.Add(Mention(BotId, "ExerciseBot"));
        }

        foreach (var name in mentions)
        {
            text = text.Replace(WebUtility.HtmlEncode($"@{name}"), $"<at>{WebUtility.HtmlEncode(name)}</at>");
            entities.Add(Mention(teams.Tenant.Member(name).Id, name));
        }

        var id = teams.Tenant.NextId();
        var message = Of("message", person, room, room.Type == "channel" ? $"{room.Id};messageid={id}" : room.Id);
        (message["id"], message["text"], message["entities"]) = (id, text, entities);
        return message;
    }

    public JsonObject Upload(string person, string fileName, string downloadUrl)
    {
        var message = Message(person, teams.Tenant.PersonalChat(person), "");
        message["attachments"] = new JsonArray(new JsonObject
        {
            ["contentType"] = "application/vnd.microsoft.teams.file.download.info",
            ["name"] = fileName,
            ["content"] = new JsonObject { ["downloadUrl"] = downloadUrl, ["uniqueId"] = $"{Guid.NewGuid()}" },
        });
        return message;
    }

    public JsonObject Invoke(string name, string person, Posted on, JsonObject value)
    {
        var invoke = Of("invoke", person, on.Room, on.ConversationId);
        (invoke["name"], invoke["replyToId"], invoke["value"]) = (name, on.Id, value);
        return invoke;
    }

    /// <summary>A conversationUpdate in which the bot is one of the members added or removed.</summary>
    public JsonObject BotAmong(string members, string person, Room room)
    {
        var update = Of("conversationUpdate", person, room);
        update[members] = new JsonArray(new JsonObject { ["id"] = BotId });
        return update;
    }

    public JsonObject Installation(string action, string person, Room room)
    {
        var update = Of("installationUpdate", person, room);
        update["action"] = action;
        return update;
    }

    /// <summary>Teams reports what happens to any channel in the team's General one.</summary>
    public JsonObject ChannelEvent(string eventType, string person, Room room)
    {
        var update = Of("conversationUpdate", person, room, room.Team);
        update["channelData"]!["eventType"] = eventType;
        update["channelData"]!["channel"]!["name"] = room.Name;
        return update;
    }

    public JsonObject Of(string type, string person, Room room, string? conversationId = null)
    {
        var from = teams.Tenant.Member(person);
        var channelData = new JsonObject { ["tenant"] = new JsonObject { ["id"] = LocalIdentity.Tenant } };
        if (room.Type == "channel")
        {
            channelData["team"] = new JsonObject { ["id"] = room.Team };
            channelData["channel"] = new JsonObject { ["id"] = room.Id };
        }

        return new()
        {
            ["type"] = type,
            ["id"] = $"f:{Guid.NewGuid()}",
            ["channelId"] = "msteams",
            ["serviceUrl"] = teams.ServiceUrl,
            ["from"] = new JsonObject { ["id"] = from.Id, ["name"] = from.Name, ["aadObjectId"] = from.EntraId },
            ["recipient"] = new JsonObject { ["id"] = BotId, ["name"] = "ExerciseBot" },
            ["conversation"] = new JsonObject { ["id"] = conversationId ?? room.Id, ["conversationType"] = room.Type, ["tenantId"] = LocalIdentity.Tenant },
            ["channelData"] = channelData,
        };
    }

    public static JsonObject Mention(string id, string name) => new()
    {
        ["type"] = "mention",
        ["text"] = $"<at>{WebUtility.HtmlEncode(name)}</at>",
        ["mentioned"] = new JsonObject { ["id"] = id, ["name"] = name },
    };
}
