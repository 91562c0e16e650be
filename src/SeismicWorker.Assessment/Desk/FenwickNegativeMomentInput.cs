using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Desk;

/// <summary>Negative moment failure where the bars from the support stop (Fenwick, Bull and Gardiner 2010, section 6.6).</summary>
internal sealed record FenwickNegativeMomentInput
{
    /// <summary>Without the topping.</summary>
    public required double UnitDepthMm { get; init; }

    public required double ToppingMm { get; init; }

    public required double SpanMm { get; init; }

    /// <summary>The least load on one unit, 1200 mm wide. Default: the weight of the unit and topping.</summary>
    public double? LoadNPerMm { get; init; }

    /// <summary>Fs / W: the vertical seismic force over the seismic weight of the span.</summary>
    public required double VerticalCoefficient { get; init; }

    /// <summary>The column is starter_bars.</summary>
    public required SpacedBars Starters { get; init; }

    /// <summary>How far the starters run into the span from the end of the unit.</summary>
    public required double StarterLengthMm { get; init; }

    /// <summary>From the top of the topping to the centre of the starters. Default: 30, or half the topping if that is less.</summary>
    public double? StarterCoverMm { get; init; }

    /// <summary>With a bar's prefix, it gives the grade.</summary>
    public required int YearDesigned { get; init; }

    /// <summary>The mesh in the topping by name, such as "665", or "none". Give this, slab_bars or cut_off_strength_knm.</summary>
    public string? Mesh { get; init; }

    /// <summary>Bars that run right through the topping. Default: none.</summary>
    public SpacedBars? SlabBars { get; init; }

    /// <summary>Two filled cells hold one Grade 300 R16 each. Default: no.</summary>
    public bool? CellBars { get; init; }

    /// <summary>Hairpin or paperclip bars in filled cells, such as 2-D12. Each has two legs. Default: none.</summary>
    public BarGroup? Hairpins { get; init; }

    /// <summary>Default: 400.</summary>
    public double? HairpinLengthMm { get; init; }

    /// <summary>The number of strands in a unit. Default: 4 or 10, whichever is weaker.</summary>
    public int? Strands { get; init; }

    /// <summary>Default: 12.9.</summary>
    public double? StrandDiameterMm { get; init; }

    /// <summary>The specified strength of the topping. Default: 25.</summary>
    public double? InSituFcMpa { get; init; }

    /// <summary>φMn of one unit without its starters, used as given. Default: calculated from the topping steel and strands.</summary>
    public double? CutOffStrengthNmm { get; init; }

    /// <summary>The storey drift that comes from elastic bending of the columns. Default: 0.</summary>
    public double? ColumnDrift { get; init; }

    /// <summary>
    /// A beam that elongates runs beside the unit, so the starters may also pull on it with no compression at the soffit. Default: no.
    /// </summary>
    public bool? InElongationZone { get; init; }
}

internal sealed record FenwickNegativeMomentOutput
{
    /// <summary>The limiting storey drift. Null if the unit outlasts its starters.</summary>
    public required double? NegativeMomentDrift { get; init; }

    /// <summary>Behind the unit, at the level of the starters, at the limit. Null with the drift.</summary>
    public required double? CrackWidthMm { get; init; }

    /// <summary>At the limit. Null with the drift.</summary>
    public required double? EndMomentNmm { get; init; }

    /// <summary>φMn where the starters stop, with no axial tension.</summary>
    public required double CutOffStrengthNmm { get; init; }

    /// <summary>Which section and loading govern, or why the mode does not occur.</summary>
    public required string Note { get; init; }
}
