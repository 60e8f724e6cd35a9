using System.IO.Compression;
using System.Security;
using System.Text.RegularExpressions;

namespace HyColor.Tests.Formats;

/// <summary>Writes small workbooks as XML by ECMA-376, so that tests share no code with the product's writer.</summary>
internal static partial class Books
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Package = "http://schemas.openxmlformats.org/package/2006";
    private const int FirstOwnFormat = 164;

    /// <summary>A workbook of these sheets. See <see cref="Sheet"/> for their text.</summary>
    public static byte[] Of(params (string Name, string Text)[] sheets) => Write(sheets, "", "", "");

    /// <summary>
    /// A workbook of one sheet, with bars between rows and commas between cells. A cell is a text, or a number and
    /// its format as in <c>1.1~0.00</c>, or an error such as <c>#REF!</c>. A row that starts with ! is hidden.
    /// </summary>
    /// <param name="text">The rows.</param>
    /// <param name="merged">Ranges such as B2:C2, between spaces.</param>
    /// <param name="hiddenColumn">A column from 1, or 0 for none.</param>
    /// <param name="is1904">Whether days count from 1904.</param>
    public static byte[] Sheet(string text, string merged = "", int hiddenColumn = 0, bool is1904 = false)
    {
        string ranges = string.Concat(merged.Split(' ').Select(range => $"<mergeCell ref='{range}'/>"));
        return Write(
            [("Sheet", text)],
            hiddenColumn == 0 ? "" : $"<cols><col min='{hiddenColumn}' max='{hiddenColumn}' hidden='1'/></cols>",
            merged == "" ? "" : $"<mergeCells>{ranges}</mergeCells>",
            is1904 ? "<workbookPr date1904='1'/>" : "");
    }

    private static byte[] Write((string Name, string Text)[] sheets, string before, string after, string settings)
    {
        List<string> formats = ["General"];
        using var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true))
        {
            string tabs = "", links = "";
            foreach ((int i, (string name, string text)) in sheets.Index())
            {
                string rows = string.Concat(text.Split('|').Select((row, index) => Row(row, index + 1, formats)));
                Add($"xl/worksheets/sheet{i}.xml",
                    $"<worksheet xmlns='{Main}'>{before}<sheetData>{rows}</sheetData>{after}</worksheet>");
                tabs += $"<sheet name='{name}' sheetId='{i + 1}' r:id='s{i}'/>";
                links += $"<Relationship Id='s{i}' Type='{Links}/worksheet' Target='worksheets/sheet{i}.xml'/>";
            }

            string codes = string.Concat(formats.Select((code, i) =>
                $"<numFmt numFmtId='{FirstOwnFormat + i}' formatCode='{SecurityElement.Escape(code)}'/>"));
            string styles = string.Concat(formats.Select((code, i) =>
                $"<xf numFmtId='{(code is ['=', .. var builtIn] ? builtIn : FirstOwnFormat + i)}'/>"));
            Add("xl/styles.xml",
                $"<styleSheet xmlns='{Main}'><numFmts>{codes}</numFmts><cellXfs>{styles}</cellXfs></styleSheet>");
            Add("xl/workbook.xml",
                $"<workbook xmlns='{Main}' xmlns:r='{Links}'>{settings}<sheets>{tabs}</sheets></workbook>");
            Add("xl/_rels/workbook.xml.rels", Relationships(
                $"{links}<Relationship Id='t' Type='{Links}/styles' Target='styles.xml'/>"));
            Add("_rels/.rels", Relationships(
                $"<Relationship Id='w' Type='{Links}/officeDocument' Target='xl/workbook.xml'/>"));
            Add("[Content_Types].xml", $"<Types xmlns='{Package}/content-types'/>");

            void Add(string path, string xml)
            {
                using var writer = new StreamWriter(zip.CreateEntry(path).Open());
                writer.Write(xml);
            }
        }

        return stream.ToArray();

        static string Relationships(string list) =>
            $"<Relationships xmlns='{Package}/relationships'>{list}</Relationships>";
    }

    /// <summary>A row or a cell that is given as XML is taken as it is.</summary>
    private static string Row(string text, int number, List<string> formats)
    {
        if (text.StartsWith("<row", StringComparison.Ordinal))
            return text;
        IEnumerable<string> cells = text.TrimStart('!').Split(',').Select((cell, column) =>
            cell.StartsWith('<') ? cell : $"<c r='{(char)('A' + column)}{number}'{Content(cell, formats)}</c>");
        return $"<row r='{number}'{(text.StartsWith('!') ? " hidden='1'" : "")}>{string.Concat(cells)}</row>";
    }

    /// <summary>A built-in format is given by its number, as in <c>46000~=14</c>.</summary>
    private static string Content(string cell, List<string> formats)
    {
        if (cell.Split('~') is [var number, var format])
        {
            formats.Add(format == "" ? "General" : format);
            return $" s='{formats.Count - 1}'><v>{number}</v>";
        }

        if (Error().IsMatch(cell))
            return $" t='e'><v>{cell}</v>";
        return cell == "" ? ">" : $" t='inlineStr'><is><t>{SecurityElement.Escape(cell)}</t></is>";
    }

    [GeneratedRegex("^#[A-Z/_0]+[!?]?$")]
    private static partial Regex Error();
}
