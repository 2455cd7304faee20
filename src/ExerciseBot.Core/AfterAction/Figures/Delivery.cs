namespace ExerciseBot.Core.AfterAction;

internal enum DeliveryResult { InTime, Late, NotAcknowledged, NotDelivered }

/// <summary>One inject, or one message between roles, at one of its recipients.</summary>
internal sealed record Delivery(LiveInject Live, string Role, Receipt Receipt, DeliveryResult Result)
{
    /// <summary>Real time from delivery to the role's first acknowledgement, with pauses left out.</summary>
    public Duration? Took => Receipt.TimeToAcknowledge;

    /// <summary>The entry that best shows what became of it.</summary>
    public int Entry => Receipt.Acknowledgements is [var first, ..] ? first.Entry : Receipt.Card;

    /// <summary>In the order of release. No one is judged on an inject that control withdrew.</summary>
    public static ImmutableArray<Delivery> AllOf(Run run) =>
    [
        .. run.Msel.All.Where(live => live.State == InjectState.Released).OrderBy(live => live.Released!.Value.At)
            .SelectMany(live => live.Inject.To.Where(live.Receipts.ContainsKey)
                .Select(role => new Delivery(live, role, live.Receipts[role], ResultOf(live.Receipts[role], run.Plan)))),
    ];

    private static DeliveryResult ResultOf(Receipt receipt, Plan plan) =>
        receipt.Delivered is null ? DeliveryResult.NotDelivered
        : receipt.TimeToAcknowledge is not { } took ? DeliveryResult.NotAcknowledged
        : took > plan.AlertAfter ? DeliveryResult.Late
        : DeliveryResult.InTime;
}

/// <summary>How some deliveries fared. With no acknowledgement among them the times are null, never zero.</summary>
internal sealed class Responsiveness
{
    public Responsiveness(IEnumerable<Delivery> deliveries)
    {
        All = [.. deliveries];
        var timed = All.Where(delivery => delivery.Took is not null).OrderBy(delivery => delivery.Took).ToList();
        Acknowledged = timed.Count;
        Slowest = timed.LastOrDefault();
        Median = timed.Count == 0 ? null : (timed[(timed.Count - 1) / 2].Took + timed[timed.Count / 2].Took) / 2;
    }

    public ImmutableArray<Delivery> All { get; }
    public int Acknowledged { get; }
    public Duration? Median { get; }
    public Delivery? Slowest { get; }

    public int Sent => All.Length;
    public int Delivered => Sent - With(DeliveryResult.NotDelivered).Count;
    public int Late => With(DeliveryResult.Late).Count;

    public List<Delivery> With(DeliveryResult result) => [.. All.Where(delivery => delivery.Result == result)];
}

internal sealed record RoleFigures(string Role, Responsiveness Responses);
