// Edmonds's blossom search on Tutte's reduction, with the reduction left implicit: it walks
// alternating trails of the graph itself. A tree reaches a city as *even* when the trail must go
// on by adding an edge, and as *odd* when it must go on by dropping one. A city in a blossom is
// both. Every city with room is the even root of a tree.
//
// All trees grow at once, breadth first, so two of them meet while they are still small. An
// augmentation dissolves only the trees it runs through. The others stay, and look again at just
// the edges that a dissolved tree had blocked; so a tree that failed is never searched twice.
#include "matching/largest_two_matching.hpp"

#include <deque>
#include <optional>
#include <utility>

#include "matching/greedy_start.hpp"

namespace tsp12 {
namespace {

constexpr City cities_in_cache = 50'000;

enum Parity : std::uint8_t { even = 1, odd = 2, both = 3 };
Parity opposite(Parity parity) { return static_cast<Parity>(both - parity); }

// With a capacity of 1 it finds an ordinary matching.
template <int capacity>
class TrailSearch {
 public:
  TrailSearch(const Graph& graph, TwoMatching start, std::vector<Augmentation>* log = nullptr)
      : graph_(graph),
        matching_(std::move(start)),
        labels_(graph.n()),
        nodes_(graph.n()),
        log_(log) {}

  LargestTwoMatching run(const Deadline& deadline) && {
    for (City city = 0; city < graph_.n(); ++city) plant_if_exposed(city);
    for (unsigned round = 0; !queue_.empty(); ++round) {
      const std::size_t batch = std::min<std::size_t>(queue_.size(), 32);
      if (graph_.n() > cities_in_cache) {
        if (round % 1024 == 1023 && deadline.passed()) return {std::move(matching_), {}};
        warm_cache(batch);
      }
      for (std::size_t done = 0; done < batch; ++done) {
        const Job job = queue_.front();
        queue_.pop_front();
        if (alive_[job.tree] != 0) scan(job);
      }
    }
    return {std::move(matching_), witness()};
  }

 private:
  // All that a scan reads of a neighbour, kept small for the cache. Tree 0 is never alive.
  struct Label {
    std::uint32_t tree : 30 = 0;
    std::uint32_t parities : 2 = 0;
    City blossom = no_city;  // union–find; the representative is the blossom's base
  };
  struct Node {
    City parent;
    // The edge that gave the city its second parity, `near` being the end below the city.
    City near;
    City far;
    int visit;
    Parity first;
  };
  // Leave `city` by every edge that suits `parity`, or only by the one to `only`.
  struct Job {
    City city;
    City only;
    std::uint32_t tree : 30;
    Parity parity : 2;
  };
  struct Blocked {
    Job job;
    int next;
  };
  struct Segment {
    City from;
    Parity parity;
    City until;
  };

  void plant_if_exposed(City city) {
    if (matching_.degree(city) == capacity) return;
    alive_.push_back(1);
    first_blocked_.push_back(-1);
    reach(city, no_city, even, alive_.size() - 1);
  }

  void reach(City city, City parent, Parity parity, std::uint32_t tree) {
    labels_[city] = {tree, parity, city};
    nodes_[city] = {parent, no_city, no_city, 0, parity};
    queue_.push_back({city, no_city, tree, parity});
  }

  // A scan waits for one cache miss after another. WebAssembly has no prefetch, so this reads what
  // the next jobs will, in loops whose misses overlap.
  void warm_cache(std::size_t batch) {
    unsigned sum = 0;
    const auto jobs = queue_.begin();
    for (auto job = jobs; job != jobs + batch; ++job) {
      sum += graph_.degree(job->city) + matching_.partners(job->city)[0] + nodes_[job->city].visit;
    }
    wanted_.clear();
    for (auto job = jobs; job != jobs + batch; ++job) {
      if (job->only != no_city || alive_[job->tree] == 0) continue;
      const auto around = job->parity == even ? graph_.neighbours(job->city)
                                              : std::span(matching_.partners(job->city));
      for (const City city : around) wanted_.push_back(std::max(city, 0));
    }
    for (const City city : wanted_) sum += labels_[city].blossom;
    warmth_ = sum;
  }

