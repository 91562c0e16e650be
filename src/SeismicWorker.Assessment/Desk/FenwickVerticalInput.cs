using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Desk;

/// <summary>Vertical shaking of a precast floor (Fenwick, Bull and Gardiner 2010, section 3.5).</summary>
internal sealed record FenwickVerticalInput
{
    public required double Z { get; init; }

    public required SoilClass SoilClass { get; init; }

    /// <summary>1 to 4. Default: 2.</summary>
    public int? ImportanceLevel { get; init; }

    /// <summary>The topping has Grade E bars and no mesh, so that μ is 2 and Sp 0.8, in place of 1.25 and 0.9. Default: no.</summary>
    public bool? DuctileTopping { get; init; }

    /// <summary>The floor's own vertical period. None below 0.1 s is used. Default: 0.2.</summary>
    public double? PeriodS { get; init; }
}

internal sealed record FenwickVerticalOutput
{
    /// <summary>Fs / W: the vertical seismic force over the seismic weight of the span.</summary>
    public required double VerticalCoefficient { get; init; }
}
