using System.Collections;
using System.Reflection;
using ExerciseBot.Core.Journal;
using ExerciseBot.Core.Runs;

namespace ExerciseBot.Tests.Runs;

/// <summary>Every field of a run as text, since records compare their collections by reference.</summary>
internal static class StateDump
{
    private const BindingFlags Fields = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    public static string Of(Run run) =>
        Dump(run with { Journal = [] })
            + string.Concat(run.Journal.Select(entry => $"\n{entry.Number} {entry.At} {entry.By} {Dump(entry.Event)}"));

    private static string Dump(object? value) => value switch
    {
        null => "null",
        Entry entry => $"entry {entry.Number}",
        string or Enum => $"{value}",
        Instant instant => $"{instant - NodaConstants.UnixEpoch:o}",
        Duration duration => $"{duration:o}",
        IEnumerable items when value.GetType().Name is var name && (name.Contains("Dictionary") || name.Contains("HashSet")) =>
            $"{{{string.Join(", ", items.Cast<object>().Select(Dump).Order(StringComparer.Ordinal))}}}",
        IEnumerable items => $"[{string.Join(", ", items.Cast<object>().Select(Dump))}]",
        _ when value.GetType().Assembly == typeof(Run).Assembly || value.GetType().IsGenericType =>
            $"({string.Join(", ", FieldsOf(value.GetType()).Select(field => Dump(field.GetValue(value))))})",
        _ => $"{value}",
    };

    private static IEnumerable<FieldInfo> FieldsOf(Type? type) =>
        type is null ? [] : type.GetFields(Fields | BindingFlags.DeclaredOnly).Concat(FieldsOf(type.BaseType));
}
