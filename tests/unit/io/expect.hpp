// What a text must read as, however it is saved.
#pragma once

#include "io/describe.hpp"
#include "support/catch.hpp"

namespace tsp12::testing {

// A triangle with a tail, numbered and named.
constexpr const char* paw = "1 2 3 4 | 1-2 1-3 2-3 3-4";
constexpr const char* named_paw = "A B C D | A-B A-C B-C C-D";

inline std::string read(const std::string& text, const ReadOptions& options = {}) {
  return outcome([&] { return describe(read_one(text, options)); });
}

inline std::string replaced(const std::string& text, char sign, const std::string& with) {
  std::string result;
  for (const char c : text) result += c == sign ? with : std::string(1, c);
  return result;
}

// However the text is saved.
inline void reads_as(const std::string& text, const std::string& expected,
                     const ReadOptions& options = {}) {
  for (const std::string& saved :
       {text, "\xEF\xBB\xBF" + text, replaced(text, '\n', "\r\n"), replaced(text, '\n', "\r"),
        replaced(text, '\n', " \n\n  \n"), "\n" + text + "\n\n",
        text.substr(0, text.find_last_not_of('\n') + 1), "```text\n" + text + "\n```\n"}) {
    INFO(saved);
    CHECK(read(saved, options) == expected);
  }
}

// Also with other separators in place of the commas, and under a title.
inline void table_reads_as(const std::string& text, const std::string& expected) {
  for (const char* separator : {",", ";", "\t", ", ", " ; "}) {
    reads_as(replaced(text, ',', separator), expected);
    reads_as(replaced("My first graph\n\n" + text, ',', separator), expected);
    reads_as(replaced("Export of May,,\n" + replaced(text, '\n', ",\n"), ',', separator), expected);
  }
}

inline void refuses(const std::string& text, const std::string& cause,
                    const ReadOptions& options = {}) {
  for (const char* line_end : {"\n", "\r\n", "\r"}) {
    INFO(text);
    CHECK_THAT(read(replaced(text, '\n', line_end), options),
               StartsWith("error: ") && ContainsSubstring(cause));
  }
}

inline std::string notices(const std::string& text, const ReadOptions& options = {}) {
  std::string all;
  for (const Message& notice : read_one(text, options).notices) all += notice.text() + "\n";
  return all;
}

inline void notes(const std::string& text, const std::string& notice) {
  CHECK_THAT(notices(text), ContainsSubstring(notice));
}

inline ReadOptions up_to(double threshold) { return {"", threshold}; }
inline ReadOptions as(const char* format) { return {format, std::nullopt}; }

}  // namespace tsp12::testing
