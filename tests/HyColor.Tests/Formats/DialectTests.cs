namespace HyColor.Tests.Formats;

/// <summary>
/// What real files do. A row gives the text, its graph, a word of the warning if any, and a file name.
/// </summary>
public class DialectTests
{
    private const string Banner = "%%MatrixMarket matrix ";

    [Theory]
    [InlineData("p col 3 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2", "1-2 2-3")]
    [InlineData("p edges 3 2\nn 1 5\ne 1 2\ne 2 1\ne 2 3\ne 3 2", "1-2 2-3")]
    [InlineData("p edge 3 4\ne 1 2\ne 2 3", "1-2 2-3", "both directions")]
    [InlineData("p edge 3 1\ne 1 2\ne 2 3", "1-2 2-3", "All were read")]
    [InlineData("c PACE\np td 4 2\n1 2\nc more\n2 3", "1-2 2-3 4")]
    [InlineData("p band 3 2\ne 1 2 4\ne 2 3 1", "1-2 2-3", "how far apart")]
    [InlineData("1 3 layer ID\n1 2 1\n2 3 0.5", "1-2 2-3")]
    [InlineData("7 3 my layer ID\n1 2 1\n2 3 0.5", "1-2 2-3", null, "x.gwt")]
    [InlineData("1 3 layer ID\na 1\nb\nb 1\na\nc 0\n", "a-b c")]
    [InlineData("p sp 3 2\na 1 2 7\na 2 3 7", "1-2 2-3")]
    [InlineData("p edge 3 2\ne  01   2\re 2 3\n\u001a", "1-2 2-3")]
    [InlineData(Banner + "array real general\n2 2\n0\n1.0D+00\n0.0\n-0", "1-2")]
    [InlineData(Banner + "array complex skew-symmetric\n3 3\n0 1\n0 0\n2 0", "1-2 2-3")]
    [InlineData(Banner + "coordinate real general\n3 3 1\n1 2 0\n2 3 0", "1-2 2-3", "All were read")]
    [InlineData(Banner + "coordinate pattern general\n2 2 1\n1 2\n3.5 4.5", "1-2", "stray")]
    [InlineData("% no banner\n4 4 2\n1 2\n2 3", "1-2 2-3 4")]
    [InlineData("3 2 111 2\n1 5 5 2 9\n1 5 5 1 9 3 9\n1 5 5 2 9", "1-2 2-3")]
    [InlineData("3 2 1\n2 0.5\n% note\n1 0.5 3 0.5\n2 0.5", "1-2 2-3")]
    [InlineData("4 3 110\n\n1 4 3\n2 4 3 4\n3 3 1 2\n4 1 2", "1-3 2-3 2-4")]
    [InlineData("3 1 110\n1 2 100\n1 4 1\n2 4 2", "1-2 1-3 1-4 2-4", null, "x.graph")]
    [InlineData("4 4\n2 4\n1 3\n2 4\n1 3", "1-2 1-4 2-3 3-4")]
    [InlineData("4 2\n2\n1 3\n2", "1-2 2-3 4")]
    [InlineData("3 2\n2 3\n\n\n", "1-2 1-3", "one of their ends", "x.graph")]
    public void NumberedFormats(string text, string graph, string? warning = null, string name = "x") =>
        Check(text, graph, warning, name);

