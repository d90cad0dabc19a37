// TSPLIB instances, as in G. Reinelt's "TSPLIB 95": keywords, then sections of numbers.
#include "io/formats/tsplib.hpp"

#include "io/collect/distance_matrix.hpp"
#include "io/collect/points.hpp"
#include "io/formats/readers.hpp"

namespace tsp12::io {
namespace {

[[noreturn]] void refuse(const Keyword& keyword, std::string_view name) {
  if (keyword.key.empty()) fail(message("{0} is missing", name), keyword.line);
  fail(message("{0} “{1}” is not supported", name, excerpt(keyword.value)), keyword.line);
}

std::string first_word(const Keyword& keyword) {
  std::string_view value = keyword.value;
  return lower_case(take_word(value));
}

class TsplibReader {
 public:
  TsplibReader(std::string_view text, Threshold& threshold) : words_(text), threshold_(threshold) {}

  Instance read() {
    for (Keyword keyword = take_keyword(words_); !keyword.key.empty() && keyword.key != "eof";
         keyword = take_keyword(words_)) {
      apply(keyword);
    }
    if (instance_ && listed_edges_ && threshold_ && !points_.empty() && has_metric())
      keep_short_edges();
    if (!instance_) instance_ = from_points();
    instance_->name = name_;
    if (!points_.empty()) instance_->coordinates = std::move(points_);
    if (fixed_edges_) instance_->notices.push_back(message("the fixed edges were ignored"));
    return std::move(*instance_);
  }

 private:
  void apply(const Keyword& keyword) {
    const std::string& key = keyword.key;
    if (key == "name") {
      name_ = clean_name(keyword.value);
    } else if (key == "type") {
      if (is_one_of(first_word(keyword), "hpp shpp")) {
        fail(message("TYPE “{0}” asks for a path, not a tour; to solve it as a tour, add a city "
                     "joined to all the others and write TYPE: HCP",
                     excerpt(keyword.value)),
             keyword.line);
      }
      if (is_one_of(first_word(keyword), "cvrp vrp sop tour")) refuse(keyword, "TYPE");
    } else if (key == "dimension") {
      const std::int64_t n = require_whole(first_word(keyword), keyword.line);
      require_city_count(n, keyword.line);
      if (n_ != 0 && n != n_) refuse_unexpected("DIMENSION", keyword.line);
      n_ = static_cast<City>(n);
    } else if (key == "edge_weight_type") {
      weight_type_ = keyword;
    } else if (key == "edge_weight_format") {
      weight_format_ = keyword;
    } else if (key == "edge_data_format") {
      if (!is_one_of(first_word(keyword), "edge_list adj_list")) {
        refuse(keyword, "EDGE_DATA_FORMAT");
      }
      adjacency_lists_ = first_word(keyword) == "adj_list";
    } else if (key.ends_with("_section") || key == "fixed_edges") {
      read_section(keyword);
    } else if (n_ != 0 && to_number(key)) {
      refuse_unexpected(key, keyword.line);
    }
  }

  void read_section(const Keyword& keyword) {
    const std::string& key = keyword.key;
    if (n_ == 0)
      fail(message("{0} is missing: it must come before the data", "DIMENSION"), keyword.line);
    if (key == "edge_data_section" && !instance_) {
      instance_ = read_edges();
      listed_edges_ = true;
    } else if (key == "edge_weight_section" && !instance_) {
      instance_ = read_matrix(keyword.line);
    } else if (key == "node_coord_section" || (key == "display_data_section" && points_.empty())) {
      if (key == "node_coord_section" && !instance_ && contains(weight_type_.value, "3")) metric();
      read_points();
    } else if (key.starts_with("fixed_edges") || key == "display_data_section") {
      fixed_edges_ = fixed_edges_ || key.starts_with("fixed_edges");
      while (to_number(words_.peek())) words_.take();
    } else {
      refuse_unexpected(key, keyword.line);
    }
  }

  // The next city of a list, or none at the -1 or EOF that ends it.
  City take_city() {
    const std::string_view word = words_.peek();
    if (word.empty()) {
      fail(message("the list ends without -1 or EOF: the file is cut short"), words_.line());
    }
    if (is_letter(word[0]) && is_one_of(word, "eof")) return no_city;
    words_.take();
    return word[0] == '-' && to_number(word) == -1 ? no_city
                                                   : require_city(word, n_, words_.line());
  }

  // A list of edges is a stream of numbers. If its lines hold about one edge each, one that ends
  // inside a pair lacks a city or has a third column, and is refused. Otherwise they are wrapped.
  Instance read_edges() {
    EdgeCollector edges(threshold_);
    LineNumber line = 0, split = 0;  // the first line that ends inside a pair
    std::int64_t lines = 0;
    for (City u = take_city(); u != no_city; u = take_city()) {
      if (std::exchange(line, words_.line()) != words_.line()) ++lines;
      if (adjacency_lists_) {
        for (City v = take_city(); v != no_city; v = take_city()) edges.add(u, v, words_.line());
        continue;
      }
      const City v = take_city();
      if (split == 0 && words_.line() != line) split = line;
      if (v == no_city) refuse_half_edge(split != 0 ? split : line);
      if (std::exchange(line, words_.line()) != words_.line()) ++lines;
      edges.add(u, v, line);
    }
    if (split != 0 && 2 * edges.listed() > lines && 2 * edges.listed() <= 3 * lines)
      refuse_half_edge(split);
    while (words_.peek() == "-1") words_.take();
    Instance instance = edges.finish(n_);
    if (split != 0)
      instance.notices.push_back(
          message("the numbers were read in pairs, across the ends of lines").at_line(split));
    return instance;
  }

