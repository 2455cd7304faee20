namespace ExerciseBot.Engine.Storage;

/// <summary>
/// Keeps a second process off a data folder, where it would send every inject again. The system frees it however a process ends.
/// </summary>
internal sealed class FolderLock(EngineSettings settings) : IDisposable
{
    private FileStream? held;

    /// <summary>Only its owner can read a new folder: it will hold people's names and the injects to come.</summary>
    public static void Create(string folder) => _ = OperatingSystem.IsWindows()
        ? Directory.CreateDirectory(folder)
        : Directory.CreateDirectory(folder, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);

    /// <summary>Nodes on PostgreSQL keep nothing in the folder, and need no lock.</summary>
    /// <exception cref="InvalidOperationException">Another process has it.</exception>
    public void Take()
    {
        if (settings.Postgres is null)
        {
            TakeEvenOnPostgres();
        }
    }

    /// <exception cref="InvalidOperationException">Another process has it.</exception>
    public void TakeEvenOnPostgres()
    {
        Create(settings.DataFolder);
        var path = Path.Combine(settings.DataFolder, "in-use.lock");
        try
        {
            held ??= new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException) when (File.Exists(path))
        {
            throw new InvalidOperationException(
                $"Another exercisebot is using the data folder {settings.DataFolder}. Stop it first, or set DataFolder to another folder.");
        }
    }

    public void Dispose()
    {
        held?.Dispose();
        held = null;
    }
}
