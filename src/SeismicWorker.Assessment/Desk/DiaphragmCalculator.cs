using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Diaphragms;
using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Desk;

/// <summary>The strength in plane of a rectangular floor, by a grillage (C5.6.3 and Appendix C5D).</summary>
internal static class DiaphragmCalculator
{
    private const int MostCells = 5000;

    public static Calculation<DiaphragmOutput> Calculate(DiaphragmInput input)
    {
        var notes = new Notes();
        Check(input, notes);
        var slab = Slab.Of(input.ToppingMm, input.Mesh ?? Mesh.None, input.SlabBars, input.YearDesigned, null, notes);
        if (notes.HasErrors || slab is null)
        {
            return new(null, notes.Problems);
        }

        if (slab.DuctileSteelMm2PerMm + slab.BrittleSteelMm2PerMm == 0)
        {
            notes.Error(null, "slab_bars", "The slab has no steel.", "Give its bars or its mesh.");
            return new(null, notes.Problems);
        }

        try
        {
            return new(Solve(input, new(Layout(input, slab), Spacing(input), coarseFirst: false)), notes.Problems);
        }
        catch (AnalysisException failure)
        {
            notes.Error(null, "grid_mm", $"The floor has no result: {failure.Message}.", "Check its sizes and their units, or try another spacing.");
            return new(null, notes.Problems);
        }
    }

    private static DiaphragmOutput Solve(DiaphragmInput input, LoadPaths paths)
    {
        if (!paths.Grid.HasSlab)
        {
            throw new AnalysisException("no slab is left");
        }

        // The opening has no weight, so it moves the centre of mass.
        var opening = Opening(input) ?? default;
        double whole = input.SpanMm * input.DepthMm;
        double far = ((whole * input.SpanMm / 2) - (opening.Area * (opening.MinX + opening.MaxX) / 2)) / (whole - opening.Area) / input.SpanMm;
        var carried = new[] { input.WeightN, -input.WeightN }.Select(force =>
                paths.Best(new(Axis.Y, [new(Support(input, 0), (1 - far) * force), new(Support(input, input.SpanMm), far * force)], [], [])))
            .MinBy(each => each.Factor)!;
        double capacity = carried.Factor * input.WeightN;
        double overstrength = input.OverstrengthN ?? input.StaticForceN * Pesa.EstimatedOverstrength(input.Sp ?? 0.7) ?? double.PositiveInfinity;
        return new()
        {
            CapacityN = capacity,
            CapacityG = carried.Factor,
            LimitedBy = capacity > 0 ? carried.Weakness().What : "no load path",
            Method = carried.Path.IsElastic || (carried.Span is not null && carried.Path.Grid.Floor.Topping.HasBrittleMesh)
                ? "elastic" : "strut and tie",
            Residual = carried.Limit.Residual,
            Score = input.DemandN is { } demand ? DiaphragmScore.Of(capacity, Enveloped(overstrength), Enveloped(demand), input.Kdia ?? 1) : null,
        };

        double Enveloped(double force) => Pesa.FloorForce(force, input.PgaG ?? 0, input.WeightN);
    }

    private static double Spacing(DiaphragmInput input) => input.GridMm ?? Math.Min(input.SpanMm, input.DepthMm) / 8;

    private static Run Support(DiaphragmInput input, double position) => new(Axis.Y, position, 0, input.DepthMm);

    /// <summary>The supports are taken not to fail. Each chord is as strong in compression as its bars and the slab beside it.</summary>
    private static FloorLayout Layout(DiaphragmInput input, Slab slab)
    {
        double stress = DiaphragmSettings.StrutStress.Default * (input.FcProbableMpa ?? Concrete.DefaultStrength(input.YearDesigned));
        double chord = Topping.YieldForce(input.ChordBars, input.YearDesigned), support = 2 * stress * input.ToppingMm * input.DepthMm;
        return new(new(0, input.SpanMm, 0, input.DepthMm), Opening(input) is { } opening ? [opening] : [],
            [
                .. new[] { 0, input.SpanMm }.Select(x => new Chord(Support(input, x), ChordKind.Wall, support, support)),
                .. new[] { 0, input.DepthMm }.Where(_ => chord > 0)
                    .Select(y => new Chord(new(Axis.X, y, 0, input.SpanMm), ChordKind.OtherBeam, chord, chord)),
            ],
            [], Topping.Of(slab, input.Starters, null, input.YearDesigned, stress,
                input.MeshShrinkageStrain ?? DiaphragmSettings.MeshShrinkageStrain.Default));
    }

    private static Rectangle? Opening(DiaphragmInput input)
    {
        double x = input.OpeningXMm ?? input.SpanMm / 2, y = input.OpeningYMm ?? input.DepthMm / 2;
        return input is { OpeningLengthMm: { } length, OpeningDepthMm: { } depth }
            ? new(x - (length / 2), x + (length / 2), y - (depth / 2), y + (depth / 2)) : null;
    }

    private static void Check(DiaphragmInput input, Notes notes)
    {
        (string, double?)[] sizes =
        [
            ("span_mm", input.SpanMm), ("depth_mm", input.DepthMm), ("topping_mm", input.ToppingMm), ("weight_kn", input.WeightN),
            ("fc_probable_mpa", input.FcProbableMpa), ("opening_length_mm", input.OpeningLengthMm), ("opening_depth_mm", input.OpeningDepthMm),
            ("grid_mm", input.GridMm), ("demand_kn", input.DemandN), ("overstrength_kn", input.OverstrengthN),
                ("static_force_kn", input.StaticForceN),
            ("slab_bars", input.SlabBars?.SpacingMm), ("starter_bars", input.Starters?.SpacingMm),
        ];
        Array.ForEach(sizes, size => notes.RequirePositive(size.Item1, size.Item2));
        Require(input.Kdia is null or (>= 1 and <= 2), "kdia", "Kdia is not between 1 and 2.", "Give 1, 1.5 or 2.");
        Require(input.Sp is null or (>= 0.7 and <= 1), "sp", "Sp is not between 0.7 and 1.", "Give the value that the static force was found with.");
        Require(input.OverstrengthN is null
            || input.StaticForceN is null, "static_force_kn", "The overstrength force is given two ways.", "Keep one of them.");
        Require(input.OpeningLengthMm is null == input.OpeningDepthMm is null
            && (input.OpeningLengthMm is not null || (input.OpeningXMm ?? input.OpeningYMm) is null),
            "opening_length_mm", "An opening needs both its length and its depth.", "Give both, or leave the opening out.");
        if (notes.HasErrors)
        {
            return;
        }

        Require(Opening(input) is not { } hole || (hole.MinX >= 0 && hole.MaxX <= input.SpanMm && hole.MinY >= 0 && hole.MaxY <= input.DepthMm),
            "opening_x_mm", "The opening runs outside the floor.", "Check its size, and give the place of its centre.");
        Require(Spacing(input) <= Math.Min(input.SpanMm, input.DepthMm) / 2
            && input.SpanMm * input.DepthMm <= MostCells * Math.Pow(Spacing(input), 2),
            "grid_mm", $"The grillage needs at least two cells each way, and no more than {MostCells} in all.", "Give another spacing, in mm.");

        void Require(bool holds, string column, string message, string mend)
        {
            if (!holds)
            {
                notes.Error(null, column, message, mend);
            }
        }
    }
}
