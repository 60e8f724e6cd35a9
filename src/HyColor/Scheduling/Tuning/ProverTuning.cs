using HyColor.Execution;

namespace HyColor.Scheduling;

/// <summary>
/// How much of a thread's work each prover gets, and how fast its questions grow. Shares are relative, as in
/// <see cref="ColorerTuning"/>. A prover that can succeed mostly does so early, so each share fades with failure.
/// </summary>
internal static class ProverTuning
{
    /// <summary>A share that is halved once the patience is used up in vain, and goes on falling.</summary>
    private static double Fading(double share, double inVain, double patience) => share / (1 + inVain / patience);

    /// <summary>For <see cref="ExactClique"/> and <see cref="CliqueSearch"/>.</summary>
    public static class Cliques
    {
        /// <summary>A step of the local search costs by the vertices, so of a huge core it sees the deepest.</summary>
        public const int MaxSearchedVertices = 1 << 15;

        /// <summary>Cliques settle most sparse graphs, so they begin well ahead of a colorer.</summary>
        private const double FirstShare = 4;

        /// <summary>Where weights are far ahead, a larger clique would only adorn the certificate.</summary>
        private const double OutrunShare = 0.3;

        /// <summary>The local search mostly finds its next clique within so much work for each vertex.</summary>
        private const double SearchPatiencePerVertex = 5e4;

        // Where the exact search ends at all, it mostly does so within a tenth of a second and a few passes.
        private const double ExactPatience = 100 * Budget.Millisecond;
        private const double ExactPatiencePerEntry = 20;

        public static double ExactShare(long spent, long entries) =>
            Fading(FirstShare, spent, ExactPatience + ExactPatiencePerEntry * entries);

        public static double SearchShare(bool isOutrun, long fruitless, int vertices) =>
            Fading(isOutrun ? OutrunShare : FirstShare, fruitless, SearchPatiencePerVertex * (1 + vertices));
    }

    /// <summary>For <see cref="ExactSearch"/>.</summary>
    public static class Exact
    {
        /// <summary>Random graphs of so many vertices take up to seconds, and SAT takes longer.</summary>
        public const int PromisingSize = 80;

        /// <summary>On a small core it has the first turn, and this much before any thread is started.</summary>
        public const long FirstTurn = 20 * Budget.Millisecond;

        /// <summary>Finding the parts cannot be paused, so on a huge core the searches get a head start.</summary>
        public const long DelayPerEntry = 10;

        // A promising part is likely to be settled, and that ends the run.
        private const double PromisingShare = 20;
        private const double PromisingPatience = 500 * Budget.Millisecond;

        // A larger part is settled at once by its structure, or never.
        private const double LongShotShare = 10;
        private const double LongShotPatience = 2 * Budget.Millisecond;

        public static double Share(bool isPromising, long spent) => isPromising
            ? Fading(PromisingShare, spent, PromisingPatience)
            : Fading(LongShotShare, spent, LongShotPatience);
    }

    /// <summary>For <see cref="Refutation"/>.</summary>
    public static class Sat
    {
        /// <summary>Most refutations that can be had at all take less than this.</summary>
        public const long FirstWork = 250 * Budget.Millisecond;

        /// <summary>Doubling wastes at most half on subgraphs that are given up.</summary>
        public const int WorkGrowth = 2;

        /// <summary>
        /// On the whole core the main try is resumed, while one from another clique starts afresh. That pays only where
        /// the other clique is far better, so its work is divided by this.
        /// </summary>
        public const int DetourDivisor = 8;

        /// <summary>A smaller proof is only nicer to look at, so shrinking gets just a moment.</summary>
        public const long ShrinkWork = 150 * Budget.Millisecond;

        /// <summary>Other threads wait so many times as long as the lead, since it mostly needs no help.</summary>
        public const int FollowerDelayFactor = 20;

        /// <summary>Large cliques lie deep in the core, so only so many of the deepest vertices start one.</summary>
        public const int CliqueStarts = 4096;

        // Sampling cliques must cost little against the first try, and on a small core repeats itself soon.
        private const long MaxCliqueWork = 10 * Budget.Millisecond;
        private const long CliqueWorkPerEntry = 1000;

        // The lead can give more where other threads keep coloring. Those join in only for the last step.
        private const double LoneLeadShare = 10;
        private const double LeadShare = 20;
        private const double FollowerShare = 4;

        /// <summary>So many failures halve the share at a gap of 1. A step matters less in a wider gap.</summary>
        private const double Patience = 3;

        // Subgraphs grow slowly while they are colored. Those that only just have no coloring are the hardest, and the
        // prover finds the tight part of a larger one by itself, so after a failure they grow faster.
        private const int GrowthDivisorAfterColoring = 8;
        private const int GrowthDivisorAfterFailure = 4;

        /// <summary>From this part of the core on, the whole is hardly harder, and its model is a coloring.</summary>
        private const double NearlyWhole = 0.4;

        public static long CliqueWork(long entries) => Math.Min(MaxCliqueWork, CliqueWorkPerEntry * entries);

        public static double Share(Worker worker, int gap, int failures)
        {
            if (worker.LeadsBounds)
                return Fading(worker.Index > 0 ? LeadShare : LoneLeadShare, (double)failures * gap, Patience);
            return gap == 1 ? Fading(FollowerShare, failures, Patience) : 0;
        }

