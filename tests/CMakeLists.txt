# Every directory here is globbed, so a new test needs no edit to this file.

option(ZMOD_TEST_ALL "Also run the slowest tests, and those that need other compilers, languages and emulators" OFF)

# Tests that were asked for are never left out in silence.
function(zmod_leave_out tests needs)
  if(NOT BUILD_TESTING STREQUAL "AUTO")
    message(FATAL_ERROR "Not found: ${needs}. Without that, ${tests} cannot be built. "
                        "See docs/install.md, or pass -DBUILD_TESTING=OFF.")
  endif()
  message(STATUS "zmod: leaving out ${tests}, which need ${needs}")
endfunction()

# No version is asked for, as each major version of Catch2 refuses a request for another.
find_package(Catch2 CONFIG QUIET)
set(missing "")
if(NOT Catch2_FOUND OR Catch2_VERSION VERSION_LESS 2.13)
  list(APPEND missing "Catch2 2.13 or later")
endif()
foreach(package IN ITEMS GMP Boost)
  if(NOT ${package}_FOUND)
    list(APPEND missing ${package})
  endif()
endforeach()
if(missing)
  list(JOIN missing ", " missing)
  zmod_leave_out("the tests" "${missing}")
  return()
endif()

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(zmod-test-support STATIC ${support_sources})
target_include_directories(zmod-test-support PUBLIC .)
target_compile_definitions(zmod-test-support PUBLIC
  CATCH_CONFIG_FAST_COMPILE "ZMOD_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\"")
target_link_libraries(zmod-test-support PUBLIC
  Catch2::Catch2 zmod::gmp zmod::theorems zmod-warnings)
if(Catch2_VERSION VERSION_GREATER_EQUAL 3)
  target_link_libraries(zmod-test-support PUBLIC Catch2::Catch2WithMain)
endif()
# Optimising the test framework would take several times as long as compiling it.
target_compile_options(zmod-test-support PRIVATE -O0)
set_source_files_properties(support/main.cpp
  PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
zmod_precompile(zmod-test-support <random> "${CMAKE_CURRENT_SOURCE_DIR}/support/catch.hpp")

# DIRECTORY/NAME_test.cpp becomes the target DIRECTORY_NAME and the test DIRECTORY.NAME.
function(zmod_add_unit_tests directory)
  file(GLOB sources CONFIGURE_DEPENDS ${directory}/*_test.cpp)
  add_custom_target(${directory}_tests)
  foreach(source IN LISTS sources)
    cmake_path(GET source STEM name)
    string(REGEX REPLACE "_test$" "" name ${name})
    add_executable(${directory}_${name} ${source})
    target_link_libraries(${directory}_${name} PRIVATE zmod-test-support ${ARGN})
    # Optimising takes far longer than most tests run. These few try the kernels, or make many calls.
    if(NOT name MATCHES "^(binary|ct|factor|gmp|kernels|properties|residue)$")
      target_compile_options(${directory}_${name} PRIVATE -O0)
      set(plain ON)
    else()
      set(plain OFF)
    endif()
    # The precompiled headers suit neither other flags, nor another library, which may bring some.
    if(ZMOD_PRECOMPILE AND NOT ARGN AND (plain OR ZMOD_SANITIZE))
      target_precompile_headers(${directory}_${name} REUSE_FROM zmod-test-support)
    endif()
    add_dependencies(${directory}_tests ${directory}_${name})
    add_test(NAME ${directory}.${name} COMMAND ${directory}_${name})
    set_tests_properties(${directory}.${name} PROPERTIES LABELS ${directory} TIMEOUT 600)
  endforeach()
endfunction()

zmod_add_unit_tests(library)
# It makes a hundred million calls, which is too slow unoptimised.
set_source_files_properties(library/definitions_test.cpp
  PROPERTIES COMPILE_OPTIONS -O1 SKIP_PRECOMPILE_HEADERS ON)
set_tests_properties(library.definitions PROPERTIES COST 2)

if(NOT TARGET zmod-cli)
  if(zmod_tool_lacks)
    zmod_leave_out("the tests of the zmod program" "${zmod_tool_lacks}")
  endif()
  return()
endif()
zmod_add_unit_tests(tool zmod-tool)

if(ZMOD_SANITIZE AND CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
  add_subdirectory(fuzz)
endif()

# DIRECTORY/NAME_test.py becomes the test DIRECTORY.NAME. These drive programs from outside.
find_package(Python3 3.9 COMPONENTS Interpreter QUIET)
if(NOT Python3_FOUND)
  zmod_leave_out("the tests that drive programs" "Python 3.9 or later")
  return()
endif()
set(patterns tool/*_test.py release/*_test.py)
if(NOT ZMOD_SANITIZE)
  list(APPEND patterns compile_fail/*_test.py consumer/*_test.py project/*_test.py)
endif()
if(ZMOD_TEST_ALL)
  list(APPEND patterns embedded/*_test.py constant_time/*_test.py)
endif()
file(GLOB scripts CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" ${patterns})
if(ZMOD_SANITIZE)
  # It drives the compiler, not the program.
  list(REMOVE_ITEM scripts release/library_test.py)
endif()
set(environment "PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/support" "ZMOD_BUILD=${PROJECT_BINARY_DIR}"
  "ZMOD_CXX=${CMAKE_CXX_COMPILER}" "ZMOD_ALL=$<BOOL:${ZMOD_TEST_ALL}>"
  "ZMOD_SANITIZE=$<BOOL:${ZMOD_SANITIZE}>")
foreach(script IN LISTS scripts)
  string(REGEX REPLACE "(.*)/(.*)_test.py" "\\1.\\2" name ${script})
  set(cases "")
  if(name STREQUAL "release.library" AND NOT ZMOD_TEST_ALL)
    # Its other case compiles the same program again for each of thirty headers.
    set(cases Library.test_the_program_runs)
  endif()
  add_test(NAME ${name}
    COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/${script}" ${cases})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "${environment}" TIMEOUT 1200)
  # The long tests start first, so that no core idles at the end. CTest learns the costs by itself
  # only from earlier runs in the same folder.
  if(name MATCHES "^tool[.]" AND NOT name STREQUAL "tool.chain")
    set_tests_properties(${name} PROPERTIES COST 1)
  else()
    set_tests_properties(${name} PROPERTIES COST 2)
  endif()
endforeach()
