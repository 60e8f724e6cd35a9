// Colors a Matrix Market file with ColPack's smallest-last, and prints: colors, seconds to read, seconds to color.
#include <ColPack/ColPackHeaders.h>

#include <chrono>
#include <cstdio>

int main(int argc, char **argv) {
    if (argc != 2) {
        std::fputs("Usage: colpack FILE.mtx\n", stderr);
        return 2;
    }
    using Clock = std::chrono::steady_clock;
    using Seconds = std::chrono::duration<double>;

    const Clock::time_point started = Clock::now();
    ColPack::GraphColoringInterface graph(SRC_FILE, argv[1], "MM");
    const Clock::time_point read = Clock::now();
    graph.Coloring("SMALLEST_LAST", "DISTANCE_ONE");
    std::printf("%d %.3f %.3f\n", graph.GetVertexColorCount(), Seconds(read - started).count(),
                Seconds(Clock::now() - read).count());
}
