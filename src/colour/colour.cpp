#include "colour/colour.hpp"

#include "classic/build.hpp"
#include "colour/dissolve.hpp"
#include "colour/half_matching.hpp"
#include "colour/scheme.hpp"

namespace tsp12::colour {
namespace {

Step matching_step(std::span<const City> mates) {
  Step step{StepKind::half_matching};
  for (City city = 0; city < std::ssize(mates); ++city) {
    if (mates[city] > city) step.shown.push_back({city, mates[city]});
    if (mates[city] == exposed) step.cities.push_back(city);
    if (mates[city] == in_gadget) step.charged.push_back(city);
  }
  return step;
}

class Colouring {
 public:
  Colouring(const Graph& graph, const Cycles& cover, const Rules& rules, Trace* trace)
      : graph_(graph), rules_(rules), trace_(trace), cover_(cover), f_(graph.n()) {
    for (const auto [u, v] : cover_.edges()) {
      if (graph.has_edge(u, v)) f_.add(u, v);
    }
  }

  // Each round finds a matching and builds the classes. A round in which a ring forms only changes
  // F, and the count applies to the first round in which none does.
  Coloured run() && {
    for (;;) {
      Pieces pieces(f_);
      if (pieces.all.count() == 1 && pieces.is_cycle(0))
        return {std::move(pieces.all.cities), 0, true, tally_};
      pieces.mate = mates_ = half_matching(graph_, pieces, rules_, mates_);
      const std::vector<Class> classes = build_classes(pieces);
      if (!adopt_rings(classes)) return finish(pieces, classes);
    }
  }

 private:
  // Carries out sections 4 to 6, and returns the classes of every scheme in order.
  std::vector<Class> build_classes(Pieces& pieces) {
    const Cutting cutting = dissolve_or_keep(graph_, pieces, rules_, tally_);
    const Orientation orientation(pieces);
    tally_.two_host_chains += static_cast<int>(orientation.second_hosts.size());
    std::vector<Class> classes;
    for (int colours = fewest_colours; colours <= rules_.most_colours; ++colours) {
      const Scheme scheme =
          colour_cities(pieces, orientation, cutting[colours - fewest_colours], colours, tally_);
      for (int colour = 0; colour < colours; ++colour)
        classes.push_back(class_of(pieces, orientation, scheme, colour));
    }
    return classes;
  }

  // Puts disjoint rings of the classes into F, and returns whether there were any. A ring replaces
  // two or more cycles of F and leaves its paths alone, so this is true fewer than n/3 times.
  bool adopt_rings(const std::vector<Class>& classes) {
    const int merges = tally_.merges;
    std::vector<bool> is_taken(graph_.n());
    for (const auto& [paths, rings, coloured] : classes) {
      for (int ring = 0; ring < rings.count(); ++ring) {
        const auto cities = rings[ring];
        if (std::any_of(cities.begin(), cities.end(), [&](City city) { return is_taken[city]; }))
          continue;
        for (const City city : cities) is_taken[city] = true;
        adopt(cities);
      }
    }
    return tally_.merges > merges;
  }

  // Replaces the cycles that the ring runs through by the ring, both in F and in the cover.
  void adopt(std::span<const City> ring) {
    Step step = showing(StepKind::merge_ring, {}, {ring.begin(), ring.end()});
    const std::size_t size = ring.size();
    for (std::size_t place = 0; place < size; ++place) {
      const City city = ring[place];
      const City next = ring[(place + 1) % size];
      if (!f_.contains(city, next)) step.added.push_back({city, next});
      for (const City partner : f_.partners(city)) {
        if (partner > city && partner != next && partner != ring[(place + size - 1) % size])
          step.removed.push_back({city, partner});
      }
    }
    for (TwoMatching* edges : {&f_, &cover_}) {
      for (const auto [u, v] : step.removed) edges->remove(u, v);
      for (const auto [u, v] : step.added) edges->add(u, v);
    }
    ++tally_.merges;
    if (trace_ != nullptr) trace_->steps.push_back(std::move(step));
  }

  void record_classes(const Pieces& pieces, const std::vector<Class>& classes) {
    trace_->steps.push_back(matching_step(mates_));
    Step dissolving = showing(StepKind::dissolve, pieces.chains.edges().edges());
    for (City city = 0; city < graph_.n(); ++city) {
      if (pieces.is_gone(city)) dissolving.cities.push_back(city);
    }
    if (!dissolving.cities.empty()) trace_->steps.push_back(std::move(dissolving));
    for (int index = 0; index < std::ssize(classes); ++index) {
      Step step = showing(StepKind::colour_class, classes[index].paths.edges().edges(),
                          classes[index].coloured);
      step.colours = fewest_colours + int{index >= fewest_colours};
      step.bound = classes[index].paths.count();
      trace_->steps.push_back(std::move(step));
    }
  }

  // Checks that the tokens pay for all the classes (Lemma 11), and makes the best class a tour.
  Coloured finish(const Pieces& pieces, const std::vector<Class>& classes) {
    const int d = static_cast<int>(std::count(mates_.begin(), mates_.end(), exposed));
    int tokens = graph_.n() + rules_.tokens_of_path() * pieces.path_count + exposure_tokens * d;
    for (const Class& each : classes) tokens -= rules_.path_price * each.paths.count();
    const auto best = std::min_element(
        classes.begin(), classes.end(),
        [](const Class& a, const Class& b) { return a.paths.count() < b.paths.count(); });
    Tour tour = best->paths.tour();
    if (trace_ != nullptr) {
      record_classes(pieces, classes);
      trace_->steps.push_back(difference(StepKind::choose_class, graph_,
                                         paths_and_cycles(cover_).cycles,
                                         Cycles{tour, {0, graph_.n()}}));
      trace_->steps.back().chosen_class = static_cast<int>(best - classes.begin());
    }
    // A class cuts F at every city of its colour, needed or not, so 1-edges often join its paths.
    PathSet joined = best->paths;
    join_greedily(graph_, joined);
    Tour shorter = joined.tour();
    if (cycle_cost(graph_, shorter) < cycle_cost(graph_, tour)) {
      if (trace_ != nullptr)
        trace_->steps.push_back(difference(StepKind::join_ends, graph_, tour, shorter));
      tour = std::move(shorter);
    }
    return {std::move(tour), d, tokens >= 0, tally_};
  }

  const Graph& graph_;
  const Rules& rules_;
  Trace* trace_;
  TwoMatching cover_;        // F and the 2-edges that close its paths, for the trace
  TwoMatching f_;            // F, the cover's 1-edges
  std::vector<City> mates_;  // the matching as found, before any cycle is dissolved
  Tally tally_;
};

}  // namespace

Coloured colour_tour(const Graph& graph, const Cycles& cover, const Rules& rules, Trace* trace) {
  return Colouring(graph, cover, rules, trace).run();
}

}  // namespace tsp12::colour