        public static int SizeAfterColoring(int size) => size + 1 + size / GrowthDivisorAfterColoring;

        public static int SizeAfterFailure(int size, int coreSize) =>
            size > NearlyWhole * coreSize ? coreSize : size + 1 + size / GrowthDivisorAfterFailure;

        /// <summary>More work cannot help a subgraph that is too large, so each time this halves the share.</summary>
        public static int FailuresAfterOutgrowing(int failures) => 2 * failures + (int)Patience;
    }

    /// <summary>For <see cref="Probing"/>.</summary>
    public static class Probes
    {
        /// <summary>A hard part that is not at the densest place is mostly within so many vertices.</summary>
        public const int FirstSize = 128;

        /// <summary>Each pass over the suspects doubles the size of a probe, up to this.</summary>
        public const int MaxSize = 1024;

        /// <summary>Where the core has fewer probes' worth of vertices, one subgraph soon covers it.</summary>
        public const int MinProbesPerCore = 8;

        /// <summary>With more colors, a proof that takes only a moment is not to be hoped for.</summary>
        public const int MaxColors = 64;

        /// <summary>This is some hundred conflicts.</summary>
        public const long WorkPerVertex = 10_000;

        /// <summary>The probes of a large core take long, since there are so many places.</summary>
        private const double PatiencePerVertex = 5000;

        private const double FirstShare = 10;

        public static double Share(long fruitless, int vertices, int gap) =>
            Fading(FirstShare / gap, fruitless, PatiencePerVertex * vertices);
    }

    /// <summary>For <see cref="ListPropagation"/>, and for <see cref="Refutation"/> under lists.</summary>
    public static class Lists
    {
        /// <summary>It takes one turn for each number of colors, so any share will do.</summary>
        public const double PropagationShare = 1;

        /// <summary>A few of the shortest lists are where a dead end is likeliest.</summary>
        public const int MaxSeeds = 16;

        // Every size costs a formula, since no local search goes first. So there are few sizes.
        public const int FirstSize = 64;
        public const int Growth = 4;

        /// <summary>The colorers settle most problems with lists, so the prover gets about as much as one.</summary>
        private const double FirstSatShare = 2;

        public static double SatShare(int failures) => Fading(FirstSatShare, failures, patience: 1);
    }

    /// <summary>For <see cref="WeightBound"/>.</summary>
    public static class Weights
    {
        /// <summary>The first stage shows within moments whether weights gain anything.</summary>
        public const int FirstSize = 64;

        /// <summary>Even on the densest graphs, a proof on more vertices is out of reach.</summary>
        public const int MaxSize = 3000;

        /// <summary>The estimate hardly rises after so much settling for each vertex.</summary>
        public const long SettlingPerVertex = 60_000;

        // Settling sharpens the weights as it goes. A refinement starts from good ones, and so skips the blunt half.
        public const double FirstProgress = 0.1;
        public const double FirstProgressOfRefining = 0.5;
        public const int FinalSharpness = 400;

        /// <summary>Weights get this part of the work of up to two threads. The rest belongs to the colors.</summary>
        public const double MaxPart = 0.14;

        /// <summary>This keeps a certificate within a minute for a plain checker on a slow machine.</summary>
        public const long MaxProofWork = 3000 * Budget.Millisecond;

        /// <summary>A proof and its check together take about so many times the proof.</summary>
        public const int CheckedProofCost = 4;

        /// <summary>With larger sets a proof is out of reach, except on few vertices, which SAT handles too.</summary>
        public const int MaxSetSize = 14;

        /// <summary>Settling the same subgraph again seldom raises its estimate by more than this part.</summary>
        public const double GainOfRefining = 0.005;

        /// <summary>A stage that grows the size by less than this factor is not worth its settling.</summary>
        public const double MinGrowth = 1.02;

        /// <summary>The size grows by at most this factor, so that the last weights and sets stay of use.</summary>
        public const double MaxGrowth = 1.6;

        /// <summary>A proof that is no longer cheap grows by at most this factor. Longer forecasts fail.</summary>
        public const double MaxProofGrowth = 6;

        /// <summary>A wrong forecast does no harm below this.</summary>
        public const long CheapProof = 20 * Budget.Millisecond;

        /// <summary>A proof's work grows as the size to a power of about two thirds of the sets' size.</summary>
        public const double RisePerSetMember = 0.007;

        /// <summary>The next step is steeper than the last, so a measured rise is taken with this margin.</summary>
        public const double RiseMargin = 1.2;

        /// <summary>After so many stages without a higher bound, the next will hardly bring one.</summary>
        public const int MaxFruitlessStages = 4;

        // Each stage drops the lightest eighth, and all that weigh next to nothing, to make room for other vertices.
        public const int DroppedDivisor = 8;
        public const double LeastKeptWeight = 0.05;

        /// <summary>Weights that are more than this above the clique are beyond cliques and SAT.</summary>
        public const int ReachOfCliques = 3;

        /// <summary>Growing a subgraph takes a pass, so the searches get that and this as a head start.</summary>
        public const long Delay = 4 * Budget.Millisecond;

        // Once only weights can raise the bound they take nearly every turn, until their part of the work is spent.
        private const double FirstShare = 8;
        private const double LeadingShare = 80;

        public static double Share(bool isLeading, int fruitlessStages) =>
            Fading(isLeading ? LeadingShare : FirstShare, fruitlessStages * fruitlessStages, patience: 1);
    }
}
