using NetTopologySuite.Geometries;

namespace HyColor.Cli.Report.Maps;

/// <summary>The map itself, with a name on each feature. Those of the proof have outlines to switch off.</summary>
internal static class MapSection
{
    /// <summary>The regions' share of the report's 3 MB.</summary>
    private const int MostBytes = 1_800_000;

    /// <summary>The share of the proof's outlines.</summary>
    private const int MostOutlineBytes = 150_000;

    /// <summary>The markup around one region, with the shortest path.</summary>
    private const int BytesPerRegion = 56;

    /// <summary>From so many regions on, their borders are drawn thinner.</summary>
    private const int Crowd = 600;

    /// <summary>More lines between points would hide them.</summary>
    private const int MostLines = 5000;

    /// <summary>How far an outline may stray, in a sketch's units. The first that fits the page is taken.</summary>
    private static readonly double[] Tolerances = [0.5, 1.5, 4];

    private const string Script = """
        <script>
        const map = document.querySelector('.map'), whole = map.getAttribute('viewBox');
        document.getElementById('zoom').hidden = false;
        map.addEventListener('click', click => {
          const at = new DOMPoint(click.clientX, click.clientY).matrixTransform(map.getScreenCTM().inverse());
          const [, , width, height] = whole.split(' ').map(side => side / 4);
          const near = `${at.x - width / 2} ${at.y - height / 2} ${width} ${height}`;
          map.setAttribute('viewBox', map.classList.toggle('near') ? near : whole);
        });
        </script>
        """;

    public static void Write(Html page, Items items, MapInput input)
    {
        var sketch = new Sketch(input.Map);
        const int Margin = Sketch.Size / 100;
        page.Add($"""
            <section id="map"><figure><svg class="map {(sketch.Regions.Length < Crowd ? "" : "crowded")}" role="img"
              viewBox="{-Margin} {-Margin} {sketch.Width + 2 * Margin} {sketch.Height + 2 * Margin}"
              aria-label="The map">
            """);
        bool hasLines = input.HasPoints && TryWriteLines(page, sketch, input.Graph);
        bool hasNames = Tolerances.Any(tolerance => TryWritePaths(page, items, sketch, tolerance));
        if (!hasNames)
        {
            int[] colors =
                [.. Enumerable.Range(0, sketch.Regions.Length).Select(region => items.ColorOf(region) ?? -1)];
            string image = Convert.ToBase64String(Bitmap.Of(sketch, colors, items.Palette.Paints));
            page.Add($"""<image width="{sketch.Width}" height="{sketch.Height}" """);
            page.Add($"""href="data:image/png;base64,{image}"/>""");
        }

        Certificate certificate = items.Result.Certificate;
        IReadOnlyList<int> proof = certificate.Subgraph ?? certificate.Clique;
        bool isOutlined = proof.Count > 1 && TryOutline(page, sketch, proof);
        page.Add($"</svg><figcaption>");
        if (hasLines)
            page.Add($"A line joins two points that are within range. ");
        string naming = hasNames
            ? $"Point at a {(input.HasPoints ? "dot" : "region")} for its name."
            : $"There are too many {items.Noun.Many} to name them here.";
        page.Add($"""<span class="hint">{naming} <span id="zoom" hidden>Click to zoom in and out.</span></span>""");
        if (isOutlined)
        {
            page.Add($"""
                <label class="outlining"><input id="outlines" type="checkbox" checked>
                The {items.Count(proof.Count)} of <a href="#proof">the proof</a> are outlined.</label>
                """);
        }

        page.Add($"</figcaption></figure>");
        page.AddTrusted(Script + "</section>");
    }

    private static bool TryWriteLines(Html page, Sketch sketch, Graph graph)
    {
        if (graph.EdgeCount is 0 or > MostLines || graph.VertexCount > MostLines)
            return false;
        IEnumerable<string> lines =
            from one in Enumerable.Range(0, graph.VertexCount)
            from other in graph.Neighbors(one).ToArray()
            where one < other
            select sketch.LineBetween(one, other);
        page.Add($"""<path class="range" d="{string.Concat(lines)}"/>""");
        return true;
    }

    private static bool TryWritePaths(Html page, Items items, Sketch sketch, double tolerance)
    {
        var paths = new Html();
        long bytes = (long)BytesPerRegion * sketch.Regions.Length;
        foreach (int region in sketch.LargestFirst.TakeWhile(_ => bytes <= MostBytes))
        {
            int? color = items.ColorOf(region);
            string path = sketch.PathOf(region, tolerance);
            string look = color is null ? "none" : Palette.ClassOf(color.Value);
            string title = $"{items.NameOf(region)}: {items.Palette.Describe(color ?? -1)}";
            paths.Add($"""<path class="{look}" d="{path}"><title>{title}</title></path>""");
            bytes += path.Length + Html.SizeOf(title);
        }

        if (bytes <= MostBytes)
            page.AddTrusted(paths.ToString());
        return bytes <= MostBytes;
    }

    private static bool TryOutline(Html page, Sketch sketch, IReadOnlyList<int> regions)
    {
        string? path = Tolerances
            .Select(tolerance => string.Concat(regions.Select(region => sketch.PathOf(region, tolerance))))
            .FirstOrDefault(path => path.Length <= MostOutlineBytes);
        if (string.IsNullOrEmpty(path))
            return false;
        page.Add($"""<path class="proof" d="{path}"/>""");

        // A few small regions among thousands would not be found.
        Envelope box = sketch.ExtentOf(regions);
        if (box.Diameter < Sketch.Size / 16)
        {
            double radius = box.Diameter / 2 + Sketch.Size / 80;
            page.Add($"""<circle class="proof" cx="{box.Centre.X}" cy="{box.Centre.Y}" r="{radius}"/>""");
        }

        return true;
    }
}
