using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Sections;

namespace SeismicWorker.Assessment.Members;

/// <summary>The slab that acts with one end of a beam (C5.5.2.2.2). Widths are the sum of the two overhangs.</summary>
internal sealed record Flange(Slab Slab, double Width, double OverstrengthWidth)
{
    /// <summary>The effective overhang on one side.</summary>
    /// <param name="available">The lesser of the actual overhang and half the clear span of the slab.</param>
    /// <param name="edgeLimit">The limit at an exterior column, from <see cref="EdgeLimit"/>.</param>
    public static double Overhang(double clearSpan, double thickness, double available, double edgeLimit = double.PositiveInfinity) =>
        Math.Max(Math.Min(Math.Min(clearSpan / 5, 8 * thickness), Math.Min(available, edgeLimit)), 0);

    /// <summary>At an exterior column: a fifth of the edge beam's span or, with no edge beam, half the column's depth beyond its face.</summary>
    public static double EdgeLimit(double? edgeBeamSpan, double columnDepth, double columnWidth, double webWidth) =>
        edgeBeamSpan / 5 ?? (columnDepth / 2) + ((columnWidth - webWidth) / 2);

    /// <summary>Three beam depths, after NZS 3101:2006 clause 9.4.1.6.2, and never less than the probable overhang.</summary>
    public static double OverstrengthOverhang(double beamDepth, double available, double probable) => Math.Max(Math.Min(3 * beamDepth, available), probable);

    /// <summary>The sagging section with this flange. Steel of low ductility counts only towards overstrength.</summary>
    public FlexuralSection AddTo(CrossSection beam, FlexuralSection sagging, bool overstrength)
    {
        double width = overstrength ? OverstrengthWidth : Width;
        double thickness = Math.Min(Slab.ThicknessMm, beam.Depth);
        BarLayer[] slabBars =
        [
            new(thickness / 2, Slab.DuctileSteelMm2PerMm * width, thickness / 4, Slab.DuctileSteel, false),
            new(thickness / 2, overstrength ? Slab.BrittleSteelMm2PerMm * width : 0, thickness / 4, Slab.BrittleSteel, false),
        ];
        var outline = new StackedOutline((beam.Width + width, thickness), (beam.Width, beam.Depth - thickness));
        return new(outline, [.. slabBars.Where(layer => layer.Area > 0), .. sagging.Layers], beam.Fc);
    }
}
