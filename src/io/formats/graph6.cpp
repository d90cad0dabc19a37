// graph6, sparse6 and digraph6, as in B. McKay's formats.txt (nauty): one graph a line, six bits
// a character.
#include <bit>

#include "io/formats/readers.hpp"
#include "io/text/items.hpp"

namespace tsp12::io {
namespace {

constexpr int bias = 63;

class Bits {
 public:
  explicit Bits(std::string_view text) : text_(text) {}

  std::int64_t left() const { return std::int64_t{6} * (text_.size() - next_) + held_; }
  // Requires count <= left(), and at most 36.
  std::int64_t take(int count) {
    for (; held_ < count; held_ += 6) buffer_ = buffer_ << 6 | (text_[next_++] - bias);
    held_ -= count;
    return static_cast<std::int64_t>(buffer_ >> held_ & ((std::uint64_t{1} << count) - 1));
  }

 private:
  std::string_view text_;
  std::size_t next_ = 0;
  std::uint64_t buffer_ = 0;
  int held_ = 0;
};

// A line split into its kind and its body, neither of which is checked yet.
struct Encoded {
  explicit Encoded(std::string_view line) {
    for (const std::string_view header : {">>graph6<<", ">>sparse6<<", ">>digraph6<<"}) {
      if (line.starts_with(">>") && starts_with_any_case(line, header))
        line = trim(line.substr(header.size()));
    }
    sparse = line.starts_with(':');
    directed = line.starts_with('&');
    body = line.substr(sparse || directed ? 1 : 0);
  }

  std::size_t stray() const {
    return index_of(body, [](char c) { return c < bias || c > '~'; });
  }
  // Removes the number of cities from the body; -1 if it is cut short.
  std::int64_t take_size() {
    const std::size_t marks = body.starts_with("~~") ? 2 : body.starts_with('~') ? 1 : 0;
    const std::size_t digits = marks == 0 ? 1 : 3 * marks;
    if (body.size() < marks + digits) return -1;
    const std::int64_t n = Bits(body.substr(marks)).take(static_cast<int>(6 * digits));
    body.remove_prefix(marks + digits);
    return n;
  }
  std::int64_t dense_length(std::int64_t n) const {
    return ((directed ? n * n : n * (n - 1) / 2) + 5) / 6;
  }

