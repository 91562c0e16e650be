using BenchmarkDotNet.Running;
using SeismicWorker.Benchmarks;

if (args is ["report", .. var rest])
{
    return ReportBenchmark.Run(rest.FirstOrDefault());
}

switch (args)
{
    case ["stress", var buildings] when int.TryParse(buildings, out int count):
        return StressRun.Run(count);
    case ["screening"]:
        return ScreeningBenchmark.Run();
    case ["screening-coverage", var seed, var folder] when int.TryParse(seed, out int number):
        return ScreeningCoverage.Run(number, folder);
    case ["screening-shortcuts"]:
        return ScreeningShortcuts.Run();
    case ["screening-examples", var portfolio]:
        return ScreeningExamples.Run(portfolio);
}

BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args);
return 0;
