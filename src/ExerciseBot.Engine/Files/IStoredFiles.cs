namespace ExerciseBot.Engine.Files;

/// <summary>For a platform that asks the person first, and so takes a file's content long after it was offered.</summary>
internal interface IStoredFiles
{
    /// <summary>Null where no file has that id.</summary>
    Task<byte[]?> ReadAsync(string id, CancellationToken cancel);
}
