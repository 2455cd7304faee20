namespace ExerciseBot.Engine.Chat;

/// <summary>
/// Whether every open run is past its ENDEX. No inject can then fall due, so a platform need keep little room for one,
/// and the questionnaires can go out at nearly its full rate.
/// </summary>
internal delegate bool Lull();
