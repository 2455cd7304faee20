using ExerciseBot.Plans.Text;

namespace ExerciseBot.Plans.Times;

/// <summary>Turns local times into instants, respecting daylight saving. With no <paramref name="dated"/> plan, clocks never change.</summary>
internal sealed class ZonedTimes(DateTimeZone? zone, bool dated, Findings findings)
{
    public Instant At(LocalDateTime local, ZoneMark? mark, TimeEntry entry)
    {
        var quoted = Words.Quote(entry.Text);
        var isOwn = mark is null || (zone is not null && Zones.GoesBy(zone, mark.Name, local.Year));
        if (zone is null && mark is null)
        {
            return local.InUtc().ToInstant();
        }

        var kept = isOwn ? zone! : mark!.Zone;
        if (!dated)
        {
            return local.WithOffset(kept.GetUtcOffset(Instant.FromUtc(PlanDays.StandInYear, 1, 15, 0, 0))).ToInstant();
        }

        var mapping = kept.MapLocal(local);
        if (mapping.Count == 0)
        {
            findings.Error(entry.Where, $"{quoted} does not exist on {local:yyyy-MM-dd} in {kept.Id}: the clocks go forward from "
                + $"{mapping.EarlyInterval.IsoLocalEnd:HH:mm} to {mapping.LateInterval.IsoLocalStart:HH:mm}. Choose a time outside that gap.");
            return local.InZoneLeniently(kept).ToInstant();
        }

        var (early, late) = (mapping.First(), mapping.Last());
        bool Named(ZonedDateTime moment) => moment.GetZoneInterval().Name.Equals(mark?.Name, StringComparison.OrdinalIgnoreCase);
        if (mapping.Count == 2 && !Named(early) && !Named(late))
        {
            findings.Error(entry.Where, $"{quoted} comes twice on {local:yyyy-MM-dd} in {kept.Id}, as the clocks go back. Write "
                + $"\"{local:HH:mm} (UTC{early.Offset:m})\" for the first or \"{local:HH:mm} (UTC{late.Offset:m})\" for the second.");
        }
        else if (isOwn && mark is not null && !Named(early) && !Named(late))
        {
            findings.Understand($"Times marked {mark.Name} are taken as local time in {kept.Id}, which on {local:yyyy-MM-dd} is "
                + $"{early.GetZoneInterval().Name}.");
        }

        return (Named(late) ? late : early).ToInstant();
    }
}
