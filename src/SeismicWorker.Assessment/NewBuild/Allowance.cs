using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Walls;

namespace SeismicWorker.Assessment.NewBuild;

/// <summary>The strain index that a hinge is allowed as it is built.</summary>
/// <param name="Limit">What the input shows that it is allowed; null if the rule is not known.</param>
/// <param name="Most">What it might be allowed. Between the two, the comparison is undecided.</param>
internal sealed record Allowance(HingeMember Member, double? Limit, double Most, string Basis)
{
    public static Allowance OfBeam(CrossSection section, Detailing detailing, bool byShear) =>
        section.Input.DiagonalBars.Count > 0
            ? Unknown(HingeMember.Beam, "Undecided: a diagonally reinforced beam has a limit on shear strain, which is not applied.")
        : byShear ? Brittle(HingeMember.Beam, "Shear governs, so it may not yield.")
        : detailing == Detailing.None && !HoldsBars(section, 16)
            ? Brittle(HingeMember.Beam, "It may not yield without deformed bars and anchored stirrups within 16 bar diameters (recalled).")
        : Tabled(HingeMember.Beam, detailing, section.Input.Detailing is not null);

    public static Allowance OfColumn(CrossSection section, bool byShear) =>
        byShear ? Brittle(HingeMember.Column, "Shear governs, so it may not yield.")
        : !HoldsBars(section, 10)
            ? Brittle(HingeMember.Column, "It may not yield without deformed bars and anchored ties within 10 bar diameters (recalled).")
        : new(HingeMember.Column, StrainIndex.Limit(HingeMember.Column, Detailing.None), StrainIndex.Limit(HingeMember.Column, Detailing.Ductile),
            "The limit is the nominally ductile one. From there to 19 it is undecided, since confinement (10.4.7) is not checked.");

    public static Allowance OfWall(WallCapacity wall, bool yieldsInShear)
    {
        var section = wall.Section;
        var member = section.Curtains == 1 ? HingeMember.SingleLayerWall : section.BoundaryTies is null ? HingeMember.Wall : HingeMember.ConfinedWall;
        double limit = StrainIndex.Limit(member, section.Detailing);
        return yieldsInShear ? new(member, null, limit, "It gives way in shear, so a low index in flexure decides nothing.")
            : member == HingeMember.SingleLayerWall ? new(member, limit, limit, "With one curtain it must stay elastic.")
            : wall.IsSquat ? new(member, null, limit, "A squat wall has limits of its own, which are not applied, so a low index decides nothing.")
            : Tabled(member, section.Detailing, section.Input.Detailing is not null);
    }

    private static Allowance Tabled(HingeMember member, Detailing detailing, bool stated) => new(
        member, StrainIndex.Limit(member, detailing), StrainIndex.Limit(member, detailing),
        $"Its detailing is {(stated ? "stated" : "taken by default")} to be {StrainIndex.Name(detailing)}.");

    private static Allowance Brittle(HingeMember member, string basis) => new(member, StrainIndex.BrittleLimit, StrainIndex.BrittleLimit, basis);

    private static Allowance Unknown(HingeMember member, string basis) => new(member, null, double.PositiveInfinity, basis);

    private static bool HoldsBars(CrossSection section, double diameters) =>
        !section.Plain && section.Ties.Anchored && section.Ties.Spacing <= diameters * section.Bending.Layers.Min(layer => layer.Diameter);
}
