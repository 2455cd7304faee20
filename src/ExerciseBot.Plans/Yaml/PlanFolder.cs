using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Plans;
using ExerciseBot.Plans.Text;

namespace ExerciseBot.Plans.Yaml;

/// <summary>The only place from which a plan may take other files: its own folder and those below it.</summary>
internal sealed class PlanFolder(string? folder, Findings findings)
{
    private const int MostLinks = 40;

    private readonly Dictionary<string, PlanFile> opened = [];
    private readonly Dictionary<PlanFile, FileRef> attached = [];
    private readonly Dictionary<PlanFile, ImmutableArray<SopStep>> tables = [];
    private long bytes;

    public ImmutableDictionary<string, byte[]> Files =>
        attached.DistinctBy(file => file.Value.Id).ToImmutableDictionary(file => file.Value.Id, file => file.Key.Content);

    public FileRef? Attach(Scalar name) => Open(name) is not { } file ? null
        : attached.TryGetValue(file, out var known) ? known
        : attached[file] = FileRef.Of(file.Name, MediaType(file), file.Content);

    public ImmutableArray<SopStep> Steps(Scalar name) => Open(name) is not { } file ? []
        : tables.TryGetValue(file, out var known) ? known
        : tables[file] = SopTable.Read(file, findings);

    private PlanFile? Open(Scalar name)
    {
        var (written, quoted) = (name.Text.Replace('\\', '/'), Words.Quote(name.Text));
        if (folder is null)
        {
            return Fault(name, $"{quoted} cannot be found, because a plan sent in chat has no folder. "
                + "Put both in the bot's plans folder, or do without the file.");
        }

        try
        {
            var root = Path.TrimEndingDirectorySeparator(RealPath(folder, MostLinks)) + Path.DirectorySeparatorChar;
            bool Inside(string path) => path.StartsWith(root, StringComparison.Ordinal);
            if (Path.IsPathRooted(written) || written.Contains(':') || Path.GetFullPath(written, root) is var asNamed && !Inside(asNamed)
                || RealPath(asNamed, MostLinks) is var real && !Inside(real))
            {
                return Fault(name, $"{quoted} is outside the plan's folder. Copy the file there, and give its name alone.");
            }

            // Pipes and devices, which would never finish being read, have no length either.
            if (new FileInfo(real) is not { Exists: true, Length: > 0 } info)
            {
                return Fault(name, $"{quoted} is not in the plan's folder, or is empty. Put it there, or correct its name.");
            }

            return opened.TryGetValue(real, out var known) ? known
                : (bytes += info.Length) > PlanLimits.FileBytes
                    ? Fault(name, $"With {quoted}, the plan's files come to more than {PlanLimits.FileBytes >> 20} MB, which is the limit. "
                        + "Use smaller ones.")
                : opened[real] = PlanFile.Open(real) with { Name = Path.GetFileName(asNamed) };
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return Fault(name, $"{quoted} could not be opened. Check its name, and that the bot may read it.");
        }
    }

    /// <summary>The path with every symbolic link in it followed, in its folders too.</summary>
    private static string RealPath(string path, int linksLeft)
    {
        var real = Path.GetPathRoot(path)!;
        foreach (var part in path[real.Length..].Split(Path.DirectorySeparatorChar, StringSplitOptions.RemoveEmptyEntries))
        {
            var next = Path.Combine(real, part);
            real = new FileInfo(next).LinkTarget is not { } target ? next
                : linksLeft > 0 ? RealPath(Path.GetFullPath(target, real), linksLeft - 1)
                : throw new IOException("The links go round in a circle.");
        }

        return real;
    }

    // An image is known by its content, so that nothing else is ever shown as one.
    private static string MediaType(PlanFile file) => (file.Content, file.Extension) switch
    {
        ([0x89, 0x50, 0x4E, 0x47, ..], _) => "image/png",
        ([0xFF, 0xD8, 0xFF, ..], _) => "image/jpeg",
        ([0x47, 0x49, 0x46, 0x38, ..], _) => "image/gif",
        (_, ".pdf") => "application/pdf",
        (_, ".txt") => "text/plain",
        (_, ".csv") => "text/csv",
        (_, ".mp3") => "audio/mpeg",
        (_, ".mp4") => "video/mp4",
        _ => "application/octet-stream",
    };

    private PlanFile? Fault(Scalar name, string message)
    {
        findings.Error(name.Where, message);
        return null;
    }
}
