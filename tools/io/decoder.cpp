#include "io/decoder.hpp"

#include <algorithm>
#include <array>

namespace zmod::tool {
namespace {

using namespace std::string_view_literals;

constexpr char32_t malformed = 0xFFFFFFFF;
constexpr char32_t byte_order_mark = 0xFEFF;
constexpr char32_t replacement_character = 0xFFFD;

/// One character and the bytes that it took: none when it is cut short.
struct decoded {
  char32_t character = malformed;
  std::size_t length = 0;
};

bool is_scalar(char32_t c) { return c < 0xD800 || (c > 0xDFFF && c <= 0x10FFFF); }

decoded next_utf8(std::string_view bytes) {
  const char32_t lead = static_cast<unsigned char>(bytes[0]);
  if (lead < 0x80) return {lead, 1};
  if (lead < 0xC2 || lead > 0xF4) return {malformed, 1};
  const std::size_t length = 2U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U);
  char32_t character = lead & (0x7FU >> length);
  for (std::size_t i = 1; i < length; ++i) {
    if (i == bytes.size()) return {};
    const char32_t byte = static_cast<unsigned char>(bytes[i]);
    if ((byte & 0xC0) != 0x80) return {malformed, i};
    character = character << 6 | (byte & 0x3F);
  }
  constexpr std::array<char32_t, 5> least{0, 0, 0x80, 0x800, 0x10000};
  return {character >= least[length] && is_scalar(character) ? character : malformed, length};
}

decoded next_character(std::string_view bytes, text_encoding form) {
  if (form.unit_bytes == 1) return next_utf8(bytes);
  if (bytes.size() < form.unit_bytes) return {};
  const char32_t unit = unit_at(bytes, form);
  if (is_scalar(unit)) return {unit, form.unit_bytes};
  if (form.unit_bytes == 4 || unit >= 0xDC00) return {malformed, form.unit_bytes};
  if (bytes.size() < 4) return {};
  const char32_t low = unit_at(bytes.substr(2), form);
  if (low < 0xDC00 || low > 0xDFFF) return {malformed, 2};
  return {0x10000 + ((unit - 0xD800) << 10) + (low - 0xDC00), 4};
}

void append_utf8(char32_t character, std::string& out) {
  if (character < 0x80) return out.push_back(static_cast<char>(character));
  int trailing = 1 + (character >= 0x800 ? 1 : 0) + (character >= 0x10000 ? 1 : 0);
  out.push_back(static_cast<char>(0xFF80U >> trailing | character >> 6 * trailing));
  while (trailing-- > 0)
    out.push_back(static_cast<char>(0x80 | (character >> 6 * trailing & 0x3F)));
}

/// The length of the leading run of UTF-8 that can be copied as it is.
std::size_t plain_prefix(std::string_view bytes) {
  const auto plain = [](unsigned char c) { return c != 0 && c != '\r' && c < 0x80; };
  return static_cast<std::size_t>(std::find_if_not(bytes.begin(), bytes.end(), plain) -
                                  bytes.begin());
}

}  // namespace

/// Without a mark, wide encodings show by the zero bytes that ASCII characters have in them.
text_encoding encoding_of(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return {4, false};
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return {4, true};
  if (bytes.starts_with("\xFF\xFE")) return {2, false};
  if (bytes.starts_with("\xFE\xFF")) return {2, true};

  const std::size_t size = std::min<std::size_t>(bytes.size(), 4096);
  std::array<std::size_t, 4> zeros{};
  for (std::size_t i = 0; i < size; ++i) zeros[i % 4] += bytes[i] == '\0' ? 1U : 0U;
  if (size >= 4 && 8 * zeros[2] > size && zeros[3] >= size / 4) return {4, false};
  if (size >= 4 && 8 * zeros[1] > size && zeros[0] >= size / 4) return {4, true};
  const std::size_t even = zeros[0] + zeros[2];
  const std::size_t odd = zeros[1] + zeros[3];
  if (4 * odd > size && odd > 4 * even) return {2, false};
  if (4 * even > size && even > 4 * odd) return {2, true};
  return {1, false};
}

char32_t unit_at(std::string_view bytes, text_encoding form) {
  char32_t unit = 0;
  for (std::size_t i = 0; i < form.unit_bytes; ++i) {
    unit = unit << 8 |
           static_cast<unsigned char>(bytes[form.big_endian ? i : form.unit_bytes - 1 - i]);
  }
  return unit;
}

void text_decoder::feed(std::string_view bytes, bool last, std::string& out) {
  pending_ += bytes;
  if (unit_bytes_ == 0) {
    // Someone typing "7⏎" must not wait for the four bytes that the longest mark takes.
    const bool whole_line = pending_.ends_with('\n') || pending_.ends_with('\r');
    if (pending_.size() < 4 && !whole_line && !last) return;
    const text_encoding form = encoding_of(pending_);
    unit_bytes_ = form.unit_bytes;
    big_endian_ = form.big_endian;
  }
  std::string_view rest = pending_;
  while (!rest.empty()) {
    if (const std::size_t run = unit_bytes_ == 1 && !after_cr_ ? plain_prefix(rest) : 0; run > 0) {
      out += rest.substr(0, run);
      rest.remove_prefix(run);
      continue;
    }
    const auto [character, length] = next_character(rest, {unit_bytes_, big_endian_});
    if (length == 0 && !last) break;
    put(character, out);
    rest.remove_prefix(length == 0 ? rest.size() : length);
  }
  pending_.erase(0, pending_.size() - rest.size());
}

void text_decoder::put(char32_t character, std::string& out) {
  const bool ends_crlf = after_cr_ && character == '\n';
  after_cr_ = character == '\r';
  if (ends_crlf || character == byte_order_mark) return;
  if (character == malformed || character == 0) {
    auto& first = character == 0 ? first_nul_ : first_malformed_;
    if (!first) first = out.size();
    character = replacement_character;
  }
  append_utf8(after_cr_ ? U'\n' : character, out);
}

}  // namespace zmod::tool