  void scan(Job job) {
    if (job.only != no_city) {
      follow(job, job.only);
    } else if (job.parity == odd) {
      const auto partners = matching_.partners(job.city);
      for (const City partner : partners) {
        if (partner != no_city && !follow(job, partner)) return;
      }
    } else {
      const auto [first, second] = matching_.partners(job.city);
      for (const City neighbour : graph_.neighbours(job.city)) {
        if (neighbour != first && neighbour != second && !follow(job, neighbour)) return;
      }
    }
  }

  // Returns whether the job's tree is still alive.
  bool follow(Job job, City to) {
    const Label label = labels_[to];
    if (alive_[label.tree] == 0) {
      reach(to, job.city, opposite(job.parity), job.tree);
    } else if ((label.parities & job.parity) == 0) {
      if (label.tree != job.tree) wait_for(label.tree, {job.city, to, job.tree, job.parity});
    } else if (label.tree != job.tree) {
      trail_.push_back({job.city, to});
      augment({job.city, job.parity, no_city}, Segment{to, job.parity, no_city});
      return false;
    } else if (base_of(to) != base_of(job.city) && !is_tree_edge(job.city, to)) {
      return shrink_blossom(job.city, to);
    }
    return true;
  }

  bool is_tree_edge(City u, City v) const { return nodes_[u].parent == v || nodes_[v].parent == u; }

  void wait_for(std::uint32_t tree, Job job) {
    int slot = free_blocked_;
    if (slot < 0) {
      slot = static_cast<int>(blocked_.size());
      blocked_.emplace_back();
    } else {
      free_blocked_ = blocked_[slot].next;
    }
    blocked_[slot] = {job, first_blocked_[tree]};
    first_blocked_[tree] = slot;
  }

  void dissolve(std::uint32_t tree) {
    alive_[tree] = 0;
    for (int slot = first_blocked_[tree]; slot >= 0;) {
      Blocked& entry = blocked_[slot];
      if (alive_[entry.job.tree] != 0) queue_.push_back(entry.job);
      slot = std::exchange(entry.next, std::exchange(free_blocked_, slot));
    }
  }

  City base_of(City city) {
    while (labels_[city].blossom != city) {
      city = labels_[city].blossom = labels_[labels_[city].blossom].blossom;
    }
    return city;
  }

  // Climbs from both bases in turn, so the cost is at most twice the new blossom's length.
  City common_base(City a, City b) {
    ++visit_;
    for (;; std::swap(a, b)) {
      if (a == no_city) continue;
      if (nodes_[a].visit == visit_) return a;
      nodes_[a].visit = visit_;
      a = nodes_[a].parent == no_city ? no_city : base_of(nodes_[a].parent);
    }
  }

  // Returns whether the tree is still alive: a root with no edge can take both ends of a trail.
  bool shrink_blossom(City u, City v) {
    const City base = common_base(base_of(u), base_of(v));
    for (const auto [near, far] : {Edge{u, v}, Edge{v, u}}) {
      for (City city = base_of(near); city != base; city = base_of(nodes_[city].parent)) {
        give_second_parity(city, near, far);
        labels_[city].blossom = base;
      }
    }
    give_second_parity(base, u, v);
    if (nodes_[base].parent != no_city || matching_.degree(base) + 2 > capacity) return true;
    augment({base, odd, no_city}, std::nullopt);
    return false;
  }

  void give_second_parity(City city, City near, City far) {
    Label& label = labels_[city];
    if (label.parities == both) return;
    label.parities = both;
    nodes_[city].near = near;
    nodes_[city].far = far;
    queue_.push_back({city, no_city, label.tree, opposite(nodes_[city].first)});
  }

  // Collects a segment's edges and returns its last city. Only the set of edges matters, so the
  // stretches that run backwards round a blossom are put aside for later.
  City climb(Segment segment) {
    auto [city, parity, until] = segment;
    while (city != until) {
      const Node& node = nodes_[city];
      if (parity != node.first) {
        parity = matching_.contains(node.near, node.far) ? odd : even;
        trail_.push_back({node.near, node.far});
        if (log_ != nullptr && blossom_.empty()) note_blossom(node.near, node.far);
        segments_.push_back({node.near, parity, city});
        city = node.far;
      } else if (node.parent != no_city) {
        trail_.push_back({city, node.parent});
        city = node.parent;
        parity = opposite(parity);
      } else {
        break;
      }
    }
    return city;
  }

