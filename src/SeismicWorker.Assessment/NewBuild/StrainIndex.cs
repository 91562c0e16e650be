using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.NewBuild;

/// <summary>The material strain index Kd of a reversing hinge, and its limits (clause 2.6.1.3).</summary>
internal static class StrainIndex
{
    /// <summary>Clause 2.6.1.3.4(c), group (ii): a member with no reliable ductility may not yield.</summary>
    public const double BrittleLimit = 1;

    /// <summary>The cap on fy is recalled. It raises Kd for Grades 430 and 500.</summary>
    public static double YieldCurvature(double fy, double depth) => 2 * Math.Min(fy, 425) / 200_000 / depth;

    /// <summary>Clause 2.6.1.3.3, without the lengthening allowed where d/h is under 0.75.</summary>
    public static double HingeLength(double shearSpan, double depth) => Math.Clamp(0.25 * shearSpan, 0.25 * depth, 0.5 * depth);

    /// <summary>A beam's hinges turn further than its columns, by the span over the distance between them.</summary>
    public static double BeamRotation(double drift, double yieldDrift, double span, double hingeSpacing) =>
        Math.Max(drift - yieldDrift, 0) * span / hingeSpacing;

    public static double Of(double plasticRotation, double hingeLength, double yieldCurvature) =>
        1 + (plasticRotation / (hingeLength * yieldCurvature));

    /// <summary>Table 2.4. A wall with boundary elements and no ductile detailing is an ordinary wall, and one curtain earns nothing more.</summary>
    public static double Limit(HingeMember member, Detailing detailing) => (member, detailing) switch
    {
        (HingeMember.SingleLayerWall, _) => 0.8,
        (HingeMember.Wall or HingeMember.ConfinedWall, Detailing.None) => 4,
        (HingeMember.Wall, _) => detailing == Detailing.Limited ? 6 : 14,
        (HingeMember.ConfinedWall, _) => detailing == Detailing.Limited ? 9 : 16,
        (_, Detailing.None) => 3,
        _ => detailing == Detailing.Limited ? 11 : 19,
    };

    /// <summary>The least detailing that allows an index, in words.</summary>
    public static string DetailingNeeded(HingeMember member, double index) =>
        Enum.GetValues<Detailing>().Where(detailing => index <= Limit(member, detailing)).Select(Name).FirstOrDefault("beyond every limit");

    public static string Name(Detailing detailing) => detailing switch
    {
        Detailing.None => "nominally ductile",
        Detailing.Limited => "limited ductile",
        _ => "ductile",
    };
}
