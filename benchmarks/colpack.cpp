// Colors a Matrix Market file with ColPack, and prints: colors, seconds to read, seconds to color.
// The order is smallest-last. With "best" it tries all its orders and methods, and prints the fewest colors.
#include <ColPack/ColPackHeaders.h>

#include <algorithm>
#include <chrono>
#include <climits>
#include <cstdio>
#include <map>
#include <set>
#include <string>
#include <vector>

namespace {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;
using Names = std::vector<std::string>;

const std::map<std::string, Names> methodsOf = {
    {"vertex", {"DISTANCE_ONE"}},
    {"star", {"STAR", "RESTRICTED_STAR", "DISTANCE_TWO"}},
    {"acyclic", {"ACYCLIC"}},
    {"bidirectional",
     {"IMPLICIT_COVERING__STAR_BICOLORING", "EXPLICIT_COVERING__STAR_BICOLORING",
      "EXPLICIT_COVERING__MODIFIED_STAR_BICOLORING", "IMPLICIT_COVERING__GREEDY_STAR_BICOLORING"}},
};
const Names commonOrders = {
    "SMALLEST_LAST", "NATURAL", "LARGEST_FIRST", "DYNAMIC_LARGEST_FIRST", "INCIDENCE_DEGREE", "RANDOM"};
const Names graphOrders = {
    "DISTANCE_TWO_LARGEST_FIRST", "DISTANCE_TWO_SMALLEST_LAST", "DISTANCE_TWO_INCIDENCE_DEGREE"};

// The colors, the seconds to read and the seconds to color.
struct Run {
    int colors = INT_MAX;
    double reading = 0;
    double coloring = 0;
};

int countColors(ColPack::GraphColoringInterface &graph) { return graph.GetVertexColorCount(); }

// ColPack's own count takes the blanks for colors. They are 0 and a number above all rows and columns.
int countColors(ColPack::BipartiteGraphBicoloringInterface &graph) {
    std::vector<int> ofRows, ofColumns;
    graph.GetLeftVertexColors(ofRows);
    graph.GetRightVertexColors(ofColumns);
    const int lineCount = static_cast<int>(ofRows.size() + ofColumns.size());
    int count = 0;
    for (const std::vector<int> &side : {ofRows, ofColumns}) {
        const std::set<int> used(side.begin(), side.end());
        count += std::count_if(used.begin(), used.end(), [&](int color) { return color > 0 && color <= lineCount; });
    }
    return count;
}

template <class Interface, class Color> Run measure(const char *file, Color color) {
    const Clock::time_point started = Clock::now();
    Interface graph(SRC_FILE, file, "MM");
    const Clock::time_point read = Clock::now();
    color(graph);
    const Clock::time_point colored = Clock::now();
    return {countColors(graph), Seconds(read - started).count(), Seconds(colored - read).count()};
}

Run colorOnce(const char *file, const std::string &problem, const std::string &order, const std::string &method) {
    if (problem == "bidirectional") {
        return measure<ColPack::BipartiteGraphBicoloringInterface>(
            file, [&](auto &graph) { graph.Bicoloring(order, method); });
    }
    return measure<ColPack::GraphColoringInterface>(file, [&](auto &graph) { graph.Coloring(order, method); });
}

} // namespace

int main(int argc, char **argv) {
    const std::string problem = argc > 2 ? argv[2] : "vertex";
    const bool triesAll = argc == 4 && std::string(argv[3]) == "best";
    if (argc < 2 || argc > (triesAll ? 4 : 3) || methodsOf.count(problem) == 0) {
        std::fputs("Usage: colpack FILE.mtx [vertex|star|acyclic|bidirectional [best]]\n", stderr);
        return 2;
    }

    const Names &methods = methodsOf.at(problem);
    Names orders = commonOrders;
    if (problem != "bidirectional") {
        orders.insert(orders.end(), graphOrders.begin(), graphOrders.end());
    }
    Run best;
    for (size_t order = 0; order < (triesAll ? orders.size() : 1); order++) {
        for (size_t method = 0; method < (triesAll ? methods.size() : 1); method++) {
            const Run run = colorOnce(argv[1], problem, orders[order], methods[method]);
            best = {std::min(best.colors, run.colors), run.reading, best.coloring + run.coloring};
        }
    }
    std::printf("%d %.3f %.3f\n", best.colors, best.reading, best.coloring);
}
