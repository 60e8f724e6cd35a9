namespace HyColor.Formats.Text;

/// <summary>How far a scan of whole lines came, and how many numbers it wrote.</summary>
internal readonly record struct Scanned(int Bytes, int Lines, int Numbers);
