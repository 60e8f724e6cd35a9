using HyColor.Cli.Terminal;

namespace HyColor.Cli;

/// <summary>
/// Saves results during the search, for <c>--save-every</c>. A write that fails leaves the last file as it was, and is
/// only a warning: the search is worth more than one save, and the disk may have room again by the next.
/// </summary>
internal sealed class CheckpointWriter(ResultFiles files, Input input, ColoringOptions options, ProgressDisplay display)
    : IProgress<ColoringResult>
{
    private readonly HashSet<OutputFile> warnedOf = [];

    /// <summary>The search calls this from one thread at a time, with results that it has checked.</summary>
    public void Report(ColoringResult value)
    {
        foreach ((OutputFile file, Action<Stream> content) in files.ContentsOf(value, input, options))
        {
            try
            {
                file.Write(content);
            }
            catch (IOException error)
            {
                WarnOnce(file, error.Message);
            }
            catch (OutOfMemoryException)
            {
                WarnOnce(file, $"{file.Name} cannot be written: there is too little memory.");
            }
        }
    }

    private void WarnOnce(OutputFile file, string cause)
    {
        if (warnedOf.Add(file))
            display.Warn([$"{cause} The search goes on, and tries again with its next result."]);
    }
}
