// Turns the values that the parser finds into constants.
#pragma once

#include "reader/heading.hpp"

namespace zmod::tool {

class collector {
 public:
  /// Without `everything`, a number must be declared or long to be kept.
  explicit collector(bool everything) : everything_(everything) {}

  /// A list that is no array, like a record, gives a constant for each of its members.
  void add(const heading& head, const value& x);
  /// Notes a declaration whose value is not known, so that no claim passes over it.
  void add_unknown(const heading& head, const token& last);

  [[nodiscard]] std::size_t count() const { return found_.size(); }
  [[nodiscard]] std::vector<constant> finish() { return std::move(found_); }

 private:
  bool continues_run(const heading& head, const constant& entry);

  std::vector<constant> found_;
  /// The arrays that are being given one entry at a time, by name.
  std::unordered_map<std::string, std::size_t> runs_;
  bool everything_;
};

}  // namespace zmod::tool
