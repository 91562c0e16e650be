using MassTransit;
using SeismicWorker.Pipeline.Steps;
using SeismicWorker.Pipeline.Storage;

namespace SeismicWorker.Pipeline.Messaging;

// Messages outlive the release that sent them, so their names on the wire are spelled out and do not follow the code's.

/// <summary>Asks for a step to be run. It carries only ids: the database holds the rest.</summary>
[ExcludeFromTopology]
internal abstract record StepMessage(Guid JobId)
{
    public int FormatVersion { get; init; } = StoredJson.FormatVersion;

    public abstract Step ToStep();
}

[MessageUrn("seismic:portfolio-submitted")]
internal sealed record PortfolioSubmitted(Guid JobId) : StepMessage(JobId)
{
    public override Step ToStep() => new(JobId, StepKind.Read);
}

[MessageUrn("seismic:large-portfolio-submitted")]
internal sealed record LargePortfolioSubmitted(Guid JobId) : StepMessage(JobId)
{
    public override Step ToStep() => new(JobId, StepKind.ReadLarge);
}

[MessageUrn("seismic:assess-buildings")]
internal sealed record AssessBuildings(Guid JobId, int Chunk) : StepMessage(JobId)
{
    public override Step ToStep() => new(JobId, StepKind.Assess, Chunk);
}

[MessageUrn("seismic:assemble-report")]
internal sealed record AssembleReport(Guid JobId) : StepMessage(JobId)
{
    public override Step ToStep() => new(JobId, StepKind.Assemble);
}

[MessageUrn("seismic:assemble-large-report")]
internal sealed record AssembleLargeReport(Guid JobId) : StepMessage(JobId)
{
    public override Step ToStep() => new(JobId, StepKind.AssembleLarge);
}

[MessageUrn("seismic:write-building-workbook")]
internal sealed record WriteBuildingWorkbook(Guid JobId, int Position) : StepMessage(JobId)
{
    public override Step ToStep() => new(JobId, StepKind.Detail, Position);
}
