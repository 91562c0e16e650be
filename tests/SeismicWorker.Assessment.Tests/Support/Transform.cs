using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Tests.Support;

/// <summary>Other descriptions of the same building.</summary>
internal static class Transform
{
    /// <summary>Every x becomes −x.</summary>
    public static Building Mirrored(this Building building) => building with
    {
        Storeys = [.. building.Storeys.Select(storey => storey with { MinXMm = -storey.MaxXMm, MaxXMm = -storey.MinXMm, MassXMm = -storey.MassXMm })],
        Lines =
        [
            .. building.Lines.Select(line => line.Direction == Axis.Y ? line with { PositionMm = -line.PositionMm } : line with
            {
                StartMm = -line.StartMm - line.BaysMm.Sum(),
                BaysMm = [.. line.BaysMm.Reverse()],
                Members =
                [
                    .. line.Members.Select(group => group with
                    {
                        Rotated = group.Rotated != (group.Role == MemberRole.Wall),
                        Positions = [.. group.Positions.Select(position => line.BaysMm.Count + (group.Role == MemberRole.Beam ? 1 : 2) - position)],
                    }),
                ],
            }),
        ],
    };

    public static Building AxesSwapped(this Building building) => building with
    {
        Storeys =
        [
            .. building.Storeys.Select(storey => storey with
            {
                MinXMm = storey.MinYMm,
                MaxXMm = storey.MaxYMm,
                MinYMm = storey.MinXMm,
                MaxYMm = storey.MaxXMm,
                MassXMm = storey.MassYMm,
                MassYMm = storey.MassXMm,
            }),
        ],
        Lines = [.. building.Lines.Select(line => line with { Direction = line.Direction.Other() })],
        Floors = [.. building.Floors.Select(floor => floor with { SpanDirection = floor.SpanDirection is { } span ? span.Other() : null })],
    };

    /// <summary>The lines are renamed as well, since the engine would otherwise sort them back into the same order.</summary>
    public static Building Reordered(this Building building) => building with
    {
        Lines =
        [
            .. building.Lines.OrderByDescending(line => line.Id, StringComparer.Ordinal)
                .Select((line, index) => line with { Id = $"{index:000}", Members = [.. line.Members.Reverse()] }),
        ],
        Sections = [.. building.Sections.Reverse()],
        Floors = [.. building.Floors.Reverse()],
    };
}
