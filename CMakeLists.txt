cmake_minimum_required(VERSION 3.25)

file(READ include/zmod/version.hpp version_header)
string(REGEX MATCH "MAJOR ([0-9]+).*MINOR ([0-9]+).*PATCH ([0-9]+)" _ "${version_header}")
project(zmod
  VERSION ${CMAKE_MATCH_1}.${CMAKE_MATCH_2}.${CMAKE_MATCH_3}
  DESCRIPTION "Powers in Z/mZ at compile time and run time, and a table generator"
  LANGUAGES CXX)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS include/zmod/version.hpp)

set(ZMOD_BUILD_TOOL AUTO CACHE STRING "Build the zmod program: ON, OFF, or AUTO (if its packages are found)")
set_property(CACHE ZMOD_BUILD_TOOL PROPERTY STRINGS AUTO ON OFF)
option(ZMOD_BUILD_BENCHMARKS "Build the benchmarks" OFF)
option(ZMOD_INSTALL "Generate the install rules" ${PROJECT_IS_TOP_LEVEL})
option(ZMOD_WERROR "Treat warnings in zmod's own programs as errors" OFF)
option(ZMOD_SANITIZE "Build with the address and undefined-behaviour sanitizers, and the fuzzers" OFF)

if(PROJECT_IS_TOP_LEVEL)
  option(BUILD_TESTING "Build the tests, if their packages are found" ON)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
list(PREPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")

if(ZMOD_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
  add_compile_definitions(ZMOD_SANITIZE)
  add_link_options(-fsanitize=address,undefined)
endif()

include(GNUInstallDirs)
include(zmod_libraries)
include(zmod_tool)
include(zmod_add_tables)
if(ZMOD_INSTALL)
  include(zmod_install)
endif()

if(PROJECT_IS_TOP_LEVEL AND BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
if(ZMOD_BUILD_BENCHMARKS)
  add_subdirectory(bench)
endif()
