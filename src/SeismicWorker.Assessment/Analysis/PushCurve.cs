using System.Runtime.InteropServices;

namespace SeismicWorker.Assessment.Analysis;

internal enum PushEnding
{
    /// <summary>Condition A of C5.7: there is a sway mechanism, and the base shear is down to 0.8 of its peak.</summary>
    StrengthLoss,

    /// <summary>The same, though what is left would stand a greater earthquake.</summary>
    StrengthLossWithReserve,

    /// <summary>The base shear is down to 0.8 of its peak, and the solver could not follow what is left.</summary>
    UnsolvedAfterDrop,

    /// <summary>No stable equilibrium lies ahead, so the strength drops at once.</summary>
    Instability,
    StoreyDrift,
    RoofDisplacement,
}

/// <summary>The base shear and storey freedoms at each event, measured from the building under gravity. It is straight between events.</summary>
internal sealed class PushCurve(int freedoms)
{
    private readonly List<double> shears = [];
    private readonly List<double> states = [];

    /// <summary>The storey freedoms under gravity alone.</summary>
    public double[] Origin { get; } = new double[freedoms];

    /// <summary>The position of the last point.</summary>
    public int End => shears.Count - 1;

    /// <summary>The position of the first point at the greatest base shear.</summary>
    public int Peak { get; private set; }

    public double PeakShear => shears[Peak];

    public PushEnding Ending { get; set; }

    /// <summary>See <see cref="Equilibrium"/>.</summary>
    public double Residual { get; set; }

    public double Shear(int point) => shears[point];

    public ReadOnlySpan<double> State(int point) => CollectionsMarshal.AsSpan(states).Slice(point * freedoms, freedoms);

    /// <summary>It ends on what was left after a drop in strength.</summary>
    public bool IsRemnant => Shear(End) < (1 - 1e-6) * PushLimits.Assessment.StrengthShare * PeakShear;

    public void Start(ReadOnlySpan<double> underGravity)
    {
        underGravity.CopyTo(Origin);
        shears.Clear();
        states.Clear();
        (Peak, Residual) = (0, 0);
        Add(0, underGravity);
    }

    /// <param name="point">Past the peak.</param>
    public void EndAt(int point, PushEnding ending)
    {
        CollectionsMarshal.SetCount(shears, point + 1);
        CollectionsMarshal.SetCount(states, shears.Count * freedoms);
        Ending = ending;
    }

    public void Add(double shear, ReadOnlySpan<double> state)
    {
        shears.Add(shear);
        Peak = shear > PeakShear * (1 + 1e-9) ? End : Peak;
        CollectionsMarshal.SetCount(states, shears.Count * freedoms);
        var added = CollectionsMarshal.AsSpan(states)[^freedoms..];
        for (int i = 0; i < added.Length; i++)
        {
            added[i] = state[i] - Origin[i];
        }
    }
}
