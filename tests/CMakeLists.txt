# The tests are globbed, so a new test needs no edit to this file.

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

add_library(zmod-test-support STATIC support/vectors.cpp)
target_include_directories(zmod-test-support PUBLIC .)
target_compile_definitions(zmod-test-support PUBLIC
  CATCH_CONFIG_FAST_COMPILE "ZMOD_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\"")
target_link_libraries(zmod-test-support PUBLIC
  Catch2::Catch2 zmod::gmp zmod::theorems zmod-warnings)
if(TARGET Catch2::Catch2WithMain)
  target_link_libraries(zmod-test-support PUBLIC Catch2::Catch2WithMain)
else()
  target_sources(zmod-test-support PRIVATE support/main.cpp)
endif()
# Optimising the test framework would take several times as long as compiling it.
target_compile_options(zmod-test-support PRIVATE -O0)

# zmod_add_unit_tests(<target> <DIRECTORY/NAME_test.cpp>...): each becomes the test DIRECTORY.NAME.
# They are compiled as one file, as most of the time goes into the templates that they share.
function(zmod_add_unit_tests target)
  add_executable(${target} ${ARGN})
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  target_link_libraries(${target} PRIVATE zmod-test-support)
  foreach(source IN LISTS ARGN)
    string(REGEX REPLACE "(.*)/(.*)_test.cpp" "\\1.\\2" name ${source})
    cmake_path(GET source STEM stem)
    add_test(NAME ${name}
      COMMAND ${target} --filenames-as-tags "[#${stem}]$<$<BOOL:${ZMOD_SANITIZE}>:~[large]>")
    set_tests_properties(${name} PROPERTIES TIMEOUT 600 FAIL_REGULAR_EXPRESSION "No tests ran")
  endforeach()
endfunction()

# Optimising takes far longer than most tests run. The exceptions try the kernels as users get them,
# or make a hundred million calls.
file(GLOB plain CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" library/*_test.cpp)
set(optimised library/kernels_test.cpp library/ct_test.cpp)
set(exhaustive library/definitions_test.cpp library/chain_test.cpp)
list(REMOVE_ITEM plain ${optimised} ${exhaustive})
zmod_add_unit_tests(library-tests ${plain})
zmod_add_unit_tests(kernel-tests ${optimised})
zmod_add_unit_tests(exhaustive-tests ${exhaustive})
target_compile_options(library-tests PRIVATE -O0)
target_compile_options(exhaustive-tests PRIVATE -O1)

if(NOT TARGET zmod-cli)
  if(zmod_tool_lacks)
    zmod_leave_out("the tests of the zmod program" "${zmod_tool_lacks}")
  endif()
  return()
endif()
file(GLOB sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" tool/*_test.cpp)
zmod_add_unit_tests(tool-tests ${sources})
target_link_libraries(tool-tests PRIVATE zmod-tool)
target_compile_options(tool-tests PRIVATE -O0)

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
