using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Desk;

/// <summary>Shear in the negative moment zone of a hollow-core unit (Fenwick, Bull and Gardiner 2010, section 6.7). Loads are on one unit.</summary>
internal sealed record FenwickShearInput
{
    /// <summary>Without the topping.</summary>
    public required double UnitDepthMm { get; init; }

    public required double ToppingMm { get; init; }

    public required double SpanMm { get; init; }

    /// <summary>G, with the weight of the unit and topping.</summary>
    public required double DeadLoadNPerMm { get; init; }

    /// <summary>Q, for 1.2G + 1.5Q.</summary>
    public required double LiveLoadNPerMm { get; init; }

    /// <summary>The live load present in an earthquake.</summary>
    public required double SeismicLiveLoadNPerMm { get; init; }

    /// <summary>Fs / W: the vertical seismic force over the seismic weight of the span, at nominal ductility whatever the topping.</summary>
    public required double VerticalCoefficient { get; init; }

    /// <summary>The continuity moment at one end, which adds to the shear there. Default: 0, as in example 6.7.2.</summary>
    public double? EndMomentNmm { get; init; }

    /// <summary>The least total width of the webs. Default: 240 for a 200 mm unit, otherwise 180.</summary>
    public double? WebWidthMm { get; init; }

    /// <summary>The specified strength of the unit's concrete. Default: 42.</summary>
    public double? UnitFcMpa { get; init; }

    /// <summary>The column is starter_bars. If anchored past the section, they add to the strength of units over 300 mm. Default: none.</summary>
    public SpacedBars? Starters { get; init; }

    /// <summary>From the top of the topping to the centre of the starters. Default: 30, or half the topping if that is less.</summary>
    public double? StarterCoverMm { get; init; }
}

internal sealed record FenwickShearOutput
{
    /// <summary>The design strength once negative moment has cracked the unit (Equation 6-3).</summary>
    public required double FlexuralShearN { get; init; }

    /// <summary>The design strength of the uncracked unit, with no help from prestress (Equation 6-4).</summary>
    public required double WebShearN { get; init; }

    /// <summary>The nominal shear that cracks the webs (Equation A-5).</summary>
    public required double WebCrackingN { get; init; }

    /// <summary>Under 1.2G + 1.5Q, an effective depth from the support.</summary>
    public required double GravityDemandN { get; init; }

    /// <summary>Under the seismic weight, vertical shaking and the end moment, at the same section.</summary>
    public required double SeismicDemandN { get; init; }

    /// <summary>The share of the vertical shaking, in percent, that takes the seismic demand to the flexural shear strength.</summary>
    public required double NbsA { get; init; }

    /// <summary>100 × flexural shear strength ÷ seismic demand.</summary>
    public required double NbsB { get; init; }
}
