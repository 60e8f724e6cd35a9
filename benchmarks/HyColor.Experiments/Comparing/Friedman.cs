using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;
using MathNet.Numerics.Statistics;

namespace HyColor.Experiments.Comparing;

/// <summary>The Friedman test, corrected for ties, and Nemenyi's critical difference (Demšar 2006).</summary>
internal sealed class Friedman
{
    public const double Significance = 0.05;

    private readonly int graphs, solvers;

    /// <param name="scores">
    /// For each graph, a score per solver. The lowest gets rank 1, and ties share their ranks.
    /// </param>
    public Friedman(double[][] scores)
    {
        graphs = scores.Length;
        solvers = scores[0].Length;
        double[][] ranks = [.. scores.Select(row => row.Select(score => RankOf(score, row)).ToArray())];
        MeanRanks = [.. Enumerable.Range(0, solvers).Select(solver => ranks.Select(row => row[solver]).Mean())];

        // Dividing by the spread that the ranks really have is the correction for ties.
        double middle = (solvers + 1) / 2.0;
        double spread = ranks.Sum(row => row.Sum(rank => Math.Pow(rank - middle, 2)));
        double between = MeanRanks.Sum(mean => Math.Pow(graphs * (mean - middle), 2));
        ChiSquare = spread == 0 ? 0 : (solvers - 1) * between / spread;
    }

    public double[] MeanRanks { get; }

    public double ChiSquare { get; }

    /// <summary>The upper tail directly: one minus the distribution function would round to zero.</summary>
    public double P => SpecialFunctions.GammaUpperRegularized((solvers - 1) / 2.0, ChiSquare / 2);

    /// <summary>Two solvers differ significantly if their mean ranks are at least so far apart.</summary>
    public double CriticalDifference => CriticalValue(solvers) * Math.Sqrt(solvers * (solvers + 1) / (6.0 * graphs));

    /// <summary>
    /// The quantile of the range of so many standard normal values, over √2. Tables of it end at ten.
    /// </summary>
    public static double CriticalValue(int solvers)
    {
        double Within(double range) => solvers * Integrate.GaussLegendre(
            z => Normal.PDF(0, 1, z) * Math.Pow(Normal.CDF(0, 1, z) - Normal.CDF(0, 1, z - range), solvers - 1), -8, 8);
        return Brent.FindRoot(range => Within(range) - (1 - Significance), 1, 10) / Math.Sqrt(2);
    }

    /// <summary>The longest stretches of solvers, best first, within which no two differ significantly.</summary>
    public List<int[]> Alike()
    {
        int[] order = [.. Enumerable.Range(0, solvers).OrderBy(solver => MeanRanks[solver])];
        double critical = CriticalDifference;
        List<int[]> groups = [];
        for (int first = 0; first < solvers; first++)
        {
            int[] group =
                [.. order[first..].TakeWhile(solver => MeanRanks[solver] - MeanRanks[order[first]] < critical)];
            if (group.Length > 1 && (groups.Count == 0 || groups[^1][^1] != group[^1]))
                groups.Add(group);
        }

        return groups;
    }

    private static double RankOf(double score, double[] row) =>
        row.Count(other => other < score) + (row.Count(other => other == score) + 1) / 2.0;
}
