using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using HyColor.Formats.Text;

namespace HyColor.Formats.Tables;

/// <summary>
/// Finds in the XML of a sheet what ExcelDataReader does not tell. It gives a blank for newer errors such as #SPILL!
/// and for a formula whose result was not stored, and it counts empty cells that only have a format.
/// </summary>
internal sealed class SheetSurvey
{
    /// <summary>To pass over so many empty cells takes less time than to find out that they are empty.</summary>
    private const int FewCells = 20_000_000;

    /// <summary>Takes the span of the sheet, and refuses one whose filled cells span too much.</summary>
    public SheetSurvey(TextInput input, string name, int rows, int columns)
    {
        Rows = rows;
        Columns = columns;
        using ZipArchive? archive = OpenArchive(input.Workbook!);
        if (archive is not null && PartOf(archive, name) is { } part
            && ((long)rows * columns > FewCells || HasFormulasOrErrors(part)))
        {
            Walk(input, part);
        }

        if ((long)Rows * Columns > InputLimits.SheetCells)
        {
            throw input.FaultAt(null, $"The sheet {name.AsSpan()} spans more than the limit of "
                + $"{InputLimits.SheetCells} cells. Save it as CSV.");
        }
    }

    public int Rows { get; private set; }

    public int Columns { get; private set; }

    /// <summary>The first cell that holds an error, or null.</summary>
    public string? FirstError { get; private set; }

    /// <summary>The address of a cell, such as B7, from its row and column from 0.</summary>
    public static string Address(int row, int column) => FormattableString.Invariant($"{Letters(column)}{row + 1}");

    public static string Letters(int column) =>
        (column < 26 ? "" : Letters(column / 26 - 1)) + (char)('A' + column % 26);

    private static ZipArchive? OpenArchive(Stream file)
    {
        file.Position = 0;
        return file.ReadByte() == 'P' ? new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true) : null;
    }

    /// <summary>The workbook gives each sheet an id, and its relationships give each id a file.</summary>
    private static ZipArchiveEntry? PartOf(ZipArchive archive, string name)
    {
        string? id = LookUp("workbook.xml", "name", name, "id");
        string? target = LookUp("workbook.xml.rels", "Id", id, "Target");
        return target is null ? null : Entry(target.TrimStart('/', '.'));

        ZipArchiveEntry? Entry(string path) => archive.Entries.FirstOrDefault(entry =>
            $"/{entry.FullName.Replace('\\', '/')}".EndsWith($"/{path}", StringComparison.OrdinalIgnoreCase));

        string? LookUp(string path, string key, string? value, string wanted)
        {
            using Stream? content = value is null ? null : Entry(path)?.Open();
            return content is null ? null : XDocument.Load(XmlReader.Create(content)).Descendants()
                .Where(element => element.Attribute(key)?.Value == value).Attributes()
                .FirstOrDefault(attribute => attribute.Name.LocalName == wanted)?.Value;
        }
    }

    /// <summary>Most sheets have neither, and a search of the bytes is far quicker than parsing them.</summary>
    private static bool HasFormulasOrErrors(ZipArchiveEntry part)
    {
        const int Overlap = 2;
        using Stream content = part.Open();
        byte[] block = new byte[1 << 16];
        while (content.Read(block.AsSpan(Overlap)) is > 0 and int count)
        {
            ReadOnlySpan<byte> text = block.AsSpan(0, Overlap + count);
            if (text.IndexOf("f><"u8) >= 0 || text.IndexOf("v>#"u8) >= 0)
                return true;
            text[count..].CopyTo(block);
        }

        return false;
    }

    /// <summary>A row or a cell that does not state its place follows the one before.</summary>
    private void Walk(TextInput input, ZipArchiveEntry part)
    {
        using var xml = XmlReader.Create(part.Open(), new XmlReaderSettings { CloseInput = true });
        int row = -1, column = -1, lastRow = -1, lastColumn = -1;
        string? type = null, firstWithoutValue = null;
        bool lacksValue = false;
        while (xml.Read())
        {
            input.Canceled.ThrowIfCancellationRequested();
            switch (xml.NodeType, xml.LocalName)
            {
                case (XmlNodeType.Element, "row"):
                    row = int.TryParse(xml["r"], CultureInfo.InvariantCulture, out int number) ? number - 1 : row + 1;
                    column = -1;
                    break;
                case (XmlNodeType.Element, "c"):
                    column = xml["r"] is { } address ? ColumnOf(address) : column + 1;
                    type = xml["t"];
                    lacksValue = false;
                    break;
                case (XmlNodeType.Element, "f"):
                    lacksValue = true;
                    break;
                case (XmlNodeType.Element, "v" or "t") when type == "str" || HasText(xml):
                    lacksValue = false;
                    lastRow = Math.Max(lastRow, row);
                    lastColumn = Math.Max(lastColumn, column);
                    FirstError ??= type == "e" ? Address(row, column) : null;
                    break;
                case (XmlNodeType.EndElement, "c") when lacksValue:
                    firstWithoutValue ??= Address(row, column);
                    break;
            }
        }

        Rows = Math.Min(Rows, lastRow + 1);
        Columns = Math.Min(Columns, lastColumn + 1);
        if (firstWithoutValue is not null)
        {
            input.Warn($"Formulas such as that in cell {firstWithoutValue.AsSpan()} have no stored value, and were "
                + $"read as blank. Open the workbook in a spreadsheet program and save it.");
        }

        static bool HasText(XmlReader xml) => !xml.IsEmptyElement && xml.Read() && xml.HasValue;

        static int ColumnOf(string address) =>
            address.TakeWhile(char.IsAsciiLetter).Aggregate(0, (before, letter) => 26 * before + letter % 32) - 1;
    }
}
