"""Color a NetworkX graph with the fewest colors, and draw it in them."""

import matplotlib.pyplot as plt
import networkx as nx

import hycolor

graph = nx.random_geometric_graph(120, radius=0.16, seed=4)
result = hycolor.color(graph, time=2)
greedy_count = max(nx.greedy_color(graph).values()) + 1
print(f"{result.count} colors ({result.status}), where NetworkX's greedy coloring takes {greedy_count}.")
print(result.proof)

places = nx.get_node_attributes(graph, "pos")
paints = [plt.colormaps["tab20"](result.colors[node]) for node in graph]
nx.draw(graph, places, node_color=paints, node_size=70, edge_color="lightgray")

# The clique is why fewer colors will not do.
nx.draw_networkx_edges(graph.subgraph(result.certificate.clique), places)
plt.savefig("drawing.png")
print("Wrote drawing.png.")
