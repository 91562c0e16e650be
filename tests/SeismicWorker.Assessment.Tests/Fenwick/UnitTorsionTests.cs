using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Fenwick;
using SeismicWorker.Assessment.Tests.Support;

namespace SeismicWorker.Assessment.Tests.Fenwick;

public class UnitTorsionTests
{
    private static readonly FenwickTorsionInput Example = new()
    {
        UnitDepthMm = 300,
        ToppingMm = 75,
        SpanMm = 12_000,
        PrestressN = 0.82 * 1377e3,
        InSituFcMpa = 30,
    };

    [Fact]
    public void Example_6_9_2()
    {
        var output = FenwickTorsionCalculator.Calculate(Example).Value!;
        Near.Equal(55.6e6, output.CrackingTorqueNmm, 0.005);
        Near.Equal(2 * 0.00716, output.BoxTwist, 0.005);
        Assert.Equal(17, output.LevelDifferenceMm, 0.5);
        Assert.Equal(output.BoxTwist, output.Twist);

        // The printed 0.0064 rounds the slab's wall up to 35 mm and its stress up to 0.33 MPa. With 34.6 mm, T = 1.706 kNm and q = 11.20 N/mm,
        // so θ = 12,000 / T × q² × 2461.5 / (34.6 × 10,034).
        Near.Equal(0.00625, output.SlabTwist);
    }

    [Theory]
    [InlineData(30, 1.98, 2.9, 3.84)]
    [InlineData(50, 2.78, 4.1, 5.40)]
    public void Table_3_3(double fc, double lower, double mean, double upper)
    {
        var strength = FenwickRules.TensileStrength(fc);
        Assert.Equal(mean, strength.Mean, 0.05);
        Assert.Equal(lower, strength.Lower, 0.005);
        Assert.Equal(upper, strength.Upper, 0.005);

        // With no prestress the torque is 2 × 25 × 1165 × 308.9 × the tensile strength.
        var output = FenwickTorsionCalculator.Calculate(Example with { UnitFcMpa = fc, PrestressN = 0 }).Value!;
        Near.Equal(17.995e6 * lower, output.LowerCrackingTorqueNmm, 0.002);
        Near.Equal(17.995e6 * upper, output.UpperCrackingTorqueNmm, 0.002);
    }

    [Fact]
    public void A_span_in_the_wrong_unit_is_refused() =>
        Assert.Equal("span_m", Assert.Single(FenwickTorsionCalculator.Calculate(Example with { SpanMm = 12 }).Problems).Column);
}
