namespace HyColor.Bounds;

/// <summary>
/// Tells the prover when to take back all its decisions, and when to thin out what it has learned. It restarts when
/// recent clauses are worse than usual (Audemard and Simon 2012), since its first decisions are then out of date.
/// </summary>
internal sealed class Pacing
{
    // The glue is averaged over about so many conflicts.
    private const double RecentConflicts = 32;
    private const double UsualConflicts = 8192;

    private const int MinConflictsPerRestart = 30;

    // The clauses that are kept grow with the root of the conflicts, up to a limit that bounds the memory.
    private const int FirstKept = 500;
    private const int KeptPerRoot = 15;
    private const int MaxKept = 100_000;

    private double recentGlue;
    private double usualGlue;
    private long nextRestart = MinConflictsPerRestart;
    private long nextReduction = 2 * FirstKept;

    public long Conflicts { get; private set; }

    public bool IsRestartDue => Conflicts >= nextRestart && recentGlue > usualGlue;

    public bool IsReductionDue => Conflicts >= nextReduction;

    /// <summary>So many learned clauses outlive a reduction.</summary>
    public int KeptCount => (int)Math.Min(MaxKept, FirstKept + KeptPerRoot * Math.Sqrt(Conflicts));

    public void NoteConflict(int glue)
    {
        Conflicts++;
        recentGlue += (glue - recentGlue) / Math.Min(Conflicts, RecentConflicts);
        usualGlue += (glue - usualGlue) / Math.Min(Conflicts, UsualConflicts);
    }

    public void NoteRestart() => nextRestart = Conflicts + MinConflictsPerRestart;

    public void NoteReduction() => nextReduction = Conflicts + KeptCount;
}
