#include "reader/syntax.hpp"

#include <array>
#include <string>

#include "cli/failure.hpp"

namespace zmod::tool {

syntax syntax_of(std::string_view path) {
  using enum syntax::family;
  struct row {
    std::string_view endings;
    syntax rules;
  };
  static constexpr std::array<row, 15> rows{{
      {"c h cc cpp cxx hh hpp hxx inl ipp tcc cu cuh cl m mm metal ino", {c, "//"}},
      {"java js mjs cjs jsx ts tsx", {c, "//", true, false}},
      {"rs sol kt scala swift zig dart cairo circom move nr jazz jinc",
       {c, "//", true, false, false}},
      {"cs", {c, "//", true, true, false}},
      {"go", {go, "//", true, false}},
      {"py pyi pyx sage rb sh jl nim toml yml yaml cmake mk vy",
       {script, "#", false, false, false}},
      {"pl pm",
       {unknown, "#", false, false}},  // Mostly writers of assembler, where #8 is a number.
      {"lua hs vhd vhdl ads adb", {script, "--", false, false, false}},
      {"v vh sv svh", {verilog, "//", true, true, false}},
      {"s sx", {assembler, "/* // # @"}},
      {"asm nasm", {assembler, ";", true, true, false}},
      {"json", {json, "", false, false, false}},
      {"csv tsv", {data, "#", false, false, false}},
      {"hex mem", {data, "//", false, false, false}},
      {"md rst adoc tex html htm xml svg css lock sum pem rsp patch diff map ipynb",
       {prose, "// #"}},
  }};
  const std::size_t dot = path.rfind('.');
  const std::string ending = dot == path.npos ? "" : lower_case(path.substr(dot + 1));
  for (const row& each : rows)
    if (is_among(ending, each.endings)) return each.rules;
  return {};
}

}  // namespace zmod::tool
