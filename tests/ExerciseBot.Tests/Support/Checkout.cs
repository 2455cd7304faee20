namespace ExerciseBot.Tests.Support;

/// <summary>Finds what tests need outside their own assembly, and skips visibly where it is absent.</summary>
internal static class Checkout
{
    public static string Root { get; } = FindRoot();

    /// <summary>A path in the reference material that lies beside the checkout.</summary>
    public static string Shared(string path)
    {
        var full = Path.GetFullPath(Path.Combine(Root, "..", "shared", path));
        Assert.SkipUnless(Path.Exists(full), $"Needs ../shared/{path}.");
        return full;
    }

    /// <summary>The full path of the first of these programs that is installed.</summary>
    public static string Program(params string[] names)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var found = names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name)))
            .SelectMany(path => new[] { path, path + ".exe" })
            .FirstOrDefault(File.Exists);
        Assert.SkipWhen(found is null, $"Needs {names[0]}.");
        return found;
    }

    /// <summary>A folder under tests/vendors whose npm packages are installed.</summary>
    public static string Vendor(string name)
    {
        var folder = Path.Combine(Root, "tests", "vendors", name);
        Assert.SkipUnless(Directory.Exists(Path.Combine(folder, "node_modules")), $"Needs `npm ci` in tests/vendors/{name}.");
        return folder;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "ExerciseBot.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside a checkout.");
        }

        return folder.FullName;
    }
}
