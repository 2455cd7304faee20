using ExerciseBot.Core.Chat;
using ExerciseBot.Core.Plans;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Host.Pages;
using ExerciseBot.Host.Rehearsal.Chat;
using ExerciseBot.Host.Rehearsal.Guide;
using ExerciseBot.Host.Rehearsal.Views;

namespace ExerciseBot.Host.Rehearsal;

/// <summary>What only a rehearsal has: making up people, starting again, changing the plan and following the guide.</summary>
internal sealed class StageRoutes(RoomStore store, RoomClient client, Stagehand stagehand, RehearsalPlans plans, ChatRoutes chat)
{
    public IResult AskForPerson() => Html.Result(RoomDialogs.NewPerson(store.Room));

    public IResult AskForPlan(params IReadOnlyList<Problem> problems) => Html.Result(RoomDialogs.Plans(store.Room, plans.Names(), problems));

    public IResult AddPerson(IFormCollection form)
    {
        var name = string.Join(' ', form[$"{FormMarkup.FieldPrefix}name"].ToString()
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).TrimStart('@', ' ');
        var fault = name.Length is 0 or > RoomDialogs.LongestName ? $"Give a name of up to {RoomDialogs.LongestName} characters."
            : store.Room.PersonNamed(name) is not null ? "Someone here has that name already."
            : null;
        return fault is not null
            ? Html.Result(RoomDialogs.NewPerson(store.Room, name, fault))
            : chat.Reply(new Answer.Line($"{store.Person(name).Name} is here now. Pick them under any channel."), store.Room.People[0], store.Room.Channels[0]);
    }

    public IResult Pass(IFormCollection form)
    {
        store.Change(store.Room.Workspace, _ => Enum.TryParse<Step>(form["step"], out var step) ? new(Passed: $"{step}") : null);
        return Results.NoContent();
    }

    public async Task<IResult> PrepareAsync() => await ReplyAsync(await stagehand.PrepareAsync());

    public async Task<IResult> StartAgainAsync() => await LoadAsync(await stagehand.CurrentPlanAsync(), stagehand.LoadAsync);

    public async Task<IResult> LoadAsync(IFormCollection form)
    {
        if (form.Files is not [{ FileName.Length: > 0 } file, ..])
        {
            return await LoadAsync(plans.Named(form[$"{FormMarkup.FieldPrefix}name"].ToString()), stagehand.LoadAsync);
        }

        if (file.Length > Uploaded.MaxBytes)
        {
            return AskForPlan(new Problem(Severity.Error, file.FileName, $"It is over {Uploaded.MaxBytes >> 20} MB, which is the most that a plan may be."));
        }

        using var content = new MemoryStream();
        await file.CopyToAsync(content);
        var (name, bytes) = (Path.GetFileName(file.FileName), content.ToArray());
        return await LoadAsync(plans.Uploaded(name, bytes), _ => stagehand.UploadAsync(name, bytes));
    }

    // The plan is read first, so that a faulty one does not cost the rehearsal that is open. Its questions are the bot's to ask.
    private async Task<IResult> LoadAsync(PlanOrigin? origin, Func<PlanOrigin, Task<Answer>> load) => origin?.Read() switch
    {
        null => AskForPlan(new Problem(Severity.Error, "", "Choose a file, or one of the plans that are here.")),
        { CanRun: false, Questions.IsEmpty: true } faulty => AskForPlan([.. faulty.Problems.Where(problem => problem.Severity == Severity.Error)]),
        _ => await ReplyAsync(await load(origin)),
    };

    private async Task<IResult> ReplyAsync(Answer answer)
    {
        var scene = await client.SceneAsync();
        return chat.Reply(answer, scene.Director, scene.Control);
    }
}