  Instance read_matrix(LineNumber line) {
    const std::string format = first_word(weight_format_);
    // A triangle by columns is the other triangle by rows.
    const bool full = format == "full_matrix";
    const bool upper = is_one_of(format, "upper_row upper_diag_row lower_col lower_diag_col");
    const bool lower = is_one_of(format, "lower_row lower_diag_row upper_col upper_diag_col");
    if (weight_format_.key.empty())
      fail(message("{0} is missing: it must come before the data", "EDGE_WEIGHT_FORMAT"), line);
    if (!full && !upper && !lower) refuse(weight_format_, "EDGE_WEIGHT_FORMAT");
    const int diagonal = contains(format, "diag") ? 1 : 0;
    DistanceMatrix matrix(n_, DistanceMatrix::Holds::distances, threshold_);
    for (City row = 0; row < n_; ++row) {
      const City end = lower ? row + diagonal : n_;
      for (City column = upper ? row + 1 - diagonal : 0; column < end; ++column) {
        matrix.set_from(words_, row, column);
      }
    }
    if (words_.peek() == "-1") words_.take();
    if (to_number(words_.peek())) fail(long_matrix(n_), words_.line());
    return matrix.finish();
  }

  void read_points() {
    std::vector<bool> seen(n_);
    points_.resize(n_);
    City count = 0;
    for (; to_number(words_.peek()); ++count) {
      const LineNumber line = words_.line();
      const City city = require_city(words_.take(), n_, line);
      std::string_view rest = words_.take_rest_of_line();
      const std::string_view x = take_word(rest), y = take_word(rest);
      // Beside a matrix the points serve only for drawing, so a third coordinate can be ignored.
      if (first_word(weight_type_) == "explicit" && to_number(Words(rest).peek())) take_word(rest);
      points_[city] = require_point(x, y, !take_word(rest).empty(), line);
      if (seen[city]) refuse_repeated_city(std::to_string(city + 1), line);
      seen[city] = true;
    }
    if (count < n_)
      fail(message("the list ends after {0} of the {1} cities", count, n_), words_.line());
  }

  bool has_metric() const { return is_one_of(first_word(weight_type_), "euc_2d ceil_2d att geo"); }

  Metric metric() const {
    if (!has_metric()) refuse(weight_type_, "EDGE_WEIGHT_TYPE");
    const std::string type = first_word(weight_type_);
    if (type == "geo") return Metric::geo;
    return type == "att" ? Metric::att : type == "ceil_2d" ? Metric::ceil_2d : Metric::euc_2d;
  }

  // For a file that lists edges and also gives points: keeps the listed edges whose length,
  // measured between the points, is within the threshold.
  void keep_short_edges() {
    std::vector<Edge> edges = instance_->graph.edges();
    const Metric measure = metric();
    std::erase_if(edges, [&](Edge edge) {
      return !threshold_.admits(distance(points_[edge.u], points_[edge.v], measure));
    });
    instance_->graph = Graph(n_, edges);
    std::erase_if(instance_->notices, [](const Message& notice) {
      return notice.code == MessageCode::threshold_unused;
    });
    instance_->notices.push_back(threshold_notice());
  }

  Instance from_points() {
    if (points_.empty() || first_word(weight_type_) == "explicit") {
      fail(message("the file ends before any edges, distances or coordinates"), words_.line());
    }
    return instance_of_points(std::exchange(points_, {}), metric(), threshold_);
  }

  Words words_;
  Threshold& threshold_;
  City n_ = 0;
  std::string name_;
  Keyword weight_type_{};
  Keyword weight_format_{};
  bool adjacency_lists_ = false;
  bool listed_edges_ = false;
  bool fixed_edges_ = false;
  std::vector<Point> points_;
  std::optional<Instance> instance_;
};

}  // namespace

Keyword take_keyword(Words& words) {
  const std::string_view word = words.peek();
  Keyword keyword{lower_case(word.substr(0, word.find_first_of(":=", 1))), {}, words.line()};
  if (keyword.key.ends_with("_section")) {
    words.take();
    if (words.peek() == ":") words.take();
  } else {
    keyword.value = trim(words.take_rest_of_line().substr(keyword.key.size()));
    while (!keyword.value.empty() && contains(":=,;", keyword.value.substr(0, 1))) {
      keyword.value = trim(keyword.value.substr(1));
    }
  }
  return keyword;
}

std::string tsplib_header(const Instance& instance, std::string_view type) {
  // Concorde reads lines of at most 254 bytes.
  const bool usable = !trim(instance.name).empty() && instance.name.size() <= 200;
  return "NAME : " + (usable ? clean_name(instance.name) : "tsp12") +
         "\nTYPE : " + std::string(type) + "\nDIMENSION : " + std::to_string(instance.graph.n()) +
         '\n';
}

Instance read_tsplib(std::string_view text, Threshold& threshold) {
  return TsplibReader(text, threshold).read();
}

}  // namespace tsp12::io
