using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ExerciseBot.Slack;

namespace ExerciseBot.Tests.Slack.Local;

/// <summary>The methods of the local Slack, with their documented errors.</summary>
internal sealed class WebApi(LocalSlack slack)
{
    /// <summary>Slack may give fewer messages than were asked for.</summary>
    private const int HistoryPage = 100;

    private Workspace Space => slack.Workspace;

    public static JsonObject Error(string error) => new() { ["ok"] = false, ["error"] = error };

    public static string? ScopeOf(string method, JsonObject arguments, Workspace space)
    {
        var channel = space.Conversations.Find(channel => channel.Id == arguments.Text("channel"));
        var family = channel?.Id[0] == 'D' ? "im" : channel?.IsPrivate == true ? "groups" : "channels";
        return method switch
        {
            "chat.postMessage" or "chat.update" or "chat.postEphemeral" => "chat:write",
            "conversations.history" => $"{family}:history",
            "conversations.info" => $"{family}:read",
            "conversations.join" => "channels:join",
            "conversations.open" => "im:write",
            "conversations.create" => arguments.Text("is_private") == "true" ? "groups:write" : "channels:manage",
            "conversations.invite" => family == "groups" ? "groups:write" : "channels:write.invites",
            "files.getUploadURLExternal" or "files.completeUploadExternal" => "files:write",
            "files.info" => "files:read",
            "users.info" => "users:read",
            _ => null,
        };
    }

    public JsonObject Answer(string method, JsonObject given) => method switch
    {
        "auth.test" => Ok(new()
        {
            ["team"] = "Local",
            ["team_id"] = Workspace.Team,
            ["user"] = "exercisebot",
            ["user_id"] = Workspace.BotUser,
            ["bot_id"] = "B0BOT",
        }),
        "apps.connections.open" => Ok(new() { ["url"] = $"ws://{slack.Address.Authority}/link/{slack.Sockets.NewTicket()}" }),
        "chat.postMessage" => Inside(DirectChat(given.Text("channel"))?.Id ?? given.Text("channel"), channel => Post(channel, given)),
        "chat.update" => Inside(given.Text("channel"), channel => Update(channel, given)),
        "chat.postEphemeral" => Inside(given.Text("channel"), channel => Whisper(channel, given)),
        "conversations.history" => Inside(given.Text("channel"), channel => History(channel, given), evenArchived: true),
        "conversations.info" => Space.Visible(given.Text("channel")) is { } channel ? Described(channel) : Error("channel_not_found"),
        "conversations.open" => DirectChat(given.Text("users")) is { } chat ? Described(chat) : Error("user_not_found"),
        "conversations.join" => Join(Space.Visible(given.Text("channel"))),
        "conversations.create" => Create(given.Text("name") ?? "", given.Text("is_private") == "true"),
        "conversations.invite" => Inside(given.Text("channel"), channel => Invite(channel, given)),
        "users.info" => Space.Users.TryGetValue(given.Text("user") ?? "", out var name)
            ? Ok(new() { ["user"] = new JsonObject { ["id"] = given.Text("user"), ["profile"] = new JsonObject { ["real_name"] = name } } })
            : Error("user_not_found"),
        "views.open" => Open(given),
        "views.update" => Space.Modals.TryGetValue(given.Text("view_id") ?? "", out var modal)
            ? Show(given.Text("view_id")!, modal with { Json = given["view"]!.AsObject() })
            : Error("not_found"),
        "files.info" => Space.Files.TryGetValue(given.Text("file") ?? "", out var file)
            ? Ok(new() { ["file"] = Described(slack, file) })
            : Error("file_not_found"),
        "files.getUploadURLExternal" => Reserve(given.Text("filename"), int.Parse(given.Text("length") ?? "0", CultureInfo.InvariantCulture)),
        "files.completeUploadExternal" => Inside(given.Text("channel_id"), channel => Share(channel, given)),
        _ => Error("unknown_method"),
    };

    public static JsonObject Described(LocalSlack slack, StoredFile file) => new()
    {
        ["id"] = file.Id,
        ["name"] = file.Name,
        ["size"] = file.Length,
        ["mimetype"] = file.Name.EndsWith(".png", StringComparison.Ordinal) ? "image/png" : "text/plain",
        ["url_private_download"] = $"{slack.Address}download/{file.Id}",
    };

    private static JsonObject Ok(JsonObject body)
    {
        body["ok"] = true;
        return body;
    }

    private static JsonObject Described(Conversation channel) => Ok(new()
    {
        ["channel"] =
            new JsonObject { ["id"] = channel.Id, ["name"] = channel.Name, ["is_private"] = channel.IsPrivate, ["is_member"] = channel.HasBot },
    });

    private Conversation? DirectChat(string? user) => Space.Users.TryGetValue(user ?? "", out var name) ? Space.Channel("@" + name) : null;

    private JsonObject Inside(string? id, Func<Conversation, JsonObject> act, bool evenArchived = false) => Space.Visible(id) switch
    {
        null => Error("channel_not_found"),
        { IsArchived: true } when !evenArchived => Error("is_archived"),
        { HasBot: false } => Error("not_in_channel"),
        var channel => act(channel),
    };

    private JsonObject Post(Conversation channel, JsonObject message)
    {
        if (!slack.Inspect(message))
        {
            return Error("invalid_blocks");
        }

        if (!slack.KeepsMetadata)
        {
            message.Remove("metadata");
        }

        return Ok(new() { ["channel"] = channel.Id, ["ts"] = Add(channel, message) });
    }

