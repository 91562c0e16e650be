using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Tests.Loading.Locating;

/// <summary>A site, resolved as an assessment resolves it.</summary>
internal sealed class Located
{
    public Located(Site site) => Spectrum = Spectrum.For(site, new SourceRow("buildings", 7), new(), Notes);

    public static Site Blank { get; } = new() { SoilClass = SoilClass.C, ImportanceLevel = 2 };

    public Notes Notes { get; } = new();

    public Spectrum? Spectrum { get; }

    public PlaceUsed Place => Spectrum!.Location!.ToResult()!;

    public static Located Named(string? location, string? address = null) => new(Blank with { Location = location, Address = address });

    public void AssertClean(double z)
    {
        Assert.Empty(Notes.Problems);
        Assert.Equal(z, Spectrum!.Z);
    }

    public Problem AssertDoubted(double z)
    {
        var problem = Assert.Single(Notes.Problems);
        Assert.True(problem.MayChangeResult, problem.Message);
        Assert.Equal(z, Spectrum!.Z);
        return problem;
    }

    public Problem AssertRefused()
    {
        Assert.Null(Spectrum);
        var problem = Assert.Single(Notes.Problems);
        Assert.Equal((Severity.Error, 7), (problem.Severity, problem.Row));
        return problem;
    }
}