  void augment(Segment one_side, std::optional<Segment> other_side) {
    const City roots[] = {climb(one_side), other_side ? climb(*other_side) : no_city};
    while (!segments_.empty()) {
      const Segment segment = segments_.back();
      segments_.pop_back();
      climb(segment);
    }
    if (log_ != nullptr) note_trail(roots[0]);
    std::size_t to_add = 0;
    for (const Edge edge : trail_) {
      if (matching_.contains(edge.u, edge.v)) {
        matching_.remove(edge.u, edge.v);
      } else {
        trail_[to_add++] = edge;
      }
    }
    for (std::size_t i = 0; i < to_add; ++i) matching_.add(trail_[i].u, trail_[i].v);
    trail_.clear();
    for (const City root : roots) {
      if (root == no_city) continue;
      dissolve(labels_[root].tree);
      plant_if_exposed(root);
    }
  }

  // The cycle that the edge closes in its tree. An even one wraps another blossom, which the trail
  // meets too.
  void note_blossom(City u, City v) {
    std::vector<City> sides[2];
    for (City at = u; at != no_city; at = nodes_[at].parent) sides[0].push_back(at);
    for (City at = v; at != no_city; at = nodes_[at].parent) sides[1].push_back(at);
    const auto [base, below] =
        std::mismatch(sides[0].rbegin(), sides[0].rend(), sides[1].rbegin(), sides[1].rend());
    blossom_.assign(base - 1, sides[0].rend());
    blossom_.insert(blossom_.end(), sides[1].begin(), below.base());
    if (blossom_.size() % 2 == 0) blossom_.clear();
  }

  void note_trail(City from) {
    Augmentation& entry =
        log_->emplace_back(Augmentation{from, {}, {}, std::exchange(blossom_, {})});
    for (const Edge edge : trail_) {
      (matching_.contains(edge.u, edge.v) ? entry.removed : entry.added).push_back(edge);
    }
  }

  Witness witness() const {
    Witness parts(graph_.n(), WitnessPart::rest);
    for (City city = 0; city < graph_.n(); ++city) {
      const Label label = labels_[city];
      if (alive_[label.tree] == 0 || label.parities == both) continue;
      parts[city] = label.parities == odd ? WitnessPart::u : WitnessPart::w;
    }
    return parts;
  }

  const Graph& graph_;
  TwoMatching matching_;
  std::vector<Label> labels_;
  std::vector<Node> nodes_;
  std::vector<Augmentation>* log_;
  std::vector<City> blossom_;  // for the log
  std::deque<Job> queue_;
  std::vector<std::uint8_t> alive_{0};  // by tree; a dead tree's labels count as none
  std::vector<int> first_blocked_{-1};  // by tree: the edges of others that wait for its end
  std::vector<Blocked> blocked_;
  int free_blocked_ = -1;
  int visit_ = 0;
  std::vector<Edge> trail_;
  std::vector<Segment> segments_;
  std::vector<City> wanted_;
  volatile unsigned warmth_ = 0;  // keeps the reads of warm_cache from being optimised away
};

}  // namespace

LargestTwoMatching largest_two_matching(const Graph& graph, const Deadline& deadline) {
  return TrailSearch<2>(graph, greedy_start(graph)).run(deadline);
}

LargestTwoMatching largest_two_matching(const Graph& graph, TwoMatching start,
                                        std::vector<Augmentation>* log) {
  return TrailSearch<2>(graph, std::move(start), log).run(Deadline());
}

std::vector<City> largest_matching(const Graph& graph, std::span<const Edge> start) {
  TwoMatching chosen = greedy_matching(graph);
  if (!start.empty()) {
    const std::vector<Edge> guessed = std::exchange(chosen, TwoMatching(graph.n())).edges();
    for (const auto [u, v] : start) chosen.add(u, v);
    for (const auto [u, v] : guessed) {
      if (chosen.degree(u) + chosen.degree(v) == 0) chosen.add(u, v);
    }
  }
  chosen = TrailSearch<1>(graph, std::move(chosen)).run(Deadline()).matching;
  std::vector<City> mates(graph.n());
  for (City city = 0; city < graph.n(); ++city) mates[city] = chosen.partners(city)[0];
  return mates;
}

}  // namespace tsp12
