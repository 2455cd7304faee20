using System.CommandLine;
using ExerciseBot.Benchmark.Plans;
using ExerciseBot.Benchmark.Reports;

RootCommand program = new("Measures ExerciseBot. Run it with -c Release on an idle machine. It exits with 1 where a target is missed.")
{
    PlansBenchmark.Create(),
    ReportBenchmark.Create(),
};

return await program.Parse(args).InvokeAsync();
