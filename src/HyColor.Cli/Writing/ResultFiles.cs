using HyColor.Cli.Terminal;

namespace HyColor.Cli;

/// <summary>The files of <c>-o</c> and <c>--certificate</c>, each null unless it was asked for.</summary>
internal sealed record ResultFiles(OutputFile? Coloring, OutputFile? Certificate)
{
    /// <summary>Each file for which a result has something, with the way to write that.</summary>
    public List<(OutputFile File, Action<Stream> Content)> ContentsOf(
        ColoringResult result, Input input, ColoringOptions options)
    {
        List<(OutputFile, Action<Stream>)> contents = [];
        if (Coloring is not null && result.HasColoring)
            contents.Add((Coloring, WriteColoring));
        if (Certificate is not null)
            contents.Add((Certificate, WriteCertificate));
        return contents;

        void WriteColoring(Stream stream)
        {
            if (MapSigns.IsGeoJsonName(Coloring.Name))
                input.Map!.Write(stream, result, options.Palette);
            else
                ColoringFiles.WriteColoring(stream, Coloring.Name, input.Problem, result);
        }

        void WriteCertificate(Stream stream) =>
            ColoringFiles.WriteCertificate(stream, input.Problem, result.Certificate);
    }

    /// <summary>Those that can be saved again and again. A pipe would get one result after another.</summary>
    /// <exception cref="UsageException">None can.</exception>
    public ResultFiles Replaceable(ProgressDisplay display)
    {
        if (Coloring is not { Replaces: true } && Certificate is not { Replaces: true })
        {
            throw new UsageException(
                "--save-every needs -o or --certificate with a file that it can replace, not a pipe or a device.");
        }

        return new ResultFiles(IfReplaceable(Coloring), IfReplaceable(Certificate));

        OutputFile? IfReplaceable(OutputFile? file)
        {
            if (file is not { Replaces: false })
                return file;
            display.Warn([$"{file.Name} cannot be replaced, so --save-every leaves it until the end."]);
            return null;
        }
    }
}
