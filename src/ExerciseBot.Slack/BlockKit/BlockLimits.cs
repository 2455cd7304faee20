namespace ExerciseBot.Slack.BlockKit;

/// <summary>Slack refuses a whole message or view that breaks one of these.</summary>
internal static class BlockLimits
{
    public const int BlocksInMessage = 50;
    public const int BlocksInView = 100;
    public const int Text = 3000;
    public const int Header = 150;
    public const int ButtonsInRow = 25;
    public const int Label = 75;
    public const int InputLabel = 2000;
    public const int RadioButtons = 10;
    public const int SelectOptions = 100;
    public const int ViewTitle = 24;
    public const int Notification = 4000;

    /// <summary>
    /// Slack does not document this one. Its users report <c>msg_blocks_too_long</c> from about 13,000 characters of blocks.
    /// How it counts other alphabets is not known, so bytes are counted.
    /// </summary>
    public const int BlocksLength = 12_000;
}
