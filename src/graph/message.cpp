#include "graph/message.hpp"

namespace tsp12 {

std::string Message::text() const {
  std::string text = line > 0 ? "line " + std::to_string(line) + ": " : "";
  for (const char* at = pattern; *at != '\0'; ++at) {
    if (at[0] == '{' && at[1] >= '0' && at[1] <= '9' && at[2] == '}') {
      text += args.at(at[1] - '0');
      at += 2;
    } else {
      text += *at;
    }
  }
  return text;
}

std::string excerpt(std::string_view input) {
  constexpr std::size_t longest = 40;
  std::size_t length = std::min(input.size(), longest);
  const auto inside_character = [&] { return (input[length] & 0xC0) == 0x80; };
  while (length > 0 && length < input.size() && inside_character()) --length;
  std::string text(input.substr(0, length));
  for (char& byte : text) {
    if (static_cast<unsigned char>(byte) < ' ' || byte == '\x7F') byte = ' ';
  }
  return length < input.size() ? text + "…" : text;
}

#ifndef __EMSCRIPTEN__
void refuse(const Message& cause) { throw InputError(cause); }
#endif

}  // namespace tsp12
