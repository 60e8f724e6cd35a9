using HyColor.Execution;
using static HyColor.Scheduling.ProverTuning;

namespace HyColor.Scheduling;

/// <summary>
/// Foretells how far a subgraph may grow before its proof by weights costs too much. The work grows as a power of the
/// size. All is counted in steps of one percent of the size, since logarithms differ between platforms.
/// </summary>
internal sealed class ProofForecast
{
    private const double Percent = 0.01;

    // A measured rise is looked for in these steps, and up to this.
    private const double RiseStep = 0.005;
    private const double MaxRise = 0.2;

    private int lastSize = 1;
    private long lastWork = Budget.Millisecond;

    /// <summary>By what part a proof's work grew with each percent of the size, and a margin.</summary>
    private double rise;

    /// <summary>Learns from a finished proof, if it was on more vertices than the last.</summary>
    public void Record(int size, long work)
    {
        if (size <= lastSize)
            return;
        int percents = StepsTo((double)size / lastSize, Percent);
        rise = Percent;
        while (rise < MaxRise && StepsTo((double)work / lastWork, rise / Weights.RiseMargin) > percents)
            rise += RiseStep;
        lastSize = size;
        lastWork = Math.Max(Budget.Millisecond, work);
    }

    /// <summary>The factor for the next size.</summary>
    /// <param name="affordable">What the next proof may cost.</param>
    /// <param name="proofWork">What the last one cost.</param>
    /// <param name="setSize">The size of the heavy sets.</param>
    public double GrowthWithin(double affordable, long proofWork, double setSize)
    {
        double work = proofWork + 1;
        double most = Math.Min(affordable, Math.Max(Weights.MaxProofGrowth * work, Weights.CheapProof));
        int percents = StepsTo(most / work, Math.Max(rise, Weights.RisePerSetMember * setSize));
        double growth = 1;
        for (int i = 0; i < percents && growth < Weights.MaxGrowth; i++)
            growth *= 1 + Percent;
        return growth;
    }

    /// <summary>How often 1 can rise by this part and stay below the ratio.</summary>
    private static int StepsTo(double ratio, double rise)
    {
        int steps = 0;
        for (double left = ratio / (1 + rise); left > 1; left /= 1 + rise)
            steps++;
        return steps;
    }
}
