using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Journal;
using ExerciseBot.Core.Runs;
using ExerciseBot.Engine.Reporting;
using ExerciseBot.Reports;

namespace ExerciseBot.Host.Reporting;

internal sealed class ReportMaker : IReportMaker
{
    public IEnumerable<(FileRef File, byte[] Content)> Make(VerifiedJournal journal, Run? earlier) =>
        ReportFiles.Of(journal, earlier).Select(file => (FileRef.Of(file.Name, file.MediaType, file.Content), file.Content));
}
