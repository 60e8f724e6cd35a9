// The library under the JIT, for speed.py to compare with. It colors a square matrix whose arrays are in a folder, once
// for each line of its input, and answers with the seconds. It stays alive so that the two sides can take turns.
using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using HyColor;

string folder = args[0];
int[] offsets = Read("offsets");
int[] indices = Read("indices");
ColoringOptions options = args.Length > 1
    ? new() { WorkLimit = long.Parse(args[1], CultureInfo.InvariantCulture), Threads = 1 }
    : new() { TimeLimit = TimeSpan.Zero };

while (Console.ReadLine() is { } kind)
{
    long start = Stopwatch.GetTimestamp();
    ColoringProblem problem = kind == "columns"
        ? ColoringProblem.Columns(SparsePattern.FromCsr(offsets.Length - 1, offsets, indices))
        : Graph.FromCsr(offsets, indices);
    ColoringResult result = GraphColoring.Solve(problem, options);
    TimeSpan elapsed = Stopwatch.GetElapsedTime(start);

    File.WriteAllBytes(Path.Join(folder, "colors"), MemoryMarshal.AsBytes<int>([.. result.Colors]));
    Console.WriteLine(elapsed.TotalSeconds.ToString(CultureInfo.InvariantCulture));
}

int[] Read(string name) => MemoryMarshal.Cast<byte, int>(File.ReadAllBytes(Path.Join(folder, name))).ToArray();