    private string Add(Conversation channel, JsonObject message)
    {
        message.Remove("token");
        (message["type"], message["user"], message["bot_id"], message["ts"]) = ("message", Workspace.BotUser, "B0BOT", Space.NewTs());
        channel.Messages.Add(message);
        return message.Text("ts")!;
    }

    private JsonObject Update(Conversation channel, JsonObject given)
    {
        if (channel.Messages.Find(message => message.Text("ts") == given.Text("ts")) is not { } old)
        {
            return Error("message_not_found");
        }

        if (!slack.Inspect(given))
        {
            return Error("invalid_blocks");
        }

        (old["text"], old["blocks"]) = (given.Text("text"), given["blocks"]?.DeepClone());
        return Ok(new() { ["channel"] = channel.Id, ["ts"] = given.Text("ts") });
    }

    private JsonObject Whisper(Conversation channel, JsonObject message)
    {
        if (!channel.Members.Contains(message.Text("user") ?? ""))
        {
            return Error("user_not_in_channel");
        }

        Space.Ephemerals.Add(new(message.Text("user")!, channel.Id, message));
        return slack.Inspect(message) ? Ok(new() { ["message_ts"] = Space.NewTs() }) : Error("invalid_blocks");
    }

    private static JsonObject History(Conversation channel, JsonObject given)
    {
        static decimal Number(string? text, decimal otherwise) => text is null ? otherwise : decimal.Parse(text, CultureInfo.InvariantCulture);
        var (oldest, newest) = (Number(given.Text("oldest"), 0), Number(given.Text("cursor"), decimal.MaxValue));
        var found = channel.Messages.Where(message => Number(message.Text("ts"), 0) is var ts && ts > oldest && ts <= newest).Reverse().ToList();
        var page =
            found.Take(Math.Min(HistoryPage, (int)Number(given.Text("limit"), HistoryPage))).Select(message => message.DeepClone()).ToList();
        if (given.Text("include_all_metadata") != "true")
        {
            page.ForEach(message => (message["metadata"] as JsonObject)?.Remove("event_payload"));
        }

        return Ok(new()
        {
            ["messages"] = new JsonArray([.. page]),
            ["has_more"] = found.Count > page.Count,
            ["response_metadata"] = new JsonObject { ["next_cursor"] = found.ElementAtOrDefault(page.Count).Text("ts") ?? "" },
        });
    }

    private static JsonObject Join(Conversation? channel)
    {
        if (channel is null or { IsArchived: true })
        {
            return Error(channel is null ? "channel_not_found" : "is_archived");
        }

        channel.Members.Add(Workspace.BotUser);
        return Described(channel);
    }

    private JsonObject Create(string name, bool isPrivate)
    {
        var error = name.Length > 80 ? "invalid_name_maxlength"
            : !Regex.IsMatch(name, @"^[\p{Ll}\p{Lo}\p{Lm}\p{Nd}_-]+$") ? "invalid_name_specials"
            : Space.Conversations.Exists(channel => channel.Name == name) ? "name_taken"
            : null;
        if (error is not null)
        {
            return Error(error);
        }

        Space.Channel(name).IsPrivate = isPrivate;
        return Described(Space.Channel(name));
    }

    private JsonObject Invite(Conversation channel, JsonObject given)
    {
        var users = given.Text("users")!.Split(',').ToLookup(user =>
            !Space.Users.ContainsKey(user) ? "user_not_found" : channel.Members.Contains(user) ? "already_in_channel" : null);
        JsonArray errors = [.. from failed in users where failed.Key is not null from user in failed
            select new JsonObject { ["user"] = user, ["error"] = failed.Key }];
        if (errors.Count == 0 || given.Text("force") == "true")
        {
            channel.Members.UnionWith(users[null]);
        }

        return errors.Count == 0 ? Described(channel) : new() { ["ok"] = false, ["error"] = errors[0].Text("error"), ["errors"] = errors };
    }

    private JsonObject Open(JsonObject given)
    {
        var id = given.Text("trigger_id") ?? "";
        if (!Space.Triggers.TryGetValue(id, out var trigger) || trigger.Used || trigger.Expires < slack.Time.GetUtcNow())
        {
            return Error(trigger.User is null ? "invalid_trigger_id" : trigger.Used ? "exchanged_trigger_id" : "expired_trigger_id");
        }

        Space.Triggers[id] = trigger with { Used = true };
        return Show(Space.NewId("V"), new(trigger.User, trigger.Channel, given["view"]!.AsObject()));
    }

    private JsonObject Show(string id, Private modal)
    {
        if (!slack.Inspect(modal.Json))
        {
            return Error("invalid_arguments");
        }

        Space.Modals[id] = modal;
        return Ok(new() { ["view"] = new JsonObject { ["id"] = id } });
    }

    private JsonObject Reserve(string? name, int length)
    {
        if (name is null || length == 0)
        {
            return Error("missing_argument");
        }

        var id = Space.NewId("F");
        Space.Files[id] = new(id, name, length);
        return Ok(new() { ["file_id"] = id, ["upload_url"] = $"{slack.Address}upload/{id}" });
    }

    private JsonObject Share(Conversation channel, JsonObject given)
    {
        if (Space.Files.GetValueOrDefault(given.Items("files").First().Text("id") ?? "") is not { SharedIn: null } file
            || file.Content?.Length != file.Length)
        {
            return Error("file_not_found");
        }

        file.SharedIn = channel.Id;
        Add(channel, new() { ["text"] = given.Text("initial_comment"), ["files"] = new JsonArray(Described(slack, file)) });
        return Ok(new() { ["files"] = new JsonArray(Described(slack, file)) });
    }
}
