using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Screening.Samples;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;
using SeismicWorker.Portfolios.Writing;

namespace SeismicWorker.Portfolios.Examples;

/// <summary>The lines, members and sections of a synthetic building's walls, sized by rules of thumb in N and mm.</summary>
internal sealed class WallRows(PortfolioRows rows, DesignBrief brief, Layout layout, WallPlan plan)
{
    private const int StoreysInTier = 4;

    /// <summary>Walls are stiffer than frames, and the codes allowed them less ductility.</summary>
    private const double OverFrames = 1.5;

    private readonly WallSizing sizing = new(brief.Practice);
    private readonly string lineId = $"W{plan.Axis}";
    private readonly double lengthMm = Units.FromMetres(plan.Length);
    private readonly double coefficient =
        brief.Margin * brief.SeismicCoefficient(layout.TotalHeight) * (brief.CapacityDesigned ? OverFrames : 1)
        * (layout.System == LateralSystem.Dual ? 0.7 : 1);

    public static void Add(PortfolioRows rows, DesignBrief brief, Layout layout) =>
        Array.ForEach(layout.Walls, plan => new WallRows(rows, brief, layout, plan).Write());

    private void Write()
    {
        rows.Add(LineColumns.Table, (LineColumns.BuildingId, brief.Id), (LineColumns.LineId, lineId), (LineColumns.Kind, "wall"),
            (LineColumns.Direction, plan.Axis), (LineColumns.Position, string.Join(';', plan.Positions.Select(Words.Number))),
            (LineColumns.Start, plan.Centres[0]), (LineColumns.Bays, plan.Centres is [var first, var second] ? second - first : null));

        // The thickness is kept to the top, and the bars thin out.
        double least = brief.CapacityDesigned ? 175 + (10 * layout.Storeys) : 130 + (10 * layout.Storeys);
        double thickness = sizing.Thickness(ShearN(1), lengthMm, least);
        foreach (int[] tier in Enumerable.Range(1, plan.TopStorey).Chunk(StoreysInTier))
        {
            AddMembers("wall", tier, thickness, Wall(tier[0], thickness));
            if (plan.Coupled)
            {
                AddMembers("beam", tier, thickness, CouplingBeam(tier[0]));
            }
        }
    }

    private void AddMembers(string role, int[] storeys, double thickness, (Column, object?)[] cells)
    {
        string id = FormattableString.Invariant($"{lineId}-{role}-{storeys[0]}");
        rows.Add(MemberColumns.Table, (MemberColumns.BuildingId, brief.Id), (MemberColumns.Lines, lineId), (MemberColumns.Role, role),
            (MemberColumns.Storeys, Words.Runs(storeys)), (MemberColumns.SectionId, id));
        rows.Add(SectionColumns.Table,
        [
            (SectionColumns.SectionId, id), (SectionColumns.BuildingId, brief.Id), (SectionColumns.Width, thickness), (SectionColumns.Cover, 25),
            (SectionColumns.FcSpecified, brief.ConcreteMpa), .. cells,
        ]);
    }

    private double ShearN(int storey) => Units.FromKn(layout.StoreyShear(storey, coefficient)) / plan.Count;

    private double MomentNmm(int storey) =>
        Enumerable.Range(storey, plan.TopStorey - storey + 1).Sum(above => ShearN(above) * Units.FromMetres(layout.HeightOf(above)));

    private (Column, object?)[] Wall(int storey, double thickness)
    {
        bool core = layout.System == LateralSystem.Core;
        double axialN = Units.FromKn(layout.KpaFrom(storey) * layout.BayX * layout.BayY * (core ? 1 : 0.5));
        var section = sizing.Wall(lengthMm, thickness, brief.Year >= 2006 ? 0.004 : 0.0025, axialN, ShearN(storey),
            MomentNmm(storey) * (plan.Coupled ? 0.45 : 1));
        var wall = section.Wall!;
        return
        [
            (SectionColumns.Depth, lengthMm), (WallColumns.Curtains, wall.Curtains), (WallColumns.VerticalBars, wall.VerticalBars),
            (SectionColumns.Ties, section.Ties), (WallColumns.EndBars, wall.EndBars[0]), (WallColumns.EndLength, wall.EndLengthMm),
            (WallColumns.BoundaryTies, brief.Year < 1982 ? "none" : storey == 1 ? "R10@100" : "R10@200"),
            (WallColumns.FlangeWidth, core ? 1500 : null), (WallColumns.FlangeThickness, core ? thickness : null),
            (WallColumns.FlangeOneSided, core ? true : null),
        ];
    }

    /// <summary>Diagonal bars came in with capacity design.</summary>
    private (Column, object?)[] CouplingBeam(int storey)
    {
        const double DepthMm = 1000;
        double centresMm = Units.FromMetres(plan.Centres[1] - plan.Centres[0]);
        double shearN = 2 * 0.55 * MomentNmm(storey) / centresMm / (plan.TopStorey - storey + 1);
        double barsMm2 = shearN * (centresMm - lengthMm) / (2 * 0.75 * DepthMm * brief.SteelMpa);
        var face = brief.CapacityDesigned ? new BarGroup(2, brief.MainBars, 12) : sizing.Bars(barsMm2, least: 2) with { Count = 2 };
        return
        [
            (SectionColumns.Depth, DepthMm), (SectionColumns.TopBars, face), (SectionColumns.BottomBars, face),
            (SectionColumns.Ties, brief.CapacityDesigned ? "R10@150" : "R10@200"),
            (SectionColumns.DiagonalBars, brief.CapacityDesigned ? sizing.Bars(1.1 * barsMm2, least: 4) : null),
        ];
    }
}
