// The peer for the cover: LEMON's MaxMatching on Tutte's reduction. Reads n and then pairs of
// cities as native 32-bit integers, and prints the largest 2-matching's size and the seconds that
// the matching alone took. LEMON needs C++17, so this links nothing of the project.
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <cstdint>
#include <cstdio>

int main() {
  std::int32_t n = 0;
  if (std::fread(&n, sizeof n, 1, stdin) != 1) return 2;
  lemon::SmartGraph tutte;
  for (int copy = 0; copy < 2 * n; ++copy) tutte.addNode();
  int edges = 0;
  for (std::int32_t ends[2]; std::fread(ends, sizeof ends, 1, stdin) == 1; ++edges) {
    const lemon::SmartGraph::Node halves[] = {tutte.addNode(), tutte.addNode()};
    tutte.addEdge(halves[0], halves[1]);
    for (const int side : {0, 1}) {
      for (const int copy : {0, 1}) {
        tutte.addEdge(halves[side], lemon::SmartGraph::nodeFromId(2 * ends[side] + copy));
      }
    }
  }
  const auto start = std::chrono::steady_clock::now();
  lemon::MaxMatching<lemon::SmartGraph> matching(tutte);
  matching.run();
  const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
  std::printf("{\"matching_edges\":%d,\"seconds\":%f}\n", matching.matchingSize() - edges,
              seconds.count());
}
