# The header-only libraries. zmod::theorems and zmod::gmp exist only where their packages do.

add_library(zmod INTERFACE)
add_library(zmod::zmod ALIAS zmod)
target_compile_features(zmod INTERFACE cxx_std_20)
target_include_directories(zmod INTERFACE
  "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>"
  "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")

# Both are installed even where their packages are missing: the machine that uses them may differ.
add_library(zmod-theorems INTERFACE)
target_link_libraries(zmod-theorems INTERFACE zmod Boost::headers)
find_package(Boost 1.74 CONFIG QUIET)
if(Boost_FOUND)
  add_library(zmod::theorems ALIAS zmod-theorems)
endif()

add_library(zmod-gmp INTERFACE)
target_link_libraries(zmod-gmp INTERFACE zmod GMP::gmpxx)
# Not Threads::Threads, whose search would run test compilations in every project that has zmod.
target_link_options(zmod-gmp INTERFACE "$<$<PLATFORM_ID:Linux,FreeBSD,NetBSD,OpenBSD>:-pthread>")
find_package(GMP MODULE QUIET)
if(GMP_FOUND)
  add_library(zmod::gmp ALIAS zmod-gmp)
endif()

# What zmod's own programs link privately. Users' code never gets these flags.
add_library(zmod-warnings INTERFACE)
if(CMAKE_CXX_COMPILER_FRONTEND_VARIANT STREQUAL "MSVC" OR MSVC)
  target_compile_options(zmod-warnings INTERFACE /W4)
else()
  target_compile_options(zmod-warnings INTERFACE
    -Wall -Wextra -Wconversion "$<$<BOOL:${ZMOD_WERROR}>:-Werror>")
endif()

# zmod_precompile(<target> <header>...): under ZMOD_PRECOMPILE, parses once the outside headers that
# most of zmod's sources use, and those given. A source with options of its own must set
# SKIP_PRECOMPILE_HEADERS. tools/lint reads the sources without them.
function(zmod_precompile target)
  if(ZMOD_PRECOMPILE)
    target_precompile_headers(${target} PRIVATE <algorithm> <array> <chrono> <filesystem> <functional>
      <map> <optional> <ranges> <set> <sstream> <string> <vector> <gmpxx.h> ${ARGN})
  endif()
endfunction()
