namespace ExerciseBot.Engine.Jobs;

/// <summary>Runs the engine's background work, at once or on a timer, and knows when none is left.</summary>
internal class Workers(TimeProvider time, ILogger<Workers> log)
{
    private readonly HashSet<Task> running = [];
    private readonly HashSet<Appointment> appointments = [];
    private readonly Lock gate = new();
    private volatile bool stopping;

    public bool IsStopping => stopping;

    /// <summary>When the next timer is due, for whoever moves a virtual clock.</summary>
    public Instant? NextDue
    {
        get
        {
            lock (gate)
            {
                return appointments.Min(appointment => (Instant?)appointment.Due);
            }
        }
    }

    public virtual void Run(Func<Task> work)
    {
        lock (gate)
        {
            if (!stopping)
            {
                var task = Task.Run(() => GuardedAsync(work));
                running.Add(task);
                task.ContinueWith(Forget, TaskScheduler.Default);
            }
        }
    }

    /// <summary>Timers count whole milliseconds on another clock than the wall's, so the work must check the time for itself.</summary>
    public IDisposable At(Instant due, Func<Task> work)
    {
        // The system's timers cannot wait longer than 49 days.
        var wait = TimeSpan.FromMilliseconds(
            Math.Clamp(Math.Ceiling((due - time.Now()).TotalMilliseconds), 0, TimeSpan.FromDays(40).TotalMilliseconds));
        var appointment = new Appointment(this, time.Now() + Duration.FromTimeSpan(wait));
        lock (gate)
        {
            appointments.Add(appointment);
        }

        appointment.Timer = time.CreateTimer(_ => Keep(appointment, work), null, wait, Timeout.InfiniteTimeSpan);
        return appointment;
    }

    /// <summary>Returns when nothing is running. Timers may still be set.</summary>
    public virtual async Task SettleAsync()
    {
        while (Running() is [_, ..] tasks)
        {
            await Task.WhenAll(tasks);
        }
    }

    public async Task StopAsync(CancellationToken patience)
    {
        Appointment[] set;
        lock (gate)
        {
            (stopping, set) = (true, [.. appointments]);
        }

        Array.ForEach(set, appointment => appointment.Dispose());
        await Task.WhenAll(Running()).WaitAsync(patience).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private void Keep(Appointment appointment, Func<Task> work)
    {
        Run(work);
        appointment.Dispose();
    }

    private Task[] Running()
    {
        lock (gate)
        {
            return [.. running.Where(task => !task.IsCompleted)];
        }
    }

    private void Forget(Task task)
    {
        lock (gate)
        {
            running.Remove(task);
        }
    }

    private async Task GuardedAsync(Func<Task> work)
    {
        try
        {
            await work();
        }
        catch (Exception fault)
        {
            log.LogError(fault, "Background work failed.");
        }
    }

    private sealed class Appointment(Workers workers, Instant due) : IDisposable
    {
        public Instant Due => due;
        public ITimer? Timer { get; set; }

        public void Dispose()
        {
            Timer?.Dispose();
            lock (workers.gate)
            {
                workers.appointments.Remove(this);
            }
        }
    }
}
