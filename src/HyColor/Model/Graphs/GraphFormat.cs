namespace HyColor;

/// <summary>The file formats that a graph can be read from.</summary>
public enum GraphFormat
{
    /// <summary>DIMACS text (<c>p edge</c> and <c>e</c> lines), and the PACE form with bare pairs.</summary>
    Dimacs,

    /// <summary>DIMACS binary: a text preamble and the lower triangle in bits.</summary>
    DimacsBinary,

    /// <summary>Two names a line with blanks between, as in SNAP, KONECT and Network Repository.</summary>
    EdgeList,

    /// <summary>A CSV or TSV table: one edge a row, or an adjacency matrix.</summary>
    Csv,

    /// <summary>Matrix Market, in coordinate or array layout.</summary>
    MatrixMarket,

    /// <summary>METIS and Chaco: line i lists the neighbors of vertex i.</summary>
    Metis,

    /// <summary>GraphML.</summary>
    GraphML,

    /// <summary>GEXF, the format of Gephi.</summary>
    Gexf,

    /// <summary>GML, the Graph Modelling Language.</summary>
    Gml,

    /// <summary>Pajek networks.</summary>
    Pajek,

    /// <summary>DOT, the language of Graphviz.</summary>
    Dot,

    /// <summary>Node-link JSON, as in D3 and NetworkX.</summary>
    Json,

    /// <summary>graph6 and digraph6, from nauty.</summary>
    Graph6,

    /// <summary>sparse6, from nauty.</summary>
    Sparse6,

    /// <summary>Each line lists items that all conflict, such as one student's exams.</summary>
    Groups,

    /// <summary>Each line names a vertex and then its neighbors.</summary>
    AdjacencyList,

    /// <summary>Each row names a group and one of its items. Items that share a group conflict.</summary>
    Memberships,

    /// <summary>A cross table: rows are groups and columns are items, and a mark in a cell makes a member.</summary>
    Incidence,

    /// <summary>GAL, the lists of neighboring regions that GeoDa, PySAL and spdep write.</summary>
    Gal,

    /// <summary>GWT, the weighted pairs of neighbors that GeoDa, PySAL and spdep write.</summary>
    Gwt,
}
