using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tests.Support;

namespace SeismicWorker.Assessment.Tests.Materials;

public class MaterialTests
{
    [Theory]
    [InlineData(1929, 20)]
    [InlineData(1930, 30)]
    [InlineData(1981, 30)]
    [InlineData(1982, 40)]
    [InlineData(1994, 40)]
    [InlineData(1995, 45)]
    public void Concrete_follows_Table_C5_3(int year, double fc) => Assert.Equal(fc, Concrete.DefaultStrength(year));

    [Theory]
    [InlineData(40, 60)]
    [InlineData(50, 70)]
    public void Specified_strength_gains_half_up_to_40_MPa_and_two_fifths_above(double specified, double probable) =>
        Near.Equal(probable, Concrete.ProbableStrength(specified));

    [Theory]
    [InlineData(25, 0.85, 0.85)]
    [InlineData(40, 0.85, 0.77)]
    [InlineData(65, 0.81, 0.65)]
    [InlineData(100, 0.75, 0.65)]
    public void The_stress_block_keeps_its_bounds(double fc, double alpha, double beta)
    {
        Near.Equal(alpha, Concrete.BlockStressFactor(fc));
        Near.Equal(beta, Concrete.BlockDepthFactor(fc));
    }

    [Theory]
    [InlineData(BarType.R, 1935, 280, 1.25)]
    [InlineData(BarType.D, 1965, 280, 1.25)]
    [InlineData(BarType.D, 1966, 324, 1.25)]
    [InlineData(BarType.D, 2010, 324, 1.25)]
    [InlineData(BarType.HD, 1985, 455, 1.5)]
    [InlineData(BarType.HD, 1995, 464, 1.25)]
    [InlineData(BarType.HD, 2004, 540, 1.25)]
    public void Steel_follows_Table_C5_4(BarType type, int year, double fy, double overstrength)
    {
        var steel = Steel.Of(Steel.GradeOf(type, year));
        Assert.Equal((fy, overstrength), (steel.YieldMpa, steel.OverstrengthFactor));
    }

    // 0.5 × 300 × 20 / √25 = 600, and a hook needs 0.24/0.5 of that.
    [Theory]
    [InlineData(false, false, 600)]
    [InlineData(false, true, 780)]
    [InlineData(true, false, 1200)]
    public void Development_length_grows_for_top_and_plain_bars(bool plain, bool top, double length)
    {
        Near.Equal(length, Development.StraightLength(300, 20, 25, plain, top));
        Near.Equal(plain ? 576 : 288, Development.HookedLength(300, 20, 25, plain));
    }

    // 1.25 × 0.5^(2/3) × 300 = 236.2.
    [Theory]
    [InlineData(299, 0)]
    [InlineData(300, 236.2)]
    [InlineData(430, 300)]
    public void A_lap_develops_the_stress_of_Equation_C5_6(double lap, double stress) =>
        Near.Equal(stress, Development.Stress(lap, 600, Development.ShortestLap(20), 300));
}
