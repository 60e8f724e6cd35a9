using HyColor.Formats.Writers;
using HyColor.Model;

namespace HyColor;

/// <summary>
/// Saves and loads colorings and certificates, in the files of the <c>hycolor</c> command: items have the names of
/// the input, and colors count from 1. A file is replaced whole or not at all.
/// </summary>
public static class ColoringFiles
{
    /// <summary>Saves a coloring as the extension says: .xlsx, .json, .sol, .dot, .graphml, or else CSV.</summary>
    /// <exception cref="ArgumentException">
    /// The result has no coloring of this problem, or two items have one name.
    /// </exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void SaveColoring(string path, ColoringProblem problem, ColoringResult result)
    {
        CheckColoring(problem, result);
        Save(path, stream => WriteColoring(stream, path, problem, result));
    }

    /// <summary>Writes a coloring to a stream, and leaves the stream open.</summary>
    /// <param name="stream">Where it goes.</param>
    /// <param name="fileName">A name whose extension gives the format, as for <see cref="SaveColoring"/>.</param>
    /// <param name="problem">What was colored.</param>
    /// <param name="result">The coloring.</param>
    /// <exception cref="ArgumentException">
    /// The result has no coloring of this problem, or two items have one name.
    /// </exception>
    public static void WriteColoring(Stream stream, string fileName, ColoringProblem problem, ColoringResult result)
    {
        CheckColoring(problem, result);
        ColoringFormat format = ColoringFormats.Of(Arguments.NotNull(fileName)) ?? ColoringFormat.Csv;
        if (ColoringFormats.Misfit(format, problem.ItemCount) is { } misfit)
            throw new ArgumentException(misfit, nameof(fileName));
        ColoringWriter.Write(Arguments.NotNull(stream), format, problem, result);
    }

    /// <summary>Loads a coloring in any format that is saved, without checking that it is proper.</summary>
    /// <returns>The color of each item, from 0, or -1 where the file gives none.</returns>
    /// <exception cref="InputException">The file is missing or faulty, or names an unknown item.</exception>
    public static int[] LoadColoring(string path, ColoringProblem problem) => new SideFile(path).ReadColoring(problem);

    /// <summary>Saves a certificate as JSON.</summary>
    /// <exception cref="ArgumentException">The certificate names an item that the problem lacks.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void SaveCertificate(string path, ColoringProblem problem, Certificate certificate)
    {
        CheckNames(problem);
        ArgumentNullException.ThrowIfNull(certificate);
        Save(path, stream => WriteCertificate(stream, problem, certificate));
    }

    /// <summary>Writes a certificate as JSON to a stream, and leaves the stream open.</summary>
    /// <exception cref="ArgumentException">The certificate names an item that the problem lacks.</exception>
    public static void WriteCertificate(Stream stream, ColoringProblem problem, Certificate certificate)
    {
        CheckNames(problem);
        CertificateWriter.Write(Arguments.NotNull(stream), problem, Arguments.NotNull(certificate));
    }

    /// <summary>Loads a certificate, without checking that it is true.</summary>
    /// <exception cref="InputException">The file is missing or faulty, or names an unknown item.</exception>
    public static Certificate LoadCertificate(string path, ColoringProblem problem) =>
        new SideFile(path).ReadCertificate(problem, out string? mismatch)
            ?? throw new InputException(path, null, mismatch!);

    private static void CheckColoring(ColoringProblem problem, ColoringResult result)
    {
        CheckNames(problem);
        ArgumentNullException.ThrowIfNull(result);
        if (!result.HasColoring || result.Colors.Count != problem.ItemCount
            || result.Certificate.Problem != problem.Kind)
            throw new ArgumentException("The result has no coloring of this problem.", nameof(result));
    }

    /// <summary>A file in which two objects have one name could never be loaded.</summary>
    private static void CheckNames(ColoringProblem problem)
    {
        if ((Arguments.NotNull(problem).Names as ObjectNames)?.FindShared() is { } name)
        {
            throw new ArgumentException(
                $"Several objects are called '{name}', so a file could not tell them apart. "
                + "Give each a distinct ToString.",
                nameof(problem));
        }
    }

    private static void Save(string path, Action<Stream> content)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        using OutputFile file = OutputFile.Open(path);
        file.Write(content);
    }
}
