namespace ExerciseBot.Core.Posting;

/// <summary>Outgoing messages by urgency. Order holds within a lane of a channel. The numbers are stored.</summary>
internal enum Lane
{
    RealEmergency = 0,
    Inject = 1,
    Reply = 2,
    Refresh = 3,
    Questionnaire = 4,
}
