#include <cmath>
#include <map>
#include <numbers>

#include "cli/number.hpp"
#include "cli/supervisor.hpp"
#include "commands/commands.hpp"
#include "io/output.hpp"

namespace zmod::tool {
namespace {

constexpr unsigned most_drawn = 200;
constexpr const char* grey = "#e4e4e4";

std::string label(double x, double y, const std::string& text, const char* style = "") {
  return fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" dy=\".35em\"{}>{}</text>\n", x, y, style,
                     text);
}

std::string box(double x, double y, double side, const std::string& colour) {
  return fmt::format(
      "<rect x=\"{:.1f}\" y=\"{:.1f}\" width=\"{:.1f}\" height=\"{:.1f}\" rx=\"3\" fill=\"{}\"/>\n",
      x - side / 2, y - side / 2, side, side, colour);
}

std::string document(double width, double height, const std::string& title,
                     const std::string& body) {
  return fmt::format(
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0:.0f}\" height=\"{1:.0f}\" viewBox=\"0 "
      "0 {0:.0f} {1:.0f}\" "
      "font-family=\"sans-serif\" font-size=\"12\" text-anchor=\"middle\">\n<title>{2}</title>\n"
      "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{3}{4}</svg>\n",
      width, height, title, label(width / 2, 20, title, " font-size=\"14\""), body);
}

/// Light colours, so that black text stays readable: from blue at 0 through green to orange at 1.
std::string shade(double position) {
  const auto channel = [&](double phase) {
    return std::lround(195 +
                       60 * std::cos((225 - 205 * position - phase) * std::numbers::pi / 180));
  };
  return fmt::format("#{:02x}{:02x}{:02x}", channel(0), channel(120), channel(240));
}

std::string power_table_picture(unsigned m) {
  std::map<unsigned, std::string> colours;  // By order; 0 is for the non-units.
  unsigned columns = 1;
  for (unsigned a = 0; a < m; ++a) {
    const auto [tail, period] = cycle(a, m);
    columns = std::max(columns, std::max(tail, 1U) + period - 1);
    if (tail == 0) colours[period];
  }
  double rank = 0;
  for (auto& [order, colour] : colours)
    colour = shade(rank++ / std::max(1.0, static_cast<double>(colours.size() - 1)));
  colours[0] = grey;

  constexpr double cell = 28, left = 30, top = 52;
  const char* heading = " fill=\"#666\" font-style=\"italic\"";
  std::string body = label(left, top, "a \\ k", heading);
  for (unsigned k = 1; k <= columns; ++k)
    body += label(left + cell * k, top, std::to_string(k), heading);
  for (unsigned a = 1; a < m; ++a) {
    body += label(left, top + cell * a, std::to_string(a), heading);
    for (unsigned k = 1; k <= columns; ++k) {
      const unsigned value = powmod(a, k, m);
      body += box(left + cell * k, top + cell * a, cell - 2, colours[order(value, m).value_or(0)]);
      body += label(left + cell * k, top + cell * a, std::to_string(value));
    }
  }
  if (is_prime(m)) colours.erase(0);
  const double legend = left + cell * (columns + 1.5);
  double y = top;
  for (const auto& [order, colour] : colours) {
    y += cell;
    body += box(legend, y, cell - 10, colour);
    body += label(legend + 16, y, order == 0 ? "not a unit" : fmt::format("order {}", order),
                  " text-anchor=\"start\"");
  }
  return document(std::max(legend + 90, 340.0), std::max(top + cell * m, y + cell),
                  fmt::format("a^k modulo {}, coloured by its order", m), body);
}

std::string cycle_picture(const mpz_class& a, const mpz_class& m, unsigned tail, unsigned period) {
  const double node = std::max(16.0, 4.0 * static_cast<double>(m.get_str().size()) + 4),
               gap = 2 * node + 26;
  const double radius = period == 1 ? 0 : gap / 2 / std::sin(std::numbers::pi / period);
  const double drawn = gap * tail + 2 * radius,
               width = std::max(drawn + 2 * node + 90, 420 + 4 * node);
  const double entry = (width - drawn) / 2 + gap * tail, middle = 50 + node + radius;
  const auto place = [&](unsigned i) -> std::pair<double, double> {
    if (i < tail) return {entry - gap * (tail - i), middle};
    const double angle = 2 * std::numbers::pi * (i - tail) / period;
    return {entry + radius * (1 - std::cos(angle)), middle - radius * std::sin(angle)};
  };
  std::string body =
      "<marker id=\"tip\" viewBox=\"0 0 8 8\" refX=\"7\" refY=\"4\" markerWidth=\"8\" "
      "markerHeight=\"8\" orient=\"auto\">"
      "<path d=\"M0 0L8 4L0 8z\" fill=\"#555\"/></marker>\n";
  unsigned i = 0;
  for (const mpz_class& value : powers(a, m, tail + period)) {
    const auto [x, y] = place(i);
    const auto [to_x, to_y] = place(i + 1);
    const double dx = (to_x - x) / gap * (node + 2), dy = (to_y - y) / gap * (node + 2);
    const std::string path =
        i == tail && period == 1
            ? fmt::format("M{:.1f} {:.1f}c40 -25 40 37 1 13", x + node, y - 6)
            : fmt::format("M{:.1f} {:.1f}L{:.1f} {:.1f}", x + dx, y + dy, to_x - dx, to_y - dy);
    body += fmt::format(
        "<path d=\"{}\" fill=\"none\" stroke=\"#555\" marker-end=\"url(#tip)\"/>\n"
        "<circle cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"{:.1f}\" fill=\"{}\"/>\n",
        path, x, y, node, i < tail ? grey : shade(0));
    body += label(x, y, value.get_str());
    ++i;
  }
  return document(width, middle + radius + node + 16,
                  fmt::format("Powers of {} modulo {}: preperiod {}, period {}", a.get_str(),
                              m.get_str(), tail, period),
                  body);
}

status run_plot(const arguments& given) {
  if (given.operands.size() != 1) refuse("plot takes one operand, the modulus");
  const mpz_class m = parse_number(given.operands[0]);
  if (m <= 0) refuse("the modulus must be positive");
  std::string picture;
  if (given.has("element")) {
    const mpz_class a = mulmod(given.number("element"), 1, m);
    supervisor work(given);
    const auto [tail, period] = cycle(a, m, work);
    if (tail + period > most_drawn)
      refuse("there are {} different powers, and a picture holds {}", brief(tail + period),
             most_drawn);
    picture = cycle_picture(a, m, narrow<unsigned>(tail), narrow<unsigned>(period));
  } else {
    if (m < 2 || m > most_drawn) refuse("a table is drawn for a modulus from 2 to {}", most_drawn);
    picture = power_table_picture(narrow<unsigned>(m));
  }
  write_to(given.text("output"), [&](sink& out) { out.write(picture); });
  return status::answered;
}

}  // namespace

command plot_command() {
  return {"plot",
          "M",
          "Draw the powers modulo M as SVG",
          {{"element", "A", "Draw the tail and the cycle of A, not the table of all powers"},
           {"output", "FILE", "Replace this file, if it differs", "-o"},
           factors_option(),
           timeout_option()},
          {"plot 13", "plot 100 --element 2"},
          run_plot};
}

}  // namespace zmod::tool
