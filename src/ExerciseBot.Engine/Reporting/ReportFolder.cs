namespace ExerciseBot.Engine.Reporting;

/// <summary>A copy of each run's latest report, under reports/RUN in the data folder, for an operator to pick up.</summary>
internal sealed class ReportFolder(EngineSettings settings, ILogger<ReportFolder> log)
{
    /// <summary>The database has the files too, so a copy that fails holds nothing up.</summary>
    public async Task KeepAsync(string runId, IEnumerable<(FileRef File, byte[] Content)> files)
    {
        // An erasure could not reach the folders of several nodes.
        if (settings.Postgres is not null)
        {
            return;
        }

        try
        {
            Directory.CreateDirectory(PathOf(runId));
            foreach (var (file, content) in files)
            {
                var path = Path.Combine(PathOf(runId), file.Name);
                await File.WriteAllBytesAsync(path + ".part", content);
                File.Move(path + ".part", path, overwrite: true);
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            log.LogWarning("The report of run {Run} was posted, but not copied to the data folder. {Reason}", runId, fault.Message);
        }
    }

    public void Delete(string runId)
    {
        if (Directory.Exists(PathOf(runId)))
        {
            Directory.Delete(PathOf(runId), recursive: true);
        }
    }

    private string PathOf(string runId) => Path.Combine(settings.DataFolder, "reports", runId);
}
