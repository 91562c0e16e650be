namespace SeismicWorker.Assessment.Model;

/// <summary>The details of a precast floor's ledge, and of double tees, ribs and flat slabs (C5E.4.1, C5E.6 to C5E.8). All are optional.</summary>
public sealed record UnitDetails
{
    /// <summary>The end of the unit is armoured, and does not spall. Default: as <see cref="PrecastUnits.Armoured"/>.</summary>
    public bool? UnitArmoured { get; init; }

    /// <summary>
    /// The concrete ledge is armoured, and does not spall. A steel beam does not count. Default: as <see cref="PrecastUnits.Armoured"/>.
    /// </summary>
    public bool? LedgeArmoured { get; init; }

    /// <summary>The part of the seating that is on the face shell of concrete masonry, and is lost at 1% drift. Default: none.</summary>
    public double? FaceShellMm { get; init; }

    /// <summary>The width of a double tee, or the spacing of ribs. Default: 2400 for double tees and 900 for ribs.</summary>
    public double? UnitWidthMm { get; init; }

    /// <summary>The width of one web of a double tee, or of a rib, where it bears. Default: 100 for double tees and 150 for ribs.</summary>
    public double? WebWidthMm { get; init; }

    /// <summary>Double tees, ribs and flat slabs: units, infill and topping, for each unit of plan area. Default: from their sizes.</summary>
    public double? SelfWeightMpa { get; init; }

    /// <summary>Double tees: the cover from the end of the unit to its first bar. Default: 25.</summary>
    public double? EndCoverMm { get; init; }

    /// <summary>Double tees: from the face of the ledge to its longitudinal bar. Default: the setting tee_ledge_spalling_mm, which is 50.</summary>
    public double? LedgeBarDepthMm { get; init; }

    /// <summary>Double tees: the webs have stirrups, so negative moment failure does not apply. Default: yes.</summary>
    public bool? WebStirrups { get; init; }

    /// <summary>Double tees: the unit hangs from its flange. Default: no, it sits on its webs.</summary>
    public bool? FlangeHung { get; init; }

    /// <summary>Flange-hung tees: the depth of the precast flange over the ledge, without the topping. Default: 50.</summary>
    public double? FlangeDepthMm { get; init; }

    /// <summary>Flange-hung tees: how far the flange overhangs the end of the web. No default: flange failure is not assessed without it.</summary>
    public double? FlangeLengthMm { get; init; }

    /// <summary>
    /// Flange-hung tees: the anchored bottom bars of the overhang, at one web. No default: flange failure is not assessed without them.
    /// </summary>
    public IReadOnlyList<BarGroup> FlangeBars { get; init; } = [];

    /// <summary>Flange-hung tees: from the underside of the flange to the centre of those bars. Default: 20.</summary>
    public double? FlangeBarHeightMm { get; init; }

    /// <summary>The ends of ribs, or of a double tee's webs, are cast into the support. Default: yes for ribs, and no for double tees.</summary>
    public bool? Encased { get; init; }

    /// <summary>Ribs: what ribs and infill are made of. Default: clay before 1976, block before 1988, then timber; timber with no year.</summary>
    public RibSystem? RibSystem { get; init; }

    /// <summary>Ribs: the infill is haunched at the support, which halves the spalling. Default: no.</summary>
    public bool? Haunched { get; init; }

    /// <summary>Ribs: the continuity bars that a scan shows to run under the stirrups of one rib (C5E.7.1.1). Default: none.</summary>
    public IReadOnlyList<BarGroup> HangerBars { get; init; } = [];

    /// <summary>Ribs: how many in a row the slab is shown to carry by their stirrups, once they lose support (C5E.7.1.2). Default: 0.</summary>
    public int? SharedRibs { get; init; }
}

/// <summary>The rib and infill floors of C5E.7.1.</summary>
public enum RibSystem
{
    /// <summary>Concrete ribs with timber infill.</summary>
    Timber,

    /// <summary>Concrete ribs with infill of concrete or clay blocks.</summary>
    Block,

    /// <summary>Ribs and infill of fired clay.</summary>
    Clay,
}
