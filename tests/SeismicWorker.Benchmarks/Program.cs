using BenchmarkDotNet.Running;
using SeismicWorker.Benchmarks;

if (args is ["report", .. var rest])
{
    return ReportBenchmark.Run(rest.FirstOrDefault());
}

BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args);
return 0;
