using SeismicWorker.Assessment.Joints;
using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Desk;

/// <summary>One joint between a flat plate and a column (C5.5.4.5).</summary>
internal static class SlabColumnCalculator
{
    public static Calculation<SlabColumnOutput> Calculate(SlabColumnInput input)
    {
        var notes = new Notes();
        Check(input, notes);
        if (notes.HasErrors)
        {
            return new(null, notes.Problems);
        }

        int year = input.YearDesigned ?? DeskSection.CautiousYear;
        double fc = input.FcProbableMpa
            ?? notes.Default("Slab", "fc_probable_mpa", Concrete.DefaultStrength(year), Invariant($"Table C5.3 for {year}"));
        double depth = input.ColumnDepthMm ?? input.ColumnWidthMm;
        var column = new PunchingSupport(Math.Max(input.ColumnWidthMm, depth), Math.Min(input.ColumnWidthMm, depth), input.Circular, input.FreeEdges);
        var floor = new Floor
        {
            Storeys = [1],
            Type = FloorType.FlatPlate,
            DropPanelMm = input.DropPanelMm,
            CapitalMm = input.CapitalMm,
            BarsThroughColumn = input.BarsThroughColumn,
        };
        var joint = SlabColumnJoint.Of(floor, input.SlabMm, fc, column, input.GravityShearN, year, new(), notes);
        DeskSection.WarnOfDefaults(notes);
        return new(
            new()
            {
                ShearN = joint.Strength,
                ShearRatio = joint.ShearRatio,
                Continuous = joint.Continuous,
                ThetaA = joint.Rotation,
                Ssw = joint.IsSsw,
                GravityDriftLimit = joint.DriftLimit,
            },
            [.. notes.Problems.Select(problem => problem.Column == "topping_mm" ? problem with { Column = "slab_mm" } : problem)]);
    }

    private static void Check(SlabColumnInput input, Notes notes)
    {
        foreach (var bars in input.BarsThroughColumn)
        {
            notes.RequirePositive("bars_through_column", Math.Min(bars.Count, bars.DiameterMm));
        }

        if (input.FreeEdges is < 0 or > 2)
        {
            notes.Error(null, "free_edges", "A column lies on from none to two edges of the slab.", "Give 0 inside, 1 on an edge or 2 at a corner.");
        }

        if (input.Circular && input.ColumnDepthMm is { } depth && depth != input.ColumnWidthMm)
        {
            notes.Error(null, "depth_mm", "A circular column has one diameter.", "Give it in width_mm, and leave depth_mm blank.");
        }

        if (input is { FcProbableMpa: null, YearDesigned: null })
        {
            notes.Error(null, "fc_probable_mpa", "fc_probable_mpa is missing.", "Give it, or give year_designed to take the value of that era.");
        }

        if (input is { BarsThroughColumn.Count: > 0, YearDesigned: null })
        {
            notes.Default("Slab", "year_designed", DeskSection.CautiousYear, "It sets the grade of the bars through the column");
        }
    }
}

internal sealed record SlabColumnInput
{
    /// <summary>The slab's thickness.</summary>
    public required double SlabMm { get; init; }

    /// <summary>The diameter of a circular column.</summary>
    public required double ColumnWidthMm { get; init; }

    /// <summary>By default, the width.</summary>
    public double? ColumnDepthMm { get; init; }

    public bool Circular { get; init; }

    /// <summary>0, 1 or 2, for an interior, edge or corner column.</summary>
    public int FreeEdges { get; init; }

    /// <summary>From this floor alone, under the gravity load that acts with an earthquake.</summary>
    public required double GravityShearN { get; init; }

    /// <summary>The slab's whole thickness at the column, if a drop panel deepens it.</summary>
    public double? DropPanelMm { get; init; }

    /// <summary>The width of a square capital.</summary>
    public double? CapitalMm { get; init; }

    /// <summary>The bottom bars that run through the column's cage, each way.</summary>
    public IReadOnlyList<BarGroup> BarsThroughColumn { get; init; } = [];

    /// <summary>Of the slab.</summary>
    public double? FcProbableMpa { get; init; }

    /// <summary>Gives the materials of its era.</summary>
    public int? YearDesigned { get; init; }
}

internal sealed record SlabColumnOutput
{
    /// <summary>The punching strength, Vp.</summary>
    public required double ShearN { get; init; }

    /// <summary>Vg/Vp.</summary>
    public required double ShearRatio { get; init; }

    /// <summary>The bottom bars meet Equation C5.62.</summary>
    public required bool Continuous { get; init; }

    public required double ThetaA { get; init; }

    public required bool Ssw { get; init; }

    /// <summary>Δf,ULS as a storey drift.</summary>
    public required double GravityDriftLimit { get; init; }
}
