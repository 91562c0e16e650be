using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Modelling;

/// <summary>A building ready to push.</summary>
/// <param name="Sway">Its frames are the moment frames and then the wall lines, in their order here.</param>
internal sealed record StructuralModel(
    Building Building, Plan Plan, SectionBook Book, IReadOnlyList<MomentFrame> Frames, IReadOnlyList<WallLine> Walls,
    IReadOnlyList<GravityColumn> GravityColumns, SwayModel Sway)
{
    /// <summary>The same building softened by bars that slip through its joints (C5.5.1.7). Null if none can, or if it would then not stand.</summary>
    public SwayModel? SwayIfBarsSlip { get; private init; }

    public bool UnstableIfBarsSlip { get; private init; }

    /// <summary>The directions in which it is assessed.</summary>
    public IReadOnlyList<Axis> Directions => DirectionsOf(Sway.Only);

    /// <returns>Null, with the errors noted, when the building cannot be modelled.</returns>
    public static StructuralModel? Of(Building building, SettingValues settings, Notes notes)
    {
        if (!BuildingShape.IsSound(building, notes))
        {
            return null;
        }

        var book = new SectionBook(building, settings, notes);
        book.Check();
        var decks = Deck.Of(building, notes);
        var only = DirectionSettings.Only(settings);
        if (Plan.Of(only is null ? building : LoneLine.WithFloors(building, only.Value, notes), notes) is not { } plan)
        {
            return null;
        }

        Plausibility.Check(building, plan, decks, notes);
        if (notes.HasErrors)
        {
            return null;
        }

        var gravityColumns = GravityColumn.AllIn(plan, decks, book, notes).FindAll(column => DirectionsOf(only).Contains(column.Direction));
        List<MomentFrame> frames = [.. plan.Grids.Where(grid => grid.IsFrame).Select(grid => MomentFrame.Of(grid, plan, decks, book, notes)).OfType<MomentFrame>()];
        List<WallLine> walls = [.. plan.Grids.Where(grid => grid.IsWall).Select(grid => WallLine.Of(grid, plan, decks, book, notes)).OfType<WallLine>()];
        CheckBracing(building, plan.Grids, only, notes);
        if (notes.HasErrors)
        {
            return null;
        }

        var sway = Assemble(barsSlip: false);
        if (!sway.IsStable())
        {
            notes.Error(building.Source, null, "The building as described would sway or twist over under its own weight.",
                "Check the weights, the sections and their units, and that every frame and wall is listed.");
            return null;
        }

        var slipped = frames.Exists(frame => DirectionsOf(only).Contains(frame.Direction) && FrameStiffness.BarsMaySlip(frame)) ? Assemble(barsSlip: true) : null;
        bool unstable = slipped?.IsStable() == false;
        return new(building, plan, book, frames, walls, gravityColumns, sway) { SwayIfBarsSlip = unstable ? null : slipped, UnstableIfBarsSlip = unstable };

        SwayModel Assemble(bool barsSlip) => new(
            [.. plan.Plates.Select(plate => plate.Rigid)],
            [
                .. frames.Select(frame => new PlacedFrame(FrameStiffness.Of(frame, barsSlip), frame.Direction, frame.Grid.Line.PositionMm)),
                .. walls.Select(line => new PlacedFrame(line.Elastic, line.Direction, line.Grid.Line.PositionMm)),
            ],
            only);
    }

    private static IReadOnlyList<Axis> DirectionsOf(Axis? only) => only is null ? Axes.Both : [only.Value];

    public static void CheckBracing(Building building, IReadOnlyList<MemberGrid> grids, Axis? only, Notes notes)
    {
        foreach (var direction in DirectionsOf(only))
        {
            int braced = grids.Where(grid => grid.Line.Kind != LineKind.Gravity && grid.Line.Direction == direction).Select(grid => grid.Storeys).DefaultIfEmpty().Max();
            if (braced < building.Storeys.Count)
            {
                notes.Error(building.Storeys[braced].Source, "storeys", Invariant($"Nothing resists sway in {direction} in storey {braced + 1}."),
                    $"Add the frames or walls that run along {direction} to the lines table, with their members."
                    + (only is null && braced == 0 ? $" For a plane frame, set directions to {direction.Other()} in the settings table." : ""));
            }
        }
    }
}
