namespace ExerciseBot.Engine.Reporting;

/// <summary>Makes the after-action report's files.</summary>
internal interface IReportMaker
{
    /// <param name="earlier">Another run of the same plan, to compare with.</param>
    IEnumerable<(FileRef File, byte[] Content)> Make(VerifiedJournal journal, Run? earlier);
}
