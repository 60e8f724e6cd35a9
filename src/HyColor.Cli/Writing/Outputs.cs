namespace HyColor.Cli;

/// <summary>
/// The files that a command writes. All are checked before the work begins, and one that fails afterwards neither
/// stops the others nor loses its content.
/// </summary>
/// <param name="host">Whose standard output "-" stands for.</param>
/// <param name="json">Whether standard output is taken by the JSON summary.</param>
internal sealed class Outputs(Host host, bool json) : IDisposable
{
    private readonly List<OutputFile> files = [];
    private readonly List<string> flags = [];
    private string? standardOutputUser = json ? "--json" : null;

    /// <summary>Whether a file goes to standard output, where a summary would then corrupt it.</summary>
    public bool UsesStandardOutput { get; private set; }

    /// <summary>The names of the files written so far, without pipes and devices.</summary>
    public List<string> Written { get; } = [];

    /// <summary>What could not be written, why, and where it went instead.</summary>
    public List<string> Failures { get; } = [];

    /// <summary>Checks that a path can be written, and is neither another output nor one of the inputs.</summary>
    /// <returns>Null if the path is.</returns>
    public OutputFile? Claim(string flag, string? path, string?[] inputs)
    {
        if (path is null)
            return null;
        if (path is "-" or "/dev/stdout" or "/dev/fd/1")
            return ClaimStandardOutput($"{flag} {path}");

        OutputFile file = host.UntilInterrupted(() => OutputFile.Open(path));
        files.Add(file);
        flags.Add(flag);
        if (!file.Replaces)
            return file;
        foreach (string? input in inputs)
        {
            if (input is null or "-" || !File.Exists(input))
                continue;
            if (IsSamePath(OutputFile.Resolve(input), file.Target))
                throw new UsageException($"{flag} {path} would overwrite the input {input}. Choose another name.");
        }

        int first = files.FindIndex(other => IsSamePath(other.Target, file.Target));
        return files[first] == file
            ? file
            : throw new UsageException($"{flags[first]} and {flag} both name {path}. Give each a file of its own.");
    }

    /// <summary>Writes the file, if one was claimed.</summary>
    public void Write(OutputFile? file, Action<Stream> content)
    {
        try
        {
            file?.Write(content);
            if (file is { Replaces: true })
                Written.Add(file.Name);
        }
        catch (IOException error)
        {
            string old = file!.Replaces && File.Exists(file.Target) ? " The old file is unchanged." : "";
            string rescue = Rescue(file, content) is { } path ? $" It was written to {path} instead." : "";
            Failures.Add(error.Message + old + rescue);
        }
        catch (InsufficientMemoryException error)
        {
            // A format that lists the edges spells out those of a complement or of large groups.
            Failures.Add($"{file!.Name} cannot be written. {error.Message}");
        }
    }

    public void Dispose() => files.ForEach(file => file.Dispose());

    /// <summary>Tries the folders that are most likely to be on another disk.</summary>
    private static string? Rescue(OutputFile file, Action<Stream> content)
    {
        string name = $"hycolor-{Path.GetRandomFileName()[..8]}{Path.GetExtension(file.Name)}";
        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        foreach (string folder in new[] { Path.GetTempPath(), ".", home })
        {
            try
            {
                using OutputFile spare = OutputFile.Open(Path.Join(folder, name));
                spare.Write(content);
                return spare.Target;
            }
            catch (IOException)
            {
                // The next folder may have room.
            }
        }

        return null;
    }

    private static bool IsSamePath(string one, string other) => OperatingSystem.IsWindows() || OperatingSystem.IsMacOS()
        ? one.Equals(other, StringComparison.OrdinalIgnoreCase)
        : one == other;

    private OutputFile ClaimStandardOutput(string user)
    {
        if (standardOutputUser is not null)
            throw new UsageException($"{user} cannot go with {standardOutputUser}: both write to standard output.");
        standardOutputUser = user;
        UsesStandardOutput = true;
        return OutputFile.Over("Standard output", host.Output);
    }
}
