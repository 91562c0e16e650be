using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Screening.Samples;

/// <summary>A sample's floor, detailed as was usual in its era. Precast units span along Y.</summary>
internal static class SampleFloor
{
    public static Floor Of(SampleForm form)
    {
        var strata = form.Strata;
        var floor = new Floor { Storeys = [.. Enumerable.Range(1, form.Storeys.Length)], Type = form.Key.Floor };
        if (form.Precast)
        {
            bool modern = strata.Has("share_modern_floor_details");
            return floor with
            {
                SpanDirection = Axis.Y,
                ToppingMm = strata.Stepped("topping", 5),
                Mesh = modern ? Mesh.None : "665",
                SlabBars = modern ? new(BarType.D, 12, 300) : null,
                Units = UnitsOf(form, modern),
            };
        }

        var bars = new SpacedBars(form.Practice.MainBars == BarType.R ? BarType.R : BarType.D, 10, strata.Stepped("slab_bar_spacing", 25));
        double bay = Axes.Both.Max(form.Bay);
        double plate = Depth(bay, 32, 25);
        return floor.Type == FloorType.InSitu ? floor with { ToppingMm = Depth(bay, 44, 25), SlabBars = bars } : floor with
        {
            ToppingMm = plate,
            SlabBars = bars with { DiameterMm = 16 },
            DropPanelMm = strata.Has("share_drop_panels") ? plate + 100 : null,
            BarsThroughColumn = strata.Has("share_bars_through_columns") ? [new(3, form.Practice.MainBars, 24)] : [],
        };
    }

    private static PrecastUnits UnitsOf(SampleForm form, bool modern)
    {
        var (strata, type, span) = (form.Strata, form.Key.Floor, (form.BaysInSpan * form.Bay(Axis.Y)) - 400);
        bool hollowCore = type == FloorType.HollowCore;
        var starters = strata.Has("share_strong_starters")
            ? new SpacedBars(BarType.HD, 12, 300)
            : new SpacedBars(BarType.D, 12, strata.Stepped("starter_spacing", 100));
        return new()
        {
            SpanMm = span,
            DepthMm = type switch
            {
                FloorType.DoubleTee => Depth(span, 28, 50),
                FloorType.Rib => Depth(span, 40, 25),
                FloorType.FlatSlab => Depth(span, 70, 25),
                _ => span < 9000 ? 200 : span < 13000 ? 300 : 400,
            },
            SeatingMm = strata.Stepped("seating", 5) + (type == FloorType.DoubleTee ? strata.Stepped("double_tee_extra_seating", 5) : 0),
            Starters = starters,
            StarterLengthMm = strata.Stepped("starter_length", 50),
            ContinuityBars = strata.Has("share_continuity_bars") && !UnitDefaults.IsLight(starters),
            BearingStrip = modern,
            LinkSlab = hollowCore ? modern : null,
            CellBars = hollowCore ? modern : null,
            Details = type != FloorType.DoubleTee || !strata.Has("share_flange_hung") ? null : new()
            {
                FlangeHung = true,
                FlangeDepthMm = span < 9000 ? 100 : 150,
                FlangeLengthMm = 150,

                // Enough to carry the floor, as it must have been in a building that stands.
                FlangeBars = [new(span < 9000 ? 2 : 3, BarType.HD, span < 7000 ? 12 : 16)],
                WebWidthMm = 200,
            },
        };
    }

    private static double Depth(double span, double spanOverDepth, double step) => step * Math.Ceiling(span / spanOverDepth / step);
}
