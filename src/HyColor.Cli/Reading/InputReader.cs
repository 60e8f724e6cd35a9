using HyColor.Cli.Parsing;
using HyColor.Cli.Terminal;

namespace HyColor.Cli;

/// <summary>Reads a command's files, showing progress and warnings. An interruption ends any read at once.</summary>
internal sealed class InputReader(Host host, ProgressDisplay display)
{
    private const string StandardInput = "standard input";

    private bool tookStandardInput;
    private IReadOnlyList<PaletteColor>? palette;

    public Input Read(InputArguments arguments)
    {
        Input input = host.UntilInterrupted(() => ReadAnyKind(arguments));
        foreach (string sentence in input.Account)
            display.Note(sentence);
        display.Warn([.. input.Warnings.Select(Flags.InText)]);
        return input;
    }

    /// <summary>Adds the demands to some options, with what their files say.</summary>
    public ColoringOptions AddDemands(ColoringOptions options, DemandArguments demands, Input input)
    {
        options = demands.AddValuesTo(options);
        foreach (DemandFile demand in demands.SideFiles)
        {
            options = demand.AddTo(options, this, input);
            palette = options.Palette;
        }

        return options;
    }

    /// <summary>Reads a file whose colors have the names of the palette, once that has been read.</summary>
    /// <returns>Null if the path is.</returns>
    public T? ReadSideFile<T>(string? path, Func<SideFile, T> read)
        where T : class
    {
        return path is null ? null : host.UntilInterrupted(() =>
        {
            display.Begin("reading");
            SideFile file = path == "-"
                ? new SideFile(TakeStandardInput(), StandardInput) { Palette = palette }
                : new SideFile(path) { Palette = palette };
            T content = read(file);
            display.Warn(file.Warnings);
            return content;
        });
    }

    /// <summary>Reads a coloring from a map's features if it is one, and else from a table or document.</summary>
    public int[]? ReadColoring(string? path, Input input) => IsColoredMap(path, input)
        ? host.UntilInterrupted(() => input.Map!.LoadColoring(path!, palette))
        : ReadSideFile(path, file => file.ReadColoring(input.Problem));

    /// <summary>The same for a coloring from before the input changed. Items that are gone get a warning.</summary>
    public int[]? ReadEarlierColoring(string? path, Input input) => IsColoredMap(path, input)
        ? host.UntilInterrupted(() => input.Map!.LoadStart(path!, palette, warning => display.Warn([warning])))
        : ReadSideFile(path, file => file.ReadStart(input.Problem));

    private static bool IsColoredMap(string? path, Input input) =>
        path is not (null or "-") && input.ColoredMap is not null && MapSigns.InFile(path);

    private static string NameOf(string path) => path == "-" ? StandardInput : path;

    private LoadOptions OptionsFor(InputArguments arguments) => new()
    {
        Name = NameOf(arguments.File),
        Format = arguments.Format,
        Columns = arguments.Columns,
        Sheet = arguments.Sheet,
        InferMemberships = arguments.IsMatrix || arguments is { Problem: ProblemKind.Vertex, Complement: false },
        KeepListedEdges = arguments.Multigraph
            || arguments is { Demands.WeighsPairs: true, Problem: ProblemKind.Vertex, Complement: false },
        Threads = arguments.Threads,
        Progress = display,
    };

    private Input ReadAnyKind(InputArguments arguments)
    {
        string name = NameOf(arguments.File);
        Stream? stream = arguments.File == "-" ? TakeStandardInput() : null;
        bool? isMap = arguments.IsMap;
        if (isMap is null && stream is not null)
        {
            byte[] head = MapSigns.Head(stream);
            isMap = MapSigns.InHead(head);
            stream = new RejoinedStream(head, stream);
        }

        if (isMap ?? MapSigns.InFile(arguments.File))
        {
            var map = new MapInput(arguments, stream, name, host.Interrupted);
            return Pose(arguments, map.Graph, map.Format) with { Map = map };
        }

        if (arguments is not { CornersTouch: null, Gap: null } && (stream is not null || File.Exists(arguments.File)))
        {
            throw new UsageException($"--touch and --gap compare the shapes of a map, and {name} has none. "
                + "For a table of points, add --format points.");
        }

        return arguments.IsMatrix ? ReadMatrix(arguments, stream) : ReadGraph(arguments, stream);
    }

    private Input ReadGraph(InputArguments arguments, Stream? stream)
    {
        Graph graph = Load(arguments, options => stream is null
            ? Graph.Load(arguments.File, options, host.Interrupted)
            : Graph.Load(stream, options, host.Interrupted));
        return Pose(arguments, graph, FormatNames.Of(graph.Format!.Value));
    }

    /// <summary>Loads a file, and again with the reading that a person chooses for as long as it is in doubt.</summary>
    private T Load<T>(InputArguments arguments, Func<LoadOptions, T> load)
    {
        LoadOptions given = OptionsFor(arguments);
        LoadOptions options = given;
        while (true)
        {
            try
            {
                return load(options);
            }
            catch (InputException doubt) when (doubt.Readings.Count > 0)
            {
                options = new ReadingQuestion(host, display, doubt, given).Ask(arguments.File);
            }
        }
    }

    private static Input Pose(InputArguments arguments, Graph graph, string format)
    {
        graph = arguments.Complement ? graph.Complement() : graph;
        ColoringProblem problem = arguments.Problem switch
        {
            ProblemKind.Edge when arguments.Multigraph => ColoringProblem.Multigraph(graph),
            ProblemKind.Edge => ColoringProblem.Edges(graph),
            ProblemKind.Total => ColoringProblem.Total(graph),
            ProblemKind.Distance2 => ColoringProblem.Distance2(graph),
            ProblemKind.Star => ColoringProblem.Star(graph),
            ProblemKind.Acyclic => ColoringProblem.Acyclic(graph),
            _ => ColoringProblem.Vertices(graph),
        };
        return new Input(NameOf(arguments.File), format, problem) { IsMultigraph = arguments.Multigraph };
    }

    private Input ReadMatrix(InputArguments arguments, Stream? stream)
    {
        SparsePattern matrix = Load(arguments, options => stream is null
            ? SparsePattern.Load(arguments.File, options, host.Interrupted)
            : SparsePattern.Load(stream, options, host.Interrupted));
        ColoringProblem problem = arguments.Problem switch
        {
            ProblemKind.Rows => ColoringProblem.Rows(matrix),
            ProblemKind.Bidirectional => ColoringProblem.Bidirectional(matrix),
            _ => ColoringProblem.Columns(matrix),
        };
        return new Input(NameOf(arguments.File), FormatNames.Of(matrix.Format ?? GraphFormat.MatrixMarket), problem);
    }

    private Stream TakeStandardInput()
    {
        if (tookStandardInput)
            throw new UsageException("Standard input is named twice. Only one file can be -.");
        tookStandardInput = true;
        if (!host.InputIsTyped())
            return host.OpenInput();

        // A terminal reports its end only once, and a reader may ask again.
        display.Pause($"Type the file, and end it with {(OperatingSystem.IsWindows() ? "Ctrl-Z" : "Ctrl-D")}.");
        var typed = new MemoryStream();
        host.OpenInput().CopyTo(typed);
        typed.Position = 0;
        return typed;
    }
}
