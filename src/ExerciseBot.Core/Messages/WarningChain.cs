namespace ExerciseBot.Core.Messages;

/// <summary>
/// One role's message to one other. <paramref name="In"/> is when what it passes on reached the sender, and
/// <paramref name="Out"/> when it was sent. <paramref name="Allowed"/> comes from the responsibility matrix.
/// </summary>
internal sealed record ChainLink(LiveInject Message, string From, string To, Moment? In, Moment Out, Moment? Confirmed, bool InMatrix, Duration? Allowed)
{
    /// <summary>In exercise time.</summary>
    public Duration? Delay => Out.Position - In?.Position;

    public bool? InTime => Delay is { } delay && Allowed is { } allowed ? delay <= allowed : null;
}

/// <summary>The links that were made, and those that the plan's responsibility matrix asks for and nobody made.</summary>
internal sealed record WarningChain(ImmutableArray<ChainLink> Links, ImmutableArray<(string From, string To)> Missing)
{
    /// <summary>
    /// A link's time in is that of the first message from another role since the sender last wrote to that recipient;
    /// or else of the first inject since then; or else of the last thing that reached the sender.
    /// </summary>
    public static WarningChain Of(Run run)
    {
        var released = run.Msel.All.Where(live => live.State == InjectState.Released).ToList();
        var arrivals = released.SelectMany(live => live.Receipts.Where(receipt => receipt.Value.Delivered is not null)
                .Select(receipt => (Role: receipt.Key, When: receipt.Value.Delivered!.Value, FromRole: live.SenderRole is not null)))
            .OrderBy(arrival => arrival.When.At).ToLookup(arrival => arrival.Role);
        var lastOut = new Dictionary<(string, string), Instant>();
        var links = ImmutableArray.CreateBuilder<ChainLink>();
        foreach (var message in released.Where(live => live.SenderRole is not null))
        {
            var (from, sent) = (message.SenderRole!, message.Released!.Value);
            var before = arrivals[from].TakeWhile(arrival => arrival.When.At <= sent.At).ToList();
            foreach (var to in message.Inject.To)
            {
                var since = before.Where(arrival => arrival.When.At > lastOut.GetValueOrDefault((from, to), Instant.MinValue));
                var timeIn = since.OrderByDescending(arrival => arrival.FromRole).Concat(before.TakeLast(1))
                    .Select(arrival => (Moment?)arrival.When).FirstOrDefault();
                var duty = run.Plan.Responsibilities.FirstOrDefault(row => row.Role == from && row.Tells.Contains(to));
                links.Add(new(message, from, to, timeIn, sent, message.Receipts[to].Acknowledgements.FirstOrDefault()?.When, duty is not null, duty?.Within));
                lastOut[(from, to)] = sent.At;
            }
        }

        var owed = run.Plan.Responsibilities.SelectMany(row => row.Tells.Select(to => (row.Role, to)));
        return new(links.ToImmutable(), [.. owed.Where(pair => !lastOut.ContainsKey(pair)).Distinct()]);
    }
}
