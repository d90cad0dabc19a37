#include "io/formats/xml.hpp"

#include "io/text/entities.hpp"

namespace tsp12::io {
namespace {

constexpr std::size_t deepest = 10'000;

std::string local_name(std::string_view tag) { return lower_case(tag.substr(tag.find(':') + 1)); }

}  // namespace

std::string_view XmlReader::take(std::size_t length) {
  const std::string_view taken = rest_.substr(0, length);
  rest_.remove_prefix(taken.size());
  next_line_ += count_line_ends(taken);
  return taken;
}

std::string_view XmlReader::take_through(std::string_view end) {
  const std::size_t at = rest_.find(end);
  if (at == std::string_view::npos) refuse_unclosed(end, line_);
  return take(at + end.size()).substr(0, at);
}

// What stands between < and >, where a quoted value may hold a >.
std::string_view XmlReader::take_tag() {
  char quote = '\0';
  for (std::size_t at = 1; at < rest_.size(); ++at) {
    const char c = rest_[at];
    if (quote != '\0') {
      if (c == quote) quote = '\0';
    } else if (c == '"' || c == '\'') {
      quote = c;
    } else if (c == '>' || (c == '[' && rest_[1] == '!')) {
      return trim(take(at + 1).substr(1, at - 1));
    } else if (c == '<') {
      refuse_unexpected(rest_, line_);
    }
  }
  refuse_unclosed(">", line_);
}

XmlReader::Token XmlReader::close(std::string_view tag) {
  name_ = local_name(tag);
  if (open_.empty() || local_name(open_.back()) != name_)
    refuse_unexpected("</" + excerpt(tag) + ">", line_);
  open_.pop_back();
  return Token::close;
}

XmlReader::Token XmlReader::next() {
  if (std::exchange(self_closing_, false)) return close(open_.back());
  while (!rest_.empty()) {
    line_ = next_line_;
    literal_ = rest_.starts_with("<![CDATA[");
    if (literal_ || rest_[0] != '<') {
      content_ = literal_ ? take_through("]]>").substr(9) : take(rest_.find('<'));
      return Token::text;
    }
    if (rest_.starts_with("<!--") || rest_.starts_with("<?")) {
      take_through(rest_[1] == '?' ? "?>" : "-->");
      continue;
    }
    std::string_view tag = take_tag();
    if (tag.starts_with('!')) continue;
    if (tag.starts_with('/')) return close(tag.substr(1));
    self_closing_ = tag.ends_with('/');
    if (self_closing_) tag.remove_suffix(1);
    const std::size_t length = index_of(tag, is_space);
    if (open_.size() == deepest) fail(message("the elements are nested too deeply"), line_);
    open_.push_back(tag.substr(0, length));
    name_ = local_name(open_.back());
    content_ = tag.substr(length);
    return Token::open;
  }
  if (!open_.empty()) refuse_unclosed("</" + std::string(open_.back()) + ">", line_);
  return Token::end;
}

std::string XmlReader::attribute(std::string_view lower_case_name) const {
  for (std::string_view rest = trim(content_); !rest.empty();) {
    const std::size_t equals = rest.find('=');
    const std::string_view key = trim(rest.substr(0, equals));
    const std::string_view value = equals == rest.npos ? "" : trim(rest.substr(equals + 1));
    const bool quoted = value.starts_with('"') || value.starts_with('\'');
    const std::size_t end = quoted ? value.find(value[0], 1) : value.npos;
    if (end == value.npos) refuse_unexpected(rest, line_);
    if (is_one_of(key, lower_case_name)) return unescape_entities(value.substr(1, end - 1));
    rest = value.substr(end + 1);
  }
  return {};
}

std::string XmlReader::text() const {
  return literal_ ? std::string(content_) : unescape_entities(content_);
}

}  // namespace tsp12::io
