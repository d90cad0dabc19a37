#include "io/collect/edge_collector.hpp"

#include "graph/limits.hpp"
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

Message threshold_notice() {
  return message("distances up to the threshold count as 1, and the others as 2");
}

Message directed_notice() { return message("directed edges were read as undirected"); }

Message loops_notice(std::int64_t count) { return message("loops dropped: {0}", count); }

Message asymmetry(std::string_view from, std::string_view to) {
  return message(
      "the distances are asymmetric: from {0} to {1} counts as 1, and the way back as 2; correct "
      "one, or give a threshold that puts both on the same side",
      excerpt(from), excerpt(to));
}

void EdgeCollector::add(City u, City v, LineNumber line, std::string_view value) {
  if (u == v) {
    ++loops_;
    return;
  }
  // Each edge may be listed in both directions.
  if (edges_.size() == 2 * max_edges) require_edge_count(max_edges + 1, line);
  edges_.push_back({u, v});
  std::optional<double> number;
  if (!value.empty()) {
    number = to_number(value);
    any_number_ = any_number_ || number;
    far_.resize(edges_.size());
    far_.back() = number > threshold_.value_or(1);
  }
  if (odd_line_ == 0 && (!number || (!threshold_ && *number != 1 && *number != 2))) {
    odd_value_ = excerpt(value);
    odd_line_ = line;
  }
}

void EdgeCollector::renumber(std::span<const City> new_city) {
  for (Edge& edge : edges_) edge = {new_city[edge.u], new_city[edge.v]};
}

bool EdgeCollector::values_are_distances(const Graph& all_listed) const {
  if (!any_number_) return false;
  if (threshold_ && odd_line_ != 0) {
    fail(message("expected a distance, and found “{0}”", odd_value_), odd_line_);
  }
  const std::int64_t n = all_listed.n();
  return odd_line_ == 0 &&
         (threshold_ || names_distance(heading_) || all_listed.edge_count() == n * (n - 1) / 2);
}

void EdgeCollector::keep_near_pairs(Instance& instance) {
  const City n = instance.graph.n();
  instance.graph = Graph();
  std::size_t near = 0;
  for (std::size_t i = 0; i < edges_.size(); ++i) {
    if (!far_[i]) std::swap(edges_[near++], edges_[i]);
  }
  instance.graph = Graph(n, edges().first(near));
  for (const auto [u, v] : edges().subspan(near)) {
    if (instance.graph.has_edge(u, v)) {
      fail(asymmetry(city_name(instance.labels, v), city_name(instance.labels, u)));
    }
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
               excerpt(heading_), odd_value_)
        .at_line(odd_line_);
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
  if (values_are_distances(instance.graph)) {
    keep_near_pairs(instance);
    notices.push_back(threshold_ ? threshold_notice()
                                 : message("the values beside the pairs were read as distances"));
  } else {
    if (!far_.empty()) notices.push_back(ignored_values_notice());
    if (threshold_) notices.push_back(message("the threshold is unused: there are no distances"));
  }
  require_edge_count(instance.graph.edge_count());
  if (directed_) notices.push_back(directed_notice());
  if (loops_ > 0) notices.push_back(loops_notice(loops_));
  if (repeats > 0) notices.push_back(message("repeated edges dropped: {0}", repeats));
  return instance;
}

}  // namespace tsp12::io
