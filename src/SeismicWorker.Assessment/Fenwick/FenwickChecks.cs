using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Rating;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Fenwick;

internal sealed class FenwickChecks(StructuralModel model, Spectrum spectrum, SettingValues settings, Notes notes) : ICheckSource
{
    public void Observe(PushResponse push) => _ = (model, spectrum, settings, notes);

    public IEnumerable<Finding> Findings() => [];
}
