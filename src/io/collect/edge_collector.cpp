#include "io/collect/edge_collector.hpp"

#include "io/text/names.hpp"

namespace tsp12::io {

bool names_distance(std::string_view heading) {
  const std::string words = lower_case(heading);
  for (std::size_t start = 0, end = 0; start < words.size(); start = end + 1) {
    for (end = start; end < words.size() && is_letter(words[end]);) ++end;
    if (is_one_of(std::string_view(words).substr(start, end - start),
                  "distance distances dist cost costs length lengths longueur cout")) {
      return true;
    }
  }
  return words == "coût";
}

bool names_value(std::string_view heading) {
  return is_one_of(heading, "weight weights value poids") || names_distance(heading);
}

bool names_flag(std::string_view heading) {
  return is_one_of(heading,
                   "connected connection adjacent adjacency edge is_edge has_edge linked link "
                   "exists present friends relie relié lien arete arête");
}

void EdgeCollector::add(City u, City v, LineNumber line, std::string_view value) {
  if (u == v) {
    ++loops_;
    return;
  }
  edges_.push_back({u, v});
  const auto number = to_number(value);
  const bool infinite = !number && is_infinite(value);
  any_number_ = any_number_ || number;
  if (!value.empty()) {
    far_.resize(edges_.size());
    far_.back() = infinite || (number && !threshold_.admits(*number));
  }
  if (!first_other_) {
    absent_.push_back(number == 0 || is_one_of(value, "no false non faux"));
    if (!absent_.back() && number != 1 && !is_one_of(value, "yes true oui vrai"))
      first_other_ =
          message("expected 1 or 0, yes or no, and found “{0}”", excerpt(value)).at_line(line);
  }
  if (number == 0) ++zeros_;
  if (number == 1) ++ones_;
  const bool usable = infinite || (number && (threshold_ || *number == 1 || *number == 2));
  if (bad_line_ == 0 && !usable) {
    bad_value_ = excerpt(value);
    bad_line_ = line;
  }
  if (edges_.size() == next_count_) require_room(line);
}

// Refuses a list with too many edges. Repeated pairs and those that may be dropped do not count,
// and counting the rest is slow. So the next count waits until the limit could have been passed,
// and for at least a quarter of the limit.
void EdgeCollector::require_room(LineNumber line) {
  const bool may_drop = !far_.empty() && (bad_line_ == 0 || !first_other_);
  std::vector<Edge> kept;
  for (std::size_t i = 0; may_drop && i < edges_.size(); ++i) {
    if (!(bad_line_ == 0 && far_[i]) && (first_other_ || !absent_[i])) kept.push_back(edges_[i]);
  }
  const std::int64_t distinct = Graph(max_cities + 1, may_drop ? kept : edges_).edge_count();
  if (distinct > max_edges) {
    fail(message("the list is past the limit of 20 million edges"), line);
  }
  next_count_ += std::max(max_edges + 1 - distinct, max_edges / 4);
}

void EdgeCollector::renumber(std::span<const City> new_city) {
  for (Edge& edge : edges_) edge = {new_city[edge.u], new_city[edge.v]};
}

void EdgeCollector::keep_near_pairs(Instance& instance, bool flags) {
  const City n = instance.graph.n();
  instance.graph = Graph();
  std::size_t near = 0;
  for (std::size_t i = 0; i < edges_.size(); ++i) {
    if (!(flags ? absent_ : far_)[i]) std::swap(edges_[near++], edges_[i]);
  }
  instance.graph = Graph(n, edges().first(near));
  for (const auto [u, v] : edges().subspan(near)) {
    if (!instance.graph.has_edge(u, v)) continue;
    if (!flags) fail(asymmetry(city_name(instance.labels, v), city_name(instance.labels, u)));
    directed_ = true;
  }
}

Message EdgeCollector::ignored_values_notice() const {
  if (heading_.empty()) {
    return message("the third column was ignored: every listed pair is at distance 1");
  }
  if (names_distance(heading_) && any_number_) {
    return message(
               "“{0}” was ignored, as “{1}” is neither 1 nor 2: every listed pair is at distance "
               "1, unless you give a threshold",
               excerpt(heading_), bad_value_)
        .with_remedies({.threshold = true})
        .at_line(bad_line_);
  }
  return message("“{0}” was ignored: every listed pair is at distance 1", excerpt(heading_));
}

Instance EdgeCollector::finish(std::int64_t n, std::vector<std::string> labels) {
  require_city_count(n);
  Instance instance;
  instance.labels = std::move(labels);
  instance.graph = Graph(static_cast<City>(n), edges_);
  const std::size_t repeats = edges_.size() - instance.graph.edge_count();
  auto& notices = instance.notices;
  // If most values under a heading such as "connected" are 0 or 1, any other is an error. Otherwise
  // one bad cell would have the column ignored, and every pair marked 0 would become an edge.
  if (first_other_ && !threshold_ && names_flag(heading_) && zeros_ > 0 &&
      10 * (zeros_ + ones_) > 7 * listed())
    refuse(*first_other_);
  if (any_number_ && threshold_ && bad_line_ != 0)
    fail(message("expected a distance, and found “{0}”", bad_value_), bad_line_);
  const bool all_pairs = instance.graph.edge_count() == n * (n - 1) / 2;
  const auto absent = std::count(absent_.begin(), absent_.end(), true);
  const bool are_flags = !first_other_ && absent > 0 && !(threshold_ && any_number_) &&
                         !names_distance(heading_) &&
                         (names_flag(heading_) || (all_pairs && absent < std::ssize(absent_)));
  const bool are_distances =
      any_number_ && bad_line_ == 0 && (threshold_ || names_distance(heading_) || all_pairs);
  if (are_flags) {
    keep_near_pairs(instance, true);
    notices.push_back(message("the pairs marked 0 or no were read as having no edge"));
  } else if (are_distances) {
    keep_near_pairs(instance, false);
    notices.push_back(threshold_ ? threshold_notice()
                                 : message("the values beside the pairs were read as distances"));
  } else {
    if (!far_.empty()) notices.push_back(ignored_values_notice());
    if (threshold_) {
      notices.push_back(message("the threshold is unused: there are no distances")
                            .with_code(MessageCode::threshold_unused));
    }
  }
  require_edge_count(instance.graph.edge_count());
  if (directed_) notices.push_back(directed_notice());
  if (loops_ > 0) notices.push_back(loops_notice(loops_));
  if (repeats > 0) {
    notices.push_back(
        message("repeated edges dropped: {0}", repeats).with_code(MessageCode::repeated_edges));
  }
  return instance;
}

}  // namespace tsp12::io
