#include "io/text.hpp"

namespace tsp12::io {

void fail(const Message& cause, LineNumber line) { throw InputError(cause.at_line(line)); }

std::string_view trim(std::string_view text) {
  while (!text.empty() && static_cast<unsigned char>(text.front()) <= ' ') text.remove_prefix(1);
  while (!text.empty() && static_cast<unsigned char>(text.back()) <= ' ') text.remove_suffix(1);
  return text;
}

bool Lines::next() {
  while (!rest_.empty()) {
    std::size_t end = 0;
    while (end < rest_.size() && !is_line_end(rest_[end])) ++end;
    text_ = trim(rest_.substr(0, end));
    rest_.remove_prefix(end);
    if (!rest_.empty()) rest_.remove_prefix(rest_.starts_with("\r\n") ? 2 : 1);
    ++number_;
    if (!text_.empty()) return true;
  }
  return false;
}

}  // namespace tsp12::io
