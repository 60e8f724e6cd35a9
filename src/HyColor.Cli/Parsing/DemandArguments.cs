namespace HyColor.Cli.Parsing;

/// <summary>Those of the <see cref="DemandFlags"/> that a command line states. Their files are not read yet.</summary>
internal sealed class DemandArguments
{
    private readonly Values values;
    private readonly DemandFlag[] stated;

    private DemandArguments(Values values, DemandFlag[] stated)
    {
        this.values = values;
        this.stated = stated;
        WithoutFiles = AddValuesTo(new ColoringOptions());
        foreach (DemandFlag flag in stated)
        {
            if (flag.FileIn(values) is { } file)
                SideFiles.Add(file);
        }
    }

    /// <summary>The demands that the command line alone states.</summary>
    public ColoringOptions WithoutFiles { get; }

    /// <summary>The files of the other demands, in the order in which they must be read.</summary>
    public List<DemandFile> SideFiles { get; } = [];

    public List<string> Files => SideFiles.ConvertAll(file => file.Path);

    /// <summary>Whether the weights of the input's pairs count, and so must be read.</summary>
    public bool WeighsPairs =>
        WithoutFiles is { Relax: Relaxation.Clashes } or { ApartByWeight: true } or { Spacing: not null };

    /// <exception cref="UsageException">A value is wrong, or the demands do not go together.</exception>
    public static DemandArguments From(Values values, DemandFlags flags)
    {
        var demands = new DemandArguments(values, Array.FindAll(flags.Table, flag => values.Has(flag.Option)));
        DemandFlags.CheckTogether(demands);
        return demands;
    }

    public bool Has(string name) => Array.Exists(stated, flag => flag.Option.Name == name);

    /// <summary>Adds the demands that need no file.</summary>
    public ColoringOptions AddValuesTo(ColoringOptions options)
    {
        foreach (DemandFlag flag in stated)
            options = flag.AddValue(options, values);
        return options;
    }
}
