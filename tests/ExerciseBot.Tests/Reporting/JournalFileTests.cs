using System.Text;
using ExerciseBot.Core.Journal;
using ExerciseBot.Host.Reporting;
using ExerciseBot.Tests.Support;

namespace ExerciseBot.Tests.Reporting;

public sealed class JournalFileTests
{
    [Theory]
    [InlineData("{\"title\":\"Orléans\",\"hash\":\"0\"}", "another encoding")]
    [InlineData("[\n  {\n    \"hash\": \"0\"\n  }\n]", "one entry on each line")]
    public void A_journal_that_an_editor_saved_again_is_refused_with_the_cause(string text, string cause)
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder["journal.jsonl"], text, Encoding.Latin1);

        Assert.Contains(cause, Assert.Throws<JournalException>(() => JournalFile.Read(folder["journal.jsonl"])).Message);
    }
}
