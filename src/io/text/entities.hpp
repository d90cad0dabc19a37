// Characters that GML and XML write as &name; or &#number;.
#pragma once

#include "io/text/text.hpp"

namespace tsp12::io {

void append_utf8(std::string& text, std::uint32_t code);

// Replaces numbered entities and those that HTML 4 names; any other stays as written.
std::string unescape_entities(std::string_view text);

}  // namespace tsp12::io
