using System.CommandLine;
using System.Text;
using ExerciseBot.Core.Plans;
using ExerciseBot.Host.Checking;
using ExerciseBot.Host.CommandLine;
using ExerciseBot.Plans;
using ExerciseBot.Plans.Workbooks;
using ExerciseBot.Plans.Yaml;

namespace ExerciseBot.Host.Converting;

internal static class ConvertCommand
{
    private const string Blank = "blank";

    public static Command Create()
    {
        var command = new Command("convert", "Writes a plan as YAML or as an Excel workbook. "
            + $"With \"{Blank}\" as PLAN, writes an empty one to start from.");
        var flags = new PlanFlags(command);
        var output = new Argument<string>("OUT") { Description = "The file to write, ending in .yaml or .xlsx." };
        var force = new Option<bool>("--force") { Description = "Replaces OUT if it is there already." };
        command.Add(output);
        command.Add(force);
        output.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: var path }] && Path.GetExtension(path).ToLowerInvariant() is not (".yaml" or ".yml" or ".xlsx"))
            {
                result.AddError($"\"{path}\" must end in .yaml or .xlsx, which says what to write.");
            }
        });
        command.SetAction(parsed => Run(flags, parsed, parsed.GetRequiredValue(output), parsed.GetValue(force)));
        return command;
    }

    private static int Run(PlanFlags flags, ParseResult parsed, string output, bool force)
    {
        var name = parsed.GetRequiredValue(flags.Plan);
        var isBlank = name == Blank && !File.Exists(name);
        var source = isBlank ? null : flags.Find(parsed);
        if (source is null && !isBlank)
        {
            PlanFlags.Report(flags.Read(parsed));
            return ExitCode.FaultyInput;
        }

        var findings = new Findings();
        if (File.Exists(output) && !force)
        {
            findings.Error(output, "There is a file of this name already. Choose another name, or give --force to replace it.");
        }
        else if (Converted(source, output, flags.Options(parsed), findings) is { } content)
        {
            Save(output, content);
            Console.WriteLine($"Wrote {output}.");
        }

        return PlanFlags.Report(findings.About(new Plan { Title = name })) ? ExitCode.Success : ExitCode.FaultyInput;
    }

    private static byte[]? Converted(string? source, string output, PlanOptions options, Findings findings)
    {
        try
        {
            var file = source is null ? null : PlanFile.Open(source);
            if ((file is null ? Conversion.Blank : Conversion.Read(file, options, findings)) is not { } plan)
            {
                return null;
            }

            if (file?.Folder is { } folder && folder != Path.GetDirectoryName(Path.GetFullPath(output))
                && Conversion.FilesOf(plan) is [_, ..] files)
            {
                findings.Warn(output, $"The plan needs {Plans.Text.Words.List(files)} beside it. Copy from {folder}.");
            }

            return output.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase)
                ? WorkbookWriter.Write(plan)
                : Encoding.UTF8.GetBytes(YamlWriter.Write(plan));
        }
        catch (PlanRefusedException fault)
        {
            findings.Error(Path.GetFileName(source ?? output), fault.Message);
            return null;
        }
    }

    /// <summary>Whole or not at all, so that a full disk cannot spoil the file that is being replaced.</summary>
    private static void Save(string output, byte[] content)
    {
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(output))!);
        var draft = Path.Combine(folder.FullName, $"~{Path.GetRandomFileName()}");
        try
        {
            File.WriteAllBytes(draft, content);
            File.Move(draft, output, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
