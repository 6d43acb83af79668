#include "io/text.hpp"

#include <unistd.h>

#include <array>
#include <string>
#include <vector>

#include "support/catch.hpp"

namespace {

using namespace std::string_literals;
using namespace zmod::tool;
using zmod::test::has_text;
using zmod::test::starts_with;

/// The compiler's own encoding of a literal, as bytes.
template <class Char>
std::string bytes_of(std::basic_string_view<Char> text, bool big_endian) {
  std::string bytes;
  for (const Char unit : text) {
    for (std::size_t i = 0; i < sizeof(Char); ++i) {
      bytes += static_cast<char>(unit >> 8 * (big_endian ? sizeof(Char) - 1 - i : i));
    }
  }
  return bytes;
}

class pipe_ends {
 public:
  pipe_ends() { REQUIRE(::pipe(ends_.data()) == 0); }
  pipe_ends(const pipe_ends&) = delete;
  pipe_ends& operator=(const pipe_ends&) = delete;
  ~pipe_ends() { ::close(ends_[0]); }

  [[nodiscard]] int source() const { return ends_[0]; }

  /// Sends the bytes; none closes the pipe.
  void send(std::string_view bytes) {
    if (bytes.empty()) {
      ::close(ends_[1]);
    } else {
      REQUIRE(::write(ends_[1], bytes.data(), bytes.size()) == static_cast<ssize_t>(bytes.size()));
    }
  }

 private:
  std::array<int, 2> ends_{};
};

/// The lines of a stream that delivers `bytes` in pieces, each only when the reader asks for it.
std::vector<std::string> lines_of(std::string_view bytes, std::size_t piece,
                                  std::size_t limit = 99) {
  pipe_ends stream;
  const auto deliver = [&] {
    stream.send(bytes.substr(0, piece));
    bytes.remove_prefix(std::min(piece, bytes.size()));
  };
  line_reader reader(stream.source(), deliver, limit);
  std::vector<std::string> lines;
  while (const auto line = reader.next()) {
    lines.emplace_back(line->too_long ? "(too long)" : line->text);
    REQUIRE(line->number == lines.size());
  }
  return lines;
}

}  // namespace

TEST_CASE("text reads the same in every encoding, whole or in pieces") {
  const bool big_endian = GENERATE(false, true);
  const std::size_t skip = GENERATE(0U, 1U);
  const std::u16string_view utf16 = u"\uFEFF12 ζ\r\n€𝔽\r\rend";
  const std::u32string_view utf32 = U"\uFEFF12 ζ\r\n€𝔽\r\rend";
  const std::string utf8 = "\uFEFF12 ζ\r\n€𝔽\r\rend";
  for (const std::string& bytes : {utf8.substr(3 * skip), bytes_of(utf16.substr(skip), big_endian),
                                   bytes_of(utf32.substr(skip), big_endian)}) {
    CHECK(decode_text(bytes, "f") == "12 ζ\n€𝔽\n\nend");
    for (const std::size_t piece : {1U, 3U, 7U, 999U}) {
      CHECK(lines_of(bytes, piece) == std::vector<std::string>{"12 ζ", "€𝔽", "", "end"});
    }
  }
}

TEST_CASE("bytes that are not Unicode are refused with their line, or replaced") {
  for (const char* bad : {"\xE9", "\xC0\xAF", "\xE0\x80\x80", "\xED\xA0\x80", "\xF4\x90\x80\x80"}) {
    CHECK_THROWS_WITH(decode_text("1\n"s + bad, "f"), has_text("f:2: bytes that are not Unicode"));
  }
  CHECK_THROWS_WITH(decode_text("\xFF\xFE\x00\xD8\x31\x00"s, "f"), has_text("f:1: bytes"));
  CHECK(decode_text("caf\xE9 1", "f", bad_bytes::replace) == "caf\uFFFD 1");
  CHECK_THROWS_WITH(decode_text("1234\n5\0 678"s, "f", bad_bytes::replace), has_text("f:2: a NUL"));
  CHECK(lines_of("12\0 4\n5\n"s, 99) == std::vector<std::string>{"12\uFFFD 4", "5"});
}

TEST_CASE("a line over the limit is marked, and reading goes on") {
  const std::size_t piece = GENERATE(1U, 4U, 99U);
  CHECK(lines_of("12345\n123456\n7\n1234567890123", piece, 5) ==
        std::vector<std::string>{"12345", "(too long)", "7", "(too long)"});
  CHECK(lines_of("", piece).empty());
}

TEST_CASE("a typed line is handed out without waiting for more") {
  pipe_ends stream;
  int waits = 0;
  line_reader reader(stream.source(), [&] { stream.send(++waits == 1 ? "7\n" : ""); });
  CHECK(reader.next().value_or(text_line{}).text == "7");
  CHECK(waits == 1);
  CHECK_FALSE(reader.next());
}

TEST_CASE("a file that cannot be used is named with the cause") {
  CHECK_THAT(read_text_file(__FILE__), starts_with("#include \"io/text.hpp\"\n"));
  CHECK_THROWS_WITH(read_text_file(__FILE__, bad_bytes::refuse, 10), has_text("limit of 10 bytes"));
  CHECK_THROWS_WITH(read_text_file("no-such-file"), has_text("no-such-file: No such file"));
  CHECK_THROWS_WITH(read_text_file("."), has_text("Is a directory"));
  CHECK_THROWS_WITH(read_text_file("/dev/zero"), has_text("binary file"));
}
