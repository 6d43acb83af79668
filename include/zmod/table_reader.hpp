// Tables at run time, of up to 2^32 entries, from the descriptions of <zmod/table_kinds.hpp>.
//
// An element is any integer, a residue of the table's modulus, or a std::array of unsigned limbs,
// least significant first. It is an error (`out_of_range`) if its type is too narrow for an entry.
// Nothing here allocates, but GMP.
#pragma once

#include "zmod/detail/tables/reading.hpp"
#include "zmod/table_kinds.hpp"

namespace zmod::tables {

/// Contiguous elements that can be written: an array, a std::span or a std::vector.
template <class R>
concept element_range = requires(R& r) {
  std::size(r);
  requires table_element<std::remove_pointer_t<decltype(std::data(r))>>;
  *std::data(r) = *std::data(r);
};

/// A description that has been checked, and a position in its table. A copy reads on by itself.
template <description D>
class reader {
  using number = typename D::value_type;

 public:
  /// Whether entries come far faster into built-in integers, with room for a hundredth of them or
  /// more. That is so for logarithms and orders.
  static constexpr bool prefers_long_reads = detail::scattering_plan<typename D::plan>;

  /// Makes the checks, and any search for a root. It is no error if a check fails.
  template <guide_for<number> Guide = hints_for<number>>
  constexpr explicit reader(const D& table, Guide&& known = {})
      : description_(table),
        prepared_(detail::guided<detail::prepare_task, number>(known, table)) {}

  /// The error of the check that failed. If there is one, the functions further down raise it.
  [[nodiscard]] constexpr std::optional<errc> problem() const {
    const errc code = prepared_.problem.texts().code;
    return code == errc{} ? std::nullopt : std::optional(code);
  }
  /// That error in words, with the numbers at fault. The stream needs << for text and integers.
  template <class Stream>
  constexpr void write_problem(Stream& out) const {
    prepared_.problem.write(out);
  }

  /// What entry i is, in one line.
  template <class Stream>
  constexpr void write_formula(Stream& out) const {
    state().write_formula(description_, out);
  }
  [[nodiscard]] constexpr std::uint64_t size() const { return state().size; }
  /// The number of rows of equal length that the entries form; for most kinds 1.
  [[nodiscard]] constexpr std::uint64_t rows() const { return state().rows; }

  /// Bounds on the entries that follow from the description. They need not be reached.
  template <integer T>
  [[nodiscard]] constexpr T least() const {
    return detail::bound_of<T>(state(), 0);
  }
  template <integer T>
  [[nodiscard]] constexpr T greatest() const {
    return detail::bound_of<T>(state(), 1);
  }

  /// Writes the next entries, as many as fit or are left, and returns their number. After an error
  /// the position is unspecified.
  template <element_range R>
  constexpr std::size_t read(R&& out) {
    return state(),
           detail::now<detail::read_task>(&prepared_.state, std::data(out), std::size(out));
  }
  template <element_range R, monitor_for<number> Monitor>
  std::size_t read(R&& out, Monitor& watcher) {
    return state(), detail::watched<detail::read_task>(watcher, &prepared_.state, std::data(out),
                                                       std::size(out));
  }

 private:
  constexpr const auto& state() const {
    if (const auto code = problem()) detail::raise(*code, prepared_.problem.texts().rule);
    return prepared_.state;
  }

  D description_;
  detail::prepared<typename D::plan, detail::common_natural_t<number, std::uint64_t>> prepared_;
};

/// Writes the whole table. Requires that `out` has its size.
template <element_range R, description D,
          guide_for<typename D::value_type> Guide = hints_for<typename D::value_type>>
constexpr void fill(R&& out, const D& table, Guide&& known = {}) {
  reader<D> entries(table, known);
  if (entries.size() != std::size(out))
    detail::fail::argument_is_invalid("the range does not have the size of the table");
  detail::read_guided(entries, out, known);
}

/// Calls visit(entry) for each entry in order, as a T, in bounded memory.
template <table_element T, description D, std::invocable<const T&> Visit,
          guide_for<typename D::value_type> Guide = hints_for<typename D::value_type>>
constexpr void for_each(const D& table, Visit visit, Guide&& known = {}) {
  reader<D> entries(table, known);
  T block[detail::block_length<T>]{};
  while (const std::size_t count = detail::read_guided(entries, block, known))
    for (std::size_t i = 0; i < count; ++i) visit(block[i]);
}

}  // namespace zmod::tables