  std::string_view body;
  bool sparse;
  bool directed;
};

void read_sparse(Bits bits, City n, EdgeCollector& edges, LineNumber line) {
  const auto width = static_cast<int>(std::bit_width(static_cast<std::uint32_t>(n - 1)));
  Bits padding = bits;
  for (City v = 0; bits.left() > width; padding = bits) {
    v += static_cast<City>(bits.take(1));
    const auto x = static_cast<City>(bits.take(width));
    if (x >= n || v >= n) break;
    if (x > v) {
      v = x;
    } else {
      edges.add(x, v, line);
    }
  }
  // sparse6 states no length, so its padding is the only sign that the line is complete. Padding is
  // under six bits, all of them 1 except perhaps the first.
  bool whole = padding.left() < 6;
  if (whole && padding.left() > 0) padding.take(1);
  while (whole && padding.left() > 0) whole = padding.take(1) == 1;
  if (!whole) fail(message("the sparse6 graph is cut short or damaged"), line);
}

void read_dense(const Encoded& encoded, City n, EdgeCollector& edges, LineNumber line) {
  if (encoded.dense_length(n) != static_cast<std::int64_t>(encoded.body.size())) {
    fail(message("read as graph6, this line has {0} cities and needs {1} characters for their "
                 "edges, but it has {2}",
                 n, encoded.dense_length(n), encoded.body.size()),
         line);
  }
  std::int64_t ones = 0;
  for (const char c : encoded.body) ones += std::popcount(static_cast<unsigned>(c - bias));
  require_edge_count(encoded.directed ? ones / 2 : ones, line);
  if (encoded.directed) edges.mark_directed();
  Bits bits(encoded.body);
  for (City v = 0; v < n; ++v) {
    for (City u = 0; u < (encoded.directed ? n : v); ++u) {
      if (bits.take(1) != 0) edges.add(u, v, line);
    }
  }
}

Instance read_line(Encoded encoded, Threshold& threshold, LineNumber line) {
  if (const std::size_t at = encoded.stray(); at < encoded.body.size()) {
    fail(message("“{0}” cannot be part of graph6 or sparse6", excerpt(encoded.body.substr(at))),
         line);
  }
  const std::int64_t n = encoded.take_size();
  if (n < 0) fail(message("a number is missing: the line is cut short"), line);
  require_city_count(n, line);
  EdgeCollector edges(threshold);
  if (encoded.sparse) {
    read_sparse(Bits(encoded.body), static_cast<City>(n), edges, line);
  } else {
    read_dense(encoded, static_cast<City>(n), edges, line);
  }
  return edges.finish(n);
}

bool is_graph6_alphabet(std::string_view line) {
  const Encoded encoded(line);
  return encoded.stray() == encoded.body.size();
}

// Whether the line has the right alphabet and, unless it is sparse6 or has a header, the length
// that its number of cities calls for.
bool is_graph6(std::string_view line) {
  if (!is_graph6_alphabet(line)) return false;
  Encoded encoded(line);
  const std::int64_t n = encoded.take_size();
  if (encoded.sparse || line.starts_with(">>")) return true;
  return n >= 0 && n <= max_cities &&
         encoded.dense_length(n) == static_cast<std::int64_t>(encoded.body.size());
}

// The graph6 string in a line of code such as g = Graph("Bw"), or nothing.
std::string unquote_graph6(std::string_view line) {
  const std::size_t open = std::min(line.find('"'), line.find('\''));
  const std::size_t close = open == line.npos ? open : line.rfind(line[open]);
  if (open == close || contains(line.substr(0, open), ",") ||
      Items(line.substr(close + 1)).peek().is_scalar())
    return {};
  // Python prints a backslash doubled and a shell does not, so the text is tried as it stands
  // before its escapes are undone.
  const Item string{.text = line.substr(open + 1, close - open - 1), .kind = Item::Kind::quoted};
  const std::string graph(is_graph6(string.text) ? string.text : trim(string.value()));
  return is_graph6(graph) ? graph : "";
}

bool is_title(Lines lines) {
  const std::string_view first = lines.text();
  return (contains(first, " ") || !is_graph6_alphabet(first.substr(0, 1))) &&
         !first.starts_with(">>") && lines.next() && is_graph6(lines.text());
}

}  // namespace

bool is_graph6_file(FirstLines first_lines) {
  const std::string_view first = first_lines[0];
  if (first.starts_with(">>") && contains(first, "6<<")) return true;
  if (all_of(first_lines, [](auto line) { return !unquote_graph6(line).empty(); })) return true;
  if (first_lines.size() == 1) return is_graph6_alphabet(first);
  // The first line may be a title, and a title can be valid graph6: "Edge" is.
  const std::string_view second = first_lines[1];
  return (is_graph6(first) &&
          (is_graph6_alphabet(second) || (first[0] == ':' && second[0] == ';'))) ||
         (is_graph6(second) && (first_lines.size() == 2 || is_graph6_alphabet(first_lines[2])));
}

ReadResult read_graph6(std::string_view text, const ReadOptions& options, Threshold& threshold) {
  ReadResult result{"graph6", 0};
  for (Lines lines(text); lines.next();) {
    if (lines.is_comment() || (result.graph_count == 0 && is_title(lines))) continue;
    const std::string unquoted = unquote_graph6(lines.text());
    const Encoded encoded(unquoted.empty() ? lines.text() : unquoted);
    // A line of incremental sparse6 depends on those above it, so the whole file is refused.
    if (lines.text().starts_with(';')) {
      fail(
          message("incremental sparse6 is not read: write the graphs in full, with nauty-copyg -s"),
          lines.number());
    }
    if (encoded.body.empty() && lines.text().ends_with("<<")) continue;
    if (encoded.sparse && result.graph_count == options.first) result.format = "sparse6";
    if (options.wants(result.graph_count++))
      result.instances.push_back(read_line(encoded, threshold, lines.number()));
  }
  return result;
}

}  // namespace tsp12::io
