#include <csignal>
#include <cstdio>

#include "cli/failure.hpp"
#include "cli/parse.hpp"
#include "cli/watch.hpp"
#include "io/output.hpp"

int main(int argc, char** argv) {
  using namespace zmod::tool;
  // A write then fails with an error that is handled, and temporary files are removed.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  catch_interrupts();
  int result = 0;
  try {
    result = static_cast<int>(run_command_line(argc, argv));
    standard_output().flush();
  } catch (const closed_pipe&) {
    result = 128 + SIGPIPE;
  } catch (...) {
    const failure problem = current_failure();
    standard_output().flush_quietly();
    complain(problem.what());
    result = static_cast<int>(problem.code());
  }
  end_if_interrupted();
  return result;
}
