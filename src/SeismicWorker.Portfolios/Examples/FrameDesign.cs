using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Screening.Samples;

namespace SeismicWorker.Portfolios.Examples;

/// <summary>Finds a synthetic frame's member actions by the portal method and tributary areas, and has sections sized for them.</summary>
internal sealed class FrameDesign(DesignBrief brief, Layout layout)
{
    private static readonly Axis[] Axes = [Axis.X, Axis.Y];

    private readonly SectionSizing sizing = new(brief.Practice);
    private readonly double coefficient =
        brief.Margin * brief.SeismicCoefficient(layout.TotalHeight) * (layout.System == LateralSystem.Dual ? 0.5 : 1);

    /// <summary>The sections for a run of storeys, sized for the lowest of them.</summary>
    public TierSections Tier(int storey)
    {
        // Depth follows the span, and in a taller frame the need for stiffness.
        double DepthM(Axis axis) => Math.Max(layout.Bay(axis) / (layout.Perimeter ? 8.5 : 11), 0.45 + (0.025 * (layout.Storeys - storey)));
        var beams = Axes.ToDictionary(axis => axis, axis => Beam(axis, storey, DepthM(axis)));
        var spandrels = Axes.ToDictionary(axis => axis, axis => Beam(axis, storey, 1.1));
        double sway = Axes.Max(axis => sizing.ColumnMoment(SwayMoment(axis, storey, layout.HeightOf(storey)), beams[axis], layout.Storeys));
        double area = layout.BayX * layout.BayY * Math.Max(1, layout.BaysInSpan);
        double interiorN = Units.FromKn(area * layout.KpaFrom(storey));
        double gravityNPerMm = layout.FloorKpa * area / layout.BayX;
        bool gravityInside = layout.Perimeter || !layout.HasFrames;
        return new(
            beams,
            spandrels,
            sizing.Beam(layout.BayX * 1000 / 13, Units.FromMetres(layout.BayX), gravityNPerMm, 0),
            sizing.Column(interiorN / 2, brief.CapacityDesigned ? sway : 0.75 * sway, circular: false, resistsSway: true),
            sizing.Column(interiorN, gravityInside ? 0 : sway, layout.CircularInterior, resistsSway: !gravityInside));
    }

    /// <summary>A beam's end moment in sway, which is also an interior column's.</summary>
    private double SwayMoment(Axis axis, int storey, double heightM) =>
        Units.FromKnm(layout.StoreyShear(storey, coefficient) * heightM / 2 / (layout.FramesAlong(axis, storey) * layout.BaysAlong(axis, storey)));

    private Section Beam(Axis axis, int storey, double depthM)
    {
        double tributaryM = layout.BaysInSpan > 0
            ? axis == Axis.X ? layout.BaysInSpan * layout.BayY / 2 : 1.5
            : layout.Bay(axis.Other()) / (layout.Perimeter ? 3 : 1.7);
        double meanHeightM = (layout.HeightOf(storey) + layout.StoreyHeight) / 2;
        return sizing.Beam(Units.FromMetres(depthM), Units.FromMetres(layout.Bay(axis)), layout.FloorKpa * tributaryM,
            0.9 * SwayMoment(axis, storey, meanHeightM));
    }
}

internal sealed record TierSections(
    Dictionary<Axis, Section> Beams, Dictionary<Axis, Section> Spandrels, Section GravityBeam, Section EdgeColumn, Section InteriorColumn);
