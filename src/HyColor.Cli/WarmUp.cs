namespace HyColor.Cli;

/// <summary>
/// Most of a small run is spent loading and compiling code: the searches are written on the widest vectors that the
/// processor has, so they cannot be precompiled. While the first core parses the arguments and reads the graph, the
/// others therefore color toy graphs, and the real graph finds the code ready.
/// </summary>
internal static class WarmUp
{
    /// <summary>Too many vertices for the exact search, which would settle a toy before any other ran.</summary>
    private const int RingSize = 101;

    /// <summary>So much work reaches the first local search.</summary>
    private const long FirstSearchWork = 200_000;

    /// <summary>So much work gives the first provers and the other weighted search a turn too.</summary>
    private const long FirstTurnsWork = 4_000_000;

    private static readonly int[] Chords = [1, 2, 7, 11, 20, 36];

    public static void Start(string[] args)
    {
        Action[] toys = MaySearch(args) ? [ColorTriangle, ColorEvenRing, ColorRingWithHub] : [ColorTriangle];
        int threads = Math.Min(toys.Length, Environment.ProcessorCount - 1);
        for (int i = 0; i < threads; i++)
        {
            int first = i;
            new Thread(() => Play(toys, first, threads)) { IsBackground = true }.Start();
        }
    }

    /// <summary>It only guesses, since parsing takes as long as the toys. A wrong guess costs a little time.</summary>
    private static bool MaySearch(string[] args)
    {
        int time = Array.IndexOf(args, "--time");
        return args is not ["verify", ..] && (time < 0 || args[(time + 1)..] is not ["0", ..]);
    }

    private static void Play(Action[] toys, int first, int step)
    {
        try
        {
            for (int i = first; i < toys.Length; i += step)
                toys[i]();
        }
        catch (OutOfMemoryException)
        {
            // The real graph has taken it, and the command will say so.
        }
    }

    /// <summary>A triangle with a tail. Its clique settles it, so this compiles only reading and the opening.</summary>
    private static void ColorTriangle()
    {
        using var toy = new MemoryStream("p edge 5 5\ne 1 2\ne 2 3\ne 3 4\ne 4 5\ne 3 1\n"u8.ToArray());
        GraphColoring.Solve(Graph.Load(toy), new ColoringOptions { TimeLimit = TimeSpan.Zero });
    }

    /// <summary>Even degrees call for the tabu search.</summary>
    private static void ColorEvenRing() => ColorRing(hasHub: false, FirstSearchWork);

    /// <summary>A hub calls for the weighted searches.</summary>
    private static void ColorRingWithHub() => ColorRing(hasHub: true, FirstTurnsWork);

    /// <summary>A ring with chords, which needs more colors than its cliques have vertices.</summary>
    private static void ColorRing(bool hasHub, long work)
    {
        List<(int, int)> edges = [];
        for (int v = 0; v < RingSize; v++)
        {
            foreach (int chord in Chords)
                edges.Add((v, (v + chord) % RingSize));
            if (hasHub && v > 0)
                edges.Add((0, v));
        }

        GraphColoring.Solve(Graph.FromEdges(RingSize, edges), new ColoringOptions { WorkLimit = work, Threads = 1 });
    }
}
