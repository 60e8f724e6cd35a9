using HyColor.Model;

namespace HyColor;

/// <summary>What is wanted of a run. Items and colors are numbered from 0.</summary>
public sealed record ColoringOptions
{
    /// <summary>
    /// How long the call may take. It ends sooner once the coloring is optimal, and always finishes a first
    /// coloring, so zero means as fast as possible. Null, the default, means 10 seconds, or no limit when there is
    /// a <see cref="WorkLimit"/>. <see cref="Timeout.InfiniteTimeSpan"/> means no limit.
    /// </summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>
    /// A limit in counted work per thread, of which a billion take some seconds. Without a time limit, the same
    /// version, input, seed, threads and work give the same coloring on any machine.
    /// </summary>
    public long? WorkLimit { get; init; }

    /// <summary>The seed of all random choices. The default is 1.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>How many searches run side by side, up to 1,024. The default is one per core.</summary>
    public int Threads { get; init; } = Math.Min(Environment.ProcessorCount, Arguments.MaxThreads);

    /// <summary>How a coloring is looked for.</summary>
    public ColoringAlgorithm Algorithm { get; init; }

    /// <summary>Stop once so many colors suffice, or once they are proved too few.</summary>
    public int? TargetColors { get; init; }

    /// <summary>
    /// A color per item to begin from: the result is never worse. A negative color means none. A coloring that is
    /// partial or improper is repaired first, with a warning.
    /// </summary>
    public IReadOnlyList<int>? Start { get; init; }

    /// <summary>The fixed color of some items. Colors here and in lists are below 10,000,000.</summary>
    public IReadOnlyDictionary<int, int>? Pins { get; init; }

    /// <summary>The only colors that some items may take. The other items may take any.</summary>
    public IReadOnlyDictionary<int, int[]>? Allowed { get; init; }

    /// <summary>Whether to even out the sizes of the classes, without adding a color.</summary>
    public bool Balance { get; init; }

    /// <summary>
    /// A weight per item, none negative, which capacities and dropping go by. When given, the weights of the classes
    /// are evened out.
    /// </summary>
    public IReadOnlyList<double>? Weights { get; init; }

    /// <summary>As <see cref="Weights"/>, where an item weighs as many as the groups that it is in.</summary>
    public bool WeighMembers { get; init; }

    /// <summary>No class holds more items, or more weight when there are weights.</summary>
    public double? Capacity { get; init; }

    /// <summary>Exactly so many classes, none empty, as even in size or weight as can be found.</summary>
    public int? ClassCount { get; init; }

    /// <summary>The only colors that may be used, in order of preference. Color i is the i-th.</summary>
    public IReadOnlyList<PaletteColor>? Palette { get; init; }

    /// <summary>Rows of items that must share a color. Rows that overlap are joined.</summary>
    public IReadOnlyList<IReadOnlyList<int>>? Together { get; init; }

    /// <summary>Groups of items, of which exactly one each gets a color. An item in no group always gets one.</summary>
    public IReadOnlyList<IReadOnlyList<int>>? OneOf { get; init; }

    /// <summary>
    /// Items that conflict get colors at least so far apart. A color lies at its number, or at its
    /// <see cref="PaletteColor.Position"/>.
    /// </summary>
    public int? Apart { get; init; }

    /// <summary>
    /// As <see cref="Apart"/>, with each pair's weight, rounded up, as its distance. The weights are those of
    /// <see cref="ClashWeight"/>, or of a file loaded with <see cref="LoadOptions.KeepListedEdges"/>.
    /// </summary>
    public bool ApartByWeight { get; init; }

    /// <summary>Pairs of items of which the first gets an earlier color, if both get one.</summary>
    public IReadOnlyList<(int First, int Second)>? Before { get; init; }

    /// <summary>
    /// Spaces conflicting items out. A pair that is d apart costs its <see cref="ClashWeight"/> times the d-th number,
    /// and nothing past the last. A number of colors that is given is then a limit, and all of them may be used.
    /// </summary>
    public IReadOnlyList<double>? Spacing { get; init; }

    /// <summary>
    /// An earlier color per item, negative for a new item. The fewest are to change. A number of colors that is given
    /// is then a limit, and by default that is the highest earlier color.
    /// </summary>
    public IReadOnlyList<int>? Keep { get; init; }

    /// <summary>
    /// What to give up if <see cref="TargetColors"/>, <see cref="ClassCount"/> or <see cref="Palette"/> is too few.
    /// </summary>
    public Relaxation Relax { get; init; }

    /// <summary>
    /// The weight of a clash between two items, the lower first. By default it is the number of groups that they share,
    /// or their weight in a file loaded with <see cref="LoadOptions.KeepListedEdges"/>, or else 1.
    /// </summary>
    public Func<int, int, double>? ClashWeight { get; init; }

    /// <summary>
    /// A SAT solver that takes turns with the library's own clause learning. None is needed. It may find colorings,
    /// but a bound counts only once the library has proved it too.
    /// </summary>
    public ISatSolver? SatSolver { get; init; }

    /// <summary>
    /// Given checked results during the search, so that a long run can be saved: the first coloring at once, and then
    /// any better result. It is called by one thread at a time, and never after the search has returned.
    /// </summary>
    public IProgress<ColoringResult>? Checkpoints { get; init; }

    /// <summary>The least time between two <see cref="Checkpoints"/>. The default is a minute.</summary>
    public TimeSpan CheckpointInterval { get; init; } = TimeSpan.FromMinutes(1);

    /// <summary>The parameters of the paper's algorithm, for its studies.</summary>
    internal PaperSettings Paper { get; init; } = new();

    /// <summary>The names of the portfolio's techniques to leave out, for measuring what each contributes.</summary>
    internal IReadOnlyCollection<string> Without { get; init; } = [];

    /// <summary>The time limit with its default filled in, or null for none.</summary>
    internal TimeSpan? EffectiveTimeLimit => TimeLimit switch
    {
        null => WorkLimit is null ? TimeSpan.FromSeconds(10) : null,
        TimeSpan limit => limit == Timeout.InfiniteTimeSpan ? null : limit,
    };

    internal bool HasLists => Pins?.Count > 0 || Allowed?.Count > 0;
}
