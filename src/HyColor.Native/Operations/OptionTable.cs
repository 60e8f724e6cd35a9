using HyColor.Cli.Parsing;

namespace HyColor.Native;

/// <summary>
/// The options of a search or a check, as a table with one entry for each. They are named like the command's flags.
/// Where the command takes a file, so does the name with "_file" after it.
/// </summary>
internal static class OptionTable
{
    private static readonly Dictionary<string, Func<ColoringOptions, Request, ColoringOptions>> Values = new()
    {
        ["time"] = (options, given) => options with { TimeLimit = given.Seconds("time") },
        ["work"] = (options, given) => options with { WorkLimit = given.Long("work") },
        ["seed"] = (options, given) => options with { Seed = given.Integer("seed")!.Value },
        ["threads"] = (options, given) => options with { Threads = given.Integer("threads")!.Value },
        ["algorithm"] = (options, given) => options with { Algorithm = AlgorithmIn(given) },
        ["start"] = (options, given) => options with { Start = given.Required<int[]>("start") },
        ["balance"] = (options, given) => options with { Balance = given.Flag("balance") },
        ["colors"] = (options, given) => options with { TargetColors = given.Integer("colors") },
        ["classes"] = (options, given) => options with { ClassCount = given.Integer("classes") },
        ["palette"] = (options, given) => options with { Palette = Palettes.In(given) },
        ["capacity"] = (options, given) => options with { Capacity = given.Number("capacity") },
        ["weights"] = (options, given) => options with { Weights = given.Required<double[]>("weights") },
        ["weigh_members"] = (options, given) => options with { WeighMembers = given.Flag("weigh_members") },
        ["pin"] = (options, given) => options with { Pins = given.Pairs("pin").ToDictionary() },
        ["allowed"] = (options, given) => options with { Allowed = ListsIn(given) },
        ["together"] = (options, given) => options with { Together = given.Rows("together") },
        ["one_of"] = (options, given) => options with { OneOf = given.Rows("one_of") },
        ["relax"] = (options, given) => options with { Relax = RelaxationIn(given) },
        ["apart"] = (options, given) => options with { Apart = given.Integer("apart") },
        ["apart_by_weight"] = (options, given) => options with { ApartByWeight = given.Flag("apart_by_weight") },
        ["before"] = (options, given) => options with { Before = [.. given.Pairs("before")] },
        ["spacing"] = (options, given) => options with { Spacing = given.Required<double[]>("spacing") },
        ["keep"] = (options, given) => options with { Keep = given.Required<int[]>("keep") },
        ["pair_weights"] = (options, given) => options with { ClashWeight = PairWeightsIn(given) },
    };

    private static readonly Dictionary<string, FileOption> Files = new()
    {
        ["start_file"] = (options, files, path) => options with { Start = files.ReadEarlierColoring(path) },
        ["keep_file"] = (options, files, path) => options with { Keep = files.ReadEarlierColoring(path) },
        ["weights_file"] = Table((options, file, problem) => options with { Weights = file.ReadWeights(problem) }),
        ["pin_file"] = Table((options, file, problem) => options with { Pins = file.ReadPins(problem) }),
        ["allowed_file"] = Table((options, file, problem) => options with { Allowed = file.ReadAllowed(problem) }),
        ["together_file"] = Table((options, file, problem) => options with { Together = file.ReadTogether(problem) }),
        ["one_of_file"] = Table((options, file, problem) => options with { OneOf = file.ReadOneOf(problem) }),
        ["before_file"] = Table((options, file, problem) => options with { Before = file.ReadBefore(problem) }),
    };

    /// <summary>The library's refusals begin with the name of a property, which the caller knows by another.</summary>
    private static readonly Dictionary<string, string> ArgumentOfProperty = new()
    {
        [nameof(ColoringOptions.WorkLimit)] = "work",
        [nameof(ColoringOptions.Threads)] = "threads",
        [nameof(ColoringOptions.TargetColors)] = "colors",
        [nameof(ColoringOptions.ClassCount)] = "classes",
        [nameof(ColoringOptions.WeighMembers)] = "weigh_members",
        [nameof(ColoringOptions.OneOf)] = "one_of",
        [nameof(ColoringOptions.ApartByWeight)] = "apart by weights",
        [nameof(ColoringOptions.ClashWeight)] = "pair_weights",
    };

    private delegate ColoringOptions FileOption(ColoringOptions options, SideFiles files, string path);

    /// <summary>The options that a request states. What was doubtful in their files is added to the warnings.</summary>
    public static ColoringOptions Read(Request request, Posed posed, List<string> warnings)
    {
        var options = new ColoringOptions();
        foreach (string name in request.Names.Where(Values.ContainsKey))
            options = Values[name](options, request);

        // The values come first, since a file may name the colors of the palette.
        var files = new SideFiles(posed, options.Palette, warnings);
        foreach (string name in request.Names.Where(Files.ContainsKey))
            options = Files[name](options, files, request.Required<string>(name));
        return options;
    }

    public static string InArgumentNames(string message)
    {
        string subject = message.Split(' ')[0];
        return ArgumentOfProperty.GetValueOrDefault(subject, subject) + message[subject.Length..];
    }

    private static FileOption Table(Func<ColoringOptions, SideFile, ColoringProblem, ColoringOptions> add) =>
        (options, files, path) => files.Read(path, (file, problem) => add(options, file, problem));

    private static ColoringAlgorithm AlgorithmIn(Request request) =>
        (ColoringAlgorithm)request.Choice("algorithm", Choices.Algorithms)!.Value;

    /// <summary>The choices are those of the enum after <see cref="Relaxation.None"/>.</summary>
    private static Relaxation RelaxationIn(Request request) =>
        (Relaxation)(request.Choice("relax", Choices.Relaxations)!.Value + 1);

    /// <summary>Each row has an item and then its colors.</summary>
    private static Dictionary<int, int[]> ListsIn(Request request) =>
        request.Rows("allowed").Where(row => row.Length > 0).ToDictionary(row => row[0], row => row[1..]);

    /// <summary>As in a file, the largest weight of a repeated pair counts, and a pair without one weighs 1.</summary>
    private static Func<int, int, double> PairWeightsIn(Request request)
    {
        Dictionary<(int, int), double> heaviest = [];
        foreach (((int a, int b), double weight) in
            request.Pairs("weighted_pairs").Zip(request.Required<double[]>("pair_weights")))
        {
            if (!double.IsFinite(weight) || weight < 0)
                throw new ArgumentException($"A pair weighs {weight}, and must have a finite weight of 0 or more.");
            (int, int) pair = (Math.Min(a, b), Math.Max(a, b));
            heaviest[pair] = Math.Max(heaviest.GetValueOrDefault(pair), weight);
        }

        return (lower, higher) => heaviest.GetValueOrDefault((lower, higher), 1);
    }
}
