// TSPLIB instances, as in G. Reinelt's "TSPLIB 95": keywords, then sections of numbers.
#include <map>

#include "io/collect/distance_matrix.hpp"
#include "io/collect/points.hpp"
#include "io/formats/readers.hpp"

namespace tsp12::io {
namespace {

class TsplibReader {
 public:
  TsplibReader(std::string_view text, Threshold& threshold) : words_(text), threshold_(threshold) {}

  Instance read() {
    for (Keyword keyword = take_keyword(words_); !keyword.key.empty() && keyword.key != "eof";
         keyword = take_keyword(words_)) {
      apply(keyword);
    }
    if (!instance_ && (points_.empty() || word_of("edge_weight_type") == "explicit"))
      fail(message("the file ends before any edges, distances or coordinates"), words_.line());
    if (!instance_)
      instance_ = instance_of_points(std::exchange(points_, {}), metric(), threshold_);
    if (keywords_.count("edge_data_section") > 0 && threshold_ && !points_.empty() && has_metric())
      keep_short_edges(*instance_);
    instance_->name = clean_name(keywords_["name"].value);
    if (!points_.empty()) instance_->coordinates = std::move(points_);
    if (keywords_.count("fixed_edges") + keywords_.count("fixed_edges_section") > 0)
      instance_->notices.push_back(message("the fixed edges were ignored"));
    return std::move(*instance_);
  }

 private:
  // The first word of a keyword's value, in lower case; or nothing if it has not come yet.
  std::string word_of(const std::string& key) {
    return lower_case(Words(keywords_[key].value).peek());
  }

  [[noreturn]] void refuse_keyword(const char* name) {
    const Keyword& keyword = keywords_[lower_case(name)];
    if (keyword.key.empty())
      fail(message("{0} is missing: it must come before the data", name), last_line_);
    fail(message("{0} “{1}” is not supported", name, excerpt(keyword.value)), keyword.line);
  }

  void apply(const Keyword& keyword) {
    const std::string& key = keyword.key;
    last_line_ = keyword.line;
    keywords_[key] = keyword;
    if (key.ends_with("_section") || key == "fixed_edges") return read_section(keyword);
    if (n_ != 0 && to_number(key)) refuse_unexpected(key, keyword.line);
    if (is_one_of(word_of("type"), "hpp shpp")) {
      fail(message("TYPE “{0}” asks for a path, not a tour; to solve it as a tour, add a city "
                   "joined to all the others and write TYPE: HCP",
                   excerpt(keyword.value)),
           keyword.line);
    }
    if (is_one_of(word_of("type"), "cvrp vrp sop tour")) refuse_keyword("TYPE");
    if (key == "edge_data_format" && !is_one_of(word_of(key), "edge_list adj_list"))
      refuse_keyword("EDGE_DATA_FORMAT");
    if (key != "dimension") return;
    const std::int64_t n = require_whole(word_of(key), keyword.line);
    require_city_count(n, keyword.line);
    if (n_ != 0 && n != n_) refuse_unexpected("DIMENSION", keyword.line);
    n_ = static_cast<City>(n);
  }

  void read_section(const Keyword& keyword) {
    const std::string& key = keyword.key;
    if (n_ == 0) refuse_keyword("DIMENSION");
    if (key == "edge_data_section" && !instance_) {
      instance_ = read_edges();
    } else if (key == "edge_weight_section" && !instance_) {
      instance_ = read_matrix();
    } else if (key == "node_coord_section" || (key == "display_data_section" && points_.empty())) {
      if (key == "node_coord_section" && !instance_ && contains(word_of("edge_weight_type"), "3"))
        metric();
      read_points();
    } else if (key.starts_with("fixed_edges") || key == "display_data_section") {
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
    const bool lists = word_of("edge_data_format") == "adj_list";
    LineNumber line = 0, split = 0;  // the first line that ends inside a pair
    std::int64_t lines = 0;
    for (City u = take_city(); u != no_city; u = take_city()) {
      if (std::exchange(line, words_.line()) != words_.line()) ++lines;
      if (lists) {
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

  Instance read_matrix() {
    const std::string format = word_of("edge_weight_format");
    // A triangle by columns is the other triangle by rows.
    const bool full = format == "full_matrix";
    const bool upper = is_one_of(format, "upper_row upper_diag_row lower_col lower_diag_col");
    const bool lower = is_one_of(format, "lower_row lower_diag_row upper_col upper_diag_col");
    if (!full && !upper && !lower) refuse_keyword("EDGE_WEIGHT_FORMAT");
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
    // Beside a matrix the points serve only for drawing, so a third coordinate can be ignored.
    const bool drawn = word_of("edge_weight_type") == "explicit";
    std::vector<bool> seen(n_);
    points_.resize(n_);
    City count = 0;
    for (; to_number(words_.peek()); ++count) {
      const LineNumber line = words_.line();
      const City city = require_city(words_.take(), n_, line);
      std::string_view rest = words_.take_rest_of_line();
      const std::string_view x = take_word(rest), y = take_word(rest);
      if (drawn && to_number(Words(rest).peek())) take_word(rest);
      points_[city] = require_point(x, y, !take_word(rest).empty(), line);
      if (seen[city]) refuse_repeated_city(std::to_string(city + 1), line);
      seen[city] = true;
    }
    if (count < n_)
      fail(message("the list ends after {0} of the {1} cities", count, n_), words_.line());
  }

  bool has_metric() { return is_one_of(word_of("edge_weight_type"), "euc_2d ceil_2d att geo"); }

  Metric metric() {
    if (!has_metric()) refuse_keyword("EDGE_WEIGHT_TYPE");
    const std::string type = word_of("edge_weight_type");
    if (type == "geo") return Metric::geo;
    return type == "att" ? Metric::att : type == "ceil_2d" ? Metric::ceil_2d : Metric::euc_2d;
  }

  // For a file that lists edges and also gives points: keeps the listed edges whose length,
  // measured between the points, is within the threshold.
  void keep_short_edges(Instance& instance) {
    std::vector<Edge> edges = instance.graph.edges();
    std::erase_if(edges, [&, measure = metric()](Edge edge) {
      return !threshold_.admits(distance(points_[edge.u], points_[edge.v], measure));
    });
    instance.graph = Graph(n_, edges);
    for (Message& notice : instance.notices) {
      if (notice.code == MessageCode::threshold_unused) notice = threshold_notice();
    }
  }

  Words words_;
  Threshold& threshold_;
  City n_ = 0;
  std::map<std::string, Keyword> keywords_;
  LineNumber last_line_ = 0;  // of a keyword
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

Instance read_tsplib(std::string_view text, Threshold& threshold) {
  return TsplibReader(text, threshold).read();
}

}  // namespace tsp12::io