    [Theory]
    [InlineData("p band 3 3\ne 1 1 9\ne 1 2 4\ne 3 2 2\nn 1 7")]
    [InlineData(Banner + "coordinate integer general\n3 3 4\n1 1 9\n1 2 3\n2 1 4\n3 2 2")]
    [InlineData(Banner + "array real symmetric\n3 3\n9\n4\n0\n0\n2\n0")]
    public void SeparationsBecomeTheWeightsOfListedEdges(string text)
    {
        Graph graph = Files.Load(text, new LoadOptions { KeepListedEdges = true });
        Assert.Equal([4, 2], graph.ListedEdges!.Weights!);
        Assert.DoesNotContain(graph.Warnings, warning => warning.Contains("apart", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("c d\np r\ne 1", "1-e c-d p-r")]
    [InlineData("4 3\n1 2\n2 3\n1 4", "1-2 1-4 2-3 3-4", "matches the counts", "x.graph")]
    [InlineData("1 2\n2 3", "1-2 2-3", null, "x.mtx")]
    [InlineData("% bip unweighted\n1 1\n1 2", "L1-R1 L1-R2")]
    [InlineData("% sym unweighted\n% 9 3 3\n1 2\n2 3", "1-2 2-3", "cut short")]
    [InlineData("1 2\t1 99\n5 2\t1 98", "1-2 2-5")]
    [InlineData("1 2 0,5\n7 2 1,5", "1-2 2-7")]
    [InlineData("a b {'w': 1, 'x': 2}\nb c {'w': 1, 'x': 2}", "a-b b-c")]
    [InlineData("0,0 0,1\n0,1 1,1", "0,0-0,1 0,1-1,1")]
    [InlineData("a b # note\nb #c", "#c-b a-b")]
    [InlineData("a b\nb\tc\nc d", "a-b b-c c-d")]
    [InlineData("\"New York\" Boston\nBoston Rome", "Boston-New York Boston-Rome")]
    [InlineData("1 2;\n2 3;", "1-2 2-3")]
    [InlineData("a b\nb c\n1 2\n2 3", "1-2 2-3 a-b b-c")]
    [InlineData("a b\n1 2\n2 3\n3 1", "1-2 1-3 2-3 a-b", "kept as an edge")]
    [InlineData("u v\n1 2", "1-2", "header")]
    [InlineData("a -> b\nb -> c", "a-b b-c")]
    [InlineData("007 7\n7 -7", "-7-7 007-7", "zeros")]
    [InlineData("Ann bob\nann bob", "Ann-bob ann-bob", "case")]
    [InlineData("10 20\n20 30\n4", "10-20 20-30 4", "one name")]
    [InlineData("# time source target\n99 1 2\n98 2 3", "1-2 2-3")]
    [InlineData("source target\na b", "a-b")]
    [InlineData("node1 node2\nnode3 node4", "node1-node2 node3-node4")]
    [InlineData("start end\nstart a", "a-start end-start")]
    [InlineData("\"from\" \"to\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"", "a-b b-c")]
    [InlineData("0 1 2 3\n1 2\n2\n3", "0-1 0-2 0-3 1-2", "neighbors")]
    [InlineData("a b c\nb c\nc d", "a-b a-c b-c c-d", "neighbors")]
    [InlineData("1: 2 3\n2: 3", "1-2 1-3 2-3", "neighbors")]
    [InlineData("a b c\nd e f", "a-b d-e", "first two columns")]
    [InlineData("0 1 0\n1 0 1\n0 1 0", "1-2 2-3")]
    [InlineData("01 02 03 02\n\n04", "01-02 01-03 02-03 04", null, "x.stu")]
    [InlineData("Art 1, Law 2\nLaw 2, Latin", "Art 1-Law 2 Latin-Law 2", null, "x.groups")]
    public void EdgeLists(string text, string graph, string? warning = null, string name = "x.txt") =>
        Check(text, graph, warning, name);

    [Theory]
    [InlineData("Clashes, autumn;;\n;;\nid;TARGET;source\n1;a;b\n;;\n2;b;c", "a-b b-c")]
    [InlineData("Exported by X, 2024\nSource,Target\na,b", "a-b", "title")]
    [InlineData("sep=;\r\nSource;Target\r\na,1;b,1", "a,1-b,1")]
    [InlineData("Lee, A;Kim, B\nKim, B;Roy, C", "Kim, B-Lee, A Kim, B-Roy, C")]
    [InlineData("from,to,note\n1,2,\"x\n7,8\ny\"\n2,3,\"\"\"\"", "1-2 2-3")]
    [InlineData("Source,Target\n\"a \"\"b\"\"\", c \n#d,#e\nf,\n,g", "#d-#e a \"b\"-c f g")]
    [InlineData("Source,Target\na,b\n\uFEFFb,c\nSource,Target\nc,\u00A0d", "a-b b-c c-d")]
    [InlineData("source,target\nsource,a\na,b", "a-b a-source")]
    [InlineData("source_name,source_id,target_id,target_name\na,1,2,b", "a-b")]
    [InlineData("Exam A,Exam B\nLaw,Art", "Art-Law")]
    [InlineData("#node1\tnode2\tscore\nNew York\tRome\t1", "New York-Rome")]
    [InlineData("alexander\tbob\nal\t\tbob", "al-bob alexander-bob")]
    [InlineData("u,v\n1,2\n2,3", "1-2 2-3", "header")]
    [InlineData(",p,q\n0,5,6\n1,6,7", "5-6 6-7", "columns 2 and 3")]
    [InlineData("who,whom,often\na,b,3\nb,c,4", "a-b b-c", "header")]
    [InlineData("who,whom\na,b\nb,c\nc,a", "a-b a-c b-c who-whom", "kept as an edge")]
    [InlineData("Source,Target\na,b\nLee, Ann,b", "Ann-Lee a-b", "more cells")]
    [InlineData("Counts,Pairs,\nn,exam2,exam1\n5,Law,Art", "Art-Law", "title")]
    [InlineData("My list,\na,b", "My list a-b", "title")]
    [InlineData("Student,Exam\nAnn,Law", "Ann-Law", "header")]
    [InlineData("Source,Target\na,b\n% off,b", "a-b", "comment")]
    [InlineData("a,b\nc,d", "a-b c-d")]
    [InlineData(",,a,b\n,,b,c", "a-b b-c")]
    [InlineData("a,b\nb,c\nc;d", "a-b b-c c;d", "one name")]
    [InlineData("Clashes\n,a,b,c\na,,x,\nb,,,2\nc,,,", "a-b b-c")]
    [InlineData("id;1;2;3\n1;0;0,5;0\n2;0,5;0;0\n3;0;0;0", "1-2 3")]
    [InlineData("\t1\t2\n1\t0\t1\n2\t1\t0", "1-2")]
    [InlineData("a,b,c\n0,1,0\n1,0,1\n0,1,0", "a-b b-c")]
    [InlineData("a,b\na,0,1\nb,1,0", "a-b")]
    [InlineData("0,1,2\n1,2,0\n2,3,1", "0-1 1-2 2-3")]
    public void Tables(string text, string graph, string? warning = null) => Check(text, graph, warning, "x");

    [Theory]
    [InlineData("# 1\nstrict DiGraph \"g\" { a:p:n -> {b; c} -> d // e\n x=y; node [a=b] }", "a-b a-c b-d c-d")]
    [InlineData("graph{subgraph s{a} subgraph s{b} c--subgraph s{} d,e--1.5 -1--\"x\"+\"y\"}",
        "-1-xy 1.5-d 1.5-e a-c b-c")]
    [InlineData("graph { \"a\\\"\" -- <b> [label=<<i>}</i>>][x=\"\\\\\"] \"c\\\nd\" }", "a\"-b cd")]
    [InlineData("graph { a -- b } graph { c -- d }", "a-b", "first")]
    [InlineData("Creator \"x\" graph [ edge [ source 1 target 2 g [ id 9 ] ] node [ id 1 label \"a&#233;\" ] "
        + "node [ id 2 label \"b\" ] ]", "aé-b")]
    [InlineData("graph [ node [ id 1 label \"a\" ] node [ id 2 label \"a\" ] edge [ source 1 target 2 ] ]", "1-2")]
    [InlineData("graph [\n node [ id 1 label \"C:\\\"\n ] edge [ source 1 target 2 ] ]", "1-2", "never declared")]
    [InlineData("*Network n\n*vertices 3\n1 a\n*Arcs :1 \"r\"\n1 2\n*Edgeslist\n3 -1 2\n*Partition p\n"
        + "*Vertices 3\n1\n1\n2",
        "1-2 1-3 2-3")]
    [InlineData("*Vertices 3 1\n*Matrix\n1 0", "1-2 3")]
    [InlineData("*Vertices 2\n1 \"a b\"\n2 c\n*Edges\n\"a b\" c\n*Network two\n*Vertices 5", "a b-c", "first")]
    [InlineData("""{"nodes":[{"id":2},{"id":1},{"id":0}],"edges":[{"source":2,"target":1,"w":NaN}]}""", "0 1-2")]
    [InlineData("""{"nodes":[{"id":"a"},{"id":"\u00e9"}],"links":[{"source":0,"target":1}]}""", "a-é")]
    [InlineData("""{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":"a","target":"b"}]}""", "a-b")]
    [InlineData("""{"nodes":[{"id":[0,1]},{"id":"b"}],"links":[{"source":[0,1],"target":{"id":"b"}}]}""", "(0, 1)-b")]
    [InlineData("""{"elements":{"nodes":[{"data":{"id":"a"}},{"data":{"id":"b"}}],"""
        + """ "edges":[{"data":{"source":"a","target":"b"}}]}}""", "a-b")]
    [InlineData("""{"graph":{"nodes":{"A":{},"b":{}},"edges":[{"from":"A","to":"b"}]}}""", "A-b")]
    [InlineData("""{"graph":[],"nodes":[{"id":5},{"id":0}],"adjacency":[[{"id":0}],[{"id":5}]]}""", "0-5")]
    [InlineData("""{"nodes":[0,1,2],"adjacency":[[0,1,0],[1,0,2.5],[0,2.5,0]]}""", "0-1 1-2")]
    [InlineData("""{"nodes":["a","b"],"adjacency":[[false,true],[true,false]]}""", "a-b")]
    [InlineData("""{"nodes":["a","b","c"],"adjacency":[[1],[0,2],[1]]}""", "a-b b-c")]
    [InlineData("""{"nodes":[2,1,0],"adjacency":[[1],[2],[]]}""", "0 1-2")]
    [InlineData("""{"nodes":["a","b"],"links":[],"clashes":[["a","b"]]}""", "a b", "no edges")]
    [InlineData("graph [ node [ id 1 ] node [ id 2 ] link [ source 1 target 2 ] ]", "1 2", "no edges")]
    [InlineData("""<graphml><graph><node id="a"/><node id="b"/><link from="a" to="b"/></graph></graphml>""",
        "a b", "no edges")]
    [InlineData("""[["from","to"],[1,2],[1,3],[1,4],[2,3],[2,4],[3,4]]""", "1-2 1-3 1-4 2-3 2-4 3-4 from-to", "header")]
    [InlineData("graph { “a” -- b }", "b-“a”")]
    [InlineData("graph { “a“ -- b -- 12” }", "12”-b b-“a“")]
    [InlineData("MATLAB MAT-101\nMAT-101 PHY-1", "MAT-101-MATLAB MAT-101-PHY-1")]
    [InlineData("*Vertices 2\n1\n2\n1 a\n2 b\n*Edges\n1 2", "a-b")]
    [InlineData("[[0,1],[1,2],[2,0],[0,3],[1,3]]", "0-1 0-2 0-3 1-2 1-3")]
    [InlineData("""{"edges":[{"from":7,"source":1,"Source":"wiki","TARGET":2}]}""", "1-2")]
    [InlineData("graph [ edge\u00A0[ source\u00A01 target 2 ] ]", "1-2")]
    [InlineData("[[1, 2], [2, 3, 0.5]]", "1-2 2-3")]
    [InlineData("""<g:graphml xmlns:g="u"><g:graph><g:node id="a"><g:graph><g:node id="b"/></g:graph>"""
        + """<g:data><node id="x"/></g:data></g:node><g:edge source="a" target="b"/></g:graph></g:graphml>""", "a-b")]
    [InlineData("""<graphml><graph><hyperedge><endpoint node="a"/><endpoint node="b"/><endpoint node="c"/>"""
        + """</hyperedge></graph></graphml>""", "a-b a-c b-c")]
    [InlineData("""<!DOCTYPE gexf SYSTEM "none.dtd"><gexf><graph><nodes>"""
        + """<node id="1" label="a"><viz:size/></node></nodes></graph></gexf>""", "1")]
    [InlineData("DQc", "0-2 0-4 1-3 3-4")]
    [InlineData("&DI?AO?", "0-2 0-4 1-3 3-4")]
    [InlineData(":Fa@x^\n:Fa@x^", "0-1 0-2 1-2 3 4 5-6", "first")]
    public void Languages(string text, string graph, string? warning = null) => Check(text, graph, warning, "x");

    [Fact]
    public void LabelsAreKeptBesideIds()
    {
        string[] files =
        [
            """<gexf><graph><node id="1" label="Oslo"/><node id="2"/></graph></gexf>""",
            """<graphml><key id="k" attr.name="label"/>"""
                + """<graph><node id="1"><data key="k">Oslo</data></node></graph></graphml>""",
            "*Vertices 2\n1 \"Oslo\"\n*Edges", "graph { 1 [label=Oslo] }",
        ];
        Assert.All(files.Select(file => Files.Load(file)),
            graph => Assert.Equal(("1", "Oslo"), (graph.NameOf(0), graph.Names.Label(0))));
    }

    [Theory]
    [InlineData("007 ann\n8 Bob\nBOB 08", "7", "007")]
    [InlineData("007 ann\n8 Bob\nBOB 08", " ANN ", "ann")]
    [InlineData("007 ann\n8 Bob\nBOB 08", "08", "08")]
    [InlineData("007 ann\n8 Bob\nBOB 08", "bob", null)]
    [InlineData("5 70\n70 900", "070", "70")]
    [InlineData("1 2", "2.0", "2")]
    [InlineData("1 2", "3", null)]
    public void ALenientMatchMustBeTheOnlyOne(string text, string sought, string? found)
    {
        Graph graph = Files.Load(text);
        Assert.Equal(found, graph.Names.FindLeniently(sought) is >= 0 and int vertex ? graph.NameOf(vertex) : null);
    }

    [Fact]
    public void NamesInAnotherCodePageStayApartWithAWarning()
    {
        Graph graph = Files.Load([0xC4, 0xE0, 0xEB, (byte)',', 0xC4, 0xE0, 0xEC]);
        Assert.Equal(1, graph.EdgeCount);
        Assert.Contains("not UTF-8", Assert.Single(graph.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void APatternGetsBothTrianglesAndItsDiagonal()
    {
        byte[] file = System.Text.Encoding.ASCII.GetBytes(Banner + "coordinate real hermitian\n2 2 2\n1 1 0\n2 1 0");
        SparsePattern pattern = SparsePattern.Load(new MemoryStream(file));
        Assert.Equal("c1-r1 c1-r2 c2-r1", Files.Describe(pattern.Incidence, v => v < 2 ? $"r{v + 1}" : $"c{v - 1}"));
    }

    private static void Check(string text, string expected, string? warning, string name)
    {
        Graph graph = Files.Load(text, name);
        Assert.Equal(expected, Files.Describe(graph));
        if (warning is null)
            Assert.Empty(graph.Warnings);
        else
            Assert.Contains(warning, string.Join('\n', graph.Warnings), StringComparison.Ordinal);
    }
}
