using ExerciseBot.Core.Cards;

namespace ExerciseBot.Engine.Files;

internal interface IFileLinks
{
    /// <summary>An expiring signed link to a stored file, or null where the service has no address to give.</summary>
    Uri? LinkTo(FileRef file);
}
