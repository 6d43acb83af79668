// Writes a table in one of the output formats.
#pragma once

#include "io/output.hpp"
#include "tables/layout.hpp"

namespace zmod::tool {

/// The same options give the same bytes, on any machine and in every later release.
class table_writer {
 public:
  /// Makes every check, so that writing can fail only for want of somewhere to write.
  table_writer(const std::string& kind, const arguments& given);

  void write(sink& out) const;
  [[nodiscard]] bool is_binary() const { return format_ == "binary"; }

 private:
  void write_code(sink& out) const;
  void write_json(sink& out) const;
  void write_lines(sink& out) const;
  void write_words(sink& out) const;

  std::string format_, name_;
  bool big_endian_;
  table_definition table_;
  std::vector<layout> layouts_;
  std::string command_;
};

}  // namespace zmod::tool
