using System.Text.Json;
using System.Text.Json.Serialization;

namespace HyColor.Experiments;

/// <summary>
/// A results file: one JSON object per line, only ever appended to. A line counts once its line break is there,
/// so one that a kill cut short is simply run again.
/// </summary>
internal sealed class ResultsFile : IDisposable
{
    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        RespectNullableAnnotations = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false) },
    };

    private readonly FileStream guard;
    private readonly FileStream stream;

    /// <summary>Opens or creates a file for appending. No other experiment can do so meanwhile.</summary>
    public ResultsFile(string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        guard = Lock(path);
        try
        {
            byte[] content = File.Exists(path) ? ReadBytes(path) : [];
            Runs = Parse(path, content, out int complete);
            stream = new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.Read, bufferSize: 0);
            stream.SetLength(complete);
            stream.Position = complete;
        }
        catch
        {
            guard.Dispose();
            throw;
        }
    }

    /// <summary>The runs that the file held when it was opened.</summary>
    public List<RunRecord> Runs { get; }

    public static List<RunRecord> Read(string path, TextWriter warnings)
    {
        byte[] content = ReadBytes(path);
        List<RunRecord> runs = Parse(path, content, out int complete);
        if (complete < content.Length)
            warnings.WriteLine($"warning: the last line of {path} is unfinished, and is left out.");
        return runs;
    }

    public void Append(RunRecord run)
    {
        stream.Write([.. JsonSerializer.SerializeToUtf8Bytes(run, Json), (byte)'\n']);
        stream.Flush(flushToDisk: true);
    }

    public void Dispose()
    {
        stream.Dispose();
        guard.Dispose();
    }

    // The lock is on a file of its own, so that the results can be compared while they grow.
    private static FileStream Lock(string path)
    {
        string name = path + ".lock";
        try
        {
            return new FileStream(
                name, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose);
        }
        catch (IOException) when (File.Exists(name))
        {
            throw new ExperimentException($"Another run is writing {path}. Give each shard a file of its own.");
        }
    }

    private static byte[] ReadBytes(string path)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        using var content = new MemoryStream();
        file.CopyTo(content);
        return content.ToArray();
    }

    private static List<RunRecord> Parse(string path, ReadOnlySpan<byte> content, out int complete)
    {
        complete = content.LastIndexOf((byte)'\n') + 1;
        List<RunRecord> runs = [];
        int number = 0;
        foreach (Range line in content[..complete].Split((byte)'\n'))
        {
            number++;
            if (!content[line].Trim(" \r"u8).IsEmpty)
                runs.Add(ParseLine(content[line], $"{path}, line {number}"));
        }

        // Only the beginning of a result may be cut off: anything else is someone's other file.
        ReadOnlySpan<byte> rest = content[complete..].TrimEnd((byte)0);
        ReadOnlySpan<byte> opening = "{\"version\":"u8;
        return rest.StartsWith(opening) || opening.StartsWith(rest)
            ? runs
            : throw new ExperimentException($"{path}, line {number}: this is not a result.");
    }

    private static RunRecord ParseLine(ReadOnlySpan<byte> line, string place)
    {
        try
        {
            if (JsonSerializer.Deserialize<Header>(line, Json)?.Version is int version and not RunRecord.CurrentVersion)
                throw new ExperimentException(
                    $"{place}: version {version} is unknown. This program reads {RunRecord.CurrentVersion}.");
            RunRecord? run = JsonSerializer.Deserialize<RunRecord>(line, Json);
            if (run is null || (run.Status == RunStatus.Verified) != (run.Colors >= 0))
                throw new JsonException("A run has colors if and only if it is verified.");
            return run;
        }
        catch (JsonException error)
        {
            throw new ExperimentException($"{place}: this is not a result. {error.Message}");
        }
    }

    private sealed record Header(int? Version);
}
