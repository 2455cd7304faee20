using ExerciseBot.Core.Casting;

namespace ExerciseBot.Reports.Word;

/// <summary>A page for each person who held a part, for the director to sign. Someone who was erased gets none.</summary>
internal static class Certificates
{
    public static List<Participant> Earned(Review review) => review.Run.Clock.Startex is null
        ? []
        : [.. review.People.Where(person => person.Address is not null)
            .OrderBy(person => person.Name, StringComparer.InvariantCultureIgnoreCase)];

    public static void Write(Review review, Stream stream)
    {
        var run = review.Run;
        var directors = Say.List(
            run.Cast.Holding(Part.Director).Where(director => director.Address is not null).Select(director => director.Name));
        using var word = new WordFile(stream, $"Certificates: {run.Plan.Title}", $"Recorded by ExerciseBot in run {run.Id}", numbered: false);
        foreach (var person in Earned(review))
        {
            word.Paragraph("Kind", "Certificate of participation", """<w:pageBreakBefore/><w:jc w:val="center"/>""");
            word.Paragraph("Subtitle", "This is to certify that", Centred(above: 2800));
            word.Paragraph("Title", person.Name, Centred(above: 200));
            word.Paragraph(
                "Subtitle", $"took part as {Say.List(person.Parts.Select(held => held.ToString()))} in the exercise", Centred(above: 400));
            word.Paragraph("KeyFigure", run.Plan.Title, Centred(above: 200));
            word.Paragraph("Subtitle", $"{Spell.Days(run)}\nPlaying time: {Say.Span(review.End!.Value.Played)}", Centred(above: 400));
            if (run.Simulated || run.Stage == Stage.Cancelled)
            {
                word.Paragraph(
                    "Notice", run.Simulated
                        ? "Specimen: this run was simulated, and so is this person."
                        : "The exercise was cancelled before its end.", Centred(above: 400));
            }

            word.Paragraph("Normal", $"{directors}\nExercise director".TrimStart(), """
                <w:pBdr><w:top w:val="single" w:sz="6" w:space="6" w:color="17324D"/></w:pBdr>
                <w:spacing w:before="2400"/><w:ind w:left="2800" w:right="2800"/><w:jc w:val="center"/>
                """);
        }
    }

    private static string Centred(int above) => $"""<w:spacing w:before="{above}"/><w:jc w:val="center"/>""";
}
